import { expect, test } from 'vitest';
import { checkConnection } from '../../../src/lib/ets/connection/result.ts';
import {
	area,
	BEAM,
	check,
	checkOf,
	COLUMN,
	design,
	FYD,
	layerForce,
	SLAB,
	SUPPORT,
	TWO_LAYERS,
	type Change
} from './joints.ts';

const force = (base, change: Change) => check(base, change).bars[0].static!.force;
const FCTD = (0.21 * 30 ** (2 / 3)) / 1.5;

test('a joint with one bar equals the single bar', () => {
	const both = { concrete: 'C30/37', fireTemperature: 120 } as const;
	const one = {
		shape: 'beam',
		width: 200,
		bottomCount: 1,
		beyondBottom: 30,
		beyondLeft: 0
	} as const;
	const [bar] = check(SUPPORT, { ...both, ...one, ductility: 'DCL', loads: [{ n: 30 }] }).bars;
	const single = checkConnection({
		...both,
		diameter: 12,
		cover: 60,
		sideCover: 94,
		force: 30,
		seismic: true
	});
	for (const key of [
		'status',
		'requiredDepth',
		'depth',
		'static',
		'seismic',
		'fire',
		'checks',
		'installation',
		'ec2023'
	])
		expect(bar[key], key).toEqual(single[key]);
});

const slabForce = (m: number, pull: number) => layerForce(164, 5 * area(12), 20, m, pull) / 5;

test.each([
	[1, 30 / 0.9],
	[2.5, 37.5]
])('a slab’s chord takes the larger of V d/z and 0.5 V cot θ, at cot θ = %f', (cotTheta, pull) => {
	expect(force(SLAB, { cotTheta })).toBeCloseTo(slabForce(20, pull), 5);
});

test('at the greatest moment shear adds nothing, unless that moment is below V a_l', () => {
	expect(force(SLAB, { peakMoment: true })).toBeCloseTo(slabForce(20, 0), 5);
	const small = force(SLAB, { peakMoment: true, loads: [{ m: -2, v: 30 }] });
	expect(small).toBeCloseTo(slabForce(2, 37.5 - 2000 / (0.9 * 164)), 5);
});

test('axial tension shortens the lever arm to the distance between the layers', () => {
	const loads = [{ n: 100, v: 20 }];
	const [bottom] = check(TWO_LAYERS, { loads }).bars;
	expect(bottom.static!.force).toBeCloseTo((50 + (20 * 164) / 108) / 5, 5);
});

test('at a simple support, shear along the width pulls on the outer bars', () => {
	const beam = { shape: 'beam', width: 400, bottomCount: 3 } as const;
	const { bars } = check(SUPPORT, { ...beam, loads: [{ v: 24, v2: 8 }] });
	expect(bars.map((bar) => Math.round(bar.static!.force))).toEqual([20, 10, 20]);
});

test.each<[Change, number]>([
	[{}, 0.15],
	[{ endSupport: false }, 0.25],
	[{ topCover: 70 }, (0.15 * 164) / 124]
])('partial fixity with %j takes a share of the span moment', (change, share) => {
	const top = { partialFixity: true, topDiameter: 12, topSpacing: 200, topCover: 30 };
	const { utilisation } = checkOf('fixity-steel', SUPPORT, { ...top, ...change });
	expect(utilisation).toBeCloseTo((share * 600) / (5 * area(12)), 9);
});

test('a simple support anchors V a_l / z + N, with a_l at least d in a slab', () => {
	expect(force(SUPPORT, { loads: [{ v: -50, n: 10 }] })).toBeCloseTo((62.5 + 10) / 5, 9);
	expect(force(SUPPORT, { cotTheta: 1 })).toBeCloseTo(50 / 0.9 / 5, 9);
	const beam = { shape: 'beam', width: 300, bottomCount: 2 } as const;
	expect(force(SUPPORT, { ...beam, cotTheta: 1 })).toBeCloseTo(12.5, 9);
	expect(checkOf('support-steel', SUPPORT).utilisation).toBeCloseTo(300 / (5 * area(12)), 9);
	expect(checkOf('support-steel', SUPPORT, beam).utilisation).toBeCloseTo(150 / (2 * area(12)), 9);
});

// At 200 mm a φ12 bar anchors π φ l f_bd / α2; at 600 mm it yields. F_E is 125 kN + N.
const ANCHORED = (5 * Math.PI * 12 * 200 * 3) / 0.7;
const YIELD = 5 * area(12) * FYD;
test.each<[string, Change, object, number]>([
	['no axial force', {}, {}, 0.4 * FCTD + (0.7 * (YIELD - 125e3)) / 2e5],
	['compression', {}, { n: -100 }, 0.4 * FCTD + 0.7 * 0.5 + (0.7 * (YIELD - 25e3)) / 2e5],
	['tension', {}, { n: 40 }, -0.7 * 0.2 + (0.7 * (YIELD - 125e3)) / 2e5],
	[
		'an earthquake',
		{ ductility: 'DCL' },
		{ situation: 'seismic' },
		0.2 * FCTD + (0.7 * (YIELD - 125e3)) / 2e5
	],
	['a short hole', { bottomDepth: 200 }, {}, 0.4 * FCTD + (0.7 * (ANCHORED - 125e3)) / 2e5],
	['keys', { surface: 'indented' }, {}, 0.5 * FCTD + (0.9 * (YIELD - 125e3)) / 2e5],
	['the strut limit', {}, { n: -2000 }, 0.5 * 0.6 * (1 - 30 / 250) * 20]
])('interface shear with %s', (_, change, load, resistance) => {
	const loads = [{ v: 1 }, { v: 100, ...load }];
	const shear = checkOf('interface-shear', SUPPORT, { bottomDepth: 600, ...change, loads });
	expect(shear.utilisation).toBeCloseTo(100 / (0.9 * 164) / resistance, 6);
});

test('in fire the cohesion falls with the tensile strength', () => {
	const loads = [{ v: 1 }, { situation: 'fire', v: 100 }] as const;
	const hot = design(SUPPORT, { bottomDepth: 900, fireTemperature: 270, loads: [...loads] });
	const anchored = 5 * hot.bars[0].design.fire!.resistance;
	// k_c,t = 0.66, over γ_M,fi = 1 in place of γ_c.
	const resistance = 0.4 * 0.66 * 1.5 * FCTD + (0.7 * Math.max(0, anchored - 125e3)) / 2e5;
	const { utilisation } = hot.checks.find(({ id }) => id === 'interface-shear')!;
	expect(utilisation).toBeCloseTo(100 / (0.9 * 164) / resistance, 6);
});

test('holes are deepened just as far as shear needs', () => {
	const loads = [{ v: 60, n: 20 }];
	const [{ depth, governing }] = check(SUPPORT, { loads }).layers;
	expect(governing).toBe('shear');
	const passes = (bottomDepth) => checkOf('interface-shear', SUPPORT, { loads, bottomDepth }).ok;
	expect([passes(depth), passes(depth! - 10)]).toEqual([true, false]);
});

test('EN 1998-1: yield in a critical region, 50 % more in tension, 5φ for DCH', () => {
	const shaken = (n: number, change: Change = {}) =>
		check(COLUMN, {
			ductility: 'DCM',
			loads: [{ n: -300 }, { situation: 'seismic', n }],
			...change
		}).bars[0];
	const { seismic, requiredDepth } = shaken(-40);
	expect(seismic!.force).toBeCloseTo((area(16) * FYD) / 1000, 9);
	expect(requiredDepth).toBeCloseTo(30 + seismic!.length, 9);
	expect(shaken(-40, { ductility: 'DCH' }).requiredDepth).toBeCloseTo(80 + seismic!.length, 9);
	const pulled = shaken(40);
	expect(pulled.requiredDepth).toBeCloseTo(30 + 1.5 * seismic!.length, 9);
	expect(shaken(40, { criticalRegion: false }).seismic!.force).toBeCloseTo(10, 5);
	const links = checkOf('seismic-link-area', COLUMN, { ductility: 'DCM' });
	expect(links.utilisation).toBeCloseTo((100 * 16) / 50 / area(8), 9);
	const weak = checkOf('seismic-link-area', COLUMN, { ductility: 'DCM', linkFyk: 250 });
	expect(weak.utilisation).toBeCloseTo(2 * links.utilisation!, 9);
});

test('a tensile line is anchored beyond its start', () => {
	const [bar] = check(BEAM, { use: 'tensile-line', anchorageStart: 150 }).bars;
	expect(bar.requiredDepth).toBeCloseTo(150 + bar.static!.length, 9);
});

test('covers, spacing and lap gap follow from the geometry', () => {
	expect(check(SLAB).bars[0]).toMatchObject({ y: 164, cover: 50, spacing: 200, lapGap: 38 });
	// Spacings out of step reach the widest gap, half the existing spacing.
	expect(check(SLAB, { topSpacing: 150 }).bars[0].lapGap).toBeCloseTo(100 - 12, 9);
	const [left, right] = check(BEAM, { sideCover: 70, beyondLeft: 25 }).bars;
	expect(left).toMatchObject({ z: 78, cover: 60, sideCover: 95, spacing: 244 });
	expect(right).toMatchObject({ z: 322, cover: 60, sideCover: 70 });
	expect(left.lapGap).toBeCloseTo(Math.hypot(70, 10) - 16, 9);
});

test.each<[Change, string]>([
	[{ height: 250 }, 'good'],
	[{ height: 320 }, 'poor'],
	[{ height: 320, bond: 'good' }, 'good'],
	[{ height: 700, beyondTop: 200 }, 'poor'],
	[{ height: 700, beyondTop: 250 }, 'good'],
	[{ height: 320, use: 'foundation-lap' }, 'good'],
	[{ height: 320, use: 'foundation-lap', direction: 'horizontal', beyondTop: 0 }, 'poor'],
	[{ height: 320, direction: 'vertical' }, 'good']
])('top bars with %j are in %s bond', (change, bond) => {
	expect(check(SLAB, change).bars[0].bond).toBe(bond);
});

test('the cast-in bar laps with its own cover, bond condition and share of the force', () => {
	const castIn = (change: Change) =>
		design(SLAB, { developYield: true, existingOffset: 30, ...change }).bars[0].design.static
			.castIn!;
	const basic = (1.5 * 3 * FYD) / (2.25 * FCTD);
	expect(castIn({ existingCover: 24 }).length).toBeCloseTo(0.85 * basic, 6);
	expect(castIn({ existingCover: 24, height: 300 }).length).toBeCloseTo((0.85 * basic) / 0.7, 6);
	expect(castIn({ topExistingSpacing: 400 }).force).toBeCloseTo(2 * area(12) * FYD, 6);
});

test('a hole that could stray into an existing bar is warned of', () => {
	expect(design(SLAB).warnings).toEqual([]);
	expect(design(SLAB, { existingOffset: 18 }).warnings).toEqual([expect.stringContaining('at T1')]);
});

test('in fire each bar has its own temperature, that of a single bar in its place', () => {
	const fire = { fireCase: 'beam', fireMinutes: 60, cell: 10 } as const;
	const [corner, middle, other] = check(BEAM, { ...fire, bottomCount: 3 }).bars.map(
		(bar) => bar.fire!.temperature
	);
	const bar = { diameter: 16, concrete: 'C30/37', width: 400, height: 500, cover: 60 } as const;
	const single = (sideCover) => checkConnection({ ...fire, ...bar, sideCover }).fire!.temperature;
	expect(corner).toBeGreaterThan(middle + 20);
	expect(corner).toBeCloseTo(single(60), 6);
	expect(middle).toBeCloseTo(single(192), 6);
	expect(other).toBeCloseTo(corner, 3);
});

test('a cast-in bar with less cover sets the steel temperature in fire', () => {
	const fire = { fireCase: 'slab', fireMinutes: 120 } as const;
	const layer = {
		bottomDiameter: 12,
		bottomSpacing: 200,
		bottomCover: 50,
		bottomExistingDiameter: 12,
		bottomExistingSpacing: 200
	};
	const bottom = check(SLAB, { ...fire, ...layer, existingCover: 20 }).bars.find(
		({ layer }) => layer === 'bottom'
	);
	const single = checkConnection({
		...fire,
		height: SLAB.height,
		diameter: 12,
		concrete: 'C25/30',
		cover: 20
	});
	expect(bottom.fire.steelTemperature).toBeCloseTo(single.fire.temperature, 6);
	expect(bottom.fire.steelTemperature).toBeGreaterThan(bottom.fire.temperature + 100);
});

test('in fire a heated compression zone loses the concrete above 500 °C', () => {
	const fire = { fireCase: 'slab', fireMinutes: 120, conductivity: 'lower' } as const;
	const slab = {
		height: 160,
		concrete: 'C25/30',
		topSpacing: 150,
		topExistingSpacing: 150,
		topCover: 45
	} as const;
	const [bar] = check(SLAB, { ...fire, ...slab, loads: [{ m: -28 }] }).bars;
	// A separate heat calculation puts the isotherm at 36.6 mm; it is taken up to whole mm.
	expect(bar.fire!.force).toBeCloseTo(
		0.15 * layerForce(109 - 37, area(12) / 0.15, 25, 0.7 * 28),
		3
	);
});

test.each([
	[30, true],
	[240, false]
])(
	'a slender column on a base is heated all round, and at R%i its section holds: %s',
	(fireMinutes, ok) => {
		const column = { use: 'compression', width: 200, height: 200, loads: [{ n: -600 }] } as const;
		const fire = { fireCase: 'beam-to-wall', fireMinutes, cell: 10 } as const;
		const { checks } = check(COLUMN, { ...column, ...fire, loads: [...column.loads] });
		expect(checks[0]).toMatchObject({ id: 'section', ok });
		expect(JSON.stringify(checks)).not.toMatch(/NaN|Infinity/);
	}
);

test('a tensile line reaches past the end of the cast-in bar by that bar’s own anchorage', () => {
	const line = {
		use: 'tensile-line',
		anchorageStart: 160,
		endCover: 300,
		developYield: true
	} as const;
	const { requiredDepth } = check(BEAM, line).layers[0];
	const alpha2 = 0.7;
	expect(requiredDepth).toBeCloseTo(300 + (alpha2 * 4 * FYD) / (2.25 * FCTD), 6);
});

test('a simple support says how many links must carry its reaction up', () => {
	const { text } = check(SUPPORT).conditions.find(({ input }) => input === 'use')!;
	expect(text).toContain(`${Math.ceil(50e3 / FYD - 1e-9)} mm² per metre of spare links`);
});
