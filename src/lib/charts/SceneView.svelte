<script lang="ts">
	import { dequal } from 'dequal/lite';
	import type { Mark, Scene } from './scene/scene.ts';
	import { layersOf, svgElement } from './scene/svg.ts';

	let { scene }: { scene: Scene } = $props();

	// Most of a figure stays as it is, and Svelte passes over a mark that is the same object.
	let drawn: Mark[][] = [];
	const keep = (mark: Mark, before?: Mark) => (dequal(mark, before) ? before! : mark);
	const layers = $derived(
		(drawn = layersOf(scene.marks).map((marks, layer) =>
			marks.map((mark, at) => keep(mark, drawn[layer]?.[at]))
		))
	);
</script>

<svg
	width={scene.width}
	height={scene.height}
	viewBox="0 0 {scene.width} {scene.height}"
	role="img"
	aria-label={scene.description}
>
	{#each layers as marks, layer (layer)}{#each marks as mark, index (index)}
			{@const { tag, attributes, spans } = svgElement(mark, (tone) => `var(--${tone})`)}
			{#if tag === 'path'}
				<path {...attributes} />
			{:else if tag === 'rect'}
				<rect {...attributes} />
			{:else if tag === 'circle'}
				<circle {...attributes} />
			{:else}
				<text {...attributes}>
					{#each spans ?? [] as span, run (run)}<tspan {...span.attributes}>
							{span.text}
						</tspan>{/each}
				</text>
			{/if}
		{/each}{/each}
</svg>

<style>
	svg {
		display: block;
		/* Shrinks only until a prerendered page has measured its width. */
		max-width: 100%;
		height: auto;
		overflow: visible;
		font-family: var(--font);
		font-variant-numeric: tabular-nums;
		stroke-linejoin: round;
		user-select: none;
	}
</style>
