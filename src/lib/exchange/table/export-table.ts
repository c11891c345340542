// Rows of any table of fields, in the form that the reader takes back.
import { columnName, type Fields } from '../../ets/input/field.ts';
import type { RowValues } from './row-values.ts';

export type ExportCell = string | number | null;

export interface ExportedRow {
	values: RowValues;
	results: ExportCell[];
}

function headerOf(fields: Fields, key: string): string {
	const field = fields[key]!;
	return columnName(key) + (field.kind === 'number' && field.unit ? ` [${field.unit}]` : '');
}

function cellOf(value: RowValues[string] | undefined): ExportCell {
	if (typeof value === 'boolean') return value ? 'yes' : 'no';
	return value ?? null;
}

/** The header, then the rows. It has the columns that are required or that some row fills. */
export function exportTable(
	fields: Fields,
	resultHeaders: string[],
	rows: readonly ExportedRow[]
): ExportCell[][] {
	const keys = Object.keys(fields).filter(
		(key) => fields[key]!.required || rows.some(({ values }) => values[key] !== undefined)
	);
	return [
		[...keys.map((key) => headerOf(fields, key)), ...resultHeaders],
		...rows.map(({ values, results }) => [...keys.map((key) => cellOf(values[key])), ...results])
	];
}
