// One line about a checked item of any kind, for tables.
import { isAnchorDesign } from '../ets/anchors/design.ts';
import { anchorName } from '../ets/anchors/select.ts';
import type { Check } from '../ets/calc/check.ts';
import type { Condition } from '../ets/calc/verdict.ts';
import { isJointDesign } from '../ets/joint/design.ts';
import { barsLabel, checkWithPlace } from '../ets/joint/labels.ts';

import type {
	CheckedAnchor,
	CheckedConnection,
	CheckedItem,
	CheckedJoint,
	ItemStatus
} from './check-item.ts';

export interface Summary {
	id: string;
	kind: CheckedItem['kind'];
	status: ItemStatus;
	/** `φ16 lap in C30/37`. */
	description: string;
	/** mm; of a joint's deepest layer. */
	requiredDepth: number | null;
	depth: number | null;
	minCover: number | null;
	governing: string | null;
	/** The highest of any check; `null` if there is none, or one has no capacity at all. */
	utilisation: number | null;
	/** Why it does not pass. */
	reasons: string[];
	conditions: Condition[];
}

type Particulars = Pick<
	Summary,
	'description' | 'requiredDepth' | 'depth' | 'minCover' | 'governing'
>;

function ofConnection({ outcome, result }: CheckedConnection): Particulars {
	const { requiredDepth, depth, minCover, governing } = result;
	const bar = outcome.status === 'invalid' ? undefined : outcome.connection;
	const description = bar ? `φ${bar.diameter} ${bar.type} in ${bar.concrete}` : '';
	return { description, requiredDepth, depth, minCover, governing };
}

function ofJoint({ outcome, result }: CheckedJoint): Particulars {
	const needs = ({ depth, requiredDepth }: (typeof result.layers)[number]) =>
		requiredDepth === null ? Infinity : depth!;
	const [deepest] = result.layers.toSorted((a, b) => needs(b) - needs(a));
	const { requiredDepth = null, depth = null, governing = null } = deepest ?? {};
	return {
		description: isJointDesign(outcome)
			? outcome.layout.layers.map((layer) => barsLabel(outcome, layer)).join('; ')
			: '',
		requiredDepth,
		depth,
		minCover: depth === null ? null : Math.max(...result.bars.map(({ minCover }) => minCover ?? 0)),
		governing
	};
}

function ofAnchor({ outcome }: CheckedAnchor): Particulars {
	const nothing = {
		description: '',
		requiredDepth: null,
		depth: null,
		minCover: null,
		governing: null
	};
	if (!isAnchorDesign(outcome)) return nothing;
	const { selection, checks } = outcome;
	const worst = checks.reduce((a, b) => (b.utilisation! > a.utilisation! ? b : a));
	const description = `${selection.sheet.name} ${anchorName(selection)}`;
	return { ...nothing, description, depth: selection.depth, governing: worst.title.toLowerCase() };
}

function highestUse(checks: readonly Check[]): number | null {
	const highest = Math.max(
		...checks.map(({ ok, utilisation }) => utilisation ?? (ok ? 0 : Infinity))
	);
	return Number.isFinite(highest) ? highest : null;
}

export function isDesigned({ result }: CheckedItem): boolean {
	return result.status !== 'invalid' && result.status !== 'not-covered';
}

/** Empty for any other status. */
export function reviewReasons({ outcome }: CheckedItem): string[] {
	return outcome.status === 'review' ? outcome.doubts : [];
}

export function summarise(item: CheckedItem): Summary {
	const { id, status, notes, conditions } = item.result;
	const checks: Check[] =
		item.kind === 'joint' ? item.result.checks.map(checkWithPlace) : item.result.checks;
	const failures = checks
		.filter(({ ok }) => !ok)
		.map(({ title, message }) => `${title}: ${message}`);
	return {
		id,
		kind: item.kind,
		status,
		utilisation: highestUse(checks),
		reasons: isDesigned(item) ? [...failures, ...reviewReasons(item)] : notes,
		conditions,
		...(item.kind === 'bar'
			? ofConnection(item)
			: item.kind === 'joint'
				? ofJoint(item)
				: ofAnchor(item))
	};
}
