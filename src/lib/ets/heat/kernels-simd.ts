// The loops of kernels.ts in WebAssembly SIMD, two nodes at a time along a run. The operations and
// their order are the same, and so is every bit of the result.
import type { Kernels } from './kernels.ts';
import { KELVIN } from './plan.ts';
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

/** The entry of an array whose index is stored at an address. */
const gathered = (array: Code, address: Code, offset = 0) =>
	int.add(array, bytesOf(int.load(address, offset)));
const advance = (address: Code, bytes: number) => set(address, int.add(address, int.of(bytes)));

const conductAtRim = () =>
	routine(
		'conductAtRim',
		{
			parameters: ['node', 'lastNode', 'neighbours', 'weights', 'potential', 'gain'],
			ints: [],
			pairs: ['here']
		},
		(v) => {
			const terms = [0, 1, 2, 3, 4, 5].map((side) => {
				const neighbour = pair.loadTwice(gathered(v.potential, v.neighbours, 4 * side));
				return multiply(pair.loadTwice(v.weights, 8 * side), subtract(neighbour, v.here));
			});
			const eachNode = [
				set(v.here, pair.loadTwice(gathered(v.potential, v.node))),
				pair.storeFirst(gathered(v.gain, v.node), add(...terms)),
				advance(v.neighbours, 24),
				advance(v.weights, 48)
			];
			return [repeat(v.node, 4, v.lastNode, ...eachNode)];
		}
	);

const FIRE = ['convection', 'radiation', 'gas', 'lastEntry'] as const;
const entryOf = (enthalpy: Code, lastEntry: Code) =>
	pair.floor(pair.min(lastEntry, pair.max(pair.of(0), enthalpy)));
/** Adding 2⁵² leaves a whole number in the low bits. */
const asBits = (entry: Code) => add(entry, pair.of(2 ** 52));

/** Leaves the watts in place of the first number of `fire`. */
const expose = () =>
	routine(
		'expose',
		{
			parameters: ['node', 'lastNode', 'areas', 'ratios', 'fire', 'table', 'enthalpies', 'gain'],
			ints: ['row', 'gainAt'],
			pairs: [
				...FIRE,
				'gasPower',
				'enthalpy',
				'entry',
				'below',
				'surface',
				'power',
				'flux',
				'total'
			]
		},
		(v) => {
			const fourthPower = (into: Code, celsius: Code) => [
				set(into, add(celsius, pair.of(KELVIN))),
				set(into, multiply(into, into)),
				set(into, multiply(into, into))
			];
			const slope = subtract(pair.loadTwice(v.row, 8), v.below);
			const convected = multiply(v.convection, subtract(v.gas, v.surface));
			const eachNode = [
				set(v.enthalpy, pair.loadTwice(gathered(v.enthalpies, v.node))),
				set(v.entry, entryOf(v.enthalpy, v.lastEntry)),
				set(v.row, int.add(v.table, bytesOf(pair.lowBits(asBits(v.entry), 0)))),
				set(v.below, pair.loadTwice(v.row)),
				set(v.surface, add(v.below, multiply(subtract(v.enthalpy, v.entry), slope))),
				...fourthPower(v.power, v.surface),
				set(v.flux, add(convected, multiply(v.radiation, subtract(v.gasPower, v.power)))),
				set(v.gainAt, gathered(v.gain, v.node)),
				pair.storeFirst(
					v.gainAt,
					add(pair.loadTwice(v.gainAt), multiply(v.flux, pair.loadTwice(v.ratios)))
				),
				set(v.total, add(v.total, multiply(v.flux, pair.loadTwice(v.areas)))),
				advance(v.ratios, 8),
				advance(v.areas, 8)
			];
			return [
				...FIRE.map((name, index) => set(v[name], pair.loadTwice(v.fire, 8 * index))),
				...fourthPower(v.gasPower, v.gas),
				repeat(v.node, 4, v.lastNode, ...eachNode),
				pair.storeFirst(v.fire, v.total)
			];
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
				set(v.entry, entryOf(v.enthalpy, v.lastEntry)),
				set(v.bits, asBits(v.entry)),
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

type Exports = Record<Exclude<keyof Kernels, 'adopt'>, (...addresses: number[]) => void>;

const PAGE = 65_536;
/** Zeros around each array, for the reads that fall just outside it. */
const MARGIN = 32;
let compiled: WebAssembly.Module | undefined;

/** Kernels with room for so many arrays of `bytes` in all, or nothing where WebAssembly SIMD is not to be had. */
export function simdKernels(bytes: number, arrays: number): Kernels | undefined {
	let memory: WebAssembly.Memory;
	let exports: Exports;
	try {
		compiled ??= new WebAssembly.Module(assemble([conduct(), conductAtRim(), expose(), combine()]));
		memory = new WebAssembly.Memory({
			initial: Math.ceil((bytes + 2 * MARGIN * arrays) / PAGE) + 1
		});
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
		conductAtRim({ nodes, neighbours, weights }, potential, gain) {
			if (nodes.length === 0) return;
			exports.conductAtRim(
				nodes.byteOffset,
				nodes.byteOffset + nodes.byteLength,
				neighbours.byteOffset,
				weights.byteOffset,
				potential.byteOffset,
				gain.byteOffset
			);
		},
		expose({ nodes, areas, ratios }, fire, temperatures, enthalpy, gain) {
			fire[3] = temperatures.length - 2;
			exports.expose(
				nodes.byteOffset,
				nodes.byteOffset + nodes.byteLength,
				areas.byteOffset,
				ratios.byteOffset,
				fire.byteOffset,
				temperatures.byteOffset,
				enthalpy.byteOffset,
				gain.byteOffset
			);
			return fire[0]!;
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
