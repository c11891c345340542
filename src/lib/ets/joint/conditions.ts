// What must be true of a joint's empty inputs, for it to hold at the depths that are drilled.
import { roundUp } from '../calc/check.ts';
import type { Condition } from '../calc/verdict.ts';
import { scratch } from '../calc/sheet.ts';
import type { Side } from '../fastening/group.ts';
import { GROUP_CLEARANCE, splittingDistance } from '../fastening/splitting.ts';
import { DEEP_POUR } from '../geometry/covers.ts';
import { entersColumn } from '../geometry/fire-cases.ts';
import { VERY_THICK_WALL } from '../geometry/in-fire.ts';
import { FAR } from '../geometry/members.ts';
import type { AppliedDefault } from '../input/field.ts';
import type { HeatSource } from '../connection/fire/heat-source.ts';
import { castInBondConditions } from '../connection/conditions/of-fire.ts';
import { gasTableConditions } from '../connection/conditions/of-gas-table.ts';
import type { CheckedBar } from '../connection/checks/check-bar.ts';
import { FULL_CONFINEMENT } from '../connection/conditions/of-bar.ts';
import { CAST_IN_GOES_ON } from '../connection/conditions/of-lap.ts';
import { leastSeismicSideCover } from '../connection/checks/seismic-cover.ts';
import { durabilityConditions } from '../connection/conditions/durability.ts';
import { leastMemberDepth } from '../connection/conditions/member-depth.ts';
import { EXISTING_YIELD_RANGE } from '../connection/input/scope.ts';
import { sideName } from './bars/as-anchors.ts';
import { depthsOf } from './checks/depths.ts';
import type { CheckedBars } from './checks/check-bars.ts';
import type { Depths } from './checks/shear-checks.ts';
import { sidewaysLoads } from './checks/side-edges.ts';
import { coneEmbedment, pullingLoads } from './checks/support-cone.ts';
import type { CheckedFixed } from './fixed/check-fixed.ts';
import type { JointKey } from './input/fields.ts';
import { changedJoint, type Joint, type JointChange } from './input/joint.ts';
import { continuesMember, isVertical } from './input/uses.ts';
import {
	carriedAway,
	fact,
	hangerCondition,
	mm,
	splittingConditions,
	standingConditions,
	useConditions
} from './standing-conditions.ts';
import { WorstCase } from './worst-case.ts';

// The top comes first: its limit for good bond is highest under a deep pour.
const FACES = {
	beyondTop: 'top',
	beyondBottom: 'bottom',
	beyondLeft: 'left',
	beyondRight: 'right'
} as const;

function edgeConditions(worst: WorstCase, empty: Set<string>): Condition[] {
	if (continuesMember(worst.values))
		return empty.has('beyondBottom') && !worst.holds({ beyondBottom: FAR })
			? [fact('beyondBottom', 'the existing member is flush with the soffit')]
			: [];
	const faces = Object.entries(FACES) as [keyof typeof FACES, Side][];
	let likely: number | undefined;
	return faces.flatMap(([input, face]) => {
		if (!empty.has(input)) return [];
		// Just short of a deep pour, bars that are high up fall into poor bond again.
		const shallow = Math.floor(DEEP_POUR - worst.values.height - (worst.values.beyondTop ?? FAR));
		const limit = worst.least(
			input,
			FAR,
			input === 'beyondBottom' && shallow > 0 ? [shallow, 0] : [0],
			likely
		);
		if (limit === undefined) return [];
		likely = limit;
		const text = `the existing concrete reaches at least ${mm(limit)} beyond the ${sideName(worst, face)}`;
		return { input, limit, text };
	});
}

function gradeConditions(
	worst: WorstCase,
	empty: Set<string>,
	{ checks }: CheckedBars
): Condition[] {
	const { fyk, existingFyk = fyk } = worst.values;
	const grade = (input: JointKey, assumed: number, what: string, id: string): Condition[] => {
		const likely = roundUp(
			assumed * (checks.find((check) => check.id === id)?.utilisation ?? 0),
			1
		);
		const limit =
			empty.has(input) && worst.least(input, assumed, [EXISTING_YIELD_RANGE[0]], likely);
		return limit ? [{ input, limit, text: `${what} have f_yk of at least ${limit} MPa` }] : [];
	};
	return [
		...grade('existingFyk', fyk, 'the cast-in bars', 'existing-steel'),
		...(worst.values.linkDiameter
			? grade('linkFyk', existingFyk, 'the links', 'seismic-link-area')
			: [])
	];
}

/** The unfavourable choice of an input, and what must be true if the joint does not bear it. */
const CHOICES: [JointChange, (values: Joint['values']) => string | false][] = [
	[
		{ direction: 'horizontal' },
		(values) => isVertical(values) && values.use !== 'foundation-lap' && 'the bars are vertical'
	],
	[
		{ bond: 'poor' },
		(values) =>
			values.shape === 'strip' &&
			!isVertical(values) &&
			'the member is a slab (the top bars of a wall have poor bond)'
	],
	[{ existingSurface: 'plain' }, () => 'the cast-in bars are ribbed'],
	[
		{ existingSteelClass: 'A' },
		({ ductility }) => `the cast-in bars are of class ${ductility === 'DCH' ? 'C' : 'B or C'}`
	],
	[{ linkForm: 'straight' }, () => 'the links along the lap are closed links or U-bars'],
	[{ endLinks: 'absent' }, () => 'a link lies within 4φ beyond each end of the lap'],
	[{ steel: 'cold-worked' }, () => 'the bars are hot-rolled'],
	[{ dynamic: true }, () => 'the loads are not dynamic'],
	[{ endSupport: false }, () => 'this is an end support']
];

function choiceConditions(worst: WorstCase, empty: Set<string>): Condition[] {
	return CHOICES.flatMap(([change, describe]) => {
		const [input] = Object.keys(change) as [JointKey];
		const text = empty.has(input) && describe(worst.values);
		return text && !worst.bears(change) ? fact(input, text) : [];
	});
}

/** Beyond this, an edge plays no part in the cone or in splitting. */
const hangingReach = ({ values }: WorstCase, hef: number) =>
	Math.max(
		1.5 * hef,
		GROUP_CLEARANCE * splittingDistance(scratch, hef, values.memberDepth ?? Infinity)
	);

/** mm. No mode of bars that hang on the concrete reaches deeper. */
const AMPLE_DEPTH = 5000;

/** A strip is designed with no ends. Full confinement needs 3φ, or as much as the bar has already. */
function endConditions(joint: Joint, bars: CheckedBar[], worst: WorstCase): Condition[] {
	const { values } = joint;
	if (values.shape !== 'strip') return [];
	const needed = bars.map(({ connection, minCover, seismic, checkedDepth }) =>
		Math.max(
			minCover,
			pullingLoads(joint).length > 0 ? hangingReach(worst, coneEmbedment(joint, checkedDepth)) : 0,
			values.durabilityCover ?? 0,
			Math.min(FULL_CONFINEMENT * connection.diameter, connection.cover),
			seismic ? leastSeismicSideCover(connection, seismic.cover) : 0
		)
	);
	const least = mm(roundUp(Math.max(...needed), 1));
	return [fact('length', `the end bars have at least ${least} of cover to any free edge`)];
}

const asInputs = (depths: Depths): JointChange =>
	Object.fromEntries(Object.entries(depths).map(([layer, depth]) => [`${layer}Depth`, depth]));

const memberDepthCondition = (limit: number | undefined | false): Condition[] =>
	limit
		? [{ input: 'memberDepth', limit, text: `the existing member is at least ${mm(limit)} deep` }]
		: [];

/** They hold all together, with every input at its limit. */
export function jointConditions(
	joint: Joint,
	checkedBars: CheckedBars,
	defaults: readonly AppliedDefault[],
	heat: HeatSource
): Condition[] {
	const { layers, groups, doubts } = checkedBars;
	const empty = new Set(defaults.map(({ field }) => field));
	const worst = new WorstCase(changedJoint(joint, asInputs(depthsOf(layers))), doubts.length, heat);
	const bars = groups.flatMap(({ cases }) => cases.map(({ checked }) => checked));
	// A column is solved as very deep, and no bound for a nearer heated face follows from that.
	const solvedDepth = entersColumn(joint.common.fireCase) ? VERY_THICK_WALL : 0;
	const forHoles = Math.max(solvedDepth, ...bars.map((bar) => leastMemberDepth(bar)));
	// The depth sets how an edge splits in tension and breaks in shear, so it is found before the edges.
	const loadsEdges = pullingLoads(joint).length + sidewaysLoads(joint).length > 0;
	const limit =
		empty.has('memberDepth') &&
		((loadsEdges && worst.least('memberDepth', AMPLE_DEPTH, [forHoles])) || forHoles);
	const nearest = bars.reduce((a, b) => (b.connection.cover < a.connection.cover ? b : a));
	return [
		...edgeConditions(worst, empty),
		...memberDepthCondition(limit),
		...gradeConditions(worst, empty, checkedBars),
		...worst.together(() => choiceConditions(worst, empty)),
		...durabilityConditions(nearest).map((condition) => ({
			...condition,
			input: 'durabilityCover'
		})),
		...endConditions(joint, bars, worst),
		...useConditions(joint),
		...(checkedBars.transfer ? [fact('use', CAST_IN_GOES_ON)] : []),
		...castInBondConditions(nearest).map((condition) => ({ ...condition, input: 'existingCover' })),
		...gasTableConditions(nearest).map((condition) => ({ ...condition, input: 'fireCurve' })),
		...standingConditions(joint, empty)
	];
}

/** The member's depth comes first, since it sets how far an edge splits. */
export function fixedConditions(
	checked: CheckedFixed,
	defaults: readonly AppliedDefault[],
	heat: HeatSource
): Condition[] {
	const { depths, doubts } = checked;
	const { joint } = checked.anchored;
	const empty = new Set(defaults.map(({ field }) => field));
	const worst = new WorstCase(changedJoint(joint, asInputs(depths)), doubts.length, heat);
	const deepest = Math.max(...Object.values(depths));
	const thickness =
		empty.has('memberDepth') && worst.least('memberDepth', AMPLE_DEPTH, [Math.floor(deepest)]);
	const ends = mm(roundUp(hangingReach(worst, deepest), 1));
	return [
		...memberDepthCondition(thickness),
		...edgeConditions(worst, empty),
		...worst.together(() => choiceConditions(worst, empty)),
		...(joint.values.shape === 'strip'
			? [fact('length', `the end bars are at least ${ends} from any free edge`)]
			: []),
		carriedAway(),
		...(!isVertical(joint.values) && joint.loads.some(({ v }) => v)
			? [hangerCondition(joint)]
			: []),
		...splittingConditions(checked),
		fact(
			'product',
			'the concrete stays within the service temperatures that the mortar is assessed for'
		),
		...standingConditions(joint, empty)
	];
}
