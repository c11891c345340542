// The columns that offices keep in a schedule, and the names that they give to its inputs.
import { methodName } from '../../ets/connection/input/scope.ts';
import type { Fields } from '../../ets/input/field.ts';
import { DRILLING_METHODS } from '../../ets/products/schema.ts';
import type { TableRow } from '../grid/read-grid.ts';
import { headerKey, splitHeader } from '../table/column-header.ts';
import { REMARK, type Column, type Layout } from '../table/layout.ts';
import { isName } from '../table/read-row.ts';

/**
 * Only these are carried as text: any other header may be a misspelt input, or hold one. So
 * "Position" (top or bottom), "Zone" (seismic), "Area" and "Length" are not among them.
 */
// prettier-ignore
const REMARKS = [
	'remarks', 'note', 'notes', 'comment', 'comments', 'description', 'location', 'place', 'level',
	'floor', 'storey', 'story', 'grid', 'gridline', 'grid ref', 'building', 'block', 'room', 'element',
	'drawing', 'drawing no', 'drawing ref', 'dwg', 'dwg no', 'reference', 'ref', 'revision', 'rev',
	'rev letter', 'member', 'checked by', 'prepared by',
	'Bemerkung', 'Bemerkungen', 'Anmerkung', 'Anmerkungen', 'Kommentar', 'Notiz', 'Ort', 'Einbauort',
	'Geschoss', 'Achse', 'Bauteil', 'remarque', 'remarques', 'commentaire', 'commentaires',
	'observations', 'localisation', 'niveau', 'étage', 'observaciones', 'ubicación', 'opmerking',
	'opmerkingen'
];

const MARKS = ['name', 'mark', 'bar mark'];

/** A label of one word, as "Method" or "Duration", is clear only in its place on the page. */
function labelsOf(fields: Fields): Record<string, string[]> {
	const names = Object.entries(fields).flatMap(([key, { label }]) => [
		...new Set([key, label].map(headerKey))
	]);
	const isUnique = (name: string) => names.indexOf(name) === names.lastIndexOf(name);
	return Object.fromEntries(
		Object.entries(fields).map(([key, { label }]) => [
			key,
			label.includes(' ') && isUnique(headerKey(label)) ? [label] : []
		])
	);
}

/** The headers of a schedule of any kind. Its fields' keys and its `own` headers come first. */
export function officeAliases(fields: Fields, own: Layout['aliases'] = {}): Layout['aliases'] {
	const taken = new Set([...Object.keys(fields), ...Object.values(own).flat()].map(headerKey));
	const common: Record<string, string[]> = { ...labelsOf(fields), id: MARKS, [REMARK]: REMARKS };
	return Object.fromEntries(
		Object.entries(common).map(([key, names]) => [
			key,
			[...names.filter((name) => !taken.has(headerKey(name))), ...(own[key] ?? [])]
		])
	);
}

/** As reports and the assessment name the methods. */
export const DRILLING_WORDS = Object.fromEntries(
	DRILLING_METHODS.map((method) => [method, [methodName(method), `${method} drilled`]])
);

/** A bar bending schedule, as BS 8666 lays it out. */
// prettier-ignore
export const BAR_SCHEDULE_HEADERS = {
	diameter: ['type and size', 'bar size', 'size', 'bar diameter', 'bar dia', 'dia', 'Ø', 'φ'],
	count: ['total no', 'total number', 'total no of bars', 'no of bars', 'quantity', 'qty']
};
const PARTS_OF_TOTAL = ['no of mbrs', 'no of members', 'no of bars in each', 'no in each'];
const SHAPE_CODE = 'shape code';
const BENDING = [SHAPE_CODE, 'length of each bar', 'A', 'B', 'C', 'D', 'E', 'R', 'E/R'];

const isOneOf = (names: string[], { header }: Column) =>
	names.map(headerKey).includes(headerKey(splitHeader(header)));

/** What a header means only beside others, or by its cells. */
export function officeColumns(columns: Column[], data: TableRow[], fields: Fields): Column[] {
	const hasTotal = columns.some(({ field }) => field === 'count');
	const isBent = columns.some((column) => isOneOf([SHAPE_CODE], column));
	const carried = [...(hasTotal ? PARTS_OF_TOTAL : []), ...(isBent ? BENDING : [])];
	const ids = columns.filter(({ field }) => field === 'id');
	const id = ids.find((column) => !isOneOf(MARKS, column)) ?? ids[0];
	return columns.map((column, at) => {
		const isSecondName = column !== id && column.field === 'id' && isOneOf(MARKS, column);
		if (isSecondName || (!column.field && isOneOf(carried, column)))
			return { header: column.header, field: REMARK };
		if (column.field !== 'member') return column;
		const texts = [...new Set(data.map(({ cells }) => cells[at]?.trim() ?? ''))];
		return texts.some((text) => isName(fields.member!, text))
			? { ...column, orRemark: true }
			: column;
	});
}
