// What a bar's place in the members means: its covers, in mm, and its bond condition.
import type { BarCorner, BarPlace } from './bars.ts';
import { FACES_ON } from './box.ts';
import type { Members } from './members.ts';

/** From steel that starts `at` and is `size` thick, to the nearer face of the existing concrete. */
export function clearCover({ newMember, beyond }: Members, axis: 'y' | 'z', at: number, size = 0) {
	const [near, far] = FACES_ON[axis];
	return Math.min(at + beyond[near], newMember[axis]![1] - at - size + beyond[far]);
}

/** Clear, to the nearest face of the existing concrete and to the nearest at right angles to it. */
export function coversOf(members: Members, { y, z, diameter }: BarPlace) {
	const upDown = clearCover(members, 'y', y) - diameter / 2;
	if (!members.newMember.z) return { cover: upDown, sideCover: undefined };
	const sideways = clearCover(members, 'z', z) - diameter / 2;
	return { cover: Math.min(upDown, sideways), sideCover: Math.max(upDown, sideways) };
}

/** The new member's height, or its width if that is less. */
export function leastSize({ newMember: { y, z } }: Members): number {
	return Math.min(y![1], z?.[1] ?? Infinity);
}

/** The bar moved to one cover from the new member's heated faces. It stays put between unheated ones. */
export function movedToCover(members: Members, corner: BarCorner, diameter: number, clear: number) {
	const along = (axis: 'y' | 'z') => {
		const [nearHeated, farHeated] = FACES_ON[axis].map((face) =>
			members.heated.newMember.includes(face)
		);
		if (!nearHeated && !farHeated) return corner[axis];
		const size = members.newMember[axis]![1];
		const nearer = nearHeated && (!farHeated || 2 * corner[axis] + diameter <= size);
		return nearer ? clear : size - clear - diameter;
	};
	return { y: along('y'), z: along('z') };
}

/** In a deeper pour only the top is in poor bond. */
export const DEEP_POUR = 600;

/** Of a bar whose axis lies `above` the bottom of a pour; EN 1992-1-1, Figure 8.2. */
function bondInPour(upright: boolean, pour: number, above: number): 'good' | 'poor' {
	return upright || (pour > DEEP_POUR ? pour - above >= 300 : above <= 250) ? 'good' : 'poor';
}

export function bondInExisting({ upright, newMember, beyond }: Members, y: number) {
	return bondInPour(upright, beyond.bottom + newMember.y![1] + beyond.top, beyond.bottom + y);
}

/** The new member is a pour of its own. */
export function bondInNewMember({ upright, newMember }: Members, y: number) {
	return bondInPour(upright, newMember.y![1], y);
}
