<script lang="ts">
	import type { CheckId } from '../../ets/rebar/checks.ts';
	import type { Design } from '../../ets/rebar/design.ts';
	import { remediesFor } from '../../ets/rebar/remedies.ts';
	import RemedyList from '../results/RemedyList.svelte';
	import { getWorkbench } from './workbench.svelte.ts';

	let { design, id }: { design: Design; id: CheckId } = $props();

	const workbench = getWorkbench();
</script>

{#if !workbench.stale}
	<RemedyList
		remedies={remediesFor(workbench.input, design, id)}
		onapply={(change) => workbench.apply(change)}
		advice="Lower the force and the bar size together."
	/>
{/if}
