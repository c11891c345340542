import { describe, expect, it } from 'vitest';
import { repeated } from '../../../src/lib/ets/geometry/bars.ts';
import {
	bondInExisting,
	bondInNewMember,
	coversOf,
	movedToCover
} from '../../../src/lib/ets/geometry/covers.ts';
import { FIRE_CASE_NAMES, FIRE_CASES } from '../../../src/lib/ets/geometry/fire-cases.ts';
import { heatedFaces, membersInFire } from '../../../src/lib/ets/geometry/in-fire.ts';
import { membersOf } from '../../../src/lib/ets/geometry/members.ts';
import { memberAndSupport } from '../../../src/lib/ets/heat/section-shape.ts';
import { checkConnection } from '../../../src/lib/index.ts';

const beam = { height: 500, width: 300 };

describe('two members', () => {
	const members = membersOf({ ...beam, beyond: { bottom: 400, top: 0, left: 50 }, thickness: 350 });

	it('are boxes, without end where no face is given', () => {
		expect(members.newMember).toEqual({ x: [-Infinity, 0], y: [0, 500], z: [0, 300] });
		expect(members.existing).toEqual({ x: [0, 350], y: [-400, 500], z: [-50, Infinity] });
	});

	it('give covers to the faces of the existing one', () => {
		expect(coversOf(members, { y: 40, z: 40, diameter: 20 })).toEqual({
			cover: 80,
			sideCover: 430
		});
		expect(coversOf(members, { y: 460, z: 260, diameter: 20 })).toEqual({
			cover: 30,
			sideCover: 300
		});
	});

	// EN 1992-1-1, Figure 8.2: the top 300 mm of the 900 mm pour; above 250 mm in the 500 mm pour.
	it('are pours of their own', () => {
		expect([200, 201].map((y) => bondInExisting(members, y))).toEqual(['good', 'poor']);
		expect([250, 251].map((y) => bondInNewMember(members, y))).toEqual(['good', 'poor']);
		expect(bondInExisting({ ...members, upright: true }, 460)).toBe('good');
	});
});

it('repeats a slab’s bar, ends included', () => {
	const bars = repeated({ y: 30, z: 500, diameter: 12, pitch: 250 }, 0, 1000);
	expect(bars.map(({ z }) => z)).toEqual([0, 250, 500, 750, 1000]);
});

describe('a fire case', () => {
	const heated = { bottom: false, top: true, left: true, right: false };

	it('takes the user’s faces only where they are selectable', () => {
		const faces = (fireCase) => heatedFaces({ fireCase, ...beam, heated }).newMember;
		expect(faces('beam')).toEqual(['top', 'left']);
		expect(faces('slab')).toEqual(['top']);
		expect(faces('beam-to-wall')).toEqual(['bottom', 'top', 'left', 'right']);
	});

	it('moves a bar to a cover from the heated faces', () => {
		const members = membersInFire({ fireCase: 'beam', ...beam, heated });
		expect(movedToCover(members, { y: 40, z: 200 }, 20, 30)).toEqual({ y: 450, z: 30 });
	});

	it.each(FIRE_CASE_NAMES)('%s is computed from the inputs that its row needs', (fireCase) => {
		const { needs, usual } = FIRE_CASES[fireCase];
		const bar = {
			diameter: 12,
			concrete: 'C25/30',
			cover: 60,
			fireCase,
			fireMinutes: 30,
			cell: 10
		};
		const given = Object.fromEntries(needs.map((key) => [key, usual[key] ?? 60]));
		expect(checkConnection({ ...bar, ...given }).fire.temperature).toBeGreaterThan(20);
		for (const key of needs)
			expect(checkConnection({ ...bar, ...given, [key]: undefined }).status).toBe('invalid');
	});
});

it('heats a support’s own faces up to the ceiling, and cuts only concrete without end', () => {
	const column = membersOf({
		...beam,
		beyond: { left: 50, right: 50 },
		thickness: 400,
		heated: { newMember: ['bottom', 'left'], existing: ['left', 'back'] }
	});
	const { solids, heated, cuts } = memberAndSupport(column, 600);
	expect(solids[1]).toEqual({ x: [0, 400], y: [-600, 1100], z: [-50, 350] });
	expect(heated.slice(2)).toEqual([
		{ x: [0, 0], y: [-600, 0], z: [-50, 350] },
		{ x: [0, 0], y: [0, 500], z: [-50, 0] },
		{ x: [0, 400], y: [-600, 500], z: [-50, -50] },
		{ x: [400, 400], y: [-600, 500], z: [-50, 350] }
	]);
	expect(cuts).toEqual([{ x: [-600, -600] }, { y: [-600, -600] }, { y: [1100, 1100] }]);
});
