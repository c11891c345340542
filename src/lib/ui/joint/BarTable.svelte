<script lang="ts">
	import type { BarDesign } from '../../ets/joint/design-joint.ts';
	import { filled } from '../../result-tables/column.ts';
	import { BAR_COLUMNS } from '../../result-tables/joint.ts';
	import TableHead from '../results/TableHead.svelte';
	import Scrolls from '../Scrolls.svelte';

	interface Props {
		bars: readonly BarDesign[];
		selected: string | undefined;
		onselect: (id: string) => void;
	}

	let { bars, selected, onselect }: Props = $props();

	const { cover, spacing, lapGap, bond, action, needs, ec2023, governedBy, use } = BAR_COLUMNS;
	const { force, seismicForce, fireForce, temperature } = BAR_COLUMNS;
	const loads = [force, seismicForce, fireForce, temperature];
	const columns = $derived(
		filled([cover, spacing, lapGap, bond, action, ...loads, needs, ec2023], bars)
	);
</script>

<section class="card" data-testid="bars">
	<h2>Bars</h2>
	<Scrolls label="Bars">
		<table class="data">
			<TableHead
				columns={[BAR_COLUMNS.id, ...columns, governedBy, use]}
				words={[governedBy.heading]}
			/>
			<tbody>
				{#each bars as bar (bar.id)}
					<tr>
						<td>
							<label>
								<input
									type="radio"
									name="bar"
									checked={bar.id === selected}
									onchange={() => onselect(bar.id)}
								/>
								{bar.id}
							</label>
						</td>
						{#each columns as { heading, cell } (heading)}<td>{cell(bar)}</td>{/each}
						<td class="text">{governedBy.cell(bar)}</td>
						<td style:color="var(--{bar.ok ? 'pass' : 'fail'})">
							<b>{bar.ok ? '✓' : '✕'} {use.cell(bar)}</b>
						</td>
					</tr>
				{/each}
			</tbody>
		</table>
	</Scrolls>
	<p class="muted">
		Each bar in the action that needs more depth. EC2:2023 is the static length by EN 1992-1-1:2023,
		for comparison only. The calculation below ends with the bar that is chosen here.
	</p>
</section>

<style>
	input {
		margin: 0 4px 0 2px;
		vertical-align: -2px;
	}

	p {
		margin-top: 6px;
		font-size: 12px;
	}
</style>
