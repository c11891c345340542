// Which inputs apply and which are missing. Fields name circumstances; each kind of item tests them.
import type { Fields, Problem } from './field.ts';

type Tests<Name extends PropertyKey, Values> = Record<Name, (values: Values) => boolean>;
type Listed<F> = F extends { when: readonly (infer Name extends string)[] } ? Name : never;
type Asked<F> = F extends { askedWhen: infer Name extends string } ? Name : never;
type Needed<F> = F extends { requiredWhen: infer Reasons } ? keyof Reasons : never;

/** A test for each name in a `when` or `askedWhen`. Notes list idle inputs in this order. */
export type Circumstances<Set extends Fields, Values> = Tests<
	Listed<Set[keyof Set]> | Asked<Set[keyof Set]>,
	Values
>;

/** A test for each name in a `requiredWhen`. Missing inputs are reported in this order. */
export type Needs<Set extends Fields, Values> = Tests<Needed<Set[keyof Set]>, Values>;

export interface Applicability<Key extends string, Values> {
	/** Inputs that play no part. Their defaults are not listed, and a given value gets a note. */
	idle(values: Values): ReadonlySet<Key>;
	/** Inputs that a page does not ask for: the idle ones, and those that only a file may give. */
	unasked(values: Values): Key[];
	/** `given` is the input before its defaults were filled in. */
	missing(values: Values, given: Partial<Record<Key, unknown>>): Problem[];
}

export function applicability<Table extends Fields, Values>(
	fields: Table,
	circumstances: Circumstances<Table, Values>,
	needs: Needs<Table, Values>
): Applicability<keyof Table & string, Values> {
	type Key = keyof Table & string;
	const withKeys = (tests: Tests<string, Values>, names: (key: Key, name: string) => unknown) =>
		Object.entries(tests).map(([name, holds]) => ({
			name,
			holds,
			keys: Object.keys(fields).filter((key) => names(key, name)) as Key[]
		}));
	const applying = withKeys(circumstances, (key, name) => fields[key]!.when?.includes(name));
	const asking = withKeys(circumstances, (key, name) => fields[key]!.askedWhen === name);
	const needing = withKeys(needs, (key, name) => fields[key]!.requiredWhen?.[name]);

	/** Items in the same circumstances share one set. */
	function leftOutBy(all: typeof applying) {
		const rules = all.filter(({ keys }) => keys.length > 0);
		const known = new Map<string, ReadonlySet<Key>>();
		return (values: Values) => {
			const holding = rules.map(({ holds }) => (holds(values) ? 1 : 0));
			const code = String.fromCharCode(...holding);
			if (!known.has(code))
				known.set(code, new Set(rules.flatMap(({ keys }, at) => (holding[at] ? [] : keys))));
			return known.get(code)!;
		};
	}
	const unasked = leftOutBy([...applying, ...asking]);

	return {
		idle: leftOutBy(applying),
		unasked: (values) => [...unasked(values)],
		missing(values, given) {
			const problems: Problem[] = [];
			const valueOf = (_: string, key: string) => String(values[key as keyof Values]);
			for (const { name, holds, keys } of needing)
				for (const key of keys) {
					if (given[key] !== undefined || !holds(values)) continue;
					if (problems.some(({ field }) => field === key)) continue;
					const reason = fields[key]!.requiredWhen![name]!.replace(/\{(\w+)\}/g, valueOf);
					problems.push({ field: key, reason: `is empty, but ${reason}` });
				}
			return problems;
		}
	};
}
