// The bill as a printed document and as the sheets of a workbook, from the same tables.
import { CONNECTION_FIELDS } from '../../ets/connection/input/fields.ts';
import type { Block, Cell, Letterhead, ReportDocument } from '../model/document.ts';
import { leftOutBlocks } from '../site/left-out.ts';
import { BAR_LENGTH_BASIS } from '../../ets/connection/checks/new-member-length.ts';
import { ANCHOR_BASIS, anchorTables } from './anchor-tables.ts';
import type { Bill } from './bill.ts';
import { litres, type Table, type Value } from './table.ts';

const { drilling: METHOD, dispenser: DISPENSER, mortarVersion: VERSION } = CONNECTION_FIELDS;

function barTables({ mortar, bars, drilling, lines, totals }: Bill): Table[] {
	const cartridges = mortar.reduce((sum, row) => sum + row.cartridges, 0);
	return [
		{
			name: 'Mortar',
			columns: [
				['Mortar'],
				['Version'],
				['Dispenser'],
				['Needed (litres)', 2],
				['Size (ml)', 0],
				['Cartridges', 0]
			],
			rows: mortar.map((row) => [
				row.product,
				VERSION.choices[row.version],
				DISPENSER.choices[row.dispenser],
				litres(row.volume),
				row.size,
				row.cartridges
			]),
			total: ['Total', null, null, litres(totals.mortar), null, cartridges]
		},
		{
			name: 'Bars',
			columns: [
				['Bar'],
				['Yield (MPa)', 0],
				['Length (mm)', 0],
				['Number', 0],
				['In all (m)', 2],
				['Mass (kg)', 1]
			],
			rows: bars.map((row) => [
				`φ${row.diameter}`,
				row.fyk,
				row.length,
				row.count,
				row.metres,
				row.mass
			]),
			total: ['Total', null, null, totals.holes, totals.barMetres, totals.mass]
		},
		{
			name: 'Drilling',
			columns: [['Method'], ['Drill (mm)', 0], ['Holes', 0], ['Drilled (m)', 2]],
			rows: drilling.map((row) => [
				METHOD.choices[row.method] + (row.roughened ? ', roughened' : ''),
				row.drill,
				row.holes,
				row.metres
			]),
			total: ['Total', null, totals.holes, totals.drilled]
		},
		{
			name: 'By connection',
			columns: [
				['Name'],
				['Bars'],
				['Holes', 0],
				['Drill (mm)', 0],
				['Depth (mm)', 0],
				['Outside (mm)', 0],
				['Mass (kg)', 1],
				['Mortar (litres)', 2],
				['Cutting length (mm)', 0]
			],
			rows: lines.map((row) => [
				row.id,
				row.label,
				row.holes,
				row.drill,
				row.depth,
				row.projection,
				row.mass,
				litres(row.mortar),
				row.length
			]),
			total: [
				'Total',
				null,
				totals.holes,
				null,
				null,
				null,
				totals.mass,
				litres(totals.mortar),
				null
			]
		}
	];
}

const BAR_BASIS = [
	BAR_LENGTH_BASIS,
	'Mortar is the ring between bar and hole, plus each connection’s allowance for waste.',
	'Each hole is counted once, under its own dispenser, in the size that takes fewest cartridges.'
];

/** A job of anchors alone has no empty tables of bars. */
const listsBars = ({ lines, anchorGroups }: Bill) =>
	lines.length > 0 || anchorGroups.lines.length === 0;
const tablesOf = (bill: Bill) => [
	...(listsBars(bill) ? barTables(bill) : []),
	...anchorTables(bill.anchorGroups)
];
const basisOf = (bill: Bill) => [
	...(listsBars(bill) ? BAR_BASIS : []),
	...(bill.anchorGroups.lines.length > 0 ? ANCHOR_BASIS : [])
];

function shortfall({ mortarToMark, totals }: Bill): string[] {
	const [marked, counted] = [mortarToMark, totals.mortar].map((ml) => litres(ml).toFixed(2));
	if (Number(marked) <= Number(counted)) return [];
	return [
		`Filling every hole to its mark takes ${marked} litres, more than the ${counted} litres counted. Raise the allowance for waste, or order spare cartridges.`
	];
}

function tableBlocks({ name, columns, rows, total }: Table): Block[] {
	const cells = (row: Value[]) =>
		row.map((value, index): Cell =>
			typeof value === 'number' ? value.toFixed(columns[index]![1]) : { verbatim: value ?? '' }
		);
	return [
		{ kind: 'heading', level: 1, text: name },
		{
			kind: 'table',
			columns: columns.map(([heading, decimals]) => ({
				heading,
				align: decimals === undefined ? 'left' : 'right'
			})),
			rows: rows.map(cells),
			total: cells(total)
		}
	];
}

export function quantitiesDocument(letterhead: Letterhead, bill: Bill): ReportDocument {
	const [first, ...others] = tablesOf(bill).map(tableBlocks);
	const order: Block[] =
		bill.lines.length + bill.anchorGroups.lines.length === 0
			? [{ kind: 'paragraph', text: 'No connection passes, so there is nothing to order.' }]
			: [
					...first!,
					...shortfall(bill).map((text): Block => ({ kind: 'paragraph', tone: 'warn', text })),
					...others.flat(),
					{ kind: 'heading', level: 1, text: 'Basis' },
					{ kind: 'list', items: basisOf(bill) }
				];
	const blocks = [...leftOutBlocks(bill.leftOut, 'are not in these quantities'), ...order];
	return { title: 'Bill of quantities', letterhead, blocks };
}

export function quantitiesSheets(bill: Bill): { name: string; rows: Value[][] }[] {
	const { leftOut } = bill;
	const sheets = tablesOf(bill).map(({ name, columns, rows, total }) => ({
		name,
		rows: [
			columns.map(([heading]): Value => heading),
			...[...rows, total].map((row) =>
				row.map((value) => (typeof value === 'number' ? Number(value.toFixed(3)) : value))
			)
		]
	}));
	const missing = leftOut.map(({ id, status, why }) => [id, status, why]);
	return [
		...(missing.length > 0
			? [{ name: 'Left out', rows: [['Name', 'Verdict', 'Why'], ...missing] }]
			: []),
		...sheets,
		{ name: 'Basis', rows: ['Basis', ...basisOf(bill), ...shortfall(bill)].map((note) => [note]) }
	];
}
