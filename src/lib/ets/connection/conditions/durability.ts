// A drilled hole strays, so a bar may have less cover than the drawing gives it.
import { atMost, roundUp } from '../../calc/check.ts';
import { formatQuantity } from '../../calc/format.ts';
import type { Condition } from '../../calc/verdict.ts';
import type { CheckedBar } from '../checks/check-bar.ts';
import { drillingDeviation } from '../checks/detailing.ts';
import { nearestCover } from '../input/bar-geometry.ts';

/** mm: Δc_dev, and the largest c_min,dur; EN 1992-1-1, 4.4.1.3 and Table 4.4N. */
const DEVIATION = 10;
const MOST_FOR_DURABILITY = 55;

/** None where every cover is known, and has room for the drift and for Δc_dev. */
export function durabilityConditions({ connection, checkedDepth }: CheckedBar): Condition[] {
	const { durabilityCover, sideCover, barCorner } = connection;
	const drift = roundUp(drillingDeviation(connection) * checkedDepth, 1);
	const needed = (durabilityCover ?? MOST_FOR_DURABILITY) + drift + DEVIATION;
	const ample = atMost(needed, nearestCover(connection));
	if (ample && (sideCover !== undefined || barCorner)) return [];

	const allowances = `${drift} mm of drill drift and Δc_dev = ${DEVIATION} mm`;
	const text =
		durabilityCover === undefined
			? `each cover is ${drift + DEVIATION} mm more than durability needs (${allowances})`
			: ample
				? `the side cover is ${formatQuantity(needed, 'mm')} or more for durability (with ${allowances})`
				: `the durability cover of ${formatQuantity(durabilityCover, 'mm')} already includes ${allowances}`;
	return [{ input: 'durability_cover', limit: null, text }];
}
