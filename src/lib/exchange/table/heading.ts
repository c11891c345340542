// Where a grid's header, row of units and data are: found by the names, or by the first numbers.
import { isUnit } from '../../ets/input/quantity.ts';
import { converter, isAnyUnit, POSITION, wordsOf } from '../grid/measures.ts';
import { splitCell } from '../grid/number-cell.ts';
import { MAX_HEADING_ROWS, type TableRow } from '../grid/read-grid.ts';
import { bareUnit, headerReader } from './column-header.ts';
import type { Column, Heading, Layout } from './layout.ts';

const MOST_COLUMNS = 16_384;

/** The first row that mostly holds known names, unless it only groups those of the next row. */
function findHeader(rows: readonly TableRow[], layout: Layout) {
	const read = headerReader(layout);
	const candidates = rows.slice(0, MAX_HEADING_ROWS).map(({ line, cells }, index) => {
		const columns = cells.length > MOST_COLUMNS ? [] : cells.map(read);
		const known = columns.filter(({ field, ambiguous }) => field || ambiguous).length;
		const named = columns.filter(({ header, skip }) => header && !skip).length;
		return { index, line, columns, known, named };
	});
	const first = candidates.find(
		({ index, known, named }) =>
			known > 1 && known > named / 2 && known >= (candidates[index + 1]?.known ?? 0)
	);
	return first ?? candidates.filter(({ known }) => known > 0).sort((a, b) => b.known - a.known)[0];
}

/** The units of a row that holds nothing else, below a header that names none. */
function unitsIn(row: TableRow | undefined, columns: Column[], { plainUnits }: Layout) {
	if (row?.cells.length !== columns.length || columns.some(({ unit }) => unit)) return undefined;
	const units = row.cells.map((cell) => bareUnit(plainUnits?.(cell) ?? cell));
	return units.every((unit) => !unit || isUnit(unit)) ? units : undefined;
}

export function headingByNames(rows: readonly TableRow[], layout: Layout): Heading | undefined {
	for (const variant of layout.variants ?? []) {
		const found = headingByNames(rows, variant);
		const fields = found?.columns.flatMap(({ field }) => field ?? []) ?? [];
		if (fields.length > 1 && fields.includes(variant.marker!))
			return { ...found!, variant: variant.marker };
	}
	const header = findHeader(rows, layout);
	if (!header) return undefined;
	const below = rows[header.index + 1];
	const units = unitsIn(below, header.columns, layout);
	const columns = header.columns.map((column, at) =>
		units?.[at] ? { ...column, unit: units[at] } : column
	);
	return { headerLine: header.line, dataAfterLine: units ? below!.line : header.line, columns };
}

const filled = ({ cells }: TableRow) => cells.filter((cell) => cell.trim());

const namesPosition = (cell: string) =>
	!splitCell(cell) &&
	wordsOf(cell).some((word) => POSITION.names.test(word) || converter(POSITION, word));

/** A mistyped first row is still data: as a header or title it would be lost unseen. */
export function isData(row: TableRow): boolean {
	const [first = '', ...rest] = filled(row);
	if (rest.length === 0) return row.cells.length > 1 && splitCell(first)?.unit === '';
	if (splitCell(first)) return !rest.some(namesPosition);
	// Bare numbers make a header only as the times of a profile, beside the name of its positions.
	const bare = (cell: string) =>
		splitCell(cell)?.unit === '' || /^(nan|n\/a|-?inf|#.*[!?a])$/i.test(cell.trim());
	return rest.every(bare) && (/\d/.test(first) || !namesPosition(first));
}

/** Without a header, `headerLine` is that of the first numbers. An empty column is skipped. */
export function headingByNumbers(rows: readonly TableRow[]): Heading | undefined {
	const start = rows.findIndex(isData);
	if (start < 0) return undefined;
	const isWide = (at: number) => at >= 0 && filled(rows[at]!).length > 1;
	const isUnitRow = (at: number) =>
		filled(rows[at]!).every((cell) => isAnyUnit(bareUnit(cell) ?? ''));
	let top = start;
	if (isWide(start - 1)) top -= isWide(start - 2) && isUnitRow(start - 1) ? 2 : 1;

	const [heading, first] = [rows.slice(top, start), rows[start]!];
	const ends = [...heading, first].map(({ cells }) => cells.findLastIndex((cell) => cell.trim()));
	const length = Math.max(...ends) + 1;
	const columns = Array.from({ length }, (_, at) => {
		const [name = '', unit] = heading.map(({ cells }) => cells[at]?.trim());
		const header = (unit ? `${name} (${bareUnit(unit)})` : name).trim();
		return { header, skip: !header && !first.cells[at]?.trim() };
	});
	return { headerLine: rows[top]!.line, dataAfterLine: first.line - 1, columns };
}

/** The rows below the heading, less the header and its units where they are repeated. */
export function dataRows(
	rows: readonly TableRow[],
	{ headerLine, dataAfterLine }: Heading
): TableRow[] {
	const heading = rows.filter(({ line }) => line >= headerLine && line <= dataAfterLine);
	const repeats = (cells: string[], above: string[]) =>
		cells.length === above.length && above.every((cell, at) => cell.trim() === cells[at]!.trim());
	return rows.filter(
		({ line, cells }) => line > dataAfterLine && !heading.some((row) => repeats(cells, row.cells))
	);
}
