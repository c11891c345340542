import { formula } from '../../calc/formula.ts';
import type { Calculator } from '../../calc/sheet.ts';
import { strengthForBond, type ConcreteClass } from '../../products/concrete.ts';
import { drillingRules, readCell, type Cell } from '../../products/look-up.ts';
import type { Connection } from '../input/connection.ts';

export type ColdSituation = 'static' | 'seismic';

/** η_1; EN 1992-1-1, 8.4.2(2). */
const BOND_CONDITION_FACTORS = { good: 1, poor: 0.7 } as const;

const postInstalledBond = formula({
	symbol: 'f_bd',
	title: 'Design bond strength',
	expression: 'eta_1 * f_bd_tab',
	unit: 'MPa',
	clause: 'EN 1992-1-1, 8.4.2'
});

/** The γ_c that the assessment's tables are made with. */
export const ASSESSED_GAMMA_C = 1.5;

const refactoredBond = formula({
	...postInstalledBond,
	expression: `eta_1 * f_bd_tab * alpha_ct * (${ASSESSED_GAMMA_C} / gamma_c)`
});

export const designTensileStrength = formula({
	symbol: 'f_ctd',
	title: 'Design tensile strength of the concrete',
	expression: 'alpha_ct * 0.7 * 0.3 * f_ck^(2/3) / gamma_c',
	unit: 'MPa',
	clause: 'EN 1992-1-1 (3.16), Table 3.1'
});

/** MPa. That formula ends at C50/60, and 8.4.2(2) allows little more for stronger concrete. */
const STRONGEST_FOR_BOND = 50;

const largeBarFactor = formula({
	symbol: 'eta_2',
	title: 'Factor for bar size',
	expression: 'min(1, (132 - phi) / 100)',
	unit: '',
	clause: 'EN 1992-1-1, 8.4.2'
});

const castInBondStrength = formula({
	symbol: 'f_bd',
	title: 'Design bond strength of a cast-in bar',
	expression: '2.25 * eta_1 * eta_2 * f_ctd',
	unit: 'MPa',
	clause: 'EN 1992-1-1 (8.2)'
});

export interface Bond {
	fbd: number;
	/** Amplifies the minimum length; 1 for a cast-in bar. */
	alphaLb: number;
}

/** Designs with the tabulated f_bd,PIR. k_b is shown beside it, but is too rounded to design with. */
export function mortarBond(
	sheet: Calculator,
	connection: Connection,
	situation: ColdSituation,
	gamma_c = connection.gammaC
): Bond & { kb: number } {
	const { product, diameter, concrete } = connection;
	const tables = drillingRules(product, connection.drilling)[situation];
	if (!tables) throw new RangeError(`${situation} bond is not assessed for ${connection.drilling}`);
	const take = (
		{ value, source, cell, flag }: Cell,
		symbol: string,
		title: string,
		unit: '' | 'MPa'
	) => sheet.take({ symbol, title, unit, value, source, cell, flag });
	const strength = readCell(product, tables.fbd, diameter, concrete);
	const efficiency = readCell(
		product,
		tables.kb,
		diameter,
		strength.cell.concrete as ConcreteClass
	);
	const amplification = readCell(product, tables.alphaLb, diameter, concrete, 'greater');

	const tabulated = take(strength, 'f_bd_tab', 'Assessed bond strength, good bond', 'MPa');
	const kb = take(efficiency, 'k_b', 'Bond efficiency, already in that strength', '');
	const alphaLb = take(amplification, 'alpha_lb', 'Amplification of the minimum length', '');
	const eta_1 = BOND_CONDITION_FACTORS[connection.bond];
	const { alphaCt: alpha_ct } = connection;
	const rule = alpha_ct === 1 && gamma_c === ASSESSED_GAMMA_C ? postInstalledBond : refactoredBond;
	return { fbd: sheet.apply(rule, { eta_1, f_bd_tab: tabulated, alpha_ct, gamma_c }), alphaLb, kb };
}

/** The static f_bd,PIR as the assessment prints it. */
export function tabulatedBond({ product, drilling, diameter, concrete }: Connection): number {
	return readCell(product, drillingRules(product, drilling).static.fbd, diameter, concrete).value;
}

export function castInBond(sheet: Calculator, connection: Connection, diameter: number): Bond {
	const f_ctd = sheet.apply(designTensileStrength, {
		alpha_ct: connection.alphaCt,
		f_ck: Math.min(STRONGEST_FOR_BOND, strengthForBond(connection.concrete)),
		gamma_c: connection.gammaC
	});
	const eta_2 = sheet.apply(largeBarFactor, { phi: diameter });
	const eta_1 = BOND_CONDITION_FACTORS[connection.bond];
	return { fbd: sheet.apply(castInBondStrength, { eta_1, eta_2, f_ctd }), alphaLb: 1 };
}
