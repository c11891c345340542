// How a ready-made section is looked at: its planes, its window and the cut that it opens on. In mm.
import { barCorners } from '../../ets/connection/input/bar-geometry.ts';
import { FACES_ON, type Axis, type Face } from '../../ets/geometry/box.ts';
import { entersSupport, FIRE_CASES, type FireCase } from '../../ets/geometry/fire-cases.ts';
import { membersInFire } from '../../ets/geometry/in-fire.ts';
import type { SectionField } from '../../ets/heat/section-field.ts';
import type { Place } from '../../ets/heat/section.ts';
import type { FireScenario } from './scenario.ts';
import { PLANES, type PlaneName, type Slice, type Span } from './slice.ts';

/** How much of the fire room and the support is shown around the new member. */
const SURROUND = 120;
/** A face of the support is brought into view if it lies no farther off than this. */
const NEAR = 500;

export function planesOf(fireCase: FireCase): PlaneName[] {
	const { sides, support } = FIRE_CASES[fireCase];
	if (sides && support) return ['along', 'plan', 'across'];
	return [sides ? 'across' : 'along'];
}

/** The part of the section that is worth showing. */
export function windowOf({ section }: SectionField, depth: number): Record<Axis, Span> {
	const { height, width = 0, fireCase, protection } = section;
	const { beyond, existing, heated } = membersInFire(section);
	const layer = protection?.thickness ?? 0;
	const past = (face: Face) =>
		(beyond[face] <= NEAR ? beyond[face] : SURROUND) +
		(heated.newMember.includes(face) ? layer : 0);
	const y: Span = [0 - past('bottom'), height + past('top')];
	const z: Span = [0 - past('left'), width + past('right')];
	if (!entersSupport(fireCase)) return { x: [0, depth + SURROUND], y, z };
	const back = existing.x![1];
	const showsBack = heated.existing.includes('back') && back <= depth + NEAR;
	const end = showsBack ? back + layer : Math.min(back, depth + 1.5 * SURROUND);
	return { x: [-2 * SURROUND, end], y, z };
}

/** At the joint, on the bar's heated side. */
export const placeOfBar = ({ connection }: FireScenario): Place => ({
	x: 0,
	...barCorners(connection).bonded
});

export function sliceAtBar(scenario: FireScenario, plane: PlaneName): Slice {
	return { plane, position: placeOfBar(scenario)[PLANES[plane].normal] };
}

/** The plane through the bar that cuts the support's nearest heated face beside it. */
export function openingPlane(scenario: FireScenario): PlaneName {
	const { section } = scenario.fire.history.field!;
	const planes = planesOf(section.fireCase);
	if (!planes.includes('plan')) return planes[0]!;
	const { existing, heated } = membersInFire(section);
	const bar = placeOfBar(scenario);
	const nearestOn = (axis: 'y' | 'z') =>
		Math.min(
			...FACES_ON[axis].map((face, end) =>
				heated.existing.includes(face)
					? Math.abs(existing[axis]![end]! - bar[axis] - scenario.connection.diameter / 2)
					: Infinity
			)
		);
	return nearestOn('z') < nearestOn('y') ? 'plan' : 'along';
}
