import { createContext } from 'svelte';
import { ANCHOR_INPUTS } from '../../ets/anchors/applicability.ts';
import type { AnchorChoice } from '../../ets/anchors/compare.ts';
import { designAnchor, type AnchorDesign } from '../../ets/anchors/design-anchor.ts';
import { ANCHOR_FIELDS, type AnchorInput, type AnchorKey } from '../../ets/anchors/fields.ts';
import { readAnchor } from '../../ets/anchors/read-anchor.ts';
import { embedmentsOf, gradesIn } from '../../ets/anchors/select.ts';
import { readRecord } from '../../ets/input/read-text.ts';
import { DATASHEETS } from '../../ets/products/anchors/catalogue.ts';
import type { AnchorId } from '../../ets/products/anchors/datasheet.ts';
import { CONCRETE_CLASSES } from '../../ets/products/concrete.ts';
import { Bench, type BenchDraft, type BenchRules } from '../form/bench.svelte.ts';
import { asTexts, TYPED, valuesSoFar } from '../form/read-back.ts';
import { ANCHOR_EXAMPLE } from './example.ts';

const readAll = (texts: BenchDraft['texts']) => readRecord(ANCHOR_FIELDS, texts, TYPED);
const valuesOf = ({ texts }: BenchDraft) => readAll(texts).values as Partial<AnchorInput>;

const RULES: BenchRules<BenchDraft, AnchorInput, AnchorDesign> = {
	fields: ANCHOR_FIELDS,
	draftOf: (input) => ({ texts: asTexts(input) }),
	unasked: ({ texts }) => ANCHOR_INPUTS.unasked(valuesSoFar(ANCHOR_FIELDS, texts)),
	read({ texts }) {
		const { values, problems } = readAll(texts);
		return { input: values as unknown as AnchorInput, problems };
	},
	validate: readAnchor,
	design: (input) => designAnchor(input),
	nameOf: (field) => ANCHOR_FIELDS[field as AnchorKey]?.label ?? field,
	options: (key) => (key === 'concrete' ? CONCRETE_CLASSES.slice(3, 10) : undefined)
};

/** What the datasheet prints for the choices made so far. */
function printed({ anchor, size = 0, embedment }: Partial<AnchorInput>) {
	const sheet = anchor && DATASHEETS[anchor];
	if (!sheet) return { size: [], embedment: [], grade: [] };
	const column = sheet.sizes.indexOf(size);
	const offered = embedmentsOf(sheet, column);
	const chosen = offered.find(({ depth }) => depth[column] === embedment) ?? offered[0];
	return {
		size: sheet.sizes,
		embedment: offered.map(({ depth }) => depth[column]!),
		grade: chosen ? gradesIn(chosen.steelTension, column).filter(Boolean) : []
	};
}

export class AnchorBench extends Bench<BenchDraft, AnchorInput, AnchorDesign> {
	constructor() {
		super(RULES, RULES.draftOf(ANCHOR_EXAMPLE));
	}

	readonly values = $derived(valuesOf(this.draft));
	readonly printed = $derived(printed(this.values));
	readonly sheet = $derived(
		DATASHEETS[this.values.anchor as AnchorId] as (typeof DATASHEETS)[AnchorId] | undefined
	);

	/** A new product, size or embedment keeps what follows it only where the sheet prints that too. */
	choose(texts: Partial<Record<keyof AnchorChoice, string>>): void {
		const next = { ...this.draft.texts, ...texts };
		for (const key of ['size', 'embedment', 'grade'] as const) {
			const values = valuesOf({ texts: next });
			const offered: readonly (string | number)[] = printed(values)[key];
			if (!offered.includes(values[key]!)) next[key] = String(offered[0] ?? '');
		}
		this.edit(next);
	}
}

export const [getAnchorBench, setAnchorBench] = createContext<AnchorBench>();
