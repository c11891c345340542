// The section as a temperature field, to scale, with its isotherms, heated faces and bar.
import { scaleLinear } from 'd3';
import { formatNumber } from '../../ets/calc/format.ts';
import type { Axis, Box as Solid } from '../../ets/geometry/box.ts';
import { gridLines, temperatureAt } from '../../ets/heat/section-field.ts';
import { sectionShape } from '../../ets/heat/section-shape.ts';
import { barCorners } from '../../ets/connection/input/bar-geometry.ts';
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
import { colourKey, fieldBands, LIMIT_COLOUR, scaleTop } from './field-colours.ts';
import { gridRuns, labelSpot } from './field-lines.ts';
import { bondLimit, minuteOf, whenText, type FireScenario, type Moment } from './scenario.ts';
import {
	isotherm,
	placeOn,
	PLANES,
	sampleSlice,
	windowOf,
	type Slice,
	type SliceSample,
	type Span
} from './slice.ts';

export interface FieldOptions {
	slice: Slice;
	grid?: boolean;
	kept?: FireScenario;
}

export interface FieldFigure extends FigureModel {
	/** Where the colours go, and what they show. */
	plot: Box;
	sample: SliceSample;
	top: number;
}

const AXIS_NAMES: Record<Axis, string> = {
	x: 'From the joint, x (mm)',
	y: 'Above the soffit, y (mm)',
	z: 'From the left face, z (mm)'
};
const ISOTHERMS = [100, 500, 800];
const ISOTHERM: Style = { stroke: '#ffffff', weight: 0.8, opacity: 0.75, part: 'isotherm' };
const NO_BOND: Style = { stroke: LIMIT_COLOUR, weight: 2.5, part: 'limit' };
const KEPT: Style = { stroke: '#7bd94a', weight: 2, dash: [5, 3], part: 'kept' };
const HEATED: Style = { stroke: 'fail', weight: 3.5, part: 'heated' };
const BAR: Style = { fill: '#e9edf2', stroke: '#17202a', part: 'bar' };
const BAR_OFF_PLANE: Style = { stroke: '#ffffff', dash: [4, 3], weight: 1.2, part: 'bar' };
const GRID: Style = { stroke: '#ffffff', weight: 0.5, opacity: 0.3, part: 'grid' };
const MARGIN = { left: 44, right: 14, top: 24 };
const TALLEST = 340;

const spanLength = ([from, to]: Span) => to - from;

/** For a scenario with a computed field. */
export function fieldFigure(
	scenario: FireScenario,
	width: number,
	moment: Moment,
	{ slice, grid, kept }: FieldOptions
): FieldFigure {
	const field = scenario.fire.history.field!;
	const keptField = kept?.fire.history.field;
	const compared = keptField?.section.fireCase === field.section.fireCase ? kept : undefined;
	const plane = PLANES[slice.plane];
	const { across, up, normal } = plane;
	const window = windowOf(field, Math.max(scenario.checkedDepth, compared?.checkedDepth ?? 0));
	const minute = minuteOf(scenario, moment);
	const sample = sampleSlice(field, slice, window, minute, moment.kind);
	const [limit, top] = [bondLimit(scenario), scaleTop(field)];

	const room = width - MARGIN.left - MARGIN.right;
	const zoom = Math.min(room / spanLength(window[across]), TALLEST / spanLength(window[up]));
	const left = Math.round(MARGIN.left + (room - zoom * spanLength(window[across])) / 2);
	const right = left + zoom * spanLength(window[across]);
	const bottom = MARGIN.top + zoom * spanLength(window[up]);
	const x = scaleLinear(window[across], [left, right]);
	const y = scaleLinear(window[up], [bottom, MARGIN.top]);
	const toScene = ([a, b]: Point): Point => [x(a), y(b)];
	const drawn = (runs: Point[][]) => runs.map((run) => run.map(toScene));
	const visible = (solid: Solid, axis: Axis) =>
		(solid[axis] ?? window[axis]).map((at) => clamp(at, ...window[axis])) as [number, number];
	const isCut = (solid: Solid) => {
		const [from, to] = solid[normal] ?? [-Infinity, Infinity];
		return from <= slice.position && slice.position <= to && from < to;
	};

	const heated = sectionShape(field.section)
		.heated.filter(isCut)
		.map((face) =>
			[0, 1].map((end): Point => [visible(face, across)[end]!, visible(face, up)[end]!])
		);

	const barMark = ({ connection, checkedDepth }: FireScenario, style?: Style): Mark => {
		const { diameter } = connection;
		const { y: low, z: side } = barCorners(connection).bonded;
		const bar: Solid = {
			x: [window.x[0], checkedDepth],
			y: [low, low + diameter],
			z: field.section.width === undefined ? undefined : [side, side + diameter]
		};
		const look = style ?? (isCut(bar) ? BAR : BAR_OFF_PLANE);
		const [[a0, a1], [b0, b1]] = [visible(bar, across), visible(bar, up)];
		if (normal === 'x')
			return circle(toScene([(a0 + a1) / 2, (b0 + b1) / 2]), (zoom * diameter) / 2, look);
		return rect({ left: x(a0), right: x(a1), top: y(b1), bottom: y(b0) }, look);
	};

	const marks: Mark[] = [];
	const ruled = (axis: 'across' | 'up') => gridLines(field, plane[axis]).length > 0;
	if (grid) marks.push(path(drawn(gridRuns(sample, ruled)), GRID));
	marks.push(path(drawn(heated), HEATED));
	const labels: Point[] = [];
	const barLevel = y(barCorners(scenario.connection).bonded[up] + scenario.connection.diameter / 2);
	for (const theta of [limit, ...ISOTHERMS]) {
		const runs = drawn(isotherm(sample, theta));
		marks.push(path(runs, theta === limit ? NO_BOND : ISOTHERM));
		const spot = labelSpot(runs, labels, { left, right, top: MARGIN.top, bottom }, barLevel);
		if (!spot) continue;
		labels.push(spot);
		const plate = { fill: 'surface', opacity: 0.85 } as const;
		const style = { anchor: 'middle', size: 10, bold: theta === limit, plate } as const;
		marks.push(text([spot[0], spot[1] + 3], String(theta), style));
	}
	marks.push(barMark(scenario));

	const entries: LegendEntry[] = [
		{ label: `${limit} °C: no bond where hotter`, sample: NO_BOND },
		{ label: 'Heated face', sample: HEATED },
		{ label: `φ${scenario.connection.diameter} bar`, sample: BAR }
	];
	if (compared) {
		const other = sampleSlice(keptField!, slice, window, minuteOf(compared, moment), moment.kind);
		marks.push(path(drawn(isotherm(other, bondLimit(compared))), KEPT));
		marks.push(barMark(compared, { ...KEPT, weight: 1.2 }));
		const label = `Kept: bar and ${bondLimit(compared)} °C${whenText(compared, moment)}`;
		entries.push({ label, sample: KEPT });
	} else if (kept) entries.push({ label: 'The kept design has another kind of section.' });
	if (grid)
		entries.push({ label: `${field.cell} mm cells at the heat, ${field.cells} solved in all` });

	const muted = { tone: 'muted', anchor: 'middle' } as const;
	const strip = { left: MARGIN.left, right: width - 18, top: bottom + 44, bottom: bottom + 53 };
	const key = legend(entries, strip.bottom + 18, width);
	marks.push(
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
		text([(left + right) / 2, bottom + 32], AXIS_NAMES[across], muted),
		text([1, 11], AXIS_NAMES[up], { tone: 'muted' }),
		...colourKey(strip, top, limit),
		...key.marks
	);

	const title = `The section${whenText(scenario, moment)}`;
	const backdrop = () => fieldBands(sample, top, toScene);
	const description = `${title}, with isotherms and the bar`;
	return {
		title,
		plot: { left, right, top: MARGIN.top, bottom },
		sample,
		top,
		scene: { width, height: key.bottom, description, marks, backdrop },
		get table() {
			const { columns, rows, values } = sample;
			return {
				columns: [`${across} (mm)`, `${up} (mm)`, `θ${whenText(scenario, moment)} (°C)`],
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
		read([px, py]) {
			if (px < left || px > right || py < MARGIN.top || py > bottom) return undefined;
			const [a, b] = [Math.round(x.invert(px)), Math.round(y.invert(py))];
			const theta = temperatureAt(field, placeOn(slice, [a, b]), minute, moment.kind);
			const found = Number.isNaN(theta) ? 'outside the concrete' : `${formatNumber(theta, 0)} °C`;
			return { text: `${across} = ${a} mm, ${up} = ${b} mm: ${found}` };
		}
	};
}
