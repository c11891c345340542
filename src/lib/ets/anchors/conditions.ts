// How near the edges, and how thin the member, may be where those inputs are empty.
import { leastWhole } from '../calc/numeric.ts';
import { scratch } from '../calc/sheet.ts';
import type { Condition } from '../calc/verdict.ts';
import { type AnchorGroup, EDGE_NAMES, EDGES, type EdgeKey } from './fields.ts';
import { coneFactor, weakestEdge, type Placing } from './influence.ts';
import type { utilisationBy } from './resistance.ts';
import type { Selection } from './select.ts';

type Limited = EdgeKey | 'thickness';

/** mm. From here on an edge is not checked in shear: EN 1992-4, 7.2.2.5. */
const farEdge = ({ size }: AnchorGroup, { hef }: Selection) => Math.max(10 * hef, 60 * size);

function edgeCondition(input: EdgeKey, limit: number | undefined, far: number): Condition {
	const edge = `${EDGE_NAMES[input]} edge`;
	return limit === undefined
		? { input, limit: null, text: `there is no ${edge} within ${far} mm` }
		: { input, limit, text: `the ${edge} is at least ${limit} mm away` };
}

/**
 * The limits hold together, and none can be lowered while the others stand. The empty edges come
 * in together, then each goes on alone, and the thickness goes last.
 */
export function anchorConditions(
	given: AnchorGroup,
	selection: Selection,
	utilisation: ReturnType<typeof utilisationBy>
): Condition[] {
	const { cMin, hef, embedment, column } = selection;
	const { anchors, spacing, rows, rowSpacing, angle, edge, edge2, edge3, edge4, thickness } = given;
	// Spelt out, so that every trial has one shape: a spread makes the search much slower.
	const anchorGroup: Placing = {
		anchors,
		spacing,
		rows,
		rowSpacing,
		angle,
		edge,
		edge2,
		edge3,
		edge4,
		thickness
	};
	const set = (keys: readonly Limited[], value: number | undefined) => {
		for (const key of keys) anchorGroup[key] = value;
		return value;
	};
	const search = (keys: readonly Limited[], least: number, most: number) =>
		leastWhole(
			(value) => {
				set(keys, value);
				const weakest = given.shear > 0 ? weakestEdge(anchorGroup, selection) : undefined;
				return utilisation(
					coneFactor(scratch, anchorGroup, selection),
					weakest?.strength ?? Infinity
				);
			},
			least,
			most
		);
	const lower = (key: Limited, least: number, holding: number) =>
		set([key], holding > least ? (search([key], least, holding - 1) ?? holding) : least);

	const far = farEdge(given, selection);
	const empty = EDGES.filter((key) => given[key] === undefined);
	// Within the cone's reach the utilisation still changes, which aims the search.
	const reach = Math.max(cMin, Math.floor(1.5 * hef));
	const common = set(empty, search(empty, cMin, reach) ?? search(empty, reach, far));
	// In a thin member an edge's resistance stops growing with its distance, so some may have no limit.
	if (common === undefined) for (const key of empty) set([key], search([key], cMin, far));
	else for (const key of empty) lower(key, cMin, common);
	const conditions = empty.map((key) => edgeCondition(key, anchorGroup[key], far));
	if (given.thickness !== undefined) return conditions;

	const ample = Math.ceil(1.5 * Math.max(...EDGES.map((key) => anchorGroup[key] ?? 0)));
	const limit = lower('thickness', embedment.hMin[column]!, ample)!;
	return [
		...conditions,
		{ input: 'thickness', limit, text: `the member is at least ${limit} mm thick` }
	];
}
