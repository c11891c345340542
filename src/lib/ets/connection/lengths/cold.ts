// The static and the seismic situation: the same rules with different bond tables.
import { formula } from '../../calc/formula.ts';
import { scratch, Sheet, type Aliases, type Calculator } from '../../calc/sheet.ts';
import { allowanceFor, creditDepth, extendDepth } from './allowance.ts';
import { describeBar, type Bar } from './bar.ts';
import { castInBond, mortarBond, type ColdSituation } from './bond.ts';
import { carriedForce } from './carried-force.ts';
import type { Connection } from '../input/connection.ts';
import { depthFor, type Lap } from './lap.ts';
import { barLength, type BarLength, type BondedBar } from './length.ts';

const NEW_BAR_SYMBOLS: Record<ColdSituation, Aliases> = {
	static: { f_bd: 'f_bd_PIR' },
	seismic: {
		f_bd: 'f_bd_PIR_seis',
		f_bd_tab: 'f_bd_tab_seis',
		k_b: 'k_b_seis',
		alpha_lb: 'alpha_lb_seis',
		F_Ed: 'F_Ed_seis',
		N_Rd: 'N_Rd_seis'
	}
};
const CAST_IN_SYMBOLS = {
	phi: 'phi_ex',
	A_s: 'A_s_ex',
	f_yk: 'f_yk_ex',
	c: 'c_ex',
	l_0: 'l_ex',
	l_bd: 'l_ex',
	N_Rd: 'N_Rd_ex'
};
const TITLES = { static: 'Static', seismic: 'Seismic' } as const;

const longerLap = formula({
	symbol: 'l_0',
	title: 'The longer lap governs',
	expression: 'max(l_new, l_ex)',
	unit: 'mm',
	clause: 'Each of the two bars needs its own lap'
});

const depthForCastIn = formula({
	symbol: 'l_v_both',
	title: 'Depth over which the cast-in bar, from its end, takes the force up',
	expression: 'max(l_v_rqd, c_1 + k_l * l_ex)',
	unit: 'mm',
	clause: 'Where the new bar ends, the cast-in bar carries the force alone'
});

export interface DevelopedBar extends BarLength {
	force: number;
	bonded: BondedBar;
	sheet: Sheet;
}

export interface ColdDesign {
	situation: ColdSituation;
	/** N per bar. */
	force: number;
	kb: number;
	newBar: DevelopedBar;
	/** The cast-in bar of a lap or of a joint, where its diameter is given. */
	castIn: DevelopedBar | undefined;
	/** l_bd, or the longer l_0 of the two bars. */
	length: number;
	requiredDepth: number;
	castInGoverns: boolean;
	sheets: Sheet[];
}

function develop(sheet: Sheet, bonded: BondedBar, force: number): DevelopedBar {
	return Object.assign(barLength(sheet, bonded, force), { bonded, sheet, force });
}

/** The cast-in bar of a lap, with its own size, grade and place. Its diameter must be known. */
export function castInBar(
	sheet: Calculator,
	connection: Connection,
	lap: Lap | undefined
): BondedBar {
	const { lappedWith, existingCover, existingFyk: fyk = connection.fyk } = connection;
	const diameter = connection.existingDiameter!;
	const own: Connection = { ...connection, diameter, fyk };
	if (lappedWith) {
		const { cover, spacing, bond } = lappedWith;
		Object.assign(own, { cover, spacing, bond, sideCover: undefined });
	} else if (existingCover !== undefined) own.cover = existingCover;
	else {
		own.ignoreAlpha2 = true;
		own.alpha2Source = 'No credit, because the cover of the cast-in bar is not given';
	}
	const bar = describeBar(sheet, own, diameter);
	return { connection: own, bar, bond: castInBond(sheet, own, diameter), lap };
}

function developCastIn(
	connection: Connection,
	lap: Lap | undefined,
	situation: ColdSituation,
	force: number
) {
	if (connection.existingDiameter === undefined) return undefined;
	const title = `${TITLES[situation]}: the cast-in bar`;
	const sheet = new Sheet(`${situation}-cast-in`, title, CAST_IN_SYMBOLS);
	const { lappedWith } = connection;
	const carried = lappedWith
		? sheet.take({
				symbol: 'F_Ed',
				title: 'Force in the cast-in bar',
				value: lappedWith.forces[situation]!,
				unit: 'N',
				source: 'The larger of what it receives and its force in the existing section'
			})
		: force;
	const stated = develop(sheet, castInBar(sheet, connection, lap), carried);
	const ifStrong = lappedWith?.forcesIfStrong?.[situation];
	if (ifStrong === undefined) return stated;
	sheet.remark(
		'Old steel is often stronger than its grade, so its length is found again with the new bars’ grade.'
	);
	const strong = castInBar(sheet, { ...connection, existingFyk: connection.fyk }, lap);
	return { ...stated, length: Math.max(stated.length, barLength(sheet, strong, ifStrong).length) };
}

export function designCold(
	connection: Connection,
	bar: Bar,
	lap: Lap | undefined,
	situation: ColdSituation
): ColdDesign {
	const title = `${TITLES[situation]} ${connection.type} length`;
	const sheet = new Sheet(situation, title, NEW_BAR_SYMBOLS[situation]);
	const given = situation === 'static' ? connection.force : connection.seismicForce;
	const force = sheet.take({
		symbol: 'F_Ed',
		title: `Design force in ${connection.action}`,
		value: given ?? bar.yieldForce,
		unit: 'N',
		source:
			given === undefined
				? 'None given: the design yield force'
				: (connection.forceSource ?? 'Input')
	});
	const { kb, fbd, alphaLb } = mortarBond(sheet, connection, situation);
	const newBar = develop(sheet, { connection, bar, bond: { fbd, alphaLb }, lap }, force);
	const castIn =
		lap || connection.lappedWith ? developCastIn(connection, lap, situation, force) : undefined;

	const closing = castIn ? new Sheet(`${situation}-lap`, `${TITLES[situation]}: both bars`) : sheet;
	const length =
		castIn && lap
			? closing.apply(longerLap, { l_new: newBar.length, l_ex: castIn.length })
			: newBar.length;
	const allowance = allowanceFor(connection, situation);
	const l_v_rqd = extendDepth(closing, allowance, depthFor(closing, lap, length));
	const requiredDepth =
		castIn && !lap
			? closing.apply(depthForCastIn, {
					l_v_rqd,
					c_1: connection.endCover!,
					k_l: allowance?.factor ?? 1,
					l_ex: castIn.length
				})
			: l_v_rqd;
	return {
		situation,
		force,
		kb,
		newBar,
		castIn,
		length,
		requiredDepth,
		castInGoverns: length > newBar.length || requiredDepth > l_v_rqd,
		sheets: castIn ? [sheet, castIn.sheet, closing] : [sheet]
	};
}

/** The force in N that a depth carries: bond and steel, of the weaker bar in a lap. */
export function coldResistance(
	{ newBar, castIn, situation }: ColdDesign,
	depth: number,
	sheetOf: (bar: DevelopedBar) => Calculator = () => scratch
): number {
	const { connection } = newBar.bonded;
	const allowance = allowanceFor(connection, situation);
	const credited = creditDepth(sheetOf(newBar), allowance, depth);
	const carried = carriedForce(sheetOf(newBar), newBar.bonded, credited);
	if (!castIn) return carried;
	const { share = 1 } = connection.lappedWith ?? {};
	const along = castIn.bonded.lap
		? credited
		: (depth - connection.endCover!) / (allowance?.factor ?? 1);
	return Math.min(carried, carriedForce(sheetOf(castIn), castIn.bonded, along) / share);
}
