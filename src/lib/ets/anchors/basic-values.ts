// The resistances of one anchor far from others, in N: as printed, and as the cross-check limits them.
import { formatQuantity } from '../calc/format.ts';
import { formula } from '../calc/formula.ts';
import type { Calculator, Sheet } from '../calc/sheet.ts';
import type { ByGrade, ConcreteModes } from '../products/anchors/datasheet.ts';
import type { AnchorGroup } from './fields.ts';
import { isCracked } from './influence.ts';
import { anchorName, type Selection } from './select.ts';

export const MODES = {
	pullOut: { symbol: 'N_Rd_p', title: 'Pull-out' },
	cone: { symbol: 'N_Rd_c', title: 'Concrete cone' },
	steelTension: { symbol: 'N_Rd_s', title: 'Steel in tension' },
	edge: { symbol: 'V_Rd_c', title: 'Concrete edge' },
	pryOut: { symbol: 'V_Rd_cp', title: 'Pry-out' },
	steelShear: { symbol: 'V_Rd_s', title: 'Steel in shear' }
} as const;

export type Mode = keyof typeof MODES;
/** `null` where the sheet prints none. */
export type BasicValues = Record<Mode, number | null>;

export const ALL_MODES = Object.keys(MODES) as Mode[];
export const isTension = (mode: Mode) => MODES[mode].symbol.startsWith('N');
export const loadOn = (mode: Mode, anchorGroup: AnchorGroup) =>
	1000 * (isTension(mode) ? anchorGroup.tension : anchorGroup.shear);

export const isGroup = ({ anchors, rows }: AnchorGroup) => anchors * rows > 1;

function read(
	modes: ConcreteModes,
	tension: ByGrade,
	shear: ByGrade,
	{ column, grade }: Selection
): BasicValues {
	const newtons = (value: number | null | undefined) =>
		value == null ? null : Math.round(value * 1000);
	return {
		pullOut: newtons(modes.pullOut[column]),
		cone: newtons(modes.cone[column]),
		steelTension: newtons(tension[grade]?.[column]),
		edge: newtons(modes.edge[column]),
		pryOut: newtons(modes.pryOut[column]),
		steelShear: newtons(shear[grade]?.[column])
	};
}

function staticValues(selection: Selection, cracked: boolean): BasicValues {
	const { embedment } = selection;
	return read(
		cracked ? embedment.cracked : embedment.nonCracked,
		embedment.steelTension,
		embedment.steelShear,
		selection
	);
}

export function printedValues(anchorGroup: AnchorGroup, selection: Selection): BasicValues {
	const { seismic } = selection;
	if (!seismic) return staticValues(selection, anchorGroup.cracked);
	const rows = isGroup(anchorGroup) ? seismic.group : seismic.single;
	return read(rows, seismic.steelTension, rows.steelShear, selection);
}

export function recordValues(
	sheet: Sheet,
	anchorGroup: AnchorGroup,
	selection: Selection,
	values: BasicValues
): void {
	const { embedment, seismic, hef, cMin } = selection;
	const source = `Datasheet, ${(seismic ?? embedment).source}`;
	const state = seismic
		? `${anchorGroup.seismic}, ${isGroup(anchorGroup) ? 'group' : 'single anchor'}`
		: anchorGroup.cracked
			? 'cracked'
			: 'non-cracked';
	sheet.remark(`${selection.sheet.document}: ${anchorName(selection)}, ${state}, in C20/25.`);
	sheet.take({ symbol: 'h_ef', title: 'Effective depth', value: hef, unit: 'mm', source });
	sheet.take({ symbol: 'c_min', title: 'Least edge distance', value: cMin, unit: 'mm', source });
	for (const mode of ALL_MODES) {
		const { symbol, title } = MODES[mode];
		const value = values[mode];
		if (value === null)
			sheet.remark(
				`${title}: the sheet prints no value${mode === 'pullOut' ? ', as it does not govern' : ''}.`
			);
		else
			sheet.take({
				symbol: mode.startsWith('steel') ? symbol : `${symbol}_0`,
				title,
				value,
				unit: 'N',
				source
			});
	}
}

const EDGE_CLAUSE = 'ETAG 001, Annex C (5.7a)';
const exponent = (symbol: string, title: string, expression: string) =>
	formula({ symbol, title, expression, unit: '', clause: EDGE_CLAUSE });
const diameterExponent = exponent('a', 'Exponent of the diameter', '0.1 * sqrt(h_ef / c_min)');
const depthExponent = exponent('b', 'Exponent of the depth', '0.1 * (d / c_min)^0.2');
const edgeCeiling = formula({
	symbol: 'V_Rd_c_max',
	title: 'Edge resistance at c_min by the general formula',
	expression: 'k * d^a * h_ef^b * sqrt(25) * c_min^1.5 / 1.5',
	unit: 'N',
	clause: EDGE_CLAUSE
});

/** The first two limits of the cross-check. `reasons` says, by mode, why a value was lowered. */
export function limitedValues(
	sheet: Calculator,
	anchorGroup: AnchorGroup,
	selection: Selection,
	printed: BasicValues
) {
	const values = { ...printed };
	const reasons: Partial<Record<Mode, string>> = {};
	const limit = (mode: Mode, most: number | null, why: string) => {
		if (most === null || values[mode] === null || values[mode] <= most) return;
		values[mode] = most;
		reasons[mode] =
			`${MODES[mode].title}: the sheet prints ${formatQuantity(printed[mode]!, 'N')}, but ${why} is ${formatQuantity(most, 'N')}.`;
	};
	if (selection.seismic) {
		const cold = staticValues(selection, true);
		for (const mode of ALL_MODES) limit(mode, cold[mode], 'its static value in cracked concrete');
	}
	const k = isCracked(anchorGroup) ? 1.7 : 2.4;
	const { size: d } = anchorGroup;
	const { hef: h_ef, cMin: c_min } = selection;
	const a = sheet.apply(diameterExponent, { h_ef, c_min });
	const b = sheet.apply(depthExponent, { d, c_min });
	limit('edge', sheet.apply(edgeCeiling, { k, d, h_ef, c_min, a, b }), 'the value by ETAG 001');
	return { values, reasons };
}
