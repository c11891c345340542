// Joints that the assessment does not cover, with the reason as an engineer would give it.
import { formatQuantity } from '../../calc/format.ts';
import { scopeLimits } from '../../connection/input/scope.ts';
import { barConnection } from '../bars/bar-cases.ts';
import type { CombinationForces } from '../section/section-forces.ts';
import type { Layout } from '../bars/layout.ts';
import type { Joint } from '../input/joint.ts';
import { isHinge, isLapped, needsExistingBars } from '../input/uses.ts';

export interface JointLimit {
	field: string;
	message: string;
}

const NO_LAPS =
	'With no cast-in bar to hand the tension on to, the bars would hang on a cone of concrete. That needs EOTA TR 069 and a mortar assessed for it.';

export function layoutLimits(joint: Joint, layout: Layout): JointLimit[] {
	const { values, loads } = joint;
	const limits: JointLimit[] = [];
	for (const layer of layout.layers) {
		const bar = layout.bars.find((candidate) => candidate.layer === layer)!;
		for (const { field, message } of scopeLimits(barConnection(joint, bar)))
			if (!limits.some((known) => known.message === message))
				limits.push({ field: field === 'diameter' ? `${layer}Diameter` : field, message });
		if (needsExistingBars(values) && !layout.existing.some((other) => other.layer === layer))
			limits.push({
				field: `${layer}ExistingDiameter`,
				message: `The ${layer} bars have no existing bars beside them, which makes this a moment joint without laps. ${NO_LAPS} Give the existing bars, or leave the layer out.`
			});
	}
	const bent = values.use === 'simple-support' && loads.find(({ m, m2 }) => m !== 0 || m2 !== 0);
	if (bent)
		limits.push({
			field: 'use',
			message: `${bent.name} has a moment, so this is no simple support but a moment joint without laps. ${NO_LAPS} Design the support as pinned, or lap with existing bars.`
		});
	if (isHinge(values) && !isLapped(values) && !joint.takenAsPinned)
		limits.push({
			field: 'criticalRegion',
			message: `A plastic hinge yields its bars in tension, so a critical region of ${values.ductility} needs laps (EN 1998-1, 5.6.2.1). ${NO_LAPS} Lap with existing bars, or say that the joint is outside the critical regions.`
		});
	if (values.surface === 'smooth' || values.surface === 'very-smooth')
		limits.push({
			field: 'surface',
			message: `A ${values.surface.replace('-', ' ')} joint is not assessed: roughen it until the aggregate stands out.`
		});
	return limits;
}

export function forceLimits(
	{ values }: Joint,
	{ bars }: Layout,
	forces: CombinationForces[]
): JointLimit[] {
	if (values.use !== 'compression') return [];
	for (const { load, tension } of forces) {
		const most = Math.max(...tension);
		if (most === 0) continue;
		const pulled = `${load.name} puts ${formatQuantity(most, 'N', 1)} of tension in bar ${bars[tension.indexOf(most)]!.id}`;
		const message = `${pulled}, so these are not bars in compression but a moment joint without laps. ${NO_LAPS} Lap with existing bars instead.`;
		return [{ field: 'use', message }];
	}
	return [];
}
