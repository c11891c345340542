<!-- The steps of one sheet. Typesetting is slow, so each step follows after the verdict. -->
<script lang="ts">
	import { dequal } from 'dequal/lite';
	import type { Sheet, Step } from '../../ets/calc/sheet.ts';
	import type { Product } from '../../ets/products/schema.ts';
	import Text from '../Text.svelte';
	import { InView } from '../in-view.svelte.ts';
	import StepRow from './StepRow.svelte';
	import DataTable from '../results/DataTable.svelte';

	let { sheet, product }: { sheet: Sheet; product?: Product } = $props();

	const inView = new InView();
	const aliases = $derived(sheet.aliases);
	let shown: Step[] = $state.raw([]);

	$effect(() => {
		const { steps } = sheet;
		const cancels = steps.map((step, index) =>
			inView.schedule(() => {
				if (shown.length > steps.length) shown = shown.slice(0, steps.length);
				const changed = step.kind === 'table' || !dequal(shown[index], step);
				if (changed) shown = shown.toSpliced(index, 1, step);
			})
		);
		return () => cancels.forEach((cancel) => cancel());
	});
</script>

<ol
	class="plain-list"
	style:contain-intrinsic-block-size="auto {46 * sheet.steps.length}px"
	{@attach inView.watch}
>
	{#each shown as step, index (index)}
		{#if step.kind === 'remark'}
			<li class="muted"><Text text={step.text} /></li>
		{:else if step.kind === 'table'}<li class="table">
				<Text text={step.title} /><DataTable
					table={{ columns: step.columns, rows: step.rows() }}
					label={step.title}
				/>
			</li>{:else}
			<StepRow {step} {aliases} {product} />
		{/if}
	{/each}
</ol>

<style>
	ol {
		content-visibility: auto;
	}
	li {
		padding: 8px 0;
		border-top: 1px solid var(--rule);
		font-size: 12px;
	}
	.table :global(table.data) {
		max-width: 720px;
	}
</style>
