// A table of records from CSV, pasted cells or a workbook, as far as its rows of data.
import { looseName } from '../../ets/input/read-text.ts';
import { MAX_DATA_ROWS, refuse, refuseLine, type Reading } from '../files/reading.ts';
import { readGrid, tooManyRows, type TableRow } from '../grid/read-grid.ts';
import { onSheet, spreadMerged } from '../grid/sheet.ts';
import { unguarded } from '../write/write-csv.ts';
import { refuseBareForce } from './bare-forces.ts';
import { proposeMapping, refuseMapping, remarkWarnings, withTitles } from './column-mapping.ts';
import { headingByNames } from './heading.ts';
import { holdsNumbers, layoutOf, requiredKeys, type ColumnMapping, type Layout } from './layout.ts';
import { openGrid, type OpenedGrid } from './open-grid.ts';

export interface Table {
	/** Titles and header included, until `mapTable` has judged the mapping. */
	rows: TableRow[];
	mapping: ColumnMapping;
	warnings: string[];
	/** The name of the sheet that was read, in a workbook. */
	sheet?: string;
}

export function tableOf(grid: Reading<OpenedGrid>, layout: Layout): Reading<Table> {
	if (!grid.ok) return grid;
	const { rows, sheet, warnings = [] } = grid;
	if (!sheet) for (const row of rows) row.cells = row.cells.map(unguarded);
	const proposed = proposeMapping(grid, layout);
	if (!proposed.ok) return proposed;
	if (sheet && !spreadMerged(sheet, proposed.mapping.dataAfterLine))
		return onSheet(sheet.name, refuse('Its merged cells overlap. Unmerge them.'));
	return { ...proposed, rows, warnings, ...(sheet && { sheet: sheet.name }) };
}

/** Of sheets that hold no table, the one with the most known columns fits best. */
function fitOf(rows: TableRow[], layout: Layout): number {
	const heading = headingByNames(rows, layout);
	if (!heading) return 0;
	const known = heading.columns.flatMap(({ field }) => field ?? []);
	const missing = requiredKeys(layoutOf(layout, heading).fields).filter(
		(key) => !known.includes(key)
	);
	// One misspelt column must not hide a whole sheet.
	const isTable =
		known.length > 1 && missing.length <= 1 && rows.at(-1)!.line > heading.dataAfterLine;
	return isTable ? 1 : known.length / (known.length + 1);
}

export const openText = (source: Uint8Array | string, layout: Layout) =>
	tableOf(readGrid(source), layout);

/** Gives the proposed mapping even if it has unknown columns, so that it can be corrected. */
export async function openTable(source: Uint8Array | string, layout: Layout, wanted?: string) {
	return tableOf(await openGrid(source, { wanted, fit: (rows) => fitOf(rows, layout) }), layout);
}

/** The rows with the layout's own words and units written as its fields write them. */
export function inPlainWords(rows: TableRow[], { columns }: ColumnMapping, layout: Layout) {
	const { fields, words, plainUnits } = layout;
	if (!words && !plainUnits) return rows;
	const rewriters = columns.map((column) => {
		if (holdsNumbers(fields, column)) return plainUnits;
		const choices = Object.entries(words?.[column.field ?? ''] ?? {});
		if (choices.length === 0) return undefined;
		const byWord = new Map(
			choices.flatMap(([choice, all]) => all.map((word) => [looseName(word), choice]))
		);
		return (cell: string) => byWord.get(looseName(cell));
	});
	return rows.map(({ line, cells }) => ({
		line,
		cells: cells.map((cell, at) => rewriters[at]?.(cell) ?? cell)
	}));
}

/** The data rows under a mapping, proposed or corrected. */
export function mapTable(
	all: readonly TableRow[],
	mapping: ColumnMapping,
	layout: Layout
): Reading<Table> {
	const variant = layoutOf(layout, mapping);
	const refusal = refuseMapping(all, mapping, variant);
	if (refusal) return refusal;
	const titled = withTitles(all, mapping, variant);
	if (!titled.ok) return titled;
	const rows = inPlainWords(titled.data, mapping, variant);
	const { headerLine } = mapping;
	if (rows.length === 0)
		return refuseLine(headerLine, layout.noRows ?? 'there are no rows below the header.');
	if (rows.length > MAX_DATA_ROWS) return tooManyRows();
	const bare = refuseBareForce(rows, titled.mapping, variant);
	if (bare) return bare;
	const review = variant.review?.({ rows, notes: titled.notes, columns: mapping.columns });
	if (review && !review.ok) return review;
	const warnings = [...titled.warnings, ...remarkWarnings(mapping), ...(review?.warnings ?? [])];
	return { ok: true, mapping: titled.mapping, rows, warnings };
}
