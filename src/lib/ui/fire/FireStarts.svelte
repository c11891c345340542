<script lang="ts">
	import { FIRE_CASE_NAMES, FIRE_CASES } from '../../ets/geometry/fire-cases.ts';
	import { EXAMPLES } from '../workbench/examples.ts';
	import { getWorkbench } from '../workbench/workbench.svelte.ts';
	import { startingSection } from './starts.ts';

	const workbench = getWorkbench();
	const example = EXAMPLES.find((input) => 'fireCase' in input)!;
</script>

<section class="card" data-testid="fire-starts">
	<h2>How hot does the bar get?</h2>
	<p class="muted">
		Choose where this connection's bar lies, and its temperatures are computed for the section.
	</p>
	<div>
		{#each FIRE_CASE_NAMES as fireCase (fireCase)}
			<button
				type="button"
				class="button"
				onclick={() => workbench.edit(startingSection(fireCase, workbench.input), 'computed')}
			>
				{FIRE_CASES[fireCase].label}
				<span>{FIRE_CASES[fireCase].hint}</span>
			</button>
		{/each}
		<button type="button" class="button" onclick={() => workbench.setFire('profile')}>
			Import a profile
			<span>Temperatures along the bar from another program.</span>
		</button>
		<button type="button" class="button" onclick={() => workbench.open(example)}>
			Worked example
			<span>{example.id}. It replaces this connection.</span>
		</button>
	</div>
</section>

<style>
	div {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
		gap: 8px;
		margin-top: 12px;
	}

	button {
		padding: 12px;
		font-size: 14px;
		text-align: left;
		white-space: normal;
	}

	span {
		display: block;
		color: var(--muted);
		font-size: 12px;
		font-weight: 400;
	}
</style>
