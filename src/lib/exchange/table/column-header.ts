// What one header cell names: a field, and perhaps a unit.
import { columnName, type Fields } from '../../ets/input/field.ts';
import { isUnit } from '../../ets/input/quantity.ts';
import { looseName } from '../../ets/input/read-text.ts';

export interface Column {
	/** As written, trimmed. */
	header: string;
	/** The key of the field that the column feeds. */
	field?: string;
	/** Of the cells that name no unit themselves. */
	unit?: string;
	/** Left out on purpose, whatever it holds. */
	skip?: boolean;
}

/** The key of the field that a column feeds, unless it is skipped. */
export const fieldOf = ({ field, skip }: Column) => (skip ? undefined : field);

const LONGEST_HEADER = 80;
const BRACKETED = /^(.*?)[[(]([^[(]*)[\])]$/s;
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
	const suffixed = [...header.matchAll(/\s+in\s+|[\s_,/-]+|(?=[%°])/gi)]
		.map(({ 0: gap, index }): [string, string] => [
			header.slice(0, index),
			header.slice(index + gap.length)
		])
		.filter(([, unit]) => isUnit(unit));
	return [[header], ...suffixed];
}

/** Matches a header to one of `keys`, in any case and spacing. */
export function headerReader(keys: readonly string[]): (cell: string) => Column {
	const byName = new Map(keys.map((key) => [looseName(key), key]));
	return (cell) => {
		const header = cell.trim();
		for (const [name, unit] of splits(header)) {
			const field = byName.get(looseName(name));
			if (field) return unit ? { header, field, unit } : { header, field };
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

/** The column that an unknown header most resembles, by its name or its label. */
export function likelyColumn(header: string, fields: Fields): string | undefined {
	const typed = looseName(splits(header).at(-1)?.[0] ?? '');
	const [best] = Object.entries(fields)
		.flatMap(([key, { label }]) =>
			[key, label].map((name) => ({ key, score: likeness(typed, looseName(name)) }))
		)
		.sort((a, b) => b.score - a.score);
	return best && best.score >= LEAST_LIKENESS ? columnName(best.key) : undefined;
}
