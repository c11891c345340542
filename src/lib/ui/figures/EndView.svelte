<script lang="ts">
	import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
	import { endView } from '../../charts/drawings/end-view.ts';
	import Figure from './Figure.svelte';

	let { design }: { design: ConnectionDesign } = $props();
</script>

<Figure name="end-view" build={(width) => endView(design, width)} />
