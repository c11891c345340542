// A group of anchors under one set of forces, by EN 1992-4: every mode of failure, and their interaction.
import { formatList, formatValue } from '../calc/format.ts';
import { formula } from '../calc/formula.ts';
import { scratch, Sheet } from '../calc/sheet.ts';
import type { Couple } from './cone.ts';
import { edgeCheck, farEdge, type EdgeCheck } from './edge.ts';
import {
	FASTENING_MODES,
	isShearMode,
	shearOn,
	type AnchorForce,
	type Fastener,
	type FasteningMode,
	type ModeCheck,
	type SheetFor,
	type Situation
} from './fastener.ts';
import { nearestEdge, type Side } from './group.ts';
import { outerParts } from './parts.ts';
import { interaction, seismicInteraction, type Uses } from './interaction.ts';
import { pryOutCheck } from './pry-out.ts';
import { steelShearCheck } from './steel.ts';
import { tensionChecks } from './tension.ts';

export interface Loading {
	anchors: readonly AnchorForce[];
	/** Where the fixture bears on the concrete beside the anchors. */
	couple?: Couple;
}

/** `null` for a mode that nothing loads, or that needs no check. */
export type ModeChecks = Record<Exclude<FasteningMode, 'edge'>, ModeCheck | null> & {
	edge: EdgeCheck | null;
};

export interface GroupCheck {
	modes: ModeChecks;
	/** The left side of the rule that governs; `null` unless tension and shear both act. */
	interaction: number | null;
	/** The highest utilisation of an outer row or corner anchor alone, if that is above the group's. */
	part?: number;
	/** The largest of the modes' utilisations, the interaction and `part`. */
	utilisation: number;
	governing: FasteningMode | 'interaction' | 'outerPart';
}

export const GROUP_MODES = Object.keys(FASTENING_MODES) as FasteningMode[];

const USES = GROUP_MODES.map((mode) => {
	const { symbol, title } = FASTENING_MODES[mode];
	const demand = `${symbol[0]}_Ed`;
	const use = formula({
		symbol: `beta_${symbol.replace('_Rd', '')}`,
		title: `${title}, utilisation`,
		expression: `${demand} / ${symbol}`,
		unit: '',
		clause: `EN 1992-4, Table 7.${isShearMode(mode) ? 2 : 1}`
	});
	return { mode, symbol, demand, use };
});

function open(sheets: Sheet[], id: string, title: string): Sheet {
	const sheet = new Sheet(`standard-${id}`, `EN 1992-4: ${title.toLowerCase()}`);
	sheets.push(sheet);
	return sheet;
}

const unrecorded: SheetFor = () => scratch;

/** Each mode's demand and resistance, with every edge in shear unless `sides` names some. */
export function modeChecksOf(
	{ anchors, couple }: Loading,
	fastener: Fastener,
	situation: Situation,
	sheets?: Sheet[],
	sides?: readonly Side[]
): ModeChecks {
	const sheetFor: SheetFor = sheets
		? (mode) => open(sheets, mode, FASTENING_MODES[mode].title)
		: unrecorded;
	const pulled = anchors.filter(({ tension }) => tension > 0);
	const sheared = anchors.filter((anchor) => shearOn(anchor) > 0);
	const inShear = sheared.length > 0;
	const tension =
		pulled.length > 0 ? tensionChecks(sheetFor, pulled, couple, fastener, situation) : undefined;
	const allAlike = pulled.length === anchors.length && sheared.length === anchors.length;
	const centric = allAlike ? tension?.centric : undefined;
	const steelSheet =
		inShear && (situation.seismic || (fastener.k7 && sheared.length > 1))
			? sheetFor('steelShear')
			: scratch;
	return {
		steelTension: tension?.steelTension ?? null,
		pullOut: tension?.pullOut ?? null,
		cone: tension?.cone ?? null,
		splitting: tension?.splitting ?? null,
		steelShear: inShear ? steelShearCheck(steelSheet, sheared, fastener, situation) : null,
		pryOut: inShear ? pryOutCheck(sheetFor('pryOut'), sheared, fastener, situation, centric) : null,
		edge: inShear ? edgeCheck(sheetFor('edge'), anchors, fastener, situation, sides) : null
	};
}

/** Of the anchor whose steel is used most by both together. */
function steelUses(anchors: readonly AnchorForce[], tension: number, shear: number): Uses {
	let worst = { tension: 0, shear: 0 };
	for (const anchor of anchors) {
		const uses = { tension: anchor.tension / tension, shear: shearOn(anchor) / shear };
		if (uses.tension ** 2 + uses.shear ** 2 > worst.tension ** 2 + worst.shear ** 2) worst = uses;
	}
	return worst;
}

/** What the modes amount to. */
export function judgeModes(
	modes: ModeChecks,
	anchors: readonly AnchorForce[],
	seismic: boolean,
	sheets?: Sheet[]
): GroupCheck {
	const sheet = sheets ? open(sheets, 'utilisation', 'Utilisation') : scratch;
	let utilisation = 0;
	let governing: GroupCheck['governing'] = 'steelTension';
	for (const { mode, symbol, demand, use } of USES) {
		const check = modes[mode];
		if (!check) continue;
		if (sheets) sheet.apply(use, { [demand]: check.demand, [symbol]: check.resistance });
		if (check.utilisation <= utilisation) continue;
		utilisation = check.utilisation;
		governing = mode;
	}
	const { steelTension, steelShear } = modes;
	if (!steelTension?.demand || !steelShear?.demand)
		return { modes, interaction: null, utilisation, governing };

	const useOf = (check: ModeCheck | null) => check?.utilisation ?? 0;
	const tension = Math.max(useOf(modes.pullOut), useOf(modes.cone), useOf(modes.splitting));
	const shear = Math.max(useOf(modes.pryOut), useOf(modes.edge));
	const together = seismic
		? seismicInteraction(sheet, {
				tension: Math.max(tension, steelTension.utilisation),
				shear: Math.max(shear, steelShear.utilisation)
			})
		: interaction(sheet, steelUses(anchors, steelTension.resistance, steelShear.resistance), {
				tension,
				shear
			});
	return together > utilisation
		? { modes, interaction: together, utilisation: together, governing: 'interaction' }
		: { modes, interaction: together, utilisation, governing };
}

const SAME = 1e-9;
/** Times h_ef. No mode in tension reaches farther. */
const REACH = 3;

/** The group's check, with that of its worst outer part if that is used more. Far from edges none is. */
export function withOuterParts(
	whole: GroupCheck,
	{ anchors, couple }: Loading,
	fastener: Fastener,
	situation: Situation,
	sheets?: Sheet[]
): GroupCheck {
	const { base, seismic } = situation;
	if (
		situation.wholeOnly ||
		anchors.length < 2 ||
		nearestEdge({ anchors, base }) >= farEdge(fastener)
	)
		return whole;
	const use = (part: AnchorForce[], on?: Sheet[]) =>
		judgeModes(modeChecksOf({ anchors: part, couple }, fastener, situation, on), part, seismic, on)
			.utilisation;
	const parts = outerParts(anchors, base, REACH * fastener.hef);
	const uses = parts.map((part) => use(part));
	const highest = Math.max(...uses);
	if (highest <= whole.utilisation * (1 + SAME)) return whole;
	if (sheets) {
		const worst = parts[uses.indexOf(highest)]!;
		const places = worst.map(({ x, y }) => `(${formatValue(x, 'mm')}; ${formatValue(y, 'mm')})`);
		open(sheets, 'part', 'An outer part alone').remark(
			`A part of the group near an edge must also hold alone, which is Bondline’s own rule. The steps below are for the anchors at ${formatList(places, 'and')} mm from the centre.`
		);
		const own: Sheet[] = [];
		use(worst, own);
		for (const { steps } of own) sheets.at(-1)!.steps.push(...steps);
	}
	return { ...whole, part: highest, utilisation: highest, governing: 'outerPart' };
}

/** In N and mm. Its steps are added to `sheets`, if they are wanted. */
export function checkGroup(
	loading: Loading,
	fastener: Fastener,
	situation: Situation,
	sheets?: Sheet[]
): GroupCheck {
	const modes = modeChecksOf(loading, fastener, situation, sheets);
	const whole = judgeModes(modes, loading.anchors, situation.seismic, sheets);
	return withOuterParts(whole, loading, fastener, situation, sheets);
}
