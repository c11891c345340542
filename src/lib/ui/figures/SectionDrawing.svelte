<script lang="ts">
	import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
	import { sectionDrawing } from '../../charts/drawings/section.ts';
	import Figure from './Figure.svelte';

	let { design }: { design: ConnectionDesign } = $props();
</script>

<Figure name="section-drawing" build={(width) => sectionDrawing(design, width)} />
