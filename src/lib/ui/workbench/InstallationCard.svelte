<script lang="ts">
	import { formatQuantity } from '../../ets/calc/format.ts';
	import type { Design } from '../../ets/rebar/design.ts';
	import { CONNECTION_FIELDS } from '../../ets/rebar/fields.ts';
	import { BAR_LENGTH_BASIS } from '../../ets/rebar/new-member-length.ts';
	import Facts from '../results/Facts.svelte';

	let { design }: { design: Design } = $props();

	const facts = $derived.by((): [string, string][] => {
		const { installation: site, connection, checkedDepth, newMemberLength } = design;
		const accessories = [site.extension && 'Extension', site.pistonPlug && 'piston plug'];
		const total = connection.count > 1 ? `; ${formatQuantity(site.mortarTotal, 'ml')} in all` : '';
		return [
			['Mortar', `${connection.product.maker} ${connection.product.name}`],
			['Drill', `${site.drill} mm${site.roughened ? ', roughened' : ''}`],
			['In the new member', formatQuantity(newMemberLength, 'mm')],
			['Cutting length', formatQuantity(checkedDepth + newMemberLength, 'mm')],
			['Brush; air lance', `${site.brush} mm; ${site.airExtensions.join(' or ')} mm`],
			['Dispenser', CONNECTION_FIELDS.dispenser.choices[site.dispenser]],
			['Nozzle', accessories.filter(Boolean).join(', ') || 'No extension'],
			['Mortar per hole', formatQuantity(site.mortarPerHole, 'ml') + total],
			[`Working time, ${connection.installationTemperature} °C`, `${site.workingTime} min`],
			[`Curing time, ${connection.holeCondition}`, `${site.curingTime} min`]
		];
	});
</script>

<section class="card">
	<h2>Installation</h2>
	{#if design.depth === null}
		<p class="muted">There is no depth to drill.</p>
	{:else}
		<Facts {facts} />
		<p class="muted">{BAR_LENGTH_BASIS}</p>
	{/if}
</section>

<style>
	p {
		margin-top: 8px;
		font-size: 12px;
	}
</style>
