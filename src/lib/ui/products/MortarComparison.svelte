<!-- The workbench's connection with each mortar in turn. -->
<script lang="ts">
	import { resolve } from '$app/paths';
	import type { Product } from '../../ets/products/schema.ts';
	import { checkItem } from '../../project/check-item.ts';
	import { summarise } from '../../project/summary.ts';
	import { oneDecimal } from '../../result-tables/column.ts';
	import StatusBadge from '../results/StatusBadge.svelte';
	import Text from '../Text.svelte';
	import { getWorkbench } from '../workbench/workbench.svelte.ts';
	import TableHead from '../results/TableHead.svelte';
	import Scrolls from '../Scrolls.svelte';

	let { mortars }: { mortars: readonly Product[] } = $props();

	const workbench = getWorkbench();
	const rows = $derived.by(() => {
		if (workbench.stale) return [];
		const checked = workbench.heat.attempt((heat) =>
			mortars.map((product) =>
				checkItem({ kind: 'bar', input: { ...workbench.input, product } }, 1, heat)
			)
		);
		return Array.isArray(checked)
			? checked.map((item) => ({ ...item.result, why: summarise(item).reasons.join(' ') }))
			: [];
	});
</script>

<section class="card" data-testid="comparison">
	<h2>Side by side</h2>
	<p class="muted">
		On the <a href={resolve('/')}>workbench’s</a> connection, “{workbench.draft.texts.id ??
			'Unnamed'}”. Lengths in mm.
	</p>
	<Scrolls label="Mortars compared">
		<table class="data">
			<TableHead
				columns={['Mortar', 'Verdict', 'Static', 'Seismic', 'Fire', 'Depth']}
				words={['Verdict']}
				buttons
			/>
			<tbody>
				{#each rows as row, index (index)}
					{@const { id, name } = mortars[index]!}
					<tr>
						<td>{name}{index > 0 ? ' (yours)' : ''}</td>
						<td class="text sentence">
							<StatusBadge status={row.status} />
							<Text text={row.why} />
						</td>
						{#each [row.static, row.seismic, row.fire] as situation, at (at)}<td>
								{oneDecimal(situation?.length)}
							</td>{/each}
						<td><b>{row.depth ?? '–'}</b></td>
						<td>
							<button
								class="button"
								aria-label="Design with {name}"
								onclick={() => workbench.edit({ product: id })}
							>
								Use
							</button>
						</td>
					</tr>
				{:else}
					<tr><td colspan="7">The connection has no result yet.</td></tr>
				{/each}
			</tbody>
		</table>
	</Scrolls>
</section>
