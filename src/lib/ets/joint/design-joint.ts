// From a joint's input to its whole design. A layer above the single bar, whose checks it calls.
import { Sheet } from '../calc/sheet.ts';
import { verdictOf, type Condition, type Verdict } from '../calc/verdict.ts';
import { bondInNewMember } from '../geometry/covers.ts';
import type { AppliedDefault } from '../input/field.ts';
import type { Refused } from '../input/refusal.ts';
import { CONCRETE_CLASSES, cylinderStrength } from '../products/concrete.ts';
import { ownMortarFlags } from '../products/own.ts';
import type { CheckedBar } from '../connection/checks/check-bar.ts';
import { completeDesign, type ConnectionDesign } from '../connection/design-connection.ts';
import type { Situation } from '../connection/input/connection.ts';
import { SectionRefused, type HeatSource } from '../connection/fire/heat-source.ts';
import { newMemberLength } from '../connection/checks/new-member-length.ts';
import { analyseNew, sectionChecks } from './section/analysis.ts';
import {
	checkBars,
	checkBarsWith,
	type CheckedGroup,
	type LayerDesign
} from './checks/check-bars.ts';
import type { LoadedJoint } from './bars/bar-cases.ts';
import { severity, type JointCheck } from './section/joint-check.ts';
import { jointConditions } from './conditions.ts';
import type { JointInput } from './input/fields.ts';
import { barsAtRisk, strayWarning } from './checks/holes.ts';
import { layOut, type JointBar, type Layout } from './bars/layout.ts';
import { memberWarnings } from './section/minimum-steel.ts';
import { jointNotes, lapNotes } from './notes.ts';
import { holeCount, sectionQuantities, type Quantities } from './quantities.ts';
import { readJoint, unusedNote, type Joint } from './input/joint.ts';
import { forceLimits, layoutLimits, type JointLimit } from './checks/scope.ts';
import { existingSheet, forceSheets, recordGeometry, recordLoads } from './step-tables.ts';

export interface BarDesign extends JointBar {
	/** The single-bar design in the action that needs most depth, at the layer's depth. */
	design: ConnectionDesign;
	/** In tension and, if it occurs, in compression. */
	designs: ConnectionDesign[];
	/** The combination or rule that sets its required depth. */
	combination: string;
	ok: boolean;
	/** The highest of its bond and steel checks; `null` where there is no capacity. */
	utilisation: number | null;
	/** Its hole could stray into an existing bar. */
	atRisk: boolean;
}

export interface JointLayer extends LayerDesign {
	/** Over the joint's whole length, and all joints alike. */
	holes: number;
	/** mm of bar outside the hole: the most that any of its bars needs. */
	newMemberLength: number;
	/** The bar that needs most depth. */
	governingBar: BarDesign;
	governing: Situation | 'shear' | 'links';
}

/** If the section cannot carry a combination there are no bar forces: `layers` and `bars` are empty. */
export interface JointDesign {
	status: Verdict;
	/** What an engineer must settle before a `review` can count as a pass. */
	doubts: string[];
	/** Empty if it fails. */
	conditions: Condition[];
	joint: Joint;
	layout: Layout;
	layers: JointLayer[];
	bars: BarDesign[];
	checks: JointCheck[];
	quantities: Quantities | undefined;
	/** The joint's own steps. Each bar's are in its design. */
	sheets: Sheet[];
	flags: string[];
	warnings: string[];
	notes: string[];
	defaults: AppliedDefault[];
}

export type JointOutcome = JointDesign | Refused<JointLimit>;

const depthNeeded = ({ requiredDepth }: ConnectionDesign) => requiredDepth ?? Infinity;
const deepest = <Item extends { design: ConnectionDesign }>(items: Item[]) =>
	items.reduce((a, b) => (depthNeeded(b.design) > depthNeeded(a.design) ? b : a));

/** The new member is a pour of its own, and its bond is taken as no better than the existing one's. */
function inNewMember(
	{ joint, layout }: LoadedJoint,
	bar: JointBar,
	checked: CheckedBar
): ConnectionDesign {
	const concrete = CONCRETE_CLASSES.findLast((name) => cylinderStrength(name) <= joint.fck)!;
	const bond =
		bar.bond === 'poor' ? 'poor' : (joint.values.bond ?? bondInNewMember(layout.members, bar.y));
	const length = newMemberLength(checked, { concrete, bond });
	return Object.assign(completeDesign(checked, [], []), { newMemberLength: length });
}

function barDesign(loaded: LoadedJoint, { bar, cases }: CheckedGroup, atRisk: boolean): BarDesign {
	const designed = cases.map(({ checked, causes }) => ({
		design: inNewMember(loaded, bar, checked),
		causes
	}));
	const { design, causes } = deepest(designed);
	const checks = designed.flatMap((one) => one.design.checks);
	const worst = Math.max(...checks.filter(({ id }) => /bond$|steel$/.test(id)).map(severity));
	return {
		...bar,
		design,
		designs: designed.map((one) => one.design),
		combination: causes[design.governing]!,
		ok: checks.every(({ ok }) => ok),
		utilisation: Number.isFinite(worst) ? worst : null,
		atRisk
	};
}

function designBars(loaded: LoadedJoint, heat: HeatSource, defaults: AppliedDefault[]) {
	const { joint, layout } = loaded;
	const sheets = {
		shear: new Sheet('shear', 'Shear across the joint, in the worst combination'),
		member: new Sheet('member-shear', 'Shear beside the joint, without links'),
		detailing: new Sheet('detailing', 'Detailing')
	};
	const best = checkBars(loaded, heat);
	const checkedBars = checkBarsWith(loaded, best.transfer?.pairing, heat, sheets);
	const { checks, doubts, transfer, groups } = checkedBars;
	const atRisk = barsAtRisk(joint.common, layout, checkedBars.layers);
	const bars = groups.map((group) => barDesign(loaded, group, atRisk.includes(group.bar)));
	const layers = checkedBars.layers.map((layer): JointLayer => {
		const own = bars.filter((bar) => bar.layer === layer.layer);
		const governingBar = deepest(own);
		return {
			...layer,
			governingBar,
			governing: layer.deepenedFor ?? governingBar.design.governing,
			holes: holeCount(joint, layout, layer.layer),
			newMemberLength: Math.max(
				...own.flatMap(({ designs }) => designs.map((one) => one.newMemberLength))
			)
		};
	});
	return {
		bars,
		layers,
		checks,
		doubts,
		conditions: checks.every(({ ok }) => ok) ? jointConditions(joint, best, defaults, heat) : [],
		quantities: sectionQuantities(joint, checkedBars),
		sheets: [
			...forceSheets(loaded),
			...(transfer ? [existingSheet(loaded, transfer)] : []),
			...Object.values(sheets).filter(({ steps }) => steps.length > 0)
		],
		warnings: strayWarning(joint.common, atRisk),
		notes: lapNotes(loaded, transfer)
	};
}

const NO_BARS = {
	bars: [],
	layers: [],
	checks: [],
	doubts: [],
	conditions: [],
	quantities: undefined,
	sheets: [],
	warnings: [],
	notes: []
};

function design(
	joint: Joint,
	layout: Layout,
	heat: HeatSource,
	notes: string[],
	defaults: AppliedDefault[]
): JointOutcome {
	const sectionSheet = new Sheet('section', 'Section and loads');
	recordGeometry(sectionSheet, layout);
	recordLoads(sectionSheet, joint.loads);
	const analysis = analyseNew(sectionSheet, joint, layout.bars, heat);
	const { section, forces } = analysis;
	const limits = forceLimits(joint, layout, forces ?? []);
	if (limits.length > 0) return { status: 'not-covered', limits };

	const designed = forces
		? designBars({ joint, layout, section, forces }, heat, defaults)
		: NO_BARS;
	const checks = [...sectionChecks('section', joint, analysis), ...designed.checks];
	const flags = designed.bars.flatMap(({ designs }) => designs.flatMap((one) => one.flags));
	return {
		...designed,
		status: verdictOf(checks, designed.doubts),
		joint,
		layout,
		checks,
		sheets: [sectionSheet, ...designed.sheets],
		warnings: [...designed.warnings, ...memberWarnings(joint, section)],
		flags: [...new Set([...ownMortarFlags(joint.common.product), ...flags])],
		notes: [...notes, ...designed.notes],
		defaults
	};
}

/** Bad input is an outcome, not an exception. Only `FieldNotReady`, from `heat`, is thrown. */
export function designJoint(input: JointInput, heat: HeatSource): JointOutcome {
	const resolved = readJoint(input);
	if (!resolved.ok) return { status: 'invalid', problems: resolved.problems };
	const { joint, defaults } = resolved;
	const laidOut = layOut(joint);
	if ('problems' in laidOut) return { status: 'invalid', problems: laidOut.problems };
	const limits = layoutLimits(joint, laidOut.layout);
	if (limits.length > 0) return { status: 'not-covered', limits };
	try {
		return design(
			joint,
			laidOut.layout,
			heat,
			[...jointNotes(joint), ...unusedNote(joint.unused)],
			defaults
		);
	} catch (error) {
		if (error instanceof SectionRefused) return { status: 'invalid', problems: [error.problem] };
		throw error;
	}
}
