// The cast-in bars beside the new ones.
import { distance, placesInRow, type BarPlace } from '../../geometry/bars.ts';
import type { Problem } from '../../input/field.ts';
import type { LayerName } from '../input/fields.ts';
import type { Joint } from '../input/joint.ts';
import { needsExistingBars } from '../input/uses.ts';

export interface LayerBar extends BarPlace {
	layer: LayerName;
}

function placeBeside({ values, width }: Joint, first: LayerBar): LayerBar[] {
	const { layer } = first;
	const diameter = values[`${layer}ExistingDiameter`]!;
	const spacing = values[`${layer}ExistingSpacing`]!;
	const inset = values.existingCover! + diameter / 2;
	const offset = values.existingOffset ?? spacing / 2;
	const [low, high] = [inset, values.height - inset];
	const bar = (y: number, z: number): LayerBar => ({ layer, diameter, y, z });
	const y = layer === 'top' ? high : low;
	if (low > high) return [];
	if (first.pitch) return [{ ...bar(y, first.z + offset), pitch: spacing }];

	const across = placesInRow(first.z + offset, spacing, inset, width - inset);
	if (layer !== 'perimeter') return across.map((z) => bar(y, z));
	const up = placesInRow(first.y + offset, spacing, low, high);
	const all = [
		...[low, high].flatMap((level) => across.map((z) => bar(level, z))),
		...[inset, width - inset].flatMap((z) => up.map((level) => bar(level, z)))
	];
	// Two rows that meet in a corner share one bar there.
	return all.filter((a, index) => !all.slice(0, index).some((b) => distance(a, b) < diameter));
}

export function placeExistingBars(
	joint: Joint,
	placed: LayerBar[]
): { bars: LayerBar[] } | { problems: Problem[] } {
	const { values } = joint;
	const bars: LayerBar[] = [];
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
