import { createContext } from 'svelte';

import { readConnection } from '../../ets/connection/read-connection.ts';
import { designConnection, type ConnectionDesign } from '../../ets/connection/design-connection.ts';
import { CONNECTION_FIELDS, type ConnectionInput } from '../../ets/connection/input/fields.ts';
import { FIRE_TABLE_LABELS, type FireTables } from '../../ets/connection/input/fire-tables.ts';
import { Bench, type BenchRules } from '../form/bench.svelte.ts';
import { productOptions } from '../form/product-options.ts';
import { asTexts } from '../form/read-back.ts';
import type { FireMode } from '../heat/fire-mode.ts';
import { draftOf, readDraft, unaskedKeys, type Draft } from './draft.ts';
import { EXAMPLES } from './examples.ts';

/** Offered in empty fields when a fire check is turned on. */
const OPENING_TEXTS: Partial<Record<FireMode, Draft['texts']>> = {
	temperature: { fireTemperature: '120' },
	computed: { fireCase: 'slab-to-wall', fireMinutes: '90', width: '300', height: '400' }
};

const LABELS: Record<string, string> = {
	...Object.fromEntries(Object.entries(CONNECTION_FIELDS).map(([key, { label }]) => [key, label])),
	...FIRE_TABLE_LABELS
};

const RULES: BenchRules<Draft, ConnectionInput, ConnectionDesign> = {
	fields: CONNECTION_FIELDS,
	draftOf,
	unasked: unaskedKeys,
	read: readDraft,
	validate: readConnection,
	design: designConnection,
	nameOf: (field) => LABELS[field] ?? field,
	options: (key, mortar) => productOptions(mortar, key)
};

/** The single bar that the workbench and the fire page share. */
export class Workbench extends Bench<Draft, ConnectionInput, ConnectionDesign> {
	constructor() {
		super(RULES, draftOf(EXAMPLES[0]));
	}

	override edit(texts: Draft['texts'], fire = this.draft.fire): void {
		this.draft = { ...this.draft, texts: { ...this.draft.texts, ...texts }, fire };
	}

	apply(change: Omit<Partial<ConnectionInput>, keyof FireTables | 'product'>): void {
		this.edit(asTexts(change), change.fireTemperature === undefined ? undefined : 'temperature');
	}

	setFire(mode: FireMode): void {
		const empty = Object.entries(OPENING_TEXTS[mode] ?? {}).filter(
			([key]) => !this.draft.texts[key as keyof Draft['texts']]
		);
		this.edit(Object.fromEntries(empty), mode);
	}

	setTables(tables: FireTables): void {
		this.draft = { ...this.draft, ...tables };
	}

	open(input: ConnectionInput): void {
		this.replace(draftOf(input));
	}
}

export const [getWorkbench, setWorkbench] = createContext<Workbench>();
