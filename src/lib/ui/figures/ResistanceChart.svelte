<script lang="ts">
	import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
	import { resistanceChart } from '../../charts/plots/resistance.ts';
	import Figure from './Figure.svelte';

	let { design }: { design: ConnectionDesign } = $props();
</script>

<Figure
	name="resistance-chart"
	build={(width) => resistanceChart(design, width)}
	hint="Each curve starts with a step at the minimum length."
/>
