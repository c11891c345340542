import { describe, expect, it } from 'vitest';
import {
	checkConnection,
	explainConnection,
	leastConnectionProtection
} from '../../../src/lib/index.ts';
import { FieldNotReady, sectionKey } from '../../../src/lib/ets/connection/fire/heat-source.ts';
import { solveNow } from '../../../src/lib/ets/connection/fire/solve-now.ts';
import { connectionProtection } from '../../../src/lib/ets/connection/remedies.ts';
import { PLAIN } from '../support/connections.ts';
import { BOARD, TEE } from './cases.ts';

const SLAB = {
	...PLAIN,
	diameter: 12,
	fireCase: 'slab',
	height: 200,
	cover: 50,
	fireMinutes: 120,
	drillingAid: true,
	depth: 400,
	force: 30
} as const;

describe('protection as an input', () => {
	// A separate 1D model.
	it.each([
		[30, 60, 116.1],
		[50, 60, 82.3],
		[30, 120, 207.3],
		[50, 120, 142.6]
	])('20 mm of board: cover %i at %i min is at %f °C', (cover, fireMinutes, reference) => {
		const { fire, notes } = checkConnection({ ...SLAB, ...BOARD, cover, fireMinutes });
		expect(Math.abs(fire!.temperature - reference)).toBeLessThan(2);
		expect(notes.join()).toMatch(/20 mm of a layer.*stay in place.*own assessment/);
	});

	it('an equivalent thickness heats the bar as that much more concrete does', () => {
		const layered = checkConnection({ ...SLAB, protectionEquivalent: 25 });
		const thicker = checkConnection({ ...SLAB, height: 225, cover: 75 });
		expect(Math.abs(layered.fire!.temperature - thicker.fire!.temperature)).toBeLessThan(1);
		expect(layered.notes.join()).toContain('equivalent to 25 mm of concrete');
	});

	it('more protection never harms', () => {
		const resistances = [0, 5, 10, 20, 40].map(
			(protectionThickness) =>
				checkConnection({ ...PLAIN, ...TEE, ...BOARD, protectionThickness, depth: 200 }).fire!
					.resistance
		);
		expect(resistances).toEqual(resistances.toSorted((a, b) => a - b));
		expect(resistances.at(-1)).toBeGreaterThan(1.2 * resistances[0]!);
	});

	it.each([
		[{ protectionThickness: 20 }, /protectionConductivity is empty, but .* thickness is given/],
		[{ ...BOARD, protectionThickness: undefined }, /protectionThickness is empty/],
		[{ ...BOARD, protectionEquivalent: 30 }, /keep one of the two forms/],
		[{ protectionDensity: 800, protectionEquivalent: 30 }, /density is given too/]
	])('refuses %j', (change, cause) => {
		const { status, notes } = checkConnection({ ...SLAB, ...change });
		expect(status).toBe('invalid');
		expect(notes.join()).toMatch(cause);
	});

	it('is named as unused beside a given temperature', () => {
		const { notes } = checkConnection({ ...PLAIN, fireTemperature: 100, ...BOARD });
		expect(notes.join()).toMatch(/not used.*“Protection”/);
		expect(notes.join()).not.toContain('must be protected');
	});
});

describe('the least protection', () => {
	const PARAMETRIC = {
		fireCurve: 'parametric',
		fireMinutes: undefined,
		openingFactor: 0.04,
		fireLoad: 300,
		thermalInertia: 1160
	};

	it.each([
		['a typical board', {}, 'typical', 'reaches R120'],
		[
			'the board given',
			{ ...BOARD, protectionThickness: 3, protectionConductivity: 0.4 },
			'given',
			'0.4 W/mK'
		],
		['equivalent concrete', { protectionEquivalent: 5 }, 'concrete', 'of concrete'],
		['a fire that cools', PARAMETRIC, 'typical', 'outlasts the fire'],
		['a depth left open', { depth: undefined, memberDepth: 500 }, 'typical', 'R120'],
		['a support', { ...TEE, depth: 200, force: 22, fireForce: 25 }, 'typical', 'R90']
	])('%s: it holds, 5 mm less does not, and few solves find it', (_, change, material, words) => {
		const input = { ...SLAB, ...change };
		expect(checkConnection(input).status).toBe('fail');
		const solved = new Set();
		const layer = connectionProtection(input)((section) => {
			solved.add(sectionKey(section));
			return solveNow(section);
		})!;
		expect(layer).toMatchObject({ material, breaks: [] });
		expect(layer.text).toContain(words);
		expect(layer.text).toContain('stay in place');
		expect(solved.size - 1).toBeLessThanOrEqual(4);

		const key = material === 'concrete' ? 'protectionEquivalent' : 'protectionThickness';
		const mended = { ...input, ...layer.change };
		expect(checkConnection(mended).status).toBe('pass');
		expect(checkConnection({ ...mended, [key]: layer.thickness - 5 }).status).toBe('fail');
	});

	it.each([
		['passes', { ...BOARD, protectionThickness: 40 }],
		['fails for another cause', { ...BOARD, protectionThickness: 40, memberDepth: 400 }],
		['would fail in fire even cold', { fireForce: 200 }]
	])('is not searched for a bar that %s', (_, change) => {
		const solved = new Set();
		const layer = connectionProtection({ ...SLAB, ...change })((section) => {
			solved.add(sectionKey(section));
			return solveNow(section);
		});
		expect([layer, solved.size]).toEqual([undefined, 1]);
	});

	it('goes on from where a missing field stopped it, keeping one field at a time', () => {
		const search = connectionProtection(SLAB);
		let atHand;
		const heat = (section) => {
			if (sectionKey(section) !== atHand) throw new FieldNotReady(section);
			return solveNow(section);
		};
		let layer;
		for (let round = 0; round < 8 && !layer; round++)
			try {
				layer = search(heat);
			} catch (error) {
				atHand = sectionKey((error as FieldNotReady).section);
			}
		expect(layer).toEqual(leastConnectionProtection(SLAB));
	});

	it.each([null, {}, PLAIN])('is null for %j', (input) => {
		expect(leastConnectionProtection(input)).toBeNull();
	});

	it('is among the remedies of the checks that it mends', () => {
		const { remedies, leastProtection } = explainConnection({ ...SLAB, memberDepth: 400 });
		expect(remedies['fire-bond']).toContain(leastProtection);
		expect(remedies['member-depth']).not.toContain(leastProtection);
	});
});
