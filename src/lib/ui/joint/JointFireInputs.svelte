<script lang="ts">
	import { keysIn } from '../../ets/input/groups.ts';
	import FieldRow from '../form/FieldRow.svelte';
	import FormFields from '../form/FormFields.svelte';
	import { FIRE_MODE } from '../heat/fire-mode.ts';
	import GasTableInput from '../heat/GasTableInput.svelte';
	import FormGroup from '../form/FormGroup.svelte';
	import type { JointDraft } from './draft.ts';
	import { getJointBench } from './joint-bench.svelte.ts';

	const form = getJointBench();
	const { texts, fire, fireGas } = $derived(form.draft);
</script>

<FormGroup {form} title="Fire" groups={['duration', 'fire']} rareTitle="Faces, materials, grid">
	<FieldRow
		key="fireCheck"
		field={FIRE_MODE}
		options={['none', 'computed', 'temperature']}
		text={fire}
		onedit={(mode) => form.setFire(mode as JointDraft['fire'])}
	/>
	<FormFields {form} keys={keysIn(form.fields, ['fireCurve'])} />
	{#if fire === 'computed' && texts.fireCurve === 'table'}
		<GasTableInput gas={fireGas} onread={(fireGas) => (form.draft = { ...form.draft, fireGas })} />
	{/if}
</FormGroup>
