// A slice of any solved body, to scale, with its isotherms, heated faces and probes.
import { scaleLinear } from 'd3';
import { formatNumber } from '../../ets/calc/format.ts';
import type { Axis, Box as Solid } from '../../ets/geometry/box.ts';
import type { Place } from '../../ets/heat/section.ts';
import type { FigureModel } from '../figure-model.ts';
import { legend, type LegendEntry } from '../scene/legend.ts';
import {
	circle,
	clamp,
	line,
	path,
	rect,
	text,
	type Box,
	type Mark,
	type Point,
	type Style
} from '../scene/scene.ts';
import { colourKey, fieldBands, LIMIT_COLOUR } from './field-colours.ts';
import { gridRuns, labelSpot } from './field-lines.ts';
import { probeName } from './probes.ts';
import {
	isotherm,
	placeOn,
	PLANES,
	sampleSlice,
	type FieldReader,
	type PlaneName,
	type Slice,
	type SliceSample,
	type Span
} from './slice.ts';

/** From mm to the picture. */
export interface FieldView {
	/** px per mm. */
	zoom: number;
	drawn(runs: Point[][]): Point[][];
	/** What the window shows of a box, seen along the slice's normal. */
	outline(solid: Solid): Box;
	isCut(solid: Solid): boolean;
}

export interface FieldContent {
	title: string;
	/** ` at 90 min`, for the table's heading. */
	when: string;
	reader: FieldReader;
	slice: Slice;
	window: Record<Axis, Span>;
	/** °C at the top of the colour scale. */
	top: number;
	/** °C beyond which a mortar has no bond. */
	limit?: number;
	/** Flat boxes. */
	heated?: readonly Solid[];
	/** Boxes of a protective layer, which are drawn over the colours. */
	layer?: readonly Solid[];
	probes?: readonly Place[];
	grid?: boolean;
	axisNames?: Record<Axis, string>;
	/** mm up the picture: a level that the isotherms' labels keep clear of. */
	keepClear?: number;
	/** What else is drawn over the colours, with its key. */
	extras?(view: FieldView): { marks: Mark[]; entries: LegendEntry[] };
}

export interface FieldFigure extends FigureModel {
	/** Where the colours go, and what they show. */
	plot: Box;
	sample: SliceSample;
	top: number;
	/** To the nearest mm; nothing outside the body. */
	placeAt(pointer: Point): Place | undefined;
}

const PLAIN_AXES = { x: 'x (mm)', y: 'y (mm)', z: 'z (mm)' };
const ISOTHERMS = [100, 500, 800];
const ISOTHERM: Style = { stroke: '#ffffff', weight: 0.8, opacity: 0.75, part: 'isotherm' };
const NO_BOND: Style = { stroke: LIMIT_COLOUR, weight: 2.5, part: 'limit' };
export const HEATED: Style = { stroke: 'fail', weight: 3.5, part: 'heated' };
export const LAYER: Style = { fill: '#b5e0d3', stroke: '#b5e0d3', weight: 1.5, part: 'layer' };
const GRID: Style = { stroke: '#ffffff', weight: 0.5, opacity: 0.3, part: 'grid' };
const PROBE: Style = { fill: '#ffffff', stroke: '#17202a', part: 'probe' };
const PROBE_OFF_PLANE: Style = { stroke: '#ffffff', dash: [2, 2], weight: 1.2, part: 'probe' };
const LABEL = { size: 10, plate: { fill: 'surface', opacity: 0.85 } } as const;
const MARGIN = { left: 44, right: 14, top: 24 };
const TALLEST = 340;

export const spanLength = ([from, to]: Span) => to - from;

type Scale = (mm: number) => number;

/** What a window shows of a box, seen square to a plane. */
export function outlineIn(window: Record<Axis, Span>, plane: PlaneName, x: Scale, y: Scale) {
	return (solid: Solid): Box => {
		const [a, b] = [PLANES[plane].across, PLANES[plane].up].map((axis) =>
			(solid[axis] ?? window[axis]).map((at) => clamp(at, ...window[axis]))
		) as [number[], number[]];
		return { left: x(a[0]!), right: x(a[1]!), top: y(b[1]!), bottom: y(b[0]!) };
	};
}

/** The line that the outline of a face is. */
export const edgeOn = ({ left, bottom, right, top }: Box): Point[] => [
	[left, bottom],
	[right, top]
];

export function fieldPicture(content: FieldContent, width: number): FieldFigure {
	const { title, when, reader, slice, window, top, limit } = content;
	const {
		heated = [],
		layer = [],
		probes = [],
		axisNames = PLAIN_AXES,
		keepClear = -1e6
	} = content;
	const axes = PLANES[slice.plane];
	const { across, up, normal } = axes;
	const sample = sampleSlice(reader, slice, window);
	const varies = (axis: Axis) => reader.lines(axis).length > 0;

	const room = width - MARGIN.left - MARGIN.right;
	const zoom = Math.min(room / spanLength(window[across]), TALLEST / spanLength(window[up]));
	const left = Math.round(MARGIN.left + (room - zoom * spanLength(window[across])) / 2);
	const right = left + zoom * spanLength(window[across]);
	const bottom = MARGIN.top + zoom * spanLength(window[up]);
	const plot = { left, right, top: MARGIN.top, bottom };
	const x = scaleLinear(window[across], [left, right]);
	const y = scaleLinear(window[up], [bottom, MARGIN.top]);
	const toScene = ([a, b]: Point): Point => [x(a), y(b)];
	const inWindow = (solid: Solid) =>
		[across, up].every((axis) => {
			const [from, to] = solid[axis] ?? window[axis];
			return from <= window[axis][1] && to >= window[axis][0];
		});
	const view: FieldView = {
		zoom,
		drawn: (runs) => runs.map((run) => run.map(toScene)),
		outline: outlineIn(window, slice.plane, x, y),
		isCut(solid) {
			const [from, to] = solid[normal] ?? [-Infinity, Infinity];
			return from <= slice.position && slice.position <= to && from < to && inWindow(solid);
		}
	};

	const marks: Mark[] = [];
	const ruled = (axis: 'across' | 'up') => varies(axes[axis]);
	if (content.grid) marks.push(path(view.drawn(gridRuns(sample, ruled)), GRID));
	const faces = heated.filter(view.isCut).map(view.outline).map(edgeOn);
	// A layer covers the inner half of the line, so that a thin one still shows.
	marks.push(path(faces, layer.length > 0 ? { ...HEATED, weight: 6 } : HEATED));
	marks.push(...layer.filter(view.isCut).map((box) => rect(view.outline(box), LAYER)));
	const labels: Point[] = [];
	for (const theta of limit === undefined ? ISOTHERMS : [limit, ...ISOTHERMS]) {
		const runs = view.drawn(isotherm(sample, theta));
		marks.push(path(runs, theta === limit ? NO_BOND : ISOTHERM));
		const spot = labelSpot(runs, labels, plot, y(keepClear));
		if (!spot) continue;
		labels.push(spot);
		const style = { ...LABEL, anchor: 'middle', bold: theta === limit } as const;
		marks.push(text([spot[0], spot[1] + 3], String(theta), style));
	}
	const extras = content.extras?.(view);
	marks.push(...(extras?.marks ?? []));
	for (const [index, place] of probes.entries()) {
		const [a, b] = [place[across], place[up]];
		if (!inWindow({ [across]: [a, a], [up]: [b, b] })) continue;
		const onSlice = !varies(normal) || Math.abs(place[normal] - slice.position) < 1;
		marks.push(
			circle([x(a), y(b)], 3.5, onSlice ? PROBE : PROBE_OFF_PLANE),
			text([x(a) + 7, y(b) - 6], probeName(index), { ...LABEL, bold: true })
		);
	}

	const entries: LegendEntry[] = [
		...(limit === undefined
			? []
			: [{ label: `${limit} °C: no bond where hotter`, sample: NO_BOND }]),
		...(heated.length > 0 ? [{ label: 'Heated face', sample: HEATED }] : []),
		...(extras?.entries ?? [])
	];
	const muted = { tone: 'muted', anchor: 'middle' } as const;
	const strip = { left: MARGIN.left, right: width - 18, top: bottom + 44, bottom: bottom + 53 };
	const key = legend(entries, strip.bottom + 18, width);
	// First, so that they keep their places on the page while the isotherms' labels come and go.
	marks.unshift(
		...x
			.ticks((right - left) / 65)
			.flatMap((tick) => [
				line([x(tick), bottom + 2], [x(tick), bottom + 6], { stroke: 'rule-strong' }),
				text([x(tick), bottom + 17], String(tick), muted)
			]),
		...y
			.ticks(Math.max(2, (bottom - MARGIN.top) / 55))
			.flatMap((tick) => [
				line([left - 6, y(tick)], [left - 2, y(tick)], { stroke: 'rule-strong' }),
				text([left - 8, y(tick) + 4], String(tick), { ...muted, anchor: 'end' })
			]),
		text([(left + right) / 2, bottom + 32], axisNames[across], muted),
		text([1, 11], axisNames[up], { tone: 'muted' }),
		...colourKey(strip, top, limit),
		...key.marks
	);

	const probe = reader.probe ?? reader.at;
	const pointedAt = ([px, py]: Point) =>
		px < left || px > right || py < MARGIN.top || py > bottom
			? undefined
			: placeOn(slice, [Math.round(x.invert(px)), Math.round(y.invert(py))]);
	const backdrop = () => fieldBands(sample, top, toScene);
	return {
		title,
		plot,
		sample,
		top,
		scene: { width, height: key.bottom, description: `${title}, with isotherms`, marks, backdrop },
		get table() {
			const { columns, rows, values } = sample;
			return {
				columns: [`${across} (mm)`, `${up} (mm)`, `θ${when} (°C)`],
				rows: values
					.map((theta, at) => [
						columns[at % columns.length]!,
						rows[Math.floor(at / columns.length)]!,
						theta
					])
					.filter((row) => !row.some(Number.isNaN))
					.map((row) => row.map((value) => Number(value.toFixed(1))))
			};
		},
		placeAt(pointer) {
			const place = pointedAt(pointer);
			return place && !Number.isNaN(probe(place)) ? place : undefined;
		},
		read(pointer) {
			const place = pointedAt(pointer);
			if (!place) return undefined;
			const theta = probe(place);
			const found = Number.isNaN(theta) ? 'outside the section' : `${formatNumber(theta, 0)} °C`;
			return { text: `${across} = ${place[across]} mm, ${up} = ${place[up]} mm: ${found}` };
		}
	};
}
