// A connection as typed. Text in a hidden field is kept, but is not part of the input.
import { entersSupport, isAlongFace, type FireCase } from '../../ets/geometry/fire-cases.ts';
import { continueFall, cools, CURVE_LABELS } from '../../ets/heat/curves.ts';
import type { CurveName } from '../../ets/heat/section.ts';
import { allowedValues, type FieldValue } from '../../ets/input/field.ts';
import { byMortarId } from '../../ets/products/own.ts';
import { readRecord } from '../../ets/input/read-text.ts';
import { idleInMember, LAP_INPUTS } from '../../ets/rebar/field-relations.ts';
import {
	CONNECTION_FIELDS,
	type ConnectionInput,
	type ConnectionKey
} from '../../ets/rebar/fields.ts';
import type { Exposure } from '../../ets/rebar/fire/exposure.ts';
import { idleInCase, SECTION_INPUTS } from '../../ets/rebar/fire/relations.ts';
import { tableProblems, type FireTables } from '../../ets/rebar/fire/tables.ts';
import { unlessKept, type BenchDraft, type DraftReading } from '../form/bench.svelte.ts';
import { asTexts, TYPED } from '../form/read-back.ts';

export type FireMode = 'none' | 'temperature' | 'computed' | 'profile';

export interface Draft extends BenchDraft, FireTables {
	texts: Partial<Record<ConnectionKey, string>>;
	fire: FireMode;
}

export function draftOf({ fireGas, fireProfile, ...values }: ConnectionInput): Draft {
	const given = values.fireTemperature === undefined ? 'none' : 'temperature';
	const computed = values.fireCase !== undefined || values.fireMinutes !== undefined;
	const fire = fireProfile !== undefined ? 'profile' : computed ? 'computed' : given;
	// A table that is faulty is left out, so that the page asks for it again.
	const sound = tableProblems({ fireGas, fireProfile }).length === 0;
	return {
		texts: asTexts(byMortarId(values) as Record<string, FieldValue>),
		fire,
		...(sound && { fireGas, fireProfile })
	};
}

export function isWallFire({ fire, texts }: Draft): boolean {
	return fire === 'computed' && entersSupport(texts.fireCase as FireCase);
}

/** A fire that cools is followed to its end, so it takes no duration. */
export function takesDuration(curve: string | undefined, table: FireTables['fireGas']): boolean {
	if (curve === 'parametric') return false;
	if (curve === 'table') return !table || !cools(continueFall(table));
	return !curve || !Object.hasOwn(CURVE_LABELS, curve) || !cools(curve as CurveName);
}

function hiddenFireKeys({ texts, fire, fireGas, fireProfile }: Draft): ConnectionKey[] {
	switch (fire) {
		case 'none':
			return [
				...SECTION_INPUTS,
				'fireMinutes',
				'fireTemperature',
				'fireForce',
				'steel',
				'gammaMFi',
				'etaFi'
			];
		case 'temperature':
			return [...SECTION_INPUTS, 'fireMinutes'];
		case 'profile':
			return [
				...SECTION_INPUTS,
				'fireTemperature',
				...(fireProfile?.minutes ? [] : ['fireMinutes' as const])
			];
		case 'computed':
			return [
				...idleInCase(texts as Pick<Exposure, 'fireCase' | 'fireCurve'>),
				'fireTemperature',
				...(takesDuration(texts.fireCurve, fireGas) ? [] : ['fireMinutes' as const])
			];
	}
}

export function hiddenKeys(draft: Draft): ConnectionKey[] {
	const { texts } = draft;
	const hidden = hiddenFireKeys(draft);
	if (texts.type !== 'lap') hidden.push(...LAP_INPUTS);
	const transverseArea = texts.transverseArea?.trim() || undefined;
	const placed = draft.fire === 'computed' && isAlongFace(texts.fireCase as FireCase);
	hidden.push(...idleInMember({ ...texts, transverseArea }, draft.fire !== 'none', placed));
	if (texts.seismic !== 'yes') hidden.push('seismicForce');
	return unlessKept(draft, hidden);
}

export function readDraft(draft: Draft): DraftReading<ConnectionInput> {
	const texts = { ...draft.texts };
	for (const key of hiddenKeys(draft)) delete texts[key];
	const { values, problems } = readRecord(CONNECTION_FIELDS, texts, TYPED);
	const input = values as unknown as ConnectionInput;

	const needed = { temperature: 'fireTemperature', computed: 'fireCase' } as const;
	const key = needed[draft.fire as keyof typeof needed];
	if (key && !texts[key]?.trim())
		problems.push({
			field: key,
			reason: `is empty, but must be ${allowedValues(CONNECTION_FIELDS[key])}`
		});
	if (draft.fire === 'profile' && !draft.fireProfile)
		problems.push({ field: 'fireProfile', reason: 'is missing; paste or open one' });
	if (draft.fire === 'profile' && draft.fireProfile) input.fireProfile = draft.fireProfile;
	if (texts.fireCurve === 'table' && draft.fireGas) input.fireGas = draft.fireGas;
	return { input, problems };
}
