<!-- The chosen steps of a worked example, as the core calculated them. -->
<script lang="ts">
	import type { ConnectionInput } from '../../ets/connection/input/fields.ts';
	import { designOf } from '../../learn/example.ts';
	import { quoteStep } from '../../learn/steps.ts';
	import StepRow from '../calculation/StepRow.svelte';
	import OpenInWorkbench from './OpenInWorkbench.svelte';

	let { input, steps }: { input: ConnectionInput; steps: string } = $props();

	const design = $derived(designOf(input));
</script>

<div class="card" data-testid="worked">
	<p class="muted">In mm, N and MPa.</p>
	<ol class="plain-list">
		{#each steps.split(' ') as name (name)}
			<StepRow {...quoteStep(design, name)} product={design.connection.product} />
		{/each}
	</ol>
	<OpenInWorkbench {input} />
</div>

<style>
	ol {
		margin: 6px 0;
	}
</style>
