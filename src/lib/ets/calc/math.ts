import { create, parseDependencies, type FactoryFunctionMap, type MathNode } from 'mathjs/number';

export type { MathNode };

// Only the parser: the whole of mathjs would double the first page's script.
const math = create({ parseDependencies } as FactoryFunctionMap);

export function parseExpression(expression: string): MathNode {
	return math.parse(expression);
}

type Inputs = Readonly<Record<string, number>>;
export type Compiled = (inputs: Inputs) => number;

/** All that a formula may use. */
const OPERATIONS = [
	'add',
	'subtract',
	'multiply',
	'divide',
	'min',
	'max',
	'pow',
	'unaryMinus',
	'sqrt',
	'exp',
	'log',
	'floor'
] as const;
type Operation = (typeof OPERATIONS)[number];

// prettier-ignore
function operate(operation: Operation, a: number, b: number): number {
	switch (operation) {
		case 'multiply': return a * b;
		case 'add': return a + b;
		case 'divide': return a / b;
		case 'subtract': return a - b;
		case 'min': return Math.min(a, b);
		case 'max': return Math.max(a, b);
		case 'pow': return Math.pow(a, b);
		case 'sqrt': return Math.sqrt(a);
		case 'exp': return Math.exp(a);
		case 'log': return Math.log(a);
		case 'floor': return Math.floor(a);
		case 'unaryMinus': return -a;
	}
}

type AnyNode = MathNode & {
	value: number;
	name: string;
	content: MathNode;
	fn: string | MathNode;
	args: MathNode[];
};

/**
 * A mathjs tree as a list of operations on numbered slots. mathjs's own compiler guards every name
 * and type on every call, which took a quarter of a long schedule's time. A missing input gives NaN.
 */
export function compile(tree: MathNode): Compiled {
	const initial: number[] = [];
	const symbols: { name: string; slot: number }[] = [];
	const steps: { operation: Operation; a: number; b: number; slot: number }[] = [];
	const newSlot = (value = NaN) => initial.push(value) - 1;

	function slotOf(part: MathNode): number {
		const node = part as AnyNode;
		if (node.type === 'ParenthesisNode') return slotOf(node.content);
		if (node.type === 'ConstantNode') return newSlot(node.value);
		if (node.type === 'SymbolNode') {
			const { name } = node;
			if (name === 'pi') return newSlot(Math.PI);
			if (!symbols.some((symbol) => symbol.name === name)) symbols.push({ name, slot: newSlot() });
			return symbols.find((symbol) => symbol.name === name)!.slot;
		}
		const operation = OPERATIONS.find((name) => name === String(node.fn));
		if (!operation) throw new SyntaxError(`A formula cannot use ${part.toString()}`);
		const step = (a: number, b: number) => {
			const slot = newSlot();
			steps.push({ operation, a, b, slot });
			return slot;
		};
		const operands = node.args.map(slotOf);
		return operands.length === 1 ? step(operands[0]!, operands[0]!) : operands.reduce(step);
	}

	const result = slotOf(tree);
	const slots = Float64Array.from(initial);
	return (inputs) => {
		for (const { name, slot } of symbols) slots[slot] = inputs[name] ?? NaN;
		for (const { operation, a, b, slot } of steps)
			slots[slot] = operate(operation, slots[a]!, slots[b]!);
		return slots[result]!;
	};
}
