<!-- The bar's line in the section, and whether the bar is checked with it. -->
<script lang="ts">
	import { resolve } from '$app/paths';
	import FormFields from '../form/FormFields.svelte';
	import { getWorkbench } from '../workbench/workbench.svelte.ts';
	import Cell from './Cell.svelte';
	import JobCard from './JobCard.svelte';
	import { getSectionEditor } from './section-editor.svelte.ts';

	const ENDS = [
		{ key: 'from', name: 'At the joint' },
		{ key: 'to', name: 'End' }
	];

	const form = getWorkbench();
	const editor = getSectionEditor();
</script>

<JobCard
	title="The bar’s line"
	hint="In mm. Lay it along the bar’s hottest side, from the joint to at least the bar’s depth. Leave the end empty for a bar at right angles to the picture."
	fault={editor.barFault}
>
	<div class="fields">
		{#each ENDS as { key, name } (key)}
			{#each editor.axes as axis, at (axis)}
				{@const label = `${name}, ${axis}`}
				<label>
					{label}
					<Cell path={[key, at]} {label} unit="mm" optionalPart={key === 'to'} />
				</label>
			{/each}
		{/each}
		<label>
			In the new member
			<Cell path={['inNewMember']} label="In the new member" unit="mm" placeholder="0" />
		</label>
	</div>
	{#if form.draft.fire === 'section'}
		<FormFields {form} keys={['fireMinutes', 'depth', 'barConduction']} />
		<p>
			The bar is checked with this line. Its charts are on the <a href={resolve('/fire')}>
				fire page
			</a>.
		</p>
	{:else}
		<div>
			<button class="button primary" onclick={() => form.setFire('section')}>
				Use this line for the bar
			</button>
			<bdi>{form.draft.texts.id}</bdi>
		</div>
	{/if}
</JobCard>
