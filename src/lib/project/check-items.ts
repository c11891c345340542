// Checks many items as a stream, solving each heated section once.
import { isDesign } from '../ets/input/refusal.ts';
import { withMortar, type Mortars } from '../ets/products/own.ts';
import { readConnection } from '../ets/connection/read-connection.ts';
import { sectionOf } from '../ets/connection/input/exposure.ts';
import { sectionKey, withoutField, type HeatSource } from '../ets/connection/fire/heat-source.ts';
import { checkItem, type CheckedItem, type Item } from './check-item.ts';
import type { InputOf, ItemKind, OutcomeOf } from './kinds.ts';

interface Heating<Kind extends ItemKind> {
	/** The same for items that share a heated section. */
	sectionKey(input: InputOf<Kind>, mortars?: Mortars): string | undefined;
	/** Lets go of the solved field, which `heat` gives again if a drawing asks for it. */
	release(outcome: OutcomeOf<Kind>, heat: HeatSource): void;
}

const HEATING: { [Kind in ItemKind]: Heating<Kind> | undefined } = {
	bar: {
		sectionKey(input, mortars) {
			if (input.fireCase === undefined) return undefined;
			const resolved = readConnection(withMortar(input, mortars));
			return resolved.ok ? sectionKey(sectionOf(resolved.connection)) : undefined;
		},
		release(outcome, heat) {
			if (isDesign(outcome) && outcome.fire)
				outcome.fire.history = withoutField(outcome.fire.history, outcome.connection, heat);
		}
	},
	// A joint's sections are known only once its bars are laid out.
	joint: undefined,
	anchor: undefined
};

const heatingOf = <Kind extends ItemKind>(kind: Kind): Heating<Kind> | undefined => HEATING[kind];

/** So many items are looked ahead for others that share a heated section; it bounds the memory. */
const ITEMS_A_BATCH = 1000;

function* inBatches(items: Iterable<Item>): Generator<Item[]> {
	let batch: Item[] = [];
	for (const item of items) {
		if (batch.push(item) < ITEMS_A_BATCH) continue;
		yield batch;
		batch = [];
	}
	yield batch;
}

/** The places in a batch of the items that share each heated section, by the first of them. */
function sharedSections(batch: Item[], mortars?: Mortars): Map<number, number[]> {
	const sections = new Map<string, number[]>();
	for (const [at, { kind, input }] of batch.entries()) {
		const key = heatingOf(kind)?.sectionKey(input, mortars);
		if (key && !sections.get(key)?.push(at)) sections.set(key, [at]);
	}
	return new Map(Array.from(sections.values(), (places) => [places[0]!, places]));
}

/** Gives the items in their order. Those of one section are checked while its field is at hand. */
export function* checkItems(
	items: Iterable<Item>,
	heat: HeatSource,
	mortars?: Mortars
): Generator<CheckedItem> {
	let done = 0;
	for (const batch of inBatches(items)) {
		const check = (at: number) => {
			const item = checkItem(batch[at]!, done + at + 1, heat, mortars);
			heatingOf(item.kind)?.release(item.outcome, heat);
			return item;
		};
		const sharing = sharedSections(batch, mortars);
		const waiting = new Map<number, CheckedItem>();
		for (const at of batch.keys()) {
			for (const place of sharing.get(at) ?? []) waiting.set(place, check(place));
			yield waiting.get(at) ?? check(at);
			waiting.delete(at);
		}
		done += batch.length;
	}
}
