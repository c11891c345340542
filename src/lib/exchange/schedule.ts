// Reads a schedule: one connection a row, or one anchor.
import { ANCHOR_FIELDS } from '../ets/anchors/fields.ts';
import { quote } from '../ets/input/field.ts';
import { CONNECTION_FIELDS } from '../ets/rebar/fields.ts';
import {
	layoutOf,
	refuseMapping,
	type ColumnMapping,
	type Layout
} from './table/column-mapping.ts';
import { openTable, openText, type OpenedTable } from './table/open-table.ts';
import { dataRows } from './table/read-row.ts';
import { tooManyRows, type TableRow } from './grid/read-grid.ts';
import { MAX_DATA_ROWS, refuseLine, type Reading } from './files/reading.ts';
import { ANCHOR_RESULT_COLUMNS, RESULT_COLUMNS } from './result-columns.ts';
import { onSheet } from './grid/sheet.ts';

/** The kinds of item that a row can hold. */
export const SCHEDULE_KINDS = ['bar', 'anchor'] as const;
export type ScheduleKind = (typeof SCHEDULE_KINDS)[number];

/** The `anchor` column tells it from a schedule of connections. */
const ANCHOR_LAYOUT: Layout = {
	marker: 'anchor' satisfies ScheduleKind,
	fields: ANCHOR_FIELDS,
	resultColumns: Object.keys(ANCHOR_RESULT_COLUMNS)
};

export const SCHEDULE_LAYOUT: Layout = {
	fields: CONNECTION_FIELDS,
	resultColumns: Object.keys(RESULT_COLUMNS),
	variants: [ANCHOR_LAYOUT]
};

export const scheduleLayout = (mapping: ColumnMapping) => layoutOf(SCHEDULE_LAYOUT, mapping);
export const scheduleKind = ({ variant = 'bar' }: ColumnMapping) => variant as ScheduleKind;

export interface Schedule {
	mapping: ColumnMapping;
	/** The data rows alone. */
	rows: TableRow[];
	warnings: string[];
}

/** Rows of any file type under a mapping, proposed or corrected. */
export function mapSchedule(all: readonly TableRow[], mapping: ColumnMapping): Reading<Schedule> {
	const refusal = refuseMapping(all, mapping, scheduleLayout(mapping));
	if (refusal) return refusal;
	const rows = dataRows(all, mapping);
	const { headerLine } = mapping;
	if (rows.length === 0)
		return refuseLine(headerLine, 'the schedule has no rows below its header.');
	if (rows.length > MAX_DATA_ROWS) return tooManyRows();
	const titled = all.some(({ line }) => line < headerLine);
	const skipped = `The text above the header of line ${headerLine} is taken as a title, and not read.`;
	return { ok: true, mapping, rows, warnings: titled ? [skipped] : [] };
}

function scheduleOf(table: Reading<OpenedTable>): Reading<Schedule> {
	if (!table.ok) return table;
	const schedule = mapSchedule(table.rows, table.mapping);
	if (!schedule.ok) return table.sheet ? onSheet(table.sheet, schedule) : schedule;
	return { ...schedule, warnings: [...schedule.warnings, ...table.warnings] };
}

/** Reads CSV or pasted cells. */
export function readSchedule(source: Uint8Array | string): Reading<Schedule> {
	return scheduleOf(openText(source, SCHEDULE_LAYOUT));
}

export interface ScheduleOptions {
	/** The sheet to read, of a workbook that holds several tables. */
	sheet?: string;
	/** The headers of columns to leave out. */
	skip?: readonly string[];
}

/** Reads CSV, pasted cells or a workbook. */
export async function openSchedule(
	source: Uint8Array | string,
	{ sheet, skip = [] }: ScheduleOptions = {}
): Promise<Reading<Schedule>> {
	const table = await openTable(source, SCHEDULE_LAYOUT, sheet);
	if (!table.ok) return table;
	for (const column of table.mapping.columns) {
		if (!skip.some((header) => header.trim().toLowerCase() === column.header.toLowerCase()))
			continue;
		column.skip = true;
		table.warnings.push(`Column ${quote(column.header)} is left out.`);
	}
	return scheduleOf(table);
}
