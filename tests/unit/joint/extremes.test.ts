import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JOINT_FIELDS } from '../../../src/lib/ets/joint/input/fields.ts';
import { findDesigns } from '../../../src/lib/ets/joint/search/find-designs.ts';
import { EXPOSURE_FIELDS } from '../../../src/lib/ets/connection/input/fire-fields.ts';
import { forAll } from '../support/connections.ts';
import { BEAM, check, COLUMN, SLAB, SUPPORT } from './joints.ts';

const ends = Object.entries(JOINT_FIELDS)
	.filter(([key]) => !(key in EXPOSURE_FIELDS))
	.flatMap(([key, field]) => {
		if (field.kind === 'number') return [{ [key]: field.min }, { [key]: field.max }];
		if (field.kind === 'choice')
			return Object.keys(field.choices).map((value) => ({ [key]: value }));
		return field.kind === 'flag' ? [{ [key]: true }, { [key]: false }] : [];
	});
const force = fc.constantFrom(0, 0, 0, 1e-9, 5, -5, 30, -30, -300, 1e6, -1e6);
const joints = fc
	.noBias(
		fc.tuple(
			fc.constantFrom(SLAB, BEAM, COLUMN, SUPPORT),
			fc.constantFrom({}, {}, { ductility: 'DCM' }, { fireTemperature: 150 }),
			fc.array(fc.constantFrom(...ends), { maxLength: 3 }),
			fc.option(fc.record({ n: force, m: force, v: force }), { freq: 2 })
		)
	)
	.map(([base, situation, changes, load]) =>
		Object.assign({}, base, situation, ...changes, load && { loads: [load] })
	);

test('the ends of each range give no exception, NaN or negative number', () => {
	forAll(joints, 200, (input) => {
		expect(JSON.stringify(check(input))).not.toMatch(/NaN|Infinity|undefined|":-\d/);
	});
});

test('and whatever a search offers there passes afresh', () => {
	let offered = 0;
	forAll(joints, 40, (input) => {
		const { designs, obstacle } = findDesigns(input, {
			diameters: [12, 16],
			spacings: [200],
			counts: [2]
		});
		for (const { change } of [...designs, ...(obstacle?.ways ?? [])]) {
			if (!change) continue;
			expect(check(input, change).status).toBe('pass');
			offered++;
		}
	});
	expect(offered).toBeGreaterThan(30);
});
