// Inputs of a joint that are missing or contradict one another.
import { entersSupport, fireCasesFor, hasSides, usualFireCase } from '../geometry/fire-cases.ts';
import { FAR } from '../geometry/members.ts';
import type { Problem } from '../input/field.ts';
import { exposureProblems } from '../rebar/fire/relations.ts';
import type { JointKey } from './fields.ts';
import type { JointValues, Load } from './resolve.ts';
import { isLapped, layersOf, needsExistingBars, continuesMember } from './uses.ts';

function neededInputs(joint: JointValues): JointKey[] {
	const { shape, use } = joint;
	const needed: JointKey[] = shape === 'strip' ? [] : ['width'];
	const layers = layersOf(joint).filter((layer) => joint[`${layer}Diameter`] !== undefined);
	if (layers.length === 0 || use === 'simple-support')
		needed.push(`${layersOf(joint)[0]!}Diameter`);
	for (const layer of layers) {
		needed.push(`${layer}Cover`);
		if (layer === 'perimeter') needed.push('barsAcross', 'barsUp');
		else needed.push(`${layer}${shape === 'strip' ? 'Spacing' : 'Count'}`);
		if (!needsExistingBars(joint)) continue;
		if (joint[`${layer}ExistingSpacing`] !== undefined) needed.push(`${layer}ExistingDiameter`);
		if (joint[`${layer}ExistingDiameter`] === undefined) continue;
		needed.push(
			`${layer}ExistingSpacing`,
			'existingCover',
			isLapped(joint) ? 'endCover' : 'anchorageStart'
		);
	}
	if (use === 'simple-support') needed.push('spanSteel');
	if (isLapped(joint) && joint.linkDiameter !== undefined) needed.push('linkSpacing');
	if (isLapped(joint) && joint.linkSpacing !== undefined) needed.push('linkDiameter');
	if (joint.fireMinutes !== undefined || joint.fireGas || joint.fireCurve !== 'iso834')
		needed.push('fireCase');
	return [...new Set(needed)];
}

/** A layer that is described but has no diameter was meant to be there. */
function orphanedLayers(joint: JointValues): Problem[] {
	return layersOf(joint)
		.filter((layer) => layer !== 'perimeter' && joint[`${layer}Diameter`] === undefined)
		.filter(
			(layer) =>
				(joint[`${layer as 'top'}Spacing`] ?? joint[`${layer as 'top'}Count`]) !== undefined
		)
		.map((layer) => ({
			field: `${layer}Diameter`,
			reason: 'is empty, but the layer’s bars are counted'
		}));
}

function fireProblems(joint: JointValues): Problem[] {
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
	if (hasSides(fireCase) === (shape !== 'strip')) return exposureProblems(joint);
	const suited = fireCasesFor(shape !== 'strip').join(' or ');
	return [{ field: 'fireCase', reason: `is ${fireCase}, but this member needs ${suited}` }];
}

function loadProblems(joint: JointValues, loads: readonly Load[]): Problem[] {
	const hasFire = joint.fireCase !== undefined || joint.fireTemperature !== undefined;
	const problems = loads.flatMap(({ situation, m2, v2 }, index): Problem[] => {
		const problem = (key: string, reason: string) => [{ field: `loads.${index}.${key}`, reason }];
		if (situation === 'seismic' && joint.ductility === 'none')
			return problem('situation', 'is seismic, but no ductility class is chosen');
		if (situation === 'fire' && !hasFire)
			return problem('situation', 'is fire, but no fire is given');
		if (joint.shape === 'strip' && (m2 || v2))
			return problem(m2 ? 'm2' : 'v2', 'is given, but a slab or wall is loaded about one axis');
		return [];
	});
	if (loads.some(({ situation }) => situation === 'persistent')) return problems;
	return [...problems, { field: 'loads', reason: 'need at least one persistent combination' }];
}

export function jointProblems(joint: JointValues, loads: readonly Load[]): Problem[] {
	const missing = neededInputs(joint)
		.filter((key) => joint[key] === undefined)
		.map((field) => ({ field, reason: 'is empty, but this joint needs it' }));
	const misused =
		joint.shape === 'column' && joint.use === 'simple-support'
			? [{ field: 'shape', reason: 'is column, but a simple support carries a slab or beam' }]
			: [];
	const orphans = orphanedLayers(joint).filter(
		({ field }) => !missing.some((gap) => gap.field === field)
	);
	return [
		...misused,
		...missing,
		...orphans,
		...fireProblems(joint),
		...loadProblems(joint, loads)
	];
}
