import { expect, test } from 'vitest';
import type { CheckId } from '../../../src/lib/ets/connection/input/check-id.ts';
import { explainConnection } from '../../../src/lib/ets/connection/explain.ts';
import type { ConnectionInput } from '../../../src/lib/ets/connection/input/fields.ts';
import { checkConnection } from '../../../src/lib/ets/connection/result.ts';
import {
	check,
	coveredConnections,
	failing,
	forAll,
	LAP,
	PLAIN,
	type Change
} from '../support/connections.ts';
import { covered, oracle } from '../support/oracle.ts';

/** A connection that just passes, and the change with which this check alone fails. */
const LIMITS: [CheckId, Change, Change][] = [
	['static-bond', { depth: 450.9 }, { depth: 450.8 }],
	['seismic-bond', { force: 20, seismic: true, depth: 450.9 }, { depth: 450.8 }],
	['fire-bond', { force: 1, fireTemperature: 280.9 }, { fireTemperature: 281 }],
	['fire-bond', { force: 1, fireTemperature: 20, fireForce: 60, depth: 295 }, { depth: 294 }],
	['steel', { force: 87.41 }, { force: 87.42 }],
	['seismic-steel', { seismic: true, seismicForce: 87.41 }, { seismicForce: 87.42 }],
	['fire-steel', { fireTemperature: 20, fireForce: 100.5 }, { fireForce: 100.6 }],
	['existing-steel', { ...LAP, existingDiameter: 12, force: 49.17 }, { force: 49.18 }],
	['cover', { force: 10, depth: 210, cover: 42.6 }, { cover: 42.59 }],
	['cover', { force: 10, depth: 210, sideCover: 42.6 }, { sideCover: 42.59 }],
	['durability-cover', { sideCover: 70, durabilityCover: 70 }, { durabilityCover: 70.1 }],
	['seismic-cover', { seismic: true, cover: 64 }, { cover: 63.9 }],
	['spacing', { spacing: 80 }, { spacing: 79.9 }],
	['spacing', { diameter: 8, spacing: 50 }, { spacing: 49.9 }],
	['max-depth', { depth: 900 }, { depth: 900.1 }],
	['lap-spacing', { ...LAP, force: 30, spacing: 104, lapGap: 40 }, { lapGap: 40.1 }],
	[
		'lap-links',
		{ ...LAP, diameter: 20, force: 60, transverseArea: 314.2 },
		{ transverseArea: 314.1 }
	],
	['member-depth', { memberDepth: 460 + 40 }, { memberDepth: 499.9 }],
	['member-depth', { diameter: 8, memberDepth: 230 + 30 }, { memberDepth: 259.9 }]
];

function expectRemediesMend(input: ConnectionInput) {
	const before = checkConnection(input).checks;
	const { remedies } = explainConnection(input);
	expect(Object.keys(remedies)).toEqual(before.filter(({ ok }) => !ok).map(({ id }) => id));
	for (const [id, offered] of Object.entries(remedies))
		for (const { change, breaks, text } of offered) {
			const mended = { ...input, ...change };
			const { checks } = oracle(mended);
			// A thinner bar needs no check of its links.
			const passes = (check: string) => checks[check] ?? check === 'lap-links';
			expect([covered(mended), passes(id)], text).toEqual([true, true]);
			const broken = before.filter((was) => was.ok && !passes(was.id));
			expect(breaks, text).toEqual(broken.map(({ title }) => title));
			expect(text).not.toMatch(/NaN|Infinity|undefined|Raise \./);
		}
	return remedies;
}

test.each(LIMITS)('%s passes at its limit and fails beyond: %j', (id, passing, beyond) => {
	expect(check(passing).status).toBe('pass');
	const change = { ...passing, ...beyond };
	expect(failing(change)).toEqual([id]);
	expect(check(change).status).toBe('fail');
	expect(expectRemediesMend({ ...PLAIN, ...change })[id]).not.toEqual([]);
});

test('each remedy mends its check and names what it breaks, by a separate calculation', () => {
	forAll(coveredConnections, 80, expectRemediesMend);
});

test('a drilling aid is offered with the cover that it needs', () => {
	const { remedies } = explainConnection({ ...PLAIN, force: 20, depth: 400, cover: 45 });
	expect(remedies.cover![0]!.text).toBe('A drilling aid lowers the cover needed to 38 mm.');
});

test.each<[Change, RegExp]>([
	[{ diameter: 18 }, /φ18 is not assessed.*use φ8, 10/],
	[{ diameter: 10, drilling: 'diamond' }, /covered with hammer drilling or compressed-air/],
	[{ concrete: 'C55/67' }, /C12\/15 to C50\/60/],
	[{ seismic: true, concrete: 'C12/15' }, /seismic loading, which covers C16\/20/],
	[{ seismic: true, drilling: 'diamond' }, /Seismic loading is not assessed for diamond/],
	[{ workingLife: 100, drilling: 'hollow-bit' }, /only 50 years/],
	[{ holeCondition: 'flooded' }, /must be dry or wet/],
	[{ fyk: 601 }, /400 to 600 MPa/],
	[{ installationTemperature: -10.1 }, /-10 to 40 °C/],
	[{ installationTemperature: 40.1 }, /-10 to 40 °C/],
	[{ installationTemperature: 4.9, mortarVersion: 'tropical' }, /5 to 40 °C/]
])('%j is not covered, and the limit is named', (change, limit) => {
	expect(check(change)).toMatchObject({
		status: 'not-covered',
		notes: [expect.stringMatching(limit)]
	});
});
