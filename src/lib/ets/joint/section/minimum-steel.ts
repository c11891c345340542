// The new member's least reinforcement and widest spacing. They are no part of the verdict,
// but a search offers nothing that breaks them.
import { formatQuantity } from '../../calc/format.ts';
import { formula, type Formula, type Values } from '../../calc/formula.ts';
import { cylinderStrength } from '../../products/concrete.ts';
import type { LayerName } from '../input/fields.ts';
import type { Joint } from '../input/joint.ts';
import { effectiveDepth, steelArea, type BarSection } from './section.ts';
import { isColumnOrWall, isDissipative, isWall, layersOf } from '../input/uses.ts';

const least = (expression: string, clause: string) =>
	formula({ symbol: 'A_s_min', title: 'Least reinforcement', expression, unit: 'mm²', clause });

const inColumn = least('max(0.1 * N_Ed / f_yd, 0.002 * b * h)', 'EN 1992-1-1, 9.5.2');
const inWall = least('0.002 * b * h', 'EN 1992-1-1, 9.6.2');
const inTensionLayer = least(
	'max(0.26 * 0.3 * f_ck^(2/3) / f_yk, 0.0013) * b * d',
	'EN 1992-1-1, 9.2.1.1'
);

const inDuctileBeam = least('0.5 * 0.3 * f_ck^(2/3) / f_yk * b * d', 'EN 1998-1, 5.4.3.1.2');

function areaWarnings({ values, loads }: Joint, section: BarSection): string[] {
	if (values.use === 'simple-support') return [];
	const warn = (layer: LayerName | undefined, rule: Formula, inputs: Values) => {
		const given = steelArea(section, layer);
		const needed = rule.evaluate({ b: section.width, h: section.height, ...inputs });
		if (given >= needed) return [];
		return [
			`The ${layer ? `${layer} layer` : 'section'} has ${formatQuantity(given, 'mm²')} of steel, below the member’s minimum of ${formatQuantity(needed, 'mm²')} (${rule.clause}).`
		];
	};
	if (isColumnOrWall(values)) {
		const N_Ed = Math.max(...loads.map(({ n }) => -n));
		return warn(undefined, isWall(values) ? inWall : inColumn, { N_Ed, f_yd: section.fyd });
	}
	const f_ck = cylinderStrength(values.newConcrete ?? values.concrete);
	return layersOf(values)
		.filter((layer) => steelArea(section, layer) > 0)
		.filter((layer) => loads.some(({ m }) => (layer === 'top' ? m < 0 : m > 0)))
		.flatMap((layer) =>
			warn(
				layer,
				values.shape === 'beam' && isDissipative(values) ? inDuctileBeam : inTensionLayer,
				{
					f_ck,
					f_yk: values.fyk,
					d: effectiveDepth(section, 'y', layer)
				}
			)
		);
}

function spacingWarnings({ values }: Joint): string[] {
	if (values.shape !== 'strip') return [];
	const { height, peakMoment } = values;
	const wall = isWall(values);
	const widest = peakMoment && !wall ? Math.min(2 * height, 250) : Math.min(3 * height, 400);
	return (['bottom', 'top'] as const)
		.filter((layer) => values[`${layer}Diameter`] && values[`${layer}Spacing`]! > widest)
		.map(
			(layer) =>
				`The ${layer} bars are ${values[`${layer}Spacing`]} mm apart, above the member’s maximum of ${widest} mm (EN 1992-1-1, ${wall ? '9.6.2' : '9.3.1.1'}).`
		);
}

export function memberWarnings(joint: Joint, section: BarSection): string[] {
	return [...areaWarnings(joint, section), ...spacingWarnings(joint)];
}
