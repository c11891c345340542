// Load combinations, as cells pasted from a spreadsheet.
import { quote } from '../../ets/input/field.ts';
import { looseName } from '../../ets/input/read-text.ts';
import { LOAD_FIELDS, type LoadInput } from '../../ets/joint/fields.ts';
import { proposeMapping, refuseMapping, type ColumnMapping } from '../table/column-mapping.ts';
import { dataRows, rowReader, shapeProblem } from '../table/read-row.ts';
import { readTable, type Table, type TableRow } from '../grid/read-grid.ts';
import { refuseLine, type Reading } from '../files/reading.ts';

type LoadKey = keyof typeof LOAD_FIELDS;
type Mapped = Reading<{ mapping: ColumnMapping; rows: TableRow[] }>;

const symbols = (...names: string[]) =>
	names.flatMap((name) => ['', 'ed', ',ed', 'd', 'sd'].map((suffix) => name + suffix));
const meaning = <const Value>(value: Value, names: string[]) =>
	names.map((name) => [name, value] as const);

/** Which axis is x, y or z differs between programs. */
const AMBIGUOUS = symbols('mx', 'my', 'mz', 'vx', 'vy', 'vz', 'fx', 'fy', 'fz');
const HEADERS = new Map<string, LoadKey>([
	...meaning('name', ['name', 'id', 'case', 'lc', 'load', 'loadcase', 'combo', 'comb']),
	...meaning('name', ['combination', 'loadcombination']),
	...meaning('situation', ['situation', 'designsituation', 'limitstate', 'type']),
	...meaning('n', [...symbols('n'), 'axial', 'axialforce']),
	...meaning('m', [...symbols('m'), 'moment', 'bendingmoment']),
	...meaning('v', [...symbols('v'), 'shear', 'shearforce']),
	...meaning('m2', [...symbols('m2'), 'med2', 'med,2']),
	...meaning('v2', [...symbols('v2'), 'ved2', 'ved,2'])
]);
const HEADER_FIELDS = Object.fromEntries([
	...Array.from(HEADERS, ([name, key]) => [name, LOAD_FIELDS[key]] as const),
	...meaning(LOAD_FIELDS.m, AMBIGUOUS)
]);
/** "Accidental" is left out: it may or may not mean fire. */
const SITUATIONS = new Map<string, string>([
	...meaning('persistent', ['uls', 'str', 'static', 'fundamental', 'transient']),
	...meaning('persistent', ['persistent/transient']),
	...meaning('seismic', ['earthquake', 'eq'])
]);

const PER_METRE = /(?<=n\s?m?)\s*\/\s*m(?=[\])]?\s*$)/i;
const UNIT_WITH_DOT = /(?<=[km]n)[·⋅.*-](?=m)/i;
const FIGURE = /^\s*[+−–-]?[\d.,][\d.,\s'’]*(e[+-]?\d+)?\s*([km]?nm?)?\s*$/i;
const DECIMAL_COMMA = /^[^,]*,\d+[^\d.,]*$/;

const isForce = (key?: string) => key !== undefined && key !== 'name' && key !== 'situation';

/** `kN·m/m` as `kNm`. Only a strip's loads may be per metre. */
function plainUnits(cell: string, perMetre: boolean): string {
	const joined = cell.replace(UNIT_WITH_DOT, '');
	return perMetre ? joined.replace(PER_METRE, '') : joined;
}

/** `undefined` if no row is a header. */
function byHeader({ rows, delimiter }: Table, perMetre: boolean): Mapped | undefined {
	const plain = rows.map(({ line, cells }) => ({
		line,
		cells: cells.map((cell) => plainUnits(cell, perMetre))
	}));
	const proposed = proposeMapping(plain, { fields: HEADER_FIELDS }, delimiter === ';');
	if (!proposed.ok) return undefined;
	const { headerLine } = proposed.mapping;
	const headers = rows.find(({ line }) => line === headerLine)!.cells;
	// A combination may itself be called "M" or "LC".
	if (headers.some((cell) => FIGURE.test(cell))) return undefined;

	const unclear = proposed.mapping.columns.find(({ field = '' }) => AMBIGUOUS.includes(field));
	if (unclear)
		return refuseLine(
			headerLine,
			`column ${quote(unclear.header)} is ambiguous, as programs name their axes differently. ` +
				'Use N for the axial force, M and V along the height, and M2 and V2 along the width.'
		);
	const columns = proposed.mapping.columns.map((column, at) => ({
		...column,
		header: headers[at]!.trim(),
		field: HEADERS.get(column.field ?? '')
	}));
	const mapping = { ...proposed.mapping, columns };
	const refusal = refuseMapping(rows, mapping, { fields: LOAD_FIELDS });
	if (refusal) return refusal;

	const stray = plain.find(
		({ line, cells }) =>
			line < headerLine &&
			cells.length === columns.length &&
			cells.some((cell, at) => isForce(columns[at]!.field) && FIGURE.test(cell))
	);
	if (stray) return refuseLine(stray.line, `data stands above the header of line ${headerLine}.`);
	const data = dataRows(rows, mapping);
	if (data.length === 0) return refuseLine(headerLine, 'there are no loads below the header.');
	for (const { line, cells } of data) {
		const problem = shapeProblem(cells, mapping);
		if (problem) return refuseLine(line, `${problem}.`);
	}
	return { ok: true, mapping, rows: data };
}

function byPosition(table: Table, keys: LoadKey[]): Mapped {
	// A spreadsheet parts its cells with tabs, so a lone 12,5 is one number.
	const joined = table.rows.map(({ line, cells }) => ({ line, cells: [cells.join()] }));
	const oneColumn =
		table.delimiter === ',' &&
		isForce(keys[0]) &&
		joined.every(({ cells }) => FIGURE.test(cells[0]!));
	const rows = oneColumn ? joined : table.rows;
	const count = rows[0]!.cells.length;

	let next = 1;
	for (const { line, cells } of rows) {
		// Skipping it would move every later value up to another combination.
		if (line > next) return refuseLine(next, 'it is empty. Fill it in or leave it out.');
		next = line + cells.join().split('\n').length;
		const extra = cells.findIndex((cell, at) => at >= keys.length && cell.trim());
		if (extra >= 0)
			return refuseLine(
				line,
				`cell ${extra + 1} holds ${quote(cells[extra])}, but there is no column left for it. ` +
					'Paste further left, or copy the header too.'
			);
		if (cells.length !== count)
			return refuseLine(line, `its number of cells is ${cells.length}, but line 1 has ${count}.`);
	}
	const hasComma = rows.some(({ cells }) =>
		cells.some((cell, at) => isForce(keys[at]) && DECIMAL_COMMA.test(cell))
	);
	const mapping: ColumnMapping = {
		headerLine: 0,
		dataAfterLine: 0,
		columns: keys.slice(0, count).map((field) => ({ header: LOAD_FIELDS[field].label, field })),
		decimalMark: hasComma || table.delimiter === ';' ? ',' : '.'
	};
	return { ok: true, mapping, rows };
}

/** A header decides the columns; without one the cells fill `columns` in order. All or nothing. */
export function readLoads(
	text: string,
	options: { columns: LoadKey[]; perMetre: boolean }
): Reading<{ loads: LoadInput[]; headed: boolean; columns: LoadKey[] }> {
	const { perMetre } = options;
	const table = readTable(text);
	if (!table.ok) return table;
	const headed = byHeader(table, perMetre);
	const mapped = headed ?? byPosition(table, options.columns);
	if (!mapped.ok) return mapped;

	const { columns } = mapped.mapping;
	const read = rowReader(LOAD_FIELDS, mapped.mapping);
	const idle: string[] = perMetre ? ['m2', 'v2'] : [];
	const plainCell = (cell: string, at: number) => {
		const field = columns[at]?.field;
		if (field === 'situation') return SITUATIONS.get(looseName(cell)) ?? cell;
		return isForce(field) ? plainUnits(cell, perMetre) : cell;
	};
	const loads: LoadInput[] = [];
	for (const { line, cells } of mapped.rows) {
		const { values, problems } = read(cells.map(plainCell));
		for (const field of idle) {
			const reason = `is ${quote(values[field])}, but a slab or wall takes only N, M and V`;
			if (values[field]) problems.push({ field, reason });
			delete values[field];
		}
		const [problem] = problems;
		if (problem) {
			const { header } = columns.find(({ field }) => field === problem.field)!;
			return refuseLine(line, `column ${quote(header)} ${problem.reason}.`);
		}
		loads.push(values as LoadInput);
	}
	const filled = columns.flatMap(({ field }) => (field && !idle.includes(field) ? [field] : []));
	return { ok: true, loads, headed: headed !== undefined, columns: filled as LoadKey[] };
}
