<script lang="ts">
	import { LAYERS } from '../../ets/joint/fields.ts';
	import { FACTOR_FIELDS } from '../../ets/rebar/factors.ts';
	import ExamplePicker from '../form/ExamplePicker.svelte';
	import FieldRow from '../form/FieldRow.svelte';
	import FormFields from '../form/FormFields.svelte';
	import MortarField from '../form/MortarField.svelte';
	import FormGroup from '../form/FormGroup.svelte';
	import { CURVE_KEYS, FIRE_MODE, RARE_FIRE_KEYS } from '../heat/fire-keys.ts';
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

<FormGroup
	{form}
	title="Joint"
	keys={['shape', 'width', 'height', 'spanSteel', 'partialFixity']}
	rare={[
		'length',
		'count',
		'direction',
		'newConcrete',
		'surface',
		'dynamic',
		'cotTheta',
		'peakMoment',
		'shearLinks',
		'endSupport'
	]}
	rareTitle="Number, direction, surface, shear"
>
	<UsePicker />
</FormGroup>
<FormGroup
	{form}
	title="Existing member"
	keys={[
		'concrete',
		'memberDepth',
		'existingCover',
		'existingFyk',
		'existingSurface',
		'endCover',
		'existingOffset',
		'anchorageStart',
		'linkDiameter',
		'linkSpacing'
	]}
	rare={[
		'beyondBottom',
		'beyondTop',
		'beyondLeft',
		'beyondRight',
		'linkForm',
		'endLinks',
		'linkFyk',
		'durabilityCover',
		'lappedPercent',
		'bond'
	]}
	rareTitle="Edges, links, durability, bond"
/>
{#each LAYERS as layer (layer)}
	{@const amounts =
		layer === 'perimeter' ? ['barsAcross', 'barsUp'] : [`${layer}Spacing`, `${layer}Count`]}
	<FormGroup
		{form}
		title={LAYER_TITLES[layer]}
		keys={[
			`${layer}Diameter`,
			...amounts,
			...['Cover', 'Depth', 'ExistingDiameter', 'ExistingSpacing'].map((key) => layer + key)
		]}
	/>
{/each}
<FormGroup
	{form}
	title="All bars"
	keys={['sideCover', 'drilling', 'drillingAid', 'developYield']}
	rare={[
		'fyk',
		'workingLife',
		'minimumBasis',
		'dispenser',
		'holeCondition',
		'mortarVersion',
		'installationTemperature',
		'wastePercent'
	]}
	rareTitle="Steel, dispenser, hole"
>
	<MortarField {form} />
</FormGroup>
<FormGroup
	{form}
	title="Seismic"
	keys={['ductility', 'criticalRegion', 'steelClass', 'existingSteelClass']}
/>
<FormGroup
	{form}
	title="Fire"
	keys={['fireMinutes', 'fireTemperature']}
	rare={RARE_FIRE_KEYS}
	rareTitle="Faces, materials, grid"
>
	<FieldRow
		key="fireCheck"
		field={FIRE_MODE}
		options={['none', 'computed', 'temperature']}
		text={fire}
		onedit={(mode) => form.setFire(mode as JointDraft['fire'])}
	/>
	<FormFields {form} keys={CURVE_KEYS} />
	{#if fire === 'computed' && texts.fireCurve === 'table'}
		<GasTableInput gas={fireGas} onread={(fireGas) => (form.draft = { ...form.draft, fireGas })} />
	{/if}
</FormGroup>
<FormGroup
	{form}
	title="Factors"
	rare={[...Object.keys(FACTOR_FIELDS), 'alphaCc']}
	rareTitle="Depart from the recommended values"
/>
