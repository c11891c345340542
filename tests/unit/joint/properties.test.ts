import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../support/connections.ts';
import { BEAM, check, COLUMN, SLAB, SUPPORT } from './joints.ts';

const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const among = <Value>(...values: Value[]) => fc.noBias(fc.constantFrom(...values));
const orZero = (most: number) => fc.oneof(fc.constant(0), whole(-most, most), whole(-most, most));
const layer = (name: string, amount: string, amounts: number[]) => ({
	[`${name}Diameter`]: among(10, 12, 16),
	[`${name}Cover`]: whole(48, 70),
	[`${name}${amount}`]: among(...amounts),
	[`${name}ExistingDiameter`]: among(10, 12, 16),
	[`${name}ExistingSpacing`]: among(100, 150, 200)
});
const varied = (base: object, inputs: object, load: object) =>
	fc
		.tuple(fc.record(inputs), fc.record(load))
		.map(([change, forces]) => ({ ...base, ...change, loads: [forces] }));

const slabs = varied(
	{ ...SLAB, existingCover: 20, bond: 'good' },
	{
		...layer('top', 'Spacing', [150, 200]),
		...layer('bottom', 'Spacing', [150, 200]),
		peakMoment: fc.boolean()
	},
	{ n: orZero(100), m: orZero(20), v: orZero(60) }
);
const beams = varied(
	{ ...BEAM, existingCover: 25, bond: 'good', sideCover: 60, existingOffset: 40 },
	{ ...layer('top', 'Count', [2, 3]), ...layer('bottom', 'Count', [2, 3]) },
	{ n: orZero(60), m: orZero(30), v: orZero(40), m2: orZero(5), v2: orZero(10) }
);
// New and existing bars lie symmetrically about both axes.
const columns = varied(
	{
		...COLUMN,
		barsAcross: 3,
		barsUp: 3,
		perimeterCover: 42,
		perimeterExistingSpacing: 150,
		existingCover: 40
	},
	{ perimeterExistingDiameter: among(14, 16, 20), linkDiameter: among(10, 12) },
	{ n: whole(-1500, 100), m: orZero(60), v: orZero(50), m2: orZero(60), v2: orZero(50) }
);
const supports = varied(
	{ ...SUPPORT, partialFixity: true, topDiameter: 10, topSpacing: 200, topCover: 30 },
	{ height: whole(160, 400), bottomDiameter: among(12, 16), ductility: among('none', 'DCL') },
	{ v: whole(0, 80) }
);
const laps = fc.oneof(slabs, beams, columns);
const joints = fc.oneof(slabs, beams, columns, supports);

const withLoad = (input, change) => ({ ...input, loads: [{ ...input.loads[0], ...change }] });
const atDepths = (input, { layers }) => ({
	...input,
	...Object.fromEntries(layers.map(({ layer, depth }) => [`${layer}Depth`, depth]))
});

test('a mirror image gives mirrored results', () => {
	const other = { top: 'bottom', bottom: 'top' };
	forAll(laps, 60, (input) => {
		const swapped = Object.entries(input).map(([key, value]) => [
			key.replace(/^(top|bottom)/, (side) => other[side]),
			value
		]);
		const image = check(withLoad(Object.fromEntries(swapped), { m: -input.loads[0].m }));
		const result = check(input);
		expect(image.status).toBe(result.status);
		expect(image.layers.map(({ depth }) => depth).toReversed()).toEqual(
			result.layers.map(({ depth }) => depth)
		);
		for (const bar of result.bars) {
			const twin = image.bars.find(
				({ y, z }) => Math.hypot(input.height - y - bar.y, z - bar.z) < 1e-6
			)!;
			expect(twin.static!.force).toBeCloseTo(bar.static!.force, 4);
		}
	});
});

test('a trace of any load changes the forces by a trace', () => {
	let compared = 0;
	forAll(
		fc.tuple(laps, among('n', 'm', 'v', 'm2', 'v2'), among(-1e-4, 1e-4)),
		80,
		([input, key, trace]) => {
			if (!(key in input.loads[0])) return;
			const [before, after] = [input, withLoad(input, { [key]: input.loads[0][key] + trace })].map(
				(one) => check(one).bars
			);
			expect(after.length).toBe(before.length);
			for (const [index, bar] of before.entries()) {
				if (bar.action !== after[index].action) continue;
				expect(Math.abs(bar.static!.force - after[index].static!.force)).toBeLessThan(0.01);
				compared++;
			}
		}
	);
	expect(compared).toBeGreaterThan(200);
});

test('weaker, fewer or deeper-lying existing bars never help', () => {
	const worse = among(
		() => ({ existingFyk: 300 }),
		(input) => ({ topExistingDiameter: input.topExistingDiameter - 2 }),
		(input) => ({ topExistingSpacing: 2 * input.topExistingSpacing }),
		(input) => ({ existingCover: input.existingCover + 15 })
	);
	const overloaded = ({ checks }) => checks.some(({ id, ok }) => !ok && id.startsWith('existing'));
	let turned = 0;
	forAll(fc.tuple(fc.oneof(slabs, beams), worse, among(1, 2)), 120, ([light, change, times]) => {
		const input = withLoad(light, { m: -times * Math.abs(light.loads[0].m) });
		const [before, after] = [check(input), check(input, change(input))];
		if (after.status === 'invalid') return;
		if (overloaded(before)) expect(overloaded(after)).toBe(true);
		else if (overloaded(after)) turned++;
	});
	expect(turned).toBeGreaterThan(5);
});

test('a lighter load never turns a pass into a fail, and no proposed depth is more than needed', () => {
	let passed = 0;
	forAll(fc.tuple(joints, whole(5, 95)), 80, ([input, percent]) => {
		const result = check(input);
		if (result.status !== 'pass') return;
		passed++;
		const lighter = Object.entries<number>(input.loads[0]).map(([key, value]) => [
			key,
			(value * percent) / 100
		]);
		expect(check(withLoad(input, Object.fromEntries(lighter))).status).toBe('pass');
		const layers = result.layers.map(({ layer, depth }) => ({ layer, depth: depth! - 10 }));
		expect(check(atDepths(input, { layers })).status).toBe('fail');
	});
	expect(passed).toBeGreaterThan(30);
});

test('a joint holds with each input at its limit and with all at once, but not below', () => {
	const seen = new Set<string>();
	forAll(joints, 60, (input) => {
		const result = check(input);
		if (result.status !== 'pass') return;
		const drilled = atDepths(input, result);
		const limits = result.conditions.filter(({ limit }) => limit !== null);
		const all = Object.fromEntries(limits.map(({ input, limit }) => [input, limit]));
		expect(check(drilled, all).status).toBe('pass');
		for (const { input: key, limit } of limits) {
			expect(check(drilled, { [key]: limit }).status, key).toBe('pass');
			expect(check(drilled, { ...all, [key]: limit! - 1 }).status, key).not.toBe('pass');
			seen.add(key);
		}
	});
	expect([...seen]).toEqual(
		expect.arrayContaining([
			'memberDepth',
			'existingFyk',
			'beyondTop',
			'beyondBottom',
			'beyondLeft'
		])
	);
});
