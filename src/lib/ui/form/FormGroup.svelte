<!-- A titled group of inputs, with the rare ones folded away until one is set or at fault. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Group } from '../../ets/input/field.ts';
	import { keysIn } from '../../ets/input/groups.ts';
	import type { Form } from './bench.svelte.ts';
	import FormFields from './FormFields.svelte';

	interface Props {
		form: Form;
		title: string;
		groups: readonly Group[];
		/** Leaves out the fields that the page shows elsewhere, or not at all. */
		only?: (key: string) => boolean | undefined;
		rareTitle?: string;
		/** Stands above the fields. */
		children?: Snippet;
	}

	let { form, title, groups, only = () => true, rareTitle = 'More', children }: Props = $props();

	const all = $derived(keysIn(form.fields, groups));
	const shown = $derived(all.filter((key) => only(key) && !form.hidden.includes(key)));
	const keys = $derived(shown.filter((key) => !form.fields[key]!.folded));
	const rare = $derived(shown.filter((key) => form.fields[key]!.folded));
	const inUse = $derived(
		rare.filter((key) => form.draft.texts[key] || form.faults.some(({ field }) => field === key))
			.length
	);

	let open = $state(false);
	$effect(() => {
		if (inUse > 0) open = true;
	});
</script>

{#if children || shown.length > 0}
	<fieldset>
		<legend>{title}</legend>
		{@render children?.()}
		<FormFields {form} {keys} />
		{#if rare.length > 0}
			<details bind:open>
				<summary>{rareTitle}{inUse > 0 ? ` (${inUse} set)` : ''}</summary>
				<FormFields {form} keys={rare} />
			</details>
		{/if}
	</fieldset>
{/if}

<style>
	fieldset {
		min-width: 0;
		margin: 0;
		padding: 10px 16px 8px;
		border: 0;
		border-bottom: 1px solid var(--rule);
	}

	legend {
		float: left;
		width: 100%;
		padding: 0 0 2px;
		color: var(--muted);
		font-size: 11px;
		font-weight: 650;
		letter-spacing: 0.06em;
		text-transform: uppercase;
	}

	legend + :global(*) {
		clear: both;
	}

	summary {
		padding: 4px 0;
		color: var(--accent);
		font-size: 12px;
	}
</style>
