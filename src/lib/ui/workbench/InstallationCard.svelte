<script lang="ts">
	import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
	import { BAR_LENGTH_BASIS } from '../../ets/connection/checks/new-member-length.ts';
	import { installationFacts } from '../../result-tables/connection.ts';
	import Facts from '../results/Facts.svelte';

	let { design }: { design: ConnectionDesign } = $props();
</script>

<section class="card">
	<h2>Installation</h2>
	{#if design.depth === null}
		<p class="muted">There is no depth to drill.</p>
	{:else}
		<Facts facts={installationFacts(design)} />
		<p class="muted">{BAR_LENGTH_BASIS}</p>
	{/if}
</section>

<style>
	p {
		margin-top: 8px;
		font-size: 12px;
	}
</style>
