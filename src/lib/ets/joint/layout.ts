// Where the bars are, in mm: y up from the new member's soffit and z across from its left face.
import { formatQuantity } from '../calc/format.ts';
import type { Problem } from '../input/field.ts';
import { bondInPour } from '../rebar/inferred.ts';
import { clearanceOf, placeExistingBars, type ExistingBar } from './existing-bars.ts';
import type { LayerName } from './fields.ts';
import type { Joint } from './resolve.ts';
import type { SectionBar } from './section.ts';
import { isVertical, layersOf, overhangs } from './uses.ts';

export interface PlacedBar extends SectionBar {
	/** B1, T1 or P1. */
	id: string;
	/** A slab's bar repeats at this spacing. */
	pitch?: number;
}

/** Covers are clear, to the faces of the existing concrete. */
export interface JointBar extends PlacedBar {
	cover: number;
	sideCover: number | undefined;
	spacing: number | undefined;
	bond: 'good' | 'poor';
	/** From its centre to the nearest existing steel; infinite where that is not modelled. */
	clearance: number;
}

export interface Layout {
	layers: LayerName[];
	bars: JointBar[];
	existing: (ExistingBar & Pick<JointBar, 'cover' | 'bond'> & { spacing: number })[];
	/** How far the existing concrete reaches past each face of the new member. */
	beyond: { bottom: number; top: number; left: number; right: number };
}

function evenly(count: number, from: number, to: number): number[] {
	if (count === 1) return [(from + to) / 2];
	return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}

function placeLayer({ values, width }: Joint, layer: LayerName): PlacedBar[] {
	const { height } = values;
	const diameter = values[`${layer}Diameter`]!;
	const inset = values[`${layer}Cover`]! + diameter / 2;
	const bar = (y: number, z: number, index: number): PlacedBar => {
		return { id: `${layer[0]!.toUpperCase()}${index + 1}`, layer, diameter, y, z, share: 1 };
	};
	if (layer === 'perimeter') {
		const across = evenly(values.barsAcross!, inset, width - inset);
		const rows = evenly(values.barsUp!, inset, height - inset);
		const places = rows.flatMap((y, row) =>
			(row === 0 || row === rows.length - 1 ? across : [inset, width - inset]).map(
				(z) => [y, z] as const
			)
		);
		return places.map(([y, z], index) => bar(y, z, index));
	}
	const y = layer === 'bottom' ? inset : height - inset;
	if (values.shape === 'strip') {
		const pitch = values[`${layer}Spacing`]!;
		return [{ ...bar(y, width / 2, 0), share: width / pitch, pitch }];
	}
	const side = values.sideCover === undefined ? inset : values.sideCover + diameter / 2;
	return evenly(values[`${layer}Count`]!, side, width - side).map((z, index) => bar(y, z, index));
}

const distance = (a: ExistingBar, b: ExistingBar) => Math.hypot(a.y - b.y, a.z - b.z);

function fitProblem(
	{ values, width }: Joint,
	layer: LayerName,
	bars: PlacedBar[]
): Problem | undefined {
	const own = bars.filter((bar) => bar.layer === layer);
	const { diameter, pitch = Infinity } = own[0]!;
	const cover = values[`${layer}Cover`]!;
	const side =
		layer === 'perimeter' ? cover : values.shape === 'beam' ? (values.sideCover ?? cover) : 0;
	const misfit = (field: string, clear: number, room: number) => ({
		field,
		reason: `is ${clear} mm, which leaves no room for φ${diameter} bars in ${room} mm`
	});
	// A layer stays in its own half, so that "top" and "bottom" mean what they say.
	if (2 * cover + diameter > values.height) return misfit(`${layer}Cover`, cover, values.height);
	if (2 * side + diameter > width)
		return misfit(
			layer !== 'perimeter' && values.sideCover ? 'sideCover' : `${layer}Cover`,
			side,
			width
		);

	const overlap = (other: string, apart: number) => ({
		field: `${layer}Diameter`,
		reason: `is ${diameter} mm, but ${other} overlap, at ${formatQuantity(apart, 'mm')} centre to centre`
	});
	if (pitch <= diameter) return overlap('the bars', pitch);
	for (const bar of own) {
		const hit = bars.find(
			(other) => other !== bar && 2 * distance(bar, other) <= diameter + other.diameter
		);
		if (hit) return overlap(`bars ${bar.id} and ${hit.id}`, distance(bar, hit));
	}
	return undefined;
}

/** EN 1992-1-1, Figure 8.2, in concrete that reaches `beyond` the new member. */
export function bondCondition(
	{ values }: Joint,
	beyond: { bottom: number; top: number },
	y: number
): JointBar['bond'] {
	if (values.bond) return values.bond;
	if (isVertical(values)) return 'good';
	return bondInPour(beyond.bottom + values.height + beyond.top, beyond.bottom + y);
}

/** To the nearest of `bars`. A thicker neighbour counts as nearer, so the clear gap is never overstated. */
function spacingOf(bar: ExistingBar, bars: ExistingBar[]): number | undefined {
	let least = bar.pitch ?? Infinity;
	for (const other of bars)
		if (other !== bar)
			least = Math.min(
				least,
				distance(bar, other) - Math.max(0, other.diameter - bar.diameter) / 2
			);
	return least === Infinity ? undefined : least;
}

export function layOut(joint: Joint): { layout: Layout } | { problems: Problem[] } {
	const { values, width } = joint;
	const layers = layersOf(values).filter((layer) => values[`${layer}Diameter`] !== undefined);
	const placed = layers.flatMap((layer) => placeLayer(joint, layer));
	const problems = layers.flatMap((layer) => fitProblem(joint, layer, placed) ?? []);
	const existing = problems.length > 0 ? { problems } : placeExistingBars(joint, placed);
	if ('problems' in existing) return existing;

	const beyond = overhangs(values);
	const inConcrete = ({ y, z, diameter, pitch }: ExistingBar) => {
		const upDown = Math.min(y + beyond.bottom, values.height - y + beyond.top) - diameter / 2;
		const sideways = Math.min(z + beyond.left, width - z + beyond.right) - diameter / 2;
		return {
			cover: pitch ? upDown : Math.min(upDown, sideways),
			sideCover: pitch ? undefined : Math.max(upDown, sideways),
			bond: bondCondition(joint, beyond, y)
		};
	};
	const bars = placed.map((bar) => ({
		...inConcrete(bar),
		spacing: spacingOf(bar, placed),
		clearance: clearanceOf(bar, existing.bars),
		...bar
	}));
	const castIn = existing.bars.map((bar) => ({
		...inConcrete(bar),
		spacing: spacingOf(bar, existing.bars) ?? values[`${bar.layer}ExistingSpacing`]!,
		...bar
	}));
	return { layout: { layers, bars, existing: castIn, beyond } };
}
