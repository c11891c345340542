// Where fields stand on a page.
import type { Fields, Group } from './field.ts';

export function inGroup<const Set extends Fields>(group: Group, fields: Set): Set {
	const entries = Object.entries(fields).map(([key, field]) => [key, { ...field, group }]);
	return Object.fromEntries(entries) as Set;
}

/** Group by group, in the order of the table, except that a field follows the one its `after` names. */
export function keysIn(fields: Fields, groups: readonly Group[]): string[] {
	const keys = groups.flatMap((group) =>
		Object.keys(fields).filter((key) => fields[key]!.group === group)
	);
	const withFollowers = (key: string): string[] => [
		key,
		...keys.filter((other) => fields[other]!.after === key).flatMap(withFollowers)
	];
	return keys.filter((key) => !keys.includes(fields[key]!.after ?? '')).flatMap(withFollowers);
}
