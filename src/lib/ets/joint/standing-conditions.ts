// The conditions of a joint that need no search: the result rests on them whatever its margins.
import { roundUp } from '../calc/check.ts';
import { formatQuantity } from '../calc/format.ts';
import type { Condition } from '../calc/verdict.ts';
import { NO_HEATED_EDGE, PROTECTION_STAYS } from '../connection/conditions/of-fire.ts';
import { protectionOf } from '../connection/input/protection.ts';
import { splittingBarArea } from '../fastening/tension.ts';
import { entersSupport, hasFarFace } from '../geometry/fire-cases.ts';
import type { CheckedFixed } from './fixed/check-fixed.ts';
import type { Joint } from './input/joint.ts';
import { isColumnOrWall, isDissipative, isHinge, needsExistingBars } from './input/uses.ts';

export const mm = (length: number) => formatQuantity(length, 'mm');
export const fact = (input: string, text: string): Condition => ({ input, limit: null, text });

export const carriedAway = () =>
	fact(
		'use',
		'the existing member carries the pull of the bars away to its supports, in bending and in shear (EN 1992-4, Annex A)'
	);

const HEATED_FACES = { heatedTop: 'top', heatedBottom: 'soffit' } as const;

export function hangerCondition({ values: { shape, fyk, gammaS }, loads }: Joint): Condition {
	const reaction = Math.max(...loads.map(({ v }) => Math.abs(v)));
	const links = `${roundUp((reaction * gammaS) / fyk, 1)} mm²${shape === 'strip' ? ' per metre' : ''}`;
	return fact(
		'use',
		`the support is a wall or column, or has ${links} of spare links with f_yk = ${fyk} MPa that carry the reaction up (EN 1992-1-1, 9.2.5)`
	);
}

/** What carries the force on from a support or a tensile line. */
export function useConditions(joint: Joint): Condition[] {
	const { values, loads } = joint;
	const { use, anchorageStart, endCover, existingCover } = values;
	if (use === 'tensile-line')
		return [
			fact(
				'anchorageStart',
				`from ${mm(anchorageStart!)} on, the existing bars alone cover the shifted tensile force`
			),
			...(endCover === undefined
				? [fact('endCover', `the cast-in bars end within ${mm(existingCover!)} of the joint`)]
				: [])
		];
	if (use !== 'simple-support') return [];
	return [
		fact('loads', 'the shear presses down on the support'),
		...(loads.some(({ n }) => n > 0) ? [carriedAway()] : []),
		hangerCondition(joint)
	];
}

export function standingConditions(joint: Joint, empty: Set<string>): Condition[] {
	const { values, loads } = joint;
	const unheated = (Object.keys(HEATED_FACES) as (keyof typeof HEATED_FACES)[]).filter(
		(key) => empty.has(key) && !values[key]
	);
	const unshaken =
		values.ductility !== 'none' && !loads.some((load) => load.situation === 'seismic');
	return [
		empty.has('existingOffset') &&
			fact('existingOffset', 'the cast-in bars lie where they are drawn'),
		empty.has('newConcrete') &&
			fact('newConcrete', `the new concrete is at least ${values.concrete}`),
		empty.has('surface') && fact('surface', 'the joint is roughened to at least 3 mm'),
		joint.takenAsPinned &&
			isHinge(values) &&
			fact('criticalRegion', 'no plastic hinge forms at the support'),
		unshaken &&
			fact(
				'loads',
				`an earthquake brings no more shear than is checked${(isDissipative(values) && isColumnOrWall(values)) || values.use === 'simple-support' ? ' and no axial tension' : ''}`
			),
		...unheated.map((key) => fact(key, `the ${HEATED_FACES[key]} is not heated`)),
		values.fireTemperature !== undefined &&
			values.use !== 'simple-support' &&
			fact('fireTemperature', 'the concrete in compression stays below 500 °C'),
		values.fireTemperature !== undefined &&
			needsExistingBars(values) &&
			fact('fireTemperature', 'the cast-in bars are no hotter than the new ones'),
		values.fireCase !== undefined && values.shape === 'strip' && fact('shape', NO_HEATED_EDGE),
		values.shape === 'strip' &&
			entersSupport(joint.common.fireCase) &&
			fact('shape', 'no end of the existing member near a bar is heated'),
		values.fireCase !== undefined &&
			protectionOf(values) !== undefined &&
			fact('fireCase', PROTECTION_STAYS),
		values.dynamic &&
			fact('dynamic', 'the loads need no check of fatigue, which the assessment does not cover'),
		hasFarFace(joint.common.fireCase) &&
			empty.has('heatedFar') &&
			fact('heatedFar', 'the fire does not reach the far face of the existing member')
	].filter((condition) => condition !== false);
}

export function splittingConditions({ anchored, groups }: CheckedFixed): Condition[] {
	const { values, unused } = anchored.joint;
	if (!values.splittingBars || unused.includes('splittingBars') || groups.length === 0) return [];
	const N_Ed = groups.reduce((most, { modes }) => Math.max(most, modes.cone!.demand), 0);
	const area = `${splittingBarArea(N_Ed, true)} mm²${values.shape === 'strip' ? ' per metre' : ''}`;
	return [
		fact(
			'splittingBars',
			`the bars against splitting have a spare area of at least ${area}, with f_yk = 500 MPa`
		)
	];
}
