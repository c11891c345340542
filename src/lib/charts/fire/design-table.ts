// A design table for this section, like a maker's: bond by cover, or force by depth.
import { roundDown } from '../../ets/calc/format.ts';
import { range } from 'd3';
import { isAlongFace } from '../../ets/geometry/fire-cases.ts';
import { FIRE_CLASSES } from '../../ets/connection/input/exposure.ts';
import { computedHistory } from '../../ets/connection/fire/history.ts';
import { coverChange, deepestCover } from '../../ets/connection/fire/margins.ts';
import {
	barCorners,
	cornerAtCover,
	heatedMembers
} from '../../ets/connection/input/bar-geometry.ts';
import { bondResistance, steelResistanceAt } from '../../ets/connection/fire/resistance.ts';
import { durationName, fireCools, knownDepth, type FireScenario } from './scenario.ts';

export interface FireTable {
	title: string;
	note: string;
	columns: string[];
	/** A cover or a depth, then a value for each duration, rounded down to `decimals`. */
	rows: number[][];
	decimals: number;
	/** The cover or depth of the design itself, if the table has it. */
	own?: number;
}

/** The classes that the temperatures reach, and the design's own time. */
export function durationsOf(scenario: FireScenario): { minute: number; name: string }[] {
	const { minutes, designMinute } = scenario.fire.history;
	if (minutes.length === 0) return [{ minute: designMinute, name: 'Profile' }];
	if (fireCools(scenario)) return [{ minute: designMinute, name: 'Whole fire' }];
	const known = FIRE_CLASSES.filter((minute) => minute <= minutes.at(-1)!);
	return withOwn(known, designMinute).map((minute) => ({
		minute,
		name: durationName(scenario, minute)
	}));
}

function withOwn(steps: number[], own: number | undefined): number[] {
	return [...new Set(own === undefined ? steps : [...steps, own])].sort((a, b) => a - b);
}

function bondByCover(scenario: FireScenario): FireTable {
	const { connection, fire } = scenario;
	const { newMember, heated } = heatedMembers(connection);
	const beam = newMember.z !== undefined;
	const fromTop = heated.newMember.includes('top') && !heated.newMember.includes('bottom');
	const clear = fromTop
		? newMember.y![1] - connection.cover - connection.diameter
		: connection.cover;
	const { y, z } = cornerAtCover(connection, clear);
	const { bonded } = barCorners(connection);
	const own = y === bonded.y && (!beam || z === bonded.z) ? clear : undefined;
	const durations = durationsOf(scenario);
	const covers = [...range(20, 100, 10), ...range(100, 201, 20)];
	const inside = covers.filter((cover) => cover <= deepestCover(connection));
	const rows = withOwn(inside, own).map((cover) => {
		const moved = { ...connection, ...coverChange(connection, cover), barCorner: undefined };
		const history = computedHistory(moved, fire.history.field!);
		const bondAt = (minute: number) => fire.curve(history.at(minute).along[0]![1]).fbdFi;
		return [cover, ...durations.map(({ minute }) => roundDown(bondAt(minute), 2))];
	});
	return {
		title: 'Bond strength f_bd,fi by cover (MPa)',
		note: `Clear cover to ${beam ? 'the heated faces alike' : 'the heated face'}. Rounded down. The steel, the cold lengths and the drilling cover are checked apart.`,
		columns: ['Cover (mm)', ...durations.map(({ name }) => name)],
		rows,
		decimals: 2,
		own
	};
}

function forceByDepth(scenario: FireScenario): FireTable {
	const { fire, checkedDepth } = scenario;
	const durations = durationsOf(scenario);
	const temperatures = durations.map(({ minute }) => fire.history.at(minute));
	const deepest = Math.min(knownDepth(scenario), Math.max(600, 1.25 * checkedDepth));
	const step = 50 * Math.ceil(deepest / 800);
	const own = checkedDepth <= deepest ? checkedDepth : undefined;
	const steps = range(100, deepest + 1, step).filter((depth) => depth <= deepest);
	const rows = withOwn(steps, own).map((depth) => [
		depth,
		...temperatures.map((peak) => {
			const steel = steelResistanceAt(fire.cold, peak, depth);
			return roundDown(Math.min(bondResistance(fire, peak, depth), steel) / 1000, 1);
		})
	]);
	return {
		title: 'Force N_Rd,fi by depth (kN per bar)',
		note: 'The lesser of bond and steel in fire, rounded down. The cold lengths, the least and greatest depth and the drilling cover are checked apart.',
		columns: ['Depth (mm)', ...durations.map(({ name }) => name)],
		rows,
		decimals: 1,
		own
	};
}

export function fireTable(scenario: FireScenario): FireTable {
	const fireCase = scenario.fire.history.field?.section.fireCase;
	return isAlongFace(fireCase) ? bondByCover(scenario) : forceByDepth(scenario);
}
