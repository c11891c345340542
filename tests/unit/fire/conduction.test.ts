import { describe, expect, it } from 'vitest';
import { conductingBar } from '../../../src/lib/ets/connection/fire/conduction.ts';
import { checkConnection } from '../../../src/lib/ets/connection/result.ts';
import { LAP, PLAIN } from '../support/connections.ts';
import { BEAM, TEE } from './cases.ts';

const check = (change) => checkConnection({ ...PLAIN, ...change });
const CORNER_BAR = { concrete: 'C20/25', fireCase: 'beam-to-wall', width: 300, height: 500 };

describe('the heat balance along a bar', () => {
	it('follows the closed form of a fin whose concrete steps down at the joint', () => {
		// A step of 1 K keeps both conductivities constant.
		const onAxis = Array.from({ length: 1601 }, (_, node) => {
			const x = node / 2 - 600;
			return [x, 20.5 - Math.sign(x) / 2] as const;
		});
		const bar = { diameter: 20, sleeve: 40, concreteConductivity: () => 2, onAxis: () => onAxis };
		const decay = Math.sqrt(((53.32 - 2) * 100 * Math.log(5)) / (2 * 2));
		for (const depth of [50, 120.3])
			for (const [x, temperature] of conductingBar(bar).along(depth)) {
				const rise = Math.cosh((depth - x) / decay) * Math.exp(-depth / decay);
				expect(temperature).toBeCloseTo(20 + rise, 3);
			}
	});

	// A separate 3D model, with the bar as a steel square of equal area; kN, plain and with steel.
	it.each([
		[12, 30, 150, 60, 13.0, 12.0],
		[12, 30, 150, 120, 8.4, 5.9],
		[12, 30, 270, 60, 28.6, 27.7],
		[12, 30, 270, 120, 24.0, 22.2],
		[20, 40, 380, 60, 73.0, 73.0],
		[20, 40, 380, 120, 64.9, 61.4],
		[25, 25, 460, 60, 110.2, 106.9],
		[25, 25, 460, 120, 100.9, 92.9]
	])('φ%i, cover %i, %i deep, R%i', (diameter, cover, depth, fireMinutes, plain, conducted) => {
		const { fire } = check({ ...CORNER_BAR, diameter, cover, depth, fireMinutes });
		expect(Math.abs(fire!.plainResistance / plain - 1)).toBeLessThan(0.04);
		expect(Math.abs(fire!.conductedResistance! / conducted - 1)).toBeLessThan(0.05);
		expect(fire!.resistance).toBe(Math.min(fire!.plainResistance, fire!.conductedResistance!));
	});
});

describe('a design with both readings', () => {
	const SHORT = { ...TEE, diameter: 20, newCover: 50, fireMinutes: 180, force: 20, fireForce: 70 };
	const bondOk = (result) => result.checks.find(({ id }) => id === 'fire-bond').ok;

	it.each([{}, { ...LAP, lapGap: 100 }])('turns its verdict at the required depth', (kind) => {
		const { requiredDepth, governing } = check({ ...SHORT, ...kind });
		const plain = check({ ...SHORT, ...kind, barConduction: false });
		expect(governing).toBe('fire');
		expect(requiredDepth).toBeGreaterThan(plain.requiredDepth! + 2);

		const enough = check({ ...SHORT, ...kind, depth: requiredDepth });
		expect(bondOk(enough)).toBe(true);
		expect(enough.fire!.resistance).toBeCloseTo(70, 5);
		expect(enough.fire!.timeToFailure).toBeGreaterThanOrEqual(179.9);

		const short = check({ ...SHORT, ...kind, depth: requiredDepth! - 1 });
		expect(bondOk(short)).toBe(false);
		expect(short.fire!.plainResistance).toBeGreaterThan(70);
		expect(short.fire!.timeToFailure).toBeLessThan(180);
	});

	it('shows the second reading, but does not count it, when it is switched off', () => {
		const { depth } = check({ ...SHORT, barConduction: false });
		const [on, off] = [true, false].map(
			(barConduction) => check({ ...SHORT, depth, barConduction }).fire!
		);
		expect(off!.resistance).toBe(on!.plainResistance);
		expect(off!.conductedResistance).toBe(on!.resistance);
		expect(off!.timeToFailure).toBeGreaterThan(on!.timeToFailure!);
	});

	it('states conditions at whose limits the bar still holds', () => {
		const input = { ...SHORT, newCover: undefined, cover: 60, drillingAid: true };
		const { depth, conditions, status } = check(input);
		expect(status).toBe('pass');
		const limit = (column) => conditions.find(({ input }) => input === column)!.limit;
		const atLimits = { newCover: limit('new_cover'), memberDepth: limit('member_depth') };
		expect(check({ ...input, depth, ...atLimits }).status).toBe('pass');
		expect(bondOk(check({ ...input, depth, newCover: atLimits.newCover! - 2 }))).toBe(false);
	});

	it('fails a bar so long that its end takes in the heat of the far face', () => {
		const wall = { ...SHORT, diameter: 32, heatedFar: true, memberDepth: 400, fireMinutes: 120 };
		const resistanceAt = (depth) => check({ ...wall, depth }).fire!.resistance;
		const fireForce = (resistanceAt(300) + resistanceAt(390)) / 2;
		const [shorter, longer] = [300, 390].map((depth) => check({ ...wall, fireForce, depth }));
		expect(longer!.fire!.length).toBeLessThan(300);
		expect([bondOk(shorter), bondOk(longer)]).toEqual([true, false]);
	});

	it('has one reading where the bar is equally hot all along', () => {
		expect(check(BEAM).fire!.conductedResistance).toBeNull();
	});
});
