<script lang="ts">
	import Figure from '../figures/Figure.svelte';
	import {
		bondAlongBar,
		resistanceAlongBar,
		temperatureAlongBar
	} from '../../charts/fire/along-bar.ts';
	import { resistanceOverTime, temperatureOverTime } from '../../charts/fire/over-time.ts';
	import { DESIGN_MOMENT, minuteOf, type FireScenario } from '../../charts/fire/scenario.ts';
	import { probedField, probesOverTime } from '../../charts/fire/probes.ts';
	import { placeOfBar } from '../../charts/fire/section-view.ts';
	import type { Place } from '../../ets/heat/section.ts';
	import FigureCard from '../results/FigureCard.svelte';
	import { getComparison, type Origin } from './comparison.svelte.ts';
	import FieldView from './FieldView.svelte';
	import FireSummary from './FireSummary.svelte';
	import FireTableView from './FireTableView.svelte';
	import ProbeList from './ProbeList.svelte';
	import TimeBar from './TimeBar.svelte';
	import TimeChart from './TimeChart.svelte';

	let { scenario, origin }: { scenario: FireScenario; origin: () => Origin } = $props();

	const comparison = getComparison();

	const ALONG_BAR = Object.entries({
		'fire-gathered': resistanceAlongBar,
		'fire-temperature': temperatureAlongBar,
		'fire-bond': bondAlongBar
	});
	const OVER_TIME = Object.entries({
		'fire-heating': temperatureOverTime,
		'fire-endurance': resistanceOverTime
	});

	let moment = $state.raw(DESIGN_MOMENT);
	const kept = $derived(comparison.kept === scenario ? undefined : comparison.kept);
	const timed = $derived(scenario.fire.history.minutes.length > 0);
	const { field } = $derived(scenario.fire.history);
	const body = $derived(field && probedField(field));

	let probes: readonly Place[] = $state.raw([]);
	const addProbe = (place: Place) => (probes = [...probes, place]);
</script>

<FireSummary {scenario} onkeep={() => comparison.keep(scenario, origin())} />
{#if timed}<TimeBar {scenario} bind:moment />{/if}
<div class="stack figures">
	{#if body}
		<div class="card contained">
			<FieldView {scenario} {moment} {kept} {probes} onpick={addProbe} />
			<ProbeList bind:probes {body} start={placeOfBar(scenario)} />
		</div>
		{#if probes.length > 0}
			<div class="card contained">
				<TimeChart
					name="fire-probes"
					build={(width) => probesOverTime(body, probes, width)}
					minute={minuteOf(scenario, moment)}
				/>
			</div>
		{/if}
	{/if}
	{#each ALONG_BAR as [name, chart] (name)}
		<FigureCard value={moment}>
			{#snippet children(moment)}
				<Figure name="{name}-along" build={(width) => chart(scenario, width, moment, kept)} />
			{/snippet}
		</FigureCard>
	{/each}
	{#each timed ? OVER_TIME : [] as [name, chart] (name)}
		<FigureCard value={minuteOf(scenario, moment)}>
			{#snippet children(minute)}
				<TimeChart {name} build={(width) => chart(scenario, width, kept)} {minute} />
			{/snippet}
		</FigureCard>
	{/each}
</div>
<div class="card"><FireTableView {scenario} /></div>

<style>
	@container results (width >= 760px) {
		.figures {
			grid-template-columns: repeat(2, minmax(0, 1fr));
		}
	}
</style>
