// Which column feeds which field: proposed from the header, open to correction, then judged.
import { formatList } from '../../ets/calc/format.ts';
import { columnName, quote } from '../../ets/input/field.ts';
import { unitFactor } from '../../ets/input/quantity.ts';
import { refuse, refuseLine, type Reading, type Refusal } from '../files/reading.ts';
import type { TableRow } from '../grid/read-grid.ts';
import { likelyColumn } from './column-header.ts';
import { likelyMark } from './decimal-mark.ts';
import { headingByNames } from './heading.ts';
import {
	fieldOf,
	layoutOf,
	requiredKeys,
	type Column,
	type ColumnMapping,
	type Layout
} from './layout.ts';
import type { OpenedGrid } from './open-grid.ts';
import { strayDataRow, titlesOf } from './titles.ts';

const MOST_PROBLEMS = 20;

export function proposeMapping(
	grid: OpenedGrid,
	layout: Layout
): Reading<{ mapping: ColumnMapping }> {
	const heading = headingByNames(grid.rows, layout);
	if (!heading) {
		const names = formatList(requiredKeys(layout.fields).map(columnName), 'and');
		return refuse(`No header was found. One row must name the columns, at least ${names}.`);
	}
	const decimalMark = likelyMark(grid, heading, layoutOf(layout, heading).fields);
	return { ok: true, mapping: { ...heading, decimalMark } };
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

/** Why the rows cannot be read through this mapping: every fault of the header, one a line. */
export function refuseMapping(
	rows: readonly TableRow[],
	mapping: ColumnMapping,
	layout: Layout
): Refusal | undefined {
	const { columns, headerLine } = mapping;
	const unclear = columns.find(({ ambiguous, field, skip }) => ambiguous && !field && !skip);
	if (unclear)
		return refuseLine(
			headerLine,
			`column ${quote(unclear.header)} is ambiguous, ${layout.ambiguous!.reason}`
		);
	const problems: string[] = [];
	for (let at = 0; at < columns.length && problems.length < MOST_PROBLEMS; at++) {
		const problem = columnProblem(columns, at, layout);
		if (problem) problems.push(problem);
	}
	for (const key of requiredKeys(layout.fields))
		if (!columns.some((column) => fieldOf(column) === key))
			problems.push(`the required column ${columnName(key)} is missing.`);
	if (problems.length > 0) return refuseLine(headerLine, problems.join(`\nLine ${headerLine}: `));

	const stray = strayDataRow(titlesOf(rows, mapping), mapping, layout);
	return stray && refuseLine(stray.line, `data stands above the header of line ${headerLine}.`);
}
