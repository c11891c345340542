import { expect, test } from 'vitest';
import { checkConnection } from '../../../src/lib/ets/connection/result.ts';
import { connectionHoles } from '../../../src/lib/site/connection-holes.ts';
import { check, LAP, type Change } from '../support/connections.ts';
import { BEAM, bruteForce, designed, hotBond, SLAB, TEE } from './cases.ts';

const holds = (change: Change) => {
	const { checks } = designed(change);
	return checks.filter(({ id }) => id.startsWith('fire-')).every(({ ok }) => ok);
};
const lengthOf = (change: Change) => designed(change).fire.length ?? Infinity;
const covered = (base: Change, cover: number): Change =>
	base.newCover
		? { ...base, newCover: cover }
		: { ...base, cover, ...(base.sideCover && { sideCover: cover }) };
const CASES = Object.entries({ slab: SLAB, beam: BEAM, 'slab to wall': TEE });

test.each(CASES)('%s: a longer fire or less cover never shortens the bar', (_, base) => {
	const byTime = [5, 15, 30, 45.5, 60, 90, 120, 180, 240].map((fireMinutes) =>
		lengthOf({ ...base, fireMinutes })
	);
	const byCover = [90, 75, 60, 47, 35, 20, 10].map((cover) => lengthOf(covered(base, cover)));
	for (const lengths of [byTime, byCover]) {
		lengths
			.slice(1)
			.forEach((length, at) => expect(length).toBeGreaterThanOrEqual(lengths[at]! - 1e-6));
		expect(lengths.at(-1)).toBeGreaterThan(lengths[0]! * 1.05);
	}
});

test('a slab’s bar is uniformly hot, and a wall’s is integrated', () => {
	const slab = designed({ ...SLAB, fireForce: 30 }).fire;
	expect(slab.length).toBeCloseTo(30_000 / (Math.PI * 16 * hotBond(slab.temperature)), 6);
	const { temperatures, resistance } = designed({ ...TEE, depth: 300, barConduction: false }).fire;
	expect(resistance / (Math.PI * 16 * bruteForce(temperatures.along, 0, 300))).toBeCloseTo(1, 4);
});

test('the hotter side of the bar counts, whichever face is heated', () => {
	const fromAbove = { ...SLAB, heatedBottom: false, heatedTop: true, cover: 300 - 60 - 16 };
	expect(designed(fromAbove).fire.temperature).toBeCloseTo(designed(SLAB).fire.temperature, 1);
	const atTheRight = designed({ ...BEAM, sideCover: 300 - 70 - 16 }).fire;
	expect(atTheRight.temperature).toBeCloseTo(designed(BEAM).fire.temperature, 6);
});

test.each<Change>([
	{ ...SLAB, depth: 500, fireForce: 30 },
	{ ...BEAM, ...LAP, depth: 700, fireForce: 25 },
	{ ...TEE, depth: 260, fireForce: 35 },
	{ ...TEE, newCover: 20, depth: 600, fireForce: 55 }
])('time to failure and class agree with checking afresh: %j', (change) => {
	const { timeToFailure, fireClass } = check(change).fire!;
	expect(holds({ ...change, fireMinutes: timeToFailure! })).toBe(true);
	expect(holds({ ...change, fireMinutes: timeToFailure! + 0.1 })).toBe(false);
	const reached = [30, 60, 90, 120, 180, 240].findLast((fireMinutes) =>
		holds({ ...change, fireMinutes })
	);
	expect(fireClass).toBe(`R${reached}`);
});

test('a bar that outlasts the run is R240, and only the standard fire gives a class', () => {
	const light = { ...SLAB, cover: 140, fireForce: 5 };
	expect(check(light).fire).toMatchObject({ timeToFailure: null, fireClass: 'R240' });
	expect(check({ ...light, fireCurve: 'external' }).fire!.fireClass).toBeNull();
});

test.each(CASES)('%s: the least cover of a lap holds, and 1 mm less does not', (_, base) => {
	const lap = { ...base, ...LAP, depth: 600, fireForce: 45 };
	const { leastCover } = check(lap).fire!;
	expect(holds(covered(lap, leastCover!))).toBe(true);
	expect(holds(covered(lap, leastCover! - 1))).toBe(false);
});

test('no least cover is given where none holds', () => {
	expect(check({ ...SLAB, ...LAP, depth: 200, fireForce: 60 }).fire!.leastCover).toBeNull();
});

test('after a fire cools the bar peaks later, and keeps that temperature', () => {
	// The gas peaks at 30 min and is cold at 140.
	const change: Change = { ...SLAB, cover: 100, fireCurve: 'rabt-road', fireMinutes: 30 };
	const { history, temperature, endurance } = designed(change).fire;
	const now = (minute: number) => history.at(minute, 'now').along[0]![1];
	const highest = Math.max(...history.minutes.map(now));
	expect(endurance!.peakMinute).toBeGreaterThan(140);
	expect(now(endurance!.peakMinute!)).toBe(highest);
	expect(temperature).toBeCloseTo(highest, 0);
	expect(now(30)).toBeLessThan(temperature - 50);
	expect(now(history.minutes.at(-1)!)).toBeLessThan(temperature - 5);
	expect(check(change).notes).toContainEqual(expect.stringContaining('not only for 30 min'));
});

test('a table of gas temperatures acts as the curve that it lists', () => {
	const fireGas = [
		[0, 15],
		[5, 1200],
		[30, 1200],
		[140, 15]
	] as const;
	const own = check({ ...SLAB, cover: 100, fireCurve: 'table', fireGas, convection: 50 }).fire!;
	expect(own.temperature).toBeCloseTo(
		designed({ ...SLAB, cover: 100, fireCurve: 'rabt-road' }).fire.temperature,
		1
	);
});

test('the steel is judged in the new member, where it is as hot as in a plain slab', () => {
	const inSlab = designed({ ...SLAB, height: 200, cover: 15, fireMinutes: 90 }).fire.temperature;
	const { fire, checks } = designed({ ...TEE, newCover: 15 });
	expect(Math.abs(fire.steelTemperature - inSlab)).toBeLessThan(5);
	expect(fire.steelTemperature).toBeGreaterThan(fire.temperature + 100);
	expect(checks.filter(({ ok }) => !ok).map(({ id }) => id)).toEqual(['fire-steel']);
	expect(
		designed({ ...SLAB, height: 200, newCover: 15, fireMinutes: 90 }).fire.steelTemperature
	).toBe(inSlab);
});

test('a top bar placed from the soffit is checked at its cover to the top face', () => {
	const bar = { diameter: 12, concrete: 'C25/30', force: 25, seismic: true };
	const fire = { fireCase: 'slab', fireMinutes: 90, height: 200 };
	const top = checkConnection({ ...bar, ...fire, cover: 200 - 12 - 23 });
	expect(top.static.length).toBe(checkConnection({ ...bar, cover: 23 }).static.length);
	expect(
		top.checks
			.filter(({ ok }) => !ok)
			.map(({ id }) => id)
			.sort()
	).toEqual(['cover', 'seismic-cover']);
	expect(top.notes.join()).toContain('23 mm');
});

test('a bar in a beam to a wall is no farther from the side than the wall’s own edge', () => {
	const beam = {
		diameter: 12,
		concrete: 'C25/30',
		fireCase: 'beam-to-wall',
		fireMinutes: 30,
		width: 300,
		height: 300,
		cover: 100,
		cell: 10
	};
	const steel = (change) => checkConnection({ ...beam, ...change }).fire.steelTemperature;
	expect(steel({ sideCover: 30 })).toBeGreaterThan(steel({}) + 100);
});

test('site is told which face a top bar’s least cover is measured to', () => {
	const warnings = (cover) =>
		connectionHoles('A', designed({ ...SLAB, diameter: 12, height: 200, cover })).warnings;
	expect(warnings(130).join(' ')).toMatch(/as drawn.*top face.*58 mm/);
	expect(warnings(58)).toEqual([]);
});
