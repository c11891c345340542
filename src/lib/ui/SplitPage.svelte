<!-- Inputs at the left and results beside them; stacked, under a pinned verdict, on a narrow screen. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		title: string;
		inputs: Snippet;
		/** The verdict in one line, for narrow screens. */
		brief: Snippet;
		children: Snippet;
	}

	let { title, inputs, brief, children }: Props = $props();
</script>

<svelte:head><title>{title} · Bondline</title></svelte:head>

<h1 class="visually-hidden">{title}</h1>
<div class="split">
	<div class="brief">
		<span>{@render brief()}</span>
		<a href="#inputs">Inputs</a>
		<a href="#results">Results</a>
	</div>
	<form id="inputs" aria-label="Inputs" onsubmit={(event) => event.preventDefault()}>
		{@render inputs()}
	</form>
	<div id="results" class="stack">{@render children()}</div>
</div>

<style>
	.split {
		display: grid;
		grid-template-columns: 348px minmax(0, 1fr);
		align-items: start;
	}

	form {
		position: sticky;
		top: 0;
		height: 100dvh;
		overflow-y: auto;
		border-right: 1px solid var(--rule);
		background: var(--surface);
		scrollbar-width: thin;
	}

	#results {
		max-width: 1500px;
		padding: 12px 16px;
		container: results / inline-size;
	}

	.brief {
		display: none;
	}

	@media (width < 820px) {
		.split {
			display: block;
		}

		form {
			position: static;
			height: auto;
			border-right: 0;
			border-bottom: 1px solid var(--rule);
		}

		form,
		#results {
			scroll-margin-top: 42px;
		}

		#results {
			padding: 8px;
		}

		.brief {
			position: sticky;
			top: 0;
			z-index: 5;
			display: flex;
			gap: 12px;
			align-items: center;
			height: 42px;
			padding: 0 16px;
			border-bottom: 1px solid var(--rule);
			background: var(--surface);
		}

		.brief span {
			flex: 1;
		}
	}
</style>
