// Failure of a concrete edge in shear, with no edge reinforcement: EN 1992-4, 7.2.2.5.
import { formula, type Unit } from '../calc/formula.ts';
import { scratch, type Calculator } from '../calc/sheet.ts';
import {
	designValueOf,
	modeCheck,
	oppose,
	shearOn,
	type AnchorForce,
	type Fastener,
	type ModeCheck,
	type Situation
} from './fastener.ts';
import { IN_LINE, SIDES, type Base, type Side } from './group.ts';
import { coveredLength } from './projected-area.ts';

const step = (symbol: string, title: string, expression: string, unit: Unit = '') =>
	formula({ symbol, title, expression, unit, clause: 'EN 1992-4, 7.2.2.5' });

const narrowDistance = step(
	'c_1',
	'Edge distance that a narrow, thin member allows',
	'min(c, max(c_2_max / 1.5, h / 1.5, s_max / 3))',
	'mm'
);
const slenderLength = step('l_f', 'Length that bears in shear', 'min(h_ef, 12 * d)', 'mm');
const stoutLength = step('l_f', 'Length that bears in shear', 'min(h_ef, max(8 * d, 300))', 'mm');
const diameterExponent = step('alpha', 'Exponent of the diameter', '0.1 * sqrt(l_f / c_1)');
const lengthExponent = step('beta', 'Exponent of the length', '0.1 * (d / c_1)^0.2');
const basic = step(
	'V_Rk_c_0',
	'Edge resistance of one anchor',
	'k_9 * d^alpha * l_f^beta * sqrt(f_ck) * c_1^1.5',
	'N'
);
const wholeArea = step('A_c_V_0', 'Side of one whole breakout', '4.5 * c_1^2', 'mm²');
const area = step('A_c_V', 'Side of the breakout of the row', 'b * h_V', 'mm²');
const sideFactor = step('psi_s_V', 'Effect of a side edge', '0.7 + 0.3 * c_2 / (1.5 * c_1)');
const thinFactor = step('psi_h_V', 'Effect of a thin member', 'sqrt(1.5 * c_1 / h)');
const eccentricFactor = step('psi_ec_V', 'Effect of eccentricity', '1 / (1 + 2 * e_V / (3 * c_1))');
const resultant = step('V_Ed', 'Shear on the row', 'sqrt(V_to^2 + V_along^2)', 'N');
const directionFactor = step(
	'psi_alpha_V',
	'Effect of the direction',
	'1 / sqrt((V_to / V_Ed)^2 + (0.5 * V_along / V_Ed)^2)'
);
const resistance = step(
	'V_Rk_c',
	'Edge resistance of the row',
	'V_Rk_c_0 * (A_c_V / A_c_V_0) * psi_s_V * psi_h_V * psi_ec_V * psi_alpha_V',
	'N'
);
const opposedResistance = step(
	'V_Rk_c',
	'The same, where two anchors push opposite ways',
	'0.8 * V_Rk_c_1',
	'N'
);
const designValue = designValueOf('edge');

/** From this distance on, an edge is not checked in shear. */
export const farEdge = ({ d, hef }: Pick<Fastener, 'd' | 'hef'>) => Math.max(10 * hef, 60 * d);

export interface EdgeCheck extends ModeCheck {
	side: Side;
}

/** The anchors nearest to one edge, and the shear that they bring to it. */
interface Row {
	side: Side;
	distance: number;
	/** Between its anchors. */
	steps: number[];
	/** From its ends to the side edges. */
	before: number;
	after: number;
	towards: number;
	along: number;
	/** Of the shear about the row's centre. */
	moment: number;
	/** The group is two anchors whose shears oppose one another. */
	opposed: boolean;
}

/** mm. Binary rounding. */
const CENTRIC = 1e-6;

/** The row takes the shear of all anchors towards the edge, and its own along it. Shear away from the edge is left out. */
function rowAt(side: Side, anchors: readonly AnchorForce[], base: Base): Row {
	const upright = side === 'left' || side === 'right';
	const outwards = side === 'right' || side === 'top' ? 1 : -1;
	const line = base[side];
	let distance = Infinity;
	for (const { x, y } of anchors)
		distance = Math.min(distance, outwards * (line - (upright ? x : y)));

	const places: number[] = [];
	let towards = 0;
	let along = 0;
	let moment = 0;
	let sum = 0;
	for (const { x, y, shearX, shearY } of anchors) {
		const place = upright ? y : x;
		const push = Math.max(0, outwards * (upright ? shearX : shearY));
		towards += push;
		moment += push * place;
		if (outwards * (line - (upright ? x : y)) > distance + IN_LINE) continue;
		places.push(place);
		sum += place;
		along += Math.abs(upright ? shearY : shearX);
	}
	if (places.length > 1) places.sort((a, b) => a - b);
	return {
		side,
		distance,
		steps: places.slice(1).map((place, at) => place - places[at]!),
		before: places[0]! - (upright ? base.bottom : base.left),
		after: (upright ? base.top : base.right) - places.at(-1)!,
		towards,
		along,
		moment: Math.abs(moment - (towards * sum) / places.length),
		opposed: anchors.length === 2 && oppose(anchors[0]!, anchors[1]!)
	};
}

function effectiveDistance(sheet: Calculator, row: Row, h: number): number {
	const c = row.distance;
	const c_2_max = Math.max(row.before, row.after);
	if (Math.max(c_2_max, h) >= 1.5 * c) return c;
	const s_max = row.steps.reduce((sum, step) => sum + step, 0);
	return sheet.apply(narrowDistance, { c, c_2_max, h, s_max });
}

function rowCheck(
	sheet: Calculator,
	row: Row,
	loaded: number,
	fastener: Fastener,
	situation: Situation
): EdgeCheck {
	const { d, hef: h_ef } = fastener;
	const { thickness: h, fck: f_ck, cracked } = situation.base;
	const { towards: V_to, along: V_along } = row;
	const V_Ed = sheet.apply(resultant, { V_to, V_along });
	const c_1 = effectiveDistance(sheet, row, h);
	const reach = 1.5 * c_1;
	const c_2 = Math.min(row.before, row.after);
	const e_V = row.moment / V_Ed;
	const l_f = sheet.apply(d <= 24 ? slenderLength : stoutLength, { h_ef, d });
	const alpha = sheet.apply(diameterExponent, { l_f, c_1 });
	const beta = sheet.apply(lengthExponent, { d, c_1 });
	const V_Rk_c = sheet.apply(resistance, {
		V_Rk_c_0: sheet.apply(basic, { k_9: cracked ? 1.7 : 2.4, d, alpha, l_f, beta, f_ck, c_1 }),
		A_c_V_0: sheet.apply(wholeArea, { c_1 }),
		A_c_V: sheet.apply(area, {
			b: coveredLength(row.steps, row.before, row.after, 2 * reach),
			h_V: Math.min(h, reach)
		}),
		psi_s_V: c_2 < reach ? sheet.apply(sideFactor, { c_2, c_1 }) : 1,
		psi_h_V: h < reach ? sheet.apply(thinFactor, { c_1, h }) : 1,
		psi_ec_V: e_V > CENTRIC ? sheet.apply(eccentricFactor, { e_V, c_1 }) : 1,
		psi_alpha_V: V_along > 0 ? sheet.apply(directionFactor, { V_to, V_along, V_Ed }) : 1
	});
	// At any spacing. The standard's limit grows with c_1, so a farther edge would resist less.
	const reduced = row.opposed ? sheet.apply(opposedResistance, { V_Rk_c_1: V_Rk_c }) : V_Rk_c;
	const V_Rd_c = designValue(sheet, reduced, loaded, fastener, situation);
	const { utilisation } = modeCheck(V_Ed, V_Rd_c);
	return { demand: V_Ed, resistance: V_Rd_c, utilisation, side: row.side };
}

/** In a thin member the formula resists less as c_1 grows, once the breakout cannot widen. */
function andFarther(row: Row, far: number, { thickness }: Base): Row[] {
	return thickness < 1.5 * far ? [row, { ...row, distance: far }] : [row];
}

/** The edge that is used most; `null` if the shear loads no edge that is near. */
export function edgeCheck(
	sheet: Calculator,
	anchors: readonly AnchorForce[],
	fastener: Fastener,
	situation: Situation,
	sides: readonly Side[] = SIDES
): EdgeCheck | null {
	const loaded = anchors.reduce((count, anchor) => count + Math.sign(shearOn(anchor)), 0);
	let worst: { row: Row; check: EdgeCheck } | undefined;
	for (const side of sides) {
		if (!Number.isFinite(situation.base[side])) continue;
		const row = rowAt(side, anchors, situation.base);
		if (row.distance >= farEdge(fastener) || row.towards + row.along === 0) continue;
		const open = situation.base.mayBeFarther?.includes(side);
		for (const one of open ? andFarther(row, farEdge(fastener), situation.base) : [row]) {
			const check = rowCheck(scratch, one, loaded, fastener, situation);
			if (!worst || check.utilisation > worst.check.utilisation) worst = { row: one, check };
		}
	}
	if (!worst) {
		sheet.remark('No edge that the shear loads is nearer than max(10 h_ef; 60 d).');
		return null;
	}
	if (sheet === scratch) return worst.check;
	sheet.remark(
		'Each edge is checked, and this one is used most. The nearest row takes all the shear towards it, and its own share of the shear along it.'
	);
	return rowCheck(sheet, worst.row, loaded, fastener, situation);
}
