// What a pass in fire takes for granted.
import type { Condition } from '../../calc/verdict.ts';
import { entersSupport, hasSides } from '../../geometry/fire-cases.ts';
import type { CheckedBar } from '../checks/check-bar.ts';
import type { ConnectionKey } from '../input/fields.ts';
import { steelCurveOf } from '../fire/bond.ts';
import { deepestCover } from '../fire/margins.ts';
import { condition, type Limits } from './limits.ts';
import { stillHolds } from './still-holds.ts';

/** mm. A cover above the first is that of the wall, not of the new member, which may have the second. */
const UNUSUAL_COVER = 75;
const USUAL_COVER = 25;

function newCoverDoubts(checked: CheckedBar): string[] {
	const { connection } = checked;
	const { fireCase, newCover, cover } = connection;
	if (!entersSupport(fireCase) || newCover !== undefined || cover <= UNUSUAL_COVER) return [];
	if (stillHolds(checked)({ ...connection, newCover: USUAL_COVER })) return [];
	return [
		`The cover in the new member is not given, so the fire check takes the ${cover} mm of the existing concrete. With a usual ${USUAL_COVER} mm the bar fails. Enter the new cover.`
	];
}

/** °C. Above it the concrete's tensile strength, and so its bond, is under half (EN 1992-1-2, 3.2.2.2). */
const WEAK_BOND = 350;

/** EN 1992-1-2, 4.4 waives the check of a cast-in lap with the tabulated data, which need the standard fire. */
export function castInBondDoubts({
	connection,
	fire
}: Pick<CheckedBar, 'connection' | 'fire'>): string[] {
	const temperature = fire?.temperatures.castIn ?? 0;
	if (connection.fireCurve === 'iso834' || temperature <= WEAK_BOND) return [];
	return [
		`The cast-in bar reaches ${Math.ceil(temperature)} °C in a fire that is not the standard one. Its bond in fire is not checked (EN 1992-1-2, 4.4 and Annex D).`
	];
}

export function castInBondConditions({ connection, fire }: CheckedBar): Condition[] {
	const lapped = connection.type === 'lap' || connection.lappedWith;
	const hot = (fire?.temperatures.castIn ?? Infinity) > WEAK_BOND;
	if (!fire || !lapped || !hot || entersSupport(connection.fireCase)) return [];
	return [
		condition('existingCover', 'the cast-in bars keep their bond in fire (EN 1992-1-2, 4.4)')
	];
}

export const notHeatedDoubt = (face: string) =>
	`The ${face} is given as heated, but this fire case does not heat it. The bar may be much hotter: compute it as a beam, or import its temperatures.`;

/** `unused` are the inputs that were given and play no part. */
function faceDoubts({ connection }: CheckedBar, unused: readonly ConnectionKey[]): string[] {
	const { fireCase, sideCover } = connection;
	const ignored = (key: 'heatedTop' | 'heatedLeft') => unused.includes(key) && connection[key];
	if (entersSupport(fireCase) && ignored('heatedTop')) return [notHeatedDoubt('top')];
	const slabEdge = fireCase && !hasSides(fireCase) && sideCover !== undefined;
	return slabEdge && ignored('heatedLeft') ? [notHeatedDoubt('side')] : [];
}

/** For a bar that passes every check. */
export function fireDoubts(checked: CheckedBar, unused: readonly ConnectionKey[]): string[] {
	return [...newCoverDoubts(checked), ...faceDoubts(checked, unused), ...castInBondDoubts(checked)];
}

export function newCoverConditions(limits: Limits): Condition[] {
	const { connection } = limits.checked;
	if (!connection.fireCase || !limits.isEmpty('newCover')) return [];
	const middle = deepestCover(connection);
	const found =
		(middle >= 1 ? limits.lower('newCover', 1, middle) : undefined) ??
		(entersSupport(connection.fireCase)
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

export const NO_HEATED_EDGE = 'no edge of the slab near a bar is heated';

/** Always stated, since another heated face would need another solve. */
export function faceConditions(limits: Limits): Condition[] {
	const { fireCase } = limits.checked.connection;
	if (entersSupport(fireCase)) {
		const text =
			'neither the top of the new member nor the wall’s far face or a nearby edge is heated';
		return [condition('fireCase', text)];
	}
	const conditions = fireCase && !hasSides(fireCase) ? [condition('fireCase', NO_HEATED_EDGE)] : [];
	if (fireCase && limits.isEmpty('heatedTop'))
		conditions.push(condition('heatedTop', 'the top face is not heated'));
	return conditions;
}
