<script lang="ts">
	import { temperatureOverTime } from '../../charts/fire/over-time.ts';
	import { isFireScenario } from '../../charts/fire/scenario.ts';
	import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
	import TimeChart from '../fire/TimeChart.svelte';

	let { design }: { design: ConnectionDesign } = $props();
</script>

{#if isFireScenario(design)}
	{@const scenario = design}
	<TimeChart
		name="slab-heating"
		build={(width) => temperatureOverTime(scenario, width)}
		minute={scenario.fire.history.designMinute}
	/>
{/if}
