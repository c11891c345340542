import { parseExpression } from './math.ts';
import { compile, run, type Program } from './program.ts';

export type Unit = '' | 'mm' | 'mm²' | 'N' | 'N/mm' | 'Nmm' | 'MPa' | '°C' | 'min' | 'ml' | '%';
export type Values = Readonly<Record<string, number>>;

export interface FormulaDefinition {
	/** Letter and subscripts joined by underscores: `l_b_rqd`, `alpha_2`. */
	symbol: string;
	title: string;
	/** A mathjs expression in mm, N, MPa, °C and minutes. */
	expression: string;
	unit: Unit;
	clause: string;
}

export interface Formula extends FormulaDefinition {
	evaluate(inputs: Values): number;
}

/** One expression gives both the value and the printed step. It is compiled on first use. */
export function formula({ symbol, title, expression, unit, clause }: FormulaDefinition): Formula {
	let program: Program | undefined;
	return {
		symbol,
		title,
		expression,
		unit,
		clause,
		evaluate(inputs) {
			program ??= compile(parseExpression(expression));
			const value = run(program, inputs);
			if (Number.isFinite(value)) return value;
			throw new RangeError(
				`${symbol} = ${expression} has no finite value for ${JSON.stringify(inputs)}`
			);
		}
	};
}
