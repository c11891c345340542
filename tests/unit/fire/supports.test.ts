// Single bars in supports that have edges, or a heated far face.
import { describe, expect, test } from 'vitest';
import { measuresOf } from '../../../src/lib/charts/drawings/measures.ts';
import { checkConnection } from '../../../src/lib/index.ts';
import { designed } from './cases.ts';

const BAR = { diameter: 16, concrete: 'C20/25', cover: 200, force: 20, depth: 320 } as const;
const IN_FIRE = { ...BAR, newCover: 40, fireMinutes: 90, barConduction: false, drillingAid: true };
const WALL = {
	...IN_FIRE,
	fireCase: 'beam-to-wall',
	width: 300,
	height: 500,
	memberDepth: 400
} as const;
const column = (supportWidth: number) =>
	({ ...WALL, fireCase: 'beam-to-column', supportWidth }) as const;
const TOP_BAR = { ...WALL, memberDepth: undefined, newCover: 444, newSideCover: 40 };
const BASE = { ...IN_FIRE, fireCase: 'column-to-base', width: 300, height: 300 } as const;
const SLAB = {
	...IN_FIRE,
	diameter: 12,
	newCover: 30,
	depth: 170,
	fireCase: 'slab-to-wall',
	height: 200,
	memberDepth: 200
} as const;

const resistance = (input) => checkConnection(input).fire!.resistance!;
const inputsOf = (input) => checkConnection(input).conditions.map(({ input }) => input);

// kN at R60, R90 and R120, from a separate 3D finite-volume model in plain concrete.
test.each([
	['a wall', WALL, [48.0, 44.4, 41.5]],
	['a column 600 wide', column(600), [47.5, 41.5, 34.5]],
	['a column 500 wide', column(500), [46.8, 38.3, 26.5]],
	['a column 400 wide', column(400), [37.3, 20.1, 9.6]],
	['a flush column', column(300), [0, 0, 0]],
	['a wall, as a top bar', TOP_BAR, [52.0, 49.3, 47.0]],
	['a base', BASE, [48.0, 44.3, 41.4]],
	['a wall, from a slab', SLAB, [18.0, 15.6, 13.7]],
	['a wall heated on both sides', { ...SLAB, heatedFar: true }, [11.5, 5.8, 2.5]]
])('a bar in %s carries what a separate model gives', (_, input, expected) => {
	for (const [at, fireMinutes] of [60, 90, 120].entries()) {
		const error = Math.abs(resistance({ ...input, fireMinutes }) - expected[at]!);
		expect(error, `R${fireMinutes}`).toBeLessThanOrEqual(Math.max(0.5, 0.04 * expected[at]!));
	}
});

test.each([
	[SLAB, { heatedFar: true }],
	[SLAB, { heatedTop: true }],
	[{ ...SLAB, heatedTop: true }, { heatedFar: true }],
	[{ ...TOP_BAR, cell: 10 }, { heatedTop: true }],
	[{ ...BASE, memberDepth: 400, cell: 10 }, { heatedFar: true }],
	[{ ...column(500), height: 200, cell: 10 }, { heatedTop: true }]
])('heating another face never helps (%#)', (input, face) => {
	expect(resistance({ ...input, ...face })).toBeLessThan(resistance(input));
});

describe('a beam into a 400 × 400 column', () => {
	const input = { ...column(400), cover: 90, force: 45, fireForce: 30 };

	test('fails R90, which it would pass in a wall', () => {
		expect(checkConnection(input).status).toBe('fail');
		expect(checkConnection({ ...input, ...WALL, supportWidth: undefined }).status).toBe('pass');
	});

	test('takes an empty new cover from the cover to the column’s side', () => {
		expect(resistance({ ...input, newCover: undefined })).toBe(resistance(input));
	});

	test('has the column’s side as an edge for drilling, whatever cover is given', () => {
		const { checks, notes } = checkConnection({ ...column(300), newCover: 25 });
		expect(checks.find(({ id }) => id === 'cover')!.ok).toBe(false);
		expect(notes.join()).toContain('The column’s side is 25 mm from the bar');
		expect(measuresOf(designed({ ...input, cover: 200 })).cover.value).toBe(90);
	});
});

test('a column’s bar has the proof strength, and good bond in the column', () => {
	const { connection } = designed(BASE);
	expect([connection.member, connection.bond]).toEqual(['column', 'good']);
	const steel = (input) =>
		checkConnection(input).checks.find(({ id }) => id === 'fire-steel')!.utilisation;
	expect(steel({ ...BASE, member: 'beam' })).toBe(steel(BASE));
});

test('a pass names the faces that must stay unheated', () => {
	const light = { force: 5, memberDepth: 400 };
	expect(inputsOf({ ...WALL, ...light })).toEqual(
		expect.arrayContaining(['fire_case', 'heated_far', 'heated_top'])
	);
	expect(inputsOf({ ...WALL, ...light, heatedFar: false })).not.toContain('heated_far');
	expect(inputsOf({ ...column(600), ...light })).not.toContain('heated_far');
	expect(inputsOf({ ...BASE, force: 5 })).not.toContain('heated_top');
});

test.each([
	[{ ...column(400), memberDepth: undefined }, 'beam-to-column case needs it'],
	[{ ...column(400), supportWidth: undefined }, 'beam-to-column case needs it'],
	[column(250), 'narrower than the 300 mm beam'],
	[{ ...SLAB, heatedFar: true, memberDepth: undefined }, 'a heated far face needs it'],
	[{ ...TOP_BAR, newSideCover: undefined }, 'give the new side cover too'],
	[{ ...TOP_BAR, newSideCover: 290 }, 'outside the 300 mm section'],
	[{ ...TOP_BAR, newCover: 490 }, 'outside the 500 mm section']
])('inputs that leave the bar’s place open are refused (%#)', (input, reason) => {
	expect(JSON.stringify(checkConnection(input))).toContain(reason);
});
