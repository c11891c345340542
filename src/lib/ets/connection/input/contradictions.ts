// Inputs whose presence suggests a check that would not be made.
import { valueText, type Fields, type Problem } from '../../input/field.ts';
import { CONNECTION_FIELDS, type ConnectionKey, type ConnectionValues } from './fields.ts';
import { hasFire } from './exposure.ts';

export const LAP_INPUTS = Object.entries(CONNECTION_FIELDS as Fields)
	.filter(([, field]) => field.when?.includes('lap'))
	.map(([key]) => key as ConnectionKey);

export function contradictions(
	values: ConnectionValues,
	given: Partial<Record<ConnectionKey, unknown>>
): Problem[] {
	const problems: Problem[] = [];
	const forbid = (field: ConnectionKey, reason: string) => {
		if (given[field] === undefined) return;
		const value = valueText(CONNECTION_FIELDS[field], values[field]!);
		problems.push({ field, reason: `is ${value}, but ${reason}` });
	};

	if (given.type === undefined)
		for (const key of LAP_INPUTS) forbid(key, 'the type is empty; set it to lap or anchorage');
	if (!values.seismic)
		forbid('seismicForce', 'seismic design is off; turn it on or clear the force');
	if (!hasFire(values) && given.fireMinutes === undefined) {
		forbid('fireForce', 'no fire is given; add a fire temperature or duration, or clear the force');
		forbid('fireCurve', 'no fire case is given');
	}
	return problems;
}
