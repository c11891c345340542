// Chooses every time step beforehand, so that a job's cost is known before anything is allocated.
import { AXES, type Box } from '../geometry/box.ts';
import { gasCorners, gasTemperature } from './curves.ts';
import { materialsOf, SAME_PLACE, type Body, type Material } from './job.ts';
import type { Lattice } from './lattice.ts';
import { propertiesOf, sampleTemperatures } from './material.ts';
import { mostStagesFor, tooMuchWork } from './work-limit.ts';

export const STEFAN_BOLTZMANN = 5.67e-8;
export const KELVIN = 273.15;

const STABILITY_MARGIN = 1.05;
const MOST_STAGES = 401;
/** Minutes. The first step is shorter still if the grid responds faster. */
const FIRST_STEP = 0.05;
/** The longest step once the gas has long been steady, as a share of the time elapsed. */
const SETTLED_SHARE = 0.1;
/** After a corner, the gas leaves its old course by no more than this in one step, in kelvin. */
const CORNER_DEVIATION = 10;

export interface Pace {
	/** The most that a step exceeds the one before, as a factor. */
	growth: number;
	/** The longest step, as a share of the time elapsed. */
	share: number;
}

const USUAL_PACE: Pace = { growth: 1.25, share: 0.05 };

export interface Step {
	/** Minutes. */
	from: number;
	to: number;
	stages: number;
}

export interface Plan {
	steps: Step[];
	stages: number;
	mostStages: number;
	/** The fastest decay of any disturbance, per minute. */
	rate: number;
	/** No temperature leaves this range. */
	coldest: number;
	hottest: number;
}

function temperatureRange({ exposures, initial }: Body, end: number) {
	let [coldest, hottest] = [initial, initial];
	for (const { gas } of exposures) {
		const at = gasTemperature(gas);
		const corners = gasCorners(gas).filter(([minute]) => minute < end);
		const values = [at(0), at(end), ...corners.map(([, temperature]) => temperature)];
		coldest = Math.min(coldest, ...values);
		hottest = Math.max(hottest, ...values);
	}
	return { coldest, hottest };
}

/** Gershgorin's bound on the fastest decay of any disturbance, per minute, radiating corners included. */
function fastestRate(body: Body, lattice: Lattice, coldest: number, hottest: number): number {
	// Where materials meet, a node responds no faster than the fastest of them.
	const { materials, ofSolid } = materialsOf(body);
	const rates = materials.map((material, index) => {
		const solids = body.solids.filter((_, at) => ofSolid[at] === index);
		return rateIn(material, solids, body, lattice, [coldest, hottest]);
	});
	return Math.max(...rates);
}

function rateIn(
	material: Material,
	solids: Box[],
	body: Body,
	lattice: Lattice,
	[coldest, hottest]: [number, number]
): number {
	let [conduction, surface] = [0, 0];
	for (const axis of AXES) {
		const { lines } = lattice[axis];
		let least = Infinity;
		for (const [from, to] of solids.map((solid) => solid[axis] ?? ([0, 0] as const)))
			for (let at = 1; at < lines.length; at++)
				if (lines[at]! > from + SAME_PLACE && lines[at - 1]! < to - SAME_PLACE)
					least = Math.min(least, (lines[at]! - lines[at - 1]!) / 1000);
		conduction += 4 / least ** 2;
		surface += 2 / least;
	}
	const convection = Math.max(0, ...body.exposures.map((each) => each.convection));
	const emissivity = Math.max(0, ...body.exposures.map((each) => each.emissivity));
	const { conductivity, capacity, corners } = propertiesOf(material);
	let rate = 0;
	for (const t of sampleTemperatures(corners, coldest - 5, hottest + 5, 100)) {
		const transfer = convection + 4 * emissivity * STEFAN_BOLTZMANN * (t + KELVIN) ** 3;
		rate = Math.max(rate, (conduction * conductivity(t) + surface * transfer) / capacity(t));
	}
	return 60 * STABILITY_MARGIN * rate;
}

/** The change of the gas's slope at each of its corners, in K/min. */
function bendsOf({ exposures }: Body): Map<number, number> {
	const bends = new Map<number, number>();
	const nudge = 1e-6;
	for (const { gas } of exposures) {
		const at = gasTemperature(gas);
		for (const [minute, temperature] of gasCorners(gas)) {
			if (minute <= 0) continue;
			const bend = Math.abs(at(minute + nudge) - 2 * temperature + at(minute - nudge)) / nudge;
			bends.set(minute, Math.max(bend, bends.get(minute) ?? 0));
		}
	}
	return bends;
}

/** s stages are stable up to rate × step = (s² + s − 2)/2. An odd count damps the finest ripple. */
const reachOf = (stages: number) => (stages * stages + stages - 2) / 2;
export const stagesFor = (reach: number) =>
	Math.max(3, Math.ceil((Math.sqrt(9 + 8 * reach) - 1) / 2) | 1);

function outlineOf(body: Body, lattice: Lattice, minutes: number[], pace: Pace) {
	const end = minutes.reduce((latest, minute) => Math.max(latest, minute), 0);
	const range = temperatureRange(body, end);
	const rate = fastestRate(body, lattice, range.coldest, range.hottest);
	const bends = bendsOf(body);
	const stops = [...new Set([...minutes, ...bends.keys()])].filter((minute) => minute <= end);
	const lastCorner = [...bends.keys()].reduce((latest, minute) => Math.max(latest, minute), 0);
	const shortest = Math.min(FIRST_STEP, 2 / rate, end / 100);
	function longestAt(now: number) {
		const isSettled = now >= 240 && now >= 1.5 * lastCorner;
		return Math.max(shortest, Math.max(pace.share, isSettled ? SETTLED_SHARE : 0) * now);
	}
	return { range, rate, bends, stops: stops.sort((a, b) => a - b), shortest, longestAt };
}

/** About how many stages a plan has, however many that is, without listing its steps. */
export function roughStages(
	body: Body,
	lattice: Lattice,
	minutes: number[],
	pace = USUAL_PACE
): number {
	const { rate, stops, longestAt } = outlineOf(body, lattice, minutes, pace);
	let [now, stages] = [0, 0];
	for (const stop of stops)
		while (now < stop) {
			const to = Math.min(stop, now + longestAt(now));
			const steps = Math.max(1, (rate * (to - now)) / reachOf(MOST_STAGES));
			stages += steps * stagesFor((rate * (to - now)) / steps);
			now = to;
		}
	return stages;
}

/** Steps that end on each of the given minutes, and on each corner of a gas curve. */
export function planSteps(
	body: Body,
	lattice: Lattice,
	minutes: number[],
	pace = USUAL_PACE
): Plan {
	const { range, rate, bends, stops, shortest, longestAt } = outlineOf(
		body,
		lattice,
		minutes,
		pace
	);
	const mostStages = mostStagesFor(lattice.nodes);

	const steps: Step[] = [];
	let [now, wanted, stages] = [0, shortest, 0];
	for (const stop of stops) {
		while (now < stop) {
			const left = Math.ceil((stop - now) / wanted - 1e-9);
			const to = left <= 1 ? stop : now + (stop - now) / left;
			const step = { from: now, to, stages: stagesFor(rate * (to - now)) };
			steps.push(step);
			stages += step.stages;
			if (!(stages <= mostStages))
				throw tooMuchWork(
					lattice.nodes,
					Math.max(stages, roughStages(body, lattice, minutes, pace))
				);
			now = to;
			wanted = Math.min(wanted * pace.growth, longestAt(now), reachOf(MOST_STAGES) / rate);
		}
		wanted = Math.min(wanted, Math.max(shortest, CORNER_DEVIATION / (bends.get(stop) ?? 0)));
	}
	return { steps, stages, mostStages, rate, ...range };
}
