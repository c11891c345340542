import Papa from 'papaparse';
import { THREE_DECIMALS, withFourthDecimal } from '../grid/sheet.ts';

type CsvCell = string | number | boolean | null | undefined;

/** What a spreadsheet would run: = + - @, also after blanks or in their full-width forms. */
const FORMULA_START = /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** Undoes the apostrophe that `writeCsv` puts before a formula, or before apostrophes and a formula. */
export const unguarded = (cell: string) =>
	cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;

function unambiguous(cell: CsvCell) {
	if (typeof cell === 'string' && FORMULA_START.test(cell)) return `'${cell}`;
	if (typeof cell !== 'number') return cell;
	if (!Number.isFinite(cell)) return null;
	// A spreadsheet with decimal commas would open 1.125 as 1125. Not a string, so not quoted.
	return THREE_DECIMALS.test(String(cell))
		? { toString: () => withFourthDecimal(String(cell)) }
		: cell;
}

/**
 * Writes rows as CSV. Numbers stay bare, negative ones too; NaN and Infinity leave the cell empty.
 * Text is quoted, with an apostrophe before it where it would start a formula. The byte order
 * mark makes Excel read the file as UTF-8.
 */
export function writeCsv(rows: readonly (readonly CsvCell[])[]): string {
	const csv = Papa.unparse(
		rows.map((cells) => cells.map(unambiguous)),
		{ quotes: (cell) => typeof cell === 'string' && cell !== '' }
	);
	return `\uFEFF${csv}\r\n`;
}
