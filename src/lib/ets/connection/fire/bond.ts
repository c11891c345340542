// Bond and steel strength at a temperature.
import { formula } from '../../calc/formula.ts';
import { interpolate, type Points } from '../../calc/numeric.ts';
import { scratch, type Calculator } from '../../calc/sheet.ts';
import { bondLeft, FIRE_ANNEX, fireCurveOf } from '../../products/fire-curve.ts';
import { cite } from '../../products/look-up.ts';
import { ASSESSED_GAMMA_C, mortarBond } from '../lengths/bond.ts';
import { standsUpright } from '../../geometry/fire-cases.ts';
import type { Connection } from '../input/connection.ts';

const bondInFire = formula({
	symbol: 'f_bd_fi',
	title: 'Design bond strength in fire',
	expression: 'k_b_fi * f_bd_PIR * (gamma_c / gamma_M_fi)',
	unit: 'MPa',
	clause: FIRE_ANNEX
});

export type SteelCurve = Connection['steel'] | 'proof';

/** k_s(θ); EN 1992-1-2, Table 3.2a, and 4.2.4.3 for the 0.2 % proof strength. */
// prettier-ignore
const STEEL_REDUCTION: Record<SteelCurve, Points> = {
	'hot-rolled': [
		[400, 1], [500, 0.78], [600, 0.47], [700, 0.23], [800, 0.11], [900, 0.06], [1000, 0.04],
		[1100, 0.02], [1200, 0]
	],
	'cold-worked': [
		[300, 1], [400, 0.94], [500, 0.67], [600, 0.4], [700, 0.12], [800, 0.11], [900, 0.08],
		[1000, 0.05], [1100, 0.03], [1200, 0]
	],
	proof: [[100, 1], [400, 0.7], [500, 0.57], [700, 0.1], [1200, 0]]
};

/** Only tension bars of beams and slabs reach the 2 % strain that Table 3.2a needs. */
export function steelCurveOf({
	action,
	member,
	steel,
	fireCase
}: Pick<Connection, 'action' | 'member' | 'steel' | 'fireCase'>): SteelCurve {
	return action === 'compression' || member === 'column' || standsUpright(fireCase)
		? 'proof'
		: steel;
}

export function steelReduction(steel: SteelCurve, temperature: number): number {
	return interpolate(STEEL_REDUCTION[steel], temperature);
}

const POOR_BOND =
	'k_b,fi is divided by f_bd,PIR, so poor bond drops out of the hot bond strength. It counts only where k_b,fi = 1.';

export interface HotBond {
	kbFi: number;
	fbdFi: number;
}

export interface BondCurve {
	(temperature: number, sheet?: Calculator): HotBond;
	/** Equal for equal curves of one product. */
	key: string;
}

/** The bond left at any temperature, from the cold static f_bd,PIR with its bond condition. */
export function bondCurve(connection: Connection): BondCurve {
	const { product, gammaMFi } = connection;
	// Read literally, a larger γ_c would raise the hot bond. It is held at the assessment's own.
	const gammaC = Math.min(connection.gammaC, ASSESSED_GAMMA_C);
	const { a, b, divisor, over, maxTemperature } = fireCurveOf(product);
	const f_bd_PIR = mortarBond(scratch, connection, 'static', gammaC).fbd;
	const source = cite(product, fireCurveOf(product));

	const poorBondDropsOut = connection.bond === 'poor' && over === 'bond';
	const constants = `${source} gives a_fi = ${a}, b_fi = ${b} and n_fi = ${divisor}, below ${maxTemperature} °C.`;

	const curve = (theta: number, sheet = scratch): HotBond => {
		sheet.remark(constants);
		if (gammaC < connection.gammaC)
			sheet.remark(`In fire γ_c is taken as ${gammaC}: a larger one would raise the bond.`);
		if (poorBondDropsOut) sheet.remark(POOR_BOND);
		const kbFi = bondLeft(product, f_bd_PIR, theta, sheet);
		const inputs = { k_b_fi: kbFi, f_bd_PIR, gamma_c: gammaC, gamma_M_fi: gammaMFi };
		return { kbFi, fbdFi: sheet.apply(bondInFire, inputs) };
	};
	return Object.assign(curve, { key: `${f_bd_PIR} ${gammaC} ${gammaMFi}` });
}
