<script lang="ts">
	import type { DataTable } from '../../charts/figure-model.ts';
	import Text from '../Text.svelte';
	import Scrolls from '../Scrolls.svelte';
	import TableHead from './TableHead.svelte';

	let {
		table,
		label
	}: {
		table: { columns: readonly string[]; rows: readonly Readonly<DataTable['rows'][number]>[] };
		label: string;
	} = $props();
</script>

<Scrolls {label}>
	<table class="data">
		<TableHead columns={table.columns} />
		<tbody>
			{#each table.rows as row, line (line)}
				<tr>
					{#each row as cell, at (at)}<td><Text text={String(cell ?? '–')} /></td>{/each}
				</tr>
			{/each}
		</tbody>
	</table>
</Scrolls>

<style>
	table.data :global(th) {
		vertical-align: bottom;
		white-space: normal;
	}

	@media (width < 600px) {
		table.data :global(:is(th, td)) {
			padding-inline: 0 6px;
		}
		table.data td:first-child {
			white-space: normal;
		}
	}
</style>
