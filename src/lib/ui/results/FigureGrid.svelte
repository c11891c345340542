<!-- Cards two abreast where there is room. An odd last one takes the whole width. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	let { children }: { children: Snippet } = $props();
</script>

<div class="stack">{@render children()}</div>

<style>
	@container results (width >= 860px) {
		div {
			grid-template-columns: repeat(2, minmax(0, 1fr));
		}

		div > :global(:last-child:nth-child(odd)) {
			grid-column: 1 / -1;
		}
	}
</style>
