// Thermal properties, and the tables from enthalpy to temperature and Kirchhoff potential.
import { interpolate, type Points } from '../calc/numeric.ts';
import type { Concrete, Material } from './job.ts';

export interface Properties {
	/** W/mK. */
	conductivity: (temperature: number) => number;
	/** Density times specific heat, in J/m³K. */
	capacity: (temperature: number) => number;
	/** Where a property has a corner, in °C. */
	corners: number[];
}

// EN 1992-1-2, 3.3.2 and 3.3.3, which run from 20 to 1200 °C; level beyond.
const upper = (t: number) => 2 - 0.2451 * (t / 100) + 0.0107 * (t / 100) ** 2;
const lower = (t: number) => 1.36 - 0.136 * (t / 100) + 0.0057 * (t / 100) ** 2;
function mixed(t: number) {
	if (t <= 140) return upper(t);
	return t >= 160 ? lower(t) : upper(140) + ((lower(160) - upper(140)) * (t - 140)) / 20;
}
// prettier-ignore
const MOISTURE_PEAK: Points = [[0, 900], [1.5, 1470], [3, 2020]];
// prettier-ignore
const DENSITY_RATIO: Points = [[115, 1], [200, 0.98], [400, 0.95], [1200, 0.88]];

function concreteProperties({ conductivity, moisture, density }: Concrete): Properties {
	const limit = { upper, lower, mixed }[conductivity];
	// prettier-ignore
	const above100: Points = [[115, interpolate(MOISTURE_PEAK, moisture)], [200, 1000], [400, 1100]];
	return {
		conductivity: (t) => limit(Math.min(1200, Math.max(20, t))),
		capacity: (t) =>
			density * interpolate(DENSITY_RATIO, t) * (t <= 100 ? 900 : interpolate(above100, t)),
		corners: [20, 100, 115, 140, 160, 200, 400, 1200]
	};
}

export function propertiesOf(material: Material): Properties {
	if (material.kind === 'concrete') return concreteProperties(material);
	const { conductivity, specificHeat, density } = material;
	const valueOf = (property: number | Points, t: number) =>
		typeof property === 'number' ? property : interpolate(property, t);
	return {
		conductivity: (t) => valueOf(conductivity, t),
		capacity: (t) => valueOf(specificHeat, t) * valueOf(density, t),
		corners: [conductivity, specificHeat, density].flatMap((property) =>
			typeof property === 'number' ? [] : property.map(([t]) => t)
		)
	};
}

/** Rising temperatures that span a range, with every corner in it. */
export function sampleTemperatures(corners: number[], from: number, to: number, count: number) {
	const even = Array.from({ length: count + 1 }, (_, at) => from + ((to - from) * at) / count);
	const inside = corners.filter((t) => t > from && t < to);
	return [...new Set([...even, ...inside])].sort((a, b) => a - b);
}

/** Entries at equal steps of enthalpy, so that a look-up needs no search. */
export interface EnthalpyTable {
	/** J/m³ from one entry to the next. The solver counts enthalpy in this unit. */
	unit: number;
	/** The entry of the initial temperature. */
	start: number;
	temperature: Float64Array;
	/** ∫k dθ from the initial temperature, in W/m. */
	potential: Float64Array;
}

const KELVIN_AN_ENTRY = 0.5;
const MOST_ENTRIES = 2 ** 18;

/** ∫ρc dθ in J/m³ and ∫k dθ in W/m, from the initial temperature to each sample. */
export interface Integrals {
	samples: number[];
	enthalpies: number[];
	potentials: number[];
	leastCapacity: number;
}

/** All the materials are sampled at the same temperatures. */
export function integralsOf(
	materials: Material[],
	initial: number,
	coldest: number,
	hottest: number
): Integrals[] {
	const properties = materials.map(propertiesOf);
	const corners = [initial, ...properties.flatMap((each) => each.corners)];
	const samples = sampleTemperatures(corners, coldest - 5, hottest + 5, 2000);
	const origin = samples.indexOf(initial);
	const fromInitial = (sums: number[]) => sums.map((sum) => sum - sums[origin]!);
	return properties.map(({ conductivity, capacity }) => {
		const [enthalpies, potentials] = [[0], [0]];
		let leastCapacity = Infinity;
		for (let at = 1; at < samples.length; at++) {
			const width = samples[at]! - samples[at - 1]!;
			const middle = samples[at]! - width / 2;
			const here = capacity(middle);
			leastCapacity = Math.min(leastCapacity, here);
			enthalpies.push(enthalpies[at - 1]! + here * width);
			potentials.push(potentials[at - 1]! + conductivity(middle) * width);
		}
		return {
			samples,
			enthalpies: fromInitial(enthalpies),
			potentials: fromInitial(potentials),
			leastCapacity
		};
	});
}

export function enthalpyTable({
	samples,
	enthalpies,
	potentials,
	leastCapacity
}: Integrals): EnthalpyTable {
	const total = enthalpies.at(-1)! - enthalpies[0]!;
	const unit = Math.max(leastCapacity * KELVIN_AN_ENTRY, total / MOST_ENTRIES);
	const start = Math.ceil(-enthalpies[0]! / unit);
	const temperature = new Float64Array(Math.ceil(total / unit) + 2);
	const potential = new Float64Array(temperature.length);
	for (let entry = 0, at = 0; entry < temperature.length; entry++) {
		const enthalpy = (entry - start) * unit;
		while (at < samples.length - 2 && enthalpies[at + 1]! <= enthalpy) at++;
		const share = (enthalpy - enthalpies[at]!) / (enthalpies[at + 1]! - enthalpies[at]!);
		temperature[entry] = samples[at]! + share * (samples[at + 1]! - samples[at]!);
		potential[entry] = potentials[at]! + share * (potentials[at + 1]! - potentials[at]!);
	}
	return { unit, start, temperature, potential };
}

/** Reads a column of the table, and extends its end entries in a straight line. */
export function lookUp(column: Float64Array, enthalpy: number): number {
	let entry = enthalpy | 0;
	if (entry < 0) entry = 0;
	else if (entry > column.length - 2) entry = column.length - 2;
	const below = column[entry]!;
	return below + (enthalpy - entry) * (column[entry + 1]! - below);
}
