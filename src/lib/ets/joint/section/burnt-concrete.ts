// In fire, concrete above 500 °C carries no stress (EN 1992-1-2, Annex B.1).
import { cools } from '../../heat/curves.ts';
import { gridLines, temperatureAt, type SectionField } from '../../heat/section-field.ts';
import { sectionOf } from '../../connection/input/exposure.ts';
import type { HeatSource } from '../../connection/fire/heat-source.ts';
import type { Joint } from '../input/joint.ts';
import type { Burnt } from './section.ts';

const ISOTHERM = 500;
/** The isotherm rounds the corners. About here, along a face, it has its mean depth. */
const MEAN_AT = [0.2, 0.8];

const SAMPLES = 20;

/** k_c,t; EN 1992-1-2, 3.2.2.2. */
export const tensileLeft = (temperature: number) =>
	Math.min(1, Math.max(0, 1 - (temperature - 100) / 500));

function meanTensileLeft(field: SectionField, minute: number): number {
	const { height, width = 0 } = field.section;
	const shares = Array.from({ length: SAMPLES }, (_, index) => (index + 0.5) / SAMPLES);
	const places = shares.flatMap((up) =>
		shares.map((across) => ({ x: 0, y: up * height, z: across * width }))
	);
	const sum = places.reduce(
		(left, place) => left + tensileLeft(temperatureAt(field, place, minute, 'peak')),
		0
	);
	return sum / places.length;
}

/** Whole mm from a face to the first concrete that is cool enough. */
function depthAlong(size: number, temperature: (depth: number) => number): number {
	let depth = 0;
	while (depth < size && temperature(depth) > ISOTHERM) depth++;
	return depth;
}

/** In the new member, away from any cooling support. */
function isothermDepths(field: SectionField, minute: number): Burnt {
	const { height, width = 0 } = field.section;
	const x = gridLines(field, 'x')[0] ?? 0;
	const at = (y: number, z: number) => temperatureAt(field, { x, y, z }, minute, 'peak');
	const along = (ys: number[], zs: number[]) => ({
		bottom: Math.max(...zs.map((z) => depthAlong(height, (depth) => at(depth, z)))),
		top: Math.max(...zs.map((z) => depthAlong(height, (depth) => at(height - depth, z)))),
		left: Math.max(...ys.map((y) => depthAlong(width, (depth) => at(y, depth)))),
		right: Math.max(...ys.map((y) => depthAlong(width, (depth) => at(y, width - depth))))
	});
	const middle = along([height / 2], [width / 2]);
	const within = (from: number, to: number) => MEAN_AT.map((share) => from + share * (to - from));
	const depths = along(
		within(middle.bottom, height - middle.top),
		within(middle.left, width - middle.right)
	);
	return { ...depths, tensile: meanTensileLeft(field, minute) };
}

const known = new WeakMap<SectionField, Map<number, Burnt>>();

/** Nothing unless the fire is computed. */
export function burntConcrete({ values, common }: Joint, heat: HeatSource): Burnt | undefined {
	if (!values.fireCase) return undefined;
	const field = heat(sectionOf(common));
	const minute = cools(field.section.gas) ? field.minutes.at(-1)! : values.fireMinutes!;
	const byMinute = known.get(field) ?? new Map<number, Burnt>();
	const burnt = byMinute.get(minute) ?? isothermDepths(field, minute);
	known.set(field, byMinute.set(minute, burnt));
	return burnt;
}
