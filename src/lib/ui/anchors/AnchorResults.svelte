<script lang="ts">
	import { interactionChart } from '../../charts/anchors/interaction.ts';
	import { modeChart } from '../../charts/anchors/modes.ts';
	import { anchorPlan } from '../../charts/anchors/plan.ts';
	import Figure from '../figures/Figure.svelte';
	import type { AnchorDesign } from '../../ets/anchors/design.ts';
	import { ANCHOR_FIELDS, type AnchorKey } from '../../ets/anchors/fields.ts';
	import { formatQuantity } from '../../ets/calc/format.ts';
	import Calculation from '../calculation/Calculation.svelte';
	import Assumptions from '../results/Assumptions.svelte';
	import CheckList from '../results/CheckList.svelte';
	import Facts from '../results/Facts.svelte';
	import FigureGrid from '../results/FigureGrid.svelte';
	import LeadColumns from '../results/LeadColumns.svelte';

	let { design }: { design: AnchorDesign } = $props();

	const facts = $derived.by(() => {
		const {
			drill,
			holeDepth,
			minThickness,
			clearance,
			torque,
			mortarPerHole,
			workingTime,
			curingTime
		} = design.installation;
		const { embedment, column, cMin } = design.selection;
		const all = {
			Hole: `${drill} × ${holeDepth} mm`,
			'Thickness for these resistances': `${minThickness} mm`,
			'Least edge; spacing': `${cMin} mm; ${embedment.sMin[column]} mm`,
			'Hole in the fixture': clearance && `${clearance} mm`,
			Torque: torque && `${torque} Nm`,
			'Resin per hole': mortarPerHole && formatQuantity(mortarPerHole, 'ml'),
			'Working time': workingTime && `${workingTime} min`,
			'Curing time': curingTime && `${curingTime} min`
		};
		return Object.entries(all).filter((fact): fact is [string, string] => Boolean(fact[1]));
	});
</script>

<LeadColumns>
	{#snippet checks()}<CheckList checks={design.checks} />{/snippet}
	<div class="card"><Figure name="anchor-plan" build={(width) => anchorPlan(design, width)} /></div>
</LeadColumns>
<FigureGrid>
	<div class="card"><Figure name="mode-chart" build={(width) => modeChart(design, width)} /></div>
	<div class="card">
		<Figure name="interaction-chart" build={(width) => interactionChart(design, width)} />
	</div>
	<section class="card">
		<h2>Installation</h2>
		<Facts {facts} />
	</section>
</FigureGrid>
<Calculation sheets={design.sheets} />
<Assumptions
	defaults={design.defaults}
	nameOf={(field) => ANCHOR_FIELDS[field as AnchorKey].label}
	product={design.selection.sheet}
/>
