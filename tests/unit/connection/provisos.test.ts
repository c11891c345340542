// What a single bar's inputs cannot show, and what they show but no fire case models.
import { expect, test } from 'vitest';
import { checkConnection } from '../../../src/lib/ets/connection/result.ts';

const BAR = { concrete: 'C25/30', diameter: 12, cover: 80, force: 24, drillingAid: true } as const;
const SLAB = {
	...BAR,
	type: 'lap',
	endCover: 30,
	fireCase: 'slab',
	height: 250,
	fireMinutes: 60
} as const;
const WALL = {
	...BAR,
	fireCase: 'slab-to-wall',
	height: 250,
	newCover: 60,
	fireMinutes: 30,
	cell: 10
} as const;
const job = {
	solids: [{ x: [0, 200] }],
	exposures: [{ x: [0, 0], gas: 'iso834' }],
	minutes: [30],
	probes: [[80]]
};
const OWN = { ...BAR, ownSection: { job, from: [80] } };
const SHALLOW = { ...SLAB, existingDiameter: 12, existingCover: 20 };

test.each([
	['side is given as heated', { ...SLAB, sideCover: 60 }, { heatedLeft: true }],
	['far face is given as heated', SLAB, { heatedFar: true }],
	[
		'the case with a column',
		{ ...WALL, fireCase: 'beam-to-wall', width: 300 },
		{ supportWidth: 400 }
	],
	['Put it into the own section', OWN, { fireCurve: 'hydrocarbon' }],
	['not the standard one', SHALLOW, { fireCurve: 'hydrocarbon' }]
])('it needs review: %s', (reason, bar, change) => {
	expect(checkConnection(bar).status).toBe('pass');
	const { status, notes } = checkConnection({ ...bar, ...change });
	expect([status, notes[0]]).toEqual(['review', expect.stringContaining(reason)]);
});

test.each([
	[SLAB, 'no edge of the slab'],
	[{ ...WALL, protectionEquivalent: 20 }, 'stays in place'],
	[SHALLOW, 'keep their bond in fire'],
	[{ ...SLAB, lappedPercent: 25 }, 'staggered'],
	[{ ...BAR, action: 'compression' }, 'no punching is checked'],
	// 1.5 · 0.7 · 16/4 · 434.8 / 2.7
	[{ ...BAR, diameter: 16, cover: 100, seismic: true }, 'under axial tension, which needs 677 mm']
])('a pass states condition %#', (bar, text) => {
	expect(
		checkConnection(bar)
			.conditions.map((one) => one.text)
			.join()
	).toContain(text);
});

test('in a column the cast-in bar is as hot as its own cover to the side makes it', () => {
	const column = {
		fireCase: 'beam-to-column',
		width: 300,
		height: 500,
		supportWidth: 420,
		memberDepth: 900
	} as const;
	const lap = {
		type: 'lap',
		endCover: 25,
		existingDiameter: 12,
		diameter: 16,
		cover: 120,
		force: 45
	} as const;
	const steel = (existingCover: number) =>
		checkConnection({
			...BAR,
			...column,
			...lap,
			newCover: 60,
			fireMinutes: 120,
			cell: 10,
			existingCover
		}).checks.find(({ id }) => id === 'fire-steel')!.ok;
	// At 20 mm a separate 2D job gives over 600 °C, where φ12 resists 25 kN of the 31.5.
	expect([steel(20), steel(100)]).toEqual([false, true]);
});
