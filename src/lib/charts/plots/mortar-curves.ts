import { formatNumber } from '../../ets/calc/format.ts';
import { bondLeft, DRAWN_BOND, fireCurveOf } from '../../ets/products/fire-curve.ts';
import type { Product } from '../../ets/products/schema.ts';
import type { FigureModel } from '../figure-model.ts';
import type { Style } from '../scene/scene.ts';
import { chartFrame } from './frame.ts';
import { sampleBond } from './sample.ts';

const STYLES: Style[] = [
	{ stroke: 'fire', weight: 2 },
	{ stroke: 'static', weight: 2, dash: [7, 3] },
	{ stroke: 'seismic', weight: 2, dash: [2, 3] },
	{ stroke: 'pass', weight: 2, dash: [9, 3, 2, 3] }
];

export function mortarCurves(all: readonly Product[], width: number): FigureModel {
	const mortars = all.filter(({ fire }) => fire);
	const hottest =
		Math.ceil(
			(Math.max(...mortars.map((mortar) => fireCurveOf(mortar).maxTemperature)) + 20) / 50
		) * 50;
	const frame = chartFrame(
		width,
		{ label: 'Mortar temperature θ (°C)', domain: [0, hottest] },
		{ label: 'Share of the bond left in C20/25, k_b,fi (–)', domain: [0, 1.1] }
	);
	const share = (mortar: Product, celsius: number) => bondLeft(mortar, DRAWN_BOND, celsius);
	const style = (index: number) => STYLES[index % STYLES.length]!;
	const curves = mortars.map((mortar, index) => {
		const limit = fireCurveOf(mortar).maxTemperature;
		const points = sampleBond((celsius) => share(mortar, celsius), limit, 0.004);
		return frame.curve(points, style(index));
	});
	const temperatures = Array.from({ length: hottest / 10 + 1 }, (_, step) => step * 10);
	return {
		title: 'Bond in fire',
		scene: frame.scene(
			'The share of the bond left against temperature, for each mortar.',
			curves,
			mortars.map(({ name }, index) => ({ label: name.slice(0, 40), sample: style(index) }))
		),
		table: {
			columns: ['θ (°C)', ...mortars.map(({ name }) => name)],
			rows: temperatures.map((celsius) => [
				celsius,
				...mortars.map((mortar) => Number(share(mortar, celsius).toFixed(3)))
			])
		},
		read: frame.readAlong(
			(celsius) =>
				`${celsius} °C: ${mortars.map((mortar) => formatNumber(share(mortar, celsius), 3)).join(', ')}`
		)
	};
}
