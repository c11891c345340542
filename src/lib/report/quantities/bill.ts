// What to drill and what to order, for the items that pass.
import { STEEL_DENSITY } from '../../ets/joint/quantities.ts';
import { mortarName } from '../../ets/products/own.ts';
import type { Dispenser, DrillingMethod, MortarVersion } from '../../ets/products/schema.ts';
import type { CheckedItem } from '../../project/check-item.ts';
import { forEachPassing, type LeftOut } from '../../site/passing-items.ts';
import type { HoleSet } from '../../site/setting-out.ts';
import { anchorBill, anchorLine, type AnchorBill, type AnchorLine } from './anchor-bill.ts';
import { cartridgesFor } from './cartridges.ts';

/** Lengths of one hole or bar in mm, sums of lengths in m, mass in kg, volumes in ml. */
export interface Bill {
	lines: BillLine[];
	drilling: {
		method: DrillingMethod;
		drill: number;
		roughened: boolean;
		holes: number;
		metres: number;
	}[];
	bars: {
		diameter: number;
		fyk: number;
		length: number;
		count: number;
		metres: number;
		mass: number;
	}[];
	/** Each hole's mortar is in one row only, so the rows add up. */
	mortar: MortarOrder[];
	totals: { holes: number; drilled: number; barMetres: number; mass: number; mortar: number };
	/** What filling every hole to its mark takes, with no waste. */
	mortarToMark: number;
	/** Apart from the bars, and in none of the totals above. */
	anchorGroups: AnchorBill;
	leftOut: LeftOut[];
}

interface BillLine {
	id: string;
	label: string;
	holes: number;
	drill: number;
	depth: number;
	projection: number;
	/** To cut each bar to. */
	length: number;
	mass: number;
	mortar: number;
}

interface MortarOrder {
	product: string;
	version: MortarVersion;
	dispenser: Dispenser;
	volume: number;
	size: number;
	cartridges: number;
}

const circleArea = (diameter: number) => (Math.PI * diameter ** 2) / 4;
const sum = <Row>(rows: Row[], value: (row: Row) => number) =>
	rows.reduce((total, row) => total + value(row), 0);

/** The row that is kept under `key`, starting as `empty`. */
function rowOf<Row>(rows: Map<string, Row>, key: unknown[], empty: Row): Row {
	const name = key.join('|');
	if (!rows.has(name)) rows.set(name, empty);
	return rows.get(name)!;
}

export function billOfQuantities(items: Iterable<CheckedItem>): Bill {
	const lines: BillLine[] = [];
	const drilling = new Map<string, Bill['drilling'][number]>();
	const bars = new Map<string, Bill['bars'][number]>();
	const mortars = new Map<string, Omit<MortarOrder, 'size' | 'cartridges'> & { sizes: number[] }>();
	let mortarToMark = 0;

	function add(id: string, { label, holes, depth, projection, connection, installation }: HoleSet) {
		const { product, diameter, fyk, drilling: method, mortarVersion: version } = connection;
		const { drill, roughened, dispenser } = installation;
		const length = Math.ceil(depth + projection);
		const mass = holes * length * circleArea(diameter) * STEEL_DENSITY;
		const mortar = holes * installation.mortarPerHole;
		lines.push({ id, label, holes, drill, depth, projection, length, mass, mortar });

		const hole = { method, drill, roughened };
		const drilled = rowOf(drilling, Object.values(hole), { ...hole, holes: 0, metres: 0 });
		drilled.holes += holes;
		drilled.metres += (holes * depth) / 1000;

		const bar = { diameter, fyk, length };
		const cut = rowOf(bars, Object.values(bar), { ...bar, count: 0, metres: 0, mass: 0 });
		cut.count += holes;
		cut.metres += (holes * length) / 1000;
		cut.mass += mass;

		const kind = { product: mortarName(product), version, dispenser };
		const sizes = product.dispensers.rows.find((row) => row.id === dispenser)!.cartridges;
		rowOf(mortars, Object.values(kind), { ...kind, sizes, volume: 0 }).volume += mortar;
		mortarToMark += (holes * circleArea(drill) * depth * product.injection.fillMark) / 1000;
	}

	const anchorGroups: AnchorLine[] = [];
	const leftOut = forEachPassing(
		items,
		({ id, sets }) => sets.forEach((set) => add(id, set)),
		(work) => anchorGroups.push(anchorLine(work))
	);
	return {
		lines,
		drilling: [...drilling.values()].sort(
			(a, b) => a.method.localeCompare(b.method) || a.drill - b.drill
		),
		bars: [...bars.values()].sort(
			(a, b) => a.diameter - b.diameter || a.fyk - b.fyk || a.length - b.length
		),
		mortar: [...mortars.keys()].sort().map((key) => {
			const { sizes, ...order } = mortars.get(key)!;
			return { ...order, ...cartridgesFor(order.volume, sizes) };
		}),
		totals: {
			holes: sum(lines, ({ holes }) => holes),
			drilled: sum(lines, ({ holes, depth }) => (holes * depth) / 1000),
			barMetres: sum([...bars.values()], ({ metres }) => metres),
			mass: sum(lines, ({ mass }) => mass),
			mortar: sum(lines, ({ mortar }) => mortar)
		},
		mortarToMark,
		anchorGroups: anchorBill(anchorGroups),
		leftOut
	};
}
