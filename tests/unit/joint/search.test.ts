import { expect, test } from 'vitest';
import type { JointInput } from '../../../src/lib/ets/joint/input/fields.ts';
import { findDesigns } from '../../../src/lib/ets/joint/search/find-designs.ts';
import { scaleLoad } from '../../../src/lib/ets/joint/input/joint.ts';
import {
	BEAM,
	check,
	COLUMN,
	design,
	example,
	EXAMPLES,
	SLAB,
	SUPPORT,
	type Change
} from './joints.ts';

test.each(EXAMPLES)('every design offered for %s passes afresh, best first', (name) => {
	const input = example(name);
	const { designs } = findDesigns(input, { rankBy: 'mortar', counts: [2, 3, 4] });
	expect(designs.length).toBeGreaterThan(0);
	let least = 0;
	for (const { label, change, depth, quantities } of designs) {
		const fresh = design(input, change);
		expect(fresh.status, label).toBe('pass');
		expect(Math.max(...fresh.layers.map((layer) => layer.depth)), label).toBe(depth);
		expect(fresh.quantities!.mortar, label).toBeCloseTo(quantities.mortar, 6);
		expect(quantities.mortar).toBeGreaterThan(least - 1e-6);
		least = quantities.mortar;
	}
});

test.each<[JointInput, (diameter: number, amount: number) => Change, number[]]>([
	[SLAB, (topDiameter, topSpacing) => ({ topDiameter, topSpacing }), [100, 200, 300]],
	[BEAM, (bottomDiameter, bottomCount) => ({ bottomDiameter, bottomCount }), [2, 3, 5]],
	[COLUMN, (perimeterDiameter, n) => ({ perimeterDiameter, barsAcross: n, barsUp: n }), [2, 3]]
])('the search equals brute force %#', (input, layout, amounts) => {
	const diameters = [8, 12, 16, 25];
	const key = (change: Change) => JSON.stringify(change, Object.keys(change).sort());
	const all = diameters.flatMap((diameter) =>
		amounts.flatMap((amount) =>
			(['hammer', 'hollow-bit', 'compressed-air', 'diamond'] as const).flatMap((drilling) =>
				(drilling === 'diamond' ? [true] : [false, true]).map((drillingAid) => ({
					...layout(diameter, amount),
					drilling,
					drillingAid
				}))
			)
		)
	);
	const passing = all.filter((change) => {
		const { status, warnings } = design(input, change);
		return status === 'pass' && !warnings.some((text) => /member’s (min|max)imum/.test(text));
	});
	const { designs } = findDesigns(input, { diameters, spacings: amounts, counts: amounts });
	expect(passing.length).toBeGreaterThan(2);
	expect(passing.length).toBeLessThan(all.length);
	expect(designs.map(({ change }) => key(change)).sort()).toEqual(passing.map(key).sort());
});

test.each<[string, JointInput, Change]>([
	['cover', SLAB, { topCover: 25 }],
	['member-depth', SUPPORT, { memberDepth: 120 }],
	['ductility-steel', SLAB, { ductility: 'DCH' }],
	['seismic-link-spacing', COLUMN, { ductility: 'DCM', linkSpacing: 200 }],
	['max-depth', SLAB, { ductility: 'DCM', concrete: 'C25/30', dispenser: 'manual' }]
])('each way out of %s passes afresh', (id, base, change) => {
	const input = { ...base, ...change };
	const { designs, obstacle } = findDesigns(input);
	expect(designs).toEqual([]);
	expect(obstacle!.checks).toContain(id);
	const changes = obstacle!.ways.flatMap((way) => way.change ?? []);
	expect(changes.length).toBeGreaterThan(0);
	for (const way of changes) expect(check(input, way).status).toBe('pass');
});

test('loads that nothing carries are lowered to a share that passes', () => {
	const space = { diameters: [10, 12], spacings: [200] };
	const input = { ...SLAB, loads: [{ m: -80, v: 30 }] };
	const [way] = findDesigns(input, space).obstacle!.ways;
	const percent = Number(/to (\d+) %/.exec(way.text)![1]);
	const found = (share: number) =>
		findDesigns(
			{ ...input, loads: [scaleLoad(input.loads[0], (value) => (value * share) / 100)] },
			space
		).designs.length > 0;
	expect([found(percent), found(percent + 1)]).toEqual([true, false]);
});

test('a search of bad or uncovered input says why', () => {
	expect(findDesigns({ ...SLAB, height: -1 }).obstacle!.message).toContain('Height');
	expect(findDesigns({ ...SUPPORT, loads: [{ m: 5 }] }).obstacle!.message).toContain('TR 069');
});
