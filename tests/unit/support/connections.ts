// Connections for tests: two plain ones to vary, and seeded random ones.
import fc from 'fast-check';
import type { ConnectionInput } from '../../../src/lib/ets/connection/input/fields.ts';
import { checkConnection } from '../../../src/lib/ets/connection/result.ts';
import { CLASSES, DIAMETERS, METHODS } from './assessment.ts';
import { covered } from './oracle.ts';

export type Change = Partial<ConnectionInput>;

/** f_bd,PIR = 2.7 MPa and α2 = 0.7. It passes at 460 mm. */
export const PLAIN: ConnectionInput = { diameter: 16, concrete: 'C25/30', cover: 100 };
export const LAP: Change = { type: 'lap', endCover: 30 };

export const check = (change: Change = {}) => checkConnection({ ...PLAIN, ...change });

export const failing = (change: Change) =>
	check(change)
		.checks.filter(({ ok }) => !ok)
		.map(({ id }) => id);

const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const rarely = <T>(value: fc.Arbitrary<T>) =>
	fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
const among = <const T>(...values: T[]) => fc.constantFrom(...values);
const tenths = (min: number, max: number) =>
	fc.noBias(fc.integer({ min: min * 10, max: max * 10 })).map((value) => value / 10);
const none = fc.constant({});

/** Forces are drawn as stresses, so that every size meets both sides of yield. */
function withDiameter(diameter: number) {
	const force = tenths(0, 480).map((stress) => (stress * Math.PI * diameter ** 2) / 4000);
	const overlap = fc.record({
		type: among('lap'),
		endCover: tenths(0, 80),
		lappedPercent: maybe(tenths(2, 100)),
		lapGap: maybe(tenths(0, 200)),
		existingSurface: rarely(among('ribbed'))
	});
	const castIn = fc.record({
		existingDiameter: among(...DIAMETERS, 6, 40, diameter, diameter, diameter),
		existingCover: maybe(tenths(10, 120)),
		existingFyk: maybe(tenths(220, 600))
	});
	const lap = fc.tuple(overlap, fc.oneof(none, castIn)).map((parts) => Object.assign({}, ...parts));
	const links = fc.record({
		transverseArea: tenths(0, 1500),
		transverseK: among(0, 0.05, 0.1),
		member: maybe(among('beam', 'slab', 'column'))
	});
	const seismic = fc.record({ seismic: among(true), seismicForce: maybe(force) });
	const fire = fc.record({
		fireTemperature: fc.oneof(tenths(0, 150), tenths(0, 300), tenths(0, 1400)),
		fireForce: maybe(force),
		steel: maybe(among('hot-rolled', 'cold-worked'))
	});
	const always = fc.record({
		diameter: among(diameter),
		concrete: among(...CLASSES),
		cover: fc.oneof(tenths(1, 70), tenths(50, 300), tenths(50, 300)),
		sideCover: maybe(tenths(10, 400)),
		spacing: maybe(tenths(5, 500)),
		memberDepth: rarely(tenths(100, 1500)),
		durabilityCover: rarely(tenths(10, 90)),
		bond: maybe(among('good', 'poor')),
		fyk: maybe(tenths(400, 600)),
		drilling: maybe(among(...METHODS)),
		drillingAid: maybe(fc.boolean()),
		depth: maybe(tenths(1, 1000)),
		dispenser: rarely(among('manual', 'pneumatic-410', 'pneumatic-825')),
		action: maybe(among('tension', 'compression')),
		force: maybe(force),
		minimumBasis: maybe(among('yield', 'design-stress')),
		transversePressure: rarely(tenths(0, 12)),
		workingLife: rarely(among(50, 100)),
		holeCondition: rarely(among('dry', 'wet')),
		mortarVersion: rarely(among('regular', 'tropical')),
		installationTemperature: rarely(tenths(-10, 40))
	});
	const optional = [lap, links, seismic, fire].map((part) => fc.oneof(none, part));
	return fc.tuple(always, ...optional).map((parts): ConnectionInput => Object.assign({}, ...parts));
}

const valid = fc.noBias(fc.oneof(...DIAMETERS.map(withDiameter)));

export const coveredConnections = valid.filter(covered);

/** Valid input on both sides of every limit of the assessment. */
export const anyConnections = fc
	.tuple(
		valid,
		fc.oneof(
			none,
			fc.record({ diameter: among(6, 9, 18, 22, 36, 40) }),
			fc.record({ concrete: among('C8/10', 'C55/67', 'C100/115') }),
			fc.record({ fyk: tenths(300, 700) }),
			fc.record({
				type: among('lap'),
				endCover: among(30),
				existingDiameter: among(16),
				existingFyk: tenths(150, 700),
				existingSurface: among('ribbed', 'plain')
			}),
			fc.record({ workingLife: among(25, 75, 100, 120) }),
			fc.record({ holeCondition: among('wet', 'flooded') }),
			fc.record({ installationTemperature: tenths(-20, 50) })
		)
	)
	.map(([input, change]): ConnectionInput => ({ ...input, ...change }));

export function forAll<T>(values: fc.Arbitrary<T>, numRuns: number, holds: (value: T) => void) {
	fc.assert(
		fc.property(values, (value) => void holds(value)),
		{ seed: 170513, numRuns }
	);
}
