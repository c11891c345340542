import { sum } from 'd3';
import { ANCHOR_FIELDS } from '../../ets/anchors/fields.ts';
import { CONNECTION_FIELDS } from '../../ets/connection/input/fields.ts';
import type { AnchorBill } from './anchor-bill.ts';
import { litres, type Table } from './table.ts';

export const ANCHOR_BASIS = [
	'Anchors are listed by embedment. Choose each one’s length for its fixture, or a starter bar’s for its lap.',
	`Anchor resin follows the datasheet’s fixings per cartridge, in proportion to depth, with nothing added for waste. For a starter bar it is the ring around the bar, plus ${CONNECTION_FIELDS.wastePercent.default} %.`
];

/** Only those that have a row. */
export function anchorTables({ anchors, resin, lines }: AnchorBill): Table[] {
	const holes = sum(anchors, ({ count }) => count);
	const volume = litres(sum(resin, (row) => row.volume));
	const tables: Table[] = [
		{
			name: 'Anchors',
			columns: [['Anchor'], ['Number', 0], ['Drill (mm)', 0], ['Drilled (m)', 2]],
			rows: anchors.map((row) => [row.label, row.count, row.drill, row.metres]),
			total: ['Total', holes, null, sum(anchors, ({ metres }) => metres)]
		},
		{
			name: 'Anchor resin',
			columns: [['For'], ['Version'], ['Needed (litres)', 2], ['Size (ml)', 0], ['Cartridges', 0]],
			rows: resin.map((row) => [
				row.product,
				ANCHOR_FIELDS.mortarVersion.choices[row.version],
				litres(row.volume),
				row.size,
				row.cartridges
			]),
			total: ['Total', null, volume, null, sum(resin, ({ cartridges }) => cartridges)]
		},
		{
			name: 'By fixing',
			columns: [
				['Name'],
				['Anchor'],
				['Holes', 0],
				['Drill (mm)', 0],
				['Depth (mm)', 0],
				['Resin (litres)', 2]
			],
			rows: lines.map((row) => [
				row.id,
				row.label,
				row.holes,
				row.drill,
				row.depth,
				row.resin && litres(row.resin.volume)
			]),
			total: ['Total', null, holes, null, null, volume]
		}
	];
	return tables.filter(({ rows }) => rows.length > 0);
}
