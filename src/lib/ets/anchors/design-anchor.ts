// One anchor group by the datasheets' concrete capacity method, with a cross-check beside the printed result.
import { atMost, type Check } from '../calc/check.ts';
import { formatNumber, formatUtilisation } from '../calc/format.ts';
import { scratch, Sheet } from '../calc/sheet.ts';
import { verdictOf, type Provisos, type Verdict } from '../calc/verdict.ts';
import type { AppliedDefault } from '../input/field.ts';
import type { Refused } from '../input/refusal.ts';
import {
	ALL_MODES,
	isTension,
	limitedValues,
	loadOn,
	printedValues,
	recordValues
} from './basic-values.ts';
import { modeChecks } from './checks.ts';
import { anchorConditions } from './conditions.ts';
import type { AnchorInput, AnchorGroup } from './fields.ts';
import {
	concreteFactor,
	coneFactor,
	shearEdges,
	shearFactors,
	weakestEdge,
	type ShearEdge
} from './influence.ts';
import { anchorInstallation, type AnchorInstallation } from './installation.ts';
import { flagsFor, notesFor } from './notes.ts';
import { resistances, utilisationBy, type Factors, type Resistances } from './resistance.ts';
import { readAnchor } from './read-anchor.ts';
import { placementLimits, select, type AnchorLimit, type Selection } from './select.ts';

export interface AnchorDesign extends Provisos {
	/** `review`: it passes as printed, but not the cross-check. */
	status: Verdict;
	anchorGroup: AnchorGroup;
	selection: Selection;
	printed: Resistances;
	crossCheck: Resistances;
	/** The edge that resists least in shear. */
	weakestEdge: ShearEdge['name'] | undefined;
	installation: AnchorInstallation;
	/** As printed. */
	checks: Check[];
	sheets: Sheet[];
	flags: string[];
	notes: string[];
	defaults: AppliedDefault[];
}

export type AnchorOutcome = AnchorDesign | Refused<AnchorLimit>;

function influences(
	sheet: Sheet,
	anchorGroup: AnchorGroup,
	selection: Selection
): Factors & { cornered: boolean; weakestEdge?: ShearEdge['name'] } {
	const f_b = concreteFactor(sheet, anchorGroup, selection);
	const Psi_N = coneFactor(sheet, anchorGroup, selection);
	const weakest = weakestEdge(anchorGroup, selection);
	if (!weakest) return { f_b, Psi_N, edge: undefined, cornered: false };
	const edges = shearEdges(anchorGroup).length;
	if (edges > 1)
		sheet.remark(`Of the ${edges} edges, the ${weakest.edge.name} one resists least in shear.`);
	const { cornered, ...edge } = shearFactors(sheet, anchorGroup, selection, weakest.edge);
	return { f_b, Psi_N, edge, cornered, weakestEdge: weakest.edge.name };
}

function design(
	input: AnchorInput,
	anchorGroup: AnchorGroup,
	selection: Selection,
	defaults: AppliedDefault[],
	withConditions: boolean
): AnchorDesign {
	const sheets = [
		new Sheet('values', 'Values from the datasheet'),
		new Sheet('influences', 'Concrete, spacing and edges'),
		new Sheet('printed', 'Resistances as printed'),
		new Sheet('cross-check', 'Cross-check')
	] as const;
	const values = printedValues(anchorGroup, selection);
	recordValues(sheets[0], anchorGroup, selection, values);
	const factors = influences(sheets[1], anchorGroup, selection);
	const printed = resistances(sheets[2], anchorGroup, values, factors);

	const { values: limited, reasons } = limitedValues(
		factors.edge ? sheets[3] : scratch,
		anchorGroup,
		selection,
		values
	);
	const reducePullOut = selection.sheet.bonded && factors.Psi_N < 1;
	if (reducePullOut)
		reasons.pullOut =
			`${reasons.pullOut ?? ''} The sheet leaves pull-out whole near edges and neighbours, where EN 1992-4 reduces it, here by a factor of ${formatNumber(factors.Psi_N, 2)}.`.trim();
	const lowered = ALL_MODES.filter((mode) => reasons[mode] && printed.modes[mode] !== null);
	for (const mode of lowered) sheets[3].remark(reasons[mode]!);
	if (lowered.length === 0)
		sheets[3].remark('No limit of the cross-check lowers a printed value here.');
	const crossCheck = resistances(
		lowered.length > 0 ? sheets[3] : scratch,
		anchorGroup,
		limited,
		factors,
		reducePullOut
	);

	const checks = modeChecks(anchorGroup, printed);
	const governing = lowered.filter(
		(mode) =>
			loadOn(mode, anchorGroup) > 0 &&
			crossCheck.modes[mode] === (isTension(mode) ? crossCheck.tension : crossCheck.shear)
	);
	const doubts = atMost(crossCheck.utilisation, 1)
		? []
		: [
				`It passes as printed, but the cross-check gives ${formatUtilisation(crossCheck.utilisation)}.`,
				...governing.map((mode) => reasons[mode]!)
			];
	const status = verdictOf(checks, doubts);
	// A pass must go on passing the cross-check, and a review as printed.
	const conditions = () =>
		anchorConditions(
			anchorGroup,
			selection,
			status === 'pass'
				? utilisationBy(anchorGroup, limited, factors.f_b, selection.sheet.bonded)
				: utilisationBy(anchorGroup, values, factors.f_b, false)
		);
	const installation = anchorInstallation(anchorGroup, selection);
	return {
		status,
		anchorGroup,
		selection,
		printed,
		crossCheck,
		weakestEdge: factors.weakestEdge,
		installation,
		checks,
		sheets: [...sheets],
		doubts: status === 'review' ? doubts : [],
		conditions: withConditions && status !== 'fail' ? conditions() : [],
		flags: flagsFor(anchorGroup, selection),
		notes: notesFor(input, anchorGroup, selection, factors, installation.minThickness),
		defaults
	};
}

/** A search among many anchors can do without the conditions. */
export function designAnchor(input: AnchorInput, { withConditions = true } = {}): AnchorOutcome {
	const resolved = readAnchor(input);
	if (!resolved.ok) return { status: 'invalid', problems: resolved.problems };
	const selection = select(resolved.values);
	if ('message' in selection) return { status: 'not-covered', limits: [selection] };
	const limits = placementLimits(resolved.values, selection);
	if (limits.length > 0) return { status: 'not-covered', limits };
	return design(input, resolved.values, selection, resolved.defaults, withConditions);
}
