// A table with named columns, from CSV, pasted cells or a workbook, told apart by their content.
import { quote } from '../../ets/input/field.ts';
import {
	layoutOf,
	proposeMapping,
	requiredKeys,
	type ColumnMapping,
	type Layout
} from './column-mapping.ts';
import { decodeText } from '../files/decode-text.ts';
import { readTable, type TableRow } from '../grid/read-grid.ts';
import { refuse, type Reading, type Refusal } from '../files/reading.ts';
import {
	isWorkbook,
	onSheet,
	openSheets,
	refuseSeveral,
	sheetNames,
	spreadMerged,
	withFourthDecimal,
	type Sheet
} from '../grid/sheet.ts';
import { unguarded } from '../write/write-csv.ts';

export interface OpenedTable {
	/** Titles and header included. */
	rows: TableRow[];
	/** As proposed. It may still have faults, which `refuseMapping` names. */
	mapping: ColumnMapping;
	warnings: string[];
	/** The name of the sheet that was read, in a workbook. */
	sheet?: string;
}

const CODE_PAGE_ASSUMED =
	'The file is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as CSV in UTF-8.';
const POINT_AND_THREE_DIGITS = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])/;

export function openText(source: Uint8Array | string, layout: Layout): Reading<OpenedTable> {
	const decoded = typeof source === 'string' ? undefined : decodeText(source);
	if (decoded && !decoded.ok) return decoded;
	const table = readTable(decoded?.text ?? source);
	if (!table.ok) return table;
	const { rows } = table;
	for (const row of rows) row.cells = row.cells.map(unguarded);
	const proposed = proposeMapping(rows, layout, table.delimiter === ';');
	const warnings = decoded?.encoding === 'windows-1252' ? [CODE_PAGE_ASSUMED] : [];
	return proposed.ok ? { ...proposed, rows, warnings } : proposed;
}

/** 1.250 typed as text may group thousands; the number 1.25 never does. */
function settleDecimals(sheet: Sheet, mapping: ColumnMapping, { fields }: Layout): ColumnMapping {
	const isName = mapping.columns.map(
		({ field = '', skip }) => skip || fields[field]?.kind === 'text'
	);
	const numbers = sheet.threeDecimals.filter(({ column }) => !isName[column]);
	const originals = numbers.map(({ row, column }) => row.cells[column]!);
	for (const { row, column } of numbers) row.cells[column] = withFourthDecimal(row.cells[column]!);
	const inDoubt = ({ line, cells }: TableRow) =>
		line > mapping.dataAfterLine &&
		cells.some((cell, at) => !isName[at] && POINT_AND_THREE_DIGITS.test(cell));
	if (mapping.decimalMark === ',' || sheet.rows.some(inDoubt))
		return { ...mapping, decimalMark: ',' };
	// Under a decimal point, only newtons are doubted.
	for (const [at, { row, column }] of numbers.entries())
		if (!/n$/i.test(originals[at]!)) row.cells[column] = originals[at]!;
	return mapping;
}

function chooseSheet(sheets: Sheet[], layout: Layout, wanted?: string): Reading<OpenedTable> {
	const offered = sheets.filter(({ name }) => name === (wanted ?? name));
	if (offered.length === 0)
		return refuse(`There is no sheet ${quote(wanted)}, only ${sheetNames(sheets)}.`);
	const proposals = offered.map((sheet) => ({ sheet, read: proposeMapping(sheet.rows, layout) }));
	const headed = proposals.flatMap(({ sheet, read }) => {
		if (!read.ok) return [];
		const { mapping } = read;
		const known = mapping.columns.flatMap(({ field }) => field ?? []);
		const missing = requiredKeys(layoutOf(layout, mapping).fields).filter(
			(key) => !known.includes(key)
		).length;
		// One misspelt column must not hide a whole sheet.
		const isTable =
			known.length > 1 && missing <= 1 && sheet.rows.at(-1)!.line > mapping.dataAfterLine;
		return [{ sheet, mapping, known: known.length, isTable }];
	});
	const tables = headed.filter(({ isTable }) => isTable);
	if (tables.length > 1) {
		const several = tables.map(({ sheet }) => sheet);
		return { ...refuseSeveral(several), sheets: several.map(({ name }) => name) };
	}
	const chosen = tables[0] ?? headed.sort((a, b) => b.known - a.known)[0];
	if (!chosen) return proposals[0]!.read as Refusal;

	const { sheet } = chosen;
	const mapping = settleDecimals(sheet, chosen.mapping, layoutOf(layout, chosen.mapping));
	if (!spreadMerged(sheet, mapping.dataAfterLine))
		return onSheet(sheet.name, refuse('Its merged cells overlap. Unmerge them.'));
	const others = sheets.filter((other) => other !== sheet);
	const warnings =
		others.length > 0 ? [`Sheet ${quote(sheet.name)} is read, and not ${sheetNames(others)}.`] : [];
	return { ok: true, rows: sheet.rows, mapping, warnings, sheet: sheet.name };
}

/** Gives the proposed mapping even if it has unknown columns, so that it can be corrected. */
export async function openTable(
	source: Uint8Array | string,
	layout: Layout,
	sheet?: string
): Promise<Reading<OpenedTable>> {
	if (!isWorkbook(source))
		return sheet === undefined
			? openText(source, layout)
			: refuse('It is no workbook, so it has no sheets.');
	const workbook = await openSheets(source);
	return workbook.ok ? chooseSheet(workbook.sheets, layout, sheet) : workbook;
}
