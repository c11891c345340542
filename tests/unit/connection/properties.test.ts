import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
	CONNECTION_FIELDS,
	type ConnectionInput
} from '../../../src/lib/ets/connection/input/fields.ts';
import { checkConnection } from '../../../src/lib/ets/connection/result.ts';
import { coveredConnections, forAll, type Change } from '../support/connections.ts';

function expectNoShorter(input: ConnectionInput, mild: Change, harsh: Change) {
	const [before, after] = [mild, harsh].map((change) => {
		const { static: cold, seismic, fire, requiredDepth } = checkConnection({ ...input, ...change });
		const hot = fire ? (fire.length ?? Infinity) : 0;
		return [cold!.length, seismic?.length ?? 0, hot, requiredDepth ?? Infinity];
	});
	before!.forEach((length, i) => expect(after![i]).toBeGreaterThanOrEqual(length * (1 - 1e-12)));
}

const withRise = (most: number) => {
	const value = fc.noBias(fc.integer({ min: 0, max: 5 * most })).map((tenths) => tenths / 10);
	return fc.tuple(coveredConnections, value, value);
};

test('more force never shortens a bar', () => {
	forAll(withRise(200), 250, ([input, low, rise]) => {
		const forces = (force: number) => ({
			force,
			seismicForce: input.seismicForce === undefined ? undefined : force,
			fireForce: input.fireForce === undefined ? undefined : force
		});
		expectNoShorter(input, forces(low), forces(low + rise));
	});
});

test('more heat never shortens a bar', () => {
	forAll(withRise(400), 200, ([input, low, rise]) =>
		expectNoShorter(input, { fireTemperature: low }, { fireTemperature: low + rise })
	);
});

test('poor bond never shortens a bar', () => {
	forAll(coveredConnections, 200, (input) =>
		expectNoShorter(input, { bond: 'good' }, { bond: 'poor' })
	);
});

const SITUATIONS = [
	['static', 'force', ['static-bond', 'steel', 'existing-steel']],
	['seismic', 'seismicForce', ['seismic-bond', 'seismic-steel', 'existing-steel']],
	['fire', 'fireForce', ['fire-bond']]
] as const;

test.each(SITUATIONS)(
	'%s: the length for a force carries it, and more than the resistance fails',
	(situation, key, ids) => {
		const loaded = coveredConnections.filter(
			(input) => input[key]! > 0.1 && (situation !== 'fire' || input.fireTemperature! < 281)
		);
		let judged = 0;
		forAll(loaded, 120, (drawn) => {
			// The cast-in steel check takes the larger of both cold forces, so the other one is cleared.
			const other = drawn.seismic && (situation === 'static' ? { seismicForce: 0 } : { force: 0 });
			const input = { ...drawn, ...other };
			const depth = Math.max(1, checkConnection(input)[situation]!.length! + (input.endCover ?? 0));
			const holds = (force: number) =>
				checkConnection({ ...input, depth, [key]: force }).checks.every(
					({ id, ok }) => ok || !(ids as readonly string[]).includes(id)
				);
			const result = checkConnection({ ...input, depth });
			expect(result.checks.find(({ id }) => id === `${situation}-bond`)?.ok).toBe(true);
			const resistance = result[situation]!.resistance!;
			expect([holds(resistance), holds(resistance + 0.001)]).toEqual([true, false]);
			if (!holds(input[key]!)) return;
			// 0.01 N: the bisection stops within 0.001 N.
			expect(resistance).toBeGreaterThan(input[key]! - 1e-5);
			judged++;
		});
		expect(judged).toBeGreaterThan(60);
	}
);

function expectPresentable(value: unknown, path: string) {
	if (typeof value === 'number' && !(Number.isFinite(value) && value >= 0))
		expect.fail(`${path} is ${value}`);
	if (typeof value === 'string' && /NaN|Infinity|undefined|null|\de[+-]\d/.test(value))
		expect.fail(`${path} reads "${value}"`);
	if (typeof value === 'object' && value !== null)
		for (const [key, inner] of Object.entries(value)) expectPresentable(inner, `${path}.${key}`);
}

const extremes = Object.entries(CONNECTION_FIELDS).flatMap(([key, field]) =>
	field.kind === 'number' ? [{ [key]: field.min }, { [key]: field.max }] : []
);

test('no result holds NaN, Infinity or a negative number, even at the ends of each range', () => {
	const changes = fc.array(fc.constantFrom(...extremes), { maxLength: 3 });
	forAll(fc.tuple(coveredConnections, changes), 1000, ([input, ends]) => {
		const result = checkConnection(Object.assign({}, input, ...ends));
		expectPresentable(result, 'result');
		const judged = result.checks.map(({ utilisation }) => utilisation !== null && utilisation <= 1);
		expect(judged).toEqual(result.checks.map(({ ok }) => ok));
	});
});
