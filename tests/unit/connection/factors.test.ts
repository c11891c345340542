import { expect, test } from 'vitest';
import { check, LAP, type Change } from '../support/connections.ts';

const FYD = 500 / 1.15;

test.each<[Change, number, string]>([
	[{ gammaC: 1.8 }, (0.7 * 4 * FYD) / ((2.7 * 1.5) / 1.8), 'γ_c = 1.8 (not 1.5)'],
	[{ alphaCt: 0.8 }, (0.7 * 4 * FYD) / (2.7 * 0.8), 'α_ct = 0.8 (not 1)'],
	[{ gammaS: 1 }, (0.7 * 4 * 500) / 2.7, 'γ_s = 1 (not 1.15)'],
	[{ ignoreAlpha2: true }, (4 * FYD) / 2.7, 'α_2 = 1'],
	[{ ...LAP, alpha6: 2 }, (2 * 0.7 * 4 * FYD) / 2.7, 'α_6 = 2']
])('%j sets the length and is printed', (change, length, note) => {
	const result = check(change);
	expect(result.static!.length).toBeCloseTo(length, 9);
	expect(result.notes.join(' ')).toContain(note);
});

test('in fire η_fi sets the force, γ_M,fi divides the bond and a larger γ_c adds none', () => {
	const fire = (change: Change) => check({ fireTemperature: 150, force: 40, ...change }).fire!;
	expect(fire({ etaFi: 0.5 }).force).toBeCloseTo(20, 9);
	expect(fire({ gammaMFi: 1.25 }).fbdFi).toBeCloseTo(fire({}).fbdFi / 1.25, 9);
	expect(fire({ gammaC: 2 }).fbdFi).toBeCloseTo(fire({}).fbdFi, 9);
});

test('the 2023 length of φ16 in C30/37 with c_d = 50 is 469.3 mm', () => {
	const length = (change: Change) =>
		check({ concrete: 'C30/37', cover: 50, ...change }).ec2023!.length;
	expect(length({})).toBeCloseTo(469.3, 1);
	expect(length({ bond: 'poor' }) / 1.2).toBeCloseTo(469.3, 1);
	expect(length(LAP) / 1.2).toBeCloseTo(469.3, 1);
	expect(length({ force: 5 })).toBe(10 * 16 * 1.5);
});

test('the 2023 length never sets the verdict', () => {
	const { status, depth, ec2023 } = check({ concrete: 'C30/37', cover: 60 });
	expect(ec2023!.length).toBeGreaterThan(depth!);
	expect(status).toBe('pass');
});
