<script lang="ts">
	import { formatNumber } from '../../ets/calc/format.ts';
	import { barsLabel, depthsLabel } from '../../ets/joint/labels.ts';
	import { barLengthText } from '../../ets/rebar/governing.ts';
	import VerdictCard from '../results/VerdictCard.svelte';
	import { getJointBench } from './joint-bench.svelte.ts';
	import Scrolls from '../Scrolls.svelte';

	const bench = getJointBench();
	const design = $derived(bench.current);
	const fixed = (length: number | null | undefined) => length?.toFixed(1) ?? '–';
</script>

<VerdictCard {bench} warnings={design?.warnings} notes={design && [design.notes.join(' ')]}>
	{#snippet headline()}
		{#if design?.quantities}
			{@const { drilled, mortar } = design.quantities}
			<p><strong data-testid="depth">{depthsLabel(design)}</strong></p>
			<p>
				{formatNumber(drilled, 2)} m of drilling and {Math.ceil(mortar)} ml of mortar
				{design.joint.values.shape === 'strip' ? 'per metre' : 'per joint'}.
			</p>
			{#each design.layers as { layer, requiredDepth, depth, newMemberLength } (layer)}
				{#if requiredDepth !== null}
					<p data-testid="bar-length">
						{barsLabel(design, layer)}. {barLengthText(depth, newMemberLength)}
					</p>
				{/if}
			{/each}
		{:else}
			<p><strong>No depth</strong></p>
			<p>The section cannot carry the loads.</p>
		{/if}
	{/snippet}
	{#if design?.quantities}
		<Scrolls label="Layers">
			<table class="data" data-testid="layers">
				<thead>
					<tr>
						<th scope="col">Layer</th>
						<th scope="col">Needs <small>mm</small></th>
						<th scope="col">Drill <small>mm</small></th>
						<th scope="col" class="text">Governed by</th>
						<th scope="col" title="The static length by EN 1992-1-1:2023, for comparison only">
							EC2:2023 <small>mm</small>
						</th>
					</tr>
				</thead>
				<tbody>
					{#each design.layers as layer (layer.layer)}
						<tr>
							<td>{barsLabel(design, layer.layer)}</td>
							<td>{fixed(layer.requiredDepth)}</td>
							<td><b>{layer.requiredDepth === null ? '–' : layer.depth}</b></td>
							<td class="text cause">
								{layer.governing === 'shear'
									? 'shear across the joint'
									: `${layer.governing}: ${layer.governingBar.combination}`}
							</td>
							<td class="muted">{fixed(layer.governingBar.design.ec2023)}</td>
						</tr>
					{/each}
				</tbody>
			</table>
		</Scrolls>
	{/if}
</VerdictCard>

<style>
	table.data .cause {
		min-width: 130px;
		font-variant-numeric: normal;
		white-space: normal;
	}
</style>
