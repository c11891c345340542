import type { Sheet } from '../calc/sheet.ts';
import { isDesign } from '../input/refusal.ts';
import { designConnection } from './design-connection.ts';
import type { ConnectionInput } from './input/fields.ts';
import { solveNow } from './fire/solve-now.ts';
import { remediesFor, type Remedy } from './remedies.ts';

export interface Explanation {
	/** The calculation, in N, mm and MPa. Empty for a connection that is invalid or not covered. */
	sheets: Sheet[];
	/** By the id of each failing check. */
	remedies: Record<string, Remedy[]>;
	/** Uncertain values that the steps rest on, a user's own mortar among them. */
	flags: string[];
}

/** The steps behind `checkConnection`, and what would mend each failing check. */
export function explainConnection(input: ConnectionInput): Explanation {
	const outcome = designConnection(input, solveNow);
	if (!isDesign(outcome)) return { sheets: [], remedies: {}, flags: [] };
	const failing = outcome.checks.filter((check) => !check.ok);
	return {
		sheets: outcome.sheets,
		flags: outcome.flags,
		remedies: Object.fromEntries(failing.map(({ id }) => [id, remediesFor(input, outcome, id)]))
	};
}
