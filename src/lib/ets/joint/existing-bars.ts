// The cast-in bars beside the new ones.
import type { Problem } from '../input/field.ts';
import type { LayerName } from './fields.ts';
import type { PlacedBar } from './layout.ts';
import type { Joint } from './resolve.ts';
import { needsExistingBars } from './uses.ts';

export interface ExistingBar {
	layer: LayerName;
	diameter: number;
	y: number;
	z: number;
	/** In a slab the bar repeats at this spacing. */
	pitch?: number;
}

/** Every place in [from, to] that is a whole number of spacings from `through`. */
function row(through: number, spacing: number, from: number, to: number): number[] {
	const first = through - Math.floor((through - from) / spacing + 1e-9) * spacing;
	const count = Math.max(0, Math.floor((to - first) / spacing + 1e-9) + 1);
	return Array.from({ length: count }, (_, index) => first + index * spacing);
}

function placeBeside({ values, width }: Joint, first: PlacedBar): ExistingBar[] {
	const { layer } = first;
	const diameter = values[`${layer}ExistingDiameter`]!;
	const spacing = values[`${layer}ExistingSpacing`]!;
	const inset = values.existingCover! + diameter / 2;
	const offset = values.existingOffset ?? spacing / 2;
	const [low, high] = [inset, values.height - inset];
	const bar = (y: number, z: number): ExistingBar => ({ layer, diameter, y, z });
	const y = layer === 'top' ? high : low;
	if (low > high) return [];
	if (first.pitch) return [{ ...bar(y, first.z + offset), pitch: spacing }];

	const across = row(first.z + offset, spacing, inset, width - inset);
	if (layer !== 'perimeter') return across.map((z) => bar(y, z));
	const up = row(first.y + offset, spacing, low, high);
	const all = [
		...[low, high].flatMap((level) => across.map((z) => bar(level, z))),
		...[inset, width - inset].flatMap((z) => up.map((level) => bar(level, z)))
	];
	// Two rows that meet in a corner share one bar there.
	return all.filter(
		(a, index) => !all.slice(0, index).some((b) => Math.hypot(a.y - b.y, a.z - b.z) < diameter)
	);
}

export function placeExistingBars(
	joint: Joint,
	placed: PlacedBar[]
): { bars: ExistingBar[] } | { problems: Problem[] } {
	const { values } = joint;
	const bars: ExistingBar[] = [];
	if (!needsExistingBars(values)) return { bars };
	for (const layer of new Set(placed.map((bar) => bar.layer))) {
		const diameter = values[`${layer}ExistingDiameter`];
		if (diameter === undefined) continue;
		const field = `${layer}ExistingSpacing` as const;
		const refuse = (why: string) => ({
			problems: [{ field, reason: `is ${values[field]} mm, ${why}` }]
		});
		if (values[field]! <= diameter) return refuse(`so the φ${diameter} bars overlap`);
		const beside = placeBeside(
			joint,
			placed.find((bar) => bar.layer === layer)!
		);
		if (beside.length === 0)
			return refuse('which with their cover and offset leaves no existing bar inside the section');
		bars.push(...beside);
	}
	return { bars };
}

/** Two spacings fall into step again within this many bars, or come close to every offset. */
const BARS_IN_A_CYCLE = 60;

/** In a slab: where the new bars of two cycles lie along the joint, from one existing bar. */
export function rowPlaces(bar: PlacedBar, other: ExistingBar): number[] {
	const outOfStep = (count: number) => (count * bar.pitch!) % other.pitch! > 1e-9;
	let cycle = 1;
	while (cycle < BARS_IN_A_CYCLE && outOfStep(cycle)) cycle++;
	return Array.from({ length: 2 * cycle + 1 }, (_, index) => bar.z + index * bar.pitch! - other.z);
}

/** Along the joint from a new bar to an existing one; in a slab, from each new bar to its nearest. */
export function distancesAlong(bar: PlacedBar, other: ExistingBar): number[] {
	const { pitch } = other;
	if (!pitch) return [Math.abs(bar.z - other.z)];
	return rowPlaces(bar, other).map((place) => Math.abs(place - pitch * Math.round(place / pitch)));
}

/** The same distances, clear between the two bars. */
export function gapsTo(bar: PlacedBar, other: ExistingBar): number[] {
	return distancesAlong(bar, other).map(
		(along) => Math.hypot(along, bar.y - other.y) - (bar.diameter + other.diameter) / 2
	);
}

/** From a new bar's centre to the nearest existing steel, anywhere along the joint. */
export function clearanceOf(bar: PlacedBar, existing: ExistingBar[]): number {
	return Math.min(...existing.flatMap((other) => gapsTo(bar, other))) + bar.diameter / 2;
}
