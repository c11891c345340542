import type { Fields, Problem } from '../../ets/input/field.ts';
import type { Invalid, Refused } from '../../ets/input/refusal.ts';
import { PRODUCTS } from '../../ets/products/catalogue.ts';
import { isNamed, withMortar, type Mortars } from '../../ets/products/own.ts';
import type { Product } from '../../ets/products/schema.ts';
import type { HeatSource } from '../../ets/connection/fire/heat-source.ts';
import { BackgroundHeat, type Solving } from './background-heat.svelte.ts';
import { withoutTexts } from './read-back.ts';
import type { Switched } from './switching.ts';

export interface Fault {
	field: string;
	message: string;
}

type Texts = Partial<Record<string, string>>;

export interface BenchDraft {
	texts: Texts;
	/** Fields that a file gave although they play no part. They stay in view, and are read, until cleared. */
	kept?: string[];
}

/** What the inputs of a page need to know of the thing that they edit. */
export interface Form {
	readonly fields: Fields;
	readonly draft: { texts: Texts };
	readonly hidden: readonly string[];
	readonly faults: readonly Fault[];
	readonly mortars: Mortars;
	/** Values to offer for a field. */
	options(key: string): readonly (string | number)[] | undefined;
	/** What an empty field stands for, where that follows from other inputs. */
	whenEmpty?(key: string): string | undefined;
	edit(texts: Texts): void;
}

export interface DraftReading<Input> {
	input: Input;
	/** Text that could not be read. `input` lacks those fields, so it must not be designed from. */
	problems: Problem[];
}

export interface BenchRules<Draft, Input, Design> {
	fields: Fields;
	draftOf(input: Input): Draft;
	/** The fields that the page does not ask for. */
	unasked(draft: Draft): string[];
	/** Reads a draft that holds no hidden text. */
	read(draft: Draft): DraftReading<Input>;
	/** What is wrong with an input, short of designing it. */
	validate(input: Input): { ok: true } | { ok: false; problems: Problem[] };
	design(input: Input, heat: HeatSource): Design | Refused<Fault>;
	/** How a message names a field. */
	nameOf(field: string): string;
	options(key: string, mortar: Product): readonly (string | number)[] | undefined;
}

const NO_FAULTS: readonly Fault[] = [];

const canonical = (input: object) =>
	JSON.stringify(
		Object.entries(input)
			.filter(([, value]) => value !== undefined)
			.sort(([a], [b]) => a.localeCompare(b))
	);

/** Something being edited as text, and everything that follows from it. */
export class Bench<
	Draft extends BenchDraft,
	Input extends object,
	Design extends { status: string }
> implements Form {
	draft: Draft;
	readonly #rules: BenchRules<Draft, Input, Design>;
	readonly fields: Fields;
	readonly heat: BackgroundHeat;
	#lastDesign: Design | undefined;

	constructor(rules: BenchRules<Draft, Input, Design>, draft: Draft) {
		this.#rules = rules;
		this.fields = rules.fields;
		this.draft = $state.raw(draft);
		this.heat = new BackgroundHeat(() =>
			'section' in this.outcome ? this.outcome.section : undefined
		);
	}

	readonly #reading = $derived.by(() => this.#read(this.draft));
	/** The project's own mortars. */
	mortars: Mortars = $state.raw({ own: [] });
	readonly input = $derived(
		withMortar(this.#reading.input as Input & { product?: unknown }, this.mortars)
	);
	/** Every field could be read, though not every value need be valid. */
	readonly legible = $derived(this.#reading.problems.length === 0);
	// As one text first, so that the form is redrawn only when the list differs.
	readonly #hiddenKeys = $derived.by(() => this.#hidden(this.draft).join());
	readonly hidden = $derived(this.#hiddenKeys.split(',').filter(Boolean));

	readonly outcome: Design | Refused<Fault> | Solving = $derived.by(() =>
		this.legible
			? this.heat.attempt((heat) => this.#rules.design(this.input, heat))
			: this.#illegible()
	);
	readonly stale = $derived(this.outcome.status === 'invalid' || this.outcome.status === 'solving');

	/** The design of the present input, if it has one. */
	readonly current = $derived(
		this.stale || this.outcome.status === 'not-covered' ? undefined : (this.outcome as Design)
	);

	/** While `stale`, the design of the last good input. */
	readonly design = $derived.by(() => {
		if (!this.stale) this.#lastDesign = this.current;
		return this.#lastDesign;
	});

	/** Why the input is invalid or not covered, by field. */
	readonly faults = $derived.by((): readonly Fault[] => {
		const outcome = this.outcome as Refused<Fault>;
		if (outcome.status === 'not-covered') return outcome.limits;
		if (outcome.status !== 'invalid') return NO_FAULTS;
		return outcome.problems.map(({ field, reason }) => ({
			field,
			message: `${this.#rules.nameOf(field)} ${reason}.`
		}));
	});

	protected readonly mortar: Product = $derived.by(
		() => this.mortars.own.find(isNamed(this.draft.texts.product)) ?? PRODUCTS[0]!
	);

	options(key: string) {
		return this.#rules.options(key, this.mortar);
	}

	edit(texts: Draft['texts']): void {
		this.draft = { ...this.draft, texts: { ...this.draft.texts, ...texts } };
	}

	#switched: (Switched<Draft> & { subject: string; from: Draft }) | undefined = $state.raw();

	/** What the last choice had to change, fill in or set aside. */
	get notice(): string {
		return this.#switched?.notice ?? '';
	}

	closeNotice(): void {
		this.#switched &&= { ...this.#switched, notice: '' };
	}

	/** Choices of one subject in a row all start from the same draft, so that trying them loses nothing. */
	protected choosing(subject: string, switched: (from: Draft) => Switched<Draft>): void {
		const last = this.#switched;
		const from = last?.subject === subject && last.draft === this.draft ? last.from : this.draft;
		this.#switched = { ...switched(from), subject, from };
		this.draft = this.#switched.draft;
	}

	/** Starts on something else, so that the last design is not shown beside it. */
	replace(draft: Draft): void {
		this.#lastDesign = undefined;
		this.#switched = undefined;
		this.draft = draft;
	}

	/** The input to keep in a project. Text that cannot be read stays in it, so it is invalid there too. */
	storedInput(draft: Draft): Input {
		const { input, problems } = this.#read(draft);
		for (const { field } of problems) {
			const [key = '', row, column = ''] = field.split('.');
			const rowOf = (holder: object) => (holder as Record<string, Texts[]>)[key]![Number(row)]!;
			if (row) rowOf(input)[column] = rowOf(draft)[column];
			else Object.assign(input, { [key]: draft.texts[key] ?? '' });
		}
		return input;
	}

	/** The draft for a stored input: as it was typed, if that still means the same. */
	restore(stored: object, typed?: object): Draft {
		const fresh = this.#rules.draftOf(stored as Input);
		try {
			if (typed && canonical(this.storedInput(typed as Draft)) === canonical(stored))
				return typed as Draft;
		} catch {
			// Typed text of another shape is of no use; the input stands without it.
		}
		return { ...fresh, kept: this.#hidden(fresh).filter((key) => fresh.texts[key]) };
	}

	#hidden(draft: Draft): string[] {
		return this.#rules
			.unasked(draft)
			.filter((key) => !(draft.kept?.includes(key) && draft.texts[key]));
	}

	/** Text in a hidden field is kept, but is not part of the input. */
	#read(draft: Draft): DraftReading<Input> {
		return this.#rules.read(withoutTexts(draft, this.#hidden(draft)));
	}

	#illegible(): Invalid {
		const { problems } = this.#reading;
		const validated = this.#rules.validate(this.input);
		const unread = new Set(problems.map(({ field }) => field));
		const further = validated.ok
			? []
			: validated.problems.filter(({ field }) => !unread.has(field));
		return { status: 'invalid', problems: [...problems, ...further] };
	}
}
