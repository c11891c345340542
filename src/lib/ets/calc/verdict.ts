// What a set of checks amounts to, and what that rests on.
import type { Check } from './check.ts';
import { formatList } from './format.ts';

/** `review`: every check passes, but an engineer must settle a doubt. */
export type Verdict = 'pass' | 'review' | 'fail';

export function verdictOf(checks: readonly Check[], doubts: readonly string[]): Verdict {
	if (checks.some(({ ok }) => !ok)) return 'fail';
	return doubts.length > 0 ? 'review' : 'pass';
}

export function isVerdict(status: string): status is Verdict {
	return status === 'pass' || status === 'review' || status === 'fail';
}

/** A favourable fact that an empty input stands for. The verdict needs it at the depth drilled. */
export interface Condition {
	/** The column of a schedule, or the key of a joint. */
	input: string;
	/** The least value that keeps the verdict, in the input's unit; `null` if it is not a number. */
	limit: number | null;
	/** Follows the words "Holds if": `the side cover is at least 128 mm`. */
	text: string;
}

/** What a design of any kind says beside its status. */
export interface Provisos {
	/** What an engineer must settle before a `review` can count as a pass. */
	doubts: string[];
	/** Empty if it fails. */
	conditions: Condition[];
}

/** One sentence for all conditions; empty if there are none. */
export function holdsIf(conditions: readonly Condition[]): string {
	const texts = conditions.map(({ text }) => text);
	if (texts.length === 0) return '';
	return `Holds if ${formatList(texts.length > 2 ? [`${texts.slice(0, -1).join(', ')},`, texts.at(-1)!] : texts, 'and')}.`;
}
