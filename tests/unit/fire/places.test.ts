// What the heated section shows of a bar: its bond, its member, and how hot each bar is.
import { expect, test } from 'vitest';
import { continueFall } from '../../../src/lib/ets/heat/curves.ts';
import { leastMemberDepth } from '../../../src/lib/ets/connection/conditions/member-depth.ts';
import { explainConnection } from '../../../src/lib/ets/connection/explain.ts';
import { remedyText } from '../../../src/lib/ets/calc/remedy.ts';
import { check, LAP, PLAIN } from '../support/connections.ts';
import { BEAM, designed, SLAB, TEE } from './cases.ts';

const area = (phi) => (Math.PI * phi ** 2) / 4;

test.each([
	[{ height: 520, cover: 242 }, 2.7],
	[{ height: 520, cover: 243 }, 1.89],
	[{ height: 520, cover: 430, bond: 'good' }, 2.7],
	[{ height: 520, cover: 430, member: 'column' }, 2.7],
	[{ height: 900, cover: 592 }, 2.7],
	[{ height: 900, cover: 593 }, 1.89]
])('bond by Figure 8.2 for a φ16 bar: %j', (change, fbd) => {
	expect(check({ ...SLAB, ...change }).static.fbd).toBeCloseTo(fbd, 9);
});

test('a top bar needs a lap for poor bond in the new member, whatever the existing concrete has', () => {
	const lap = (eta) => (1.5 * 60_000) / (Math.PI * 16 * eta * 0.315 * 25 ** (2 / 3));
	const length = (cover) =>
		check({ ...SLAB, height: 520, cover, bond: 'good', force: 60 }).newMemberLength;
	expect([length(60), length(430)]).toEqual([1, 0.7].map((eta) => Math.ceil(lap(eta) / 10) * 10));
});

test('a beam heated on four faces is a column, unless the member is stated', () => {
	const steel = (change) => designed({ ...BEAM, heatedTop: true, ...change }).fire;
	const { steelTemperature: theta, steelResistance } = steel({});
	expect(theta).toBeGreaterThan(150);
	expect(steelResistance).toBeCloseTo((1 - (theta - 100) / 1000) * 500 * area(16), 6);
	expect(steel({ member: 'beam' }).steelResistance).toBeCloseTo(500 * area(16), 6);
});

test('a cast-in bar with less cover is hotter, and its own steel is checked there', () => {
	const lap = {
		...SLAB,
		...LAP,
		cover: 90,
		fireMinutes: 90,
		existingDiameter: 20,
		existingFyk: 400
	};
	const theta = designed({ ...SLAB, fireMinutes: 90, cover: 20 }).fire.temperature;
	expect(Math.floor(theta / 100)).toBe(6);
	const expected = (0.47 - 0.0024 * (theta - 600)) * 400 * area(20);
	expect(designed({ ...lap, existingCover: 20 }).fire.steelResistance).toBeCloseTo(expected, 6);
	// Beside a top bar it lies under the top face, which is cool.
	const top = designed({ ...lap, cover: 220, existingCover: 20 });
	expect(top.fire.steelResistance).toBeCloseTo(500 * area(16), 6);
});

test('the new cover is measured to the heated face', () => {
	const steel = (change) => check({ ...SLAB, newCover: 20, ...change }).fire.steelTemperature;
	expect(steel({ cover: 224, heatedBottom: false, heatedTop: true })).toBeCloseTo(steel({}), 0);
});

test('an empty new cover is doubted only above 75 mm, and only if 25 mm would fail', () => {
	const bar = { ...TEE, newCover: undefined, diameter: 12, force: 49, fireMinutes: 120 };
	const status = (change) => check({ ...bar, ...change }).status;
	expect(status({ cover: 76, newCover: 25 })).toBe('fail');
	expect([status({ cover: 75 }), status({ cover: 76 })]).toEqual(['pass', 'review']);
	expect(status({ cover: 76, force: 20, depth: 400 })).toBe('pass');

	const { remedies } = explainConnection({ ...PLAIN, ...bar, cover: 76, depth: 200 });
	expect(remedyText(remedies['static-bond'][0])).toMatch(/^Drill .* would then need review/);
});

test.each([
	[{ fireMinutes: 240, fireForce: 14, newCover: 70 }, 0.5],
	[{ fireMinutes: 180, fireForce: 9, newCover: 60 }, 0.5],
	[{ fireCurve: 'rabt-rail', fireForce: 14, newCover: 70 }, 2]
])('a wall of the least thickness holds when it is solved itself: %j', (fire, spare) => {
	const bar = { ...TEE, diameter: 10, force: 5, ...fire, cell: 5 };
	// With little to spare, so that the far face counts.
	const depth = Math.ceil(check(bar).requiredDepth + spare);
	const design = designed({ ...bar, depth });
	const least = leastMemberDepth(design);
	expect(design.conditions.find(({ input }) => input === 'member_depth').limit).toBe(least);
	expect(least).toBeGreaterThan(depth + 30);
	expect(least).toBeLessThan(1200);
	expect(check({ ...bar, depth, memberDepth: least }).status).toBe('pass');
	expect(check({ ...bar, depth, memberDepth: depth + 30 }).status).toBe('fail');
});

test.each([
	[
		[
			[0, 20],
			[30, 900],
			[60, 600]
		],
		[118, 20]
	],
	[
		[
			[0, 20],
			[30, 900],
			[60, 899.9]
		],
		[1500, 20]
	],
	[
		[
			[0, 20],
			[30, 900],
			[60, 900]
		],
		[60, 900]
	],
	[
		[
			[0, 20],
			[30, 900],
			[60, 15]
		],
		[60, 15]
	]
])('the gas table %j ends at %j', (table, end) => {
	expect(continueFall(table).at(-1)).toEqual(end);
});
