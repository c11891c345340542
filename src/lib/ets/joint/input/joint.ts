import type { Side } from '../../fastening/group.ts';
import { formatList } from '../../calc/format.ts';
import { isSelectable } from '../../geometry/fire-cases.ts';
import type { FireShape } from '../../geometry/in-fire.ts';
import {
	combinationInputName,
	combinationReader,
	type Combination
} from '../../input/combinations.ts';
import type { AppliedDefault, Problem } from '../../input/field.ts';
import { validator } from '../../input/validate.ts';
import { cylinderStrength } from '../../products/concrete.ts';
import { byMortarId } from '../../products/own.ts';
import { readConnection } from '../../connection/read-connection.ts';
import type { Connection } from '../../connection/input/connection.ts';
import { hasFire } from '../../connection/input/exposure.ts';
import { tableProblems } from '../../connection/input/fire-tables.ts';
import { JOINT_INPUTS } from './applicability.ts';
import {
	edgeContradictions,
	fireContradictions,
	loadContradictions,
	useContradictions
} from './contradictions.ts';
import {
	JOINT_FIELDS,
	LOAD_FIELDS,
	SHARED_BAR_FIELDS,
	type JointInput,
	type JointKey,
	type JointValues
} from './fields.ts';
import { heatedShapeOf } from './heated-shape.ts';
import { isColumnOrWall, isHeatedAllRound, isLapped, needsExistingBars } from './uses.ts';

/** In N and N·mm. */
export type Load = Combination<typeof LOAD_FIELDS>;

/** mm. A slab or wall is designed over this width. */
export const STRIP_WIDTH = 1000;

export interface Joint {
	values: JointValues;
	/** Of the section that is analysed. */
	width: number;
	/** MPa, of the weaker concrete. */
	fck: number;
	/** With a fire and no fire combination, η_fi times each persistent one is among them. */
	loads: Load[];
	/** What all bars share. Each bar adds its size, place and forces. */
	common: Connection;
	/** A simple support that nobody has said is a critical region. */
	takenAsPinned: boolean;
	/** Inputs that are given and play no part. */
	unused: JointKey[];
	/** The input says whether the far face is heated. Otherwise a column's is. */
	farFaceStated: boolean;
	/** In a search for conditions: the edges that were empty may be farther than they are tried. */
	mayBeWider?: boolean;
	mayBeFarther?: readonly Side[];
}

export type JointReading =
	{ ok: true; joint: Joint; defaults: AppliedDefault[] } | { ok: false; problems: Problem[] };

const validateJoint = validator(JOINT_FIELDS, ['loads', 'fireGas']);
const readCombinations = combinationReader(LOAD_FIELDS);

export function scaleLoad<Forces extends Partial<Pick<Load, 'n' | 'm' | 'v' | 'm2' | 'v2'>>>(
	load: Forces,
	scale: (value: number) => number
): Forces {
	const scaled = { ...load };
	for (const key of ['n', 'm', 'v', 'm2', 'v2'] as const)
		if (load[key]) scaled[key] = scale(load[key]);
	return scaled;
}

function withFireLoads(values: JointValues, loads: Load[]): Load[] {
	if (!hasFire(values) || loads.some(({ situation }) => situation === 'fire')) return loads;
	const reduced = loads
		.filter(({ situation }) => situation === 'persistent')
		.map((load): Load => ({
			...scaleLoad(load, (value) => values.etaFi * value),
			name: `${values.etaFi} × ${load.name}`,
			situation: 'fire'
		}));
	return [...loads, ...reduced];
}

const BY_BAR = {
	barCorner: undefined,
	lappedWith: undefined,
	seismicStart: undefined,
	seismicLengthFactor: undefined,
	forceSource: 'From the section forces'
};

const SHARED_KEYS = Object.keys(SHARED_BAR_FIELDS).filter((key) => key !== 'product') as JointKey[];

function commonConnection(
	base: Connection,
	values: JointValues,
	heatedShape: FireShape | undefined
): Connection {
	const common: Connection & Record<string, unknown> = { ...base };
	for (const key of SHARED_KEYS) common[key as string] = values[key];
	if (!needsExistingBars(values))
		Object.assign(common, { existingFyk: undefined, existingSurface: 'ribbed' });
	return Object.assign(common, {
		type: isLapped(values) ? 'lap' : 'anchorage',
		member: isColumnOrWall(values) ? 'column' : 'beam',
		seismic: values.ductility !== 'none',
		endCover: values.endCover ?? values.existingCover,
		width: values.width,
		height: values.height,
		fireGas: values.fireGas,
		fireCase: heatedShape?.fireCase,
		heatedShape,
		// Set for each bar later. Holding the keys here keeps the copies quick.
		...BY_BAR,
		anchorageStart: values.use === 'tensile-line' ? values.anchorageStart : undefined
	} as const);
}

function jointOf(
	values: JointValues,
	{
		loads,
		common,
		takenAsPinned,
		farFaceStated,
		unused,
		mayBeWider,
		mayBeFarther
	}: Omit<Joint, 'values' | 'width' | 'fck'>,
	heatedShape = values.fireCase && heatedShapeOf(values, farFaceStated)
): Joint {
	const strengths = [values.concrete, values.newConcrete ?? values.concrete].map(cylinderStrength);
	return {
		values,
		width: values.shape === 'strip' ? STRIP_WIDTH : values.width!,
		fck: Math.min(...strengths),
		loads,
		common: commonConnection(common, values, heatedShape),
		takenAsPinned,
		farFaceStated,
		unused,
		mayBeWider,
		mayBeFarther
	};
}

export type JointChange = Partial<Omit<JointInput, 'loads' | 'fireGas' | 'product'>>;

/** Why a joint is not covered. */
export interface JointLimit {
	field: string;
	message: string;
	/** Another use that is made for this joint. */
	offer?: { text: string; change: JointChange };
}

/**
 * For a change that leaves the input valid, and gives a value to every input that has a default.
 * The joint is heated as `solved`, if that is given, and not as its new edges would have it.
 */
export function changedJoint(joint: Joint, change: JointChange, solved?: FireShape): Joint {
	return jointOf(Object.assign({ ...joint.values }, change), joint, solved);
}

/** Empty inputs that follow from others. The input is not validated yet. */
function impliedInputs(input: JointInput): JointChange {
	const { fireCase, heatedTop, shape, supportWidth, width } = input;
	const implied: JointChange = {};
	if (isSelectable(fireCase, 'top') && isHeatedAllRound(input) && heatedTop === undefined)
		implied.heatedTop = true;
	const spare = shape === 'strip' ? NaN : supportWidth! - width!;
	if (spare >= 0) {
		const rest = (other = spare / 2) => (spare >= other ? spare - other : 0);
		implied.beyondLeft = input.beyondLeft ?? rest(input.beyondRight);
		implied.beyondRight = input.beyondRight ?? rest(input.beyondLeft);
	}
	return implied;
}

export function readJoint(input: JointInput): JointReading {
	if (typeof input !== 'object' || input === null)
		return { ok: false, problems: [{ field: 'input', reason: 'must be an object' }] };
	const validated = validateJoint(byMortarId({ ...input, ...impliedInputs(input) }));
	const { loads, problems } = readCombinations(input.loads);
	problems.unshift(...(validated.ok ? [] : validated.problems), ...tableProblems(input));
	if (!validated.ok || problems.length > 0) return { ok: false, problems };

	const values: JointValues = Object.assign(validated.values, { fireGas: input.fireGas });
	problems.push(
		...useContradictions(values),
		...edgeContradictions(values),
		...JOINT_INPUTS.missing(values, input),
		...fireContradictions(values),
		...loadContradictions(values, loads)
	);
	// Size and cover are stand-ins here, so that the single bar's own defaults fill the rest.
	const { product, concrete } = input;
	const common = readConnection({ product, concrete, diameter: 12, cover: 100 });
	if (!common.ok) problems.push(...common.problems);
	if (!common.ok || problems.length > 0) return { ok: false, problems };

	const idle = JOINT_INPUTS.idle({ ...values, loads });
	return {
		ok: true,
		joint: jointOf(values, {
			loads: withFireLoads(values, loads),
			common: common.connection,
			takenAsPinned: values.use === 'simple-support' && input.criticalRegion === undefined,
			farFaceStated: input.heatedFar !== undefined,
			unused: [...idle].filter(
				(key) => input[key] !== undefined && (key !== 'drillingAid' || input[key])
			)
		}),
		defaults: validated.defaults.filter(({ field }) => !idle.has(field as JointKey))
	};
}

/** How a message names an input: `Top cover`, `Combination 2, M`. */
export function jointInputName(field: string): string {
	if (!Object.hasOwn(JOINT_FIELDS, field)) return combinationInputName(LOAD_FIELDS, field) ?? field;
	const { label } = JOINT_FIELDS[field as JointKey];
	const layer = /^(bottom|top)[A-Z]/.exec(field)?.[1];
	return layer ? `${label} (${layer} layer)` : label;
}

export function unusedNote(unused: readonly JointKey[]): string[] {
	const names = unused.map((key) => `“${jointInputName(key)}”`);
	return unused.length > 0
		? [`Given but not used by this joint: ${formatList(names, 'and')}.`]
		: [];
}
