<!-- Static, seismic and fire side by side. -->
<script lang="ts">
	import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
	import { situationColumns, situationRows } from '../../result-tables/connection.ts';
	import TableHead from '../results/TableHead.svelte';
	import Scrolls from '../Scrolls.svelte';

	let { design }: { design: ConnectionDesign } = $props();

	const { force, bond, length, depth, carries } = $derived(situationColumns(design));
	const columns = $derived([force, bond, length, ...(design.lap ? [depth] : []), carries]);
</script>

<Scrolls label="Lengths by situation">
	<table class="data" data-testid="situations">
		<TableHead columns={['Situation', ...columns]} />
		<tbody>
			{#each situationRows(design) as row (row.situation)}
				<tr class:governing={row.situation === design.governing}>
					<th scope="row" style:color="var(--{row.situation})">{row.situation}</th>
					<td>{force.cell(row)}</td>
					<td>{bond.cell(row)}</td>
					<td data-testid="{row.situation}-length">{length.cell(row)}</td>
					{#if design.lap}<td>{depth.cell(row)}</td>{/if}
					<td>{carries.cell(row)}</td>
				</tr>
			{/each}
		</tbody>
	</table>
</Scrolls>

<style>
	tbody th {
		text-transform: capitalize;
	}

	table .governing > * {
		font-weight: 700;
	}

	@container results (width < 560px) {
		table :global(small) {
			display: block;
		}

		table.data :global(:is(th, td)) {
			padding-inline: 4px;
		}
	}
</style>
