import { create, parseDependencies, type FactoryFunctionMap, type MathNode } from 'mathjs/number';

export type { MathNode };

// Only the parser: the whole of mathjs would double the first page's script.
const math = create({ parseDependencies } as FactoryFunctionMap);

export function parseExpression(expression: string): MathNode {
	return math.parse(expression);
}

type Inputs = Readonly<Record<string, number>>;
export type Compiled = (inputs: Inputs) => number;

/** All that a formula may use, in the order of the cases in `run`. */
const OPERATIONS = [
	'multiply',
	'add',
	'divide',
	'subtract',
	'min',
	'max',
	'pow',
	'sqrt',
	'exp',
	'log',
	'floor',
	'unaryMinus'
];

/** A step is four numbers: its operation, the slots of its two operands, and that of its value. */
// prettier-ignore
function run(steps: Int32Array, slots: Float64Array): void {
	for (let at = 0; at < steps.length; at += 4) {
		const a = slots[steps[at + 1]!]!;
		const b = slots[steps[at + 2]!]!;
		const to = steps[at + 3]!;
		switch (steps[at]) {
			case 0: slots[to] = a * b; break;
			case 1: slots[to] = a + b; break;
			case 2: slots[to] = a / b; break;
			case 3: slots[to] = a - b; break;
			case 4: slots[to] = Math.min(a, b); break;
			case 5: slots[to] = Math.max(a, b); break;
			case 6: slots[to] = Math.pow(a, b); break;
			case 7: slots[to] = Math.sqrt(a); break;
			case 8: slots[to] = Math.exp(a); break;
			case 9: slots[to] = Math.log(a); break;
			case 10: slots[to] = Math.floor(a); break;
			case 11: slots[to] = -a;
		}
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
	const steps: number[] = [];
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
		const operation = OPERATIONS.indexOf(String(node.fn));
		if (operation < 0) throw new SyntaxError(`A formula cannot use ${part.toString()}`);
		const step = (a: number, b: number) => {
			const slot = newSlot();
			steps.push(operation, a, b, slot);
			return slot;
		};
		const operands = node.args.map(slotOf);
		return operands.length === 1 ? step(operands[0]!, operands[0]!) : operands.reduce(step);
	}

	const result = slotOf(tree);
	const slots = Float64Array.from(initial);
	const program = Int32Array.from(steps);
	return (inputs) => {
		for (let at = 0; at < symbols.length; at++) {
			const { name, slot } = symbols[at]!;
			slots[slot] = inputs[name] ?? NaN;
		}
		run(program, slots);
		return slots[result]!;
	};
}
