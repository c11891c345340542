<script lang="ts" generics="Item extends Check">
	import type { Snippet } from 'svelte';
	import type { Check } from '../../ets/calc/check.ts';
	import CheckList from '../results/CheckList.svelte';

	let { checks, mend }: { checks: readonly Item[]; mend: Snippet<[Item]> } = $props();

	const failing = $derived(checks.filter(({ ok }) => !ok));
</script>

{#if failing.length > 0}
	<section class="card" data-testid="fire-failing">
		<h2>What fails, and what mends it</h2>
		<CheckList checks={failing} {mend} />
	</section>
{/if}
