// The one model of a connection: two members as boxes, and the bars in them. In mm.
import type { BarPlace } from './bars.ts';
import type { Box, Face, Range } from './box.ts';

/** Stands for a face that is too far to matter. */
export const FAR = 1000;

/** `beyond`, where the new member continues the existing one. */
export const FLUSH = { bottom: 0, top: 0, left: 0, right: 0 };

export interface HeatedFaces {
	newMember: readonly Face[];
	/** Besides these, its face at the joint is heated next to each heated face of the new member. */
	existing: readonly (Face | 'back')[];
	/** Its back is heated above an unheated top of the new member too. */
	wholeBack?: boolean;
}

export interface Members {
	/** A slab or wall has no z. Where the section is not known, it has no y either. */
	newMember: Box;
	existing: Box;
	/** How far the existing concrete reaches past each face of the new member; `FAR` without end. */
	beyond: Record<Face, number>;
	/** The bars stood upright when the concrete was cast. Otherwise y was up. */
	upright: boolean;
	/** In the computed fire. */
	heated: HeatedFaces;
}

export interface Geometry<NewBar extends BarPlace, ExistingBar extends BarPlace> {
	members: Members;
	bars: NewBar[];
	existing: ExistingBar[];
}

/** The concrete has no face where a size is left out. */
interface Dimensions extends Partial<Pick<Members, 'upright' | 'heated'>> {
	height?: number;
	width?: number;
	beyond: Partial<Record<Face, number>>;
	/** Of the existing member, along the bars. */
	thickness?: number;
}

const UNHEATED: HeatedFaces = { newMember: [], existing: [] };

function around(size = Infinity, before = Infinity, after = Infinity): Range {
	return [-before, size + after];
}

export function membersOf(dimensions: Dimensions): Members {
	const { height, width, thickness = Infinity, upright = false, heated = UNHEATED } = dimensions;
	const { bottom, top, left, right } = dimensions.beyond;
	const newMember: Box = { x: [-Infinity, 0] };
	const existing: Box = { x: [0, thickness], y: around(height, bottom, top) };
	if (height !== undefined) newMember.y = [0, height];
	if (width !== undefined) newMember.z = [0, width];
	if (width !== undefined || left !== undefined) existing.z = around(width, left, right);
	const beyond = { bottom: bottom ?? FAR, top: top ?? FAR, left: left ?? FAR, right: right ?? FAR };
	return { newMember, existing, beyond, upright, heated };
}
