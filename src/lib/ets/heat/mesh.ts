// Finite volumes around the nodes of a lattice. Nodes lie on the surfaces, with part cells. In metres.
import { AXES, type Axis, type Box, type Range } from '../geometry/box.ts';
import { contains, materialsOf, SAME_PLACE, type Body } from './job.ts';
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
	/** Indices into the exposures and the zones. */
	exposure: number;
	zone: number;
	nodes: Int32Array;
	areas: Float64Array;
	/** Area over the node's volume. */
	ratios: Float64Array;
}

/** The nodes with no void and no other material beside them, in runs along the first direction. */
export interface Core extends Pick<Direction, 'down' | 'up'> {
	/** Seven a run: first node, one past the last, first line, and the steps to four neighbours. */
	runs: Int32Array;
	/** Four a run: conductance over volume towards those neighbours. */
	weights: Float64Array;
}

/** The nodes where materials meet, each in one part for each of its materials. */
export interface SeamParts {
	/** The first part of each seam, and one past the last part. */
	firsts: Int32Array;
	/** Where a part's potential and gain are kept: the first at its node, others after all nodes. */
	slots: Int32Array;
	materials: Int32Array;
	/** Of the node's volume. */
	shares: Float64Array;
}

export interface Mesh {
	/** For each material and then for the seams, runs of nodes: first, and one past the last. */
	zones: Int32Array[];
	seams: SeamParts;
	/** The nodes of the lattice, and the further parts of seams. */
	slots: number;
	core: Core;
	/** The other slots, each with six neighbours and six conductances over volume. */
	rim: { nodes: Int32Array; neighbours: Int32Array; weights: Float64Array };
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

/** From cell to cell along each direction, in the array of `cellsOf`. */
const paddedStrides = ([first, second]: Directions) =>
	[1, first.count + 1, (first.count + 1) * (second.count + 1)] as const;

const VOID = 0;
const OFF_GRID = 255;

/** Each cell's material, counted from 1, with one layer of cells around the grid. */
function cellsOf({ solids }: Body, ofSolid: number[], directions: Directions): Uint8Array {
	const [, perRow, perPlane] = paddedStrides(directions);
	const cells = new Uint8Array(perPlane * (directions[2].count + 1)).fill(OFF_GRID);
	const paint = (box: Box, value: number) => {
		const [a, b, c] = directions.map(({ axis, lines }) => {
			if (lines.length === 0) return [0, 1];
			return (box[axis] ?? [-Infinity, Infinity]).map((end) => {
				const line = lines.findIndex((at) => at >= end - SAME_PLACE);
				return line < 0 ? lines.length : line + 1;
			});
		}) as [Range, Range, Range];
		for (let k = c[0]; k < c[1]; k++)
			for (let j = b[0]; j < b[1]; j++) {
				const row = j * perRow + k * perPlane;
				cells.fill(value, row + a[0], row + a[1]);
			}
	};
	paint({}, VOID);
	for (const [at, solid] of solids.entries()) paint(solid, ofSolid[at]! + 1);
	return cells;
}

/** For each node: a bit for each material around it, and the lowest bit for a void. */
function surroundingsOf(
	cells: Uint8Array,
	corners: Int32Array,
	directions: Directions
): Int32Array {
	const [first, second, third] = directions;
	const [, perRow, perPlane] = paddedStrides(directions);
	const bits = new Int32Array(256).map((_, cell) => (cell === OFF_GRID ? 0 : 1 << cell));
	const around = new Int32Array(first.count * second.count * third.count);
	for (let k = 0; k < third.count; k++)
		for (let j = 0; j < second.count; j++) {
			const row = (k * second.count + j) * first.count;
			let behind = 0;
			for (let i = 0, cell = j * perRow + k * perPlane; i <= first.count; i++, cell++) {
				let ahead = 0;
				for (let corner = 0; corner < corners.length; corner += 2)
					ahead |= bits[cells[cell + corners[corner]!]!]!;
				if (i > 0) around[row + i - 1] = behind | ahead;
				behind = ahead;
			}
		}
	return around;
}

/** The last of the materials around a node, which keeps its potential at the node; −1 in a void. */
const ownerOf = (around: number) => 30 - Math.clz32(around);
const isSeam = (around: number) => ((around >> 1) & ((around >> 1) - 1)) !== 0;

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
	const { materials, ofSolid } = materialsOf(body);
	const cells = cellsOf(body, ofSolid, directions);
	const [, perRow, perPlane] = paddedStrides(directions);
	/** From the lowest cell at a node to each of the others; bit d is set above it in direction d. */
	const corners = new Int32Array(1 << present.length).map(
		(_, corner) => (corner & 1) + (corner & 2 ? perRow : 0) + (corner & 4 ? perPlane : 0)
	);
	const around = surroundingsOf(cells, corners, directions);
	const volumes = new Float64Array(lattice.nodes);
	const zones = Array.from({ length: materials.length + 1 }, (): number[] => []);
	const core = { runs: [] as number[], weights: [] as number[] };
	const rim = { nodes: [] as number[], neighbours: [] as number[], weights: [] as number[] };
	const seams = {
		firsts: [0],
		slots: [] as number[],
		materials: [] as number[],
		shares: [] as number[]
	};
	const areas = body.exposures.map(() => new Map<number, number>());
	const furtherSlots = new Map<number, number>();
	const index = new Int32Array(3);
	const halves = new Float64Array(3);
	/** For each material: towards six neighbours, and its part of the volume. */
	const conductances = new Float64Array(6 * materials.length);
	const parts = new Float64Array(materials.length);
	const centre = { x: 0, y: 0, z: 0 };
	const zoneOf = (node: number) =>
		isSeam(around[node]!) ? materials.length : ownerOf(around[node]!);

	function slotOf(node: number, material: number): number {
		if (ownerOf(around[node]!) === material) return node;
		const key = node * materials.length + material;
		if (!furtherSlots.has(key)) furtherSlots.set(key, lattice.nodes + furtherSlots.size);
		return furtherSlots.get(key)!;
	}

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
	function gather(node: number) {
		conductances.fill(0);
		parts.fill(0);
		const lowest = index[0]! + index[1]! * perRow + index[2]! * perPlane;
		for (let corner = 0; corner < corners.length; corner++) {
			const cell = cells[lowest + corners[corner]!]!;
			if (cell === VOID || cell === OFF_GRID) continue;
			let volume = 1;
			for (let d = 0; d < present.length; d++) {
				const { lines } = present[d]!;
				const low = index[d]! - 1 + ((corner >> d) & 1);
				volume *= halves[d] = ((lines[low + 1]! - lines[low]!) * METRES) / 2;
			}
			volumes[node]! += volume;
			parts[cell - 1]! += volume;
			for (let d = 0; d < present.length; d++) {
				const { axis, count } = present[d]!;
				const area = volume / halves[d]!;
				conductances[6 * (cell - 1) + 2 * d + ((corner >> d) & 1)]! += area / (2 * halves[d]!);
				const facing = cells[lowest + corners[corner ^ (1 << d)]!];
				if (facing !== VOID && facing !== OFF_GRID) continue;
				if (index[d] === count - 1 && lattice[axis].mirrored) continue;
				const exposed = areas[exposureOf(corner, d)];
				exposed?.set(node, (exposed.get(node) ?? 0) + area);
			}
		}
	}

	function addToRim(node: number) {
		const seam = isSeam(around[node]!);
		for (let material = ownerOf(around[node]!); material >= 0; material--) {
			if (parts[material] === 0) continue;
			const slot = slotOf(node, material);
			rim.nodes.push(slot);
			for (let side = 0; side < 6; side++) {
				const conductance = conductances[6 * material + side]!;
				const step = conductance ? directions[side >> 1]!.stride : 0;
				rim.neighbours.push(slotOf(side & 1 ? node + step : node - step, material));
				rim.weights.push(conductance / volumes[node]!);
			}
			if (!seam) return;
			seams.slots.push(slot);
			seams.materials.push(material);
			seams.shares.push(parts[material]! / volumes[node]!);
		}
		seams.firsts.push(seams.slots.length);
	}

	function startCoreRun(node: number) {
		core.runs.push(node, node + 1, index[0]!);
		for (let d = 1; d < 3; d++) {
			const { down, up, stride } = directions[d]!;
			const [lower, upper] = [down[index[d]!]!, up[index[d]!]!];
			core.runs.push(lower && -stride, upper && stride);
			core.weights.push(lower, upper);
		}
	}

	/** It lies in one material, and its neighbours keep their potentials in that one. */
	function isCore(node: number): boolean {
		const here = around[node]!;
		if (here & (here - 1)) return false;
		if (materials.length === 1) return true;
		return present.every(
			({ stride, count }, d) =>
				(index[d] === 0 || ownerOf(around[node - stride]!) === ownerOf(here)) &&
				(index[d] === count - 1 || ownerOf(around[node + stride]!) === ownerOf(here))
		);
	}

	const [first, second, third] = directions;
	let solidNodes = 0;

	function addRow(start: number) {
		const across = second.widths[index[1]!]! * third.widths[index[2]!]!;
		const onBorder = present.some(({ count }, d) => d > 0 && index[d]! % (count - 1) === 0);
		for (let line = 0, node = start; line < first.count; line++, node++) {
			if (around[node]! <= 1) continue;
			index[0] = line;
			solidNodes++;
			const zone = zones[zoneOf(node)]!;
			if (!extendRun(zone, 2, node)) zone.push(node, node + 1);
			const inCore = isCore(node);
			if (!inCore || onBorder || line === 0 || line === first.count - 1) gather(node);
			else volumes[node] = first.widths[line]! * across;
			if (!inCore) addToRim(node);
			else if (line === 0 || !extendRun(core.runs, 7, node)) startCoreRun(node);
		}
	}

	for (let row = 0; row < second.count * third.count; row++) {
		index[1] = row % second.count;
		index[2] = row / second.count;
		addRow(row * first.count);
	}

	const surfaces = areas.flatMap((exposed, exposure) =>
		zones.flatMap((_, zone): Surface | [] => {
			const nodes = Int32Array.from([...exposed.keys()].filter((node) => zoneOf(node) === zone));
			if (nodes.length === 0) return [];
			const areas = Float64Array.from(nodes, (node) => exposed.get(node)!);
			const ratios = areas.map((area, at) => area / volumes[nodes[at]!]!);
			return { exposure, zone, nodes, areas, ratios };
		})
	);

	return {
		zones: zones.map((runs) => Int32Array.from(runs)),
		seams: {
			firsts: Int32Array.from(seams.firsts),
			slots: Int32Array.from(seams.slots),
			materials: Int32Array.from(seams.materials),
			shares: Float64Array.from(seams.shares)
		},
		slots: lattice.nodes + furtherSlots.size,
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
		surfaces,
		volumes,
		cells: solidNodes
	};
}
