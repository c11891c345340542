import { hasSides, isAlongFace } from '../geometry/fire-cases.ts';
import type { Connection } from './connection.ts';

/**
 * Clear covers to the nearest faces. A heated slab or beam places its bar from the soffit and
 * the left side, so the opposite face may be nearer. A joint's covers are the nearest already.
 */
export function nearestCovers(connection: Connection): Pick<Connection, 'cover' | 'sideCover'> {
	const { fireCase, barCorner, cover, sideCover, diameter, height, width } = connection;
	if (barCorner || !isAlongFace(fireCase)) return connection;
	const nearer = (clear: number, size: number) => Math.min(clear, size - clear - diameter);
	return {
		cover: nearer(cover, height!),
		sideCover: hasSides(fireCase) ? nearer(sideCover!, width!) : sideCover
	};
}
