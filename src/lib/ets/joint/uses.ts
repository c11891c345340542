// What each use and shape means for the inputs.
import { entersSupport } from '../geometry/fire-cases.ts';
import type { InputOf } from '../input/field.ts';
import { idleInCase, SECTION_INPUTS } from '../rebar/fire/relations.ts';
import { JOINT_FIELDS, LAYERS, type JointKey, type LayerName } from './fields.ts';

type Given = Partial<Omit<InputOf<typeof JOINT_FIELDS>, 'product'>>;
export type Use = keyof typeof JOINT_FIELDS.use.choices;
export type Shape = keyof typeof JOINT_FIELDS.shape.choices;

export const isLapped = ({ use }: Given) => use === 'lap' || use === 'foundation-lap';
export const needsExistingBars = (joint: Given) => isLapped(joint) || joint.use === 'tensile-line';
/** Takes the rules for columns and walls, whichever way its bars run. */
export const isColumnOrWall = ({ use, shape }: Given) =>
	use === 'foundation-lap' || use === 'compression' || shape === 'column';

/** A strip that is not said to be a wall is taken as a slab, whose bond may be poor. */
export function isVertical({ direction, use, shape }: Given): boolean {
	if (direction) return direction === 'vertical';
	return shape === 'column' || (shape === 'strip' && use === 'foundation-lap');
}

/** A strip, or a section at least four times as long as it is thick (EN 1998-1, 5.1.2). */
export function isWall(joint: Given): boolean {
	const { shape, width = 0, height = 0 } = joint;
	const long = Math.max(width, height) >= 4 * Math.min(width, height);
	return isColumnOrWall(joint) && (shape === 'strip' || long);
}

export const isDissipative = ({ ductility }: Given) => ductility === 'DCM' || ductility === 'DCH';

export const isHinge = (joint: Given) => isDissipative(joint) && joint.criticalRegion === true;

export function layersOf({ shape }: Given): LayerName[] {
	return shape === 'column' ? ['perimeter'] : ['bottom', 'top'];
}

/** Otherwise the existing member is a support, which reaches far past the new one. */
export const continuesMember = ({ use }: Given) => use === 'lap' || use === 'tensile-line';

/** A case with a support leaves the top unheated, but a fire surrounds a column or wall. */
export const isHeatedAllRound = (joint: Given) =>
	isColumnOrWall(joint) && entersSupport(joint.fireCase);

const keysOf = (layer: LayerName) =>
	(Object.keys(JOINT_FIELDS) as JointKey[]).filter((key) => key.startsWith(layer));

function idleLayerInputs(joint: Given, layer: LayerName): JointKey[] {
	if (!layersOf(joint).includes(layer)) return keysOf(layer);
	if (joint[`${layer}Diameter`] === undefined)
		return keysOf(layer).filter((key) => key !== `${layer}Diameter`);
	const idle: JointKey[] = [];
	if (layer !== 'perimeter') idle.push(`${layer}${joint.shape === 'strip' ? 'Count' : 'Spacing'}`);
	if (!needsExistingBars(joint)) idle.push(`${layer}ExistingDiameter`, `${layer}ExistingSpacing`);
	return idle;
}

function idleFireInputs(joint: Given): JointKey[] {
	const ofJoint = (keys: readonly string[]) =>
		keys.filter(
			(key): key is JointKey => key in JOINT_FIELDS && key !== 'width' && key !== 'height'
		);
	if (joint.fireCase) return ofJoint(['fireTemperature', ...idleInCase(joint)]);
	const uniform = joint.fireTemperature !== undefined;
	return ofJoint([
		...SECTION_INPUTS,
		'fireMinutes',
		...(uniform ? [] : ['steel', 'gammaMFi', 'etaFi'])
	]);
}

/** Inputs that play no part in this joint. */
export function idleJointInputs(joint: Given): JointKey[] {
	const { shape, use } = joint;
	const unless = (applies: boolean, ...keys: JointKey[]) => (applies ? [] : keys);
	return [
		...LAYERS.flatMap((layer) => idleLayerInputs(joint, layer)),
		...unless(shape === 'strip', 'length', 'shearLinks'),
		...unless(shape !== 'strip', 'width', 'beyondLeft', 'beyondRight'),
		...unless(shape === 'beam', 'sideCover'),
		...unless(shape === 'column', 'barsAcross', 'barsUp'),
		...unless(
			needsExistingBars(joint),
			'existingCover',
			'endCover',
			'existingOffset',
			'existingFyk',
			'existingSurface'
		),
		...unless(isLapped(joint), 'alpha6', 'linkDiameter', 'linkSpacing', 'linkForm', 'endLinks'),
		// Every bar is lapped at the joint.
		'lappedPercent',
		...unless(isLapped(joint) && isDissipative(joint) && shape !== 'strip', 'linkFyk'),
		...unless(isLapped(joint) && isDissipative(joint), 'existingSteelClass'),
		...unless(use === 'simple-support' && shape === 'strip', 'endSupport'),
		...unless(use !== 'simple-support', 'peakMoment'),
		...unless(use === 'tensile-line', 'anchorageStart'),
		...unless(use === 'simple-support', 'spanSteel', 'partialFixity'),
		...unless(isDissipative(joint), 'criticalRegion', 'steelClass'),
		...idleFireInputs(joint)
	];
}
