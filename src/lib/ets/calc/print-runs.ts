// A step as runs of type on one line, for documents that cannot set TeX.
import { formatQuantity, formatValue } from './format.ts';
import type { Unit } from './formula.ts';
import type { MathNode } from './math.ts';
import { roundedInputs, treeOf } from './print.ts';
import type { Aliases, FormulaStep } from './sheet.ts';
import { symbolText } from './symbols.ts';

export interface MathRun {
	text: string;
	level?: 'sub' | 'sup';
}

type Node =
	| { type: 'ConstantNode'; value: number }
	| { type: 'SymbolNode'; name: string }
	| { type: 'ParenthesisNode'; content: MathNode }
	| { type: 'OperatorNode'; op: string; args: MathNode[] }
	| { type: 'FunctionNode'; name: string; args: MathNode[] };

const SIGNS: Readonly<Record<string, string>> = { '*': '·', '-': '−' };
const BRACKETS: Readonly<Record<string, readonly [string, string]>> = {
	sqrt: ['√(', ')'],
	log: ['ln(', ')'],
	floor: ['⌊', '⌋']
};

const numberText = (value: number | string) => String(value).replace(/^-/, '−');
const between = (open: string, runs: MathRun[], close: string) => [
	{ text: open },
	...runs,
	{ text: close }
];
const joined = (parts: MathRun[][], text: string) =>
	parts.flatMap((part, index) => (index > 0 ? [{ text }, ...part] : part));

export function symbolRuns(symbol: string, aliases: Aliases = {}): MathRun[] {
	const [text = '', subscript] = symbolText(aliases[symbol] ?? symbol).split('_');
	return subscript ? [{ text }, { text: subscript, level: 'sub' }] : [{ text }];
}

/** An exponent with a level of its own cannot be raised again, and follows a caret. */
function power(base: MathRun[], exponent: MathRun[]): MathRun[] {
	const whole = base.length === 1 && base[0]!.text.includes(' ') ? between('(', base, ')') : base;
	if (exponent.some(({ level }) => level)) return [...whole, ...between('^(', exponent, ')')];
	return [...whole, ...exponent.map(({ text }): MathRun => ({ text: text.trim(), level: 'sup' }))];
}

/** The tree keeps the brackets that its expression was written with, so none has to be added. */
function runsOf(tree: MathNode, leaf: (name: string) => MathRun[]): MathRun[] {
	const node = tree as unknown as Node;
	const print = (child: MathNode) => runsOf(child, leaf);
	switch (node.type) {
		case 'ConstantNode':
			return [{ text: numberText(node.value) }];
		case 'SymbolNode':
			return leaf(node.name);
		case 'ParenthesisNode':
			return between('(', print(node.content), ')');
		case 'FunctionNode': {
			const [open, close] = BRACKETS[node.name] ?? [`${node.name}(`, ')'];
			return between(open, joined(node.args.map(print), '; '), close);
		}
		case 'OperatorNode': {
			const operands = node.args.map(print);
			const sign = SIGNS[node.op] ?? node.op;
			if (operands.length === 1) return [{ text: sign }, ...operands[0]!];
			return node.op === '^' ? power(operands[0]!, operands[1]!) : joined(operands, ` ${sign} `);
		}
		default:
			throw new TypeError(`${tree.toString()} cannot be printed.`);
	}
}

export function resultText(value: number, unit: Unit): string {
	const text = `${numberText(formatValue(value, unit))} ${unit}`.trim();
	return unit === 'N' ? `${text} (${numberText(formatQuantity(value, unit))})` : text;
}

/** The formula in symbols, then in numbers, leaving out a part that only repeats its neighbour. */
export function workingRuns(step: FormulaStep, aliases: Aliases = {}): MathRun[][] {
	const tree = treeOf(step.formula);
	const inputs = roundedInputs(step);
	const symbols = runsOf(tree, (name) => symbolRuns(name, aliases));
	const numbers = runsOf(tree, (name) => {
		const input = inputs[name];
		if (input === undefined) return symbolRuns(name);
		return [{ text: input < 0 ? `(${numberText(input)})` : numberText(input) }];
	});
	const plain = (runs: MathRun[]) => runs.map(({ text }) => text).join('');
	const repeats = [plain(symbols), formatValue(step.value, step.formula.unit)];
	return repeats.includes(plain(numbers)) ? [symbols] : [symbols, numbers];
}
