<script lang="ts">
	import type { Sheet } from '../../ets/calc/sheet.ts';
	import type { Product } from '../../ets/products/schema.ts';
	import StepList from './StepList.svelte';

	let {
		sheets,
		product,
		title = 'Calculation'
	}: { sheets: readonly Sheet[]; product?: Product; title?: string } = $props();
</script>

<section class="card contained" data-testid="calculation">
	<h2>{title}</h2>
	<p class="muted">
		In mm, N and MPa. {#if product}Select a table’s name to see the cell that was read.{/if}
	</p>
	{#each sheets as sheet, number (sheet.id)}
		<h3>{number + 1}&ensp;{sheet.title}</h3>
		<StepList {sheet} {product} />
	{/each}
</section>

<style>
	h3 {
		margin: 18px 0 6px;
	}
</style>
