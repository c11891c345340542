import { describe, expect, test } from 'vitest';
import {
	bondAlongBar,
	hotStretches,
	resistanceAlongBar,
	temperatureAlongBar
} from '../../../src/lib/charts/fire/along-bar.ts';
import { fireTable } from '../../../src/lib/charts/fire/design-table.ts';
import { fieldPixels } from '../../../src/lib/charts/fire/field-colours.ts';
import { fieldFigure } from '../../../src/lib/charts/fire/field.ts';
import { explainDepth, keyFigures, leastCovers } from '../../../src/lib/charts/fire/key-figures.ts';
import { resistanceOverTime, temperatureOverTime } from '../../../src/lib/charts/fire/over-time.ts';
import { DESIGN_MOMENT, isFireScenario, timeStops } from '../../../src/lib/charts/fire/scenario.ts';
import { planesOf, sliceAtBar } from '../../../src/lib/charts/fire/section-view.ts';
import { isotherm } from '../../../src/lib/charts/fire/slice.ts';
import { sceneToSvg } from '../../../src/lib/charts/scene/svg.ts';
import { designConnection } from '../../../src/lib/ets/connection/design-connection.ts';
import { solveNow } from '../../../src/lib/ets/connection/fire/solve-now.ts';

const BAR = { diameter: 12, concrete: 'C20/25', cover: 70, force: 25 };
const SLAB = { fireCase: 'slab', height: 300, fireMinutes: 60 };
const PROFILE = {
	fireProfile: { positions: [0, 100, 100.001, 800], temperatures: [[500, 300, 20, 20]] }
};

function scenarioOf(input) {
	const design = designConnection({ ...BAR, ...input }, solveNow);
	if (!isFireScenario(design)) throw new Error(JSON.stringify(design));
	return design;
}

test('hot stretches end where a straight profile crosses the limit', () => {
	const along = [
		[0, 400],
		[100, 200],
		[200, 200],
		[300, 400]
	];
	expect(hotStretches(along, 300, 280)).toEqual([
		[0, 50],
		[250, 280]
	]);
});

test('an isotherm lies where the field has its value, and does not follow the faces', () => {
	// θ = 400 − 2x on an uneven grid, with no concrete above y = 30.
	const [columns, rows] = [
		[0, 10, 40, 100],
		[0, 5, 30, 60]
	];
	const values = rows.flatMap((y) => columns.map((x) => (y > 30 ? NaN : 400 - 2 * x)));
	const sample = { columns, rows, values };
	const points = isotherm(sample, 281).flat();
	for (const [x] of points) expect(x).toBeCloseTo(59.5, 9);
	expect(new Set(points.map(([, y]) => y))).toEqual(new Set([0, 5, 30]));
	const pixels = fieldPixels(sample, 400, 1, 2);
	expect([pixels[3], pixels[7]]).toEqual([0, 255]);
});

describe('a profile whose first 100 mm hold nothing and whose rest is cold', () => {
	const scenario = scenarioOf(PROFILE);
	// f_bd,fi = 2.3 × 1.5 MPa, so each further mm carries π × 12 × 3.45 N.
	const kilonewtons = (depth) => (Math.PI * 12 * 3.45 * (depth - 100)) / 1000;

	test('is tabulated by depth, rounded down and capped by the steel', () => {
		const rows = new Map(fireTable(scenario).rows);
		expect(kilonewtons(250)).toBeCloseTo(19.509, 3);
		expect(rows.get(250)).toBe(19.5);
		expect(kilonewtons(400)).toBeCloseTo(39.02, 2);
		expect(rows.get(400)).toBe(39);
		// 0.78 × 500 MPa × 113.1 mm² at 500 °C.
		expect(rows.get(600)).toBe(44.1);
		expect(rows.get(100)).toBe(0);
	});

	test('gathers its resistance from there on', () => {
		for (const [x, bond] of resistanceAlongBar(scenario, 500, DESIGN_MOMENT).table.rows)
			expect(bond).toBeCloseTo(Math.max(0, kilonewtons(x)), 2);
		expect(explainDepth(scenario)).toContain('Gathering the 17.5 kN takes a depth of 235 mm');
	});
});

test('a slab is tabulated by cover, never above the bond curve at its own temperature', () => {
	const scenario = scenarioOf(SLAB);
	const { columns, rows } = fireTable(scenario);
	expect(columns).toEqual(['Cover (mm)', 'R30', 'R60', 'R90', 'R120', 'R180', 'R240']);
	const exact = (1.5 * 23.755 * Math.exp(-0.011 * scenario.fire.temperature)) / 4.3;
	expect(rows.find(([cover]) => cover === 70)[2]).toBe(Math.floor(exact * 100) / 100);
	expect(rows.at(-1)[0]).toBe(140);
});

test('a kept design is shown at its own design time until a time is chosen', () => {
	const [now, kept] = [scenarioOf({ ...SLAB, fireMinutes: 30 }), scenarioOf(SLAB)];
	const columnsAt = (moment) => temperatureAlongBar(now, 500, moment, kept).table.columns;
	expect(columnsAt(DESIGN_MOMENT)).toContain('Kept: θ at 60 min (°C)');
	expect(columnsAt({ minute: 45, kind: 'peak' })).toContain('Kept: θ at 45 min (°C)');
});

test.each([
	['a slab with no depth that holds', { ...SLAB, cover: 40, fireMinutes: 180 }],
	[
		'a lap in a beam',
		{ ...SLAB, fireCase: 'beam', width: 300, sideCover: 80, type: 'lap', endCover: 30, cell: 10 }
	],
	[
		'a fire that cools',
		{ fireCase: 'slab-to-wall', height: 200, fireCurve: 'rabt-road', cell: 10 }
	],
	['a beam in a wall', { ...SLAB, fireCase: 'beam-to-wall', width: 200, cell: 10 }],
	['a profile', PROFILE],
	[
		'a profile with times',
		{
			fireProfile: {
				positions: [0, 600],
				minutes: [30, 60],
				temperatures: [
					[150, 20],
					[300, 20]
				]
			}
		}
	]
])(
	'%s draws only finite numbers, with another design over it',
	(_, input) => {
		const [scenario, kept] = [scenarioOf(input), scenarioOf(SLAB)];
		const stops = timeStops(scenario);
		const { field } = scenario.fire.history;
		const figures = [DESIGN_MOMENT, { minute: stops[0], kind: 'now' }].flatMap((moment) => [
			...[temperatureAlongBar, bondAlongBar, resistanceAlongBar].map((chart) =>
				chart(scenario, 290, moment, kept)
			),
			...(field ? planesOf(field.section.fireCase) : []).map((plane) =>
				fieldFigure(scenario, 290, moment, { slice: sliceAtBar(scenario, plane), grid: true, kept })
			)
		]);
		if (stops.length > 0)
			figures.push(
				temperatureOverTime(scenario, 290, kept),
				resistanceOverTime(scenario, 290, kept)
			);
		for (const { scene, table } of figures) {
			expect(sceneToSvg(scene) + table.rows.join()).not.toMatch(/NaN|Infinity|undefined/);
			expect(table.rows.length).toBeGreaterThan(1);
		}
		const words = [
			explainDepth(scenario),
			keyFigures(scenario),
			leastCovers(scenario),
			fireTable(scenario).rows
		];
		expect(words.join()).not.toMatch(/NaN|Infinity|undefined|null/);
	},
	30_000
);
