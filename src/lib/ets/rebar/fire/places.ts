// Where the bars lie in a heated section.
import { entersSupport, hasSides, isAlongFace } from '../../geometry/fire-cases.ts';
import type { Place } from '../../heat/section.ts';
import type { Connection } from '../connection.ts';

/** The corner of the square around the bar that is nearest the soffit and the left face. */
export type BarCorner = Pick<Place, 'y' | 'z'>;

/** In a slab or beam, the bar at one cover from the heated faces. It stays put between unheated ones. */
export function cornerAtCover(connection: Connection, clear: number): BarCorner {
	const { fireCase, cover, sideCover = 0, diameter, height, width } = connection;
	const along = (now: number, size: number, nearHeated: boolean, farHeated: boolean) => {
		const far = size - clear - diameter;
		if (nearHeated && farHeated) return 2 * now + diameter <= size ? clear : far;
		return nearHeated ? clear : farHeated ? far : now;
	};
	const { heatedBottom, heatedTop, heatedLeft, heatedRight } = connection;
	return {
		y: along(cover, height!, heatedBottom, heatedTop),
		z: hasSides(fireCase) ? along(sideCover, width!, heatedLeft, heatedRight) : sideCover
	};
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

	const { cover, sideCover, diameter, height, width } = connection;
	const beside = (clear: number, size: number) => {
		const opposite = size - clear - diameter;
		return [
			...(clear <= opposite ? [existingCover] : []),
			...(clear >= opposite ? [size - existingCover - existingDiameter!] : [])
		];
	};
	const across = hasSides(fireCase) ? beside(sideCover!, width!) : [0];
	return beside(cover, height!).flatMap((y) => across.map((z) => ({ y, z })));
}
