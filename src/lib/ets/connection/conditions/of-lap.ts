// What the pass of a lap takes for granted.
import { roundUp } from '../../calc/check.ts';
import { leastHolding, lastWhole } from '../../calc/numeric.ts';
import { scratch } from '../../calc/sheet.ts';
import type { Condition } from '../../calc/verdict.ts';
import { leastSize } from '../../geometry/covers.ts';
import { entersColumn, entersSupport, isAlongFace } from '../../geometry/fire-cases.ts';
import { heatedMembers, nearestCover } from '../input/bar-geometry.ts';
import { linksNeeded, roomBetweenLaps, thickerBar } from '../checks/lap-detailing.ts';
import { lapGapOf } from '../lengths/lap.ts';
import { EXISTING_YIELD_RANGE } from '../input/scope.ts';
import { condition, type Limits } from './limits.ts';

export const CAST_IN_GOES_ON = 'the cast-in bars run the whole lap and are anchored beyond it';

/** %; above it, 8.7.2(4) and 8.7.4.1(3) ask for more. */
const HALF_LAPPED = 50;
/** Diameters; 8.7.4.1(3) and 8.7.4.2. */
const CLOSE_LAPS = 10;
const END_LINK = 4;

/** Only bars up to the new one's size are offered: a thicker one needs more room and links. */
function unknownBar(limits: Limits): Condition {
	const { connection, lap, checkedDepth } = limits.checked;
	const size = Math.floor(connection.diameter);
	const found = limits.tolerates({ existingDiameter: size })
		? limits.lower('existingDiameter', 1, size)
		: undefined;
	if (found?.value === 1)
		return condition('existingDiameter', `the cast-in bar is at most φ${size}`);
	if (found) {
		const sizes = found.value < size ? `φ${found.value} to φ${size}` : `φ${size}`;
		return condition('existingDiameter', `the cast-in bar is ${sizes}`, found.limit);
	}
	const covered = (existingCover: number) => ({ existingDiameter: size, existingCover });
	const cover = leastHolding(
		(whole) => limits.holds(covered(whole)),
		1,
		Math.floor(nearestCover(connection))
	);
	if (cover === undefined) {
		const length = Math.floor(checkedDepth - lap!.endCover);
		return condition(
			'existingDiameter',
			`the cast-in bar carries the force with a lap of ${length} mm`
		);
	}
	limits.adopt(covered(cover));
	return condition(
		'existingDiameter',
		`the cast-in bar is φ${size} with at least ${cover} mm of cover`
	);
}

/** Cold, an empty cover earns no credit. In fire it stands for a bar as cool as the new one. */
function castInHeat(limits: Limits): Condition[] {
	const { connection, fire } = limits.checked;
	const { fireCase, existingDiameter, existingCover } = connection;
	if (entersColumn(fireCase) ? existingCover !== undefined : !fire) return [];
	if (entersSupport(fireCase) && !entersColumn(fireCase) && !connection.heatedFar) return [];
	if (isAlongFace(fireCase) && existingDiameter !== undefined) {
		if (existingCover !== undefined) return [];
		const room = leastSize(heatedMembers(connection)) - existingDiameter;
		const most = Math.floor(Math.min(nearestCover(connection), room));
		const found = most >= 1 ? limits.lower('existingCover', 1, most) : undefined;
		if (found?.value === 1) return [];
		if (found)
			return [
				condition(
					'existingCover',
					`the cast-in bar has at least ${found.value} mm of cover`,
					found.limit
				)
			];
	}
	return [condition('existingCover', 'the cast-in bar is no hotter than the new bar')];
}

function castInGrade(limits: Limits): Condition[] {
	if (!limits.isEmpty('existingFyk')) return [];
	const { fyk, existingDiameter } = limits.checked.connection;
	const [weakest] = EXISTING_YIELD_RANGE;
	const found =
		existingDiameter === undefined
			? undefined
			: limits.lower('existingFyk', weakest, Math.ceil(fyk));
	if (found?.value === weakest) return [];
	const text = `the cast-in steel has f_yk of at least ${found?.value ?? fyk} MPa`;
	return [condition('existingFyk', text, found?.limit)];
}

export function castInConditions(limits: Limits): Condition[] {
	return [
		...(limits.isEmpty('existingDiameter') ? [unknownBar(limits)] : []),
		...castInHeat(limits),
		...castInGrade(limits),
		...(limits.isEmpty('existingSurface')
			? [condition('existingSurface', 'the cast-in bar is ribbed')]
			: [])
	];
}

/** A largest value, so it stands in the text and not in `limit`. */
export function gapConditions(limits: Limits): Condition[] {
	if (!limits.isEmpty('lapGap')) return [];
	const { connection, checkedDepth } = limits.checked;
	const beyondAnyLap = Math.ceil(
		checkedDepth + connection.product.lapGap.diameters * connection.diameter
	);
	const widest = lastWhole(
		(lapGap) => limits.holds({ lapGap, gapFromCovers: false }),
		0,
		beyondAnyLap
	);
	const gap = Math.max(widest, Math.floor(lapGapOf(scratch, connection)));
	return [condition('lapGap', `the clear gap to the cast-in bar is at most ${gap} mm`)];
}

/** Links and layers; EN 1992-1-1, 8.7.2(4) and 8.7.4. */
export function layoutConditions(limits: Limits): Condition[] {
	const { connection } = limits.checked;
	const { action, spacing, lappedPercent, alpha6 } = connection;
	const conditions: Condition[] = [];
	const phi = thickerBar(connection);
	const area = roundUp(linksNeeded(scratch, connection), 1);
	if (area > 0) {
		const stated = !limits.isEmpty('transverseArea');
		// An empty gap may be wider, which brings the laps closer.
		const apart =
			spacing !== undefined &&
			!limits.isEmpty('lapGap') &&
			roomBetweenLaps(scratch, connection, spacing).clear > CLOSE_LAPS * phi;
		const closed =
			lappedPercent > HALF_LAPPED && !apart
				? `; closed links or U-bars where laps are within ${CLOSE_LAPS * phi} mm of each other`
				: '';
		const text = `${stated ? 'the' : `at least ${area} mm² of`} transverse steel crosses the lap (half in each outer third${closed})`;
		conditions.push(condition('transverseArea', text, stated ? null : area));
	}
	if (action === 'compression') {
		const text = `a transverse bar lies within ${END_LINK * connection.diameter} mm beyond each end of the lap`;
		conditions.push(condition('transverseArea', text));
	} else if (lappedPercent > HALF_LAPPED || alpha6 !== undefined)
		conditions.push(condition('lappedPercent', 'the lapped bars lie in one layer'));
	if (lappedPercent < 100 && alpha6 === undefined)
		conditions.push(condition('lappedPercent', 'the other laps are staggered by 0.3 l_0 or more'));
	return conditions;
}
