// Keeps a design page and the project's chosen item of its kind the same.
import { untrack } from 'svelte';
import type { ItemKind } from '../../project/kinds.ts';
import type { ProjectItem } from '../../project/project.ts';
import type { Bench, BenchDraft } from '../form/bench.svelte.ts';
import type { OpenProject } from './open-project.svelte.ts';

/** The one field that an edit changed, so that typing in it is one step to undo. */
function editedField(before: BenchDraft, after: BenchDraft): string | undefined {
	const changed = Object.keys(after.texts).filter((key) => after.texts[key] !== before.texts[key]);
	if (after.texts === before.texts) return 'tables';
	return changed.length === 1 ? changed[0] : undefined;
}

/** Call it while a component starts. With no such item the page shows its example, and the first edit adds it. */
export function bindBench<Draft extends BenchDraft>(
	open: OpenProject,
	kind: ItemKind,
	bench: Bench<Draft, object, { status: string }>
): void {
	const example = bench.draft;
	const item = $derived(open.project.items[open.indexOf(kind)]);
	let shown: { item: ProjectItem | undefined; draft: Draft } = { item: undefined, draft: example };

	function show() {
		if (item === shown.item) return;
		shown = { item, draft: item ? bench.restore(item.input, item.typed) : example };
		untrack(() => bench.replace(shown.draft));
	}

	function store(draft: Draft) {
		const subject = editedField(shown.draft, draft);
		const edited = {
			kind,
			input: bench.storedInput(draft),
			typed: draft
		} as unknown as ProjectItem;
		const index = open.indexOf(kind);
		shown = { item: edited, draft };
		if (index < 0) open.add([edited]);
		else open.replace(index, edited, subject);
	}

	$effect.pre(() => void (bench.mortars = open.mortars));
	$effect.pre(show);
	$effect.pre(() => {
		const { draft } = bench;
		if (draft !== shown.draft) untrack(() => store(draft));
	});
}
