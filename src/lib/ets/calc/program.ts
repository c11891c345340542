// Runs a formula's mathjs tree as a list of operations on numbered slots. mathjs's own compiler
// guards every name and type on every call, which takes a quarter of a long schedule's time.
import type { MathNode } from './math.ts';

type Inputs = Readonly<Record<string, number>>;

export interface Program {
	/** The slot of each symbol. */
	symbols: Map<string, number>;
	slots: number[];
	/** Four numbers each: the operation, the slots of its two operands, and that of its value. */
	steps: number[];
	result: number;
	/** The keys of the last inputs in their order, and the slot of each. */
	keys: readonly unknown[];
	places: number[];
}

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
/** The slot for inputs that the formula does not use. */
const UNUSED = 0;
/** Matches no inputs, since no key is a number. */
const NO_ORDER = [NaN];

type AnyNode = MathNode & {
	value: number;
	name: string;
	content: MathNode;
	fn: string | MathNode;
	args: MathNode[];
};

export function compile(tree: MathNode): Program {
	const slots = [NaN];
	const symbols = new Map<string, number>();
	const steps: number[] = [];
	const newSlot = (value = NaN) => slots.push(value) - 1;

	function slotOf(part: MathNode): number {
		const node = part as AnyNode;
		if (node.type === 'ParenthesisNode') return slotOf(node.content);
		if (node.type === 'ConstantNode') return newSlot(node.value);
		if (node.type === 'SymbolNode') {
			const { name } = node;
			if (name === 'pi') return newSlot(Math.PI);
			if (!symbols.has(name)) symbols.set(name, newSlot());
			return symbols.get(name)!;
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

	return { symbols, slots, steps, result: slotOf(tree), keys: NO_ORDER, places: [] };
}

/** Reads the inputs by name, and notes their order for the next call. */
function readByName(program: Program, inputs: Inputs): void {
	const { symbols, slots } = program;
	for (const [name, slot] of symbols) slots[slot] = inputs[name] ?? NaN;
	const keys = Object.keys(inputs);
	program.places = keys.map((key) => symbols.get(key) ?? UNUSED);
	// A symbol that is not among the keys would keep this call's value.
	const found = program.places.filter((place) => place !== UNUSED).length;
	program.keys = found === symbols.size ? keys : NO_ORDER;
}

/** A missing input gives NaN. */
// prettier-ignore
export function run(program: Program, inputs: Inputs): number {
	const { keys, places, slots, steps } = program;
	// A caller gives the same keys each time, and reading them in order is much faster than by name.
	let read = 0;
	for (const key in inputs) {
		if (read === keys.length || key !== keys[read]) { read = -1; break; }
		slots[places[read++]!] = inputs[key] ?? NaN;
	}
	if (read !== keys.length) readByName(program, inputs);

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
	return slots[program.result]!;
}
