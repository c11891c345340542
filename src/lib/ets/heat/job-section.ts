// A heat job as a section, whose field is kept like that of a ready-made one.
import { cools, gasCorners } from './curves.ts';
import { readJob, type HeatJob } from './read-job.ts';
import type { FireGas, FireSection, Place } from './section.ts';

/** It has no probes, so that moving one needs no new solve. */
export type JobSection = Omit<HeatJob, 'probes'>;

export type AnySection = FireSection | JobSection;

export const isJob = (section: AnySection): section is JobSection => 'solids' in section;

/** Throws a `HeatInputError`, as `readJob` does. */
export function readJobSection(input: unknown): { section: JobSection; probes: Place[] } {
	const { probes, ...section } = readJob(input);
	return { section, probes };
}

/** °C. A gas that is never hotter is air, and no fire. */
const HOTTEST_AIR = 100;

export function isFire(gas: FireGas): boolean {
	const corners = gasCorners(gas);
	return corners.length === 0 || corners.some(([, temperature]) => temperature > HOTTEST_AIR);
}

export const firesOf = ({ exposures }: JobSection) =>
	exposures.map(({ gas }) => gas).filter(isFire);

export const lastMinute = ({ minutes }: JobSection) =>
	minutes.reduce((latest, minute) => Math.max(latest, minute));

/** If all its fires cool, the one that ends last. */
export function coolingFire(section: JobSection): FireGas | undefined {
	const fires = firesOf(section);
	const end = (gas: FireGas) => gasCorners(gas).at(-1)![0];
	return fires.every(cools) ? fires.sort((a, b) => end(a) - end(b)).at(-1) : undefined;
}
