// A schedule: one connection a row, or one fixing.
import { quote, type Field, type FieldValue, type Problem } from '../ets/input/field.ts';
import type { RecordReading } from '../ets/input/read-text.ts';
import { defaultMortarNotice, withMortar, type Mortars } from '../ets/products/own.ts';
import type { Product } from '../ets/products/schema.ts';
import { resolveConnection } from '../ets/rebar/connection.ts';
import { designConnection, isDesign, type Outcome } from '../ets/rebar/design.ts';
import {
	CONNECTION_FIELDS,
	type ConnectionInput,
	type ConnectionKey
} from '../ets/rebar/fields.ts';
import { sectionOf } from '../ets/rebar/fire/exposure.ts';
import { sectionKey, withoutField } from '../ets/rebar/fire/heat-source.ts';
import { solveNow } from '../ets/rebar/fire/solve-now.ts';
import { toResult } from '../ets/rebar/result.ts';
import {
	resultsByKind,
	type CheckedAnchor,
	type CheckedConnection,
	type Results
} from '../project/check-item.ts';
import { ANCHOR_LAYOUT, checkAnchorRows } from './anchor-schedule.ts';
import {
	layoutOf,
	refuseMapping,
	type ColumnMapping,
	type Layout
} from './table/column-mapping.ts';
import { openTable, openText, type OpenedTable } from './table/open-table.ts';
import { dataRows, inRow, rowReader, shapeProblem } from './table/read-row.ts';
import { tooManyRows, type TableRow } from './grid/read-grid.ts';
import { MAX_DATA_ROWS, refuseLine, type Reading } from './files/reading.ts';
import { RESULT_COLUMNS } from './result-columns.ts';
import { onSheet } from './grid/sheet.ts';

export const SCHEDULE_LAYOUT: Layout = {
	fields: CONNECTION_FIELDS,
	resultColumns: Object.keys(RESULT_COLUMNS),
	variants: [ANCHOR_LAYOUT]
};

export const scheduleLayout = (mapping: ColumnMapping) => layoutOf(SCHEDULE_LAYOUT, mapping);

export interface Schedule {
	mapping: ColumnMapping;
	/** The data rows alone. */
	rows: TableRow[];
	warnings: string[];
}

export interface ScheduleResult extends Omit<Results, 'joints'> {
	/** What was assumed in reading the file. */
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

/** A valid value that demands nothing of other fields. */
function standIn(field: Field): FieldValue {
	if (field.kind === 'number') return field.min;
	return field.kind === 'choice' ? Object.keys(field.choices)[0]! : true;
}

/** Any value in their place would blame other cells wrongly. */
const WITHOUT_STAND_IN = ['fireCase', 'fireCurve', 'width', 'height'];

/** Adds what the readable cells lack among themselves, so that one run names every fault. */
function allProblems({ values, problems }: RecordReading, mortars?: Mortars): Problem[] {
	if (problems.some(({ field }) => WITHOUT_STAND_IN.includes(field))) return problems;
	const bad = Object.fromEntries(
		problems.map(({ field }) => [field, standIn(CONNECTION_FIELDS[field as ConnectionKey])])
	);
	const resolved = resolveConnection(withMortar({ ...values, ...bad }, mortars));
	if (resolved.ok) return problems;
	return [...problems, ...resolved.problems.filter(({ field }) => !(field in bad))];
}

function outcomeOf(
	record: RecordReading,
	misshapen: string | undefined,
	mortars?: Mortars
): Outcome {
	if (misshapen) return { status: 'invalid', problems: [{ field: '', reason: misshapen }] };
	if (record.problems.length > 0)
		return { status: 'invalid', problems: allProblems(record, mortars) };
	return designConnection(
		withMortar(record.values as unknown as ConnectionInput, mortars),
		solveNow
	);
}

/** So many rows are looked ahead for others that share a heated section; it bounds the memory. */
const ROWS_A_BATCH = 1000;

/** The places in a batch of the rows that share each heated section, by the first of them. */
function sharedSections(records: RecordReading[], mortars?: Mortars): Map<number, number[]> {
	const sections = new Map<string, number[]>();
	for (const [at, { values }] of records.entries()) {
		const resolved =
			values.fireCase === undefined ? undefined : resolveConnection(withMortar(values, mortars));
		if (!resolved?.ok) continue;
		const key = sectionKey(sectionOf(resolved.connection));
		if (!sections.get(key)?.push(at)) sections.set(key, [at]);
	}
	return new Map(Array.from(sections.values(), (places) => [places[0]!, places]));
}

/** Gives the rows in the file's order. Those of one section are checked while its field is at hand. */
function* checkConnectionRows(
	{ mapping, rows }: Schedule,
	mortars?: Mortars
): Generator<CheckedConnection> {
	const read = rowReader(CONNECTION_FIELDS, mapping);
	for (let start = 0; start < rows.length; start += ROWS_A_BATCH) {
		const batch = rows.slice(start, start + ROWS_A_BATCH);
		const records = batch.map(({ cells }) => read(cells));
		const check = (at: number): CheckedConnection => {
			const { line, cells } = batch[at]!;
			const input = withMortar(records[at]!.values as unknown as ConnectionInput, mortars);
			const outcome = outcomeOf(records[at]!, shapeProblem(cells, mapping), mortars);

			const result = toResult(input.id ?? String(start + at + 1), outcome, inRow(line));
			if (isDesign(outcome) && outcome.fire)
				outcome.fire.history = withoutField(outcome.fire.history, outcome.connection, solveNow);
			return { kind: 'bar', line, source: { cells, mapping }, input, outcome, result };
		};
		const sharing = sharedSections(records, mortars);
		const waiting = new Map<number, CheckedConnection>();
		for (const at of batch.keys()) {
			for (const place of sharing.get(at) ?? []) waiting.set(place, check(place));
			yield waiting.get(at) ?? check(at);
			waiting.delete(at);
		}
	}
}

export function checkRows(
	schedule: Schedule,
	mortars?: Mortars
): Generator<CheckedConnection | CheckedAnchor> {
	const { rows, mapping } = schedule;
	return mapping.variant ? checkAnchorRows(rows, mapping) : checkConnectionRows(schedule, mortars);
}

function resultsOf(schedule: Reading<Schedule>, own: readonly Product[]): Reading<ScheduleResult> {
	if (!schedule.ok) return schedule;
	const { connections, anchors } = resultsByKind(checkRows(schedule, { own, byDefault: own[0] }));
	return {
		ok: true,
		connections,
		anchors,
		warnings: [...schedule.warnings, ...defaultMortarNotice(own[0])]
	};
}

/** Checks a CSV schedule. A bad row is `invalid`; a file that cannot be read is a refusal. */
export function checkSchedule(
	source: Uint8Array | string,
	mortars: readonly Product[] = []
): Reading<ScheduleResult> {
	return resultsOf(readSchedule(source), mortars);
}

/** As `checkSchedule`, for a workbook (.xlsx) too. */
export async function checkScheduleFile(
	source: Uint8Array | string,
	mortars: readonly Product[] = [],
	options?: ScheduleOptions
): Promise<Reading<ScheduleResult>> {
	return resultsOf(await openSchedule(source, options), mortars);
}
