// The colour of a temperature: as pixels for a canvas, as bands for a file, and as a key.
import { interpolateInferno, range, rgb } from 'd3';
import { gasTemperature } from '../../ets/heat/curves.ts';
import { isJob, type AnySection } from '../../ets/heat/job-section.ts';
import type { SectionField } from '../../ets/heat/section-field.ts';
import { clamp, line, path, rect, text, type Box, type Mark, type Point } from '../scene/scene.ts';
import { hotterThan, isSolid, type SliceSample } from './slice.ts';

export const LIMIT_COLOUR = '#19d3e6';

/** Inferno is perceptually even; its black end is left off, so that cold concrete shows. */
const colourOf = (share: number) => interpolateInferno(0.12 + 0.88 * share) as `#${string}`;

const SHADES = 256;
const SHADE_BYTES = range(SHADES).flatMap((shade) => {
	const { r, g, b } = rgb(colourOf(shade / (SHADES - 1)));
	return [r, g, b, 255];
});
const SHADE_PIXELS = new Uint32Array(Uint8Array.from(SHADE_BYTES).buffer);
const BANDS = 48;

/** °C. One scale for the whole fire, so that a colour keeps its meaning as time runs. */
export function scaleTop({ section, minutes }: SectionField<AnySection>): number {
	const gases = isJob(section) ? section.exposures.map(({ gas }) => gas) : [section.gas];
	const hottest = gases.map((gas) => Math.max(...minutes.map(gasTemperature(gas))));
	return Math.ceil(Math.max(400, ...hottest) / 200) * 200;
}

/** For each pixel, the node before it and its share of the way to the next. */
function pixelsOn(lines: number[], count: number) {
	const nodes = new Int32Array(count);
	const shares = new Float64Array(count);
	for (let pixel = 0, node = 0; pixel < count; pixel++) {
		const at = lines[0]! + ((pixel + 0.5) / count) * (lines.at(-1)! - lines[0]!);
		while (lines[node + 1]! <= at) node++;
		nodes[pixel] = node;
		shares[pixel] = (at - lines[node]!) / (lines[node + 1]! - lines[node]!);
	}
	return { nodes, shares };
}

/** RGBA, from the top row down; clear outside the concrete. */
export function fieldPixels(sample: SliceSample, top: number, width: number, height: number) {
	const { columns, rows, values } = sample;
	const pixels = new Uint32Array(width * height);
	const { nodes, shares } = pixelsOn(columns, width);
	const up = pixelsOn(rows, height);
	const shades = new Float64Array(columns.length);
	for (let row = 0; row < height; row++) {
		for (let column = 0; column < shades.length; column++) {
			const at = up.nodes[row]! * shades.length + column;
			const theta = values[at]! + up.shares[row]! * (values[at + shades.length]! - values[at]!);
			shades[column] = clamp(theta / top, 0, 1) * (SHADES - 1);
		}
		const start = (height - 1 - row) * width;
		for (let pixel = 0; pixel < width; pixel++) {
			const node = nodes[pixel]!;
			const shade = shades[node]! + shares[pixel]! * (shades[node + 1]! - shades[node]!);
			pixels[start + pixel] = shade >= 0 ? SHADE_PIXELS[shade | 0]! : 0;
		}
	}
	return new Uint8ClampedArray(pixels.buffer);
}

export function fieldBands(sample: SliceSample, top: number, toScene: (mm: Point) => Point) {
	const { columns, rows } = sample;
	const bands = range(BANDS).map((band): Mark => {
		const outlines = hotterThan(sample, band === 0 ? -273 : (band * top) / BANDS);
		const runs = outlines.map((outline) => outline.map(toScene));
		return { ...path(runs, { fill: colourOf((band + 0.5) / BANDS), part: 'band' }), closed: true };
	});
	// An outline cuts across the empty cell in a re-entrant corner.
	const empty = range(rows.length - 1).flatMap((j) =>
		range(columns.length - 1)
			.filter((i) => !isSolid(sample, i, j))
			.map((i) => [0, 1, 3, 2].map((k) => toScene([columns[i + (k & 1)]!, rows[j + (k >> 1)]!])))
	);
	return [...bands, { ...path(empty, { fill: 'surface' }), closed: true }];
}

/** The scale as a strip, labelled below. */
export function colourKey(box: Box, top: number, limit?: number): Mark[] {
	const STRIPS = 24;
	const at = (share: number) => box.left + share * (box.right - box.left);
	const step = top > 1400 || box.right - box.left < 300 ? 400 : 200;
	return [
		...range(STRIPS).map((strip) =>
			rect(
				{ ...box, left: at(strip / STRIPS), right: at((strip + 1) / STRIPS) + 0.6 },
				{ fill: colourOf((strip + 0.5) / STRIPS) }
			)
		),
		...(limit === undefined ? [] : [at(limit / top)]).map((x) =>
			line([x, box.top - 2], [x, box.bottom + 2], { stroke: LIMIT_COLOUR, weight: 2.5 })
		),
		...range(0, top + 1, step).map((theta) =>
			text([at(theta / top), box.bottom + 13], String(theta), { tone: 'muted', anchor: 'middle' })
		),
		text([1, box.bottom], 'θ (°C)', { tone: 'muted' })
	];
}
