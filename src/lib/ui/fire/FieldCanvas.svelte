<!-- The picture of any temperature field: its colours on a canvas, under the figure's lines. -->
<script lang="ts">
	import { fieldPixels } from '../../charts/fire/field-colours.ts';
	import type { FieldFigure } from '../../charts/fire/field-picture.ts';
	import type { Place } from '../../ets/heat/section.ts';
	import Figure from '../figures/Figure.svelte';

	interface Props {
		name: string;
		build: (width: number) => FieldFigure;
		/** A click on the body. */
		onpick: (place: Place) => void;
	}

	let { name, build, onpick }: Props = $props();

	/** px. The colours are smooth, so the browser may enlarge them; the lines stay sharp. */
	const PIXEL = 2;

	function paint(canvas: HTMLCanvasElement, { plot, sample, top }: FieldFigure) {
		const width = Math.max(1, Math.round((plot.right - plot.left) / PIXEL));
		const height = Math.max(1, Math.round((plot.bottom - plot.top) / PIXEL));
		if (canvas.width !== width || canvas.height !== height)
			Object.assign(canvas, { width, height });
		const image = new ImageData(fieldPixels(sample, top, width, height), width);
		canvas.getContext('2d')?.putImageData(image, 0, 0);
	}
</script>

<Figure {name} {build} hint="Point at the section to read its temperature. Click to add a probe.">
	{#snippet overlay(model, locate)}
		{@const { plot, scene } = model}
		<canvas
			style:left="{(100 * plot.left) / scene.width}%"
			style:top="{(100 * plot.top) / scene.height}%"
			style:width="{(100 * (plot.right - plot.left)) / scene.width}%"
			style:height="{(100 * (plot.bottom - plot.top)) / scene.height}%"
			{@attach (canvas) => paint(canvas, model)}
		></canvas>
		<div
			role="presentation"
			onclick={(event) => {
				const place = model.placeAt(locate(event));
				if (place) onpick(place);
			}}
		></div>
	{/snippet}
</Figure>

<style>
	/* Under the figure's lines, and above the card. */
	canvas {
		position: absolute;
		z-index: -1;
	}

	div {
		position: absolute;
		inset: 0;
		cursor: crosshair;
	}
</style>
