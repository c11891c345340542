<!-- A page of cards under a heading. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	let { title, lead, children }: { title: string; lead: string; children: Snippet } = $props();
</script>

<svelte:head><title>{title} · Bondline</title></svelte:head>

<div class="stack">
	<header>
		<h1>{title}</h1>
		<p class="muted">{lead}</p>
	</header>
	{@render children()}
</div>

<style>
	div {
		align-content: start;
		max-width: 1280px;
		min-height: calc(100dvh - 86px);
		margin: auto;
		padding: 16px clamp(8px, 2vw, 16px);
		container: results / inline-size;
	}

	h1 {
		font-size: 20px;
	}
</style>
