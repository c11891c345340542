// A table of numbers only, as a heat program exports it: titles, perhaps a header, then the data.
import { quote } from '../../ets/input/field.ts';
import { readQuantity } from '../../ets/input/quantity.ts';
import { bareUnit } from './column-header.ts';
import { decodeText } from '../files/decode-text.ts';
import { readTable, type TableRow } from '../grid/read-grid.ts';
import { refuse, refuseIfTooLarge, refuseLine, type Reading } from '../files/reading.ts';
import { converter, isAnyUnit, POSITION, wordsOf } from '../grid/measures.ts';

export interface NumberCell {
	line: number;
	/** As written, trimmed. */
	text: string;
	value: number;
	/** As written after the number; empty if there is none. */
	unit: string;
}

export interface NumberColumn {
	/** From 1, as in the file. */
	number: number;
	/** With the row of units below it, if there is one; empty without a header. */
	header: string;
	cells: NumberCell[];
}

export interface NumberTable {
	titles: TableRow[];
	/** That of the first data row, if there is no header. */
	headerLine: number;
	columns: NumberColumn[];
}

const LONGEST_CELL = 80;
const NUMBER_AND_UNIT =
	/^([+\-−–]?[.,]?\d(?:[\d.,\s'’]*\d)?\.?(?:e[+-]?\d+)?)\s*((?:[°º]\s?)?[\p{L}°℃℉]*)$/iu;
const THOUSANDS_OR_DECIMALS = /^[+\-−–]?[1-9]\d{0,2}[.,]\d{3}$/;
const SCIENTIFIC = /^[+-]?\d*[.,]?\d+e[+-]?\d+$/i;
const SAMPLE_CHARACTERS = 65_536;

function splitCell(cell = '') {
	const text = cell.trim();
	const match = text.length > LONGEST_CELL ? null : NUMBER_AND_UNIT.exec(text);
	return match && { digits: match[1]!, unit: match[2]! };
}

/** A unit or a bracket belongs to the word before it: `x (mm)`, `30 min`. */
function splitAtSpaces(line: string): string[] {
	const cells: string[] = [];
	for (const word of line.trim().split(/\s+/)) {
		if (cells.length > 0 && (/^[[(]/.test(word) || isAnyUnit(word)))
			cells[cells.length - 1] += ` ${word}`;
		else if (!/^[#%]$/.test(word)) cells.push(word);
	}
	return cells;
}

/** Turns columns that are set apart by spaces into ones set apart by tabs. */
function withDelimiters(text: string): string {
	const numeric = text
		.slice(0, SAMPLE_CHARACTERS)
		.split(/[\r\n]+/)
		.filter((line) => /^\s*[+\-−–]?\.?\d/.test(line));
	const spaced = numeric.filter((line) => {
		const cells = splitAtSpaces(line);
		return !line.includes('\t') && cells.length > 1 && cells.every((cell) => splitCell(cell));
	});
	if (spaced.length <= numeric.length / 2) return text;
	return text.replace(/[^\r\n]+/g, (line) => splitAtSpaces(line.replaceAll('"', '')).join('\t'));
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

function isUnitRow(row: TableRow): boolean {
	return filled(row).every((cell) => isAnyUnit(bareUnit(cell) ?? ''));
}

/** The one mark that the table's unambiguous numbers use for decimals, if there is just one. */
function provenDecimalMark(rows: TableRow[]): string | undefined {
	const marks = new Set<string>();
	for (const { cells } of rows)
		for (const cell of cells) {
			const digits = splitCell(cell)?.digits ?? '';
			const mark = /^[^.,]*([.,])[^.,]+$/.exec(digits)?.[1];
			if (mark && !THOUSANDS_OR_DECIMALS.test(digits)) marks.add(mark);
		}
	return marks.size === 1 ? [...marks][0] : undefined;
}

function readCell(text: string, decimalMark: string | undefined) {
	const split = splitCell(text);
	if (!split) return text ? `${quote(text)} is not a number` : 'the cell is empty';
	const { digits, unit } = split;
	// No number with an exponent groups its thousands.
	if (SCIENTIFIC.test(digits)) return { value: Number(digits.replace(',', '.')), unit };
	const isDecimal = THOUSANDS_OR_DECIMALS.test(digits) && digits.at(-4) === decimalMark;
	// A fourth decimal tells the reader that the mark does not group thousands.
	const reading = readQuantity(isDecimal ? `${digits}0` : digits, '', { decimalMark: ',' });
	return reading.ok ? { value: reading.value, unit } : `${quote(text)} ${reading.reason}`;
}

export function refuseCell(line: number, column: number, reason: string) {
	return { ...refuse(`Line ${line}, column ${column}: ${reason}.`), line };
}

export function readNumberTable(source: string | Uint8Array): Reading<NumberTable> {
	const decoded =
		typeof source === 'string'
			? (refuseIfTooLarge(source.length) ?? { ok: true as const, text: source })
			: decodeText(source);
	const table = decoded.ok ? readTable(withDelimiters(decoded.text)) : decoded;
	return table.ok ? numberTableOf(table) : table;
}

export function numberTableOf(table: {
	rows: TableRow[];
	delimiter?: string;
}): Reading<NumberTable> {
	const start = table.rows.findIndex(isData);
	if (start < 0) return refuse('No row of two or more numbers was found.');
	const titles = table.rows.slice(0, start);
	const heading: TableRow[] = [];
	const takesHeading = () => titles.length > 0 && filled(titles.at(-1)!).length > 1;
	if (takesHeading()) heading.push(titles.pop()!);
	if (takesHeading() && isUnitRow(heading[0]!)) heading.unshift(titles.pop()!);
	const repeatsHeading = ({ cells }: TableRow) =>
		heading.some((row) => row.cells.join() === cells.join());
	const rows = table.rows.slice(start).filter((row) => !repeatsHeading(row));
	const headerLine = (heading[0] ?? rows[0]!).line;

	const used = new Set<number>();
	for (const { cells } of [...heading, rows[0]!])
		cells.forEach((cell, at) => cell.trim() && used.add(at));
	const columns = [...used]
		.sort((a, b) => a - b)
		.map((at): NumberColumn => {
			const [name = '', unit] = heading.map(({ cells }) => cells[at]?.trim());
			const header = unit ? `${name} (${bareUnit(unit)})` : name;
			return { number: at + 1, header: header.trim(), cells: [] };
		});
	const unnamed = heading.length > 0 && columns.slice(1).find(({ header }) => !header);
	if (unnamed)
		return refuseLine(
			headerLine,
			`column ${unnamed.number} has no name. If commas mark decimals, separate the cells by semicolons.`
		);

	// A workbook has no delimiter, and its true numbers say nothing of those typed as text.
	const decimalMark =
		table.delimiter && (provenDecimalMark(rows) ?? (table.delimiter === ',' ? '.' : undefined));
	for (const { line, cells } of rows) {
		const extra = cells.findIndex((cell, at) => cell.trim() && !used.has(at));
		if (extra >= 0)
			return refuseCell(line, extra + 1, `${quote(cells[extra])} stands outside the table`);
		for (const column of columns) {
			const text = cells[column.number - 1]?.trim() ?? '';
			const cell = readCell(text, decimalMark);
			if (typeof cell === 'string') return refuseCell(line, column.number, cell);
			column.cells.push({ line, text, ...cell });
		}
	}
	return { ok: true, titles, headerLine, columns };
}
