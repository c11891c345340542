<script lang="ts">
	import { CONFINEMENT_INPUTS } from '../../ets/rebar/field-relations.ts';
	import { FACTOR_FIELDS } from '../../ets/rebar/factors.ts';
	import ExamplePicker from '../form/ExamplePicker.svelte';
	import MortarField from '../form/MortarField.svelte';
	import FormGroup from '../form/FormGroup.svelte';
	import { isWallFire } from './draft.ts';
	import { EXAMPLES } from './examples.ts';
	import FireInputs from './FireInputs.svelte';
	import { getWorkbench } from './workbench.svelte.ts';

	const form = getWorkbench();
</script>

<ExamplePicker
	names={EXAMPLES.map(({ id }) => id)}
	onpick={(index) => form.open(EXAMPLES[index]!)}
/>

<FormGroup
	{form}
	title="Concrete"
	keys={['concrete', 'cover', 'sideCover', 'bond']}
	rare={isWallFire(form.draft) ? ['durabilityCover'] : ['memberDepth', 'durabilityCover']}
	rareTitle="Member depth, durability"
/>
<FormGroup
	{form}
	title="Bar"
	keys={[
		'type',
		'diameter',
		'spacing',
		'endCover',
		'lappedPercent',
		'lapGap',
		'existingDiameter',
		'existingCover',
		'existingFyk',
		'existingSurface'
	]}
	rare={['fyk', 'count', 'workingLife']}
	rareTitle="Steel, number, working life"
/>
<FormGroup
	{form}
	title="Mortar and drilling"
	keys={['drilling', 'drillingAid', 'depth']}
	rare={['dispenser', 'holeCondition', 'mortarVersion', 'installationTemperature', 'wastePercent']}
	rareTitle="Dispenser, hole, version"
>
	<MortarField {form} />
</FormGroup>
<FormGroup
	{form}
	title="Loads"
	keys={['action', 'force', 'minimumBasis']}
	rare={CONFINEMENT_INPUTS}
	rareTitle="Member, transverse steel, pressure"
/>
<FormGroup {form} title="Seismic" keys={['seismic', 'seismicForce']} />
<FireInputs />

<FormGroup
	{form}
	title="Factors"
	rare={Object.keys(FACTOR_FIELDS)}
	rareTitle="Depart from the recommended values"
/>
