// What must be true of the inputs left empty: edges, thickness, reinforcement and the gap in the fixture.
import { atMost } from '../calc/check.ts';
import { leastWholeForAll } from '../calc/numeric.ts';
import type { Condition } from '../calc/verdict.ts';
import { farEdge } from '../fastening/edge.ts';
import { splittingBarArea } from '../fastening/tension.ts';
import { columnName } from '../input/field.ts';
import type { Trial } from './by-standard.ts';
import { isGroup } from './basic-values.ts';
import {
	EDGE_DIRECTIONS,
	EDGE_NAMES,
	EDGE_SIDES,
	EDGES,
	type AnchorGroup,
	type AnchorInput,
	type EdgeKey
} from './fields.ts';
import { isCracked } from './influence.ts';
import { hasFixture, isLongLine } from './installation.ts';
import type { Selection } from './select.ts';

type Limited = EdgeKey | 'thickness';
type UseAt = (trial: Trial) => number;
/** The nearest that each edge may be, as where a plate reaches towards it. */
type Covered = Partial<Record<Limited, number>>;

function edgeCondition(input: EdgeKey, limit: number | undefined, far: number): Condition {
	const edge = `${EDGE_NAMES[input]} edge`;
	return limit === undefined
		? { input, limit: null, text: `there is no ${edge} within ${far} mm` }
		: { input, limit, text: `the ${edge} is at least ${limit} mm away` };
}

/** Spelt out, so that every trial has one shape: a spread makes the search much slower. */
const trialOf = (given: AnchorGroup, { hef }: Selection): Trial => ({
	anchors: given.anchors,
	spacing: given.spacing,
	rows: given.rows,
	rowSpacing: given.rowSpacing,
	angle: given.angle,
	edge: given.edge,
	edge2: given.edge2,
	edge3: given.edge3,
	edge4: given.edge4,
	thickness: given.thickness,
	denseBars: given.denseBars,
	splittingBars: given.splittingBars,
	filledGap: given.filledGap,
	sustainedPercent: given.sustainedPercent,
	wholeOnly: false,
	// With three edges given, the member is as narrow wherever the fourth is.
	mayBeWider: EDGES.filter((key) => given[key]! < 1.5 * hef).length < 3,
	mayBeFarther: EDGES.filter((key) => given[key] === undefined).map((key) => EDGE_SIDES[key])
});

/** The empty edges come in together, then each goes on alone, and the thickness goes last. It leaves `trial` at the limits. */
function placeConditions(
	trial: Trial,
	d: number,
	selection: Selection,
	uses: readonly UseAt[],
	covered: Covered
): Condition[] {
	const { cMin, hef, hMin } = selection;
	const set = (keys: readonly Limited[], value: number | undefined) => {
		for (const key of keys) trial[key] = value && Math.max(value, Math.ceil(covered[key] ?? 0));
		return value;
	};
	const search = (keys: readonly Limited[], least: number, most: number) =>
		leastWholeForAll(
			uses.map((useAt) => (value) => (set(keys, value), useAt(trial))),
			least,
			most
		);
	const lower = (key: Limited, least: number, holding: number) =>
		set([key], holding > least ? (search([key], least, holding - 1) ?? holding) : least);

	const far = Math.ceil(Math.max(farEdge({ d, hef }), ...Object.values(covered)));
	const empty = EDGES.filter((key) => trial[key] === undefined);
	// Within the cone's reach the utilisation still changes, which aims the search.
	const reach = Math.max(cMin, Math.floor(1.5 * hef));
	const common = set(empty, search(empty, cMin, reach) ?? search(empty, reach, far));
	// In a thin member an edge's resistance stops growing with its distance, so some may have no limit.
	if (common === undefined) for (const key of empty) set([key], search([key], cMin, far));
	else for (const key of empty) lower(key, cMin, common);
	const conditions = empty.map((key) => edgeCondition(key, trial[key], far));
	if (trial.thickness !== undefined) return conditions;

	// From here on the thickness acts neither on an edge in shear nor on splitting.
	const ample = Math.ceil(hef + Math.max(hef, ...EDGES.map((key) => 1.5 * (trial[key] ?? 0))));
	const least = Math.ceil(hMin);
	// An edge that lies beyond its limit may need more.
	const thickest = Math.max(ample, Math.ceil(1.5 * far));
	const limit =
		search(['thickness'], least, Math.max(least, ample)) ?? lower('thickness', ample, thickest)!;
	trial.thickness = limit;
	return [
		...conditions,
		{ input: 'thickness', limit, text: `the member is at least ${limit} mm thick` }
	];
}

const withoutParts =
	(useAt: UseAt): UseAt =>
	(trial) => {
		trial.wholeOnly = true;
		const use = useAt(trial);
		trial.wholeOnly = false;
		return use;
	};

const FILLED_GAP = 'the gap around each anchor is filled';

/** mm. From this depth on, dense reinforcement does not lower a resistance. */
const BELOW_THE_SHELL = 100;

/**
 * The limits hold together, and take no gain from a narrow member. A favourable fact is
 * named if the verdict needs it at those limits. `tension` is the largest on the whole group, in N.
 * `uses` has one for each combination. `turnedUse` is for a shear whose direction is not given, and points at any edge.
 */
export function anchorConditions(
	input: AnchorInput,
	given: AnchorGroup,
	selection: Selection,
	uses: readonly UseAt[],
	tension: number,
	{ covered = {}, turnedUse }: { covered?: Covered; turnedUse?: UseAt }
): Condition[] {
	const overused = (trial: Trial) => (useAt: UseAt) => !atMost(useAt(trial), 1);
	// The outer parts are slow to check and seldom govern, so they join the search only if they do.
	const searched = uses.map(withoutParts);
	let trial: Trial;
	let conditions: Condition[];
	for (let left = isGroup(given) ? uses : []; ;) {
		trial = trialOf(given, selection);
		conditions = placeConditions(trial, given.size, selection, searched, covered);
		const joining = left.filter(overused(trial));
		if (joining.length === 0) break;
		for (const useAt of joining) searched[uses.indexOf(useAt)] = useAt;
		left = left.filter((useAt) => !joining.includes(useAt));
	}
	const mayTurn = turnedUse && atMost(turnedUse(trial), 1);
	if (turnedUse && !mayTurn) {
		const faced = EDGES.find((key) => EDGE_DIRECTIONS[key] === given.angle)!;
		conditions.push({
			input: 'angle',
			limit: null,
			text: `the shear points at the ${EDGE_NAMES[faced]} edge`
		});
	}
	const needs = (key: 'denseBars' | 'splittingBars' | 'filledGap', text: string) => {
		if (input[key] !== undefined) return;
		trial[key] = !given[key];
		if (!(mayTurn ? [turnedUse] : uses).some(overused(trial))) return;
		trial[key] = given[key];
		conditions.push({ input: columnName(key), limit: null, text });
	};
	if (selection.hef < BELOW_THE_SHELL)
		needs('denseBars', 'the member’s bars are at least 150 mm apart (100 mm up to φ10)');
	if (tension > 0 && isCracked(given)) {
		const area = splittingBarArea(tension, selection.sheet.bonded);
		needs('splittingBars', `bars of at least ${area} mm² hold splitting cracks to 0.3 mm`);
	}
	if (hasFixture(selection) && (selection.seismic || isLongLine(given)))
		needs('filledGap', FILLED_GAP);
	return conditions;
}
