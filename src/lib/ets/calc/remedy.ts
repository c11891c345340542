// What would mend a failing check. Each change is tried on the whole design before it is offered.
import type { Check } from './check.ts';
import { formatList } from './format.ts';

export interface Proposal<Change> {
	text: string;
	/** The inputs to replace; `undefined` clears one. */
	change: Change;
}

export interface TriedRemedy<Change> extends Proposal<Change> {
	/** Titles of the checks that pass now and would then fail. */
	breaks: string[];
	/** Set if every check would then pass, but with a doubt left to settle. */
	review?: true;
}

const MOST_REMEDIES = 3;

/**
 * The first proposal of each kind that mends check `id`, those that break nothing first.
 * `judge` gives nothing for a change that leaves no design.
 */
export function triedRemedies<Change>(
	checks: readonly Check[],
	id: string,
	kinds: (() => Proposal<Change>[])[],
	judge: (change: Change) => { checks: readonly Check[]; doubts: readonly string[] } | undefined
): TriedRemedy<Change>[] {
	const failing = new Set(checks.filter((check) => !check.ok).map((check) => check.id));
	if (!failing.has(id)) return [];

	const firstThatWorks = (proposals: Proposal<Change>[]): TriedRemedy<Change>[] => {
		let fallback: TriedRemedy<Change> | undefined;
		for (const proposal of proposals) {
			const tried = judge(proposal.change);
			const failed = tried?.checks.filter((check) => !check.ok);
			if (!failed || failed.some((check) => check.id === id)) continue;
			const breaks = failed.filter((check) => !failing.has(check.id)).map(({ title }) => title);
			if (failed.length === 0 && tried!.doubts.length > 0)
				return [{ ...proposal, breaks, review: true }];
			if (breaks.length === 0) return [{ ...proposal, breaks }];
			fallback ??= { ...proposal, breaks };
		}
		return fallback ? [fallback] : [];
	};
	return kinds
		.flatMap((propose) => firstThatWorks(propose()))
		.sort((a, b) => a.breaks.length - b.breaks.length)
		.slice(0, MOST_REMEDIES);
}

export function remedyText({ text, breaks, review }: TriedRemedy<unknown>): string {
	if (review) return `${text} The result would then need review.`;
	if (breaks.length === 0) return text;
	return `${text} That would then fail on ${formatList(breaks, 'and').toLowerCase()}.`;
}
