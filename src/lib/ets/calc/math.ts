import { create, parseDependencies, type FactoryFunctionMap, type MathNode } from 'mathjs/number';

export type { MathNode };

// Only the parser: the whole of mathjs would double the first page's script.
const math = create({ parseDependencies } as FactoryFunctionMap);

export function parseExpression(expression: string): MathNode {
	return math.parse(expression);
}
