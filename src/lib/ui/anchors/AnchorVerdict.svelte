<script lang="ts">
	import { ALL_MODES, MODES } from '../../ets/anchors/basic-values.ts';
	import { anchorName } from '../../ets/anchors/select.ts';
	import { formatUtilisation } from '../../ets/calc/format.ts';
	import VerdictCard from '../results/VerdictCard.svelte';
	import { getAnchorBench } from './anchor-bench.svelte.ts';

	const bench = getAnchorBench();
	const design = $derived(bench.current);
	const kN = (force: number | null) => (force === null ? '–' : (force / 1000).toFixed(1));
</script>

<VerdictCard {bench} notes={design && [design.notes.join(' ')]}>
	{#snippet headline()}
		{#if design}
			<p>
				<strong data-testid="utilisation">{formatUtilisation(design.printed.utilisation)}</strong> used,
				as printed
			</p>
			<p>{formatUtilisation(design.crossCheck.utilisation)} by the cross-check.</p>
			<p>
				{design.selection.sheet.name}
				{anchorName(design.selection)}, in a hole of {design.installation.drill} mm.
			</p>
		{/if}
	{/snippet}
	{#if design}
		<table class="data">
			<thead>
				<tr>
					<th scope="col">Resistance</th>
					<th scope="col">Printed <small>kN</small></th>
					<th scope="col">Cross-check <small>kN</small></th>
				</tr>
			</thead>
			<tbody>
				{#each ALL_MODES as mode (mode)}
					{@const [printed, limited] = [design.printed.modes[mode], design.crossCheck.modes[mode]]}
					<tr>
						<th scope="row">{MODES[mode].title}</th>
						<td data-testid="mode-{mode}">{kN(printed)}</td>
						<td class:lower={limited !== printed}>
							{limited !== printed ? '↓ ' : ''}{kN(limited)}
						</td>
					</tr>
				{/each}
			</tbody>
		</table>
	{/if}
</VerdictCard>

<style>
	table.data :is(th, td) {
		padding-block: 2px;
	}

	.lower {
		color: var(--warn);
	}
</style>
