// What bond and steel carry at given temperatures, in N.
import { atMost } from '../../calc/check.ts';
import { formula } from '../../calc/formula.ts';
import { scratch, type Calculator } from '../../calc/sheet.ts';
import { allowanceFor, creditDepth } from '../lengths/allowance.ts';
import { workingLength } from '../lengths/lap.ts';
import type { BondedBar } from '../lengths/length.ts';
import { steelCurveOf, steelReduction, type BondCurve, type SteelCurve } from './bond.ts';
import { hottestBetween, type BarTemperatures } from './history.ts';
import { bondIntegral, meanBond } from './integral.ts';

const steelInFire = formula({
	symbol: 'N_Rd_s_fi',
	title: 'Resistance of the steel in fire',
	expression: 'k_s * f_yk * A_s / gamma_M_fi',
	unit: 'N',
	clause: 'EN 1992-1-2, 4.2.4.3'
});

const castInSteelInFire = formula({
	...steelInFire,
	symbol: 'N_Rd_s_ex',
	title: 'Resistance of the cast-in bar in fire',
	expression: 'k_s_ex * f_yk_ex * A_s_ex / gamma_M_fi'
});

const weakerSteel = formula({
	symbol: 'N_Rd_s_min',
	title: 'The weaker bar governs',
	expression: 'min(N_Rd_s_fi, N_Rd_s_ex)',
	unit: 'N',
	clause: 'Both bars of a lap carry the force'
});

const weakerSharedSteel = formula({
	...weakerSteel,
	title: 'The weaker bar governs; the cast-in bar takes n_ex times the force',
	expression: 'min(N_Rd_s_fi, N_Rd_s_ex / n_ex)'
});

const STRENGTH_LEFT: Record<SteelCurve, { title: string; source: string }> = {
	'hot-rolled': { title: 'Strength left in hot-rolled steel', source: 'EN 1992-1-2, Table 3.2a' },
	'cold-worked': { title: 'Strength left in cold-worked steel', source: 'EN 1992-1-2, Table 3.2a' },
	proof: {
		title: '0.2 % proof strength left, for compression and for columns and walls',
		source: 'EN 1992-1-2, 4.2.4.3'
	}
};

const anchoredInFire = formula({
	symbol: 'N_Rd_fi',
	title: 'Force that the bond carries in fire',
	expression: 'pi * phi * l_b * f_bd_fi_m',
	unit: 'N',
	clause: 'EN 1992-1-1 (8.3), solved for the force'
});

const lappedInFire = formula({
	...anchoredInFire,
	expression: 'pi * phi * l_b * f_bd_fi_m / alpha_6'
});

/** What the fire situation takes from the static design. */
export interface ColdBars {
	newBar: { bonded: BondedBar };
	castIn: { bonded: BondedBar } | undefined;
}

/** A bar under its force in fire, at whatever temperature. */
export interface LoadedBar {
	cold: ColdBars;
	curve: BondCurve;
	force: number;
}

/** A lap works from the end of the cast-in bar on. */
export function bondStart({ cold }: LoadedBar): number {
	return cold.newBar.bonded.lap?.endCover ?? 0;
}

/** A lap's gap addition is taken off whichever end has the better bond. */
export function workingStarts(loaded: LoadedBar): number[] {
	const start = bondStart(loaded);
	const gap = loaded.cold.newBar.bonded.lap?.gapAddition;
	return gap ? [start, start + gap] : [start];
}

export function hottestNewSteel({ along, inNewMember }: BarTemperatures, depth: number): number {
	return Math.max(inNewMember, hottestBetween(along, 0, depth));
}

/** Of the new bar and the cast-in bar. */
export function hottestSteel(temperatures: BarTemperatures, depth: number): number {
	return Math.max(hottestNewSteel(temperatures, depth), temperatures.castIn ?? -Infinity);
}

function strengthLeft(sheet: Calculator, curve: SteelCurve, temperature: number, symbol: string) {
	const value = steelReduction(curve, temperature);
	return sheet.take({ symbol, value, unit: '', ...STRENGTH_LEFT[curve] });
}

/** Per new bar. Where a lap's cast-in bar is known, the weaker of the two counts. */
function hotSteelResistance(
	sheet: Calculator,
	{ newBar, castIn }: ColdBars,
	temperature: number,
	castInTemperature = temperature
): number {
	const { connection, bar } = newBar.bonded;
	const { lappedWith, fireForce, fyk: f_yk, gammaMFi: gamma_M_fi } = connection;
	const curve = steelCurveOf(connection);
	const k_s = strengthLeft(sheet, curve, temperature, 'k_s');
	const N_Rd_s_fi = sheet.apply(steelInFire, { k_s, f_yk, A_s: bar.area, gamma_M_fi });
	if (!castIn) return N_Rd_s_fi;

	const share = lappedWith && fireForce ? lappedWith.forces.fire! / fireForce : 1;
	if (share === 0) return N_Rd_s_fi;
	const N_Rd_s_ex = sheet.apply(castInSteelInFire, {
		k_s_ex: strengthLeft(sheet, curve, castInTemperature, 'k_s_ex'),
		f_yk_ex: castIn.bonded.connection.fyk,
		A_s_ex: castIn.bonded.bar.area,
		gamma_M_fi
	});
	if (share === 1) return sheet.apply(weakerSteel, { N_Rd_s_fi, N_Rd_s_ex });
	return sheet.apply(weakerSharedSteel, { N_Rd_s_fi, N_Rd_s_ex, n_ex: share });
}

/** The same, with each bar at its hottest point. */
export function steelResistanceAt(
	cold: ColdBars,
	temperatures: BarTemperatures,
	depth: number,
	sheet: Calculator = scratch
): number {
	return hotSteelResistance(sheet, cold, hottestNewSteel(temperatures, depth), temperatures.castIn);
}

function meanBondOver(
	sheet: Calculator,
	loaded: LoadedBar,
	{ along }: BarTemperatures,
	length: number
) {
	if (along.length === 1) return loaded.curve(along[0]![1]).fbdFi;
	const mean = meanBond(loaded.cold.newBar.bonded.connection.product, loaded.curve);
	const integrals = workingStarts(loaded).map((from) =>
		bondIntegral(mean, along, from, from + length)
	);
	return sheet.take({
		symbol: 'f_bd_fi_m',
		title: 'Mean bond strength over that length',
		value: length > 0 ? Math.min(...integrals) / length : 0,
		unit: 'MPa',
		source: 'Integrated along the profile'
	});
}

export function bondResistance(
	loaded: LoadedBar,
	temperatures: BarTemperatures,
	depth: number,
	sheet: Calculator = scratch
): number {
	const { connection, bar, lap } = loaded.cold.newBar.bonded;
	const l_b = workingLength(
		sheet,
		lap,
		creditDepth(sheet, allowanceFor(connection, 'fire'), depth)
	);
	return sheet.apply(lap ? lappedInFire : anchoredInFire, {
		phi: bar.diameter,
		l_b,
		f_bd_fi_m: meanBondOver(sheet, loaded, temperatures, l_b),
		alpha_6: lap?.alpha6 ?? 1
	});
}

export function holds(loaded: LoadedBar, temperatures: BarTemperatures, depth: number): boolean {
	const bond = bondResistance(loaded, temperatures, depth);
	if (bond === 0 || !atMost(loaded.force, bond)) return false;
	return atMost(loaded.force, steelResistanceAt(loaded.cold, temperatures, depth));
}
