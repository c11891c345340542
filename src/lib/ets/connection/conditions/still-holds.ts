// Whether a single bar still holds at its depth when other values stand in for its empty inputs.
import { atMost } from '../../calc/check.ts';
import { scratch } from '../../calc/sheet.ts';
import { entersSupport } from '../../geometry/fire-cases.ts';
import { mortarBond } from '../lengths/bond.ts';
import type { CheckedBar } from '../checks/check-bar.ts';
import { castInBar, type ColdDesign } from '../lengths/cold.ts';
import type { Connection } from '../input/connection.ts';
import { bondCurve } from '../fire/bond.ts';
import type { FireDesign } from '../fire/fire-length.ts';
import { computedHistory } from '../fire/history.ts';
import { barCorners } from '../input/bar-geometry.ts';
import { holds } from '../fire/resistance.ts';
import { spacingForLaps } from '../checks/lap-detailing.ts';
import { describeLap } from '../lengths/lap.ts';
import { barLength, type BondedBar } from '../lengths/length.ts';
import { inThinnerWall } from './member-depth.ts';

/** Judges lengths, steel and the room between laps. The least covers and spacing are the caller's. */
export type StillHolds = (changed: Connection) => boolean;

function temperaturesWith({ history, temperatures }: FireDesign, connection: Connection) {
	const { field, designMinute } = history;
	if (!field) return () => temperatures;
	const wall = entersSupport(connection.fireCase);
	const placeOf = (bar: Connection) =>
		JSON.stringify([barCorners(bar), wall || [bar.existingCover, bar.existingDiameter]]);
	const known = new Map([[placeOf(connection), temperatures]]);
	return (changed: Connection) => {
		const place = placeOf(changed);
		const solved = known.get(place) ?? computedHistory(changed, field).at(designMinute);
		known.set(place, solved);
		const thinner = wall && changed.memberDepth !== connection.memberDepth;
		return thinner ? inThinnerWall(solved, changed.memberDepth!) : solved;
	};
}

/** Nothing is recorded, and no section is solved again. */
export function stillHolds(checked: CheckedBar): StillHolds {
	const { connection, bar, seismic, fire, checkedDepth: depth } = checked;
	const temperaturesOf = fire && temperaturesWith(fire, connection);
	const fits = (bonded: BondedBar, force: number) =>
		atMost(force, bonded.bar.yieldForce) &&
		atMost(barLength(scratch, bonded, force).length + (bonded.lap?.endCover ?? 0), depth);

	return (changed) => {
		const lap = describeLap(scratch, changed);
		if (lap && !atMost(spacingForLaps(changed), changed.spacing ?? Infinity)) return false;
		const castIn = lap && changed.existingDiameter ? castInBar(scratch, changed, lap) : undefined;
		const sameBond = changed.bond === connection.bond;
		const newBarIn = ({ newBar, situation }: ColdDesign): BondedBar => {
			const bond = sameBond ? newBar.bonded.bond : mortarBond(scratch, changed, situation);
			return { connection: changed, bar, bond, lap };
		};
		const holdsCold = (bonded: BondedBar, { force }: ColdDesign) =>
			fits(bonded, force) && (!castIn || fits(castIn, force));

		const newBar = newBarIn(checked.static);
		if (!holdsCold(newBar, checked.static)) return false;
		if (seismic && !holdsCold(newBarIn(seismic), seismic)) return false;
		if (!fire) return true;
		const cold = { newBar: { bonded: newBar }, castIn: castIn && { bonded: castIn } };
		const curve = sameBond ? fire.curve : bondCurve(changed);
		return holds({ cold, curve, force: fire.force }, temperaturesOf!(changed), depth);
	};
}
