// A heat job, as plain data. Lengths in mm, times in minutes, properties in SI units.
import type { Points } from '../calc/numeric.ts';
import { AXES, type Box, type Range } from '../geometry/box.ts';
import type { FireGas } from './section.ts';

export interface Concrete {
	kind: 'concrete';
	conductivity: 'lower' | 'upper' | 'mixed';
	/** % by weight. */
	moisture: number;
	density: number;
}

/** Each property is a constant, or a table of [°C, value]. */
interface CustomMaterial {
	kind: 'custom';
	conductivity: number | Points;
	specificHeat: number | Points;
	density: number | Points;
}

export type Material = Concrete | CustomMaterial;

/** Applies to every free surface inside its ranges; a later exposure wins. */
export interface Exposure extends Box {
	gas: FireGas;
	convection: number;
	emissivity: number;
}

/** Of the body's material, unless it has its own; a later solid wins. */
interface Solid extends Box {
	material?: Material;
}

export interface Body {
	solids: Solid[];
	material: Material;
	exposures: Exposure[];
	initial: number;
}

/** A fault of the input, with a message for its author. */
export class HeatInputError extends Error {
	override name = 'HeatInputError';
}

/** Coordinates closer than this are the same, in mm. */
export const SAME_PLACE = 1e-6;

const within = (range: Range | undefined, at: number) =>
	range === undefined || (at >= range[0] - SAME_PLACE && at <= range[1] + SAME_PLACE);

export const contains = (box: Box, x: number, y: number, z: number) =>
	within(box.x, x) && within(box.y, y) && within(box.z, z);

/** The distinct materials, and for each solid the index of its own. */
export function materialsOf({ solids, material }: Pick<Body, 'solids' | 'material'>) {
	const keys = solids.map((solid) => JSON.stringify(solid.material ?? material));
	const distinct = [...new Set(keys)];
	return {
		materials: distinct.map((key) => solids[keys.indexOf(key)]!.material ?? material),
		ofSolid: keys.map((key) => distinct.indexOf(key))
	};
}

export const axesOf = (solids: Box[]) => AXES.filter((axis) => solids[0]?.[axis]);
