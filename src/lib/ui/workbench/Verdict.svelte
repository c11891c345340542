<script lang="ts">
	import { formatQuantity } from '../../ets/calc/format.ts';
	import { barLengthText, whatGoverns } from '../../ets/connection/governing.ts';
	import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
	import VerdictCard from '../results/VerdictCard.svelte';
	import { fireSummary } from './fire-summary.ts';
	import SituationTable from './SituationTable.svelte';
	import { getWorkbench } from './workbench.svelte.ts';

	const workbench = getWorkbench();
	const design = $derived(workbench.current);

	function remarks(design: ConnectionDesign): string[] {
		const comparison =
			design.ec2023 &&
			`For comparison, EN 1992-1-1:2023 gives a static length of ${formatQuantity(design.ec2023, 'mm')}.`;
		return [fireSummary(design).join(' '), [...design.notes, comparison].join(' ').trim()].filter(
			Boolean
		);
	}
</script>

<VerdictCard bench={workbench} notes={design && remarks(design)}>
	{#snippet headline()}
		{#if design}
			<p>
				{#if design.depth === null}
					<strong>No depth</strong>
				{:else}
					<strong data-testid="depth">{formatQuantity(design.depth, 'mm')}</strong>
					{design.status === 'pass' ? 'deep' : 'checked'}, in a hole of {design.installation.drill} mm
				{/if}
			</p>
			<p data-testid="governing">{whatGoverns(design)}</p>
			{#if design.depth !== null}<p data-testid="bar-length">
					{barLengthText(design.depth, design.newMemberLength)}
				</p>{/if}
		{/if}
	{/snippet}
	{#if design}<SituationTable {design} />{/if}
</VerdictCard>
