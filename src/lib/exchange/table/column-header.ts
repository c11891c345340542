// What one header cell names: a field, and perhaps a unit.
import { columnName, type Fields } from '../../ets/input/field.ts';
import { isUnit } from '../../ets/input/quantity.ts';
import { looseName } from '../../ets/input/read-text.ts';
import type { Column, Layout } from './layout.ts';
import { looksLikeUnit, signStatements } from './statements.ts';

const LONGEST_HEADER = 80;
const BRACKETED = /^(.*?)[[(]([^[(]*)[\])]$/s;
const BEFORE_UNIT = /\s+in\s+|[\s_,/-]+|(?=[%°])/gi;
/** Stands where a unit would, and says there is none. */
const NO_UNIT = /^([-–—]?|y(es)?\s*\/\s*no?)$/i;

/** The unit in `mm`, `[mm]` or `(mm)`; none in `[-]`. */
export function bareUnit(text: string): string | undefined {
	const unit = text.replace(/[[\]()]/g, '').trim();
	return NO_UNIT.test(unit) ? undefined : unit;
}

/** The ways to split a header into a name and a unit, the likeliest first. */
function splits(header: string): [string, string?][] {
	if (header.length > LONGEST_HEADER) return [];
	const bracketed = BRACKETED.exec(header);
	if (bracketed) return [[bracketed[1]!, bareUnit(bracketed[2]!)]];
	if (header.search(BEFORE_UNIT) < 0) return [[header]];
	const suffixed = [...header.matchAll(BEFORE_UNIT)]
		.map(({ 0: gap, index }): [string, string] => [
			header.slice(0, index),
			header.slice(index + gap.length)
		])
		.filter(([, unit]) => isUnit(unit));
	return [[header], ...suffixed];
}

/** A header without its unit. */
export const splitHeader = (header: string) => splits(header).at(-1)?.[0] ?? '';

/** "Total no." is "total no", and "Type & size" is "type and size". */
export const headerKey = (name: string) => looseName(name.replace('&', 'and').replaceAll('.', ''));

const hasUnit = (text: string) => !!text.match(/\p{L}+/gu)?.some(looksLikeUnit);

/** Matches a header to one of the layout's, in any case and spacing. */
export function headerReader(layout: Layout): (cell: string) => Column {
	const results = new Set(layout.resultColumns?.map(headerKey));
	const meanings = new Map<string, Partial<Column>>();
	for (const field of Object.keys(layout.fields))
		for (const name of [field, ...(layout.aliases?.[field] ?? [])])
			meanings.set(headerKey(name), { field });
	for (const name of layout.ambiguous?.headers ?? [])
		meanings.set(headerKey(name), { ambiguous: true });
	return (cell) => {
		const header = cell.trim();
		if (results.has(headerKey(header))) return { header, skip: true };
		for (const [name, unit] of splits(layout.plainUnits?.(header) ?? header)) {
			const meaning = meanings.get(headerKey(name));
			if (!meaning) continue;
			// As in "N (compression +)".
			const [sign, ...more] = unit && layout.signs ? signStatements(unit) : [];
			if (
				sign?.of &&
				more.length === 0 &&
				layout.signs![sign.of] === meaning.field &&
				!hasUnit(unit!)
			)
				return { header, ...meaning, reversed: sign.reversed };
			return { header, ...meaning, ...(unit && { unit }) };
		}
		return { header };
	};
}

const letterPairs = (name: string) =>
	new Set(Array.from(` ${name}`, (_, at) => ` ${name} `.slice(at, at + 2)));

/** Dice's coefficient: from 0 for nothing in common to 1 for the same letter pairs. */
function likeness(a: string, b: string): number {
	const [pairsA, pairsB] = [letterPairs(a), letterPairs(b)];
	const shared = [...pairsA].filter((pair) => pairsB.has(pair)).length;
	return (2 * shared) / (pairsA.size + pairsB.size);
}

const LEAST_LIKENESS = 0.45;

/** One word that is spelt much like one of these. */
export function isNearMiss(text: string, words: string[]): boolean {
	const typed = text.toLowerCase();
	const letters = (word: string) => [...word].sort().join('');
	const isNear = (word: string) =>
		likeness(typed, word) >= LEAST_LIKENESS || letters(typed) === letters(word);
	return /^\p{L}+$/u.test(typed) && words.some(isNear);
}

/** The column that an unknown header most resembles, by its name or its label. */
export function likelyColumn(header: string, fields: Fields): string | undefined {
	const typed = looseName(splitHeader(header));
	const [best] = Object.entries(fields)
		.flatMap(([key, { label }]) =>
			[key, label].map((name) => ({ key, score: likeness(typed, looseName(name)) }))
		)
		.sort((a, b) => b.score - a.score);
	return best && best.score >= LEAST_LIKENESS ? columnName(best.key) : undefined;
}
