<!-- The picture in three dimensions. Its code loads, and it follows its value, after the verdict is painted. -->
<script lang="ts" generics="Value">
	import type { Solid } from '../../charts/solid/solid.ts';
	import { afterPaint } from '../after-paint.ts';

	interface Props {
		value: Value;
		/** Imports the function that builds the solid. */
		load: () => Promise<(value: Value) => Solid>;
	}

	let { value, load }: Props = $props();

	const loadAll = () => Promise.all([import('./SolidFigure.svelte'), load()]);

	let loading: ReturnType<typeof loadAll> | undefined = $state.raw();
	let shown: Value | undefined = $state.raw();

	$effect(() => {
		const next = value;
		return afterPaint(() => {
			shown = next;
			loading ??= loadAll();
		});
	});
</script>

{#snippet waiting()}<div class="waiting"><h3>3D view</h3></div>{/snippet}

<div class="card contained">
	{#if loading}
		{#await loading}
			{@render waiting()}
		{:then [{ default: SolidFigure }, solidOf]}
			<SolidFigure solid={solidOf(shown!)} />
		{:catch}
			<p class="muted">The 3D view could not be loaded. Reload the page when you are online.</p>
		{/await}
	{:else}
		{@render waiting()}
	{/if}
</div>

<style>
	.card {
		container-type: inline-size;
	}

	/* About as tall as the picture, so that little moves when it comes. */
	.waiting {
		height: calc(clamp(260px, 70cqw, 340px) + 68px);
	}

	h3 {
		font-weight: 600;
		line-height: 24px;
	}
</style>
