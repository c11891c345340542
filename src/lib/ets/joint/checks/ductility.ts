// The rules of EN 1998-1 for DCM and DCH: materials, links in a lap, and the new column or wall.
import { atMost, compare } from '../../calc/check.ts';
import { formatNumber, formatQuantity } from '../../calc/format.ts';
import { formula } from '../../calc/formula.ts';
import { scratch, type Calculator } from '../../calc/sheet.ts';
import { describeBar } from '../../connection/lengths/bar.ts';
import type { LoadedJoint } from '../bars/bar-cases.ts';
import { meets, needs, type JointCheck } from '../section/joint-check.ts';
import { lappedDiameter } from './lap-detailing.ts';
import type { Joint } from '../input/joint.ts';
import { steelArea } from '../section/section.ts';
import {
	isColumnOrWall,
	isDissipative,
	isHinge,
	isLapped,
	isWall,
	needsExistingBars
} from '../input/uses.ts';

const seismicLinkSpacing = formula({
	symbol: 's_w_max',
	title: 'Largest link spacing in a lap',
	expression: 'min(min(b, h) / 4, 100)',
	unit: 'mm',
	clause: 'EN 1998-1 (5.51)'
});

const seismicLinkArea = formula({
	symbol: 'A_st',
	title: 'Area of one leg',
	expression: 's_w * (phi / 50) * (f_ylk / f_ywk)',
	unit: 'mm²',
	clause: 'EN 1998-1 (5.52)'
});

function linkChecks(sheet: Calculator, { joint, layout }: LoadedJoint): JointCheck[] {
	const { values, width } = joint;
	if (!isDissipative(values) || !isLapped(values) || values.shape === 'strip') return [];
	const most = sheet.apply(seismicLinkSpacing, { b: width, h: values.height });
	const heading = {
		id: 'seismic-link-spacing',
		title: 'Link spacing in the lap',
		clause: seismicLinkSpacing.clause
	} as const;
	const { linkDiameter, linkSpacing, fyk, existingFyk = fyk, linkFyk = existingFyk } = values;
	if (!linkDiameter || !linkSpacing) {
		const apart = formatQuantity(most, 'mm');
		return [meets(heading, false, `Links at most ${apart} apart are needed, and none are given.`)];
	}
	const area = sheet.apply(seismicLinkArea, {
		s_w: linkSpacing,
		phi: Math.max(...layout.layers.map((layer) => lappedDiameter(joint, layer))),
		f_ylk: Math.max(fyk, existingFyk),
		f_ywk: linkFyk
	});
	const describe = (given: string, allowed: string) =>
		`${given} given, at most ${allowed} allowed.`;
	return [
		...(values.linkForm === 'straight'
			? [
					meets(
						{ id: 'lap-link-form', title: 'Form of the links', clause: 'EN 1998-1, 5.6.1' },
						false,
						`${values.ductility} needs closed links; straight bars are given.`
					)
				]
			: []),
		compare({ ...heading, demand: linkSpacing, capacity: most, unit: 'mm', describe }),
		needs(
			{ id: 'seismic-link-area', title: 'Link size in the lap', clause: seismicLinkArea.clause },
			area,
			describeBar(scratch, joint.common, linkDiameter).area,
			'mm²'
		)
	];
}

function materialChecks({ values, fck }: Joint): JointCheck[] {
	const { ductility, steelClass, existingSteelClass } = values;
	const high = ductility === 'DCH';
	const clause = `EN 1998-1, ${high ? '5.5.1.1' : ductility === 'DCM' ? '5.4.1.1' : '5.3.2'}`;
	const steel = (id: JointCheck['id'], title: string, given: string) =>
		meets(
			{ id, title: `${title} for ${ductility}`, clause },
			given >= (high ? 'C' : 'B'),
			`Class ${high ? 'C' : 'B or C'} needed, class ${given} given.`
		);
	const title = `Concrete for ${ductility}`;
	return [
		...(isDissipative(values)
			? [needs({ id: 'ductility-concrete', title, clause }, high ? 20 : 16, fck, 'MPa')]
			: []),
		...(high ? [steel('ductility-steel', 'Steel', steelClass)] : []),
		...(needsExistingBars(values) && existingSteelClass
			? [steel('ductility-existing-steel', 'Cast-in steel', existingSteelClass)]
			: [])
	];
}

export function ductilityChecks(sheet: Calculator, loaded: LoadedJoint): JointCheck[] {
	if (loaded.joint.values.ductility === 'none') return [];
	return [...linkChecks(sheet, loaded), ...materialChecks(loaded.joint)];
}

/** In a critical region the compression zone has half the steel of the tension zone. */
export function beamDoubts({ joint, section }: LoadedJoint): string[] {
	const { values } = joint;
	if (!isHinge(values) || !isLapped(values) || values.shape !== 'beam' || isColumnOrWall(values))
		return [];
	const [bottom, top] = [steelArea(section, 'bottom'), steelArea(section, 'top')];
	const lacks = (pressed: number, pulled: number) => !atMost(pulled / 2, pressed);
	const sagging = joint.loads.some(({ m }) => m > 0);
	const face = lacks(bottom, top) ? 'bottom' : sagging && lacks(top, bottom) && 'top';
	if (!face) return [];
	return [
		`In a critical region a beam needs at least half its tension steel in the compression zone; the ${face} has less (EN 1998-1, 5.4.3.1.2).`
	];
}

/** The largest ν_d, with its clause. */
const AXIAL_LIMITS = {
	column: { DCM: [0.65, '5.4.3.2.1'], DCH: [0.55, '5.5.3.2.1'] },
	wall: { DCM: [0.4, '5.4.3.4.1'], DCH: [0.35, '5.5.3.4.1'] }
} as const;
const STEEL_RATIOS = [0.01, 0.04] as const;

/** Rules that only the design of the new column or wall can meet. */
export function ductilityDoubts({ joint, section }: LoadedJoint): string[] {
	const { values, loads } = joint;
	const { ductility, shape, barsAcross, barsUp, criticalRegion } = values;
	if ((ductility !== 'DCM' && ductility !== 'DCH') || !isColumnOrWall(values)) return [];
	const member = isWall(values) ? 'wall' : 'column';
	const area = section.width * section.height;
	const pressed = Math.max(...loads.map(({ situation, n }) => (situation === 'seismic' ? -n : 0)));
	const axial = pressed / (area * section.fcd);
	const [limit, clause] = AXIAL_LIMITS[member][ductility];
	const ratio = steelArea(section) / area;
	const ratioHolds = atMost(STEEL_RATIOS[0], ratio) && atMost(ratio, STEEL_RATIOS[1]);
	const cornersOnly = shape !== 'column' || Math.min(barsAcross!, barsUp!) < 3;
	const detailing = `EN 1998-1, ${ductility === 'DCH' ? '5.5' : '5.4'}.3.2.2`;
	return [
		!atMost(axial, limit) &&
			`The ${member}’s axial force ν_d = ${formatNumber(axial, 2)} is above the ${limit} that ${ductility} allows (EN 1998-1, ${clause}). Enlarge the section.`,
		member === 'column' &&
			!ratioHolds &&
			`The column has ρ = ${formatNumber(100 * ratio, 2)} % of steel; ${ductility} needs 1 to 4 % (${detailing}).`,
		member === 'column' &&
			cornersOnly &&
			`A ${ductility} column needs a bar between the corners of each face (${detailing}).`,
		member === 'wall' &&
			shape === 'strip' &&
			ductility === 'DCH' &&
			criticalRegion &&
			'A DCH wall must not slide along its length (EN 1998-1, 5.5.3.4.4), and a strip has no loads in that direction. Enter the whole wall as a column, with its length and thickness.'
	].filter((doubt) => doubt !== false);
}
