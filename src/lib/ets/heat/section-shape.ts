// The part of two members that is solved, and the surfaces that the fire reaches.
import { AXES, faceOf, type Box, type Range } from '../geometry/box.ts';
import { entersSupport } from '../geometry/fire-cases.ts';
import { membersInFire } from '../geometry/in-fire.ts';
import type { Members } from '../geometry/members.ts';
import { cools } from './curves.ts';
import type { FireSection } from './section.ts';

interface Shape {
	/** The new member first, then the support if there is one. */
	solids: Box[];
	/** Flat boxes, as are the cuts. */
	heated: Box[];
	/** Where the model is cut from concrete that goes on, so that no heat crosses. */
	cuts: Box[];
}

/** How far concrete without end is solved: over four times as far as heat diffuses, √(at). */
function reachOf({ gas, until }: FireSection): number {
	return cools(gas) ? 1500 : 100 * Math.ceil(6 * Math.sqrt(Math.max(1, until / 240)));
}

/** One member continues the other, so their cross-section is enough. */
function crossSection({ newMember: { y, z }, heated }: Members): Shape {
	const member = z ? { y, z } : { y };
	const faces = heated.newMember.map((face) => faceOf(member, face));
	return { solids: [member], heated: faces, cuts: [] };
}

/** Concrete without end is cut off at `reach` from the joint. */
export function memberAndSupport({ newMember, existing, heated }: Members, reach: number): Shape {
	const cuts: Box[] = [];
	const cutOff = (box: Box): Box => {
		const solid: Box = {};
		for (const axis of AXES) {
			const limits = [-reach, (newMember[axis]?.[1] ?? 0) + reach];
			const ends = box[axis]?.map((at, end) => {
				if (Number.isFinite(at)) return at;
				cuts.push({ [axis]: [limits[end], limits[end]] });
				return limits[end];
			});
			if (ends) solid[axis] = ends as Range;
		}
		return solid;
	};
	const [member, support] = [cutOff(newMember), cutOff(existing)];
	const [y, z = [0, 0]] = [member.y!, member.z];
	const front: Box = { ...support, x: [0, 0] };
	const aroundJoint = {
		bottom: (): Box => ({ ...front, y: [support.y![0], y[0]] }),
		top: (): Box => ({ ...front, y: [y[1], support.y![1]] }),
		left: (): Box => ({ ...front, y, z: [support.z![0], z[0]] }),
		right: (): Box => ({ ...front, y, z: [z[1], support.z![1]] })
	};
	// An unheated top is the ceiling of the fire room.
	const inRoom: Box = heated.newMember.includes('top')
		? support
		: { ...support, y: [support.y![0], y[1]] };
	return {
		solids: [member, support],
		heated: [
			...heated.newMember.map((face) => faceOf(member, face)),
			...heated.newMember.map((face) => aroundJoint[face]()),
			...heated.existing.map((face) =>
				faceOf(face === 'top' || (face === 'back' && heated.wholeBack) ? support : inRoom, face)
			)
		],
		cuts
	};
}

export function sectionShape(section: FireSection): Shape {
	const members = membersInFire(section);
	return entersSupport(section.fireCase)
		? memberAndSupport(members, reachOf(section))
		: crossSection(members);
}
