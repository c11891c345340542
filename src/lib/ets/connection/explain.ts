import type { Sheet } from '../calc/sheet.ts';
import { isDesign } from '../input/refusal.ts';
import { designConnection } from './design-connection.ts';
import type { ConnectionInput } from './input/fields.ts';
import { solveNow } from './fire/solve-now.ts';
import { withProtection, type LeastProtection } from './fire/least-protection.ts';
import { connectionProtection, remediesFor, type Remedy } from './remedies.ts';

export interface Explanation {
	/** The calculation, in N, mm and MPa. Empty for a connection that is invalid or not covered. */
	sheets: Sheet[];
	/** By the id of each failing check. */
	remedies: Record<string, Remedy[]>;
	/** For a design that fails in a computed fire. It is among `remedies` too. */
	leastProtection: LeastProtection | null;
	/** Uncertain values that the steps rest on, a user's own mortar among them. */
	flags: string[];
}

/** The thinnest layer that mends a failure in a computed fire; `null` if none is needed, or none does. */
export function leastConnectionProtection(input: ConnectionInput): LeastProtection | null {
	return connectionProtection(input)(solveNow) ?? null;
}

/** The steps behind `checkConnection`, and what would mend each failing check. */
export function explainConnection(input: ConnectionInput): Explanation {
	const outcome = designConnection(input, solveNow);
	if (!isDesign(outcome)) return { sheets: [], remedies: {}, leastProtection: null, flags: [] };
	const failing = outcome.checks.filter((check) => !check.ok);
	const leastProtection = leastConnectionProtection(input);
	return {
		sheets: outcome.sheets,
		flags: outcome.flags,
		remedies: withProtection<Remedy>(
			failing.map(({ id }) => [id, remediesFor(input, outcome, id)]),
			leastProtection
		),
		leastProtection
	};
}
