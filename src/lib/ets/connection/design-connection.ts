// From an input to a whole design: validated, inside the scope, checked, and with its margins.
import { atMost } from '../calc/check.ts';
import { formatQuantity } from '../calc/format.ts';
import { flagsOf, Sheet } from '../calc/sheet.ts';
import { verdictOf, type Condition } from '../calc/verdict.ts';
import type { AppliedDefault } from '../input/field.ts';
import type { Invalid, NotCovered } from '../input/refusal.ts';
import { ownMortarFlags } from '../products/own.ts';
import { checkAtDepth, developBar, type CheckedBar } from './checks/check-bar.ts';
import { coldResistance, type ColdDesign } from './lengths/cold.ts';
import { barConditions } from './conditions/of-bar.ts';
import { fireDoubts } from './conditions/of-fire.ts';
import { readConnection } from './read-connection.ts';
import type { Connection } from './input/connection.ts';
import { compareWith2023 } from './lengths/ec2023.ts';
import type { ConnectionInput, ConnectionKey } from './input/fields.ts';
import { type FireDesign, fireReadings } from './fire/fire-length.ts';
import { historyOf, SectionRefused, type HeatSource } from './fire/heat-source.ts';
import { criticalTemperature, endurance, type Endurance } from './fire/margins.ts';
import type { BondReadings } from './fire/resistance.ts';
import { newMemberLength } from './checks/new-member-length.ts';
import { connectionNotes } from './notes.ts';
import { scopeLimits, type ScopeLimit } from './input/scope.ts';
import type { SeismicCover } from './checks/seismic-cover.ts';

interface FireMargins extends BondReadings {
	criticalTemperature: number | null;
	endurance: Endurance | undefined;
}

/** Resistances are in N, at `checkedDepth`. */
export interface ConnectionDesign extends CheckedBar {
	static: ColdDesign & { resistance: number };
	seismic: (ColdDesign & { resistance: number; cover: SeismicCover }) | undefined;
	fire: (FireDesign & FireMargins) | undefined;
	/** mm of bar outside the hole. */
	newMemberLength: number;
	/** mm by EN 1992-1-1:2023, for comparison only. */
	ec2023: number | undefined;
	/** Uncertain table cells that the result rests on. */
	flags: string[];
	notes: string[];
	/** Empty if it fails, and for a joint's bar. */
	conditions: Condition[];
	defaults: AppliedDefault[];
}

type Refusal = Invalid | (NotCovered<ScopeLimit> & { connection: Connection });

export type ConnectionOutcome = ConnectionDesign | Refusal;

interface Judged {
	checked: CheckedBar;
	defaults: AppliedDefault[];
	unused: ConnectionKey[];
}

function withColdResistance<Cold extends ColdDesign>(cold: Cold, depth: number) {
	return Object.assign(cold, { resistance: coldResistance(cold, depth, (bar) => bar.sheet) });
}

function withFireMargins(fire: FireDesign, depth: number): FireDesign & FireMargins {
	const [sheet] = fire.sheets;
	const readings = fireReadings(fire, depth, sheet);
	const critical = criticalTemperature(fire, depth);
	if (critical !== null)
		sheet.take({
			symbol: 'theta_crit',
			title: `Highest uniform temperature that ${formatQuantity(depth, 'mm')} survives`,
			value: critical,
			unit: '°C',
			source: 'Bond and steel, solved for θ'
		});
	const lasting = endurance(fire, depth);
	if (lasting && lasting.timeToFailure !== null)
		sheet.take({
			symbol: 't_fi',
			title: 'Time to failure',
			value: lasting.timeToFailure,
			unit: 'min',
			source: 'Bond and steel, solved for the time'
		});
	return Object.assign(fire, readings, { criticalTemperature: critical, endurance: lasting });
}

function mortarFlags({ product, action }: Connection): string[] {
	const flags = ownMortarFlags(product);
	if (action === 'compression' && product.compressionFlag) flags.push(product.compressionFlag);
	return flags;
}

/** Adds what the depth carries, and the steps that show it, to `checked` itself. */
export function completeDesign(
	checked: CheckedBar,
	notes: string[],
	defaults: AppliedDefault[]
): ConnectionDesign {
	const { seismic, fire, checkedDepth: depth } = checked;
	// A joint knows its new member, and gives the length itself.
	const outside = checked.connection.barCorner
		? undefined
		: new Sheet('new-member', 'Lap in the new member');
	if (outside) checked.sheets.push(outside);
	const comparison = compareWith2023(checked.static);
	if (comparison) checked.sheets.push(comparison.sheet);
	return Object.assign(checked, {
		newMemberLength: newMemberLength(checked, {}, outside),
		ec2023: comparison?.length,
		static: withColdResistance(checked.static, depth),
		seismic: seismic && withColdResistance(seismic, depth),
		fire: fire && withFireMargins(fire, depth),
		flags: [...mortarFlags(checked.connection), ...flagsOf(checked.sheets)],
		notes,
		conditions: [],
		defaults
	});
}

/** A profile, or a section's line, is never extended. */
function shortProfile({ fire, depth }: CheckedBar): string | undefined {
	const reach = fire?.history.reach ?? Infinity;
	if (reach === Infinity || (depth !== null && atMost(depth, reach))) return undefined;
	const end = `ends at ${formatQuantity(reach, 'mm')}`;
	return depth === null
		? `${end}, before the bar has gathered enough bond; give a longer one`
		: `${end}, but the bar is ${formatQuantity(depth, 'mm')} deep; give a longer one`;
}

const invalid = (field: string, reason: string): Refusal => ({
	status: 'invalid',
	problems: [{ field, reason }]
});

function withDoubts(checked: CheckedBar, unused: ConnectionKey[]): CheckedBar {
	if (checked.status === 'fail') return checked;
	const doubts = fireDoubts(checked, unused);
	return Object.assign(checked, { doubts, status: verdictOf(checked.checks, doubts) });
}

/** The verdict alone, without margins and conditions. Only `FieldNotReady`, from `heat`, is thrown. */
export function judgeConnection(input: ConnectionInput, heat: HeatSource): Judged | Refusal {
	if (typeof input !== 'object' || input === null) return invalid('input', 'must be an object');
	const resolved = readConnection(input);
	if (!resolved.ok) return { status: 'invalid', problems: resolved.problems };
	const { connection, defaults, unused } = resolved;
	const limits = scopeLimits(connection);
	if (limits.length > 0) return { status: 'not-covered', connection, limits };

	try {
		const checked = checkAtDepth(
			developBar(connection, historyOf(connection, heat)),
			connection.depth
		);
		const tooShort = shortProfile(checked);
		if (tooShort && connection.ownSection)
			return invalid('ownSection', `has a line that ${tooShort}`);
		if (tooShort) return invalid('fireProfile', tooShort);
		return { checked: withDoubts(checked, unused), defaults, unused };
	} catch (error) {
		if (!(error instanceof SectionRefused)) throw error;
		return { status: 'invalid', problems: [error.problem] };
	}
}

/** Bad input is an outcome, not an exception. Only `FieldNotReady`, from `heat`, is thrown. */
export function designConnection(input: ConnectionInput, heat: HeatSource): ConnectionOutcome {
	const judged = judgeConnection(input, heat);
	if (!('checked' in judged)) return judged;
	const { checked, defaults, unused } = judged;
	const design = completeDesign(checked, connectionNotes(checked.connection, unused), defaults);
	if (design.status !== 'fail') design.conditions = barConditions(design, input);
	return design;
}
