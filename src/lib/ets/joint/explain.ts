import type { Sheet } from '../calc/sheet.ts';
import { isDesign } from '../input/refusal.ts';
import { solveNow } from '../connection/fire/solve-now.ts';
import { withProtection, type LeastProtection } from '../connection/fire/least-protection.ts';
import { designJoint } from './design-joint.ts';
import type { JointInput } from './input/fields.ts';
import { jointProtection, jointRemedies, type JointRemedy } from './remedies.ts';

export interface JointExplanation {
	/** The joint's own steps, in N, mm and MPa. Empty for a joint that is invalid or not covered. */
	sheets: Sheet[];
	/** By the id of each failing check. */
	remedies: Record<string, JointRemedy[]>;
	/** For a design that fails in a computed fire. It is among `remedies` too. */
	leastProtection: LeastProtection | null;
	flags: string[];
}

/** The thinnest layer that mends a failure in a computed fire; `null` if none is needed, or none does. */
export function leastJointProtection(input: JointInput): LeastProtection | null {
	return jointProtection(input)(solveNow) ?? null;
}

/** The steps behind `checkJoint`, and what would mend each failing check. */
export function explainJoint(input: JointInput): JointExplanation {
	const outcome = designJoint(input, solveNow);
	if (!isDesign(outcome)) return { sheets: [], remedies: {}, leastProtection: null, flags: [] };
	const failing = outcome.checks.filter((check) => !check.ok);
	const leastProtection = leastJointProtection(input);
	return {
		sheets: outcome.sheets,
		flags: outcome.flags,
		remedies: withProtection<JointRemedy>(
			failing.map(({ id }) => [id, jointRemedies(input, outcome, id, solveNow)]),
			leastProtection
		),
		leastProtection
	};
}
