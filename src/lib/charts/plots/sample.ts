import type { Point } from '../scene/scene.ts';

const MOST_HALVINGS = 8;

/** Points on a curve: the rising `knots`, and more only where it strays from a chord by `tolerance`. */
export function sampleCurve(
	valueAt: (x: number) => number,
	knots: readonly number[],
	tolerance: number
): Point[] {
	const between = (from: Point, to: Point, halvings: number): Point[] => {
		if (halvings === 0) return [];
		const x = (from[0] + to[0]) / 2;
		const middle: Point = [x, valueAt(x)];
		if (Math.abs(middle[1] - (from[1] + to[1]) / 2) <= tolerance) return [middle];
		return [...between(from, middle, halvings - 1), middle, ...between(middle, to, halvings - 1)];
	};
	const points = knots.map((x): Point => [x, valueAt(x)]);
	return points.flatMap((point, index) =>
		index === 0 ? [point] : [...between(points[index - 1]!, point, MOST_HALVINGS), point]
	);
}

/** A mortar's bond against temperature. It ends with the vertical step to nothing at `limit`. */
export function sampleBond(
	valueAt: (celsius: number) => number,
	limit: number,
	tolerance: number
): Point[] {
	const below = (celsius: number) => valueAt(Math.min(celsius, limit - 1e-9));
	const knots = [0, limit / 3, (2 * limit) / 3, limit];
	return [...sampleCurve(below, knots, tolerance), [limit, 0]];
}
