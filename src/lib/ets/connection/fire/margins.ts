// How much fire a given depth survives: in temperature, in time and in cover.
import { lastWhole } from '../../calc/numeric.ts';
import { leastSize } from '../../geometry/covers.ts';
import { entersSupport, hasSides } from '../../geometry/fire-cases.ts';
import { cools } from '../../heat/curves.ts';
import type { Connection } from '../input/connection.ts';
import type { FireDesign } from './fire-length.ts';
import { FIRE_CLASSES } from '../input/exposure.ts';
import { computedHistory, givenHistory, hottestBetween } from './history.ts';
import { cornerAtCover, heatedMembers, newCoversAt } from '../input/bar-geometry.ts';
import { bondStart, holds } from './resistance.ts';
import { fireCurveOf } from '../../products/fire-curve.ts';

const ROOM_TEMPERATURE = 20;

/** The highest uniform temperature that holds, to 0.1 K below; `null` if room temperature fails. */
export function criticalTemperature(fire: FireDesign, depth: number): number | null {
	const survives = (tenths: number) => holds(fire, givenHistory(tenths / 10).at(0), depth);
	if (!survives(ROOM_TEMPERATURE * 10)) return null;
	const { maxTemperature } = fireCurveOf(fire.cold.newBar.bonded.connection.product);
	return lastWhole(survives, ROOM_TEMPERATURE * 10, Math.ceil(maxTemperature * 10)) / 10;
}

export interface Endurance {
	/** The last time at which bond and steel hold, to 0.1 min; `null` if they hold to `until`. */
	timeToFailure: number | null;
	/** The last minute that is known. */
	until: number;
	/** Whether classes apply: in the standard fire, which an imported profile is taken to follow. */
	classed: boolean;
	/** `R90`; `null` below R30, or where classes do not apply. */
	fireClass: string | null;
	/** In a fire that cools, when the hottest bonded point peaks. */
	peakMinute: number | null;
}

function peakMinute(fire: FireDesign, depth: number): number {
	const { history } = fire;
	const hottest = history.minutes.map((minute) =>
		hottestBetween(history.at(minute, 'now').along, bondStart(fire), depth)
	);
	return history.minutes[hottest.indexOf(Math.max(...hottest))]!;
}

/** Nothing for temperatures that come without times. */
export function endurance(fire: FireDesign, depth: number): Endurance | undefined {
	const { history } = fire;
	const until = history.minutes.at(-1);
	if (until === undefined) return undefined;
	// Each point keeps its highest temperature, so what has failed stays failed.
	const survives = (tenths: number) => holds(fire, history.at(Math.min(until, tenths / 10)), depth);
	const end = Math.ceil(until * 10);
	const timeToFailure = survives(end) ? null : lastWhole(survives, 0, end) / 10;

	const gas = history.gas ?? history.field?.section.gas;
	const classed = gas === undefined || gas === 'iso834';
	const reached = FIRE_CLASSES.findLast((minutes) => minutes <= (timeToFailure ?? until));
	return {
		timeToFailure,
		until,
		classed,
		fireClass: classed && reached ? `R${reached}` : null,
		peakMinute: gas && cools(gas) ? peakMinute(fire, depth) : null
	};
}

/** The inputs that put the bar at one cover from the heated faces. */
export function coverChange(
	connection: Connection,
	cover: number
): Partial<Pick<Connection, 'cover' | 'sideCover' | 'newCover' | 'newSideCover'>> {
	if (entersSupport(connection.fireCase)) return newCoversAt(connection, cover);
	const { y, z } = cornerAtCover(connection, cover);
	return {
		cover: y,
		...(hasSides(connection.fireCase) && { sideCover: z }),
		...((connection.newCover ?? connection.newSideCover) !== undefined &&
			newCoversAt(connection, cover))
	};
}

/** The largest cover in whole mm: the bar at the middle of the section. */
export function deepestCover(connection: Connection): number {
	return Math.floor((leastSize(heatedMembers(connection)) - connection.diameter) / 2);
}

/**
 * The least cover, in whole mm, with which a depth holds in a computed fire for `minutes`.
 * `null` if none inside the section does. Drilling cover is a check of its own.
 */
export function leastCover(fire: FireDesign, depth: number, minutes: number): number | null {
	const { field } = fire.history;
	const { connection } = fire.cold.newBar.bonded;
	if (!field || connection.barCorner || minutes > field.minutes.at(-1)!) return null;
	const survives = (cover: number) => {
		const moved = { ...connection, ...coverChange(connection, cover) };
		return holds(fire, computedHistory(moved, field).at(minutes), depth);
	};
	const deepest = deepestCover(connection);
	return deepest >= 1 && survives(deepest) ? lastWhole(survives, deepest, 0) : null;
}
