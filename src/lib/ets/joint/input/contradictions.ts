// Inputs of a joint that contradict one another.
import { entersSupport, fireCasesFor, hasSides, usualFireCase } from '../../geometry/fire-cases.ts';
import { FAR } from '../../geometry/members.ts';
import type { Problem } from '../../input/field.ts';
import { exposureContradictions } from '../../connection/input/fire-contradictions.ts';
import { hasFire } from '../../connection/input/exposure.ts';
import type { JointValues, LoadInput } from './fields.ts';
import { continuesMember } from './uses.ts';

export function useContradictions({ shape, use }: JointValues): Problem[] {
	return shape === 'column' && use === 'simple-support'
		? [{ field: 'shape', reason: 'is column, but a simple support carries a slab or beam' }]
		: [];
}

export function caseContradictions(joint: JointValues): Problem[] {
	const { fireCase, fireTemperature, shape } = joint;
	if (!fireCase) return [];
	if (fireTemperature !== undefined)
		return [
			{ field: 'fireTemperature', reason: 'is given, but so is a fire case; keep one of them' }
		];
	if (entersSupport(fireCase) && (joint.beyondBottom ?? (continuesMember(joint) ? 0 : FAR)) === 0) {
		const reason = `is ${fireCase}, but the existing soffit is flush with the new one, so the bars run along the heated face; choose ${usualFireCase(shape !== 'strip', false)}, or say how far the concrete reaches beyond the soffit`;
		return [{ field: 'fireCase', reason }];
	}
	if (hasSides(fireCase) === (shape !== 'strip')) return [];
	const suited = fireCasesFor(shape !== 'strip').join(' or ');
	return [{ field: 'fireCase', reason: `is ${fireCase}, but this member needs ${suited}` }];
}

export function fireContradictions(joint: JointValues): Problem[] {
	const problems = caseContradictions(joint);
	return joint.fireCase && problems.length === 0 ? exposureContradictions(joint) : problems;
}

export function loadContradictions(joint: JointValues, loads: readonly LoadInput[]): Problem[] {
	const problems = loads.flatMap(({ situation, m2, v2 }, index): Problem[] => {
		const problem = (key: string, reason: string) => [{ field: `loads.${index}.${key}`, reason }];
		if (situation === 'seismic' && joint.ductility === 'none')
			return problem('situation', 'is seismic, but no ductility class is chosen');
		if (situation === 'fire' && !hasFire(joint))
			return problem('situation', 'is fire, but no fire is given');
		if (joint.shape === 'strip' && (m2 || v2))
			return problem(m2 ? 'm2' : 'v2', 'is given, but a slab or wall is loaded about one axis');
		return [];
	});
	if (loads.some(({ situation }) => situation === 'persistent')) return problems;
	return [...problems, { field: 'loads', reason: 'need at least one persistent combination' }];
}
