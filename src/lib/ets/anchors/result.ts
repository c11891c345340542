// A fixing's design as plain data: what `check --json` prints and the library returns. In kN per anchor.
import type { Check } from '../calc/check.ts';
import type { Condition } from '../calc/verdict.ts';
import { keyedProblem } from '../input/field.ts';
import { designAnchor, isAnchorDesign, type AnchorOutcome } from './design.ts';
import type { AnchorInput } from './fields.ts';
import type { AnchorInstallation } from './installation.ts';
import type { Resistances } from './resistance.ts';

/** `null` for a mode that does not apply. */
export interface AnchorResistances {
	tension: { pullOut: number | null; cone: number; steel: number; resistance: number };
	shear: { edge: number | null; pryOut: number; steel: number | null; resistance: number | null };
	utilisation: number;
}

export interface AnchorResult {
	id: string;
	status: AnchorOutcome['status'];
	tension: AnchorResistances['tension'] | null;
	shear: AnchorResistances['shear'] | null;
	utilisation: number | null;
	/** The same, with the three limits on printed values that look unsafe. */
	crossCheck: AnchorResistances | null;
	installation: AnchorInstallation | null;
	checks: Check[];
	/** What must be true of the edges and the thickness left empty. */
	conditions: Condition[];
	/** Why it is invalid, not covered or to be reviewed; then flagged values and assumptions. */
	notes: string[];
	defaults: Record<string, string>;
}

function inKilonewtons({ modes, tension, shear, utilisation }: Resistances): AnchorResistances {
	const kN = (force: number | null) => force && force / 1000;
	return {
		tension: {
			pullOut: kN(modes.pullOut),
			cone: kN(modes.cone)!,
			steel: kN(modes.steelTension)!,
			resistance: kN(tension)!
		},
		shear: {
			edge: kN(modes.edge),
			pryOut: kN(modes.pryOut)!,
			steel: kN(modes.steelShear),
			resistance: kN(shear)
		},
		utilisation
	};
}

const NOTHING = {
	tension: null,
	shear: null,
	utilisation: null,
	crossCheck: null,
	installation: null
};

export function toAnchorResult(
	id: string,
	outcome: AnchorOutcome,
	describe = keyedProblem
): AnchorResult {
	const { status } = outcome;
	if (!isAnchorDesign(outcome)) {
		const notes =
			outcome.status === 'invalid'
				? outcome.problems.map(describe)
				: outcome.limits.map(({ message }) => message);
		return { id, status, ...NOTHING, checks: [], conditions: [], notes, defaults: {} };
	}
	const { tension, shear, utilisation } = inKilonewtons(outcome.printed);
	const defaults: Record<string, string> = {};
	for (const { column, value } of outcome.defaults) defaults[column] = value;
	return {
		id,
		status,
		tension,
		shear,
		utilisation,
		crossCheck: inKilonewtons(outcome.crossCheck),
		installation: outcome.installation,
		checks: outcome.checks,
		conditions: outcome.conditions,
		notes: [...outcome.doubts, ...outcome.flags, ...outcome.notes],
		defaults
	};
}

/** Checks one fixing. Lengths in mm, loads in kN per anchor. */
export function checkAnchor(input: AnchorInput): AnchorResult {
	return toAnchorResult(typeof input?.id === 'string' ? input.id : '', designAnchor(input));
}
