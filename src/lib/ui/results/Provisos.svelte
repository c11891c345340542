<!-- The rest of a verdict: what an engineer must settle, and what must be true. -->
<script lang="ts">
	import type { Provisos, Verdict } from '../../ets/calc/verdict.ts';
	import Text from '../Text.svelte';

	let { status, doubts, conditions }: Provisos & { status: Verdict } = $props();
</script>

{#if doubts.length > 0}
	<div class="box doubts" data-testid="doubts">
		<h2>{status === 'review' ? 'Why it needs review' : 'It also needs review'}</h2>
		<ul>
			{#each doubts as doubt, index (index)}<li><Text text={doubt} /></li>{/each}
		</ul>
	</div>
{/if}
{#if conditions.length > 0}
	<div class="box conditions" data-testid="conditions">
		<h2>Holds if</h2>
		<ul>
			{#each conditions as { text }, index (index)}<li><Text {text} /></li>{/each}
		</ul>
	</div>
{/if}

<style>
	.box {
		grid-column: 1 / -1;
		padding: 6px 12px 8px;
		border-radius: 4px;
		background: var(--accent-soft);
	}

	.doubts {
		background: var(--warn-soft);
	}

	h2 {
		margin-bottom: 2px;
		font-size: 14px;
	}

	ul {
		margin: 0;
		padding: 0;
	}

	li {
		margin-left: 18px;
		break-inside: avoid;
	}

	.conditions ul {
		columns: 300px 2;
		column-gap: 24px;
	}
</style>
