// Fire inputs that contradict one another.
import {
	entersColumn,
	entersSupport,
	FIRE_CASES,
	hasFarFace,
	hasSides
} from '../../geometry/fire-cases.ts';
import { cools, gasProblem } from '../../heat/curves.ts';
import { coolingFire, lastMinute } from '../../heat/job-section.ts';
import type { Fields, Problem } from '../../input/field.ts';
import { cornerInSupport } from './bar-geometry.ts';
import type { ConnectionValues } from './fields.ts';
import { chosenFaces, gasOf, type Exposure } from './exposure.ts';
import { EXPOSURE_FIELDS } from './fire-fields.ts';
import { protectionContradictions } from './protection.ts';
import { readOwnSection } from './own-section.ts';

const PARAMETERS = Object.entries(EXPOSURE_FIELDS as Fields)
	.filter(([, field]) => field.requiredWhen?.parametric)
	.map(([key]) => key as keyof Exposure);

const lacksParameters = (exposure: Exposure) =>
	exposure.fireCurve === 'parametric' && PARAMETERS.some((key) => exposure[key] === undefined);

function curveContradictions(exposure: Exposure): Problem[] {
	const { fireCurve, fireGas } = exposure;
	const stray = fireCurve !== 'parametric' && PARAMETERS.find((key) => exposure[key] !== undefined);
	if (stray) return [{ field: stray, reason: 'is given, but the fire curve is not parametric' }];
	if ((fireCurve === 'table') !== (fireGas !== undefined)) {
		const reason = `is ${fireCurve}, but ${fireGas ? 'a' : 'no'} table of gas temperatures is given`;
		return [{ field: 'fireCurve', reason }];
	}
	const fault = gasProblem(gasOf(exposure));
	return fault
		? [{ field: 'fireCurve', reason: `cannot be used: ${fault.replace(/\.$/, '')}` }]
		: [];
}

export const isGasUsable = (exposure: Exposure) =>
	!lacksParameters(exposure) && curveContradictions(exposure).length === 0;

function gasContradictions(exposure: Exposure): Problem[] {
	if (lacksParameters(exposure)) return [];
	const problems = curveContradictions(exposure);
	const { fireGas, fireMinutes = 0 } = exposure;
	if (problems.length > 0 || !fireGas) return problems;
	const end = fireGas.at(-1)![0];
	if (fireMinutes <= end || cools(gasOf(exposure))) return [];
	const reason = `is ${fireMinutes} min, but the table of gas temperatures ends at ${end} min`;
	return [{ field: 'fireMinutes', reason }];
}

/** For inputs that name a fire case. */
export function exposureContradictions(exposure: Exposure): Problem[] {
	const problems = [...gasContradictions(exposure), ...protectionContradictions(exposure)];
	if (!Object.values(chosenFaces(exposure)).includes(true))
		problems.push({ field: 'heatedBottom', reason: 'is no, and no other face is heated' });
	return problems;
}

export function narrowColumn({ supportWidth, width }: Exposure): Problem[] {
	if (!(supportWidth! < width!)) return [];
	const reason = `is ${supportWidth} mm, but a column narrower than the ${width} mm beam is not modelled; enter the beam as wide as the column`;
	return [{ field: 'supportWidth', reason }];
}

export const FAR_FACE_NEEDS_DEPTH = 'is empty, but a heated far face needs it';

function supportContradictions(values: ConnectionValues): Problem[] {
	const { fireCase, heatedFar, memberDepth } = values;
	if (hasFarFace(fireCase) && heatedFar && memberDepth === undefined)
		return [{ field: 'memberDepth', reason: FAR_FACE_NEEDS_DEPTH }];
	return entersColumn(fireCase) ? narrowColumn(values) : [];
}

function placeContradictions(values: ConnectionValues): Problem[] {
	const { fireCase, width, height, diameter, cover, sideCover, newCover } = values;
	const beam = hasSides(fireCase);
	const needed = FIRE_CASES[fireCase!].needs;
	const missing = needed.filter((key) => values[key as keyof ConnectionValues] === undefined);
	if (missing.length > 0)
		return missing.map((field) => ({
			field,
			reason: `is empty, but the ${fireCase} case needs it`
		}));

	const ofSupport = supportContradictions(values);
	if (ofSupport.length > 0) return ofSupport;

	const newSideCover = beam ? values.newSideCover : undefined;
	const least = beam ? Math.min(width!, height!) : height!;
	const newRoom = newSideCover === undefined ? least : height!;
	const castIn =
		values.type === 'lap' && values.existingDiameter ? values.existingCover : undefined;
	const places: [field: string, cover: number | undefined, room: number, size?: number][] =
		entersSupport(fireCase)
			? [['newCover', cornerInSupport(values).y, newRoom]]
			: [
					['cover', cover, height!],
					['sideCover', beam ? sideCover : undefined, width!],
					['newCover', newCover, newRoom],
					['existingCover', castIn, least, values.existingDiameter]
				];
	places.push(['newSideCover', newSideCover, width!]);
	const hint = (field: string, clear: number) =>
		field === 'newCover' && clear + diameter <= height!
			? '; for a top bar, give the new side cover too'
			: '';
	return places
		.filter(([, clear, room, size = diameter]) => clear !== undefined && clear + size > room)
		.map(([field, clear, room, size = diameter]) => ({
			field,
			reason: `is ${clear} mm, which puts the φ${size} bar outside the ${room} mm section${hint(field, clear!)}`
		}));
}

export function sourceContradictions(values: ConnectionValues): Problem[] {
	const { fireTemperature, fireCase, fireProfile, fireMinutes } = values;
	if (values.ownSection && (fireTemperature ?? fireCase ?? fireProfile) !== undefined) {
		const reason = 'is given, but so is a temperature, a fire case or a profile; keep one of them';
		return [{ field: 'ownSection', reason }];
	}
	if (fireTemperature !== undefined && (fireCase || fireProfile || fireMinutes !== undefined)) {
		const other = fireProfile ? 'a profile' : 'a fire duration or case';
		const reason = `is ${fireTemperature} °C, but ${other} is given too; keep one of them`;
		return [{ field: 'fireTemperature', reason }];
	}
	if (fireCase && fireProfile)
		return [{ field: 'fireCase', reason: `is ${fireCase}, but a profile is given too; keep one` }];
	return [];
}

function profileTimeContradictions({ fireProfile, fireMinutes }: ConnectionValues): Problem[] {
	const last = fireProfile?.minutes?.at(-1);
	const problem = (reason: string) => [{ field: 'fireMinutes', reason }];
	if (last === undefined)
		return fireMinutes === undefined ? [] : problem('is given, but the profile names no times');
	if (fireMinutes === undefined || fireMinutes <= last) return [];
	return problem(`is ${fireMinutes} min, but the profile ends at ${last} min`);
}

function jobTimeContradictions({ ownSection, fireMinutes = 0 }: ConnectionValues): Problem[] {
	const { section } = readOwnSection(ownSection);
	const last = lastMinute(section);
	if (coolingFire(section) || (last > 0 && fireMinutes <= last)) return [];
	const reason = `is ${fireMinutes || 'empty'}${fireMinutes ? ' min' : ''}, but the times of the own section end at ${last} min`;
	return [{ field: 'fireMinutes', reason }];
}

export function fireContradictions(values: ConnectionValues): Problem[] {
	const problems = sourceContradictions(values);
	if (problems.length > 0) return problems;
	// A gas table with no case is reported as a missing case.
	if (values.fireGas && !values.fireCase) return [];
	if (values.ownSection) return jobTimeContradictions(values);
	if (values.fireProfile) return profileTimeContradictions(values);
	return values.fireCase ? [...exposureContradictions(values), ...placeContradictions(values)] : [];
}
