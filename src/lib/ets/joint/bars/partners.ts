// Which existing bars each new bar relies on: the nearest, or also those a little farther away.
import { distancesAlong, gapsTo, rowPlaces } from '../../geometry/bars.ts';
import type { LayerBar } from './existing-bars.ts';
import type { LayerName } from '../input/fields.ts';
import { shareInRows, shareOut } from './force-sharing.ts';
import type { JointBar, Layout } from './layout.ts';

/** mm of clear gap. Beyond its nearest, a new bar relies on no bar farther than this. */
const WIDEST_GAP = 150;
/** A wider choice is tried only if it lowers the existing bars' share to this part, or to its least. */
const WORTH_TRYING = 0.95;
const SAME_GAP = 1e-6;

export interface Partners {
	/** Indices into the layout's existing bars. */
	beside: number[];
	/** mm clear, to the farthest of them; in a slab, the widest along the joint. */
	gap: number;
	/** New bars for each of them when all pull alike; below 1 where several serve one. */
	share: number;
}

/** The partners of every new bar, in the layout's order. */
export type Pairing = Partners[];

function rowChoices(bar: JointBar, existing: LayerBar[]): Pairing[] {
	const index = existing.findIndex(({ layer }) => layer === bar.layer);
	const other = existing[index]!;
	const spacing = other.pitch!;
	const nearest = distancesAlong(bar, other);
	const least = Math.max(...nearest);
	const gapAt = (along: number) =>
		Math.max(0, Math.hypot(along, bar.y - other.y) - (bar.diameter + other.diameter) / 2);
	const reaches = new Set([least]);
	for (const along of new Set(nearest))
		for (let whole = 0; whole <= 2 * WIDEST_GAP + spacing; whole += spacing)
			for (const reach of [whole + along, whole - along])
				if (reach > least && gapAt(reach) <= WIDEST_GAP) reaches.add(reach);

	const places = rowPlaces(bar, other);
	const choices: Pairing[] = [];
	for (const reach of [...reaches].sort((a, b) => a - b)) {
		const share = shareInRows(places, spacing, reach);
		const even = share <= spacing / bar.pitch! + SAME_GAP;
		if (even || share <= WORTH_TRYING * (choices.at(-1)?.[0]!.share ?? Infinity))
			choices.push([{ beside: [index], gap: gapAt(reach), share }]);
		if (even) break;
	}
	return choices;
}

function groupChoices(bars: JointBar[], existing: LayerBar[]): Pairing[] {
	const gaps = bars.map((bar) =>
		existing.map((other) => (other.layer === bar.layer ? gapsTo(bar, other)[0]! : Infinity))
	);
	const within = (reach: number): Pairing => {
		const reached = gaps.map((own) => {
			const widest = Math.max(reach, Math.min(...own)) + SAME_GAP;
			return [...own.keys()].filter((index) => own[index]! <= widest);
		});
		const loads = shareOut(reached, new Array<number>(bars.length).fill(1));
		return reached.map((beside, bar) => ({
			beside,
			gap: Math.max(0, ...beside.map((index) => gaps[bar]![index]!)),
			share: Math.max(...beside.map((index) => loads[index]!))
		}));
	};
	const total = (pairing: Pairing) => pairing.reduce((sum, { share }) => sum + share, 0);
	const least = bars.length ** 2 / gaps[0]!.filter(Number.isFinite).length + SAME_GAP;
	const choices = [within(-Infinity)];
	const reaches = new Set(gaps.flat().map((gap) => Math.round(gap / SAME_GAP) * SAME_GAP));
	for (const reach of [...reaches].filter((gap) => gap <= WIDEST_GAP).sort((a, b) => a - b)) {
		const before = total(choices.at(-1)!);
		if (before <= least) break;
		const pairing = within(reach);
		if (total(pairing) <= Math.max(least, WORTH_TRYING * before)) choices.push(pairing);
	}
	return choices;
}

/** Every pairing worth trying, that of the nearest bars first. They depend on places alone. */
export function pairingsOf({ layers, bars, existing }: Layout): Pairing[] {
	const choicesIn = (layer: LayerName) => {
		const own = bars.filter((bar) => bar.layer === layer);
		return own[0]!.pitch ? rowChoices(own[0]!, existing) : groupChoices(own, existing);
	};
	return layers
		.map(choicesIn)
		.reduce((before, choices) =>
			before.flatMap((first) => choices.map((next) => [...first, ...next]))
		);
}
