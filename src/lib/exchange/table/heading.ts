// Where a grid's header, rows of units, notes and data are: found by the names, or by the first numbers.
import { unitKey } from '../../ets/input/quantity.ts';
import { converter, POSITION, wordsOf } from '../grid/measures.ts';
import { isStamp, splitCell } from '../grid/number-cell.ts';
import { MAX_HEADING_ROWS, type TableRow } from '../grid/read-grid.ts';
import { bareUnit, headerReader } from './column-header.ts';
import { holdsNumbers, REMARK, type Column, type Heading, type Layout } from './layout.ts';
import { isKnownUnit, looksLikeUnit, signStatements, unitStatements } from './statements.ts';

const MOST_COLUMNS = 16_384;
export const LONGEST_NOTE = 10_000;
const COMMENT = /^\s*(%|#(?![\p{Lu}/0_]{2,}[!?]?$)|\/\/)\s*/u;

const filled = ({ cells }: TableRow) => cells.filter((cell) => cell.trim());

/** As one sentence. A cell that starts with a space followed a comma in it. */
export const textOfRow = (row: TableRow) =>
	filled(row)
		.reduce((text, cell) => text + (cell.startsWith(' ') ? ',' : ' ') + cell, '')
		.replace(/^,/, '')
		.trim();

/** The first row that mostly holds known names, unless it only groups those of the next row. */
function findHeader(rows: readonly TableRow[], layout: Layout) {
	const read = headerReader(layout);
	const candidates = rows.slice(0, MAX_HEADING_ROWS).map(({ line, cells }, index) => {
		const columns = cells.length > MOST_COLUMNS ? [] : cells.map(read);
		// A title block has "Drawing" and "Revision" too.
		const inputs = columns.filter(({ field }) => field !== REMARK);
		const known = inputs.filter(({ field, ambiguous }) => field || ambiguous).length;
		const named = inputs.filter(({ header, skip }) => header && !skip).length;
		return { index, line, columns, known, named };
	});
	const first = candidates.find(
		({ index, known, named }) =>
			known > 1 && known > named / 2 && known >= (candidates[index + 1]?.known ?? 0)
	);
	return first ?? candidates.filter(({ known }) => known > 0).sort((a, b) => b.known - a.known)[0];
}

/** What stands over a column of text, or of numbers with no unit, in a row of units. */
const FILLER = /^(text|unitless|yes\/no)$/i;

/** By column: the units of a row that holds nothing else. Unknown columns are neither kind. */
function unitsIn({ cells }: TableRow, numeric: (boolean | undefined)[], layout?: Layout) {
	if (cells.length !== numeric.length) return undefined;
	const units = cells.map((cell, at) => {
		const plain = cell.replace(COMMENT, (mark) => (at > 0 || mark === cell ? mark : ''));
		const unit = bareUnit(layout?.plainUnits?.(plain) ?? plain);
		return unit && !FILLER.test(unit) ? unit : undefined;
	});
	const count = units.filter(Boolean).length;
	const known = units.filter((unit, at) => unit && numeric[at] !== false && isKnownUnit(unit));
	const fits = (unit: string | undefined, at: number) =>
		!unit || (numeric[at] ? looksLikeUnit(unit) : !/^\W*\d/.test(unit));
	// "Units: | MN | m" stands over its columns by chance, unless it fills them all.
	const gap = cells.findIndex((cell) => !cell.trim());
	const isSentence =
		!!units[0] && !numeric[0] && gap === count && numeric.slice(gap).includes(true);
	if (isSentence || !units.every(fits) || (count > 0 && known.length === 0)) return undefined;
	return units.map((unit, at) => (numeric[at] === false ? undefined : unit));
}

/** Adds the rows of units, anywhere above the header and straight below it. */
function headingAt(
	rows: readonly TableRow[],
	index: number,
	named: Column[],
	numeric: (boolean | undefined)[],
	layout?: Layout
): Heading {
	const headerLine = rows[index]!.line;
	const around = rows.slice(Math.max(0, index - MAX_HEADING_ROWS), index + 2).flatMap((row) => {
		const units = row.line !== headerLine && unitsIn(row, numeric, layout);
		return units ? { line: row.line, units } : [];
	});
	const columns = named.map((column, at) => {
		const stated = [column.unit, ...around.map(({ units }) => units[at])].filter((unit) => !!unit);
		// Two units that differ make one that no field takes.
		const unit = [...new Map(stated.map((one) => [unitKey(one!), one])).values()].join(' or ');
		return unit && !column.skip ? { ...column, unit } : column;
	});
	const unitLines = around.map(({ line }) => line).filter((line) => line < headerLine);
	const dataAfterLine = Math.max(headerLine, around.at(-1)?.line ?? 0);
	return { headerLine, dataAfterLine, columns, ...(unitLines.length > 0 && { unitLines }) };
}

export function headingByNames(rows: readonly TableRow[], layout: Layout): Heading | undefined {
	for (const variant of layout.variants ?? []) {
		const found = headingByNames(rows, variant);
		const fields = found?.columns.flatMap(({ field }) => field ?? []) ?? [];
		const isOther = found?.columns.some(({ header }) => variant.unlessHeader?.test(header));
		if (fields.length > 1 && fields.includes(variant.marker!) && !isOther)
			return { ...found!, variant: variant.marker };
	}
	const header = findHeader(rows, layout);
	if (!header) return undefined;
	const numeric = header.columns.map((column) =>
		column.field ? holdsNumbers(layout.fields, column) : undefined
	);
	return headingAt(rows, header.index, header.columns, numeric, layout);
}

const namesPosition = (cell: string) =>
	!splitCell(cell) &&
	wordsOf(cell).some((word) => POSITION.names.test(word) || converter(POSITION, word));

/** A mistyped first row is still data: as a header or title it would be lost unseen. */
function isData(row: TableRow): boolean {
	const [first = '', ...rest] = filled(row);
	if (isStamp(first)) return splitCell(rest.find((cell) => !isStamp(cell)))?.unit === '';
	if (COMMENT.test(first))
		return rest.length > 0 && !!splitCell(first.replace(COMMENT, '')) && !rest.some(namesPosition);
	if (rest.length === 0) return row.cells.length > 1 && splitCell(first)?.unit === '';
	if (splitCell(first)) return !rest.some(namesPosition);
	// Bare numbers make a header only as the times of a profile, beside the name of its positions.
	const bare = (cell: string) =>
		splitCell(cell)?.unit === '' || /^(nan|n\/a|-?inf|#.*[!?a])$/i.test(cell.trim());
	return rest.every(bare) && (/\d/.test(first) || !namesPosition(first));
}

/** Notes such as "Nodes: | 4" look like data too, but do not start with a number. */
export const startsData = (row: TableRow) =>
	isData(row) && (isStamp(filled(row)[0]) || !!splitCell(filled(row)[0]));

/** A line of dashes. */
const isRule = ({ cells }: TableRow) => /^[=_*-]{8,}$/.test(cells.join('').replace(/\s/g, ''));

/** Without a header, `headerLine` is that of the first numbers. An empty column is skipped. */
export function headingByNumbers(rows: readonly TableRow[]): Heading | undefined {
	let start = rows.findIndex(startsData);
	if (start < 0) start = rows.findIndex(isData);
	if (start < 0) return undefined;
	while (start > 0 && isData(rows[start - 1]!)) start--;
	const first = rows[start]!;

	const numeric = (row: TableRow) => row.cells.map(() => true);
	const isWide = (at: number) => at >= 0 && filled(rows[at]!).length > 1;
	let top = start - 1;
	while (top > 0 && (isRule(rows[top]!) || (!isWide(top) && COMMENT.test(rows[top]!.cells[0]!))))
		top--;
	if (isWide(top) && isWide(top - 1) && unitsIn(rows[top]!, numeric(rows[top - 1]!))) top--;
	const header = isWide(top) ? rows[top]! : { line: first.line, cells: [] };

	const ends = [header, first].map(({ cells }) => cells.findLastIndex((cell) => cell.trim()));
	const columns = Array.from({ length: Math.max(...ends) + 1 }, (_, at) => {
		const name = (header.cells[at] ?? '').replace(at === 0 ? COMMENT : '', '').trim();
		return { header: name, skip: !name && !first.cells[at]?.trim() };
	});
	return isWide(top)
		? headingAt(rows.slice(0, start), top, columns, numeric(header))
		: { headerLine: first.line, dataAfterLine: first.line - 1, columns };
}

/** A row below the header with no numbers, that is marked as a comment or names a unit or a sign. */
function readsAsComment(row: TableRow): boolean {
	const at = row.cells.findIndex((cell) => cell.trim());
	if (row.cells.some((cell, column) => column > at && /\d/.test(cell))) return false;
	const text = textOfRow(row).slice(0, LONGEST_NOTE);
	if (/^\W*\d/.test(text)) return false;
	return (
		COMMENT.test(row.cells[at]!) ||
		isRule(row) ||
		unitStatements(text).length + signStatements(text).length > 0
	);
}

const comments = new WeakMap<string[], boolean>();

/** Each stage asks again, and a sentence is slow to read. */
export function isComment(row: TableRow): boolean {
	if (row.cells[0]?.trim() && row.cells.some((cell, at) => at > 0 && /\d/.test(cell))) return false;
	if (!comments.has(row.cells)) comments.set(row.cells, readsAsComment(row));
	return comments.get(row.cells)!;
}

function repeatsOneOf(heading: readonly TableRow[], { cells }: TableRow): boolean {
	const isSame = (cell: string, at: number) => cell.trim() === cells[at]!.trim();
	return heading.some((above) => above.cells.length === cells.length && above.cells.every(isSame));
}

/** Sorts every row that is not the header or one of its rows of units. */
export function partsOf(
	rows: readonly TableRow[],
	{ headerLine, dataAfterLine, unitLines }: Heading
) {
	const isHeading = ({ line }: TableRow) =>
		(line >= headerLine && line <= dataAfterLine) || unitLines?.includes(line);
	const heading = rows.filter(isHeading);
	const parts: Record<'titles' | 'repeats' | 'comments' | 'data', TableRow[]> = {
		titles: [],
		repeats: [],
		comments: [],
		data: []
	};
	for (const row of rows) {
		if (isHeading(row)) continue;
		if (row.line < headerLine) parts.titles.push(row);
		else if (repeatsOneOf(heading, row)) parts.repeats.push(row);
		else parts[isComment(row) ? 'comments' : 'data'].push(row);
	}
	return parts;
}

export const dataRows = (rows: readonly TableRow[], heading: Heading) =>
	partsOf(rows, heading).data;
