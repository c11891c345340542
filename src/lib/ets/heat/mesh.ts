// Finite volumes around the nodes of a lattice. Nodes lie on the surfaces, with part cells. In metres.
import { AXES, type Axis } from '../geometry/box.ts';
import { contains, SAME_PLACE, type Body } from './job.ts';
import type { Lattice } from './lattice.ts';

/** One of the solver's three directions, the fastest first. An absent axis is one node, 1 m wide. */
interface Direction {
	axis: Axis;
	count: number;
	stride: number;
	lines: Float64Array;
	widths: Float64Array;
	/** Conductance over volume towards the lower and the upper neighbour, where all around is solid. */
	down: Float64Array;
	up: Float64Array;
}

type Directions = [Direction, Direction, Direction];

export interface Surface {
	nodes: Int32Array;
	areas: Float64Array;
	/** Area over the node's volume. */
	ratios: Float64Array;
}

/** The nodes with no void beside them, in runs along the first direction. */
export interface Core extends Pick<Direction, 'down' | 'up'> {
	/** Seven a run: first node, one past the last, first line, and the steps to four neighbours. */
	runs: Int32Array;
	/** Four a run: conductance over volume towards those neighbours. */
	weights: Float64Array;
}

export interface Mesh {
	/** Runs of nodes in the solid: first, and one past the last. */
	solidRuns: Int32Array;
	core: Core;
	/** The other nodes, each with six neighbours and six conductances over volume. */
	rim: { nodes: Int32Array; neighbours: Int32Array; weights: Float64Array };
	/** One for each exposure. */
	surfaces: Surface[];
	volumes: Float64Array;
	/** Nodes in the solid. */
	cells: number;
}

const METRES = 1e-3;

function directionOf(lattice: Lattice, axis: Axis): Direction {
	const { lines, stride } = lattice[axis];
	const count = Math.max(1, lines.length);
	const [down, up] = [new Float64Array(count), new Float64Array(count)];
	const widths = new Float64Array(count).fill(1);
	for (let at = 0; at < lines.length; at++) {
		const below = at > 0 ? (lines[at]! - lines[at - 1]!) * METRES : 0;
		const above = at < count - 1 ? (lines[at + 1]! - lines[at]!) * METRES : 0;
		widths[at] = (below + above) / 2;
		if (below) down[at] = 2 / (below * (below + above));
		if (above) up[at] = 2 / (above * (below + above));
	}
	return { axis, count, stride, lines, widths, down, up };
}

/** 1 for each solid cell, kept at the index of its lowest node. */
function solidCells(body: Body, directions: Directions, nodes: number): Uint8Array {
	const cells = new Uint8Array(nodes);
	for (const solid of body.solids) {
		const [a, b, c] = directions.map(({ axis, lines }) => {
			const range = solid[axis];
			if (!range) return [0, 1];
			return range.map((end) => {
				const line = lines.findIndex((at) => at >= end - SAME_PLACE);
				return line < 0 ? lines.length - 1 : line;
			});
		}) as [[number, number], [number, number], [number, number]];
		for (let k = c[0]; k < c[1]; k++)
			for (let j = b[0]; j < b[1]; j++) {
				const row = j * directions[1].stride + k * directions[2].stride;
				cells.fill(1, row + a[0], row + a[1]);
			}
	}
	return cells;
}

function extendRun(runs: number[], width: number, node: number): boolean {
	const end = runs.length - width + 1;
	if (runs[end] !== node) return false;
	runs[end] = node + 1;
	return true;
}

export function buildMesh(body: Body, lattice: Lattice): Mesh {
	const order = (axis: Axis) => lattice[axis].stride || lattice.nodes;
	const directions = [...AXES]
		.sort((a, b) => order(a) - order(b))
		.map((axis) => directionOf(lattice, axis)) as Directions;
	const present = directions.filter(({ stride }) => stride > 0);
	const cells = solidCells(body, directions, lattice.nodes);
	const volumes = new Float64Array(lattice.nodes);
	const solidRuns: number[] = [];
	const core = { runs: [] as number[], weights: [] as number[] };
	const rim = { nodes: [] as number[], neighbours: [] as number[], weights: [] as number[] };
	const areas = body.exposures.map(() => new Map<number, number>());
	const index = new Int32Array(3);
	const halves = new Float64Array(3);
	const conductances = new Float64Array(6);
	const centre = { x: 0, y: 0, z: 0 };

	/** The exposure of the face that a corner's cell turns to the node, across direction `across`. */
	function exposureOf(corner: number, across: number): number {
		for (let d = 0; d < present.length; d++) {
			const { axis, lines } = present[d]!;
			const other = d === across ? index[d]! : index[d]! + ((corner >> d) & 1 ? 1 : -1);
			centre[axis] = (lines[index[d]!]! + lines[other]!) / 2;
		}
		let at = body.exposures.length - 1;
		while (at >= 0 && !contains(body.exposures[at]!, centre.x, centre.y, centre.z)) at--;
		return at;
	}

	/** Adds up the parts of a node's volume, one in each solid cell around it. */
	function gather(node: number, solidCorners: number) {
		conductances.fill(0);
		for (let corner = 0; corner < 1 << present.length; corner++) {
			if (!((solidCorners >> corner) & 1)) continue;
			let volume = 1;
			for (let d = 0; d < present.length; d++) {
				const { lines } = present[d]!;
				const low = index[d]! - 1 + ((corner >> d) & 1);
				volume *= halves[d] = ((lines[low + 1]! - lines[low]!) * METRES) / 2;
			}
			volumes[node]! += volume;
			for (let d = 0; d < present.length; d++) {
				const { axis, count } = present[d]!;
				const area = volume / halves[d]!;
				conductances[2 * d + ((corner >> d) & 1)]! += area / (2 * halves[d]!);
				if ((solidCorners >> (corner ^ (1 << d))) & 1) continue;
				if (index[d] === count - 1 && lattice[axis].mirrored) continue;
				const exposed = areas[exposureOf(corner, d)];
				exposed?.set(node, (exposed.get(node) ?? 0) + area);
			}
		}
	}

	const [first, second, third] = directions;
	const allCorners = (1 << (1 << present.length)) - 1;
	for (let node = 0; node < lattice.nodes; node++) {
		index[0] = node % first.count;
		index[1] = (node / first.count) % second.count;
		index[2] = node / (first.count * second.count);
		let solidCorners = 0;
		let plain = true;
		for (let corner = 0; corner < 1 << present.length; corner++) {
			let cell = node;
			let inGrid = true;
			for (let d = 0; d < present.length; d++) {
				const { count, stride } = present[d]!;
				if ((corner >> d) & 1) inGrid &&= index[d]! < count - 1;
				else if (index[d]! > 0) cell -= stride;
				else inGrid = false;
			}
			if (inGrid && cells[cell]) solidCorners |= 1 << corner;
			else if (inGrid) plain = false;
		}
		if (solidCorners === 0) continue;
		if (solidCorners !== allCorners) gather(node, solidCorners);
		else
			volumes[node] = first.widths[index[0]]! * second.widths[index[1]]! * third.widths[index[2]]!;
		if (!extendRun(solidRuns, 2, node)) solidRuns.push(node, node + 1);
		if (plain) {
			if (index[0] > 0 && extendRun(core.runs, 7, node)) continue;
			core.runs.push(node, node + 1, index[0]);
			for (const d of [1, 2] as const) {
				const { down, up, stride } = directions[d];
				const [lower, upper] = [down[index[d]!]!, up[index[d]!]!];
				core.runs.push(lower && -stride, upper && stride);
				core.weights.push(lower, upper);
			}
			continue;
		}
		rim.nodes.push(node);
		for (let side = 0; side < 6; side++) {
			const step = conductances[side] ? directions[side >> 1]!.stride : 0;
			rim.neighbours.push(side & 1 ? node + step : node - step);
			rim.weights.push(conductances[side]! / volumes[node]!);
		}
	}

	return {
		solidRuns: Int32Array.from(solidRuns),
		core: {
			runs: Int32Array.from(core.runs),
			weights: Float64Array.from(core.weights),
			down: first.down,
			up: first.up
		},
		rim: {
			nodes: Int32Array.from(rim.nodes),
			neighbours: Int32Array.from(rim.neighbours),
			weights: Float64Array.from(rim.weights)
		},
		surfaces: areas.map((exposed) => ({
			nodes: Int32Array.from(exposed.keys()),
			areas: Float64Array.from(exposed.values()),
			ratios: Float64Array.from([...exposed].map(([node, area]) => area / volumes[node]!))
		})),
		volumes,
		cells: volumes.reduce((count, volume) => count + (volume > 0 ? 1 : 0), 0)
	};
}
