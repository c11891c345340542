// What every chart shares: scales, grid, labelled axes and legend.
import { scaleLinear } from 'd3';
import { formatNumber } from '../../ets/calc/format.ts';
import type { Reading } from '../figure-model.ts';
import { legend, type LegendEntry } from '../scene/legend.ts';
import {
	clamp,
	line,
	path,
	text,
	type Box,
	type Mark,
	type Point,
	type Scene,
	type Style
} from '../scene/scene.ts';

export interface Axis {
	/** With its unit. */
	label: string;
	domain: readonly [number, number];
	/** Round values across the domain unless given. */
	ticks?: readonly number[];
	format?(value: number): string;
}

const MARGIN = { left: 40, right: 17, top: 26, bottom: 38 };
const tickText = (axis: Axis, value: number) => axis.format?.(value) ?? formatNumber(value, 6);

export function chartFrame(width: number, xAxis: Axis, yAxis: Axis, tallest = 270) {
	const { left, top } = MARGIN;
	const right = width - MARGIN.right;
	const bottom = top + Math.round(clamp((width * tallest) / 600, 210, tallest));
	const plot: Box = { left, top, right, bottom };
	const x = scaleLinear(xAxis.domain, [left, right]);
	const y = scaleLinear(yAxis.domain, [bottom, top]);
	const xTicks = xAxis.ticks ?? x.ticks(Math.min(10, (right - left) / 65));
	const yTicks = yAxis.ticks ?? y.ticks(5);

	const upright = (value: number): [Point, Point] => [
		[x(value), bottom],
		[x(value), top]
	];
	const level = (value: number): [Point, Point] => [
		[left, y(value)],
		[right, y(value)]
	];
	const axes: Mark[] = [
		path([...xTicks.map(upright), ...yTicks.map(level)], { stroke: 'rule', weight: 0.7 }),
		line([left, top], [left, bottom], { stroke: 'rule-strong' }),
		line([left, bottom], [right, bottom], { stroke: 'rule-strong' }),
		...xTicks.map((tick) =>
			text([x(tick), bottom + 16], tickText(xAxis, tick), { tone: 'muted', anchor: 'middle' })
		),
		...yTicks.map((tick) =>
			text([left - 7, y(tick) + 4], tickText(yAxis, tick), { tone: 'muted', anchor: 'end' })
		),
		text([(left + right) / 2, bottom + 32], xAxis.label, { tone: 'muted', anchor: 'middle' }),
		text([1, 11], yAxis.label, { tone: 'muted' })
	];

	return {
		plot,
		x,
		y,
		upright,
		level,
		/** A line through points given in the units of the axes. */
		curve: (points: readonly Point[], style: Style) =>
			path([points.map(([across, up]): Point => [x(across), y(up)])], style),
		/** Reads at the whole x value under the pointer. */
		readAlong:
			(describe: (value: number) => string) =>
			([pointer]: Point): Reading | undefined => {
				if (pointer < left || pointer > right) return undefined;
				const value = Math.round(x.invert(pointer));
				return { text: describe(value), guide: upright(value) };
			},
		scene(description: string, marks: Mark[], entries: readonly LegendEntry[]): Scene {
			const key = legend(entries, bottom + MARGIN.bottom + 2, width);
			return { width, height: key.bottom, description, marks: [...axes, ...marks, ...key.marks] };
		}
	};
}

export type ChartFrame = ReturnType<typeof chartFrame>;
