// Working and curing times, as an installer reads them.
import type { SettingRow } from '../../ets/products/schema.ts';
import type { Block } from '../model/document.ts';

export const minutes = (time: number) =>
	time >= 120 && time % 60 === 0 ? `${time / 60} h` : `${time} min`;
export const degrees = (temperature: number) => String(temperature).replace('-', '−');

/** Each of `curing` is a row: its name, and the factor on the curing time. */
export function timesTable(rows: readonly SettingRow[], curing: Record<string, number>): Block {
	return {
		kind: 'table',
		columns: [
			{ heading: 'Concrete, °C' },
			...rows.map(({ from, to }) => ({
				heading: from === to ? degrees(from) : `${degrees(from)} to ${degrees(to)}`,
				align: 'right' as const
			}))
		],
		rows: [
			['Working time', ...rows.map(({ working }) => minutes(working))],
			...Object.entries(curing).map(([name, factor]) => [
				name,
				...rows.map((row) => minutes(row.curing * factor))
			])
		]
	};
}
