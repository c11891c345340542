import type { CellReference } from '../calc/sheet.ts';
import type {
	SettingRow,
	ClassTable,
	DrillingMethod,
	DrillingRules,
	MortarVersion,
	Product
} from './schema.ts';
import { tabulatedClasses, type ConcreteClass, type TabulatedClass } from './concrete.ts';

export interface Cell {
	value: number;
	source: string;
	cell: CellReference;
	flag?: string;
}

export function cite(product: Product, { source }: { source: string }): string {
	return `${product.document}, ${source}`;
}

export function diametersOf(table: ClassTable): number[] {
	return table.rows.flatMap((row) => row.diameters);
}

/** Look-ups follow the scope check, so a miss is a fault in the program and throws. */
function found<T>(value: T | undefined, product: Product, what: string): T {
	if (value === undefined) throw new RangeError(`${product.document} has no ${what}`);
	return value;
}

export function tableOf(product: Product, key: string): ClassTable {
	return found(product.tables[key], product, `table ${key}`);
}

export function drillingRules(product: Product, method: DrillingMethod): DrillingRules {
	return found(product.drilling[method], product, `rules for ${method} drilling`);
}

function cellAt(product: Product, key: string, diameter: number, concrete: TabulatedClass): Cell {
	const table = tableOf(product, key);
	const row = table.rows.find(({ diameters }) => diameters.includes(diameter));
	const value = row?.values[table.classes.indexOf(concrete)];
	const flag = table.flags?.find((at) => at.diameter === diameter && at.concrete === concrete);
	return {
		value: found(value, product, `value in ${table.source} for φ${diameter}, ${concrete}`),
		source: cite(product, table),
		cell: { table: key, diameter, concrete },
		flag: flag && `${table.source}, φ${diameter} in ${concrete}: ${flag.note}`
	};
}

/** Between two classes, the `worse` of their cells: the lesser strength, or the greater factor on a length. */
export function readCell(
	product: Product,
	key: string,
	diameter: number,
	concrete: ConcreteClass,
	worse: 'lesser' | 'greater' = 'lesser'
): Cell {
	const { 0: lower, 1: higher } = tabulatedClasses(concrete);
	const a = cellAt(product, key, diameter, lower!);
	if (!higher) return a;
	const b = cellAt(product, key, diameter, higher);
	return (worse === 'lesser' ? b.value < a.value : b.value > a.value) ? b : a;
}

export function rowFor<Row extends { diameter: number }>(
	product: Product,
	table: { source: string; rows: Row[] },
	diameter: number
): Row {
	const row = table.rows.find((candidate) => candidate.diameter === diameter);
	return found(row, product, `row in ${table.source} for φ${diameter}`);
}

export interface SettingTimes {
	/** Minutes. */
	working: number;
	curing: number;
	source: string;
}

/** Between two printed bands, the shorter working time and the longer curing time. */
export function timesAt(rows: readonly SettingRow[], temperature: number) {
	const warmer = rows.find((row) => temperature <= row.to);
	const colder = rows.findLast((row) => temperature >= row.from);
	if (!warmer || !colder) throw new RangeError(`There is no setting time at ${temperature} °C`);
	return { working: warmer.working, curing: colder.curing };
}

export function settingTimes(
	product: Product,
	version: MortarVersion,
	temperature: number,
	wet: boolean
): SettingTimes {
	const table = found(product.curing[version], product, `${version} mortar`);
	const { working, curing } = timesAt(table.rows, temperature);
	return { working, curing: curing * (wet ? table.wetFactor : 1), source: cite(product, table) };
}
