import type { HeatJobInput } from '../ets/heat/read-job.ts';
import { solveHeat } from '../ets/heat/solve-job.ts';
import { viperXtrem } from '../ets/products/viper-xtrem.ts';
import type { Product } from '../ets/products/schema.ts';
import type { ConnectionInput } from '../ets/connection/input/fields.ts';
import { checkConnection } from '../ets/connection/result.ts';
import { HANDBOOK } from './length-cases.ts';
import type { Comparison, ReferenceCase } from './reference.ts';

/** `references` holds a row of temperatures for each probe. */
function solved(job: HeatJobInput, probes: string[], references: number[][]): Comparison[] {
	const { temperatures } = solveHeat(job);
	return probes.flatMap((probe, at) =>
		job.minutes.map((minute, time) => ({
			name: `${probe}, ${minute} min`,
			reference: references[at]![time]!,
			computed: temperatures[time]![at]!
		}))
	);
}

/** Only the fire curve matters to these cases. Its constant is inferred from the handbook's tables. */
const HANDBOOK_MORTAR: Product = {
	...viperXtrem,
	id: 'handbook',
	fire: {
		source: HANDBOOK,
		form: 'power',
		over: 'constant',
		a: 117.82,
		b: 1.255,
		divisor: 1,
		maxTemperature: 152
	}
};

const inFire = (more: Partial<ConnectionInput>) =>
	checkConnection({
		product: HANDBOOK_MORTAR,
		diameter: 12,
		concrete: 'C20/25',
		cover: 100,
		...more
	}).fire!;

// prettier-ignore
const SLAB_TABLE = [
	[70, 30, 2.1], [70, 60, 0.9], [100, 60, 1.8], [100, 90, 1.1], [100, 120, 0.8],
	[140, 90, 2.3], [140, 120, 1.6], [140, 180, 1.0]
] as const;
// prettier-ignore
const WALL_TABLE = [
	[200, 30, 18.7], [200, 60, 14.3], [200, 90, 11.0], [200, 120, 8.5],
	[320, 30, 34.3], [320, 60, 29.9], [320, 90, 26.6], [320, 120, 24.1]
] as const;

/** Close together at the start, where the curve is steep. */
const STANDARD_RISE = Array.from({ length: 401 }, (_, at): [number, number] => {
	const minute = 180 * (at / 400) ** 3;
	return [minute, 345 * Math.log10(8 * minute + 1)];
});

// prettier-ignore
export const HEAT_CASES: ReferenceCase[] = [
	{
		title: 'A slab that cools',
		source: 'DIN EN 1991-1-2/NA, Annex CC, example 1; values as in the NIST FDS verification guide',
		unit: '°C',
		tolerance: { absolute: 1 },
		run: () => solved({
			solids: [{ x: [0, 1000] }],
			material: { kind: 'custom', conductivity: 1, specificHeat: 1, density: 1000 },
			exposures: [{ x: [0, 0], gas: 0, convection: 1, emissivity: 0 }],
			initial: 1000,
			cell: 25,
			minutes: [1, 5, 10, 15, 20, 25, 30],
			probes: [[1000]]
		}, ['Insulated face'], [[999.3, 891.8, 717.7, 574.9, 460.4, 368.7, 295.3]])
	},
	{
		title: 'A square heated on all sides',
		source: 'SFPE verification case 8; values as in the NIST FDS verification guide',
		unit: '°C',
		tolerance: { absolute: 2 },
		run: () => solved({
			solids: [{ x: [0, 200], y: [0, 200] }],
			material: { kind: 'custom', conductivity: [[0, 1.5], [200, 0.7], [1000, 0.5]], specificHeat: 1000, density: 2400 },
			exposures: [{ gas: STANDARD_RISE, convection: 10, emissivity: 0.8 }],
			initial: 0,
			cell: 5,
			minutes: [30, 60, 90, 120, 150, 180],
			probes: [[100, 100], [100, 0]]
		}, ['Centre', 'Middle of a side'], [[18, 99, 190, 300, 411, 512], [743, 884, 958, 1008, 1046, 1077]])
	},
	{
		title: 'Bond in a slab in the standard fire',
		source: `${HANDBOOK}: HIT-RE 500 V3 in C20/25`,
		unit: 'MPa',
		tolerance: { absolute: 0.07 },
		remark: 'The mortar’s curve is inferred from the same tables, so this shows that the temperatures are consistent with the maker’s.',
		run: () => SLAB_TABLE.map(([cover, fireMinutes, reference]) => ({
			name: `Cover ${cover} mm, R${fireMinutes}`,
			reference,
			computed: inFire({ fireCase: 'slab', height: 600, cover, fireMinutes }).fbdFi
		}))
	},
	{
		title: 'A beam’s corner bar in a wall, in three dimensions',
		source: `${HANDBOOK}: HIT-RE 500 V3, φ12 with 20 mm of cover`,
		unit: 'kN',
		tolerance: { below: 0.08, above: 0.08 },
		remark: 'The handbook does not give the beam’s size; 200 × 300 mm is assumed. The table leaves out the heat that the bar conducts, so it is compared with the reading in plain concrete.',
		run: () => WALL_TABLE.map(([depth, fireMinutes, reference]) => ({
			name: `${depth} mm deep, R${fireMinutes}`,
			reference,
			computed: inFire({ fireCase: 'beam-to-wall', width: 200, height: 300, newCover: 20, depth, fireMinutes }).plainResistance
		}))
	}
];
