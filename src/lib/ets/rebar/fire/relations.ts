// Which fire inputs need one another, and which have nothing to act on.
import { formatList } from '../../calc/format.ts';
import { entersSupport, FIRE_CASE_NAMES, FIRE_CASES, hasSides } from '../../geometry/fire-cases.ts';
import { cools, gasProblem } from '../../heat/curves.ts';
import type { Problem } from '../../input/field.ts';
import type { ConnectionValues } from '../connection.ts';
import { gasOf, type Exposure } from './exposure.ts';
import { EXPOSURE_FIELDS, type FIRE_FIELDS } from './fields.ts';

type ExposureKey = keyof typeof EXPOSURE_FIELDS;
type FireKey = keyof typeof FIRE_FIELDS;

const PARAMETRIC_NEEDS = ['openingFactor', 'fireLoad', 'thermalInertia'] as const;
const PARAMETRIC_INPUTS = [...PARAMETRIC_NEEDS, 'fireGrowth'] as const;
const SIDES = ['heatedLeft', 'heatedRight'] as const;
const FACES = ['heatedBottom', 'heatedTop', ...SIDES] as const;

/** The inputs that only a computed temperature uses. */
export const SECTION_INPUTS = [
	...(Object.keys(EXPOSURE_FIELDS) as ExposureKey[]).filter(
		(key) => key !== 'steel' && key !== 'fireMinutes'
	),
	'width',
	'height',
	'newCover'
] as const satisfies readonly FireKey[];

export function hasFire({
	fireTemperature,
	fireCase,
	fireProfile
}: Omit<ConnectionValues, 'product'>): boolean {
	return fireTemperature !== undefined || fireCase !== undefined || fireProfile !== undefined;
}

/** The inputs that a case and a curve leave out. */
export function idleInCase({ fireCase, fireCurve }: Partial<Exposure>): FireKey[] {
	return [
		...(hasSides(fireCase) ? [] : (['width'] as const)),
		...(entersSupport(fireCase) ? FACES : hasSides(fireCase) ? [] : SIDES),
		...(fireCurve === 'parametric' ? [] : PARAMETRIC_INPUTS)
	];
}

export function idleFireInputs(values: ConnectionValues): readonly FireKey[] {
	if (!hasFire(values)) return [...SECTION_INPUTS, 'fireForce', 'steel'];
	if (values.fireProfile) return ['fireTemperature', ...SECTION_INPUTS];
	if (!values.fireCase) return SECTION_INPUTS;
	return ['fireTemperature', ...idleInCase(values)];
}

function gasProblems(exposure: Exposure): Problem[] {
	const { fireCurve, fireGas, fireMinutes } = exposure;
	if (fireCurve === 'parametric') {
		const missing = PARAMETRIC_NEEDS.filter((key) => exposure[key] === undefined);
		if (missing.length > 0)
			return missing.map((field) => ({
				field,
				reason: 'is empty, but a parametric fire needs it'
			}));
	} else {
		const stray = PARAMETRIC_NEEDS.find((key) => exposure[key] !== undefined);
		if (stray) return [{ field: stray, reason: 'is given, but the fire curve is not parametric' }];
	}
	if ((fireCurve === 'table') !== (fireGas !== undefined)) {
		const reason = `is ${fireCurve}, but ${fireGas ? 'a' : 'no'} table of gas temperatures is given`;
		return [{ field: 'fireCurve', reason }];
	}

	const gas = gasOf(exposure);
	const fault = gasProblem(gas);
	if (fault) return [{ field: 'fireCurve', reason: `cannot be used: ${fault.replace(/\.$/, '')}` }];
	if (cools(gas)) return [];
	if (fireMinutes === undefined)
		return [{ field: 'fireMinutes', reason: 'is empty, but a fire case needs a duration' }];
	const end = fireGas?.at(-1)![0] ?? Infinity;
	if (fireMinutes <= end) return [];
	const reason = `is ${fireMinutes} min, but the table of gas temperatures ends at ${end} min`;
	return [{ field: 'fireMinutes', reason }];
}

/** For inputs that name a fire case. */
export function exposureProblems(exposure: Exposure): Problem[] {
	const idle = idleInCase(exposure);
	const faces = FACES.filter((key) => !idle.includes(key));
	const problems = gasProblems(exposure);
	if (faces.length > 0 && !faces.some((key) => exposure[key]))
		problems.push({ field: 'heatedBottom', reason: 'is no, and no other face is heated' });
	return problems;
}

function placeProblems(values: ConnectionValues): Problem[] {
	const { fireCase, width, height, diameter, cover, sideCover, newCover } = values;
	const beam = hasSides(fireCase);
	const needed = FIRE_CASES[fireCase!].needs;
	const missing = needed.filter((key) => values[key as keyof ConnectionValues] === undefined);
	if (missing.length > 0)
		return missing.map((field) => ({
			field,
			reason: `is empty, but the ${fireCase} case needs it`
		}));

	const least = beam ? Math.min(width!, height!) : height!;
	const castIn =
		values.type === 'lap' && values.existingDiameter ? values.existingCover : undefined;
	const places: [field: string, cover: number | undefined, room: number, size?: number][] =
		entersSupport(fireCase)
			? [['newCover', newCover ?? cover, least]]
			: [
					['cover', cover, height!],
					['sideCover', beam ? sideCover : undefined, width!],
					['newCover', newCover, least],
					['existingCover', castIn, least, values.existingDiameter]
				];
	return places
		.filter(([, clear, room, size = diameter]) => clear !== undefined && clear + size > room)
		.map(([field, clear, room, size = diameter]) => ({
			field,
			reason: `is ${clear} mm, which puts the φ${size} bar outside the ${room} mm section`
		}));
}

function sourceProblems(values: ConnectionValues): Problem[] {
	const { fireTemperature, fireCase, fireProfile, fireMinutes } = values;
	if (fireTemperature !== undefined && (fireCase || fireProfile || fireMinutes !== undefined)) {
		const other = fireProfile ? 'a profile' : 'a fire duration or case';
		const reason = `is ${fireTemperature} °C, but ${other} is given too; keep one of them`;
		return [{ field: 'fireTemperature', reason }];
	}
	if (fireCase && fireProfile)
		return [{ field: 'fireCase', reason: `is ${fireCase}, but a profile is given too; keep one` }];
	if (!fireCase && !fireProfile && fireMinutes !== undefined)
		return [
			{
				field: 'fireCase',
				reason: `is empty, but a fire duration needs ${formatList(FIRE_CASE_NAMES)}`
			}
		];
	if (!fireCase && values.fireGas)
		return [{ field: 'fireCase', reason: 'is empty, but a table of gas temperatures needs it' }];
	return [];
}

function profileTimeProblems({ fireProfile, fireMinutes }: ConnectionValues): Problem[] {
	const last = fireProfile?.minutes?.at(-1);
	const problem = (reason: string) => [{ field: 'fireMinutes', reason }];
	if (last === undefined)
		return fireMinutes === undefined ? [] : problem('is given, but the profile names no times');
	if (fireMinutes === undefined || fireMinutes <= last) return [];
	return problem(`is ${fireMinutes} min, but the profile ends at ${last} min`);
}

export function fireProblems(values: ConnectionValues): Problem[] {
	const problems = sourceProblems(values);
	if (problems.length > 0) return problems;
	if (values.fireProfile) return profileTimeProblems(values);
	return values.fireCase ? [...exposureProblems(values), ...placeProblems(values)] : [];
}
