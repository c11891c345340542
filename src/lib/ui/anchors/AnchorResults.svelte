<script lang="ts">
	import { interactionChart } from '../../charts/anchors/interaction.ts';
	import { modeChart } from '../../charts/anchors/modes.ts';
	import { anchorPlan } from '../../charts/anchors/plan.ts';
	import { anchorInstallationFacts } from '../../result-tables/anchor.ts';
	import Figure from '../figures/Figure.svelte';
	import type { AnchorDesign } from '../../ets/anchors/design-anchor.ts';
	import { ANCHOR_FIELDS, type AnchorKey } from '../../ets/anchors/fields.ts';
	import Calculation from '../calculation/Calculation.svelte';
	import Assumptions from '../results/Assumptions.svelte';
	import CheckList from '../results/CheckList.svelte';
	import Facts from '../results/Facts.svelte';
	import FigureGrid from '../results/FigureGrid.svelte';
	import LeadColumns from '../results/LeadColumns.svelte';

	let { design }: { design: AnchorDesign } = $props();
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
		<Facts facts={anchorInstallationFacts(design)} />
	</section>
</FigureGrid>
<Calculation sheets={design.sheets} />
<Assumptions
	defaults={design.defaults}
	nameOf={(field) => ANCHOR_FIELDS[field as AnchorKey].label}
	product={design.selection.sheet}
/>
