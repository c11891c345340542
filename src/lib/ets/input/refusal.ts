// What the outcome and the result of every kind of item have in common.
import type { Check } from '../calc/check.ts';
import { isVerdict, type Condition, type Provisos, type Verdict } from '../calc/verdict.ts';
import { keyedProblem, type AppliedDefault, type Problem } from './field.ts';

export interface Invalid {
	status: 'invalid';
	problems: Problem[];
}

export interface NotCovered<Limit = { message: string }> {
	status: 'not-covered';
	limits: Limit[];
}

/** The outcome when there is no design. */
export type Refused<Limit = { message: string }> = Invalid | NotCovered<Limit>;

export function isDesign<ConnectionOutcome extends { status: string }>(
	outcome: ConnectionOutcome
): outcome is Extract<ConnectionOutcome, { status: Verdict }> {
	return isVerdict(outcome.status);
}

export interface Findings<ItsCheck = Check> {
	checks: ItsCheck[];
	/** What must be true of the inputs left empty. */
	conditions: Condition[];
	/** Why it is invalid, not covered or for review; then warnings, flagged values and assumptions. */
	notes: string[];
	/** The defaults that were applied, by column; a joint's are by key. */
	defaults: Record<string, string>;
	/** The user's own text, if the input has any. */
	remark?: string;
}

/** Whatever the verdict, and even if the rest of the input is invalid. */
export function withRemark<Result extends { remark?: string }>(
	result: Result,
	input: { remark?: unknown } | undefined
): Result {
	if (typeof input?.remark === 'string' && input.remark) result.remark = input.remark;
	return result;
}

/** `describe` words an input problem; a schedule passes its own, to name the row and column. */
export function refusalFindings(refused: Refused, describe = keyedProblem): Findings<never> {
	const notes =
		refused.status === 'invalid'
			? refused.problems.map(describe)
			: refused.limits.map(({ message }) => message);
	return { checks: [], conditions: [], notes, defaults: {} };
}

export function designFindings(
	design: Provisos &
		Pick<Findings, 'checks' | 'notes'> & { flags: string[]; defaults: AppliedDefault[] }
): Findings {
	const defaults: Findings['defaults'] = {};
	for (const { column, value } of design.defaults) defaults[column] = value;
	return {
		checks: design.checks,
		conditions: design.conditions,
		notes: [...design.doubts, ...design.flags, ...design.notes],
		defaults
	};
}
