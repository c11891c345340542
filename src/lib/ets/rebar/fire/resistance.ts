// What bond and steel carry at given temperatures, in N.
import { atMost } from '../../calc/check.ts';
import { formula } from '../../calc/formula.ts';
import { scratch, type Calculator } from '../../calc/sheet.ts';
import { allowanceFor, creditDepth } from '../allowance.ts';
import type { ColdDesign } from '../cold.ts';
import { workingLength } from '../lap.ts';
import { steelReduction, type BondCurve } from './bond.ts';
import type { FireDesign } from './design.ts';
import { hottestBetween, type BarTemperatures } from './history.ts';
import { bondIntegral, meanBond } from './integral.ts';

const steelInFire = formula({
	symbol: 'N_Rd_s_fi',
	title: 'Resistance of the steel in fire',
	expression: 'k_s * f_yk * A_s / gamma_M_fi',
	unit: 'N',
	clause: 'EN 1992-1-2, 4.2.4.3'
});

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

/** A bar under its force in fire, at whatever temperature. */
export interface LoadedBar {
	cold: ColdDesign;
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

export function hottestSteel({ along, inNewMember }: BarTemperatures, depth: number): number {
	return Math.max(inNewMember, hottestBetween(along, 0, depth));
}

/** Of the thinner bar, where a lap's cast-in bar is known. */
export function hotSteelResistance(
	sheet: Calculator,
	cold: ColdDesign,
	temperature: number
): number {
	const { connection, bar } = cold.newBar.bonded;
	const k_s = sheet.take({
		symbol: 'k_s',
		title: `Strength left in ${connection.steel} steel`,
		value: steelReduction(connection.steel, temperature),
		unit: '',
		source: 'EN 1992-1-2, Table 3.2a'
	});
	const { lappedWith, fireForce } = connection;
	const share = lappedWith && fireForce ? lappedWith.forces.fire! / fireForce : 1;
	const castIn = (cold.castIn?.bonded.bar.area ?? Infinity) / share;
	const A_s = Math.min(bar.area, castIn);
	if (A_s < bar.area) sheet.remark('There is less cast-in steel than new, so its area counts.');
	return sheet.apply(steelInFire, {
		k_s,
		f_yk: connection.fyk,
		A_s,
		gamma_M_fi: connection.gammaMFi
	});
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

/** The bond at the design's own temperatures. Depth beyond an imported profile adds nothing. */
export function fireResistance(
	fire: FireDesign,
	depth: number,
	sheet: Calculator = scratch
): number {
	return bondResistance(fire, fire.temperatures, Math.min(depth, fire.history.reach), sheet);
}

export function holds(loaded: LoadedBar, temperatures: BarTemperatures, depth: number): boolean {
	const bond = bondResistance(loaded, temperatures, depth);
	if (bond === 0 || !atMost(loaded.force, bond)) return false;
	return atMost(
		loaded.force,
		hotSteelResistance(scratch, loaded.cold, hottestSteel(temperatures, depth))
	);
}
