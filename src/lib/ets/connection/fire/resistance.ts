// What bond and steel carry at given temperatures, in N.
import { atMost } from '../../calc/check.ts';
import { formula, type Formula } from '../../calc/formula.ts';
import type { Points } from '../../calc/numeric.ts';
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

/** The same formulas for the second reading. */
const conducted = (plain: Formula, symbol: string) =>
	formula({
		...plain,
		symbol,
		title: `${plain.title}, with the bar conducting`,
		expression: plain.expression.replace('f_bd_fi_m', 'f_bd_fi_s')
	});
const inPlainConcrete = (plain: Formula) =>
	formula({ ...plain, symbol: 'N_Rd_fi_c', title: `${plain.title}, in plain concrete` });

const readingsOf = (only: Formula) => ({
	only,
	plain: inPlainConcrete(only),
	conducted: conducted(only, 'N_Rd_fi_s')
});
const ANCHORED = readingsOf(anchoredInFire);
const LAPPED = readingsOf(lappedInFire);

const lowerReading = formula({
	symbol: 'N_Rd_fi',
	title: 'The lower reading governs',
	expression: 'min(N_Rd_fi_c, N_Rd_fi_s)',
	unit: 'N',
	clause: 'Plain concrete, or the bar conducting'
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
	const { title, source } = STRENGTH_LEFT[curve];
	return sheet.take({ symbol, value, unit: '', title, source });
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

/** ∫ f_bd,fi dx over a working length, in N/mm. */
export function gatheredBond(loaded: LoadedBar, along: Points, length: number): number {
	const mean = meanBond(loaded.cold.newBar.bonded.connection.product, loaded.curve);
	return Math.min(
		...workingStarts(loaded).map((from) => bondIntegral(mean, along, from, from + length))
	);
}

const MEAN_BOND = {
	plain: { symbol: 'f_bd_fi_m', title: 'Mean bond strength over that length' },
	conducted: { symbol: 'f_bd_fi_s', title: 'Mean bond strength, with the bar conducting' }
};

function meanBondOver(
	sheet: Calculator,
	loaded: LoadedBar,
	along: Points,
	length: number,
	reading: keyof typeof MEAN_BOND
) {
	if (along.length === 1) return loaded.curve(along[0]![1]).fbdFi;
	return sheet.take({
		value: length > 0 ? gatheredBond(loaded, along, length) / length : 0,
		unit: 'MPa',
		source: 'Integrated along the profile',
		...MEAN_BOND[reading]
	});
}

/** The second reading, where the design must hold in it too. */
export function countedConduction({ cold }: LoadedBar, { conducting }: BarTemperatures) {
	return cold.newBar.bonded.connection.barConduction ? conducting : undefined;
}

export interface BondReadings {
	resistance: number;
	/** In plain concrete. */
	plainResistance: number;
	/** With the bar conducting, even if that does not count; `null` where it enters no support. */
	conductedResistance: number | null;
}

export function bondReadings(
	loaded: LoadedBar,
	{ along, conducting }: Pick<BarTemperatures, 'along' | 'conducting'>,
	depth: number,
	sheet: Calculator = scratch
): BondReadings {
	const { connection, bar, lap } = loaded.cold.newBar.bonded;
	const l_b = workingLength(
		sheet,
		lap,
		creditDepth(sheet, allowanceFor(connection, 'fire'), depth)
	);
	const formulas = lap ? LAPPED : ANCHORED;
	const counts = conducting && connection.barConduction;
	const phi = bar.diameter;
	const alpha_6 = lap?.alpha6 ?? 1;
	const f_bd_fi_m = meanBondOver(sheet, loaded, along, l_b, 'plain');
	const plain = counts ? formulas.plain : formulas.only;
	const N_Rd_fi_c = sheet.apply(plain, { phi, l_b, f_bd_fi_m, alpha_6 });
	if (!conducting)
		return { resistance: N_Rd_fi_c, plainResistance: N_Rd_fi_c, conductedResistance: null };

	if (!counts) sheet.remark('The bar’s own conduction is switched off, and shown to compare.');
	const f_bd_fi_s = meanBondOver(sheet, loaded, conducting.along(depth), l_b, 'conducted');
	const N_Rd_fi_s = sheet.apply(formulas.conducted, { phi, l_b, f_bd_fi_s, alpha_6 });
	return {
		resistance: counts ? sheet.apply(lowerReading, { N_Rd_fi_c, N_Rd_fi_s }) : N_Rd_fi_c,
		plainResistance: N_Rd_fi_c,
		conductedResistance: N_Rd_fi_s
	};
}

/** The reading that governs. */
export function bondResistance(loaded: LoadedBar, temperatures: BarTemperatures, depth: number) {
	const conducting = countedConduction(loaded, temperatures);
	return bondReadings(loaded, { along: temperatures.along, conducting }, depth).resistance;
}

/** [mm from the joint, °C] in the reading that governs a bar of this depth. */
export function governingAlong(loaded: LoadedBar, temperatures: BarTemperatures, depth: number) {
	const { resistance, plainResistance } = bondReadings(loaded, temperatures, depth);
	return resistance < plainResistance ? temperatures.conducting!.along(depth) : temperatures.along;
}

/** °C of the hottest bonded point, in either reading that counts. */
export function hottestBond(loaded: LoadedBar, temperatures: BarTemperatures, depth: number) {
	const start = bondStart(loaded);
	const steel = countedConduction(loaded, temperatures)?.along(depth);
	const plain = hottestBetween(temperatures.along, start, depth);
	return steel ? Math.max(plain, hottestBetween(steel, start, depth)) : plain;
}

export function holds(loaded: LoadedBar, temperatures: BarTemperatures, depth: number): boolean {
	const bond = bondResistance(loaded, temperatures, depth);
	if (bond === 0 || !atMost(loaded.force, bond)) return false;
	return atMost(loaded.force, steelResistanceAt(loaded.cold, temperatures, depth));
}
