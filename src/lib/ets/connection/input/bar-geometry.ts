// A single bar's inputs as members and bars. A joint places its own bars, and gives `barCorner`.
import type { BarCorner, BarPlace } from '../../geometry/bars.ts';
import type { Range } from '../../geometry/box.ts';
import { clearCover, movedToCover } from '../../geometry/covers.ts';
import { entersSupport, hasSides, isAlongFace } from '../../geometry/fire-cases.ts';
import { membersInFire } from '../../geometry/in-fire.ts';
import { FLUSH, membersOf, type Geometry, type Members } from '../../geometry/members.ts';
import type { Connection } from './connection.ts';
import { shapeOf, type Exposure } from './exposure.ts';

/** For inputs that name a fire case, since only they give the new member's section. */
export function heatedMembers(values: Exposure & Pick<Connection, 'member'>): Members {
	// The bars of a member that is stated to be a column stand upright.
	return membersInFire(shapeOf(values), values.member === 'column');
}

/**
 * Clear covers to the nearest faces. A heated slab or beam places its bar from the soffit and
 * the left side, so the opposite face may be nearer. A joint's covers are the nearest already.
 */
export function nearestCovers(connection: Connection): Pick<Connection, 'cover' | 'sideCover'> {
	const { fireCase, barCorner, cover, sideCover, diameter, height, width } = connection;
	if (barCorner || !isAlongFace(fireCase)) return connection;
	const members = membersOf({ height, width, beyond: FLUSH });
	return {
		cover: clearCover(members, 'y', cover, diameter),
		sideCover: hasSides(fireCase) ? clearCover(members, 'z', sideCover!, diameter) : sideCover
	};
}

/** In a slab or beam, the bar at one cover from the heated faces. */
export function cornerAtCover(connection: Connection, clear: number): BarCorner {
	const { cover, sideCover = 0, diameter } = connection;
	return movedToCover(heatedMembers(connection), { y: cover, z: sideCover }, diameter, clear);
}

export function barCorners(connection: Connection): { bonded: BarCorner; inNewMember: BarCorner } {
	const { fireCase, cover, sideCover, newCover, barCorner } = connection;
	if (barCorner) return { bonded: barCorner, inNewMember: barCorner };
	if (entersSupport(fireCase)) {
		const corner = { y: newCover ?? cover, z: newCover ?? Math.min(cover, sideCover ?? cover) };
		return { bonded: corner, inNewMember: corner };
	}
	const bonded = { y: cover, z: sideCover ?? 0 };
	return {
		bonded,
		inNewMember: newCover === undefined ? bonded : cornerAtCover(connection, newCover)
	};
}

/**
 * The places that a lap's cast-in bars may have. A single bar's partner lies at its own cover
 * from the faces nearest the new bar. In a wall they are cooler than the new member's steel.
 */
export function castInCorners(connection: Connection): BarCorner[] {
	const { fireCase, lappedWith, barCorner, existingCover, existingDiameter } = connection;
	if (!isAlongFace(fireCase)) return [];
	if (barCorner) return lappedWith?.corners ?? [];
	if (connection.type !== 'lap' || existingCover === undefined) return [];

	const { cover, sideCover, diameter } = connection;
	const { newMember } = heatedMembers(connection);
	const beside = (clear: number, [, size]: Range) => {
		const opposite = size - clear - diameter;
		return [
			...(clear <= opposite ? [existingCover] : []),
			...(clear >= opposite ? [size - existingCover - existingDiameter!] : [])
		];
	};
	const across = newMember.z ? beside(sideCover!, newMember.z) : [0];
	return beside(cover, newMember.y!).flatMap((y) => across.map((z) => ({ y, z })));
}

/** `count` bars at their spacing, from the faces that the covers are measured to. A lap's bar is inboard. */
export function setOut(connection: Connection, count: number): Geometry<BarPlace, BarPlace> {
	const { diameter, cover, sideCover, spacing = 0, memberDepth } = connection;
	const { type, lapGap, existingDiameter = diameter } = connection;
	const beyond = { bottom: 0, left: sideCover === undefined ? undefined : 0 };
	const bars = Array.from({ length: count }, (_, index) => ({
		y: cover + diameter / 2,
		z: (sideCover ?? 0) + diameter / 2 + index * spacing,
		diameter
	}));
	const existing = (type === 'lap' ? bars : []).map(({ y, z }) => ({
		y: y + lapGap + (diameter + existingDiameter) / 2,
		z,
		diameter: existingDiameter
	}));
	return { members: membersOf({ beyond, thickness: memberDepth }), bars, existing };
}

export function nearestCover(connection: Connection): number {
	const { cover, sideCover } = nearestCovers(connection);
	return Math.min(cover, sideCover ?? Infinity);
}
