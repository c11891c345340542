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

/** `filled` names the fields that were given. */
export type Validated<Set extends Fields> =
	| { ok: true; values: WithDefaults<Set>; defaults: AppliedDefault[]; filled: string[] }
	| { ok: false; problems: Problem[] };

/** Whether `Object.keys` names all that it holds. */
const isPlain = (record: object) =>
	Object.getPrototypeOf(record) === Object.prototype &&
	Object.getOwnPropertyNames(record).length === Object.keys(record).length;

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
		return { key, field, required: field.required, schema: fieldSchema(field), applied };
	});
	const places = new Map(entries.map(({ key }, at) => [key, at]));

	// Copying one object that already has every key is many times faster than growing a new one.
	const blank = {
		...Object.fromEntries([
			...entries.map(({ key, field }) => [key, field.default]),
			...[...others, ...derived].map((key) => [key, undefined])
		])
	};

	return (input) => {
		const given = input as Record<string, unknown>;
		const values: Record<string, FieldValue | undefined> = { ...blank };
		const defaults: AppliedDefault[] = [];
		const filled: string[] = [];
		const problems: Problem[] = [];

		// Asking for each of a hundred absent keys is slow, but only that finds a getter of a class.
		const stated = isPlain(given)
			? new Array<unknown>(entries.length)
			: entries.map(({ key }) => given[key]);
		for (const key of Object.keys(given)) {
			const at = places.get(key);
			if (at !== undefined) stated[at] = given[key];
			else if (!others.includes(key) && given[key] !== undefined)
				problems.push({ field: key, reason: 'is not a known input' });
		}

		for (let at = 0; at < entries.length; at++) {
			const { key, field, required, schema, applied } = entries[at]!;
			const value = stated[at];
			if (value !== undefined) {
				filled.push(key);
				const parsed = schema.safeParse(value);
				if (parsed.success) values[key] = parsed.data;
				else problems.push({ field: key, reason: refusal(field, value) });
			} else if (required)
				problems.push({ field: key, reason: `is empty, but must be ${allowedValues(field)}` });
			else if (applied) defaults.push(applied);
		}
		if (problems.length > 0) return { ok: false, problems };
		return { ok: true, values: values as WithDefaults<Set>, defaults, filled };
	};
}
