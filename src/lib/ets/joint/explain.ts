import type { Sheet } from '../calc/sheet.ts';
import { isDesign } from '../input/refusal.ts';
import { solveNow } from '../connection/fire/solve-now.ts';
import { designJoint } from './design-joint.ts';
import type { JointInput } from './input/fields.ts';
import { jointRemedies, type JointRemedy } from './remedies.ts';

export interface JointExplanation {
	/** The joint's own steps, in N, mm and MPa. Empty for a joint that is invalid or not covered. */
	sheets: Sheet[];
	/** By the id of each failing check. */
	remedies: Record<string, JointRemedy[]>;
	flags: string[];
}

/** The steps behind `checkJoint`, and what would mend each failing check. */
export function explainJoint(input: JointInput): JointExplanation {
	const outcome = designJoint(input, solveNow);
	if (!isDesign(outcome)) return { sheets: [], remedies: {}, flags: [] };
	const failing = outcome.checks.filter((check) => !check.ok);
	return {
		sheets: outcome.sheets,
		flags: outcome.flags,
		remedies: Object.fromEntries(
			failing.map(({ id }) => [id, jointRemedies(input, outcome, id, solveNow)])
		)
	};
}
