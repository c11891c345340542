<script lang="ts">
	import Figure from '../figures/Figure.svelte';
	import { fieldPixels } from '../../charts/fire/field-colours.ts';
	import { fieldFigure, type FieldFigure } from '../../charts/fire/field.ts';
	import type { FireScenario, Moment } from '../../charts/fire/scenario.ts';
	import {
		PLANES,
		planesOf,
		sliceAtBar,
		windowOf,
		type PlaneName
	} from '../../charts/fire/slice.ts';
	import { clamp } from '../../charts/scene/scene.ts';

	let { scenario, moment, kept }: { scenario: FireScenario; moment: Moment; kept?: FireScenario } =
		$props();

	/** px. The colours are smooth, so the browser may enlarge them; the lines stay sharp. */
	const PIXEL = 2;

	let chosen = $state<PlaneName>('along');
	let moved = $state<number>();
	let grid = $state(false);

	const field = $derived(scenario.fire.history.field!);
	const planes = $derived(planesOf(field.section.fireCase));
	const plane = $derived(planes.includes(chosen) ? chosen : planes[0]!);
	const normal = $derived(PLANES[plane].normal);
	const span = $derived(windowOf(field, scenario.checkedDepth)[normal]);
	const slice = $derived(
		moved === undefined || planes.length === 1
			? sliceAtBar(scenario, plane)
			: { plane, position: clamp(moved, ...span) }
	);

	function paint(canvas: HTMLCanvasElement, { plot, sample, top }: FieldFigure) {
		const width = Math.max(1, Math.round((plot.right - plot.left) / PIXEL));
		const height = Math.max(1, Math.round((plot.bottom - plot.top) / PIXEL));
		if (canvas.width !== width || canvas.height !== height)
			Object.assign(canvas, { width, height });
		const image = new ImageData(fieldPixels(sample, top, width, height), width);
		canvas.getContext('2d')?.putImageData(image, 0, 0);
	}
</script>

<Figure
	name="fire-field"
	hint="Point at the section to read its temperature."
	build={(width) => fieldFigure(scenario, width, moment, { slice, grid, kept })}
>
	{#snippet overlay(model)}
		{@const { plot, scene } = model}
		<canvas
			style:left="{(100 * plot.left) / scene.width}%"
			style:top="{(100 * plot.top) / scene.height}%"
			style:width="{(100 * (plot.right - plot.left)) / scene.width}%"
			style:height="{(100 * (plot.bottom - plot.top)) / scene.height}%"
			{@attach (canvas) => paint(canvas, model)}
		></canvas>
	{/snippet}
</Figure>
<div>
	{#if planes.length > 1}
		<select
			class="control"
			aria-label="Slice"
			bind:value={chosen}
			onchange={() => (moved = undefined)}
		>
			{#each planes as name (name)}<option value={name}>{PLANES[name].name}</option>{/each}
		</select>
		<input
			type="range"
			aria-label="Position of the slice"
			min={span[0]}
			max={span[1]}
			value={slice.position}
			oninput={({ currentTarget }) => (moved = currentTarget.valueAsNumber)}
		/>
		<span>{normal} = {slice.position} mm</span>
	{/if}
	<label><input type="checkbox" bind:checked={grid} /> Show grid</label>
</div>

<style>
	/* Under the figure's lines, and above the card. */
	canvas {
		position: absolute;
		z-index: -1;
	}

	div,
	label {
		display: flex;
		flex-wrap: wrap;
		gap: 4px 8px;
		align-items: center;
	}

	div {
		margin-top: 6px;
	}

	[type='range'] {
		flex: 1 1 80px;
		min-width: 0;
	}

	span {
		min-width: 84px;
	}
</style>
