<script lang="ts">
	import { formatNumber } from '../../ets/calc/format.ts';
	import type { JointDesign } from '../../ets/joint/design.ts';
	import { barsLabel, depthsLabel, governedBy } from '../../ets/joint/labels.ts';
	import { barLengthText } from '../../ets/rebar/governing.ts';
	import VerdictCard from '../results/VerdictCard.svelte';
	import { getJointBench } from './joint-bench.svelte.ts';
	import Scrolls from '../Scrolls.svelte';

	const bench = getJointBench();
	const design = $derived(bench.current);
	const fixed = (length: number | null | undefined) => length?.toFixed(1) ?? '–';

	/** One sentence serves layers that are all alike. */
	function barLengths(design: JointDesign): string[] {
		const layers = design.layers.filter(({ requiredDepth }) => requiredDepth !== null);
		const texts = layers.map(({ depth, newMemberLength }) => barLengthText(depth, newMemberLength));
		if (layers.length === design.layers.length && new Set(texts).size === 1) return [texts[0]!];
		return layers.map(({ layer }, at) => `${barsLabel(design, layer)}. ${texts[at]}`);
	}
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
			{#each barLengths(design) as text (text)}<p data-testid="bar-length">{text}</p>{/each}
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
								{governedBy(layer)}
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
