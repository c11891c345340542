// What would mend a failing check. Each change is tried on the whole design before it is offered.
import { roundUp } from '../calc/check.ts';
import { formatList, formatQuantity } from '../calc/format.ts';
import { triedRemedies, type TriedRemedy } from '../calc/remedy.ts';
import { scratch } from '../calc/sheet.ts';
import { diametersOf, drillingRules, tableOf } from '../products/look-up.ts';
import type { CheckId } from './input/check-id.ts';
import { judgeConnection, type ConnectionDesign } from './design-connection.ts';
import { isAided, minimumCover, minimumMemberDepth, minimumSpacing } from './checks/detailing.ts';
import type { ConnectionInput } from './input/fields.ts';
import { FieldNotReady, sectionKey, type HeatSource } from './fire/heat-source.ts';
import type { SectionField } from '../heat/section-field.ts';
import { protectionSearch, type ProtectionSearch } from './fire/least-protection.ts';
import { readConnection } from './read-connection.ts';
import { coverChange, leastCover } from './fire/margins.ts';
import { dispenserName } from './checks/installation.ts';
import { linksNeeded, spacingForLaps } from './checks/lap-detailing.ts';
import { DEPTH_STEP } from './lengths/lap.ts';

export type Remedy = TriedRemedy<Partial<Omit<ConnectionInput, 'product'>>>;

type Proposal = Omit<Remedy, 'breaks' | 'review'>;
/** Proposals of one kind, the smallest change first. The first that works is offered. */
type Proposer = (design: ConnectionDesign) => Proposal[];

const mm = (length: number) => formatQuantity(length, 'mm');

const drillAsRequired: Proposer = ({ requiredDepth }) => {
	if (requiredDepth === null) return [];
	const depths = [roundUp(requiredDepth, DEPTH_STEP), roundUp(requiredDepth, 1)];
	return depths.map((depth) => ({ text: `Drill ${mm(depth)} deep.`, change: { depth } }));
};

const useAid: Proposer = ({ connection, checkedDepth }) => {
	if (isAided(connection)) return [];
	const needed = minimumCover(scratch, { ...connection, drillingAid: true }, checkedDepth);
	const text = `A drilling aid lowers the cover needed to ${mm(needed)}.`;
	return [{ text, change: { drillingAid: true } }];
};

function withCovers({ connection }: ConnectionDesign, nearer: number, farther = nearer): Proposal {
	const { cover, sideCover = Infinity } = connection;
	const [least, leastSide] = cover <= sideCover ? [nearer, farther] : [farther, nearer];
	const change: Proposal['change'] = {};
	if (cover < least) change.cover = roundUp(least, 1);
	if (sideCover < leastSide) change.sideCover = roundUp(leastSide, 1);
	const parts = [
		...(change.cover ? [`the cover to ${mm(change.cover)}`] : []),
		...(change.sideCover ? [`the side cover to ${mm(change.sideCover)}`] : [])
	];
	return { text: `Raise ${formatList(parts, 'and')}.`, change };
}

const widenSpacing: Proposer = ({ connection }) => {
	const spacing = roundUp(minimumSpacing(scratch, connection), 1);
	return [{ text: `Space the bars ${mm(spacing)} apart.`, change: { spacing } }];
};

const spreadLaps: Proposer = ({ connection }) => {
	const spacing = roundUp(spacingForLaps(connection), 1);
	return [{ text: `Space the bars ${mm(spacing)} apart.`, change: { spacing } }];
};

const narrowGap: Proposer = ({ connection }) => {
	const lapGap = Math.floor(connection.lapGap + connection.spacing! - spacingForLaps(connection));
	if (lapGap < 0) return [];
	return [{ text: `Drill at most ${mm(lapGap)} clear of the cast-in bar.`, change: { lapGap } }];
};

const moreLinks: Proposer = ({ connection }) => {
	const transverseArea = roundUp(linksNeeded(scratch, connection), 1);
	const text = `The lap would need ${formatQuantity(transverseArea, 'mm²')} of transverse steel, half in each outer third.`;
	return [{ text, change: { transverseArea } }];
};

const strongerDispenser: Proposer = ({ connection }) =>
	connection.product.dispensers.rows.map(({ id, maxDepth }) => ({
		text: `Use ${dispenserName(id)}, which reaches ${mm(maxDepth)}.`,
		change: { dispenser: id }
	}));

const hammerDrill: Proposer = ({ connection }) =>
	connection.drilling === 'hammer'
		? []
		: [{ text: 'Use hammer drilling.', change: { drilling: 'hammer' } }];

const otherBar: Proposer = ({ connection }) => {
	const { product, drilling, diameter, force } = connection;
	const sizes = diametersOf(tableOf(product, drillingRules(product, drilling).static.fbd));
	// With no force given the bar is developed for yield, and a thinner one carries less.
	const caveat = (size: number) =>
		force === undefined && size < diameter ? ', and more of them' : '';
	return sizes
		.filter((size) => size !== diameter)
		.sort((a, b) => Math.abs(a - diameter) - Math.abs(b - diameter))
		.map((size) => ({ text: `Use φ${size} bars${caveat(size)}.`, change: { diameter: size } }));
};

const deeperMember: Proposer = ({ checkedDepth, installation }) => {
	const memberDepth = roundUp(minimumMemberDepth(scratch, checkedDepth, installation.drill), 1);
	return [
		{ text: `The member would need to be ${mm(memberDepth)} deep.`, change: { memberDepth } }
	];
};

const keepCooler: Proposer = ({ connection, fire }) => {
	if (!fire?.criticalTemperature || connection.fireTemperature === undefined) return [];
	const fireTemperature = Math.floor(fire.criticalTemperature);
	const text = `Keep the bar at or below ${fireTemperature} °C, with more cover or fire protection.`;
	return [{ text, change: { fireTemperature } }];
};

const coverAgainstFire: Proposer = ({ connection, fire, checkedDepth }) => {
	const cover = fire && leastCover(fire, checkedDepth, fire.history.designMinute);
	if (!cover) return [];
	const text = `Give the bar ${mm(cover)} of cover to each heated face.`;
	return [{ text, change: coverChange(connection, cover) }];
};

/** Scales every force alike, as more bars would. */
const shareLoad: Proposer = (design) =>
	[0.9, 0.8, 0.7, 0.6, 0.5, 1 / 3, 0.25].map((share) => {
		const lowered = (force: number) => Math.floor((force * share) / 100) / 10;
		const change: Proposal['change'] = { force: lowered(design.static.force) };
		if (design.connection.seismicForce !== undefined && design.seismic)
			change.seismicForce = lowered(design.seismic.force);
		if (design.connection.fireForce !== undefined && design.fire)
			change.fireForce = lowered(design.fire.force);
		const text = `Add bars, so that each takes ${Math.round(share * 100)} % of the load (${change.force} kN static), and enter their spacing.`;
		return { text, change };
	});

const PROPOSERS: Record<CheckId, Proposer[]> = {
	'static-bond': [drillAsRequired, shareLoad],
	'seismic-bond': [drillAsRequired, otherBar],
	'fire-bond': [drillAsRequired, keepCooler, coverAgainstFire, shareLoad],
	steel: [otherBar, shareLoad],
	'seismic-steel': [otherBar, shareLoad],
	'fire-steel': [keepCooler, coverAgainstFire, otherBar, shareLoad],
	'existing-steel': [shareLoad],
	cover: [useAid, (design) => [withCovers(design, design.minCover)], hammerDrill],
	'durability-cover': [(design) => [withCovers(design, design.connection.durabilityCover!)]],
	'seismic-cover': [
		(design) => [withCovers(design, ...design.seismic!.cover.edge)],
		(design) => [withCovers(design, ...design.seismic!.cover.corner)],
		otherBar
	],
	spacing: [widenSpacing, otherBar],
	'lap-spacing': [narrowGap, spreadLaps, otherBar],
	'lap-links': [otherBar, moreLinks],
	'max-depth': [strongerDispenser, drillAsRequired, hammerDrill, otherBar, shareLoad],
	'member-depth': [drillAsRequired, otherBar, shareLoad, deeperMember]
};

/** Tries a change on the temperatures at hand. One that alters the heated section is not tried. */
function tryChange(input: ConnectionInput, design: ConnectionDesign, change: Proposal['change']) {
	const field = design.fire?.history.field ?? design.fire?.history.jobField;
	const sameField: HeatSource = (section) => {
		if (field && sectionKey(section) === sectionKey(field.section))
			return field as SectionField<typeof section>;
		throw new FieldNotReady(section);
	};
	try {
		const tried = judgeConnection({ ...input, ...change }, sameField);
		return 'checked' in tried ? tried.checked : undefined;
	} catch (error) {
		if (error instanceof FieldNotReady) return undefined;
		throw error;
	}
}

/** Changes to `input` that make one failing check of its design pass, those that break nothing first. */
export function remediesFor(
	input: ConnectionInput,
	design: ConnectionDesign,
	id: CheckId
): Remedy[] {
	const kinds = PROPOSERS[id].map((propose) => () => propose(design));
	return triedRemedies(design.checks, id, kinds, (change) => tryChange(input, design, change));
}

/** The remedy that needs new solves, and so is asked for apart. */
export function connectionProtection(input: ConnectionInput): ProtectionSearch {
	const resolved = input ? readConnection(input) : undefined;
	if (!resolved?.ok) return () => undefined;
	return protectionSearch(resolved.connection, (change, heat) => {
		const tried = judgeConnection({ ...input, ...change }, heat);
		return 'checked' in tried ? tried.checked : undefined;
	});
}
