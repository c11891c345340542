// Heated connections for tests. They share few sections, and so few solves.
import fc from 'fast-check';
import { isDesign } from '../../../src/lib/ets/input/refusal.ts';
import { designConnection } from '../../../src/lib/ets/connection/design-connection.ts';
import { solveNow } from '../../../src/lib/ets/connection/fire/solve-now.ts';
import type { ConnectionInput } from '../../../src/lib/ets/connection/input/fields.ts';
import { LAP, PLAIN, type Change } from '../support/connections.ts';

export const SLAB: Change = { fireCase: 'slab', height: 300, fireMinutes: 60, cover: 60 };
export const BEAM: Change = { ...SLAB, fireCase: 'beam', width: 300, sideCover: 70, cover: 70 };
export const TEE: Change = { fireCase: 'slab-to-wall', height: 200, fireMinutes: 90, newCover: 30 };
export const BOARD = {
	protectionThickness: 20,
	protectionConductivity: 0.2,
	protectionDensity: 800,
	protectionSpecificHeat: 1000
};

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });

export const heatedConnections = fc
	.tuple(
		fc.constantFrom<Change>(
			SLAB,
			{ ...SLAB, heatedBottom: false, heatedTop: true },
			BEAM,
			{ ...TEE, memberDepth: 800 },
			{ ...TEE, fireCase: 'beam-to-wall', width: 300, height: 400, memberDepth: 800, cell: 10 }
		),
		fc.record({
			diameter: fc.constantFrom(12, 16),
			cover: between(50, 170),
			newCover: maybe(between(20, 60)),
			force: between(5, 48),
			fireMinutes: fc.constantFrom(30, 60, 120),
			action: maybe(fc.constantFrom('tension', 'compression')),
			depth: maybe(between(250, 700)),
			drillingAid: fc.constant(true)
		}),
		fc.oneof(
			fc.constantFrom<Change>({}, LAP),
			fc
				.record({
					existingDiameter: fc.constantFrom(12, 16, 20),
					existingCover: maybe(between(20, 80))
				})
				.map((castIn) => ({ ...LAP, ...castIn }))
		)
	)
	.map((parts): ConnectionInput => Object.assign({}, PLAIN, ...parts));

export function designed(change: Change) {
	const outcome = designConnection({ ...PLAIN, ...change }, solveNow);
	if (!isDesign(outcome) || !outcome.fire) throw new Error(JSON.stringify(outcome));
	return { ...outcome, fire: outcome.fire };
}

export const profileOf = (...points: number[][]) => ({
	positions: points.map(([x]) => x!),
	temperatures: [points.map(([, temperature]) => temperature!)]
});

/** Annex C5 for f_bd,PIR = 2.7 MPa, written out again. */
export const hotBond = (theta: number) =>
	theta >= 281 ? 0 : 1.5 * Math.min(2.7, (23.755 * Math.exp(-0.011 * theta)) / 4.3);

/** The midpoint sum of the bond over a polyline, in steps of about 0.01 mm. */
export function bruteForce(points: readonly (readonly number[])[], from: number, to: number) {
	const steps = Math.ceil((to - from) * 100);
	let sum = 0;
	for (let step = 0, next = 1; step < steps; step++) {
		const x = from + ((step + 0.5) * (to - from)) / steps;
		while (points[next]![0]! < x) next++;
		const [before, after] = [points[next - 1]!, points[next]!];
		const share = (x - before[0]!) / (after[0]! - before[0]!);
		sum += (hotBond(before[1]! + share * (after[1]! - before[1]!)) * (to - from)) / steps;
	}
	return sum;
}
