// Sliding of a DCH wall along its length, in its critical region (EN 1998-1, 5.5.3.4.4).
import { compare } from '../../calc/check.ts';
import { formula } from '../../calc/formula.ts';
import type { Calculator } from '../../calc/sheet.ts';
import type { LoadedJoint } from '../bars/bar-cases.ts';
import type { JointCheck } from '../section/joint-check.ts';
import { crackedStrengthFactor } from './interface-shear.ts';
import type { Joint, Load } from '../input/joint.ts';
import type { CombinationForces } from '../section/section-forces.ts';
import { AXES, steelArea } from '../section/section.ts';
import { isHinge, isWall } from '../input/uses.ts';

const dowelResistance = formula({
	symbol: 'V_dd',
	title: 'Dowel resistance of the bars',
	expression: 'SigmaA_s * min(1.3 * sqrt(f_cd * f_yd), 0.25 * f_yd)',
	unit: 'N',
	clause: 'EN 1998-1, 5.5.3.4.4'
});

const frictionResistance = formula({
	symbol: 'V_fd',
	title: 'Friction of a rough joint, compression positive',
	expression:
		'max(0, min(0.7 * ((SigmaA_s * f_yd + N_Ed) * xi + M_Ed / (0.8 * l_w)), 0.5 * nu * f_cd * xi * l_w * b_w))',
	unit: 'N',
	clause: dowelResistance.clause
});

const lengthAxis = ({ width, values }: Joint) => (width > values.height ? 'z' : 'y');

export function maySlide(joint: Joint, load: Load): boolean {
	const { values } = joint;
	const isWholeWall = isWall(values) && values.shape !== 'strip';
	const shaken = load.situation === 'seismic' && load[AXES[lengthAxis(joint)].shear] !== 0;
	return values.ductility === 'DCH' && isHinge(values) && isWholeWall && shaken;
}

/** The compressed part of the wall's middle line. */
function compressedShare(centre: number, slope: number): number {
	if (slope === 0) return centre < 0 ? 1 : 0;
	return Math.min(1, Math.max(0, 0.5 - centre / (2 * Math.abs(slope))));
}

/** `anchored` is the force that each bar's embedment and steel can carry. */
export function wallSliding(
	sheet: Calculator,
	{ joint, section }: LoadedJoint,
	{ load, equilibrium }: CombinationForces,
	anchored: readonly number[]
): JointCheck {
	const axis = lengthAxis(joint);
	const { moment, shear, size } = AXES[axis];
	const [centre, down, left] = equilibrium!.plane;
	const SigmaA_s = steelArea(section);
	const steel = {
		SigmaA_s,
		f_cd: section.fcd,
		f_yd: sheet.take({
			symbol: 'f_yd',
			title: 'Mean stress that the bars can anchor',
			value: anchored.reduce((sum, force) => sum + force) / SigmaA_s,
			unit: 'MPa',
			source: 'Summed over the bars'
		})
	};
	const dowels = sheet.apply(dowelResistance, steel);
	const friction = sheet.apply(frictionResistance, {
		...steel,
		xi: sheet.take({
			symbol: 'xi',
			title: 'Relative depth of the neutral axis',
			value: compressedShare(centre, axis === 'y' ? down : left),
			unit: '',
			source: 'The plane of strain'
		}),
		nu: sheet.apply(crackedStrengthFactor, { f_ck: joint.fck }),
		N_Ed: -load.n,
		M_Ed: Math.abs(load[moment]),
		l_w: section[size],
		b_w: Math.min(section.width, section.height)
	});
	return compare({
		id: 'wall-sliding',
		title: 'Sliding of the wall',
		clause: dowelResistance.clause,
		demand: Math.abs(load[shear]),
		capacity: dowels + friction,
		unit: 'N',
		describe: (acting, resisted) => `${acting} acts, ${resisted} resisted.`
	});
}
