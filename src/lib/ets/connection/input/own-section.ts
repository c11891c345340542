// A section of the engineer's own: a heat job, and the line along which the bar lies in it.
import * as z from 'zod/mini';
import { formatQuantity } from '../../calc/format.ts';
import type { Points } from '../../calc/numeric.ts';
import { AXES, type Axis } from '../../geometry/box.ts';
import { continueFall, cools } from '../../heat/curves.ts';
import {
	coolingFire,
	firesOf,
	isFire,
	lastMinute,
	readJobSection,
	type JobSection
} from '../../heat/job-section.ts';
import { axesOf, contains, HeatInputError, SAME_PLACE } from '../../heat/job.ts';
import type { HeatJobInput } from '../../heat/read-job.ts';
import type { Place } from '../../heat/section.ts';
import { EXPOSURE_FIELDS } from './fire-fields.ts';

/** Points are in mm, with one coordinate for each axis of the job. */
export interface OwnSection {
	job: HeatJobInput;
	/** Where the bar crosses the joint. */
	from: number[];
	/** In the existing concrete. Left out, the bar runs at right angles to the job's axes. */
	to?: number[];
	/** mm by which the line goes back from the joint, into the new member. */
	inNewMember?: number;
}

const point = z.array(z.number());
export const ownSectionSchema = z.strictObject({
	job: z.record(z.string(), z.unknown()),
	from: point,
	to: z.optional(point),
	inNewMember: z.optional(z.number().check(z.gte(0)))
});

export interface BarLine {
	/** mm from the joint, of the line's two ends. Both are 0 for a bar at right angles to the job. */
	start: number;
	end: number;
	placeAt(position: number): Place;
	/** Rising: the ends, the joint, and where the line passes the given coordinates of each axis. */
	crossings(coordinates: (axis: Axis) => number[]): number[];
}

function refuse(message: string): never {
	throw new HeatInputError(message);
}

function lineOf({ from, to, inNewMember = 0 }: OwnSection, axes: Axis[]): BarLine {
	if (from.length !== axes.length || (to && to.length !== axes.length))
		refuse(`Each end of the line must be [${axes.join(', ')}].`);
	if (!to && (axes.length === AXES.length || inNewMember > 0))
		refuse('The line needs its end in the existing concrete.');
	const offsets = from.map((at, index) => (to ? to[index]! - at : 0));
	const [start, end] = [0 - inNewMember, Math.hypot(...offsets)];
	if (to && end < 1) refuse('The line must be at least 1 mm long.');
	const slopes = offsets.map((offset) => offset / (end || 1));
	return {
		start,
		end,
		placeAt(position) {
			const place = { x: 0, y: 0, z: 0 };
			for (const [at, axis] of axes.entries()) place[axis] = from[at]! + position * slopes[at]!;
			return place;
		},
		crossings(coordinates) {
			const between = axes
				.flatMap((axis, at) => coordinates(axis).map((each) => (each - from[at]!) / slopes[at]!))
				.filter((at) => at > start + SAME_PLACE && at < end - SAME_PLACE)
				.filter((at) => Math.abs(at) > SAME_PLACE);
			return [start, 0, end, ...between]
				.sort((a, b) => a - b)
				.filter((at, index, all) => index === 0 || at - all[index - 1]! > SAME_PLACE);
		}
	};
}

/** Nothing outside the solids. */
export function materialAt({ solids, material }: JobSection, { x, y, z }: Place) {
	const solid = solids.findLast((each) => contains(each, x, y, z));
	return solid && (solid.material ?? material);
}

function requireConcrete(section: JobSection, line: BarLine): void {
	const edges = line.crossings((axis) => section.solids.flatMap((solid) => solid[axis]!));
	for (const [at, from] of edges.slice(0, Math.max(1, edges.length - 1)).entries()) {
		const material = materialAt(section, line.placeAt((from + (edges[at + 1] ?? from)) / 2));
		if (material?.kind === 'concrete') continue;
		const where = material ? 'in a material that is not concrete' : 'outside the solids';
		refuse(`From ${formatQuantity(from, 'mm')} along it, the line lies ${where}.`);
	}
}

/** A job may hold a table's last value for ever, and stop while the concrete still warms. A design may not. */
function requireWholeFire(section: JobSection): void {
	const fires = firesOf(section);
	if (fires.length === 0) refuse('No exposure is a fire.');
	if (!coolingFire(section) && fires.some(cools))
		refuse('One fire cools and another does not, so the concrete has no highest temperature.');
	for (const [at, { gas }] of section.exposures.entries()) {
		if (!Array.isArray(gas) || gas.length < 2 || !isFire(gas) || cools(gas)) continue;
		const table: Points = gas;
		const [end] = table.at(-1)!;
		const name = `The table of exposures[${at}]`;
		if (continueFall(table) !== table)
			refuse(`${name} ends while falling. Add rows until the fire is out.`);
		if (end < lastMinute(section))
			refuse(`${name} ends at ${end} min, before the job’s last time.`);
	}
}

/** Throws a `HeatInputError` that names the cause if a bar cannot be checked in it. */
export function readOwnSection(input: unknown): { section: JobSection; line: BarLine } {
	const { section } = readJobSection((input as Partial<OwnSection> | null)?.job);
	const fault = ownSectionSchema.safeParse(input).error?.issues[0];
	if (fault?.path[0] === 'inNewMember')
		refuse('The length in the new member must be a number of mm, from 0.');
	if (fault) refuse('The line is given by from, to and inNewMember, all of numbers.');
	const line = lineOf(input as OwnSection, axesOf(section.solids));
	requireConcrete(section, line);
	requireWholeFire(section);
	const { max } = EXPOSURE_FIELDS.cell;
	if (section.cell > max) refuse(`For a bar, the cell may be at most ${max} mm.`);
	return { section, line };
}

export const unusable = (message: string) => `cannot be used: ${message.replace(/\.$/, '')}`;

/** Follows the section's name. */
export function ownSectionFault(input: unknown): string | undefined {
	try {
		readOwnSection(input);
		return undefined;
	} catch (error) {
		if (error instanceof HeatInputError) return unusable(error.message);
		throw error;
	}
}
