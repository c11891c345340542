import { expect, test } from 'vitest';
import { checkConnection } from '../../../src/lib/index.ts';
import { PLAIN } from '../support/connections.ts';

class NearEdge {
	get sideCover() {
		return 10;
	}
}

test.each([
	['a getter of a class', Object.assign(new NearEdge(), PLAIN)],
	['an inherited key', Object.assign(Object.create({ sideCover: 10 }), PLAIN)],
	['a hidden key', Object.defineProperty({ ...PLAIN }, 'sideCover', { value: 10 })]
])('an input counts even as %s', (_, input) => {
	expect(checkConnection(PLAIN).status).toBe('pass');
	const { status, checks } = checkConnection(input);
	expect(status).toBe('fail');
	expect(checks.find(({ id }) => id === 'cover').message).toContain('10 mm given');
});
