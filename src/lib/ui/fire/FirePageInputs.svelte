<script lang="ts">
	import { resolve } from '$app/paths';
	import FormGroup from '../form/FormGroup.svelte';
	import { getWorkbench } from '../workbench/workbench.svelte.ts';
	import FireInputs from '../workbench/FireInputs.svelte';

	const form = getWorkbench();
</script>

<FireInputs />
<FormGroup
	{form}
	title="Bar"
	groups={['bar', 'loads', 'mortar']}
	only={(key) => form.fields[key]!.essential}
/>
<FormGroup
	{form}
	title="Concrete"
	groups={['concrete']}
	only={(key) => !form.fields[key]!.folded}
/>
<p class="muted">
	The other inputs are on the <a href={resolve('/')}>workbench</a>. For another shape, build your
	<a href={resolve('/fire/section')}>own section</a>.
</p>

<style>
	p {
		padding: 10px 16px;
	}
</style>
