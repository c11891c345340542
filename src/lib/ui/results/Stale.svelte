<!-- Results of the last valid input: kept in view, but dimmed and out of reach. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	let { stale, children }: { stale: boolean; children: Snippet } = $props();
</script>

<div class="stack" class:stale inert={stale} data-testid="details" data-stale={stale}>
	{@render children()}
</div>

<style>
	.stale {
		filter: grayscale(1);
		opacity: 0.4;
	}
</style>
