<script lang="ts">
	import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
	import { seismicCoverChart } from '../../charts/plots/seismic-cover.ts';
	import Figure from './Figure.svelte';

	let { design }: { design: ConnectionDesign } = $props();
</script>

<Figure name="seismic-cover-chart" build={(width) => seismicCoverChart(design, width)} />
