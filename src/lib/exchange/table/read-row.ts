// One row of cells as a record of fields, with everything that is wrong in it.
import {
	allowedValues,
	columnName,
	type Problem,
	fieldSchema,
	quote,
	valueText,
	type Field,
	type Fields,
	type NumberField
} from '../../ets/input/field.ts';
import { unitFactor } from '../../ets/input/quantity.ts';
import { readField, type FieldReading, type RecordReading } from '../../ets/input/read-text.ts';
import { headerKey, isNearMiss } from './column-header.ts';
import { fieldOf, REMARK, type Column, type ColumnMapping } from './layout.ts';
import { cellFault } from '../grid/faulty-cell.ts';

/**
 * Why the cells cannot be trusted to stand under their headers. A short row may have lost its
 * `seismic`; a long one may be shifted by a bare decimal comma, even if its last cell is empty.
 */
export function shapeProblem(cells: string[], { columns }: ColumnMapping): string | undefined {
	const counts = () =>
		`it has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, but the header has ${columns.length}`;
	if (cells.length > columns.length)
		return `${counts()}. Remove the extra cells, or put quotes around a value that holds the delimiter`;
	const lost = columns.slice(cells.length).find(({ field, skip }) => field || skip);
	if (lost)
		return `${counts()}, so it ends before column ${quote(lost.header)}. Give every cell, even an empty one`;
	const unnamed = cells.findIndex(
		(cell, at) => !columns[at]!.field && !columns[at]!.skip && cell.trim()
	);
	if (unnamed < 0) return undefined;
	return `column ${unnamed + 1} holds ${quote(cells[unnamed])}, but has no name. Name or clear it`;
}

export function namesUnit(field: NumberField, text: string): boolean {
	return /(?!e[+-]?\d)[\p{L}°%]/iu.test(text.replace(field.prefix ?? '', ''));
}

/** Forces in N, daN or kNcm run into thousands, and are seldom given to three decimals. */
function isSmallUnit(field: Field, text: string, unit = ''): boolean {
	if (field.kind !== 'number' || !/^kNm?$/.test(field.unit)) return false;
	const typed = namesUnit(field, text) ? text.replace(/^\P{L}+/u, '') : unit;
	return (unitFactor(typed, field.unit) ?? 1) < 1;
}

function cellReader(field: Field, { unit, reversed }: Column, mapping: ColumnMapping) {
	const schema = fieldSchema(field);
	return (text: string): FieldReading => {
		const fault = cellFault(text);
		if (fault) return { reason: `${fault}, but must be ${allowedValues(field)}` };
		const inDoubt = mapping.markIsAssumed && isSmallUnit(field, text, unit);
		const reading = readField(field, text, {
			decimalMark: inDoubt ? 'unknown' : mapping.decimalMark
		});
		if (!('value' in reading) || field.kind !== 'number') return reading;
		const size = unit && !namesUnit(field, text) ? unitFactor(unit, field.unit)! : 1;
		const factor = reversed ? -size : size;
		// Fifteen digits, so that 0.07 m is 70 mm exactly.
		const value =
			factor === 1 ? reading.value : Number((Number(reading.value) * factor).toPrecision(15)) + 0;
		if (schema.safeParse(value).success) return { value };
		const converted = Number.isFinite(value) && value !== Number(text);
		const readAs = converted ? ` (${valueText(field, value)})` : '';
		return { reason: `is ${quote(text)}${readAs}, but must be ${allowedValues(field)}` };
	};
}

const MOST_REMEMBERED = 200;

/** A column mostly repeats a few texts. */
function remembering(read: (text: string) => FieldReading) {
	const known = new Map<string, FieldReading>();
	return (text: string) => {
		const remembered = known.get(text);
		if (remembered) return remembered;
		const reading = read(text);
		if (known.size < MOST_REMEMBERED) known.set(text, reading);
		return reading;
	};
}

/** Text in a column of choices that is none of them. A mistyped choice is no name: its row is invalid. */
export function isName(field: Field, text: string): boolean {
	if (field.kind !== 'choice' || !text || cellFault(text)) return false;
	return !('value' in readField(field, text)) && !isNearMiss(text, Object.keys(field.choices));
}

/** Where several columns make the remark, each text follows its header. */
function remarkReader(fields: Fields, { columns }: ColumnMapping) {
	const sources = columns.flatMap((column, at) => {
		const key = fieldOf(column);
		return key && fields[REMARK] && (key === REMARK || column.orRemark) ? { ...column, at } : [];
	});
	if (sources.length === 0) return undefined;
	return (cells: string[], values: RecordReading['values']) =>
		sources
			.flatMap(({ header, field, at }) => {
				const text = cells[at]?.trim();
				if (!text || values[field!] !== undefined) return [];
				const isBare = sources.length === 1 || !header || headerKey(header) === REMARK;
				return isBare ? text : `${header}: ${text}`;
			})
			.join('; ');
}

/** For a mapping that `refuseMapping` accepts. An empty cell leaves its field out. */
export function rowReader(fields: Fields, mapping: ColumnMapping) {
	const readers = mapping.columns.flatMap((column, at) => {
		const key = fieldOf(column) ?? '';
		const field = fields[key];
		if (!field || key === REMARK) return [];
		return [{ key, at, field, column, read: remembering(cellReader(field, column, mapping)) }];
	});
	const remarkOf = remarkReader(fields, mapping);
	return (cells: string[]): RecordReading => {
		const record: RecordReading = { values: {}, problems: [] };
		for (const { key, at, field, column, read } of readers) {
			const text = cells[at]?.trim();
			if (!text && !field.required) continue;
			const reading = text
				? read(text)
				: { reason: `is empty, but must be ${allowedValues(field)}` };
			if ('value' in reading) record.values[key] = reading.value;
			else if (!column.orRemark || !isName(field, text!))
				record.problems.push({ field: key, reason: reading.reason });
		}
		const remark = remarkOf?.(cells, record.values);
		if (remark) record.values[REMARK] = remark;
		return record;
	};
}

/** Words a problem so that it names its row and column. */
export function inRow(line: number) {
	return ({ field, reason }: Problem) =>
		`Row ${line}: ${field && `${columnName(field)} `}${reason}.`;
}
