<script lang="ts">
	import { isFireScenario } from '$lib/charts/fire/scenario.ts';
	import FirePageInputs from '$lib/ui/fire/FirePageInputs.svelte';
	import FireResults from '$lib/ui/fire/FireResults.svelte';
	import FireStarts from '$lib/ui/fire/FireStarts.svelte';
	import Stale from '$lib/ui/results/Stale.svelte';
	import SplitPage from '$lib/ui/SplitPage.svelte';
	import BriefVerdict from '$lib/ui/workbench/BriefVerdict.svelte';
	import Verdict from '$lib/ui/workbench/Verdict.svelte';
	import { getWorkbench } from '$lib/ui/workbench/workbench.svelte.ts';

	const workbench = getWorkbench();
	const { fire, fireProfile } = $derived(workbench.draft);
	const heated = $derived(
		fire === 'computed' || fire === 'section' || (fire === 'profile' && fireProfile !== undefined)
	);
</script>

<SplitPage title="Fire">
	{#snippet inputs()}<FirePageInputs />{/snippet}
	{#snippet brief()}<BriefVerdict />{/snippet}
	{#if !heated}<FireStarts />{/if}
	<Verdict />
	{#if heated && isFireScenario(workbench.design)}
		<Stale stale={workbench.stale}><FireResults scenario={workbench.design} /></Stale>
	{/if}
</SplitPage>
