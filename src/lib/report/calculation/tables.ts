// The shared columns of results, as a document's tables.
import type { ItemStatus } from '../../project/check-item.ts';
import type { ResultColumn } from '../../result-tables/column.ts';
import type { Block, Cell, Column } from '../model/document.ts';

export type PrintedColumn<Row> = Omit<ResultColumn<Row>, 'cell'> & { cell(row: Row): Cell };

export function verdictColumn<Row>(status: (row: Row) => ItemStatus): PrintedColumn<Row> {
	return { heading: 'Verdict', holds: 'words', cell: (row) => ({ status: status(row) }) };
}

export const PASS_OR_FAIL = verdictColumn<{ ok: boolean }>(({ ok }) => (ok ? 'pass' : 'fail'));

function printed({ heading, printedHeading = heading, unit, holds }: PrintedColumn<never>): Column {
	return {
		heading: unit ? `${printedHeading}\n${unit}` : printedHeading,
		align: holds ? 'left' : 'right',
		wide: holds === 'sentence'
	};
}

/** Nothing, if there are no rows. */
export function table<Row>(rows: readonly Row[], columns: PrintedColumn<NoInfer<Row>>[]): Block[] {
	const cells = rows.map((row) => columns.map(({ cell }) => cell(row)));
	return rows.length > 0 ? [{ kind: 'table', columns: columns.map(printed), rows: cells }] : [];
}
