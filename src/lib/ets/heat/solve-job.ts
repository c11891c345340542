// Solves a heat job, and reads its probes.
import { AXES } from '../geometry/box.ts';
import { edgesOf, type CellSize } from './grid.ts';
import { axesOf, materialsOf, SAME_PLACE, type Exposure } from './job.ts';
import { valueAt, type Lattice } from './lattice.ts';
import { propertiesOf } from './material.ts';
import type { JobSection } from './job-section.ts';
import { readJob, type HeatJobInput } from './read-job.ts';
import { planRun, run } from './run.ts';

export interface HeatResult {
	/** °C: for each of the job's minutes, one for each probe. */
	temperatures: number[][];
	/** Nodes in the solid, mirror images left out. */
	cells: number;
	/** Passes over the grid. */
	steps: number;
	/** Through the surfaces by the last minute, in joules per metre of each absent axis. */
	heatIn: number;
	notes: string[];
}

/** The most that a cell exceeds its neighbour, as a share. */
const STEEPEST_GRADING = 0.2;

/** The job's own cell as far from each edge as heat diffuses, √(at), and growing beyond. */
export function gradedCells(job: JobSection): CellSize {
	const diffusivities = materialsOf(job).materials.map((material) => {
		const { conductivity, capacity, corners } = propertiesOf(material);
		return Math.max(...[job.initial, ...corners].map((t) => conductivity(t) / capacity(t)));
	});
	const steep = 1000 * Math.sqrt(Math.max(...diffusivities) * 60 * Math.max(...job.minutes));
	const grading = Math.min(STEEPEST_GRADING, job.cell / steep);
	const edges = new Map(axesOf(job.solids).map((axis) => [axis, edgesOf(job, axis)]));
	return (axis, at) => {
		let distance = Infinity;
		for (const edge of edges.get(axis)!) distance = Math.min(distance, Math.abs(at - edge));
		return job.cell + grading * Math.max(0, distance - steep);
	};
}

/** Such an exposure acts through its mirror image. */
const beyondMirror = (lattice: Lattice, exposure: Exposure) =>
	AXES.some((axis) => {
		const { mirrored, lines } = lattice[axis];
		return mirrored && (exposure[axis]?.[0] ?? -Infinity) > lines.at(-1)! - SAME_PLACE;
	});

/** A sentence for each exposure that heats or cools nothing. */
export function idleExposures(
	{ exposures }: JobSection,
	lattice: Lattice,
	{ surfaces }: ReturnType<typeof run>['mesh']
): string[] {
	return exposures.flatMap((exposure, at) =>
		surfaces.some((surface) => surface.exposure === at) || beyondMirror(lattice, exposure)
			? []
			: `exposures[${at}] plays no part: it reaches no free surface, or later exposures cover it.`
	);
}

/** Throws a `HeatInputError` that names the cause if the job is faulty or too large. */
export function solveHeat(input: HeatJobInput, onProgress?: (share: number) => void): HeatResult {
	const job = readJob(input);
	const planned = planRun(job, gradedCells(job), job.minutes);
	const { lattice } = planned;
	const wanted = new Set(job.minutes);
	const rows = new Map([[0, job.probes.map(() => job.initial)]]);
	const { mesh, stages, heatIn } = run(planned, { careful: true }, (now, read, shareDone) => {
		onProgress?.(shareDone);
		if (!wanted.has(now)) return;
		const field = read();
		const atProbes = job.probes.map(({ x, y, z }) => valueAt(lattice, x, y, z, field, field, 0));
		rows.set(now, atProbes);
	});

	const { cells } = mesh;
	const notes = idleExposures(job, lattice, mesh);
	if (input.material && job.solids.every((solid) => solid.material))
		notes.push('material plays no part: every solid has its own.');
	if (job.exposures.length === 0) notes.push('There is no exposure, so no temperature changes.');
	const images = 2 ** AXES.filter((axis) => lattice[axis].mirrored).length;
	return {
		temperatures: job.minutes.map((minute) => rows.get(minute)!),
		cells,
		steps: stages,
		heatIn: images * heatIn,
		notes
	};
}
