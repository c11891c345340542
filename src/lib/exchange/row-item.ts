import type { ProjectItem } from '../project/project.ts';
import type { ColumnMapping } from './table/column-mapping.ts';
import { cellFault } from './grid/faulty-cell.ts';
import { markInvalid, rowValues } from './schedule/row-values.ts';
import { scheduleLayout } from './schedule.ts';

/** A row of a schedule as an item of a project. An invalid row gives an invalid item. */
export function rowItem(cells: string[], mapping: ColumnMapping): ProjectItem {
	const { fields } = scheduleLayout(mapping);
	const values = rowValues(fields, cells, mapping);
	// A project takes any text as a name.
	if (cellFault(String(values.id))) markInvalid(fields, values, `its id was ${values.id}`);
	return { kind: mapping.variant ?? 'bar', input: values } as unknown as ProjectItem;
}
