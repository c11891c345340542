// A table of numbers from text or from a workbook, told apart by their content.
import { isData, numberTableOf, readNumberTable, type NumberTable } from './number-table.ts';
import type { Reading } from '../files/reading.ts';
import {
	isWorkbook,
	onSheet,
	openSheets,
	refuseSeveral,
	withFourthDecimal
} from '../grid/sheet.ts';

export async function openNumbers<Content>(
	source: string | Uint8Array,
	read: (table: Reading<NumberTable>) => Reading<Content>
): Promise<Reading<Content>> {
	if (!isWorkbook(source)) return read(readNumberTable(source));
	const workbook = await openSheets(source);
	if (!workbook.ok) return workbook;
	// Notes such as "Cover | 40" look like data too, but do not start with a number.
	const tables = workbook.sheets.filter(({ rows }) =>
		rows.some((row) => isData(row) && /^[\s+-]*\d/.test(row.cells.find(Boolean)!))
	);
	if (tables.length > 1) return refuseSeveral(tables, ' Save the one to use as a file of its own.');
	const sheet = tables[0] ?? workbook.sheets[0]!;
	for (const { row, column } of sheet.threeDecimals)
		row.cells[column] = withFourthDecimal(row.cells[column]!);
	const reading = read(numberTableOf(sheet));
	return reading.ok ? reading : onSheet(sheet.name, reading);
}
