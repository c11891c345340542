// Lays graded grid lines over a body, up to its mirror planes.
import type { Axis, Box } from '../geometry/box.ts';
import { axesOf, HeatInputError, materialsOf, SAME_PLACE, type Body } from './job.ts';
import type { Lattice, LatticeAxis } from './lattice.ts';

const MOST_LINES = 20_000;
const SAMPLES_A_CELL = 4;

/** The wanted cell size at a coordinate, in mm. */
export type CellSize = (axis: Axis, at: number) => number;

function extent(solids: Box[], axis: Axis) {
	const ends = solids.flatMap((solid) => solid[axis]!);
	return [Math.min(...ends), Math.max(...ends)] as const;
}

/** The coordinates at which the shape or its exposure changes. */
export function edgesOf({ solids, exposures }: Body, axis: Axis): number[] {
	const [from, to] = extent(solids, axis);
	return [...solids, ...exposures]
		.flatMap((box) => box[axis] ?? [])
		.filter((at) => at >= from && at <= to)
		.sort((a, b) => a - b)
		.filter((at, index, all) => index === 0 || at - all[index - 1]! > SAME_PLACE);
}

/** Order matters between boxes, except within a run of those of one kind. */
function runsOf(boxes: Box[], kinds: unknown[]): Box[][] {
	const runs: Box[][] = [];
	for (const [at, box] of boxes.entries())
		if (at > 0 && kinds[at] === kinds[at - 1]) runs.at(-1)!.push(box);
		else runs.push([box]);
	return runs;
}

function isSymmetric(body: Body, axis: Axis): boolean {
	const { solids, exposures } = body;
	const [from, to] = extent(solids, axis);
	const key = (box: Box, flip: boolean) => {
		const [low, high] = box[axis] ?? [from, to];
		const ends = [Math.max(from, low), Math.min(to, high)];
		const range = flip ? ends.map((at) => from + to - at).reverse() : ends;
		const rounded = range.map((at) => Math.round(at / SAME_PLACE));
		return JSON.stringify({ x: box.x, y: box.y, z: box.z, [axis]: rounded });
	};
	const conditions = exposures.map((each) =>
		JSON.stringify([each.gas, each.convection, each.emissivity])
	);
	const groups = [...runsOf(solids, materialsOf(body).ofSolid), ...runsOf(exposures, conditions)];
	return groups.every((boxes) => {
		const keys = new Set(boxes.map((box) => key(box, false)));
		return boxes.every((box) => keys.has(key(box, true)));
	});
}

/** The lines after `from`, up to and including `to`, each cell near its wanted size. */
function divide(from: number, to: number, size: (at: number) => number, room: number): number[] {
	const marks = [from];
	let samples = 0;
	for (let at = from; at < to; marks.push(at)) {
		const step = size(at + size(at) / (2 * SAMPLES_A_CELL)) / SAMPLES_A_CELL;
		samples += Math.min(1, (to - at) / step);
		at += step;
		if (!(samples <= room * SAMPLES_A_CELL))
			throw new HeatInputError(
				`The grid needs more cells along one axis than the limit of ${MOST_LINES}. Choose a larger cell or a smaller section.`
			);
	}
	const cells = Math.max(1, Math.ceil(samples / SAMPLES_A_CELL - 1e-6));
	return Array.from({ length: cells }, (_, cell) => {
		if (cell === cells - 1) return to;
		const sample = ((cell + 1) * samples) / cells;
		const mark = Math.floor(sample);
		return marks[mark]! + (sample - mark) * (marks[mark + 1]! - marks[mark]!);
	});
}

function layAxis(body: Body, axis: Axis, size: CellSize): LatticeAxis {
	let edges = edgesOf(body, axis);
	const mirrored = isSymmetric(body, axis);
	if (mirrored) {
		const middle = (edges[0]! + edges.at(-1)!) / 2;
		edges = [...edges.filter((at) => at < middle - SAME_PLACE), middle];
	}
	let lines = [edges[0]!];
	for (const to of edges.slice(1)) {
		const room = MOST_LINES - lines.length;
		lines = lines.concat(divide(lines.at(-1)!, to, (at) => size(axis, at), room));
	}
	return { lines: Float64Array.from(lines), stride: 0, mirrored };
}

export function layGrid(body: Body, size: CellSize): Lattice {
	const absent = () => ({ lines: new Float64Array(), stride: 0, mirrored: false });
	const lattice: Lattice = { x: absent(), y: absent(), z: absent(), nodes: 1 };
	const axes = axesOf(body.solids);
	for (const axis of axes) lattice[axis] = layAxis(body, axis, size);
	// The longest axis runs fastest, which makes the solver's inner loops long.
	for (const axis of axes.sort((a, b) => lattice[b].lines.length - lattice[a].lines.length)) {
		lattice[axis].stride = lattice.nodes;
		lattice.nodes *= lattice[axis].lines.length;
	}
	return lattice;
}
