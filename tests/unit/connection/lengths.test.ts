import { describe, expect, test } from 'vitest';
import { expectClose } from '../support/close.ts';
import { check, LAP, type Change } from '../support/connections.ts';

describe('published figures (Hilti, Technisches Handbuch Befestigungstechnik, 2020)', () => {
	test.each([
		[8, 113, 378, 265],
		[10, 142, 473, 331]
	])('φ%i in C20/25 at yield: %i, %i and %i mm', (diameter, least, plain, confined) => {
		const at = (cover: number) => check({ diameter, concrete: 'C20/25', cover }).static!;
		const lengths = [at(diameter).minLength, at(diameter).length, at(3 * diameter).length];
		expect(lengths.map(Math.round)).toEqual([least, plain, confined]);
	});

	test('φ12 in C25/30 carries 26.5 kN at 260 mm, with 27 ml in a 16 mm hole', () => {
		const result = check({ diameter: 12, cover: 12, depth: 260, drilling: 'diamond' });
		expect(result.static!.resistance).toBeCloseTo(26.5, 1);
		expect(result.installation!.mortarPerHole).toBeCloseTo(27, 0);
	});
});

const AREA = 64 * Math.PI;
const FYD = 500 / 1.15;
/** l_b,rqd of the plain bar at yield: 644.1 mm. */
const BASIC = (4 * FYD) / 2.7;
const atStress = (stress: number): Change => ({ force: (stress * AREA) / 1000 });
const links = (areas: number, transverseK = 0.1): Change => ({
	cover: 16,
	transverseArea: areas * AREA,
	transverseK
});
const STRONG: Change = { concrete: 'C50/60', force: 1 };

describe('each branch of each max and min', () => {
	test.each<[string, Change, number]>([
		['σ_sd below yield', { cover: 16, ...atStress(270) }, 400],
		['σ_sd held at yield', { cover: 16, ...atStress(600) }, BASIC],
		['poor bond', { cover: 16, bond: 'poor' }, BASIC / 0.7],
		['α2 held at 1', { cover: 8 }, BASIC],
		['α2 from the cover', { cover: 32 }, 0.85 * BASIC],
		['α2 from the side cover', { sideCover: 32 }, 0.85 * BASIC],
		['α2 from the spacing', { spacing: 80 }, 0.85 * BASIC],
		['α2 from the cover, of three', { cover: 32, sideCover: 40, spacing: 100 }, 0.85 * BASIC],
		['α2 from the side cover, of three', { sideCover: 32, spacing: 100 }, 0.85 * BASIC],
		['α2 from the spacing, of three', { sideCover: 40, spacing: 80 }, 0.85 * BASIC],
		['α2 held at 0.7', {}, 0.7 * BASIC],
		['α3 held at 1', links(0.1), BASIC],
		['α3 in a beam', links(1.25), 0.9 * BASIC],
		['α3 in a slab', { ...links(1, 0.05), member: 'slab' }, 0.95 * BASIC],
		['α3 with K = 0', links(9, 0), BASIC],
		['α3 held at 0.7', links(9), 0.7 * BASIC],
		['α3 in a lap', { ...LAP, ...links(1.8), ...atStress(0.8 * FYD) }, 0.9 * 1.5 * 0.8 * BASIC],
		['α5 of 1', { cover: 16, transversePressure: 0 }, BASIC],
		['α5 from the pressure', { cover: 16, transversePressure: 5 }, 0.8 * BASIC],
		['α5 held at 0.7', { cover: 16, transversePressure: 20 }, 0.7 * BASIC],
		[
			'the product of the three',
			{ ...links(0.75), cover: 32, transversePressure: 1 },
			0.85 * 0.95 * 0.96 * BASIC
		],
		['their product held at 0.7', { cover: 32, transversePressure: 5 }, 0.7 * BASIC],
		[
			'none of them in compression',
			{ ...links(9), cover: 100, transversePressure: 5, action: 'compression' },
			BASIC
		],
		['minimum: 0.3 l_b,rqd at yield', { force: 1 }, 0.3 * BASIC],
		['minimum: 0.6 l_b,rqd in compression', { force: 1, action: 'compression' }, 0.6 * BASIC],
		['minimum: 10φ', { force: 1, minimumBasis: 'design-stress' }, 160],
		[
			'minimum: 10φ in compression',
			{ force: 1, minimumBasis: 'design-stress', action: 'compression' },
			160
		],
		['minimum: 100 mm', { ...STRONG, diameter: 8 }, 100],
		[
			'minimum: 100 mm in compression',
			{ ...STRONG, diameter: 8, minimumBasis: 'design-stress', action: 'compression' },
			100
		],
		['minimum: times α_lb', { ...STRONG, diameter: 32 }, 1.5 * 320],
		['α_lb leaves the length for the force alone', { drilling: 'hollow-bit' }, 0.7 * BASIC],
		['α6 held at 1', { ...LAP, lappedPercent: 10 }, 0.7 * BASIC],
		['α6 from the share', { ...LAP, lappedPercent: 36 }, 0.7 * 1.2 * BASIC],
		['α6 held at 1.5', LAP, 0.7 * 1.5 * BASIC],
		['lap minimum: 0.3 α6 l_b,rqd', { ...LAP, force: 1 }, 0.45 * BASIC],
		[
			'lap minimum: 0.3 in compression too',
			{ ...LAP, force: 1, action: 'compression' },
			0.45 * BASIC
		],
		['lap minimum: 15φ, times α_lb', { ...LAP, ...STRONG }, 1.1 * 240],
		['lap minimum: 200 mm', { ...LAP, ...STRONG, diameter: 8 }, 200],
		['a gap of 4φ adds nothing', { ...LAP, lapGap: 64 }, 1.05 * BASIC],
		['a wider gap adds to the lap', { ...LAP, lapGap: 100 }, 1.05 * BASIC + 36],
		['a wider gap adds to the minimum', { ...LAP, lapGap: 100, force: 1 }, 0.45 * BASIC + 36],
		['the new bar’s lap is longer', { ...LAP, force: 1, existingDiameter: 12 }, 0.45 * BASIC],
		['the cast-in lap is longer, with no α_lb', { ...LAP, ...STRONG, existingDiameter: 25 }, 375],
		[
			'η2 of a φ40 cast-in bar',
			{ ...LAP, force: 1, existingDiameter: 40 },
			(0.45 * 10 * FYD) / (2.25 * 0.92 * 0.14 * 25 ** (2 / 3))
		]
	])('%s', (_, change, length) => {
		const result = check(change);
		expectClose(result.static?.length, length);
		expectClose(result.requiredDepth, length + (change.endCover ?? 0));
	});

	test.each<[string, Change]>([
		['static', { seismic: true }],
		['seismic', { seismic: true, force: 10 }],
		['static', { seismic: true, seismicForce: 10, fireTemperature: 50 }],
		['fire', { seismic: true, fireTemperature: 200 }]
	])('%s governs %j', (governing, change) => {
		expect(check(change).governing).toBe(governing);
	});
});

test('the depth is rounded up to 10 mm, but not for binary noise', () => {
	expect(check({ cover: 16, ...atStress(270) }).depth).toBe(400);
	expect(check({ cover: 16, ...atStress(270.001) }).depth).toBe(410);
});

test('a depth carries nothing below the minimum length, and at most the yield force', () => {
	const carried = (depth: number) => check({ depth }).static!.resistance;
	expect(carried(193)).toBe(0);
	expectClose(carried(194), (Math.PI * 16 * 194 * 2.7) / 0.7 / 1000);
	expectClose(carried(900), (AREA * FYD) / 1000);
});

test('mortar fills the ring, with waste, for every bar', () => {
	const { installation } = check({ depth: 500, wastePercent: 10, count: 7 });
	expectClose(installation!.mortarTotal, 7 * 1.1 * Math.PI * 36 * 0.5);
});
