// An anchor schedule: one fixing a row. Its `anchor` column tells it from a rebar schedule.
import { designAnchor, type AnchorOutcome } from '../ets/anchors/design.ts';
import { ANCHOR_FIELDS, type AnchorInput } from '../ets/anchors/fields.ts';
import { toAnchorResult } from '../ets/anchors/result.ts';
import type { CheckedAnchor } from '../project/check-item.ts';
import type { ColumnMapping, Layout } from './table/column-mapping.ts';
import { inRow, rowReader, shapeProblem } from './table/read-row.ts';
import type { TableRow } from './grid/read-grid.ts';
import { ANCHOR_RESULT_COLUMNS } from './result-columns.ts';

export const ANCHOR_LAYOUT: Layout = {
	marker: 'anchor',
	fields: ANCHOR_FIELDS,
	resultColumns: Object.keys(ANCHOR_RESULT_COLUMNS)
};

export function* checkAnchorRows(
	rows: readonly TableRow[],
	mapping: ColumnMapping
): Generator<CheckedAnchor> {
	const read = rowReader(ANCHOR_FIELDS, mapping);
	for (const [index, { line, cells }] of rows.entries()) {
		const record = read(cells);
		const input = record.values as unknown as AnchorInput;
		const misshapen = shapeProblem(cells, mapping);
		const problems = misshapen ? [{ field: '', reason: misshapen }] : record.problems;
		const outcome: AnchorOutcome =
			problems.length > 0 ? { status: 'invalid', problems } : designAnchor(input);
		const result = toAnchorResult(input.id ?? String(index + 1), outcome, inRow(line));
		yield { kind: 'anchor', line, source: { cells, mapping }, input, outcome, result };
	}
}
