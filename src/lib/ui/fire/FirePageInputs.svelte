<script lang="ts">
	import { readConnection } from '../../ets/connection/read-connection.ts';
	import FormGroup from '../form/FormGroup.svelte';
	import { getWorkbench } from '../workbench/workbench.svelte.ts';
	import FireInputs from '../workbench/FireInputs.svelte';
	import FacePicker from './FacePicker.svelte';

	const form = getWorkbench();
	/** The picture needs no temperatures, so it does not wait for the design. */
	const reading = $derived(form.legible ? readConnection(form.input) : undefined);
</script>

{#if form.draft.fire === 'computed'}
	<FacePicker {form} connection={reading?.ok ? reading.connection : undefined} />
{/if}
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
