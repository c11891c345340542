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
const SHALLOW = { ...SLAB, existingDiameter: 12, existingCover: 20 };

test.each([
	['side is given as heated', { ...SLAB, sideCover: 60 }, { heatedLeft: true }],
	['far face is given as heated', SLAB, { heatedFar: true }],
	['not the standard one', SHALLOW, { fireCurve: 'hydrocarbon' }]
])('it needs review where the %s', (reason, bar, change) => {
	expect(checkConnection(bar).status).toBe('pass');
	const { status, notes } = checkConnection({ ...bar, ...change });
	expect([status, notes[0]]).toEqual(['review', expect.stringContaining(reason)]);
});

test.each([
	[SLAB, 'no edge of the slab'],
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
