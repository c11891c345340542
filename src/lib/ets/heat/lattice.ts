// Where the nodes are, and how values are read between them.
import type { Axis } from '../geometry/box.ts';

export interface LatticeAxis {
	/** Rising node coordinates, up to the mirror plane if there is one. Empty if the axis is absent. */
	lines: Float64Array;
	/** From a node to the next along this axis, in the array of nodes; 0 if the axis is absent. */
	stride: number;
	/** Whether the last line is a mirror plane. */
	mirrored: boolean;
}

export type Lattice = Record<Axis, LatticeAxis> & { nodes: number };

/** The line at or below a coordinate, plus the share of the way to the next. */
function position({ lines, mirrored }: LatticeAxis, coordinate: number): number {
	let high = lines.length - 1;
	if (high < 0) return 0;
	const end = lines[high]!;
	const at = mirrored && coordinate > end ? 2 * end - coordinate : coordinate;
	let low = 0;
	while (high - low > 1) {
		const middle = (low + high) >> 1;
		if (lines[middle]! <= at) low = middle;
		else high = middle;
	}
	return low + Math.min(1, Math.max(0, (at - lines[low]!) / (lines[high]! - lines[low]!)));
}

type Values = Uint16Array | Float64Array;

/** Multilinear in space, and `share` of the way from one set of values to another. */
export function valueAt(
	lattice: Lattice,
	x: number,
	y: number,
	z: number,
	first: Values,
	second: Values,
	share: number
): number {
	const px = position(lattice.x, x);
	const py = position(lattice.y, y);
	const pz = position(lattice.z, z);
	// Upper neighbours with no weight are never read: they may lie outside the solid or the array.
	const u = px - (px | 0);
	const v = py - (py | 0);
	const w = pz - (pz | 0);
	const sx = u > 0 ? lattice.x.stride : 0;
	const sy = v > 0 ? lattice.y.stride : 0;
	const sz = w > 0 ? lattice.z.stride : 0;
	const corner =
		(px | 0) * lattice.x.stride + (py | 0) * lattice.y.stride + (pz | 0) * lattice.z.stride;
	let value = 0;
	for (let frame = 0; frame < (share > 0 ? 2 : 1); frame++) {
		const values = frame === 0 ? first : second;
		let solid = 0;
		for (let layer = 0; layer < (sz > 0 ? 2 : 1); layer++) {
			const at = corner + layer * sz;
			const low = values[at]! + u * (values[at + sx]! - values[at]!);
			const high = values[at + sy]! + u * (values[at + sy + sx]! - values[at + sy]!);
			const plane = low + v * (high - low);
			solid = layer === 0 ? plane : solid + w * (plane - solid);
		}
		value = frame === 0 ? solid : value + share * (solid - value);
	}
	return value;
}
