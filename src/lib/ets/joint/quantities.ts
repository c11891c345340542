import { scratch } from '../calc/sheet.ts';
import { describeBar } from '../connection/lengths/bar.ts';
import type { CheckedBars } from './checks/check-bars.ts';
import type { LayerName } from './input/fields.ts';
import type { Layout } from './bars/layout.ts';
import { STRIP_WIDTH, type Joint } from './input/joint.ts';

/** kg/mm³. */
export const STEEL_DENSITY = 7.85e-6;

/** For one joint, or for a metre of slab or wall. */
export interface Quantities {
	holes: number;
	/** m. */
	drilled: number;
	/** ml. */
	mortar: number;
	/** kg inside the holes. */
	steel: number;
}

export function sectionQuantities(joint: Joint, { layers, groups }: CheckedBars): Quantities {
	const total = { holes: 0, drilled: 0, mortar: 0, steel: 0 };
	for (const { bar, indices, cases } of groups) {
		const holes = bar.share * indices.length;
		const { depth } = layers.find(({ layer }) => layer === bar.layer)!;
		total.holes += holes;
		total.drilled += (holes * depth) / 1000;
		total.mortar += holes * cases[0]!.checked.installation.mortarPerHole;
		total.steel +=
			holes * depth * describeBar(scratch, joint.common, bar.diameter).area * STEEL_DENSITY;
	}
	return total;
}

/** Whole holes in one layer, over the joint's length and all joints alike. */
export function holeCount({ values }: Joint, { bars }: Layout, layer: LayerName): number {
	const inSection = bars.reduce((sum, bar) => sum + (bar.layer === layer ? bar.share : 0), 0);
	const sections = values.shape === 'strip' ? values.length / STRIP_WIDTH : 1;
	return Math.ceil(inSection * sections - 1e-9) * values.count;
}
