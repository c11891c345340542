import { compile, parseExpression, type Compiled } from './math.ts';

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
export function formula(definition: FormulaDefinition): Formula {
	let compiled: Compiled | undefined;
	return {
		...definition,
		evaluate(inputs) {
			compiled ??= compile(parseExpression(definition.expression));
			const value = compiled(inputs);
			if (Number.isFinite(value)) return value;
			throw new RangeError(
				`${definition.symbol} = ${definition.expression} has no finite value for ${JSON.stringify(inputs)}`
			);
		}
	};
}
