// Resistance against depth, with the forces and the tools' reach.
import { range } from 'd3';
import { formatQuantity } from '../../ets/calc/format.ts';
import { interpolate } from '../../ets/calc/numeric.ts';
import { drillingRules } from '../../ets/products/look-up.ts';
import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
import type { Situation } from '../../ets/connection/input/connection.ts';
import { CONNECTION_FIELDS } from '../../ets/connection/input/fields.ts';
import type { FigureModel } from '../figure-model.ts';
import {
	circle,
	clamp,
	line,
	polygon,
	rect,
	text,
	type Mark,
	type Point,
	type Style
} from '../scene/scene.ts';
import { textWidth } from '../scene/text-metrics.ts';
import { chartFrame, type ChartFrame } from './frame.ts';
import { resistanceSeries, type ResistanceSeries } from './resistance-series.ts';
import { sampleCurve } from './sample.ts';

const SITUATIONS: Record<Situation, { name: string; symbol: string; style: Style }> = {
	static: { name: 'Static', symbol: 'F_Ed', style: { stroke: 'static', weight: 2 } },
	seismic: {
		name: 'Seismic',
		symbol: 'F_Ed,seis',
		style: { stroke: 'seismic', weight: 4, dash: [5, 5] }
	},
	fire: {
		name: 'Fire',
		symbol: 'F_Ed,fi',
		style: { stroke: 'fire', weight: 2, dash: [9, 3, 2, 3] }
	}
};
const STEEL: Style = { stroke: 'muted', weight: 0.9, dash: [3, 3] };
const REACH: Style = { stroke: 'rule-strong', dash: [1.5, 2.5] };

function toolLimits({ connection: { product, drilling } }: ConnectionDesign) {
	const { dispenser, drilling: methods } = CONNECTION_FIELDS;
	const limits = product.dispensers.rows.map(({ id, maxDepth }) => ({
		name: dispenser.choices[id] as string,
		depth: maxDepth
	}));
	const bit = drillingRules(product, drilling).maxDepth;
	if (bit) limits.push({ name: methods.choices[drilling], depth: bit.depth });
	return limits.sort((a, b) => a.depth - b.depth);
}

/** Labels that would touch move to the right, and each rises until no curve crosses it. */
function limitMarks(
	frame: ChartFrame,
	limits: ReturnType<typeof toolLimits>,
	curves: Point[][],
	drilled: number
): Mark[] {
	const style = { tone: 'muted', upright: true, size: 10 } as const;
	const { top, bottom } = frame.plot;
	let x = -Infinity;
	return limits.flatMap(({ name, depth }) => {
		x = Math.max(frame.x(depth) - 4, x + 14);
		// Across the line of the depth drilled, it moves to the far side of its own.
		if (Math.abs(frame.x(drilled) - (x - 4)) < 7) x = frame.x(Math.max(depth, drilled)) + 11;
		const length = textWidth(name, style);
		const heightAt = (points: Point[], px: number) =>
			frame.y(interpolate(points, frame.x.invert(px)));
		const clear = (foot: number) =>
			curves.every(
				(points) =>
					heightAt(points, x + 3) > foot + 3 || heightAt(points, x - 10) < foot - length - 3
			);
		const foot = range(bottom - 6, top + length + 12, -4).find(clear) ?? bottom - 6;
		return [
			line(...frame.upright(depth), { ...REACH, part: 'tool-limit' }),
			text([x, foot], name, style)
		];
	});
}

function forceMarker(situation: Situation, [x, y]: Point): Mark {
	const style: Style = { fill: 'surface', stroke: situation, weight: 1.8, part: 'force' };
	if (situation === 'static') return circle([x, y], 3.4, style);
	if (situation === 'seismic')
		return rect({ left: x - 5, right: x + 5, top: y - 5, bottom: y + 5 }, style);
	return polygon(
		[
			[x, y - 5],
			[x + 5, y + 4],
			[x - 5, y + 4]
		],
		style
	);
}

/** In mm and kN, with the vertical step at the minimum length. */
function steppedCurve(
	{ at, leastDepth, steelLimit }: ResistanceSeries,
	drilled: number,
	deepest: number
): Point[] {
	const knots = drilled > leastDepth ? [leastDepth, drilled, deepest] : [leastDepth, deepest];
	const carried = sampleCurve((depth) => at(depth) / 1000, knots, steelLimit / 1000 / 400);
	return [[0, 0], [leastDepth, 0], ...carried];
}

function depthMarks(frame: ChartFrame, { depth, checkedDepth }: ConnectionDesign): Mark[] {
	const { plot } = frame;
	const label = depth === null ? 'No depth works' : `l_v = ${formatQuantity(depth, 'mm')}`;
	const half = textWidth(label) / 2 + 4;
	const x = clamp(frame.x(checkedDepth), plot.left + half, plot.right - half);
	const tone = depth === null ? 'fail' : 'ink';
	const plate = { fill: 'surface', stroke: tone, weight: 0.8 } as const;
	const tag = text([x, plot.top + 6], label, { tone, bold: true, anchor: 'middle', plate });
	if (depth === null) return [tag];
	return [line(...frame.upright(depth), { stroke: 'ink', weight: 1.1, part: 'depth' }), tag];
}

export function resistanceChart(design: ConnectionDesign, width: number): FigureModel {
	const { checkedDepth, requiredDepth, depth } = design;
	const series = resistanceSeries(design);
	const limits = toolLimits(design);
	const reach = limits.at(-1)!.depth;
	const needed = Math.min(requiredDepth ?? 0, 2.5 * reach);
	const deepest = 1.1 * Math.max(reach, checkedDepth, needed, ...series.map((it) => it.leastDepth));
	const curves = series.map((it) => ({
		...it,
		...SITUATIONS[it.situation],
		points: steppedCurve(it, checkedDepth, deepest)
	}));
	const highest = Math.max(
		...curves.flatMap((it) => [it.force / 1000, it.points.at(-1)![1]]),
		series[0]!.steelLimit / 1000
	);
	const frame = chartFrame(
		width,
		{ label: 'Depth l_v (mm)', domain: [0, deepest] },
		{ label: 'Resistance per bar (kN)', domain: [0, highest * 1.16] }
	);
	const steel = series[0]!.steelLimit;
	const forceAt = (force: number): Point => [frame.x(checkedDepth), frame.y(force / 1000)];
	const marks: Mark[] = [
		...limitMarks(
			frame,
			limits,
			curves.map(({ points }) => points),
			design.checkedDepth
		),
		line(...frame.level(steel / 1000), { ...STEEL, part: 'steel-limit' }),
		...curves.map(({ situation, force }) =>
			line(
				frame.level(force / 1000)[0],
				depth === null ? frame.level(force / 1000)[1] : forceAt(force),
				{ stroke: situation, weight: 0.7 }
			)
		),
		// Static goes last: thin curve and small marker stay visible where seismic coincides.
		...curves
			.map(({ points, style, situation }) => frame.curve(points, { ...style, part: situation }))
			.reverse(),
		...depthMarks(frame, design),
		...curves.map(({ situation, force }) => forceMarker(situation, forceAt(force))).reverse()
	];
	const entries = [
		...curves.map(({ name, style }) => ({ label: name, sample: style })),
		{ label: `Steel ${formatQuantity(steel, 'N')}`, sample: STEEL },
		{ label: 'Reach of the tool', sample: REACH },
		...curves.map(({ situation, symbol, force }) => ({
			label: `${symbol} = ${formatQuantity(force, 'N')}`,
			sample: (at: Point) => [forceMarker(situation, at)]
		}))
	];
	const describe = (at: number) =>
		`${formatQuantity(at, 'mm')}: ${series.map((it) => `${it.situation} ${formatQuantity(it.at(at), 'N')}`).join(', ')}`;
	return {
		title: 'Resistance against depth',
		scene: frame.scene(`Resistance against depth. At ${describe(checkedDepth)}.`, marks, entries),
		table: {
			columns: ['Situation', 'Depth (mm)', 'Resistance (kN)', 'Force (kN)'],
			rows: curves.flatMap(({ name, points, force }) =>
				points.map((point) => [name, ...point, force / 1000])
			)
		},
		read: frame.readAlong(describe)
	};
}
