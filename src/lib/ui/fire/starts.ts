import { FIRE_CASES, type FireCase } from '../../ets/geometry/fire-cases.ts';
import type { ConnectionInput } from '../../ets/connection/input/fields.ts';

/** A section of usual size, in mm, enlarged where the connection's own bar would not fit. */
export function startingSection(fireCase: FireCase, input: Partial<ConnectionInput>) {
	const { cover = 50, sideCover = cover, diameter = 16, fireMinutes = 90 } = input;
	const around = (clear: number, least: number) =>
		Math.max(least, Math.ceil((2 * clear + diameter) / 50) * 50);
	const { sides, support, usual } = FIRE_CASES[fireCase];
	const sizes = support
		? usual
		: {
				height: around(cover, usual.height),
				...(sides && { width: around(sideCover, usual.width!), sideCover }),
				newCover: ''
			};
	const entries = Object.entries({ fireCase, fireMinutes, ...sizes });
	return Object.fromEntries(entries.map(([key, value]) => [key, String(value)]));
}
