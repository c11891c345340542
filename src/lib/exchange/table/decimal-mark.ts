// Whether the mark in 1.250 or 1,250 is decimal or groups thousands. Any other number is plain.
// Records take the point as decimal until something shows commas, and never the comma.
// A series takes neither without evidence, since 1.000 is a likely temperature and position.
import type { Fields } from '../../ets/input/field.ts';
import { readQuantity, type Reading } from '../../ets/input/quantity.ts';
import { splitCell } from '../grid/number-cell.ts';
import type { Grid } from '../grid/read-grid.ts';
import { withFourthDecimal, type Sheet } from '../grid/sheet.ts';
import { holdsNumbers, type Heading } from './layout.ts';
import type { OpenedGrid } from './open-grid.ts';

/** Not the comma of `1,250.5` or `1,250,000`. */
const DECIMAL_COMMA = /^[^,]*,\d+[^\d.,]*2?$/;
const POINT_AND_THREE_DIGITS = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])/;
const THOUSANDS_OR_DECIMALS = /^[+\-−–]?[1-9]\d{0,2}[.,]\d{3}$/;
const SCIENTIFIC = /^[+-]?\d*[.,]?\d+e[+-]?\d+$/i;

/** 1.250 typed as text may group thousands; a workbook's number 1.25 never does. */
export function markTrueNumbers(numbers: Sheet['threeDecimals']) {
	const originals = numbers.map(({ row, column }) => ({ row, column, text: row.cells[column]! }));
	for (const { row, column, text } of originals) row.cells[column] = withFourthDecimal(text);
	return originals;
}

/** The mark for a table of records. */
export function likelyMark(
	{ rows, delimiter, sheet }: OpenedGrid,
	heading: Heading,
	fields: Fields
) {
	const shows = (pattern: RegExp, inColumn: boolean[]) =>
		rows.some(
			({ line, cells }) =>
				line > heading.dataAfterLine && cells.some((cell, at) => inColumn[at] && pattern.test(cell))
		);
	const numeric = heading.columns.map((column) => holdsNumbers(fields, column));
	const mark = delimiter === ';' || shows(DECIMAL_COMMA, numeric) ? ',' : '.';
	if (!sheet) return mark;

	const read = heading.columns.map(
		({ field = '', skip }) => !skip && fields[field]?.kind !== 'text'
	);
	const originals = markTrueNumbers(sheet.threeDecimals.filter(({ column }) => read[column]));
	if (mark === ',' || shows(POINT_AND_THREE_DIGITS, read)) return ',';
	// Under a decimal point, only newtons are doubted.
	for (const { row, column, text } of originals) if (!/n$/i.test(text)) row.cells[column] = text;
	return mark;
}

/** The mark for a series: the only one that its plain numbers use, or that its delimiter leaves. */
export function provenMark({ rows, delimiter }: Grid): string | undefined {
	// A workbook's true numbers say nothing of those typed as text.
	if (!delimiter) return undefined;
	const marks = new Set<string>();
	for (const { cells } of rows)
		for (const cell of cells) {
			const digits = splitCell(cell)?.digits ?? '';
			const mark = /^[^.,]*([.,])[^.,]+$/.exec(digits)?.[1];
			if (mark && !THOUSANDS_OR_DECIMALS.test(digits)) marks.add(mark);
		}
	if (marks.size === 1) return [...marks][0];
	return delimiter === ',' ? '.' : undefined;
}

export function readDigits(digits: string, proven: string | undefined): Reading {
	// No number with an exponent groups its thousands.
	if (SCIENTIFIC.test(digits)) return { ok: true, value: Number(digits.replace(',', '.')) };
	const isDecimal = THOUSANDS_OR_DECIMALS.test(digits) && digits.at(-4) === proven;
	// A fourth decimal tells the reader that the mark does not group thousands.
	return readQuantity(isDecimal ? `${digits}0` : digits, '', { decimalMark: ',' });
}
