<!-- Trying changes on a whole joint is slow, so it waits until the verdict is painted. -->
<script lang="ts">
	import type { JointCheckId } from '../../ets/joint/section/joint-check.ts';
	import { jointRemedies, type JointRemedy } from '../../ets/joint/remedies.ts';
	import { afterPaint } from '../after-paint.ts';
	import RemedyList from '../results/RemedyList.svelte';
	import { getJointBench } from './joint-bench.svelte.ts';

	let { id }: { id: JointCheckId } = $props();

	const bench = getJointBench();
	let remedies: JointRemedy[] | undefined = $state.raw();

	$effect(() => {
		const { current, input } = bench;
		remedies = undefined;
		if (!current) return;
		return afterPaint(() => {
			const tried = bench.heat.attempt((heat) => jointRemedies(input, current, id, heat));
			remedies = Array.isArray(tried) ? tried : [];
		});
	});
</script>

{#if remedies}
	<RemedyList
		{remedies}
		onapply={(change) => bench.apply(change)}
		protectable={bench.input.fireCase !== undefined}
		advice="Try “Find a design”."
	/>
{/if}
