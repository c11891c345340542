import {
	allowedValues,
	columnName,
	fieldSchema,
	refusal,
	valueText,
	type AppliedDefault,
	type Fields,
	type FieldValue,
	type Problem,
	type WithDefaults
} from './field.ts';

export type Validated<Set extends Fields> =
	| { ok: true; values: WithDefaults<Set>; defaults: AppliedDefault[] }
	| { ok: false; problems: Problem[] };

/** Checks a record against its fields and fills in defaults. A key that is neither a field nor one of `others` is a problem. */
export function validator<Set extends Fields>(
	fields: Set,
	others: readonly string[] = [],
	/** Keys that the caller sets later. They are no inputs. */
	derived: readonly string[] = []
): (input: object) => Validated<Set> {
	const entries = Object.entries(fields).map(([key, field]) => {
		const fallback = field.default === undefined ? undefined : valueText(field, field.default);
		const text = fallback ?? field.whenEmpty;
		const applied =
			text === undefined ? undefined : { field: key, column: columnName(key), value: text };
		return { key, field, schema: fieldSchema(field), applied };
	});

	// Copying one object that already has every key is many times faster than growing a new one.
	const blank = {
		...Object.fromEntries(
			[...Object.keys(fields), ...others, ...derived].map((key) => [key, undefined])
		)
	};

	return (input) => {
		const given = input as Record<string, unknown>;
		const values: Record<string, FieldValue | undefined> = { ...blank };
		const defaults: AppliedDefault[] = [];
		const problems: Problem[] = Object.keys(given)
			.filter(
				(key) => !Object.hasOwn(fields, key) && !others.includes(key) && given[key] !== undefined
			)
			.map((key) => ({ field: key, reason: 'is not a known input' }));

		for (const { key, field, schema, applied } of entries) {
			const value = given[key];
			if (value !== undefined) {
				const parsed = schema.safeParse(value);
				if (parsed.success) values[key] = parsed.data;
				else problems.push({ field: key, reason: refusal(field, value) });
			} else if (field.required) {
				problems.push({ field: key, reason: `is empty, but must be ${allowedValues(field)}` });
			} else {
				if (field.default !== undefined) values[key] = field.default;
				if (applied) defaults.push(applied);
			}
		}
		if (problems.length > 0) return { ok: false, problems };
		return { ok: true, values: values as WithDefaults<Set>, defaults };
	};
}
