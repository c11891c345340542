// The parabola–rectangle stress block over a rectangle, for any plane of strain (EN 1992-1-1, 3.1.7).

/** Strains of concrete up to C50/60, as shortenings. */
export const PEAK_STRAIN = 0.002;
export const ULTIMATE_STRAIN = 0.0035;

/** Strain = e0 + eu·u + ev·v, tension positive, with u and v from −1 to 1 across the section. */
export type Plane = readonly [e0: number, eu: number, ev: number];
type Corner = readonly [u: number, v: number];

/** Stress, and its slope, as shares of f_cd. */
export function concreteStress(strain: number): number {
	if (strain >= 0) return 0;
	return strain <= -PEAK_STRAIN ? -1 : (1 + strain / PEAK_STRAIN) ** 2 - 1;
}

export function concreteSlope(strain: number): number {
	return strain > 0 || strain <= -PEAK_STRAIN ? 0 : (2 * (1 + strain / PEAK_STRAIN)) / PEAK_STRAIN;
}

export const strainAt = (plane: Plane, u: number, v: number) =>
	plane[0] + plane[1] * u + plane[2] * v;

/** The part of a polygon where `inside` is not negative. */
function clip(polygon: readonly Corner[], inside: (corner: Corner) => number): Corner[] {
	const kept: Corner[] = [];
	for (const [index, from] of polygon.entries()) {
		const to = polygon[(index + 1) % polygon.length]!;
		const [a, b] = [inside(from), inside(to)];
		if (a >= 0) kept.push(from);
		const t = a / (a - b);
		if (a * b < 0) kept.push([from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])]);
	}
	return kept;
}

// prettier-ignore
const SQUARE: readonly Corner[] = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
/** Weights of two corners, and of the point. Exact for cubics over a triangle. */
// prettier-ignore
const GAUSS = [[1 / 3, 1 / 3, -27 / 48], [0.6, 0.2, 25 / 48], [0.2, 0.6, 25 / 48], [0.2, 0.2, 25 / 48]] as const;

type Visit = (u: number, v: number, share: number) => void;

function integrate(polygon: readonly Corner[], visit: Visit): void {
	for (let index = 2; index < polygon.length; index++) {
		const [u0, v0] = polygon[0]!;
		const [u1, v1] = [polygon[index - 1]![0] - u0, polygon[index - 1]![1] - v0];
		const [u2, v2] = [polygon[index]![0] - u0, polygon[index]![1] - v0];
		const share = Math.abs(u1 * v2 - u2 * v1) / 8;
		for (const [a, b, weight] of GAUSS)
			visit(u0 + a * u1 + b * u2, v0 + a * v1 + b * v2, weight * share);
	}
}

/** Visits points, with their share of the area, that integrate the stress and its moments exactly. */
export function overCompressedZone(plane: Plane, visit: Visit): void {
	const compressed = clip(SQUARE, ([u, v]) => -strainAt(plane, u, v));
	const belowPeak = ([u, v]: Corner) => strainAt(plane, u, v) + PEAK_STRAIN;
	if (compressed.every((corner) => belowPeak(corner) >= 0)) return integrate(compressed, visit);
	integrate(clip(compressed, belowPeak), visit);
	integrate(
		clip(compressed, (corner) => -belowPeak(corner)),
		visit
	);
}
