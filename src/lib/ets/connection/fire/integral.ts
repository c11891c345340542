// ∫ f_bd,fi(θ(x)) dx along a profile that is linear between its points. In N/mm.
import { interpolate, lastHolding, type Points } from '../../calc/numeric.ts';
import type { Product } from '../../products/schema.ts';
import type { BondCurve } from './bond.ts';
import { fireCurveOf } from '../../products/fire-curve.ts';

/** The mean f_bd,fi over a stretch whose temperature runs straight from one value to another. */
export type MeanBond = (from: number, to: number) => number;

const INTERVALS = 560;
const BELOW_THE_STEP = 1 - 1e-12;

/** Tabulates ∫ f dθ, which takes the step at the curve's end exactly. */
function tabulate(curve: BondCurve, maxTemperature: number): MeanBond {
	const step = maxTemperature / INTERVALS;
	const bond = Float64Array.from(
		{ length: INTERVALS + 1 },
		(_, i) => curve(i * step * BELOW_THE_STEP).fbdFi
	);
	const area = new Float64Array(INTERVALS + 1);
	for (let i = 1; i <= INTERVALS; i++)
		area[i] = area[i - 1]! + ((bond[i - 1]! + bond[i]!) / 2) * step;

	const areaBelow = (temperature: number) => {
		if (temperature >= maxTemperature) return area[INTERVALS]!;
		const i = Math.min(INTERVALS - 1, Math.max(0, Math.floor(temperature / step)));
		const past = temperature - i * step;
		return area[i]! + past * (bond[i]! + ((bond[i + 1]! - bond[i]!) * past) / (2 * step));
	};
	return (from, to) =>
		Math.abs(to - from) < 1e-6
			? curve(Math.max(from, to)).fbdFi
			: (areaBelow(to) - areaBelow(from)) / (to - from);
}

const tabulated = new WeakMap<Product, Map<string, MeanBond>>();

export function meanBond(product: Product, curve: BondCurve): MeanBond {
	const { maxTemperature } = fireCurveOf(product);
	const known = tabulated.get(product) ?? new Map<string, MeanBond>();
	tabulated.set(product, known);
	const mean = known.get(curve.key) ?? tabulate(curve, maxTemperature);
	known.set(curve.key, mean);
	return mean;
}

export function bondIntegral(mean: MeanBond, along: Points, from: number, to: number): number {
	if (to <= from) return 0;
	let sum = 0;
	let x0 = from;
	let theta0 = interpolate(along, from);
	for (const { 0: x, 1: theta } of along) {
		if (x <= from) continue;
		if (x >= to) break;
		sum += (x - x0) * mean(theta0, theta);
		x0 = x;
		theta0 = theta;
	}
	return sum + (to - x0) * mean(theta0, interpolate(along, to));
}

/** The length from `from` whose integral is `needed`; `null` if none within `reach` gives it. */
export function lengthForIntegral(
	mean: MeanBond,
	along: Points,
	from: number,
	needed: number,
	reach: number
): number | null {
	let left = needed;
	let [x0, theta0] = [from, interpolate(along, from)];
	for (const [x, theta] of along) {
		if (x <= from) continue;
		const gained = (share: number) =>
			share * (x - x0) * mean(theta0, theta0 + share * (theta - theta0));
		const whole = gained(1);
		if (whole > 0 && whole >= left) {
			const enough = (share: number) => gained(share) > 0 && gained(share) >= left;
			return x0 + lastHolding(enough, 1, 0, 1e-13) * (x - x0) - from;
		}
		left -= whole;
		[x0, theta0] = [x, theta];
	}
	const beyond = mean(theta0, theta0);
	return beyond > 0 && reach === Infinity ? x0 + left / beyond - from : null;
}
