import fc from 'fast-check';
import katex from 'katex';
import { evaluate } from 'mathjs';
import { expect, test } from 'vitest';
import { formula } from '../../../src/lib/ets/calc/formula.ts';
import { printStep, printValue } from '../../../src/lib/ets/calc/print.ts';
import { Sheet, type FormulaStep } from '../../../src/lib/ets/calc/sheet.ts';
import {
	designConnection,
	type ConnectionDesign
} from '../../../src/lib/ets/connection/design-connection.ts';
import { solveNow } from '../../../src/lib/ets/connection/fire/solve-now.ts';
import { coveredConnections } from '../support/connections.ts';

const sheets = fc
	.sample(coveredConnections, { seed: 170513, numRuns: 100 })
	.flatMap((input) => (designConnection(input, solveNow) as ConnectionDesign).sheets);
const lines = sheets.flatMap(({ steps, aliases }) =>
	steps.flatMap((step) => (step.kind === 'formula' ? [{ step, ...printStep(step, aliases) }] : []))
);

const DECIMALS = { '': 3, mm: 1, 'mm²': 1, N: 0, MPa: 2, '°C': 1, min: 1, ml: 1, '%': 1 };

test('every printed substitution evaluates to its printed result', () => {
	expect(new Set(lines.map(({ step }) => step.formula)).size).toBeGreaterThan(45);
	for (const { step, substitution, result } of new Map(
		lines.map((l) => [l.substitution, l])
	).values()) {
		const rounded = (value: number) => Number(value.toFixed(DECIMALS[step.formula.unit])) + 0;
		expect(`${substitution} = ${result}`).not.toMatch(/\de[+-]?\d|= -0$/);
		expect([rounded(evaluate(substitution)), rounded(step.value)], substitution).toEqual([
			Number(result),
			Number(result)
		]);
	}
});

test('all TeX renders in strict KaTeX', () => {
	const values = sheets.flatMap(({ steps, aliases }) =>
		steps.flatMap((step) => (step.kind === 'value' ? [printValue(step, aliases)] : []))
	);
	const all = [...lines.map(({ tex }) => tex), ...values].flatMap((tex) => Object.values(tex));
	// Lines that differ only in their digits render alike.
	const shapes = new Map(all.map((tex) => [tex.replace(/\d+/g, '0'), tex]));
	for (const tex of shapes.values()) {
		expect(tex).not.toMatch(/undefined|NaN|infty/);
		expect(() => katex.renderToString(tex, { strict: 'error' }), tex).not.toThrow();
	}
});

test('the typeset substitution holds the same numbers as the one that evaluates', () => {
	const numbers = (text: string) => text.match(/\d+(?:\.\d+)?/g)?.join(' ');
	const differing = lines.filter(
		(line) => numbers(line.tex.substitution) !== numbers(line.substitution)
	);
	expect(differing.map(({ tex }) => tex.substitution)).toEqual([]);
});

function printed(expression: string, inputs: Record<string, number>) {
	const sheet = new Sheet('test', 'Test');
	sheet.apply(
		formula({ symbol: 'l', title: 'Length', expression, unit: 'mm', clause: '' }),
		inputs
	);
	return printStep(sheet.steps[0] as FormulaStep);
}

test('inputs take more digits where four would change the result', () => {
	expect(printed('a * 3', { a: 1 / 3 })).toMatchObject({ substitution: '0.3333 * 3', result: '1' });
	expect(printed('1 / (a - b)', { a: 1.00001, b: 1 }).substitution).toBe('1 / (1.00001 - 1)');
});

test('a negative input is bracketed', () => {
	expect(printed('a^2', { a: -3 })).toMatchObject({ substitution: '(-3) ^ 2', result: '9' });
});

test('a formula with no finite value, or a missing input, throws', () => {
	expect(() => printed('a / b', { a: 1, b: 0 })).toThrow('has no finite value');
	expect(() => printed('sqrt(a)', { a: -1 })).toThrow('has no finite value');
	expect(() => printed('a * phi', { a: 1 })).toThrow('phi');
});
