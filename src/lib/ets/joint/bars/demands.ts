// The force that each bar must be developed for, in each action and situation. In N.
import type { Situation, Connection } from '../../connection/input/connection.ts';
import type { Joint, Load } from '../input/joint.ts';
import type { CombinationForces } from '../section/section-forces.ts';
import type { BarSection } from '../section/section.ts';
import { fixityForce } from '../section/simple-support.ts';
import { isColumnOrWall, isHinge } from '../input/uses.ts';

export type Action = Connection['action'];

export interface Demand {
	force: number;
	/** A combination's name, or a rule. */
	cause: string;
}

export type Demands = { static: Demand } & Partial<Record<Situation, Demand>>;

const LOAD_SITUATIONS = {
	static: 'persistent',
	seismic: 'seismic',
	fire: 'fire'
} as const satisfies Record<Situation, Load['situation']>;

/** The use's own action first. */
export function actionsOf({ values }: Joint): Action[] {
	return values.use === 'compression' ? ['compression'] : ['tension', 'compression'];
}

/** Nothing if no combination is in that situation. */
export function largestForce(
	forces: readonly CombinationForces[],
	index: number,
	action: Action,
	situation: Situation
): Demand | undefined {
	let most: Demand | undefined;
	for (const combination of forces) {
		if (combination.load.situation !== LOAD_SITUATIONS[situation]) continue;
		const force = combination[action][index]!;
		if (!most || force > most.force) most = { force, cause: combination.load.name };
	}
	return most;
}

const atLeast = (demand: Demand | undefined, force: number, cause: string): Demand =>
	demand && demand.force >= force ? demand : { force, cause };

/** Nothing for an action that never occurs in the bar. */
export function demandsOn(
	joint: Joint,
	section: BarSection,
	forces: readonly CombinationForces[],
	index: number,
	action: Action
): Demands | undefined {
	const { values } = joint;
	const { layer, area, share } = section.bars[index]!;
	const yieldForce = (area / share) * section.fyd;
	const primary = action === actionsOf(joint)[0];
	let persistent = largestForce(forces, index, action, 'static')!;
	let seismic = largestForce(forces, index, action, 'seismic');
	const fire = largestForce(forces, index, action, 'fire');
	const yields = isHinge(values) && (primary || isColumnOrWall(values));
	if (!primary && !yields && !persistent.force && !seismic?.force && !fire?.force) return undefined;

	if (values.use === 'simple-support' && values.partialFixity && layer === 'top' && primary)
		persistent = atLeast(persistent, fixityForce(joint, section), 'partial fixity');
	if (primary && values.developYield)
		persistent = atLeast(persistent, yieldForce, 'yield, as asked');
	if (joint.common.seismic) {
		if (yields) seismic = atLeast(seismic, yieldForce, 'yield in a critical region');
		else if (primary && (!seismic || values.developYield))
			seismic = atLeast(seismic, yieldForce, 'yield');
		seismic ??= { force: 0, cause: 'no seismic combination' };
	}
	return { static: persistent, seismic, fire };
}
