import { expect, test } from 'vitest';
import { steelReduction } from '../../../src/lib/ets/connection/fire/bond.ts';
import { checkConnection } from '../../../src/lib/ets/connection/result.ts';
import { expectClose } from '../support/close.ts';
import { check, coveredConnections, forAll, LAP } from '../support/connections.ts';
import { oracle } from '../support/oracle.ts';

const at = (fireTemperature: number) => check({ concrete: 'C20/25', force: 5, fireTemperature });

test('in C20/25 the curve leaves 1 at 79.7 °C', () => {
	expect(at(79.6).fire!.kbFi).toBe(1);
	expectClose(at(79.6).fire!.fbdFi, 2.3 * 1.5);
	expect(at(79.7).fire!.kbFi).toBeLessThan(1);
});

test('bond is left at 280 °C and up to the step', () => {
	expect(at(280).status).toBe('pass');
	expect(at(280).fire!.kbFi).toBeCloseTo(0.1104, 4);
	expect(at(280.999).fire!.kbFi).toBeCloseTo(0.109, 3);
});

test.each([281, 282, 1400])('no bond is left at %i °C', (temperature) => {
	expect(at(temperature)).toMatchObject({
		status: 'fail',
		governing: 'fire',
		requiredDepth: null,
		depth: null,
		fire: { kbFi: 0, fbdFi: 0, length: null, resistance: 0 }
	});
	expect(check({ fireTemperature: temperature, fireForce: 0, depth: 900 }).status).toBe('fail');
});

test('a lap takes α6 and its gap, and cover does not help', () => {
	const fire = { fireTemperature: 20, fireForce: 40 };
	const anchorage = 40_000 / (Math.PI * 16 * 2.7 * 1.5);
	expectClose(check({ ...fire, transversePressure: 5 }).fire!.length, anchorage);
	const lap = check({ ...fire, ...LAP, lapGap: 74, depth: 1.5 * anchorage + 10 + 30 }).fire!;
	expectClose(lap.length, 1.5 * anchorage + 10);
	expectClose(lap.resistance, 40);
});

test.each([
	['hot-rolled', [1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0]],
	['cold-worked', [1, 0.94, 0.67, 0.4, 0.12, 0.11, 0.08, 0.05, 0.03, 0]]
] as const)('k_s of %s steel, every 100 K from 300 °C', (steel, factors) => {
	factors.forEach((ks, index) => expectClose(steelReduction(steel, 300 + 100 * index), ks));
	expectClose(steelReduction(steel, 550), (factors[2] + factors[3]) / 2);
	expect([steelReduction(steel, 20), steelReduction(steel, 1400)]).toEqual([1, 0]);
});

test('the critical temperature is the curve solved for θ, rounded down', () => {
	const needed = 30_000 / (Math.PI * 16 * 400);
	const theta = Math.log((23.755 * 1.5) / (4.3 * needed)) / 0.011;
	const critical = (fireForce: number) =>
		check({ depth: 400, fireTemperature: 100, fireForce }).fire!.criticalTemperature;
	expect(critical(30)).toBe(Math.floor(10 * theta) / 10);
	expect(critical(1)).toBe(280.9);
	expect(critical(90)).toBeNull();
});

test('a depth survives its critical temperature, and not 0.1 K more', () => {
	forAll(coveredConnections, 300, (cold) => {
		const input = { ...cold, depth: cold.depth ?? 500, fireTemperature: 100 };
		const survives = (fireTemperature: number) => {
			const { checks } = oracle({ ...input, fireTemperature });
			return checks['fire-bond'] && checks['fire-steel'];
		};
		const critical = checkConnection(input).fire!.criticalTemperature;
		if (critical === null) expect(survives(20)).toBe(false);
		else expect([survives(critical), survives(critical + 0.1001)]).toEqual([true, false]);
	});
});
