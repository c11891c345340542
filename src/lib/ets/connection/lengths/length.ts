// Anchorage and lap lengths of one bar, post-installed or cast in (EN 1992-1-1, 8.4 and 8.7).
import { formula } from '../../calc/formula.ts';
import type { Calculator } from '../../calc/sheet.ts';
import type { Bar } from './bar.ts';
import type { Bond } from './bond.ts';
import { confinement } from './confinement.ts';
import type { Connection } from '../input/connection.ts';
import type { Lap } from './lap.ts';

const steelStress = formula({
	symbol: 'sigma_sd',
	title: 'Steel stress to anchor',
	expression: 'min(F_Ed / A_s, f_yd)',
	unit: 'MPa',
	clause: 'EN 1992-1-1, 8.4.3'
});

export const basicLength = formula({
	symbol: 'l_b_rqd',
	title: 'Basic anchorage length',
	expression: 'phi / 4 * (sigma_sd / f_bd)',
	unit: 'mm',
	clause: 'EN 1992-1-1 (8.3)'
});

const basicLengthAtYield = formula({
	...basicLength,
	symbol: 'l_b_y',
	title: 'Basic length at yield, for the minimum',
	expression: 'phi / 4 * (f_yd / f_bd)'
});

/** The same minimum, on the basic length at yield or at the design stress. */
function minimum(symbol: string, title: string, clause: string, terms: (basic: string) => string) {
	const on = (basic: string) =>
		formula({ symbol, title, expression: `alpha_lb * max(${terms(basic)})`, unit: 'mm', clause });
	return { yield: on('l_b_y'), 'design-stress': on('l_b_rqd') };
}

const minimumOf = {
	tension: minimum(
		'l_b_min',
		'Minimum anchorage length',
		'EN 1992-1-1 (8.6)',
		(basic) => `0.3 * ${basic}, 10 * phi, 100`
	),
	compression: minimum(
		'l_b_min',
		'Minimum anchorage length in compression',
		'EN 1992-1-1 (8.7)',
		(basic) => `0.6 * ${basic}, 10 * phi, 100`
	),
	lap: minimum(
		'l_0_min',
		'Minimum lap length',
		'EN 1992-1-1 (8.11)',
		(basic) => `0.3 * alpha_6 * ${basic}, 15 * phi, 200`
	)
};

const anchorageLength = formula({
	symbol: 'l_bd',
	title: 'Design anchorage length',
	expression: 'max(alpha_235 * l_b_rqd, l_b_min)',
	unit: 'mm',
	clause: 'EN 1992-1-1 (8.4)'
});

const lapLength = formula({
	symbol: 'l_0',
	title: 'Design lap length',
	expression: 'max(alpha_235 * alpha_6 * l_b_rqd, l_0_min) + Deltal_0',
	unit: 'mm',
	clause: 'EN 1992-1-1 (8.10)'
});

export interface BondedBar {
	connection: Connection;
	bar: Bar;
	bond: Bond;
	lap: Lap | undefined;
}

export interface BarLength {
	stress: number;
	lbRqd: number;
	confinement: number;
	/** With α_lb, and without a lap's gap addition. */
	minLength: number;
	/** l_bd or l_0. */
	length: number;
	minimumGoverns: boolean;
}

export function minimumLength(sheet: Calculator, bonded: BondedBar, lbRqd: number): number {
	const { connection, bar, bond, lap } = bonded;
	const phi = bar.diameter;
	const basis = connection.minimumBasis;
	const rule = minimumOf[lap ? 'lap' : connection.action][basis];
	const alpha_lb = bond.alphaLb;
	const alpha_6 = lap?.alpha6 ?? 1;
	if (basis !== 'yield') return sheet.apply(rule, { alpha_lb, alpha_6, phi, l_b_rqd: lbRqd });
	const l_b_y = sheet.apply(basicLengthAtYield, { phi, f_yd: bar.fyd, f_bd: bond.fbd });
	return sheet.apply(rule, { alpha_lb, alpha_6, phi, l_b_y });
}

export function barLength(sheet: Calculator, bonded: BondedBar, force: number): BarLength {
	const { connection, bar, bond, lap } = bonded;
	const stress = sheet.apply(steelStress, { F_Ed: force, A_s: bar.area, f_yd: bar.fyd });
	const lbRqd = sheet.apply(basicLength, { phi: bar.diameter, sigma_sd: stress, f_bd: bond.fbd });
	const alpha_235 = confinement(sheet, connection, bar, stress);
	const minLength = minimumLength(sheet, bonded, lbRqd);
	const length = lap
		? sheet.apply(lapLength, {
				alpha_235,
				alpha_6: lap.alpha6,
				l_b_rqd: lbRqd,
				l_0_min: minLength,
				Deltal_0: lap.gapAddition
			})
		: sheet.apply(anchorageLength, { alpha_235, l_b_rqd: lbRqd, l_b_min: minLength });
	const minimumGoverns = length === minLength + (lap?.gapAddition ?? 0);
	return { stress, lbRqd, confinement: alpha_235, minLength, length, minimumGoverns };
}
