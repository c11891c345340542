import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
	balance,
	sectionUtilisation
} from '../../../src/lib/ets/joint/section/strain-compatibility.ts';
import { forAll } from '../support/connections.ts';
import { FYD } from './joints.ts';

const RECTANGLE = { width: 300, height: 500, fcd: 20, fyd: FYD };
const corners = [50, 450].flatMap((y) => [50, 250].map((z) => ({ y, z, area: 300 })));
const FOUR = { ...RECTANGLE, bars: corners };
const SINGLY = { ...RECTANGLE, bars: [{ y: 50, z: 150, area: 900 }] };
const forces = (n: number, m = 0) => ({ n, m, m2: 0 });

test('pure tension is shared equally, up to yield', () => {
	for (const stress of balance(FOUR, forces(240e3))!.stresses) expect(stress).toBeCloseTo(200, 5);
	expect(balance(FOUR, forces(0.999 * 1200 * FYD))).toBeDefined();
	expect(balance(FOUR, forces(1.001 * 1200 * FYD))).toBeUndefined();
});

test('the squash load has the steel at 2 ‰, on the net concrete', () => {
	const squash = 20 * (150_000 - 1200) + 1200 * 400;
	expect(balance(FOUR, forces(-0.999 * squash))).toBeDefined();
	expect(balance(FOUR, forces(-1.001 * squash))).toBeUndefined();
});

test('a singly reinforced rectangle fails at the moment of the 17/21 block', () => {
	const x = (900 * FYD) / ((17 / 21) * 300 * 20);
	const ultimate = 900 * FYD * (450 - (99 / 238) * x);
	expect(balance(SINGLY, forces(0, 0.9995 * ultimate))!.stresses).toEqual([FYD]);
	expect(balance(SINGLY, forces(0, 1.0005 * ultimate))).toBeUndefined();
	expect(sectionUtilisation(SINGLY, forces(0, ultimate / 2))).toBeCloseTo(0.5, 2);
});

test('below yield its stress follows the parabola', () => {
	// With 1 ‰ at the top the block fills 5/12 and acts at 0.35 x: 2500 x² = 180000 (450 − x).
	const x = -36 + Math.sqrt(36 ** 2 + 72 * 450);
	const { stresses } = balance(SINGLY, forces(0, 2500 * x * (450 - 0.35 * x)))!;
	expect(stresses[0]).toBeCloseTo((2500 * x) / 900, 4);
});

function fibreSum({ width, height, fcd, fyd, bars }, [e0, eu, ev]: readonly number[]) {
	const sum = { n: 0, m: 0, m2: 0 };
	const strain = (y, z) => e0 + eu * (1 - (2 * y) / height) + ev * (1 - (2 * z) / width);
	const concrete = (e) => (e >= 0 ? 0 : -fcd * (1 - (1 - Math.min(1, -e / 0.002)) ** 2));
	const add = (y, z, force) => {
		sum.n += force;
		sum.m += force * (height / 2 - y);
		sum.m2 += force * (width / 2 - z);
	};
	const cells = 150;
	for (let i = 0.5; i < cells; i++)
		for (let j = 0.5; j < cells; j++) {
			const [y, z] = [(i * height) / cells, (j * width) / cells];
			add(y, z, (concrete(strain(y, z)) * width * height) / cells ** 2);
		}
	for (const { y, z, area } of bars) {
		const e = strain(y, z);
		add(y, z, area * (Math.max(-fyd, Math.min(fyd, 200_000 * e)) - concrete(e)));
	}
	return sum;
}

const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const drawn = fc.record({
	width: whole(200, 1000),
	height: whole(150, 900),
	fcd: whole(8, 33),
	places: fc.array(fc.tuple(whole(8, 92), whole(8, 92), whole(50, 500)), {
		minLength: 1,
		maxLength: 8
	}),
	shortest: whole(-3200, 1500),
	spread: whole(0, 6000),
	angle: whole(0, 23)
});

test('the forces of a valid plane are never refused, and the plane found balances them', () => {
	let judged = 0;
	forAll(drawn, 400, ({ width, height, fcd, places, shortest, spread, angle }) => {
		if (shortest + (6 / 7) * spread < -1800) return;
		const bars = places.map(([y, z, area]) => ({
			y: (y * height) / 100,
			z: (z * width) / 100,
			area
		}));
		const section = { width, height, fcd, fyd: FYD, bars };
		const [cos, sin] = [Math.cos((angle * Math.PI) / 12), Math.sin((angle * Math.PI) / 12)];
		const slope = spread / 1e6 / (Math.abs(cos) + Math.abs(sin));
		const exact = fibreSum(section, [(shortest + spread) / 1e6, slope * cos, slope * sin]);
		// With every bar at yield the forces lie on the limit, where the sum's own error would decide.
		const acting = { n: 0.995 * exact.n, m: 0.995 * exact.m, m2: 0.995 * exact.m2 };
		const found = balance(section, acting);
		expect(found).toBeDefined();
		const resisted = fibreSum(section, found!.plane);
		const error = 1e-4 * fcd * width * height;
		expect(Math.abs(resisted.n - acting.n)).toBeLessThan(error);
		expect(Math.abs(resisted.m - acting.m)).toBeLessThan((error * height) / 2);
		expect(Math.abs(resisted.m2 - acting.m2)).toBeLessThan((error * width) / 2);
		judged++;
	});
	expect(judged).toBeGreaterThan(300);
});
