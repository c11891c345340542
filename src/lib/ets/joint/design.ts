// From a joint's input to its whole design. A layer above the single bar, whose checks it calls.
import { formatUtilisation } from '../calc/format.ts';
import { Sheet } from '../calc/sheet.ts';
import { isVerdict, verdictOf, type Condition, type Verdict } from '../calc/verdict.ts';
import type { AppliedDefault, Problem } from '../input/field.ts';
import { ownMortarFlags } from '../products/own.ts';
import { completeDesign, type Design, type Situation } from '../rebar/design.ts';
import { SectionRefused, type HeatSource } from '../rebar/fire/heat-source.ts';
import {
	assess,
	severity,
	type CheckedGroup,
	type JointCheck,
	type LayerDesign
} from './assess.ts';
import { barForces, reinforcedSection, type CombinationForces } from './bar-forces.ts';
import { barsAtRisk, strayWarning } from './detailing.ts';
import type { JointInput } from './fields.ts';
import { layOut, type JointBar, type Layout } from './layout.ts';
import { tooLittleSteel } from './minimum-steel.ts';
import { jointNotes } from './notes.ts';
import { holeCount, sectionQuantities, type Quantities } from './quantities.ts';
import { resolveJoint, unusedNote, type Joint, type Load } from './resolve.ts';
import { forceLimits, layoutLimits, type JointLimit } from './scope.ts';
import { sectionUtilisation, type ReinforcedSection } from './strain-compatibility.ts';
import { recordForces, recordGeometry, recordLoads } from './tables.ts';

export interface BarDesign extends JointBar {
	/** The single-bar design in the action that needs most depth, at the layer's depth. */
	design: Design;
	/** In tension and, if it occurs, in compression. */
	designs: Design[];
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
	governing: Situation | 'shear';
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

export type JointOutcome =
	| JointDesign
	| { status: 'not-covered'; limits: JointLimit[] }
	| { status: 'invalid'; problems: Problem[] };

export function isJointDesign(outcome: { status: string }): outcome is JointDesign {
	return isVerdict(outcome.status);
}

function sectionCheck(section: ReinforcedSection, loads: Load[], ok: boolean): JointCheck {
	const used = loads.map((load) =>
		load.n || load.m || load.m2 ? sectionUtilisation(section, load) : 0
	);
	const utilisation = Math.max(...used);
	const share = `N and M are ${formatUtilisation(utilisation)} of what the section carries`;
	return {
		id: 'section',
		title: 'Section',
		clause: 'EN 1992-1-1, 6.1',
		ok,
		utilisation,
		combination: loads[used.indexOf(utilisation)]!.name,
		message: ok
			? `${share}.`
			: `${share}, so there are no bar forces to anchor. Add steel or enlarge it.`
	};
}

const depthNeeded = ({ requiredDepth }: Design) => requiredDepth ?? Infinity;
const deepest = <Item extends { design: Design }>(items: Item[]) =>
	items.reduce((a, b) => (depthNeeded(b.design) > depthNeeded(a.design) ? b : a));

function barDesign({ bar, cases }: CheckedGroup, atRisk: boolean): BarDesign {
	const designed = cases.map(({ checked, causes }) => ({
		design: completeDesign(checked, [], []),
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

function designBars(joint: Joint, layout: Layout, forces: CombinationForces[], heat: HeatSource) {
	const shear = new Sheet('shear', 'Shear across the joint, in the worst combination');
	const detailing = new Sheet('detailing', 'Detailing');
	const eachAlone = layout.bars.map((_, index) => [index]);
	const assessment = assess(joint, layout, forces, eachAlone, heat, { shear, detailing });
	const atRisk = barsAtRisk(joint.common, layout, assessment.layers);
	const bars = assessment.groups.map((group) => barDesign(group, atRisk.includes(group.bar)));
	const layers = assessment.layers.map((layer): JointLayer => {
		const governingBar = deepest(bars.filter((bar) => bar.layer === layer.layer));
		const governing = layer.deepenedForShear ? 'shear' : governingBar.design.governing;
		const own = bars.filter((bar) => bar.layer === layer.layer).flatMap((bar) => bar.designs);
		const newMemberLength = Math.max(...own.map((one) => one.newMemberLength));
		return {
			...layer,
			newMemberLength,
			governingBar,
			governing,
			holes: holeCount(joint, layout, layer.layer)
		};
	});
	return {
		bars,
		layers,
		checks: assessment.checks,
		quantities: sectionQuantities(joint, assessment),
		sheets: [shear, detailing].filter(({ steps }) => steps.length > 0),
		warnings: strayWarning(joint.common, atRisk)
	};
}

const NO_BARS = {
	bars: [],
	layers: [],
	checks: [],
	quantities: undefined,
	sheets: [],
	warnings: []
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
	const section = reinforcedSection(sectionSheet, joint, layout);

	const sheets = [sectionSheet];
	const forces = joint.loads.flatMap((load, index) => {
		const sheet = new Sheet(`forces-${index}`, `Bar forces: ${load.name}`);
		const found = barForces(sheet, joint, layout, section, load);
		if (!found) return [];
		recordForces(sheet, layout, found);
		sheets.push(sheet);
		return [found];
	});
	const limits = forceLimits(joint, layout, forces);
	if (limits.length > 0) return { status: 'not-covered', limits };

	const carried = forces.length === joint.loads.length;
	const designed = carried ? designBars(joint, layout, forces, heat) : NO_BARS;
	const pinned = joint.values.use === 'simple-support';
	// At a simple support only compression is a matter for the section; F_E takes the tension.
	const judged = pinned ? joint.loads.filter(({ n }) => n < 0) : joint.loads;
	const checks = [
		...(judged.length > 0 ? [sectionCheck(section, judged, carried)] : []),
		...designed.checks
	];
	return {
		...designed,
		status: verdictOf(checks, []),
		doubts: [],
		conditions: [],
		joint,
		layout,
		checks,
		sheets: [...sheets, ...designed.sheets],
		warnings: [...designed.warnings, ...tooLittleSteel(joint, layout, section)],
		flags: [
			...new Set([
				...ownMortarFlags(joint.common.product),
				...designed.bars.flatMap((bar) => bar.design.flags)
			])
		],
		notes,
		defaults
	};
}

/** Bad input is an outcome, not an exception. Only `FieldNotReady`, from `heat`, is thrown. */
export function designJoint(input: JointInput, heat: HeatSource): JointOutcome {
	const resolved = resolveJoint(input);
	if (!resolved.ok) return { status: 'invalid', problems: resolved.problems };
	const { joint, defaults, unused } = resolved;
	const laidOut = layOut(joint);
	if ('problems' in laidOut) return { status: 'invalid', problems: laidOut.problems };
	const limits = layoutLimits(joint, laidOut.layout);
	if (limits.length > 0) return { status: 'not-covered', limits };
	try {
		return design(
			joint,
			laidOut.layout,
			heat,
			[...jointNotes(joint), ...unusedNote(unused)],
			defaults
		);
	} catch (error) {
		if (error instanceof SectionRefused) return { status: 'invalid', problems: [error.problem] };
		throw error;
	}
}
