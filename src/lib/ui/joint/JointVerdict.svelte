<script lang="ts">
	import { formatNumber } from '../../ets/calc/format.ts';
	import { depthsLabel } from '../../ets/joint/labels.ts';
	import { barLengths, layerColumns } from '../../result-tables/joint.ts';
	import ColumnHead from '../results/ColumnHead.svelte';
	import VerdictCard from '../results/VerdictCard.svelte';
	import { getJointBench } from './joint-bench.svelte.ts';
	import Scrolls from '../Scrolls.svelte';

	const bench = getJointBench();
	const design = $derived(bench.current);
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
		{@const columns = layerColumns(design)}
		<Scrolls label="Layers">
			<table class="data" data-testid="layers">
				<thead>
					<tr>
						<th scope="col">{columns.layer.heading}</th>
						<ColumnHead column={columns.needs} />
						<ColumnHead column={columns.depth} />
						<th scope="col" class="text">{columns.governedBy.heading}</th>
						<ColumnHead
							column={columns.ec2023}
							title="The static length by EN 1992-1-1:2023, for comparison only"
						/>
					</tr>
				</thead>
				<tbody>
					{#each design.layers as layer (layer.layer)}
						<tr>
							<td>{columns.layer.cell(layer)}</td>
							<td>{columns.needs.cell(layer)}</td>
							<td><b>{columns.depth.cell(layer)}</b></td>
							<td class="text cause">{columns.governedBy.cell(layer)}</td>
							<td class="muted">{columns.ec2023.cell(layer)}</td>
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
