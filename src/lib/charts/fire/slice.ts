// A plane through any solved body: its temperatures and their contours. In mm.
import { contours, pairs } from 'd3';
import type { Axis } from '../../ets/geometry/box.ts';
import {
	gridLines,
	layerTemperatureAt,
	temperatureAt,
	type SectionField
} from '../../ets/heat/section-field.ts';
import type { AnySection } from '../../ets/heat/job-section.ts';
import type { Place } from '../../ets/heat/section.ts';
import { clamp, type Point } from '../scene/scene.ts';

export const PLANES = {
	along: { name: 'Along the bar', across: 'x', up: 'y', normal: 'z' },
	plan: { name: 'Plan', across: 'x', up: 'z', normal: 'y' },
	across: { name: 'Across', across: 'z', up: 'y', normal: 'x' }
} as const;

export type PlaneName = keyof typeof PLANES;
export type Span = readonly [from: number, to: number];

export interface Slice {
	plane: PlaneName;
	/** On the plane's normal. */
	position: number;
}

export function placeOn({ plane, position }: Slice, { 0: across, 1: up }: Point): Place {
	if (plane === 'along') return { x: across, y: up, z: position };
	return plane === 'plan' ? { x: across, y: position, z: up } : { x: position, y: up, z: across };
}

/** Temperatures at the solver's own nodes, row by row from the bottom; NaN outside the concrete. */
export interface SliceSample {
	columns: number[];
	rows: number[];
	values: number[];
}

/** Any solved body at one moment. */
export interface FieldReader {
	/** The solver's nodes; none on an axis that the body lacks. */
	lines(axis: Axis): number[];
	/** °C, or NaN outside the body. */
	at(place: Place): number;
	/** The same for a pointer, if it can read more than is coloured. */
	probe?(place: Place): number;
}

/** °C in the concrete or its protective layer, and NaN outside both. */
export function probeAt(
	field: SectionField<AnySection>,
	place: Place,
	minute: number,
	kind?: 'now' | 'peak'
) {
	const inConcrete = temperatureAt(field, place, minute, kind);
	return Number.isNaN(inConcrete) ? layerTemperatureAt(field, place, minute, kind) : inConcrete;
}

export function readerOf(
	field: SectionField<AnySection>,
	minute: number,
	kind: 'now' | 'peak'
): FieldReader {
	return {
		lines: (axis) => gridLines(field, axis),
		at: (place) => temperatureAt(field, place, minute, kind),
		probe: (place) => probeAt(field, place, minute, kind)
	};
}

export function sampleSlice(
	reader: FieldReader,
	slice: Slice,
	window: Record<Axis, Span>
): SliceSample {
	const linesOn = (axis: Axis) => {
		const [from, to] = window[axis];
		return [from, ...reader.lines(axis).filter((at) => at > from && at < to), to];
	};
	const [columns, rows] = [linesOn(PLANES[slice.plane].across), linesOn(PLANES[slice.plane].up)];
	const values: number[] = [];
	for (const up of rows)
		for (const across of columns) values.push(reader.at(placeOn(slice, [across, up])));
	return { columns, rows, values };
}

/** Whether the cell above and to the right of a node is concrete. */
export function isSolid({ columns, rows, values }: SliceSample, column: number, row: number) {
	const { length } = columns;
	if (column < 0 || row < 0 || column >= length - 1 || row >= rows.length - 1) return false;
	const at = row * length + column;
	return !Number.isNaN(
		values[at]! + values[at + 1]! + values[at + length]! + values[at + length + 1]!
	);
}

/** In node numbers; d3 puts node i at i + 0.5. */
function rings({ columns, rows, values }: SliceSample, temperature: number): Point[][] {
	if (!values.some((value) => value >= temperature)) return [];
	const known = values.map((value) => (Number.isNaN(value) ? -1e9 : value));
	const { coordinates } = contours()
		.size([columns.length, rows.length])
		.contour(known, temperature);
	return coordinates.flat().map((ring) => ring.map(([i, j]): Point => [i! - 0.5, j! - 0.5]));
}

function between(lines: number[], node: number): number {
	const below = clamp(Math.floor(node), 0, lines.length - 2);
	return lines[below]! + clamp(node - below, 0, 1) * (lines[below + 1]! - lines[below]!);
}

function inMillimetres({ columns, rows }: SliceSample, run: Point[]): Point[] {
	return run.map(([i, j]) => [between(columns, i), between(rows, j)]);
}

/** The outlines of what is at least that hot. */
export function hotterThan(sample: SliceSample, temperature: number): Point[][] {
	return rings(sample, temperature).map((ring) => inMillimetres(sample, ring));
}

/** Those outlines, less the parts that only follow a face of the concrete or the window. */
export function isotherm(sample: SliceSample, temperature: number): Point[][] {
	const runs: Point[][] = [];
	for (const ring of rings(sample, temperature))
		for (const [from, to] of pairs(ring)) {
			const [column, row] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
			if (!isSolid(sample, Math.floor(column), Math.floor(row))) continue;
			const last = runs.at(-1);
			if (last?.at(-1) === from) last.push(to);
			else runs.push([from, to]);
		}
	return runs.map((run) => inMillimetres(sample, run));
}
