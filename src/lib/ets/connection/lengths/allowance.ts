// What a joint's rules add to a bar's depth: a later start, and a longer length.
import { formula } from '../../calc/formula.ts';
import type { Calculator } from '../../calc/sheet.ts';
import type { Situation, Connection } from '../input/connection.ts';

/** EN 1998-1, 5.6.2.1(2). */
export const COLUMN_IN_TENSION = 1.5;

export interface Allowance {
	/** mm from the joint, where the length would otherwise start: a lap's end cover, or 0. */
	usualStart: number;
	start: number;
	factor: number;
}

const extendedDepth = formula({
	symbol: 'l_v_ext',
	title: 'Depth with the joint’s later start x_0 and longer length k_l',
	expression: 'x_0 + k_l * (l_v_rqd - c_1)',
	unit: 'mm',
	clause: 'EN 1992-1-1, 9.2.1.3; EN 1998-1, 5.6.1 and 5.6.2.1'
});

const creditedDepth = formula({
	...extendedDepth,
	symbol: 'l_v',
	title: 'Depth that counts, after those additions',
	expression: 'c_1 + max(0, l_v_ext - x_0) / k_l'
});

export function allowanceFor(connection: Connection, situation: Situation): Allowance | undefined {
	const { anchorageStart = 0, seismicStart = 0, seismicLengthFactor = 1 } = connection;
	const seismic = situation === 'seismic';
	const usualStart = connection.type === 'lap' ? connection.endCover! : 0;
	const start = Math.max(usualStart, anchorageStart, seismic ? seismicStart : 0);
	const factor = seismic ? seismicLengthFactor : 1;
	return start > usualStart || factor > 1 ? { usualStart, start, factor } : undefined;
}

export function extendDepth(
	sheet: Calculator,
	allowance: Allowance | undefined,
	depth: number
): number {
	if (!allowance) return depth;
	const { usualStart: c_1, start: x_0, factor: k_l } = allowance;
	return sheet.apply(extendedDepth, { x_0, k_l, l_v_rqd: depth, c_1 });
}

/** The inverse of `extendDepth`. */
export function creditDepth(
	sheet: Calculator,
	allowance: Allowance | undefined,
	depth: number
): number {
	if (!allowance) return depth;
	const { usualStart: c_1, start: x_0, factor: k_l } = allowance;
	return sheet.apply(creditedDepth, { x_0, k_l, l_v_ext: depth, c_1 });
}
