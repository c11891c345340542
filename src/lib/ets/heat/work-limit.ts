// How much work a solve may take, and how long a larger one would run.
import { HeatInputError } from './job.ts';

/** Cells times stages, a stage being one pass over the grid. */
const MOST_WORK = 1e10;
/** A smaller grid counts as this many cells, which bounds the list of steps. */
const LEAST_CELLS = 2000;
/** Of that work, on one core, for a grid too large for its cache. */
const WORK_A_SECOND = 1.5e8;
const UNITS = [
	['years', 31_536_000],
	['days', 86_400],
	['hours', 3600],
	['minutes', 60]
] as const;

export const mostStagesFor = (cells: number) =>
	Math.floor(MOST_WORK / Math.max(LEAST_CELLS, cells));

/** A sentence, to two figures. */
export function timeEstimate(cells: number, stages: number): string {
	const seconds = Math.max(2, (cells * stages) / WORK_A_SECOND);
	const [unit, size] = UNITS.find(([, size]) => seconds >= 2 * size) ?? ['seconds', 1];
	return `It would take about ${Math.round(Number((seconds / size).toPrecision(2)))} ${unit}.`;
}

export function tooMuchWork(cells: number, stages: number): HeatInputError {
	const limit =
		cells < LEAST_CELLS
			? `the limit is ${mostStagesFor(cells)} steps`
			: `the limit on cells times steps is ${MOST_WORK.toExponential()}`;
	return new HeatInputError(
		`The ${cells} cells need about ${Number(stages.toPrecision(2))} steps, and ${limit}. ${timeEstimate(cells, stages)} Choose a larger cell or a shorter time. Avoid edges that almost coincide, and a very thin, light or conductive layer.`
	);
}
