<script lang="ts">
	import { explainDepth, keyFigures, leastCovers } from '../../charts/fire/key-figures.ts';
	import { describeScenario, type FireScenario } from '../../charts/fire/scenario.ts';
	import Facts from '../results/Facts.svelte';
	import { hasSides } from '../../ets/geometry/fire-cases.ts';
	import { comparison } from './comparison.svelte.ts';

	let { scenario }: { scenario: FireScenario } = $props();

	const bothFaces = $derived(hasSides(scenario.connection.fireCase));
	const covers = $derived(leastCovers(scenario));
</script>

<section class="card" aria-label="Key figures" data-testid="fire-summary">
	<div class="row">
		<p class="why" data-testid="fire-why">{explainDepth(scenario)}</p>
		<button
			type="button"
			class="button"
			disabled={comparison.kept === scenario}
			onclick={() => (comparison.kept = scenario)}
		>
			Keep for comparison
		</button>
	</div>
	<Facts facts={keyFigures(scenario)} />
	{#if covers.length > 0}
		<p class="covers">
			<span class="muted">
				Least cover{bothFaces ? ' to soffit and side' : ''} in fire, at this depth:
			</span>
			{#each covers as [name, cover] (name)}<span>{name} <strong>{cover}</strong></span>{/each}
		</p>
	{/if}
	{#if comparison.kept}
		<div class="row kept" data-testid="fire-kept">
			<p><strong>Kept:</strong> {describeScenario(comparison.kept)}</p>
			<button type="button" class="button" onclick={() => (comparison.kept = undefined)}>
				Remove
			</button>
		</div>
	{/if}
</section>

<style>
	section {
		display: grid;
		gap: 10px;
	}

	section :global(dl) {
		grid-template-columns: repeat(auto-fill, minmax(128px, 1fr));
	}

	.row,
	.covers {
		display: flex;
		flex-wrap: wrap;
		gap: 4px 16px;
		align-items: center;
	}

	.row p {
		flex: 1 1 280px;
	}

	.why {
		font-size: 14px;
		font-weight: 550;
	}

	.covers strong {
		font-weight: 600;
	}

	.kept {
		padding-left: 10px;
		border-left: 3px solid var(--seismic);
	}
</style>
