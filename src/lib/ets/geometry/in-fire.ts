// The members that a fire case stands for.
import { FACES, type Face } from './box.ts';
import { FIRE_CASES, type FireCase, type FireSizes } from './fire-cases.ts';
import { FLUSH, membersOf, type HeatedFaces, type Members } from './members.ts';

/** mm. Stands for a wall whose thickness is not given. */
export const VERY_THICK_WALL = 1200;

export interface FireShape extends FireSizes {
	fireCase: FireCase;
	/** A slab (bottom and top) or a beam; the wall cases fix their own. */
	heated?: Record<Face, boolean>;
}

export function heatedFaces({ fireCase, heated: chosen }: FireShape): HeatedFaces {
	const { heated, selectable, support } = FIRE_CASES[fireCase];
	const isHeated = (face: Face) =>
		chosen && selectable.includes(face) ? chosen[face] : heated.includes(face);
	return { newMember: FACES.filter(isHeated), existing: support?.heated ?? [] };
}

export function membersInFire(shape: FireShape, upright = false): Members {
	const { sides, support } = FIRE_CASES[shape.fireCase];
	return membersOf({
		height: shape.height,
		width: sides ? shape.width : undefined,
		beyond: support?.beyond(shape) ?? FLUSH,
		thickness: support ? (shape.wallThickness ?? VERY_THICK_WALL) : undefined,
		upright,
		heated: heatedFaces(shape)
	});
}
