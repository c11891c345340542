// α2, α3 and α5 of EN 1992-1-1, Table 8.2. Bars are straight and unwelded, so α1 = α4 = 1.
import { formula } from '../../calc/formula.ts';
import type { Calculator } from '../../calc/sheet.ts';
import type { Bar } from './bar.ts';
import type { Connection } from '../input/connection.ts';
import { nearestCovers } from '../input/bar-geometry.ts';

const TABLE = 'EN 1992-1-1, Table 8.2';

const coverDimension = (expression: string) =>
	formula({
		symbol: 'c_d',
		title: 'Least of the covers and half the clear spacing',
		expression,
		unit: 'mm',
		clause: 'EN 1992-1-1, Figure 8.3'
	});

const singleBarCover = { far: coverDimension('c'), near: coverDimension('min(c, c_side)') };
const spacedBarCover = {
	far: coverDimension('min(c, (s - phi) / 2)'),
	near: coverDimension('min(c, c_side, (s - phi) / 2)')
};

const coverFactor = formula({
	symbol: 'alpha_2',
	title: 'Effect of cover',
	expression: 'min(1, max(0.7, 1 - 0.15 * ((c_d - phi) / phi)))',
	unit: '',
	clause: TABLE
});

const leastTransverseSteel = (expression: string, clause: string) =>
	formula({
		symbol: 'SigmaA_st_min',
		title: 'Transverse steel needed in any case',
		expression,
		unit: 'mm²',
		clause
	});

const leastTransverseSteelIn = {
	beam: leastTransverseSteel('0.25 * A_s', TABLE),
	column: leastTransverseSteel('0.25 * A_s', TABLE),
	slab: leastTransverseSteel('0', TABLE),
	lap: leastTransverseSteel('A_s * (sigma_sd / f_yd)', 'EN 1992-1-1, 8.7.3')
};

const transverseSteelFactor = formula({
	symbol: 'alpha_3',
	title: 'Effect of transverse steel',
	expression: 'min(1, max(0.7, 1 - K * ((SigmaA_st - SigmaA_st_min) / A_s)))',
	unit: '',
	clause: TABLE
});

const pressureFactor = formula({
	symbol: 'alpha_5',
	title: 'Effect of transverse pressure',
	expression: 'min(1, max(0.7, 1 - 0.04 * p))',
	unit: '',
	clause: TABLE
});

const combinedFactor = formula({
	symbol: 'alpha_235',
	title: 'Confinement, all effects together',
	expression: 'max(0.7, alpha_2 * alpha_3 * alpha_5)',
	unit: '',
	clause: 'EN 1992-1-1 (8.5)'
});

export function confiningCover(sheet: Calculator, connection: Connection, phi: number): number {
	const { spacing } = connection;
	const { cover, sideCover } = nearestCovers(connection);
	const variants = spacing === undefined ? singleBarCover : spacedBarCover;
	const inputs: Record<string, number> = { c: cover, phi };
	if (sideCover !== undefined) inputs.c_side = sideCover;
	if (spacing !== undefined) inputs.s = spacing;
	return sheet.apply(sideCover === undefined ? variants.far : variants.near, inputs);
}

function transverseSteelEffect(
	sheet: Calculator,
	connection: Connection,
	bar: Bar,
	stress: number
) {
	const { transverseArea, transverseK } = connection;
	if (transverseArea === undefined || transverseK === undefined) return 1;
	const least = leastTransverseSteelIn[connection.type === 'lap' ? 'lap' : connection.member];
	return sheet.apply(transverseSteelFactor, {
		K: transverseK,
		SigmaA_st: transverseArea,
		SigmaA_st_min: sheet.apply(least, { A_s: bar.area, sigma_sd: stress, f_yd: bar.fyd }),
		A_s: bar.area
	});
}

/** In a lap α3 falls with the stress; nothing else here depends on it. */
export function dependsOnStress({ type, action, transverseK }: Connection): boolean {
	return type === 'lap' && action === 'tension' && Boolean(transverseK);
}

/** The product α2 · α3 · α5 at a given steel stress. */
export function confinement(
	sheet: Calculator,
	connection: Connection,
	bar: Bar,
	stress: number
): number {
	if (connection.action === 'compression') {
		const title = 'Confinement does not count in compression';
		return sheet.take({ symbol: 'alpha_235', title, value: 1, unit: '', source: TABLE });
	}
	const phi = bar.diameter;
	const p = connection.transversePressure;
	return sheet.apply(combinedFactor, {
		alpha_2: connection.ignoreAlpha2
			? sheet.take({
					symbol: coverFactor.symbol,
					title: coverFactor.title,
					value: 1,
					unit: '',
					source: connection.alpha2Source ?? 'Input: no credit for cover'
				})
			: sheet.apply(coverFactor, { c_d: confiningCover(sheet, connection, phi), phi }),
		alpha_3: transverseSteelEffect(sheet, connection, bar, stress),
		alpha_5: p === undefined ? 1 : sheet.apply(pressureFactor, { p })
	});
}
