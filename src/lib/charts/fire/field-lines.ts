// Where the grid lines and the isotherms' labels go on a slice.
import { pairs } from 'd3';
import type { Box, Point } from '../scene/scene.ts';
import { isSolid, type SliceSample } from './slice.ts';

/** In mm, inside the concrete only. */
export function gridRuns(
	sample: SliceSample,
	ruled: (axis: 'across' | 'up') => boolean
): Point[][] {
	const { columns, rows } = sample;
	const runs: Point[][] = [];
	const sweep = (count: number, along: number, place: (a: number, b: number) => Point) => {
		for (let fixed = 0; fixed < count - 1; fixed++)
			for (let step = 0, start = 0; step < along; step++) {
				if (isSolid(sample, ...place(fixed, step))) continue;
				const ends = [place(fixed, start), place(fixed, step)];
				if (step > start) runs.push(ends.map(([i, j]) => [columns[i]!, rows[j]!]));
				start = step + 1;
			}
	};
	if (ruled('across')) sweep(columns.length, rows.length, (i, j) => [i, j]);
	if (ruled('up')) sweep(rows.length, columns.length, (j, i) => [i, j]);
	return runs;
}

/** The first place on the lines that is clear of the edges, the bar and other labels. */
export function labelSpot(
	runs: Point[][],
	taken: Point[],
	plot: Box,
	barLevel: number
): Point | undefined {
	const isClear = (x: number, y: number) =>
		x > plot.left + 16 &&
		x < plot.right - 16 &&
		y > plot.top + 8 &&
		y < plot.bottom - 8 &&
		Math.abs(y - barLevel) > 14 &&
		taken.every(([tx, ty]) => Math.abs(tx - x) > 30 || Math.abs(ty - y) > 16);
	for (const run of runs)
		for (const [[x0, y0], [x1, y1]] of pairs(run))
			for (const share of [0.2, 0.4, 0.6, 0.8]) {
				const spot: Point = [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
				if (isClear(...spot)) return spot;
			}
	return undefined;
}
