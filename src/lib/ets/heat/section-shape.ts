// The concrete of the ready-made sections, and the surfaces that the fire reaches.
import type { Box, Face, Range } from '../geometry/box.ts';
import { cools } from './curves.ts';
import type { FireSection } from './section.ts';

type HeatedFaces = Record<Face, boolean>;

export const VERY_THICK_WALL = 1200;

const SOFFIT: HeatedFaces = { bottom: true, top: false, left: false, right: false };
const THREE_SIDES: HeatedFaces = { bottom: true, top: false, left: true, right: true };

/** How far a wall case goes on from the joint: over four times as far as heat diffuses, √(at). */
function reachOf({ gas, until }: FireSection): number {
	return cools(gas) ? 1500 : 100 * Math.ceil(6 * Math.sqrt(Math.max(1, until / 240)));
}

/** The new member first, then the wall if there is one. */
export function sectionBoxes(section: FireSection): Box[] {
	const { fireCase, height, width = 0, wallThickness = VERY_THICK_WALL } = section;
	const y: Range = [0, height];
	const z: Range = [0, width];
	if (fireCase === 'slab') return [{ y }];
	if (fireCase === 'beam') return [{ y, z }];
	const reach = reachOf(section);
	const member: Box = { x: [-reach, 0], y };
	const wall: Box = { x: [0, wallThickness], y: [-reach, height + reach] };
	if (fireCase === 'slab-to-wall') return [member, wall];
	return [
		{ ...member, z },
		{ ...wall, z: [-reach, width + reach] }
	];
}

/** Flat boxes. */
export function heatedSurfaces(section: FireSection): Box[] {
	const { fireCase, height, width = 0 } = section;
	const [member, wall] = sectionBoxes(section) as [Box, Box?];
	const faces: Record<keyof HeatedFaces, Box> = {
		bottom: { ...member, y: [0, 0] },
		top: { ...member, y: [height, height] },
		left: { ...member, z: [0, 0] },
		right: { ...member, z: [width, width] }
	};
	const isBeam = member.z !== undefined;
	const heated = (wall ? undefined : section.heated) ?? (isBeam ? THREE_SIDES : SOFFIT);
	const sides = (['bottom', 'top', 'left', 'right'] as const).slice(0, isBeam ? 4 : 2);
	const ofMember = sides.filter((side) => heated[side]).map((side) => faces[side]);
	if (!wall) return ofMember;
	const reach = reachOf(section);
	const below: Box = { ...wall, x: [0, 0], y: [-reach, 0] };
	if (fireCase === 'slab-to-wall') return [...ofMember, below];
	const beside = (z: Range): Box => ({ x: [0, 0], y: [0, height], z });
	return [...ofMember, below, beside([-reach, 0]), beside([width, width + reach])];
}

/** Where the model is cut from concrete that goes on, so that no heat crosses. */
export function cutSurfaces(section: FireSection): Box[] {
	const [member, wall] = sectionBoxes(section) as [Box, Box?];
	if (!wall) return [];
	const far = member.x![0];
	return [
		{ x: [far, far] },
		...wall.y!.map((at): Box => ({ y: [at, at] })),
		...(wall.z ?? []).map((at): Box => ({ z: [at, at] }))
	];
}
