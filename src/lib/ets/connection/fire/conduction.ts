// The heat that a bar carries from the new member into its hole: a balance along the steel,
// (λ_s A θ′)′ = h (θ − θ_c), where θ_c is the plain concrete's temperature on the bar's axis.
import { interpolate, type Points } from '../../calc/numeric.ts';

/** W/mK; EN 1993-1-2, 3.4.1.3. */
const steelConductivity = (temperature: number) => Math.max(27.3, 54 - 0.0333 * temperature);

/**
 * mm per √min. The bar exchanges heat with a sleeve of concrete, which grows as heat diffuses:
 * 0.75 √(at), with a = 0.6 mm²/s. The factor is fitted to 3D models that hold the steel.
 */
const SLEEVE_GROWTH = 4.5;
/** Minutes. By then the sleeve is as thick as the hot part of the bar is long, and grows no more. */
const SLEEVE_GROWN = 240;

/** mm. */
export const sleeveAt = (minute: number) =>
	SLEEVE_GROWTH * Math.sqrt(Math.min(SLEEVE_GROWN, Math.max(1, minute)));

export interface BarInConcrete {
	diameter: number;
	/** mm of concrete between the bar and the undisturbed field. */
	sleeve: number;
	/** W/mK. */
	concreteConductivity: (temperature: number) => number;
	/** [mm from the joint, °C] of the plain concrete on the bar's axis, the new member included. */
	onAxis: () => Points;
}

export interface ConductingBar {
	/** [mm from the joint, °C] of the steel, from 0 to its end at `depth`. */
	along(depth: number): Points;
	/** The same bar in concrete that is hotter by `rise`, in K at each mm from the joint. */
	warmedBy(rise: (x: number) => number): ConductingBar;
}

/** mm. A node this near the bar's end gives way to it. */
const SAME_PLACE = 1e-6;

/** Finite volumes, solved in one sweep each way. No heat passes either end of the bar. */
function steelTemperatures(bar: BarInConcrete, concrete: Points): Points {
	const { diameter, sleeve, concreteConductivity } = bar;
	const area = (Math.PI * diameter ** 2) / 4;
	const shape = (2 * Math.PI) / Math.log(1 + (2 * sleeve) / diameter);
	// Each node's temperature is `own` plus `share` of the next one's.
	const own: number[] = [];
	const share: number[] = [];
	let conductance = 0;
	let heat = 0;
	const last = concrete.length - 1;
	for (let node = 0; node <= last; node++) {
		const { 0: x, 1: temperature } = concrete[node]!;
		const { 0: before } = concrete[Math.max(node - 1, 0)]!;
		const { 0: after, 1: next } = concrete[Math.min(node + 1, last)]!;
		const around = concreteConductivity(temperature);
		const sideways = (shape * around * (after - before)) / 2;
		// The plain field already conducts through the concrete that the steel replaces.
		const extra = steelConductivity((temperature + next) / 2) - around;
		const onwards = after > x ? (extra * area) / (after - x) : 0;
		conductance += sideways;
		heat += sideways * temperature;
		own.push(heat / (conductance + onwards));
		share.push(onwards / (conductance + onwards));
		conductance *= share[node]!;
		heat *= share[node]!;
	}
	const steel: [number, number][] = [];
	for (let node = last, next = 0; node >= 0 && concrete[node]![0] >= 0; node--) {
		next = own[node]! + share[node]! * next;
		steel.push([concrete[node]![0], next]);
	}
	return steel.reverse();
}

/** The field is read only once a temperature is asked for. */
export function conductingBar(bar: BarInConcrete): ConductingBar {
	let onAxis: Points | undefined;
	const concrete = () => (onAxis ??= bar.onAxis());
	return {
		along(depth) {
			const passed = concrete().filter((point) => point[0] < depth - SAME_PLACE);
			passed.push([depth, interpolate(concrete(), depth)]);
			return steelTemperatures(bar, passed);
		},
		warmedBy: (rise) =>
			conductingBar({
				...bar,
				onAxis: () => concrete().map(([x, temperature]) => [x, temperature + rise(x)])
			})
	};
}
