// The rows above a header are not read. These are the cases in which that could mislead.
import { readField } from '../../ets/input/read-text.ts';
import { isOtherUnit, markedUnits, type Measure } from '../grid/measures.ts';
import { isFigure } from '../grid/number-cell.ts';
import type { TableRow } from '../grid/read-grid.ts';
import { fieldOf, holdsNumbers, requiredKeys, type Heading, type Layout } from './layout.ts';

export const titlesOf = (rows: readonly TableRow[], { headerLine }: Heading) =>
	rows.filter(({ line }) => line < headerLine);

/** A data row, as a sort leaves one: it has every required value, or if none is required a number. */
export function strayDataRow(
	titles: TableRow[],
	{ columns }: Heading,
	{ fields, plainUnits }: Layout
) {
	const required = requiredKeys(fields);
	const holds = (cells: string[], key: string) => {
		const cell = cells[columns.findIndex((column) => fieldOf(column) === key)] ?? '';
		return 'value' in readField(fields[key]!, cell.trim());
	};
	const isNumber = (cell: string, at: number) =>
		holdsNumbers(fields, columns[at]) && isFigure(plainUnits?.(cell) ?? cell);
	return titles.find(({ cells }) =>
		required.length > 0
			? required.every((key) => holds(cells, key))
			: cells.length === columns.length && cells.some(isNumber)
	);
}

/** The first unit that a title names for this measure, if it is not the usual one. */
export function unitInTitles(titles: TableRow[], measure: Measure) {
	return titles
		.flatMap(({ line, cells }) => cells.flatMap(markedUnits).map((unit) => ({ line, unit })))
		.find(({ unit }) => isOtherUnit(measure, unit));
}
