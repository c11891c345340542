// A joint is heated as its geometry says, whichever case it names.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sectionKey } from '../../../src/lib/ets/connection/fire/heat-source.ts';
import { solveNow } from '../../../src/lib/ets/connection/fire/solve-now.ts';
import { temperatureAt } from '../../../src/lib/ets/heat/section-field.ts';
import { designJoint } from '../../../src/lib/ets/joint/design-joint.ts';
import { readJoint } from '../../../src/lib/ets/joint/input/joint.ts';
import { check, COLUMN, design, SLAB, SUPPORT, type Change } from './joints.ts';

const FIRE = { fireMinutes: 90, barConduction: false, drillingAid: true };
const LANDING = { ...SUPPORT, ...FIRE, fireCase: 'slab-to-wall', bottomCover: 40 } as const;
/** Its corner bars are those of the reference table in `fire/supports.test.ts`. */
const BEAM = {
	...SUPPORT,
	...FIRE,
	shape: 'beam',
	width: 300,
	height: 500,
	concrete: 'C20/25',
	bottomDiameter: 16,
	bottomSpacing: undefined,
	bottomCount: 3,
	bottomCover: 40,
	bottomDepth: 320,
	fireCase: 'beam-to-wall',
	loads: [{ v: 30 }]
} as const;

function shapeOf(base, change: Change = {}) {
	const reading = readJoint({ ...base, ...change });
	if (!reading.ok) throw new Error(JSON.stringify(reading.problems));
	return reading.joint.common.heatedShape!;
}
const firesOf = (base, change: Change = {}) =>
	design(base, change).bars.map((bar) => bar.design.fire!);
const failed = ({ checks }) => checks.filter(({ ok }) => !ok).map(({ id }) => id);

test('a heated face beside the bars leaves them no bond, whichever case is named', () => {
	const { items } = JSON.parse(readFileSync('tests/unit/joint/cases/joint-near-edge.json', 'utf8'));
	for (const { input } of items) {
		const result = check(input);
		expect([input.id, result.status]).toEqual([input.id, 'fail']);
		expect(failed(result)).toContain('fire-bond');
	}
});

describe('the section', () => {
	test('is the same for each suitable name', () => {
		for (const edges of [{}, { beyondBottom: 10 }, { beyondBottom: 1000, beyondTop: 1000 }]) {
			const [along, into] = (['slab', 'slab-to-wall'] as const).map((fireCase) =>
				shapeOf(SLAB, { ...FIRE, ...edges, fireCase })
			);
			expect(along).toEqual(into);
		}
		const edges = {
			beyondLeft: 50,
			beyondRight: 50,
			beyondBottom: 1000,
			beyondTop: 1000,
			memberDepth: 400
		};
		for (const fireCase of ['beam', 'beam-to-column'] as const)
			expect(shapeOf(BEAM, { ...edges, fireCase })).toEqual(shapeOf(BEAM, edges));
	});

	test('is a cross-section where the members are flush, or are named so and no edge is given', () => {
		expect(shapeOf(LANDING, { beyondBottom: 0 }).fireCase).toBe('slab');
		expect(shapeOf(LANDING, { fireCase: 'slab' }).fireCase).toBe('slab');
	});

	test('leaves out an edge that the heat cannot cross in the time', () => {
		expect(shapeOf(LANDING, { beyondBottom: 300 })).toEqual(shapeOf(LANDING));
		expect(shapeOf(LANDING, { beyondBottom: 299 }).beyond).toEqual({ bottom: 295 });
		expect(shapeOf(LANDING, { beyondBottom: 300, fireMinutes: 240 }).beyond).toEqual({
			bottom: 300
		});
	});

	test('is heated all round in a column and a wall, unless the input says otherwise', () => {
		const column = { ...COLUMN, ...FIRE, fireCase: 'beam-to-wall' };
		expect(Object.values(shapeOf(column).heated!)).toEqual([true, true, true, true]);
		expect(shapeOf(column, { heatedTop: false }).heated!.top).toBe(false);
		expect(shapeOf(SLAB, { ...FIRE, fireCase: 'slab', direction: 'vertical' }).heated!.top).toBe(
			true
		);
	});
});

test('the edge that is left out warms the bars by less than 2 K', () => {
	const [near, none] = [295, 300].map((beyondBottom) => {
		const { field } = firesOf(LANDING, { beyondBottom, fireMinutes: 120 })[0]!.history;
		return [50, 100, 200].map((x) => temperatureAt(field!, { x, y: 40, z: 0 }, 120));
	});
	for (const [at, temperature] of near!.entries()) expect(temperature - none![at]!).toBeLessThan(2);
});

describe('a beam into a 400 × 400 column', () => {
	const column = { supportWidth: 400, memberDepth: 400 };

	test('has the 20.1 kN of a separate model in its corner bars, and more in the middle', () => {
		const resistances = design(BEAM, column).bars.map((bar) => bar.design.fire!.resistance / 1000);
		expect(Math.abs(resistances[0]! - 20.1)).toBeLessThan(0.04 * 20.1);
		expect(resistances[1]).toBeGreaterThan(1.2 * resistances[0]!);
	});

	test('is the same when given by its edges, and says which faces are heated', () => {
		const edges = { beyondLeft: 50, beyondRight: 50, memberDepth: 400 };
		expect(shapeOf(BEAM, edges)).toEqual(shapeOf(BEAM, column));
		expect(check(BEAM, edges).notes.join()).toContain(
			'50 mm beyond the right side and its far face'
		);
	});

	test('needs review while its depth is not given, unless its far face is said to be cool', () => {
		const open = { supportWidth: 600, cell: 10 };
		const { status, notes } = check(BEAM, open);
		expect([status, notes[0]]).toEqual(['review', expect.stringContaining('heated as a column')]);
		expect(check(BEAM, { ...open, heatedFar: false }).status).toBe('pass');
	});
});

test('each bar of a column has its own temperature, and so has each existing bar', () => {
	const fires = firesOf(COLUMN, { ...FIRE, fireCase: 'column-to-base', barsAcross: 3, cell: 10 });
	const [corner, middle, , , , farCorner] = fires.map(({ temperatures }) => temperatures);
	expect(middle!.inNewMember).toBeLessThan(corner!.inNewMember - 100);
	expect(farCorner!.inNewMember).toBeCloseTo(corner!.inNewMember, 0);
	// The existing bars end 30 mm inside the base.
	for (const { temperatures } of fires) {
		expect(temperatures.castIn).toBeGreaterThan(50);
		expect(temperatures.castIn).toBeLessThan(temperatures.inNewMember);
	}
});

test('heating another face never shortens a bar', () => {
	const depth = (change: Change) =>
		check(LANDING, { memberDepth: 300, loads: [{ v: 80 }], ...change }).layers[0]!.requiredDepth ??
		Infinity;
	const plain = depth({});
	for (const change of [{ heatedFar: true }, { heatedTop: true }, { beyondBottom: 60 }])
		expect(depth(change)).toBeGreaterThanOrEqual(plain);
	expect(depth({ beyondBottom: 30 })).toBeGreaterThan(plain);
});

test.each<[object, Change]>([
	[LANDING, { loads: [{ v: 80 }] }],
	[LANDING, { loads: [{ v: 80 }], beyondBottom: 80 }],
	[LANDING, { fireCase: 'slab', fireMinutes: 30, bottomCover: 35 }],
	[SLAB, { ...FIRE, fireCase: 'slab-to-wall', beyondBottom: 20 }],
	[BEAM, { fireCase: 'beam', fireMinutes: 30, bottomCover: 50, bottomDepth: undefined, cell: 10 }],
	[BEAM, { beyondLeft: 100, bottomDepth: undefined, cell: 10 }]
])('one section is solved, and the limits hold when they are entered (%#)', (base, change) => {
	const sections = new Set<string>();
	designJoint({ ...base, ...change } as never, (section) => {
		sections.add(sectionKey(section));
		return solveNow(section);
	});
	const { status, conditions, layers } = check(base as never, change);
	expect([status, sections.size]).toEqual(['pass', 1]);

	const limits = conditions.flatMap(({ input, limit }) => (limit === null ? [] : [[input, limit]]));
	const depths = layers.map(({ layer, depth }) => [`${layer}Depth`, depth]);
	const entered = check(base as never, {
		...change,
		...Object.fromEntries([...limits, ...depths])
	});
	expect([entered.status, failed(entered)]).toEqual(['pass', []]);
});

test.each<[Change, string]>([
	[{ fireCase: 'beam-to-column', memberDepth: 400 }, 'or the concrete beyond both sides'],
	[{ fireCase: 'beam-to-column', supportWidth: 400 }, 'a heated far face needs it'],
	[{ heatedFar: true }, 'a heated far face needs it'],
	[{ supportWidth: 200 }, 'narrower than the 300 mm beam'],
	[{ supportWidth: 400, beyondLeft: 150 }, 'add up to 450 mm']
])('a support that is not clear is refused (%#)', (change, reason) => {
	const { status, notes } = check(BEAM, change);
	expect([status, notes.join()]).toEqual(['invalid', expect.stringContaining(reason)]);
});
