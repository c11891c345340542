// The bond left in the mortar against its temperature.
import { formatQuantity, formatValue } from '../../ets/calc/format.ts';
import { drillingRules, tableOf } from '../../ets/products/look-up.ts';
import type { Connection } from '../../ets/connection/input/connection.ts';
import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
import { bondCurve, type HotBond } from '../../ets/connection/fire/bond.ts';
import type { FigureModel } from '../figure-model.ts';
import type { LegendEntry } from '../scene/legend.ts';
import {
	circle,
	clamp,
	line,
	rect,
	text,
	type Box,
	type Mark,
	type Point,
	type Style
} from '../scene/scene.ts';
import { textWidth } from '../scene/text-metrics.ts';
import { chartFrame, type ChartFrame } from './frame.ts';
import { sampleBond } from './sample.ts';
import { fireCurveOf } from '../../ets/products/fire-curve.ts';

export type BondQuantity = keyof HotBond;

export interface FireBondFigure extends FigureModel {
	/** The design point in px. A bar hotter than the axis sits at its end. */
	point: Point | undefined;
	/** °C at the end of the axis. */
	hottest: number;
	plot: Box;
	temperatureAt(x: number): number;
}

const QUANTITIES = {
	kbFi: { symbol: 'k_b,fi', unit: '', axis: 'Share of the bond left, k_b,fi (–)' },
	fbdFi: { symbol: 'f_bd,fi', unit: 'MPa', axis: 'Bond strength in fire, f_bd,fi (MPa)' }
} as const;
const OWN: Style = { stroke: 'fire', weight: 2.2 };
const OTHERS: Style = { stroke: 'rule-strong', weight: 0.8, opacity: 0.55 };
const CRITICAL: Style = { stroke: 'ink', dash: [5, 3] };

function steppedCurve(connection: Connection, quantity: BondQuantity): Point[] {
	const curve = bondCurve(connection);
	const limit = fireCurveOf(connection.product).maxTemperature;
	return sampleBond((celsius) => curve(celsius)[quantity], limit, curve(0)[quantity] / 250);
}

function pointMarks({ plot }: ChartFrame, [x, y]: Point, label: string): Mark[] {
	const style = { bold: true, plate: { fill: 'surface' } } as const;
	// Past the step the label stands higher, clear of the curves' tails.
	const start = clamp(x + 11, plot.left, plot.right - textWidth(label, style));
	return [
		line([x, y], [x, plot.bottom], { stroke: 'fire', weight: 0.8 }),
		circle([x, y], 6, { fill: 'fire', stroke: 'surface', weight: 2, part: 'design-point' }),
		text([start, y - (y < plot.bottom ? 13 : 38)], label, style)
	];
}

export function fireBondChart(
	design: ConnectionDesign,
	width: number,
	quantity: BondQuantity = 'kbFi'
): FireBondFigure {
	const { connection, fire } = design;
	const { product, concrete } = connection;
	const { symbol, unit, axis } = QUANTITIES[quantity];
	const limit = fireCurveOf(product).maxTemperature;
	// The axis ignores the design point, so that it holds still during a drag.
	const hottest = Math.ceil((limit * 1.15) / 50) * 50;
	const { classes } = tableOf(product, drillingRules(product, connection.drilling).static.fbd);
	const own: Point[] = [...steppedCurve(connection, quantity), [hottest, 0]];
	const others = classes
		.filter((other) => other !== concrete)
		.map((other) => steppedCurve({ ...connection, concrete: other }, quantity));
	const highest = Math.max(...[own, ...others].map((points) => points[0]![1]));
	const frame = chartFrame(
		width,
		{ label: 'Mortar temperature θ (°C)', domain: [0, hottest] },
		{ label: axis, domain: [0, highest * 1.14] }
	);
	const { plot, x, y } = frame;

	const marks: Mark[] = [
		rect({ ...plot, left: x(limit) }, { fill: 'fail', opacity: 0.07 }),
		text([x(limit) + 15, plot.top + 6], `No bond from ${limit} °C`, {
			tone: 'muted',
			upright: true,
			anchor: 'end'
		}),
		...others.map((points) => frame.curve(points, OTHERS)),
		frame.curve(own, { ...OWN, part: 'bond-curve' })
	];
	const entries: LegendEntry[] = [
		{ label: concrete, sample: OWN },
		{ label: `${classes[0]} to ${classes.at(-1)}`, sample: OTHERS }
	];
	if (fire?.criticalTemperature === null)
		entries.push({ label: 'This depth fails in fire even at room temperature' });
	else if (fire) {
		const critical = formatQuantity(fire.criticalTemperature, '°C');
		marks.push(line(...frame.upright(fire.criticalTemperature), { ...CRITICAL, part: 'critical' }));
		const label = `θ_crit = ${critical} for ${formatQuantity(design.checkedDepth, 'mm')}`;
		entries.push({ label, sample: CRITICAL });
	}
	const point: Point | undefined = fire && [
		x(Math.min(fire.temperature, hottest)),
		y(fire[quantity])
	];
	const pointLabel =
		fire && `${formatQuantity(fire.temperature, '°C')}: ${formatQuantity(fire[quantity], unit)}`;
	if (point && pointLabel) marks.push(...pointMarks(frame, point, pointLabel));

	const curve = bondCurve(connection);
	const description = `${symbol} against temperature in ${concrete}, with no bond from ${limit} °C. ${pointLabel ?? 'No fire is given'}.`;
	return {
		title: 'Bond in fire',
		scene: frame.scene(description, marks, entries),
		table: {
			columns: ['Temperature (°C)', unit ? `${symbol} (${unit})` : symbol],
			rows: own.map((row) => [...row])
		},
		read: frame.readAlong((celsius) => {
			const { kbFi, fbdFi } = curve(celsius);
			return `${celsius} °C: k_b,fi = ${formatValue(kbFi, '')}, f_bd,fi = ${formatQuantity(fbdFi, 'MPa')}`;
		}),
		point,
		hottest,
		plot,
		temperatureAt: (px) => clamp(Math.round(x.invert(px)), 0, hottest)
	};
}
