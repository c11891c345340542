// The members that a fire case stands for.
import { FACES, FACES_ON, type Face } from './box.ts';
import { FIRE_CASES, type FireCase, type FireSizes } from './fire-cases.ts';
import { FLUSH, membersOf, type HeatedFaces, type Members } from './members.ts';

/** mm. Stands for a wall whose thickness is not given. */
export const VERY_THICK_WALL = 1200;

export interface FireShape extends FireSizes {
	fireCase: FireCase;
	/** Of the new member. Only the case's selectable faces count, unless `beyond` is given. */
	heated?: Record<Face, boolean>;
	/** The whole of the support's far face is heated. */
	heatedFar?: boolean;
	/** How far the support reaches past the new member's faces, in place of the case's own edges. */
	beyond?: Partial<Record<Face, number>>;
}

/** mm. A thinner ledge is left out, which is on the hot side: its cells would slow the solve. */
export const LEAST_STEP = 5;

function edgesOf(shape: FireShape): Partial<Record<Face, number>> {
	const { support } = FIRE_CASES[shape.fireCase];
	if (!support) return FLUSH;
	const edges = Object.entries(shape.beyond ?? support.beyond(shape));
	return Object.fromEntries(edges.map(([face, step]) => [face, step < LEAST_STEP ? 0 : step]));
}

/** The fire that reaches a face of the new member also reaches the support's edge beyond it. */
export function heatedFaces(shape: FireShape): HeatedFaces {
	const { heated, selectable, sides, support } = FIRE_CASES[shape.fireCase];
	const chosen = (face: Face) =>
		shape.beyond || selectable.includes(face) ? shape.heated?.[face] : undefined;
	const newMember = (sides ? FACES : FACES_ON.y).filter(
		(face) => chosen(face) ?? heated.includes(face)
	);
	if (!support) return { newMember, existing: [] };
	const edges = edgesOf(shape);
	const back = support.surrounded || shape.heatedFar ? (['back'] as const) : [];
	return {
		newMember,
		existing: [...newMember.filter((face) => edges[face] !== undefined), ...back],
		wholeBack: shape.heatedFar
	};
}

export const heatsBack = (shape: FireShape) => heatedFaces(shape).existing.includes('back');

export function membersInFire(shape: FireShape, upright = false): Members {
	const { sides, support } = FIRE_CASES[shape.fireCase];
	const heated = heatedFaces(shape);
	// Along a heated edge, a far face in cool air would give bond that the real member may lack.
	const endless = heated.existing.length > 0 && !heated.existing.includes('back');
	const unstated = endless ? Infinity : VERY_THICK_WALL;
	return membersOf({
		height: shape.height,
		width: sides ? shape.width : undefined,
		beyond: edgesOf(shape),
		thickness: support ? (shape.wallThickness ?? unstated) : undefined,
		upright,
		heated
	});
}
