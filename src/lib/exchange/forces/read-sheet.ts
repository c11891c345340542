// One grid as rows of forces: its program is recognised, and the table reader does the rest.
import { formatList } from '../../ets/calc/format.ts';
import { quote } from '../../ets/input/field.ts';
import { unitFactor } from '../../ets/input/quantity.ts';
import { refuseLine, type Reading } from '../files/reading.ts';
import type { TableRow } from '../grid/read-grid.ts';
import { someOf } from '../layouts/load-names.ts';
import { loadLayout, refuseMixedNames } from '../layouts/load-table.ts';
import { headingByNames, textOfRow } from '../table/heading.ts';
import { fieldOf, type Column, type ColumnMapping } from '../table/layout.ts';
import type { OpenedGrid } from '../table/open-grid.ts';
import { mapTable, tableOf, type Table } from '../table/open-table.ts';
import { rowReader, shapeProblem } from '../table/read-row.ts';
import { forceRow, withPath, type ForceRow, type Forces } from './force-row.ts';
import { PROGRAM_NAMES, PROGRAMS, type ForceKey, type ProgramName } from './programs.ts';
import { asSectionForces } from './staad-ends.ts';

const KEYS: Record<keyof Forces, ForceKey> = {
	n: 'axial',
	m: 'mainMoment',
	v: 'mainShear',
	m2: 'sideMoment',
	v2: 'sideShear'
};
const NEEDED: ForceKey[] = ['axial', 'mainShear', 'mainMoment'];
const FORCE_KEYS = Object.entries(KEYS).flat();

const columnOf = (columns: Column[], key: string) => columns.find((one) => fieldOf(one) === key);

/** The program whose header the rows have. One that is `named` needs only its symbols for the forces. */
export function programOf(rows: TableRow[], named?: ProgramName): ProgramName | undefined {
	return (named ? [named] : PROGRAM_NAMES).find((name) => {
		const { layout, marks } = PROGRAMS[name];
		const columns = headingByNames(rows, layout)?.columns ?? [];
		const lacking = NEEDED.filter((key) => !columnOf(columns, key)).length;
		return named ? lacking === 0 : lacking <= 1 && columns.some(({ header }) => marks.test(header));
	});
}

export const neededHeaders = (program: ProgramName, keys = NEEDED) =>
	formatList(
		keys.map((key) => PROGRAMS[program].layout.aliases![key]![0]!.toUpperCase()),
		'and'
	);

function mayBeForce({ header, unit }: Column): boolean {
	const named = unit ?? /[[(](.*)[\])]$/.exec(header)?.[1] ?? '';
	return (
		!!(unitFactor(named, 'kN') ?? unitFactor(named, 'kNm')) || /^[NPFVMQ]_?\w?\b/i.test(header)
	);
}

/** Programs add columns as their users choose. One that may hold a force is never left out. */
function skipUnknown({ columns }: ColumnMapping): string[] {
	const unknown = columns.filter(
		(one) => one.header && !one.field && !one.skip && !mayBeForce(one)
	);
	for (const column of unknown) column.skip = true;
	return unknown.length > 0
		? [`Columns that are not used: ${someOf(unknown.map(({ header }) => header))}.`]
		: [];
}

function refuseOtherTable({ rows, mapping }: Table, program: ProgramName) {
	const { columns, headerLine } = mapping;
	const has = (key: ForceKey) => columnOf(columns, key);
	const lacking = NEEDED.filter((key) => !has(key));
	if (lacking.length > 0)
		return refuseLine(
			headerLine,
			`a table of ${PROGRAMS[program].label} needs ${neededHeaders(program)}. ${neededHeaders(program, lacking)} is missing.`
		);
	const global = rows.find(
		(row) =>
			row.line < headerLine &&
			/(?<!extreme[^:]{0,4}:\s*)\bglobal\b(?! extreme)|\breactions?\b/i.test(textOfRow(row))
	);
	const ofNodes = !has('member') && columns.some(({ header }) => /^(node|joint)\b/i.test(header));
	if (global || ofNodes)
		return refuseLine(
			global?.line ?? headerLine,
			'this seems to be a table of reactions or of global forces. Export the forces of the members, in their local axes.'
		);
	if (program === 'staad' && !(has('member') && (has('node') ?? has('station'))))
		return refuseLine(
			headerLine,
			'the signs of STAAD depend on the end of the member. Copy the columns Beam and Node, or Beam and Dist, too.'
		);
}

/** Where the program itself counts compression or hogging as positive, a stated rule may only repeat that. */
function settleStatedSigns({ columns, headerLine }: ColumnMapping, program: ProgramName) {
	const { signs, label } = PROGRAMS[program];
	const turnsAtEnd = program === 'staad' && !columnOf(columns, 'station');
	for (const own of ['n', 'm'] as const) {
		const column = columnOf(columns, KEYS[own])!;
		if (signs[own] > 0 || column.reversed === undefined) continue;
		if (turnsAtEnd || !column.reversed)
			return refuseLine(
				headerLine,
				`the sign that is stated for ${quote(column.header)} is not the one that ${label} uses${turnsAtEnd ? ' at both ends' : ''}. If the values are as ${label} wrote them, remove that text. If not, head the columns N, M, V, M2 and V2.`
			);
		column.reversed = false;
	}
}

export interface SheetForces {
	rows: ForceRow[];
	/** The header of the column that gave each force. */
	headers: Partial<Record<keyof Forces, string>>;
	warnings: string[];
}

interface Context {
	/** None for a table in Bondline's own symbols. */
	program: ProgramName | undefined;
	perMetre: boolean;
	notesOn(name: string): string;
}

type Owner = { line: number } & Record<'member' | 'storey', unknown>;

/** Such a row would be missing from its own member's combinations. */
function refuseOwnerless(owners: Owner[]) {
	for (const key of ['member', 'storey'] as const) {
		const lacking = owners.find((owner) => !owner[key]);
		if (lacking && owners.some((owner) => owner[key]))
			return refuseLine(lacking.line, `its ${key} is empty. Name the ${key} in every row.`);
	}
}

function readRows(
	{ rows, mapping }: Table,
	context: Context
): Reading<Omit<SheetForces, 'headers'>> {
	const { program, perMetre, notesOn } = context;
	const { layout, fillsDown } = program
		? PROGRAMS[program]
		: { layout: loadLayout(perMetre), fillsDown: false };
	const read = rowReader(layout.fields, mapping);
	const places = mapping.columns.flatMap((one, at) =>
		FORCE_KEYS.includes(fieldOf(one)!) ? at : []
	);
	const stationAt = mapping.columns.findIndex((one) => fieldOf(one) === 'station');
	const [found, skipped]: [ForceRow[], string[]] = [[], []];
	const owners: Owner[] = [];
	let above: ReturnType<typeof read>['values'] = {};
	for (const row of rows) {
		const { line, cells } = row;
		if (program && places.every((at) => !cells[at]?.trim())) {
			skipped.push(textOfRow(row));
			continue;
		}
		const shape = shapeProblem(cells, mapping);
		if (shape) return refuseLine(line, `${shape}.`);
		// SCIA marks the side of a section with a sign after its station.
		if (stationAt >= 0) cells[stationAt] = cells[stationAt]!.replace(/(?<=\d)[+-]\s*$/, '');
		const { values, problems } = read(cells);
		const empty = places.find((at) => program && !cells[at]!.trim());
		if (empty !== undefined)
			problems.push({ field: mapping.columns[empty]!.field!, reason: 'is empty' });
		if (problems[0]) {
			const { header } = columnOf(mapping.columns, problems[0].field)!;
			return refuseLine(line, `column ${quote(header)} ${problems[0].reason}.`);
		}
		if (fillsDown) {
			if (/^extremes?$/i.test(String(values.member))) delete values.member;
			const samePlace = !values.member && values.station === undefined;
			for (const key of ['member', 'loading', ...(samePlace ? ['node', 'station'] : [])])
				if (above[key] !== undefined) values[key] ??= above[key];
			above = values;
		}
		const whole = withPath(values);
		if (!whole)
			return refuseLine(line, `${quote(cells[0]!.trim())} does not name a bar, a node and a case.`);
		const forces = forceRow(whole, program, notesOn);
		found.push(forces);
		if (forces.nature !== 'total')
			owners.push({ line, member: whole.memberRib ?? whole.member, storey: whole.storey });
	}
	const ownerless = refuseOwnerless(owners);
	if (ownerless) return ownerless;
	const warnings =
		skipped.length > 0 ? [`Rows with no forces are skipped: ${someOf(skipped)}.`] : [];
	return { ok: true, rows: found, warnings };
}

export function readSheetForces(grid: OpenedGrid, context: Context): Reading<SheetForces> {
	const { program, perMetre } = context;
	const layout = program ? PROGRAMS[program].layout : loadLayout(perMetre);
	const opened = tableOf({ ok: true, ...grid }, layout);
	if (!opened.ok) return opened;
	const refusal = program ? refuseOtherTable(opened, program) : refuseMixedNames(opened.mapping);
	if (refusal) return refusal;
	const unused = program ? skipUnknown(opened.mapping) : [];
	const table = mapTable(opened.rows, opened.mapping, layout);
	if (!table.ok) return table;
	const conflict = program && settleStatedSigns(table.mapping, program);
	if (conflict) return conflict;

	const { columns, headerLine } = table.mapping;
	const station = columnOf(columns, 'station');
	if (station) station.unit ??= 'm';
	const sources = Object.entries(KEYS).flatMap(([own, key]) => {
		const column = columnOf(columns, program ? key : own);
		return column ? [{ own, ...column }] : [];
	});
	if (sources.length === 0) return refuseLine(headerLine, 'no column holds a force.');
	const read = readRows(table, context);
	if (!read.ok) return read;
	const { rows, warnings: ofEnds } =
		program === 'staad' && !station ? asSectionForces(read.rows) : { ...read, warnings: [] };

	const warnings = [...opened.warnings, ...table.warnings, ...unused, ...read.warnings, ...ofEnds];
	const bare = sources.filter(({ unit }) => !unit).map(({ header }) => header);
	if (program && bare.length > 0)
		warnings.push(`No unit is named for ${someOf(bare)}, so kN and kNm are assumed.`);
	if (program && sources.length < Object.keys(KEYS).length)
		warnings.push(
			'The table lacks the shear or the moment of the other axis, which is taken as 0.'
		);
	const headers = Object.fromEntries(sources.map(({ own, header }) => [own, header]));
	return { ok: true, rows, headers, warnings };
}
