<script lang="ts">
	import type { CheckId } from '../../ets/connection/input/check-id.ts';
	import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
	import { remediesFor } from '../../ets/connection/remedies.ts';
	import RemedyList from '../results/RemedyList.svelte';
	import { getWorkbench } from './workbench.svelte.ts';

	let { design, id }: { design: ConnectionDesign; id: CheckId } = $props();

	const workbench = getWorkbench();
</script>

{#if !workbench.stale}
	<RemedyList
		remedies={remediesFor(workbench.input, design, id)}
		onapply={(change) => workbench.apply(change)}
		protectable={design.connection.fireCase !== undefined}
		advice="Lower the force and the bar size together."
	/>
{/if}
