import { expect, test } from 'vitest';
import { checkConnection } from '../../../src/lib/ets/connection/result.ts';
import { expectClose } from '../support/close.ts';
import { anyConnections, coveredConnections, forAll } from '../support/connections.ts';
import { covered, oracle } from '../support/oracle.ts';

test('lengths, depth, verdicts and status agree with a separate calculation', () => {
	const seen = new Set<string>();
	forAll(coveredConnections, 1200, (input) => {
		const result = checkConnection(input);
		const expected = oracle(input);
		for (const situation of ['static', 'seismic'] as const)
			for (const key of ['fbd', 'alphaLb', 'lbRqd', 'minLength', 'length'] as const)
				expectClose(result[situation]?.[key], expected[situation]?.[key], `${situation} ${key}`);
		for (const key of ['kbFi', 'fbdFi', 'length'] as const)
			expectClose(result.fire?.[key], expected.fire?.[key], `fire ${key}`);

		const hasDepth = expected.requiredDepth !== null || input.depth !== undefined;
		expectClose(result.requiredDepth, expected.requiredDepth, 'required depth');
		expect(result.depth).toBe(hasDepth ? expected.depth : null);
		expectClose(result.minCover, hasDepth ? expected.minCover : null, 'cover');
		expect([result.newMemberLength, result.cuttingLength]).toEqual(
			hasDepth
				? [expected.newMemberLength, expected.depth + expected.newMemberLength]
				: [null, null]
		);
		const governing = expected[result.governing!]!.length;
		expectClose(
			governing === null ? null : governing + (input.endCover ?? 0),
			expected.requiredDepth,
			'governing'
		);
		expect(Object.fromEntries(result.checks.map(({ id, ok }) => [id, ok]))).toEqual(
			expected.checks
		);
		expect(result.status).toBe(expected.status);
		for (const { id, ok } of result.checks) seen.add(`${id} ${ok}`);
		seen.add(result.status);
	});
	// The sample meets both verdicts of all 15 checks, and both statuses.
	expect(seen.size).toBe(2 * 15 + 2);
});

test('nothing outside the assessment passes, and nothing inside is refused', () => {
	forAll(anyConnections, 600, (input) => {
		const result = checkConnection(input);
		if (covered(input)) return expect(['pass', 'fail']).toContain(result.status);
		expect(result).toMatchObject({ status: 'not-covered', requiredDepth: null, checks: [] });
		expect(result.notes).not.toEqual([]);
	});
});
