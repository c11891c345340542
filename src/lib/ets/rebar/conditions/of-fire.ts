// What a pass in fire takes for granted.
import type { Condition } from '../../calc/verdict.ts';
import type { CheckedBar } from '../check-bar.ts';
import { steelCurveOf } from '../fire/bond.ts';
import { isWallCase } from '../fire/exposure.ts';
import { deepestCover } from '../fire/margins.ts';
import { condition, type Limits } from './limits.ts';
import { trialOf } from './trial.ts';

/** mm. A cover above the first is that of the wall, not of the new member, which may have the second. */
const UNUSUAL_COVER = 75;
const USUAL_COVER = 25;

/** For a bar that passes every check. */
export function fireDoubts(checked: CheckedBar): string[] {
	const { connection } = checked;
	const { fireCase, newCover, cover } = connection;
	if (!isWallCase(fireCase) || newCover !== undefined || cover <= UNUSUAL_COVER) return [];
	if (trialOf(checked)({ ...connection, newCover: USUAL_COVER })) return [];
	return [
		`The cover in the new member is not given, so the fire check takes the ${cover} mm of the existing concrete. With a usual ${USUAL_COVER} mm the bar fails. Enter the new cover.`
	];
}

export function newCoverConditions(limits: Limits): Condition[] {
	const { connection } = limits.checked;
	if (!connection.fireCase || !limits.isEmpty('newCover')) return [];
	const middle = deepestCover(connection);
	const found =
		(middle >= 1 ? limits.lower('newCover', 1, middle) : undefined) ??
		(isWallCase(connection.fireCase)
			? limits.lower('newCover', 1, Math.floor(connection.cover))
			: undefined);
	if (!found) return [condition('newCover', 'the bar has the same covers in the new member')];
	if (found.value === 1) return [];
	const text = `the cover to each heated face of the new member is at least ${found.value} mm`;
	return [condition('newCover', text, found.limit)];
}

export function steelConditions(limits: Limits): Condition[] {
	const { connection, fire } = limits.checked;
	const conditions: Condition[] = [];
	if (!fire || steelCurveOf(connection) === 'proof') return conditions;
	if (limits.isEmpty('steel') && !limits.tolerates({ steel: 'cold-worked' }))
		conditions.push(condition('steel', 'the steel is hot-rolled'));
	if (limits.isEmpty('member') && !limits.tolerates({ member: 'column' }))
		conditions.push(
			condition('member', 'the bar belongs to a beam or slab and not to a column or wall')
		);
	return conditions;
}

/** Always stated, since another heated face would need another solve. */
export function faceConditions(limits: Limits): Condition[] {
	const { fireCase } = limits.checked.connection;
	if (isWallCase(fireCase)) {
		const text =
			'neither the top of the new member nor the wall’s far face or a nearby edge is heated';
		return [condition('fireCase', text)];
	}
	return fireCase && limits.isEmpty('heatedTop')
		? [condition('heatedTop', 'the top face is not heated')]
		: [];
}
