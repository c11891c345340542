// A joint's design as plain data: what `check --json` prints and the library returns. Forces in kN.
import { isDesign, refusalFindings, type Findings } from '../input/refusal.ts';
import { solveNow } from '../connection/fire/solve-now.ts';
import { toConnectionResult, type ConnectionResult, type Status } from '../connection/result.ts';
import type { JointCheck } from './section/joint-check.ts';
import { designJoint, type BarDesign, type JointLayer, type JointOutcome } from './design-joint.ts';
import type { JointInput, LayerName } from './input/fields.ts';
import type { Quantities } from './quantities.ts';

/** The single-bar result in the action that needs most depth; `status` covers both actions. */
export interface JointBarResult extends ConnectionResult {
	layer: LayerName;
	diameter: number;
	y: number;
	z: number;
	cover: number;
	sideCover: number | null;
	spacing: number | null;
	lapGap: number | null;
	bond: 'good' | 'poor';
	action: 'tension' | 'compression';
	combination: string;
	utilisation: number | null;
}

export interface LayerResult {
	layer: LayerName;
	diameter: number;
	holes: number;
	/** Unrounded, for bond; `null` if no length works. */
	requiredDepth: number | null;
	/** `null` if none is given and no length works. */
	depth: number | null;
	/** mm of bar outside the hole, and of the whole bar; `null` with no depth. */
	newMemberLength: number | null;
	cuttingLength: number | null;
	governing: JointLayer['governing'];
	bar: string;
	combination: string;
	ec2023: ConnectionResult['ec2023'];
}

export interface JointResult extends Findings<JointCheck> {
	id: string;
	status: Status;
	layers: LayerResult[];
	bars: JointBarResult[];
	/** For one joint, or for a metre of slab or wall. */
	quantities: Quantities | null;
}

function barResult(bar: BarDesign): JointBarResult {
	const { id, layer, diameter, y, z, cover, bond, combination, utilisation, design } = bar;
	const newMemberLength = Math.max(...bar.designs.map((one) => one.newMemberLength));
	return {
		...toConnectionResult(id, design),
		newMemberLength,
		cuttingLength: design.checkedDepth + newMemberLength,
		status: bar.ok ? 'pass' : 'fail',
		layer,
		diameter,
		y,
		z,
		cover,
		sideCover: bar.sideCover ?? null,
		spacing: bar.spacing ?? null,
		lapGap: design.lap ? design.connection.lapGap : null,
		bond,
		action: design.connection.action,
		combination,
		utilisation
	};
}

function layerResult(
	designed: JointLayer,
	bars: JointBarResult[],
	depthGiven: boolean
): LayerResult {
	const { layer, diameter, holes, requiredDepth, governing, governingBar, newMemberLength } =
		designed;
	const depth = requiredDepth === null && !depthGiven ? null : designed.depth;
	return {
		layer,
		diameter,
		holes,
		requiredDepth,
		depth,
		newMemberLength: depth && newMemberLength,
		cuttingLength: depth && depth + newMemberLength,
		governing,
		bar: governingBar.id,
		combination: governingBar.combination,
		ec2023: bars.find(({ id }) => id === governingBar.id)!.ec2023
	};
}

export function toJointResult(id: string, outcome: JointOutcome): JointResult {
	if (!isDesign(outcome)) {
		const { checks, conditions, notes, defaults } = refusalFindings(outcome);
		const nothing = { layers: [], bars: [], checks, conditions, quantities: null };
		return { id, status: outcome.status, ...nothing, notes, defaults };
	}
	const { values } = outcome.joint;
	const bars = outcome.bars.map(barResult);
	return {
		id,
		status: outcome.status,
		layers: outcome.layers.map((layer) =>
			layerResult(layer, bars, values[`${layer.layer}Depth`] !== undefined)
		),
		bars,
		checks: outcome.checks,
		conditions: outcome.conditions,
		quantities: outcome.quantities ?? null,
		notes: [...outcome.doubts, ...outcome.warnings, ...outcome.flags, ...outcome.notes],
		defaults: Object.fromEntries(outcome.defaults.map(({ field, value }) => [field, value]))
	};
}

/** Checks one joint. Lengths in mm, loads in kN and kNm. */
export function checkJoint(input: JointInput): JointResult {
	return toJointResult(typeof input?.id === 'string' ? input.id : '', designJoint(input, solveNow));
}
