// A table of numbers only, as a heat program exports it: titles, perhaps a header, then the data.
import { quote } from '../../ets/input/field.ts';
import { refuse, refuseLine, type Reading } from '../files/reading.ts';
import { splitCell } from '../grid/number-cell.ts';
import type { TableRow } from '../grid/read-grid.ts';
import { markTrueNumbers, provenMark, readDigits } from './decimal-mark.ts';
import { dataRows, headingByNumbers } from './heading.ts';
import type { OpenedGrid } from './open-grid.ts';
import { titlesOf } from './titles.ts';

interface NumberCell {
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

export function refuseCell(line: number, column: number, reason: string) {
	return { ...refuse(`Line ${line}, column ${column}: ${reason}.`), line };
}

export function numberTableOf(grid: OpenedGrid): Reading<NumberTable> {
	markTrueNumbers(grid.sheet?.threeDecimals ?? []);
	const heading = headingByNumbers(grid.rows);
	if (!heading) return refuse('No row of two or more numbers was found.');
	const { headerLine, dataAfterLine } = heading;
	const columns = heading.columns.flatMap(({ header, skip }, at): NumberColumn[] =>
		skip ? [] : [{ number: at + 1, header, cells: [] }]
	);
	const unnamed = headerLine <= dataAfterLine && columns.slice(1).find(({ header }) => !header);
	if (unnamed)
		return refuseLine(
			headerLine,
			`column ${unnamed.number} has no name. If commas mark decimals, separate the cells by semicolons.`
		);

	const rows = dataRows(grid.rows, heading);
	const mark = provenMark({ ...grid, rows });
	for (const { line, cells } of rows) {
		const extra = cells.findIndex((cell, at) => cell.trim() && (heading.columns[at]?.skip ?? true));
		if (extra >= 0)
			return refuseCell(line, extra + 1, `${quote(cells[extra])} stands outside the table`);
		for (const { number, cells: read } of columns) {
			const text = cells[number - 1]?.trim();
			if (!text) return refuseCell(line, number, 'the cell is empty');
			const split = splitCell(text);
			if (!split) return refuseCell(line, number, `${quote(text)} is not a number`);
			const reading = readDigits(split.digits, mark);
			if (!reading.ok) return refuseCell(line, number, `${quote(text)} ${reading.reason}`);
			read.push({ line, text, value: reading.value, unit: split.unit });
		}
	}
	return { ok: true, titles: titlesOf(grid.rows, heading), headerLine, columns };
}
