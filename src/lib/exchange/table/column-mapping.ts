// Which column feeds which field: proposed from the header, open to correction, then judged.
import { formatList } from '../../ets/calc/format.ts';
import { columnName, quote, type Fields } from '../../ets/input/field.ts';
import { isUnit, unitFactor } from '../../ets/input/quantity.ts';
import { looseName, readField } from '../../ets/input/read-text.ts';
import { bareUnit, fieldOf, headerReader, likelyColumn, type Column } from './column-header.ts';
import type { TableRow } from '../grid/read-grid.ts';
import { refuse, refuseLine, type Reading, type Refusal } from '../files/reading.ts';

/** One kind of table. */
export interface Layout {
	fields: Fields;
	/** The headers of the results that an export adds. They alone are skipped unasked. */
	resultColumns?: readonly string[];
	/** Other kinds that a file may hold instead, each told by the field that is its `marker`. */
	variants?: readonly Layout[];
	marker?: string;
}

/** Plain data, which a preview can show and change. */
export interface ColumnMapping {
	headerLine: number;
	/** The last line before the data: the header's, or that of a row of units below it. */
	dataAfterLine: number;
	/** By column index. */
	columns: Column[];
	decimalMark: '.' | ',';
	/** The marker of the layout's variant that the table is, if any. */
	variant?: string;
}

export function layoutOf(layout: Layout, { variant }: ColumnMapping): Layout {
	return layout.variants?.find(({ marker }) => marker === variant) ?? layout;
}

const HEADER_SEARCH_ROWS = 100;
const MOST_COLUMNS = 16_384;
const MOST_PROBLEMS = 20;
/** Not the comma of `1,250.5` or `1,250,000`. */
const DECIMAL_COMMA = /^[^,]*,\d+[^\d.,]*2?$/;

export const requiredKeys = (fields: Fields) =>
	Object.keys(fields).filter((key) => fields[key]!.required);

/** The first row that mostly holds known names, unless it only groups those of the next row. */
function findHeader(rows: readonly TableRow[], layout: Layout) {
	const readHeader = headerReader(Object.keys(layout.fields));
	const results = new Set(layout.resultColumns?.map(looseName));
	const read = (cell: string): Column =>
		results.has(looseName(cell)) ? { header: cell.trim(), skip: true } : readHeader(cell);
	const candidates = rows.slice(0, HEADER_SEARCH_ROWS).map(({ line, cells }, index) => {
		const columns = cells.length > MOST_COLUMNS ? [] : cells.map(read);
		const known = columns.filter(({ field }) => field).length;
		return {
			index,
			line,
			columns,
			known,
			filled: columns.filter(({ header, skip }) => header && !skip).length
		};
	});
	const first = candidates.find(
		({ index, known, filled }) =>
			known > 1 && known > filled / 2 && known >= (candidates[index + 1]?.known ?? 0)
	);
	return first ?? candidates.filter(({ known }) => known > 0).sort((a, b) => b.known - a.known)[0];
}

/** The units of a row that holds nothing else, below a header that names none. */
function unitsIn(row: TableRow | undefined, columns: Column[]) {
	if (row?.cells.length !== columns.length || columns.some(({ unit }) => unit)) return undefined;
	const units = row.cells.map(bareUnit);
	return units.every((unit) => !unit || isUnit(unit)) ? units : undefined;
}

/** Finds the header below any titles. `commaLocale`: the file's form points to decimal commas. */
export function proposeMapping(
	rows: readonly TableRow[],
	layout: Layout,
	commaLocale = false
): Reading<{ mapping: ColumnMapping }> {
	for (const variant of layout.variants ?? []) {
		const found = proposeMapping(rows, variant, commaLocale);
		const fields = found.ok ? found.mapping.columns.flatMap(({ field }) => field ?? []) : [];
		if (found.ok && fields.length > 1 && fields.includes(variant.marker!))
			return { ok: true, mapping: { ...found.mapping, variant: variant.marker } };
	}
	const header = findHeader(rows, layout);
	if (!header) {
		const names = formatList(requiredKeys(layout.fields).map(columnName), 'and');
		return refuse(`No header was found. One row must name the columns, at least ${names}.`);
	}
	const below = rows[header.index + 1];
	const units = unitsIn(below, header.columns);
	const columns = header.columns.map((column, at) =>
		units?.[at] ? { ...column, unit: units[at] } : column
	);
	const numeric = columns.map(({ field = '' }) => layout.fields[field]?.kind === 'number');
	const hasDecimalComma = ({ line, cells }: TableRow) =>
		line > header.line && cells.some((cell, at) => numeric[at] && DECIMAL_COMMA.test(cell));
	return {
		ok: true,
		mapping: {
			headerLine: header.line,
			dataAfterLine: units && below ? below.line : header.line,
			columns,
			decimalMark: commaLocale || rows.some(hasDecimalComma) ? ',' : '.'
		}
	};
}

/** What is wrong with one column. One with no name is fine for as long as its cells are empty. */
export function columnProblem(columns: Column[], at: number, layout: Layout): string | undefined {
	const { header, field: key = '', unit, skip } = columns[at]!;
	if (skip || (!header && !key)) return undefined;
	const column = `column ${quote(header)}`;

	const field = layout.fields[key];
	if (!field) {
		const likely = likelyColumn(header, layout.fields);
		return `${column} is not known. ${likely ? `Did you mean ${likely}?` : 'Rename or remove it.'}`;
	}
	const first = columns.findIndex((other) => fieldOf(other) === key);
	if (first < at) return `columns ${first + 1} and ${at + 1} both give ${columnName(key)}.`;
	const own = field.kind === 'number' ? field.unit : '';
	if (!unit || unitFactor(unit, own) !== undefined) return undefined;
	const expected = own ? `is in ${own} or a unit that converts to it` : 'has no unit';
	return `${column} has the unit ${quote(unit)}, but ${columnName(key)} ${expected}.`;
}

/** A data row above the header, as a sort leaves one, must not be skipped as a title. */
function strayDataRow(rows: readonly TableRow[], mapping: ColumnMapping, fields: Fields) {
	const required = requiredKeys(fields);
	const holds = (cells: string[], key: string) => {
		const cell = cells[mapping.columns.findIndex((column) => fieldOf(column) === key)] ?? '';
		return 'value' in readField(fields[key]!, cell.trim());
	};
	if (required.length === 0) return undefined;
	return rows.find(
		({ line, cells }) => line < mapping.headerLine && required.every((key) => holds(cells, key))
	);
}

/** Why the rows cannot be read through this mapping: every fault of the header, one a line. */
export function refuseMapping(
	rows: readonly TableRow[],
	mapping: ColumnMapping,
	layout: Layout
): Refusal | undefined {
	const { columns, headerLine } = mapping;
	const problems: string[] = [];
	for (let at = 0; at < columns.length && problems.length < MOST_PROBLEMS; at++) {
		const problem = columnProblem(columns, at, layout);
		if (problem) problems.push(problem);
	}
	for (const key of requiredKeys(layout.fields))
		if (!columns.some((column) => fieldOf(column) === key))
			problems.push(`the required column ${columnName(key)} is missing.`);
	if (problems.length > 0) return refuseLine(headerLine, problems.join(`\nLine ${headerLine}: `));

	const stray = strayDataRow(rows, mapping, layout.fields);
	return stray && refuseLine(stray.line, `data stands above the header of line ${headerLine}.`);
}
