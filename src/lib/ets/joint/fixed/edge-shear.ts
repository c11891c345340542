// Friction hands the shear to the existing concrete, which may break off at an edge.
import { atMost } from '../../calc/check.ts';
import { scratch, type Calculator } from '../../calc/sheet.ts';
import { edgeCheck } from '../../fastening/edge.ts';
import type { Point, Side } from '../../fastening/group.ts';
import { fasteningSituation, sideName } from '../bars/as-anchors.ts';
import { edgeDoubt, edgeUtilisation } from '../checks/side-edges.ts';
import type { Depths } from '../checks/shear-checks.ts';
import { concreteUse, tensionModes, type AnchoredJoint } from './tension-modes.ts';

/**
 * Where the shear enters, and the share of it at each place. In a strip that is one bar nearest
 * the edge, with the length of joint that its breakout covers. Friction acts at a face without
 * bars too, so a single layer is taken on the side that the shear points to.
 */
function shearedPlaces({ joint, layout }: AnchoredJoint, up: number): [Point[], number] {
	const { bars, members } = layout;
	const { height, shape } = joint.values;
	const oneRow = bars.every(({ y }) => y === bars[0]!.y);
	const towardsEdge = (y: number) => (up > 0 ? Math.max : Math.min)(y, height - y);
	const places = bars.map(({ y, z }) => ({ x: z, y: oneRow ? towardsEdge(y) : y }));
	if (shape !== 'strip') return [places, 1 / bars.length];
	const at = up > 0 ? bars.length - 1 : 0;
	const { top, bottom } = members.beyond;
	const edge = up > 0 ? height + top - places[at]!.y : bottom + places[at]!.y;
	return [[places[at]!], Math.max(bars[at]!.pitch!, 3 * edge) / joint.width];
}

/** The signs of the shears are not defined, so they act either way. */
function worstEdge(sheet: Calculator, anchored: AnchoredJoint, depths: Depths, at: number) {
	const { joint, layout, bases, forces } = anchored;
	const { load } = forces[at]!;
	const situation = fasteningSituation(joint, layout, load, joint.values);
	const thinnest = layout.bars.reduce((a, b) => (b.diameter < a.diameter ? b : a));
	const fastener = bases[thinnest.layer]!.fastener(Math.min(...Object.values(depths)), situation);
	const breakout = (on: Calculator, across: number, up: number) => {
		const [places, share] = shearedPlaces(anchored, up);
		const [shearX, shearY] = [across * share * load.v2, up * share * Math.abs(load.v)];
		const anchors = places.map(({ x, y }) => ({ x, y, tension: 0, shearX, shearY }));
		return edgeCheck(on, anchors, fastener, situation);
	};
	let worst: { across: number; up: number; side: Side; use: number } | undefined;
	for (const across of load.v2 ? [1, -1] : [1])
		for (const up of [1, -1]) {
			const check = breakout(scratch, across, up);
			if (check && check.utilisation > (worst?.use ?? 0))
				worst = { across, up, side: check.side, use: check.utilisation };
		}
	if (worst && sheet !== scratch) {
		const row = joint.values.shape === 'strip' ? ', for the length that one bar breaks off' : '';
		sheet.remark(`The edge beyond the ${sideName(joint, worst.side)} under ${load.name}${row}:`);
		breakout(sheet, worst.across, worst.up);
	}
	return worst;
}

/** The edge takes the whole shear, with no relief from friction under compression (EN 1992-4, 6.1). */
function edgeUse(sheet: Calculator, anchored: AnchoredJoint, depths: Depths, at: number) {
	const { forces, groups } = anchored;
	const { load } = forces[at]!;
	const edge = load.v || load.v2 ? worstEdge(sheet, anchored, depths, at) : undefined;
	if (!edge) return undefined;
	const uses = groups[at]!.map((one) => concreteUse(tensionModes(anchored, one, depths)));
	const utilisation = edgeUtilisation(sheet, { tension: Math.max(0, ...uses), shear: edge.use });
	return { at, side: edge.side, alone: edge.use, utilisation };
}

export const edgesHold = (anchored: AnchoredJoint, depths: Depths) =>
	anchored.forces.every((_, at) =>
		atMost(edgeUse(scratch, anchored, depths, at)?.utilisation ?? 0, 1)
	);

export function edgeDoubts(sheet: Calculator, anchored: AnchoredJoint, depths: Depths): string[] {
	const uses = anchored.forces.flatMap((_, at) => edgeUse(scratch, anchored, depths, at) ?? []);
	if (uses.length === 0) return [];
	const { at, side, alone, utilisation } = uses.reduce((a, b) =>
		b.utilisation > a.utilisation ? b : a
	);
	if (sheet !== scratch) edgeUse(sheet, anchored, depths, at);
	if (atMost(utilisation, 1)) return [];
	return [
		edgeDoubt(
			anchored.forces[at]!.load,
			sideName(anchored.joint, side),
			utilisation,
			utilisation > alone
		)
	];
}
