// Solves a ready-made section or a heat job, and keeps its frames.
import { entersColumn, FIRE_CASE_NAMES, FIRE_CASES, hasSides } from '../geometry/fire-cases.ts';
import { heatedFaces } from '../geometry/in-fire.ts';
import { cools, gasCorners, gasProblem, gasTemperature, LONGEST_FIRE } from './curves.ts';
import { coolingFire, isJob, lastMinute, type AnySection, type JobSection } from './job-section.ts';
import { HeatInputError } from './job.ts';
import type { Lattice } from './lattice.ts';
import { planRun, run } from './run.ts';
import { FRAME_SCALE, FRAME_ZERO, type SectionField } from './section-field.ts';
import { sectionCellSize } from './section-grid.ts';
import {
	AMBIENT,
	burntOut,
	frameMinutes,
	sectionBody,
	paceOf,
	sectionLayer
} from './section-model.ts';
import { sectionShape } from './section-shape.ts';
import type { FireGas, FireSection } from './section.ts';
import { gradedCells, idleExposures } from './solve-job.ts';

const MOST_FRAME_MEGABYTES = 400;
/** Concrete has peaked when no node rises by this many kelvin in an hour, nor in a frame. */
const PEAKED = 0.3;

function inputProblem(section: FireSection): string | undefined {
	const { fireCase, gas, conductivity, protection } = section;
	if (!Object.hasOwn(FIRE_CASES, fireCase))
		return `The fire case is one of: ${FIRE_CASE_NAMES.join(', ')}.`;
	if (!['lower', 'upper', 'mixed'].includes(conductivity))
		return 'The conductivity is lower, upper or mixed.';
	const problem = gasProblem(gas);
	if (problem) return problem;
	const centred = entersColumn(fireCase) && !section.beyond;
	const ranges: [string, number | undefined, number, number, string][] = [
		['height', section.height ?? NaN, 10, 20_000, ' mm'],
		['width', hasSides(fireCase) ? (section.width ?? NaN) : undefined, 10, 20_000, ' mm'],
		[
			'support’s width',
			centred ? (section.supportWidth ?? NaN) : undefined,
			section.width!,
			20_000,
			' mm'
		],
		['wall thickness', section.wallThickness, 10, 20_000, ' mm'],
		['convection', section.convection, 0, 1000, ' W/m²K'],
		['emissivity', section.emissivity ?? NaN, 0, 1, ''],
		['moisture', section.moisture ?? NaN, 0, 3, ' %'],
		['density', section.density ?? NaN, 1000, 4000, ' kg/m³'],
		['thickness of the protection', protection && (protection.thickness ?? NaN), 0, 500, ' mm'],
		['conductivity of the protection', protection?.conductivity, 0.001, 100, ' W/mK'],
		['density of the protection', protection?.density, 1, 10_000, ' kg/m³'],
		['specific heat of the protection', protection?.specificHeat, 10, 100_000, ' J/kgK'],
		['cell size', section.cell, 0.1, 100, ' mm'],
		['duration', cools(gas) ? undefined : (section.until ?? NaN), 0.1, LONGEST_FIRE, ' minutes']
	];
	for (const [name, value, least, most, unit] of ranges)
		if (value !== undefined && !(value >= least && value <= most))
			return `The ${name} must be from ${least} to ${most}${unit}.`;
	const properties = [protection?.conductivity, protection?.density, protection?.specificHeat];
	if (new Set(properties.map((value) => value === undefined)).size > 1)
		return 'The protection needs its conductivity, density and specific heat, or none of them to count as concrete.';
	if (section.convection === 0 && section.emissivity === 0)
		return 'With no convection and no emissivity, the fire heats nothing.';
	return heatedFaces(section).newMember.length === 0
		? 'At least one face must be heated.'
		: undefined;
}

function canFall(gas: FireGas): boolean {
	const corners = gasCorners(gas).map(([, temperature]) => temperature);
	const course = [AMBIENT, ...(corners.length > 0 ? [gasTemperature(gas)(0)] : []), ...corners];
	return course.some((temperature, at) => at > 0 && temperature < course[at - 1]!);
}

function readyMadeModel(section: FireSection) {
	const problem = inputProblem(section);
	if (problem) throw new HeatInputError(problem);
	const cell = section.cell ?? FIRE_CASES[section.fireCase].grid.cell;
	return {
		cell,
		body: sectionBody(section),
		boxes: sectionShape(section).solids,
		layer: sectionLayer(section).boxes,
		cellSize: sectionCellSize(section, cell),
		minutes: frameMinutes(section),
		pace: paceOf(section),
		falls: canFall(section.gas),
		mayStopFrom: cools(section.gas) ? Math.max(240, burntOut(section)) : Infinity
	};
}

/** A frame at each of the job's own times too. If its fires cool, it runs until it has peaked. */
function jobModel(job: JobSection) {
	const gas = coolingFire(job);
	const until = Math.max(1, lastMinute(job), gas ? burntOut({ gas }) : 0);
	const frames = frameMinutes({ gas: gas ?? 'iso834', until });
	return {
		cell: job.cell,
		body: job,
		boxes: job.solids,
		layer: [],
		cellSize: gradedCells({ ...job, minutes: [until] }),
		minutes: [...new Set([...frames, ...job.minutes])].sort((a, b) => a - b),
		pace: undefined,
		falls: job.initial !== AMBIENT || job.exposures.some((each) => canFall(each.gas)),
		mayStopFrom: gas ? Math.max(240, until) : Infinity
	};
}

function prepare(section: AnySection) {
	const model = isJob(section) ? jobModel(section) : readyMadeModel(section);
	const { body, cellSize, minutes, falls, pace } = model;
	function excess({ nodes }: Lattice) {
		const megabytes = Math.ceil((nodes * minutes.length * (falls ? 4 : 2)) / 1e6);
		if (megabytes <= MOST_FRAME_MEGABYTES) return undefined;
		return `The frames of ${nodes} cells need ${megabytes} MB, and the limit is ${MOST_FRAME_MEGABYTES}.`;
	}
	return { ...model, planned: planRun(body, cellSize, minutes, { excess, pace }) };
}

/** Why the section cannot be solved, if it cannot. It allocates no grid. */
export function sectionProblem(section: AnySection): string | undefined {
	try {
		prepare(section);
		return undefined;
	} catch (error) {
		if (error instanceof HeatInputError) return error.message;
		throw error;
	}
}

function frameOf(temperatures: Float64Array): Uint16Array {
	const frame = new Uint16Array(temperatures.length);
	const offset = 0.5 - FRAME_ZERO * FRAME_SCALE;
	for (let node = 0; node < frame.length; node++)
		frame[node] = (temperatures[node]! * FRAME_SCALE + offset) | 0;
	return frame;
}

function keepHighest(highest: Float64Array, now: Float64Array) {
	for (let node = 0; node < now.length; node++)
		if (now[node]! > highest[node]!) highest[node] = now[node]!;
}

function largestRise(before: Uint16Array, after: Uint16Array): number {
	let rise = 0;
	for (let node = 0; node < after.length; node++)
		rise = Math.max(rise, after[node]! - before[node]!);
	return rise / FRAME_SCALE;
}

/** Throws a `HeatInputError` with the message of `sectionProblem`, or if a job outgrows its plan. */
export function solveSection<Section extends AnySection>(
	section: Section,
	onProgress?: (share: number) => void
): SectionField<Section> {
	const { cell, boxes, layer, minutes, falls, mayStopFrom, planned } = prepare(section);
	const { body, lattice } = planned;
	const highest = new Float64Array(lattice.nodes).fill(body.initial);
	const frames = [frameOf(highest)];
	const peaks = falls ? [...frames] : frames;

	const { mesh } = run(planned, { careful: isJob(section) }, (minute, read, shareDone) => {
		const isFrame = minute === minutes[frames.length];
		if (!falls && !isFrame) return false;
		const now = read();
		if (falls) keepHighest(highest, now);
		if (!isFrame) return false;
		const previous = minutes[frames.length - 1]!;
		frames.push(frameOf(now));
		if (falls) peaks.push(frameOf(highest));
		if (shareDone < 1) onProgress?.(shareDone);
		const allowed = PEAKED * Math.min(1, (minute - previous) / 60);
		return previous >= mayStopFrom && largestRise(frames.at(-2)!, frames.at(-1)!) < allowed;
	});
	onProgress?.(1);
	return {
		section,
		minutes: minutes.slice(0, frames.length),
		cell,
		cells: mesh.cells,
		boxes,
		layer,
		lattice,
		frames,
		peaks,
		...(isJob(section) && { notes: idleExposures(section, lattice, mesh) })
	};
}
