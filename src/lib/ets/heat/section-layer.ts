// A protective layer on the heated surfaces of a section.
import { AXES, type Axis, type Box, type Range } from '../geometry/box.ts';
import { contains, SAME_PLACE } from './job.ts';

/** A heated surface: the axis across it, where it lies on that, and to which side the fire is. */
export interface Facing {
	surface: Box;
	axis: Axis;
	at: number;
	outward: 1 | -1;
}

const isFlat = (range: Range | undefined) => !!range && range[1] - range[0] < SAME_PLACE;
const middle = (range: Range = [0, 0]) => (range[0] + range[1]) / 2;

/** Leaves out a surface with no area, as beside a flush face. */
export function facingsOf(solids: Box[], heated: Box[]): Facing[] {
	return heated.flatMap((surface): Facing | [] => {
		const [axis, ...others] = AXES.filter((each) => isFlat(surface[each]));
		if (!axis || others.length > 0) return [];
		const at = surface[axis]![0];
		const owner = solids
			.filter((solid) => contains(solid, middle(surface.x), middle(surface.y), middle(surface.z)))
			.at(-1);
		return owner ? { surface, axis, at, outward: at < middle(owner[axis]) ? -1 : 1 } : [];
	});
}

/** The layer in front of all the given surfaces at once: a board, an edge or a corner. */
function pieceOf(facings: Facing[], thickness: number) {
	const box: Box = {};
	for (const axis of AXES) {
		const ranges = facings.flatMap(({ surface }) => (surface[axis] ? [surface[axis]] : []));
		if (ranges.length === 0) continue;
		const from = Math.max(...ranges.map(([low]) => low));
		const to = Math.min(...ranges.map(([, high]) => high));
		const across = facings.find((facing) => facing.axis === axis);
		if (to - from < (across ? -SAME_PLACE : SAME_PLACE)) return [];
		if (!across) box[axis] = [from, to];
		else box[axis] = across.outward > 0 ? [from, from + thickness] : [from - thickness, from];
	}
	const outside = facings.map(({ axis, at, outward }): Box => {
		const face = at + outward * thickness;
		return { ...box, [axis]: [face, face] };
	});
	return { box, outside };
}

/** Boxes that may overlap, and their faces to the fire. It is closed where heated surfaces meet. */
export function layerOn(facings: Facing[], thickness: number): { boxes: Box[]; outside: Box[] } {
	let sets: Facing[][] = [[]];
	for (const axis of AXES) {
		const across = facings.filter((facing) => facing.axis === axis);
		sets = sets.flatMap((set) => [set, ...across.map((facing) => [...set, facing])]);
	}
	const pieces = sets.slice(1).flatMap((set) => pieceOf(set, thickness));
	return { boxes: pieces.map(({ box }) => box), outside: pieces.flatMap(({ outside }) => outside) };
}
