<!-- The checks, with the drawings beside them where there is room. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	let { checks, children }: { checks: Snippet; children: Snippet } = $props();
</script>

<div class="stack lead">
	<section class="card">
		<h2>Checks</h2>
		{@render checks()}
	</section>
	<div class="stack drawings">{@render children()}</div>
</div>

<style>
	.drawings {
		position: sticky;
		top: 12px;
		align-self: start;
	}

	@container results (width >= 860px) {
		.lead {
			grid-template-columns: 350px minmax(0, 1fr);
		}
	}
</style>
