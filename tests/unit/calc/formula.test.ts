import { expect, test } from 'vitest';
import { formula } from '../../../src/lib/ets/calc/formula.ts';
import { lastWhole } from '../../../src/lib/ets/calc/numeric.ts';

const of = (expression) => formula({ symbol: 'x', title: '', expression, unit: '', clause: '' });

test.each([
	['a * b', 27],
	['a + b', 12],
	['a / b', 3],
	['a - b', 6],
	['min(a, b, 4)', 3],
	['max(2, a, b)', 9],
	['b^2', 9],
	['sqrt(a)', 3],
	['exp(b)', 20.0855369],
	['log(a)', 2.1972246],
	['floor(a / 2)', 4],
	['-b * pi', -9.424778]
])('%s with a = 9 and b = 3 is %d', (expression, value) => {
	expect(of(expression).evaluate({ a: 9, b: 3 })).toBeCloseTo(value, 6);
});

test('a formula takes its inputs by name, whatever the call before it gave', () => {
	const difference = of('a - b');
	expect(difference.evaluate({ a: 9, b: 3 })).toBe(6);
	expect(difference.evaluate({ b: 9, a: 3 })).toBe(-6);
	expect(difference.evaluate({ b: 1, a: 3, c: 7 })).toBe(2);
	expect(difference.evaluate({ b: 2, a: 3 })).toBe(1);
});

test('a missing input never takes the value of an earlier call', () => {
	const difference = of('a - b');
	for (const lacking of [{ a: 9 }, { a: 9, c: 3 }, { a: 9, b: undefined }, {}]) {
		expect(difference.evaluate({ a: 9, b: 3 })).toBe(6);
		expect(() => difference.evaluate(lacking)).toThrow('has no finite value');
	}
	expect(difference.evaluate(Object.defineProperty({ a: 9 }, 'b', { value: 4 }))).toBe(5);
	expect(() => difference.evaluate({ a: 9 })).toThrow('has no finite value');
});

test('a search for a whole limit finds it from either side, and tries no number twice', () => {
	for (let limit = 0; limit < 50; limit++) {
		const tried = [];
		expect(lastWhole((whole) => tried.push(whole) && whole <= limit, 0, 50)).toBe(limit);
		expect(tried).toEqual([...new Set(tried)]);
		expect(lastWhole((whole) => whole > limit, 50, 0)).toBe(limit + 1);
	}
});
