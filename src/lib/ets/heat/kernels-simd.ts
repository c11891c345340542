// `conduct` and `combine` of kernels.ts in WebAssembly SIMD, two nodes at a time. The operations and
// their order are the same, and so is every bit of the result.
import type { Kernels } from './kernels.ts';
import { assemble, int, pair, repeat, routine, set, type Code } from './wasm.ts';

const { add, subtract, multiply } = pair;
const bytesOf = (doubles: Code) => int.multiply(doubles, int.of(8));
const SIDES = ['south', 'north', 'below', 'above'] as const;

const conduct = () =>
	routine(
		'conduct',
		{
			parameters: ['run', 'lastRun', 'weights', 'down', 'up', 'potential', 'gain'],
			ints: ['node', 'to', 'line', 'southAt', 'northAt', 'belowAt', 'aboveAt'],
			pairs: ['here', ...SIDES]
		},
		(v) => {
			const at = (array: Code) => int.add(array, v.node);
			const term = (weight: Code, neighbour: Code) =>
				multiply(weight, subtract(pair.load(neighbour), v.here));
			const along = (weights: Code, step: number) =>
				term(pair.load(int.add(weights, v.line)), int.add(at(v.potential), int.of(step)));
			const gain = add(
				along(v.up, 8),
				along(v.down, -8),
				...SIDES.map((side) => term(v[side], at(v[`${side}At`])))
			);
			const eachRun = [
				set(v.node, bytesOf(int.load(v.run))),
				set(v.to, bytesOf(int.load(v.run, 4))),
				set(v.line, bytesOf(int.load(v.run, 8))),
				...SIDES.flatMap((side, index) => [
					set(v[`${side}At`], int.add(v.potential, bytesOf(int.load(v.run, 12 + 4 * index)))),
					set(v[side], pair.loadTwice(v.weights, 8 * index))
				]),
				repeat(
					v.node,
					16,
					v.to,
					set(v.here, pair.load(at(v.potential))),
					pair.store(at(v.gain), gain),
					set(v.line, int.add(v.line, int.of(16)))
				),
				// An odd run spills into the next node, which is void or still to be done.
				pair.storeFirst(int.add(v.gain, v.to), pair.of(0)),
				set(v.weights, int.add(v.weights, int.of(32)))
			];
			return [repeat(v.run, 28, v.lastRun, ...eachRun)];
		}
	);

const ARRAYS = ['start', 'startGain', 'latest', 'older', 'gain', 'potential'] as const;
const WEIGHTS = ['ofLatest', 'ofOlder', 'ofGain', 'ofStartGain', 'lastEntry'] as const;

const combine = () =>
	routine(
		'combine',
		{
			parameters: ['run', 'lastRun', 'table', 'weights', ...ARRAYS],
			ints: ['node', 'to'],
			pairs: [
				...WEIGHTS,
				'base',
				'enthalpy',
				'entry',
				'bits',
				'one',
				'other',
				'below',
				'keptOlder',
				'keptPotential'
			]
		},
		(v) => {
			const at = (array: Code) => int.add(array, v.node);
			const read = (array: Code) => pair.load(at(array));
			const row = (lane: 0 | 1) => pair.load(int.add(v.table, bytesOf(pair.lowBits(v.bits, lane))));
			const change = add(
				multiply(v.ofLatest, subtract(read(v.latest), v.base)),
				multiply(v.ofOlder, subtract(read(v.older), v.base)),
				add(multiply(v.ofGain, read(v.gain)), multiply(v.ofStartGain, read(v.startGain)))
			);
			const slope = subtract(pair.seconds(v.one, v.other), v.below);
			const eachPair = [
				set(v.base, read(v.start)),
				set(v.enthalpy, add(v.base, change)),
				pair.store(at(v.older), v.enthalpy),
				set(v.entry, pair.floor(pair.min(v.lastEntry, pair.max(pair.of(0), v.enthalpy)))),
				// Adding 2⁵² leaves a whole number in the low bits.
				set(v.bits, add(v.entry, pair.of(2 ** 52))),
				set(v.one, row(0)),
				set(v.other, row(1)),
				set(v.below, pair.firsts(v.one, v.other)),
				pair.store(at(v.potential), add(v.below, multiply(subtract(v.enthalpy, v.entry), slope)))
			];
			const eachRun = [
				set(v.node, bytesOf(int.load(v.run))),
				set(v.to, bytesOf(int.load(v.run, 4))),
				// An odd run spills into the next node, which may be of another material.
				set(v.keptOlder, pair.loadTwice(int.add(v.older, v.to))),
				set(v.keptPotential, pair.loadTwice(int.add(v.potential, v.to))),
				repeat(v.node, 16, v.to, ...eachPair),
				pair.storeFirst(int.add(v.older, v.to), v.keptOlder),
				pair.storeFirst(int.add(v.potential, v.to), v.keptPotential)
			];
			return [
				...WEIGHTS.map((weight, index) => set(v[weight], pair.loadTwice(v.weights, 8 * index))),
				repeat(v.run, 8, v.lastRun, ...eachRun)
			];
		}
	);

type Exports = Record<'conduct' | 'combine', (...addresses: number[]) => void>;

const PAGE = 65_536;
/** Zeros around each array, for the reads that fall just outside it. */
const MARGIN = 32;
let compiled: WebAssembly.Module | undefined;

/** Kernels with room for `bytes` of arrays, or nothing where WebAssembly SIMD is not to be had. */
export function simdKernels(bytes: number): Kernels | undefined {
	let memory: WebAssembly.Memory;
	let exports: Exports;
	try {
		compiled ??= new WebAssembly.Module(assemble([conduct(), combine()]));
		memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) + 1 });
		exports = new WebAssembly.Instance(compiled, { solver: { memory } }).exports as Exports;
	} catch {
		return undefined;
	}
	let used = MARGIN;
	return {
		adopt<Numbers extends Float64Array | Int32Array>(array: Numbers) {
			const Kind = array instanceof Int32Array ? Int32Array : Float64Array;
			const copy = new Kind(memory.buffer, used, array.length);
			copy.set(array);
			used += MARGIN * (Math.ceil(array.byteLength / MARGIN) + 1);
			return copy as Numbers;
		},
		conduct({ runs, weights, down, up }, potential, gain) {
			if (runs.length === 0) return;
			exports.conduct(
				runs.byteOffset,
				runs.byteOffset + runs.byteLength,
				weights.byteOffset,
				down.byteOffset,
				up.byteOffset,
				potential.byteOffset,
				gain.byteOffset
			);
		},
		combine(runs, arrays, potentials, weights) {
			if (runs.length === 0) return;
			weights[4] = potentials.length - 2;
			exports.combine(
				runs.byteOffset,
				runs.byteOffset + runs.byteLength,
				potentials.byteOffset,
				weights.byteOffset,
				arrays.start.byteOffset,
				arrays.startGain.byteOffset,
				arrays.latest.byteOffset,
				arrays.older.byteOffset,
				arrays.gain.byteOffset,
				arrays.potential.byteOffset
			);
		}
	};
}
