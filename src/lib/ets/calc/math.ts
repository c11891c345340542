import { create, parseDependencies, type FactoryFunctionMap, type MathNode } from 'mathjs/number';

export type { MathNode };

// Only the parser: the whole of mathjs would double the first page's script.
const math = create({ parseDependencies } as FactoryFunctionMap);

export function parseExpression(expression: string): MathNode {
	return math.parse(expression);
}

type Inputs = Readonly<Record<string, number>>;
export type Compiled = (inputs: Inputs) => number;

/** All that a formula may use. Each makes a closure of its own, so that the arithmetic is inlined. */
const OPERATIONS: Readonly<Record<string, (...operands: Compiled[]) => Compiled>> = {
	add: (a, b) => (inputs) => a(inputs) + b(inputs),
	subtract: (a, b) => (inputs) => a(inputs) - b(inputs),
	multiply: (a, b) => (inputs) => a(inputs) * b(inputs),
	divide: (a, b) => (inputs) => a(inputs) / b(inputs),
	unaryMinus: (a) => (inputs) => -a(inputs),
	pow: (a, b) => (inputs) => Math.pow(a(inputs), b(inputs)),
	sqrt: (a) => (inputs) => Math.sqrt(a(inputs)),
	exp: (a) => (inputs) => Math.exp(a(inputs)),
	log: (a) => (inputs) => Math.log(a(inputs)),
	floor: (a) => (inputs) => Math.floor(a(inputs)),
	min: (...all) => all.reduce((a, b) => (inputs) => Math.min(a(inputs), b(inputs))),
	max: (...all) => all.reduce((a, b) => (inputs) => Math.max(a(inputs), b(inputs)))
};

type AnyNode = MathNode & {
	value: number;
	name: string;
	content: MathNode;
	fn: string | MathNode;
	args: MathNode[];
};

/**
 * A mathjs tree as a function of plain numbers. mathjs's own compiler guards every name and type
 * on every call, which took a quarter of a long schedule's time. A missing input gives NaN.
 */
export function compile(tree: MathNode): Compiled {
	const node = tree as AnyNode;
	if (node.type === 'ParenthesisNode') return compile(node.content);
	if (node.type === 'ConstantNode') {
		const { value } = node;
		return () => value;
	}
	if (node.type === 'SymbolNode') {
		const { name } = node;
		return name === 'pi' ? () => Math.PI : (inputs) => inputs[name] ?? NaN;
	}
	const operation = OPERATIONS[String(node.fn)];
	if (!operation) throw new SyntaxError(`A formula cannot use ${tree.toString()}`);
	return operation(...node.args.map(compile));
}
