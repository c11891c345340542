// The part of a bar that stays outside its hole, to lap with the new member's steel.
import { scratch } from '../calc/sheet.ts';
import { roundUp } from '../calc/check.ts';
import { castInBond } from './bond.ts';
import type { Connection } from './connection.ts';
import type { CheckedBar } from './check-bar.ts';
import { DEPTH_STEP, describeLap } from './lap.ts';
import { barLength } from './length.ts';

export const BAR_LENGTH_BASIS =
	'A bar’s length is its depth plus the cast-in lap that the new member needs (EN 1992-1-1, 8.7.3): for the bar’s greatest design force, with all bars lapped at one section and no credit for cover or links. Check it against the new member’s drawings before cutting.';

/** mm, rounded up. What is not given of the new member is taken as in the existing one. */
export function newMemberLength(
	design: CheckedBar,
	newMember: Partial<Pick<Connection, 'concrete' | 'bond'>> = {}
): number {
	const { bar, seismic } = design;
	const connection: Connection = {
		...design.connection,
		...newMember,
		type: 'lap',
		lappedPercent: 100,
		alpha6: undefined,
		lapGap: 0,
		endCover: 0,
		ignoreAlpha2: true,
		transverseArea: undefined,
		transversePressure: undefined
	};
	const force = Math.max(design.static.force, seismic?.force ?? 0, connection.fireForce ?? 0);
	const bond = castInBond(scratch, connection, bar.diameter);
	const lap = describeLap(scratch, connection);
	const { length } = barLength(scratch, { connection, bar, bond, lap }, force);
	return roundUp(length * (connection.seismicLengthFactor ?? 1), DEPTH_STEP);
}
