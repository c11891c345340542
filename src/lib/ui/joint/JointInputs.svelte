<script lang="ts">
	import { keysIn } from '../../ets/input/groups.ts';
	import { LAYERS } from '../../ets/joint/input/fields.ts';
	import ExamplePicker from '../form/ExamplePicker.svelte';
	import FieldRow from '../form/FieldRow.svelte';
	import FormFields from '../form/FormFields.svelte';
	import MortarField from '../form/MortarField.svelte';
	import FormGroup from '../form/FormGroup.svelte';
	import { FIRE_MODE } from '../heat/fire-mode.ts';
	import GasTableInput from '../heat/GasTableInput.svelte';
	import { jointDraftOf, type JointDraft } from './draft.ts';
	import { JOINT_EXAMPLES } from './examples.ts';
	import { EMPTY_JOINT, getJointBench } from './joint-bench.svelte.ts';
	import UsePicker from './UsePicker.svelte';

	const LAYER_TITLES = { bottom: 'Bottom bars', top: 'Top bars', perimeter: 'Bars' };

	const form = getJointBench();
	const { texts, fire, fireGas } = $derived(form.draft);
	const starts = [...JOINT_EXAMPLES.map(jointDraftOf), EMPTY_JOINT];
</script>

<ExamplePicker
	names={starts.map(({ texts }) => texts.id ?? 'Empty form')}
	onpick={(index) => form.replace(starts[index]!)}
/>

<FormGroup {form} title="Joint" groups={['joint']} rareTitle="Number, direction, surface, shear">
	<UsePicker />
</FormGroup>
<FormGroup
	{form}
	title="Existing member"
	groups={['concrete', 'existing']}
	rareTitle="Edges, links, durability, bond"
/>
{#each LAYERS as layer (layer)}
	<FormGroup {form} title={LAYER_TITLES[layer]} groups={[layer]} />
{/each}
<FormGroup
	{form}
	title="All bars"
	groups={['bar', 'loads', 'mortar']}
	rareTitle="Steel, dispenser, hole"
>
	<MortarField {form} />
</FormGroup>
<FormGroup {form} title="Seismic" groups={['seismic']} />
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
<FormGroup
	{form}
	title="Factors"
	groups={['factors']}
	rareTitle="Depart from the recommended values"
/>
