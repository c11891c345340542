// The solver's inner loops. `gain` is the heat that each node takes up, in W/m³.
import { lookUp } from './material.ts';
import type { Core, Mesh, Surface } from './mesh.ts';
import { KELVIN } from './plan.ts';

/** `potential` has one spare entry at its end, which the last node reads with no weight. */
function conduct({ runs, weights, down, up }: Core, potential: Float64Array, gain: Float64Array) {
	for (let run = 0, weight = 0; run < runs.length; run += 7, weight += 4) {
		const from = runs[run]!;
		const to = runs[run + 1]!;
		const toSouth = runs[run + 3]!;
		const toNorth = runs[run + 4]!;
		const toBelow = runs[run + 5]!;
		const toAbove = runs[run + 6]!;
		const south = weights[weight]!;
		const north = weights[weight + 1]!;
		const below = weights[weight + 2]!;
		const above = weights[weight + 3]!;
		let here = potential[from]!;
		let behind = from > 0 ? here - potential[from - 1]! : 0;
		for (let node = from, line = runs[run + 2]!; node < to; node++, line++) {
			const next = potential[node + 1]!;
			const ahead = next - here;
			gain[node] =
				up[line]! * ahead -
				down[line]! * behind +
				south * (potential[node + toSouth]! - here) +
				north * (potential[node + toNorth]! - here) +
				below * (potential[node + toBelow]! - here) +
				above * (potential[node + toAbove]! - here);
			behind = ahead;
			here = next;
		}
	}
}

function conductAtRim(rim: Mesh['rim'], potential: Float64Array, gain: Float64Array): void {
	const { nodes, neighbours, weights } = rim;
	for (let at = 0; at < nodes.length; at++) {
		const here = potential[nodes[at]!]!;
		let sum = 0;
		for (let side = 6 * at; side < 6 * at + 6; side++)
			sum += weights[side]! * (potential[neighbours[side]!]! - here);
		gain[nodes[at]!] = sum;
	}
}

/** `fire` is h, εσ and the gas in °C. Adds convection and radiation, and returns their watts. */
function expose(
	{ nodes, areas, ratios }: Surface,
	fire: Float64Array,
	temperatures: Float64Array,
	enthalpy: Float64Array,
	gain: Float64Array
): number {
	const convection = fire[0]!;
	const radiation = fire[1]!;
	const gas = fire[2]!;
	const gasSquared = (gas + KELVIN) * (gas + KELVIN);
	let total = 0;
	for (let at = 0; at < nodes.length; at++) {
		const node = nodes[at]!;
		const surface = lookUp(temperatures, enthalpy[node]!);
		const squared = (surface + KELVIN) * (surface + KELVIN);
		const flux =
			convection * (gas - surface) + radiation * (gasSquared * gasSquared - squared * squared);
		gain[node]! += flux * ratios[at]!;
		total += flux * areas[at]!;
	}
	return total;
}

export interface StageArrays {
	/** Enthalpy and gain at the start of the step. */
	start: Float64Array;
	startGain: Float64Array;
	/** Enthalpy at the last stage, and at the one before, which the new stage overwrites. */
	latest: Float64Array;
	older: Float64Array;
	gain: Float64Array;
	potential: Float64Array;
}

/** One stage of the recurrence, and the potential that goes with it. */
function combine(
	runs: Int32Array,
	{ start, startGain, latest, older, gain, potential }: StageArrays,
	potentials: Float64Array,
	weights: Float64Array
): void {
	const ofLatest = weights[0]!;
	const ofOlder = weights[1]!;
	const ofGain = weights[2]!;
	const ofStartGain = weights[3]!;
	for (let run = 0; run < runs.length; run += 2)
		for (let node = runs[run]!, to = runs[run + 1]!; node < to; node++) {
			const base = start[node]!;
			const enthalpy =
				base +
				(ofLatest * (latest[node]! - base) +
					ofOlder * (older[node]! - base) +
					(ofGain * gain[node]! + ofStartGain * startGain[node]!));
			older[node] = enthalpy;
			potential[node] = lookUp(potentials, enthalpy);
		}
}

/** The loops of every stage. They work only on the copies that `adopt` makes. */
export interface Kernels {
	adopt: <Numbers extends Float64Array | Int32Array>(array: Numbers) => Numbers;
	conduct: typeof conduct;
	conductAtRim: typeof conductAtRim;
	expose: typeof expose;
	combine: typeof combine;
}

export const scriptKernels: Kernels = {
	adopt: (array) => array.slice() as typeof array,
	conduct,
	conductAtRim,
	expose,
	combine
};
