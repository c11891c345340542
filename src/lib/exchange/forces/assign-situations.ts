// The situation of each combination in a force table: the user's word, the table's, or by its name.
import { formatList } from '../../ets/calc/format.ts';
import { quote } from '../../ets/input/field.ts';
import { refuse, type Reading } from '../files/reading.ts';
import { hazardsOf, NATURES, someOf, USES, type Use } from '../layouts/load-names.ts';
import type { ForceRow } from './force-row.ts';

/** By name, in which `*` stands for any text. A whole name comes first, and then the later pattern. */
export type Situations = Readonly<Record<string, Use>>;

/** Its `nature` is kept only if that decided its use. */
export type UsedRow = ForceRow & { use: Use };

export const proposedUse = ({ situation, nature }: ForceRow): Use =>
	situation ?? (nature ? NATURES[nature].use : 'persistent');

function matches(pattern: string, name: string): boolean {
	const [first = '', ...rest] = pattern.toLowerCase().split('*');
	const [text, last] = [name.toLowerCase(), rest.pop()];
	if (last === undefined) return text === first;
	let at = text.startsWith(first) ? first.length : Infinity;
	for (const part of rest)
		at = text.includes(part, at) ? text.indexOf(part, at) + part.length : Infinity;
	return text.endsWith(last) && at <= text.length - last.length;
}

export function assignSituations(
	rows: readonly ForceRow[],
	situations: Situations
): Reading<{ rows: UsedRow[]; warnings: string[] }> {
	const names = new Set(rows.map(({ name }) => name));
	const assigned = new Map<string, Use>();
	const overruled = new Set<string>();
	const entries = Object.entries(situations);
	for (const [pattern, use] of entries) {
		if (!Object.hasOwn(USES, use))
			return refuse(
				`The situation of ${quote(pattern)} is ${quote(use)}, but must be ${formatList(Object.keys(USES))}.`
			);
		if (names.has(pattern)) continue;
		const meant = [...names].filter((name) => matches(pattern, name));
		if (meant.length === 0) return refuse(`The table has no combination ${quote(pattern)}.`);
		for (const name of meant) {
			const before = assigned.get(name) ?? use;
			assigned.set(name, use);
			if (before === use || Object.hasOwn(situations, name)) continue;
			const lost = hazardsOf(name).find((one) => before.includes(one) && !use.includes(one));
			if (lost)
				return refuse(
					`${quote(name)} is ${lost} by its name and by one pattern, but ${use} by ${quote(pattern)}. Put the pattern that you mean last, or assign the whole name.`
				);
			overruled.add(name);
		}
	}
	for (const [name, use] of entries) assigned.set(name, use);
	const used = rows.map((row) => {
		const stated = assigned.get(row.name) ?? row.situation;
		return { ...row, use: stated ?? proposedUse(row), nature: stated ? undefined : row.nature };
	});
	const warnings =
		overruled.size > 0
			? [
					`Two patterns give different situations to ${someOf([...overruled])}. The later one counts.`
				]
			: [];
	return { ok: true, rows: used, warnings };
}
