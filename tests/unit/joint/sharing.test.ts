import { expect, test } from 'vitest';
import { shareInRows, shareOut } from '../../../src/lib/ets/joint/bars/force-sharing.ts';
import { check, SLAB } from './joints.ts';

test.each([
	['one bar for one', [[0], [1]], [10, 20], [10, 20]],
	['two bars serve one', [[0, 1]], [10], [5, 5]],
	['a chain evens out', [[0], [0, 1], [1, 2]], [9, 9, 9], [9, 9, 9]],
	['a bar that has no other choice', [[0], [0], [0, 1]], [10, 10, 6], [20, 6]]
])('forces are shared: %s', (_, beside, forces, loads) => {
	expect(shareOut(beside, forces).map((load) => Number(load.toFixed(8)))).toEqual(loads);
});

test('in rows out of step, the most crowded existing bar counts', () => {
	// New bars at 150 meet existing bars at 200: those at 325 and 475 are both nearest to 400.
	const places = Array.from({ length: 9 }, (_, index) => 25 + 150 * index);
	expect(shareInRows(places, 200, 75)).toBe(2);
	expect(shareInRows(places, 200, 175)).toBeCloseTo(200 / 150, 12);
});

test('the gap follows the farthest bar that is needed', () => {
	const gap = (topExistingDiameter: number) =>
		check(SLAB, { topExistingDiameter, topExistingSpacing: 100, existingOffset: 20 }).bars[0]
			.lapGap;
	expect(gap(12)).toBeCloseTo(20 - 12, 9);
	expect(gap(8)).toBeCloseTo(Math.hypot(80, 2) - 10, 9);
});
