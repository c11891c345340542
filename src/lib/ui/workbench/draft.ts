// A connection as typed.
import { entersSupport, type FireCase } from '../../ets/geometry/fire-cases.ts';
import { allowedValues, type FieldValue } from '../../ets/input/field.ts';
import { byMortarId } from '../../ets/products/own.ts';
import { readRecord } from '../../ets/input/read-text.ts';
import { CONNECTION_INPUTS } from '../../ets/connection/applicability.ts';
import {
	CONNECTION_FIELDS,
	type ConnectionInput,
	type ConnectionKey
} from '../../ets/connection/input/fields.ts';
import { tableProblems, type FireTables } from '../../ets/connection/input/fire-tables.ts';
import type { BenchDraft, DraftReading } from '../form/bench.svelte.ts';
import { asTexts, TYPED, valuesSoFar } from '../form/read-back.ts';
import { EXAMPLE_SECTION } from '../heat/example-section.ts';
import { SOURCE_INPUT, sourceOf, type FireMode } from '../heat/fire-mode.ts';

export interface Draft extends BenchDraft, FireTables {
	texts: Partial<Record<ConnectionKey, string>>;
	fire: FireMode;
}

export function draftOf({ fireGas, fireProfile, ownSection, ...values }: ConnectionInput): Draft {
	const given = values.fireTemperature === undefined ? 'none' : 'temperature';
	const computed = values.fireCase !== undefined || values.fireMinutes !== undefined;
	const fire = fireProfile !== undefined ? 'profile' : computed ? 'computed' : given;
	// A table that is faulty is left out, so that the page asks for it again.
	const sound = tableProblems({ fireGas, fireProfile }).length === 0;
	return {
		texts: asTexts(byMortarId(values) as Record<string, FieldValue>),
		fire: ownSection === undefined ? fire : 'section',
		ownSection,
		...(sound && { fireGas, fireProfile })
	};
}

export function isWallFire({ fire, texts }: Draft): boolean {
	return fire === 'computed' && entersSupport(texts.fireCase as FireCase);
}

/** The example, until it is edited. A faulty one from a file is kept, so that it can be mended. */
export const sectionIn = ({ ownSection = EXAMPLE_SECTION }: Draft) => ownSection;

const NO_PROFILE_YET = { positions: [], temperatures: [] };

export function unaskedKeys({
	texts,
	fire,
	fireGas,
	fireProfile,
	ownSection
}: Draft): ConnectionKey[] {
	const values = valuesSoFar(CONNECTION_FIELDS, texts);
	return CONNECTION_INPUTS.unasked({
		...values,
		...sourceOf(fire, values.fireCase),
		fireGas,
		fireProfile: fire === 'profile' ? (fireProfile ?? NO_PROFILE_YET) : undefined,
		ownSection: fire === 'section' ? (ownSection ?? EXAMPLE_SECTION) : undefined
	});
}

export function readDraft(draft: Draft): DraftReading<ConnectionInput> {
	const { texts } = draft;
	const { values, problems } = readRecord(CONNECTION_FIELDS, texts, TYPED);
	const input = values as unknown as ConnectionInput;

	const key = SOURCE_INPUT[draft.fire];
	if (key && !texts[key]?.trim())
		problems.push({
			field: key,
			reason: `is empty, but must be ${allowedValues(CONNECTION_FIELDS[key])}`
		});
	if (draft.fire === 'profile' && !draft.fireProfile)
		problems.push({ field: 'fireProfile', reason: 'is missing; paste or open one' });
	if (draft.fire === 'profile' && draft.fireProfile) input.fireProfile = draft.fireProfile;
	if (draft.fire === 'section') input.ownSection = sectionIn(draft);
	if (texts.fireCurve === 'table' && draft.fireGas) input.fireGas = draft.fireGas;
	return { input, problems };
}
