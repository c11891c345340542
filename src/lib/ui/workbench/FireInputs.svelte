<script lang="ts">
	import { resolve } from '$app/paths';
	import { keysIn } from '../../ets/input/groups.ts';
	import { FIRE_MODE, type FireMode } from '../heat/fire-mode.ts';
	import Deferred from '../Deferred.svelte';
	import FieldRow from '../form/FieldRow.svelte';
	import FormFields from '../form/FormFields.svelte';
	import FormGroup from '../form/FormGroup.svelte';
	import { isWallFire } from './draft.ts';
	import { getWorkbench } from './workbench.svelte.ts';

	const form = getWorkbench();
	const { fire, texts, fireGas, fireProfile } = $derived(form.draft);
</script>

<FormGroup
	{form}
	title="Fire"
	groups={['fire']}
	rareTitle={fire === 'computed' ? 'Faces, materials, grid' : 'Kind of steel'}
>
	<FieldRow
		key="fireCheck"
		field={FIRE_MODE}
		text={fire}
		onedit={(mode) => form.setFire(mode as FireMode)}
	/>
	<FormFields {form} keys={keysIn(form.fields, ['fireCurve'])} />
	{#if fire === 'computed' && texts.fireCurve === 'table'}
		<Deferred
			load={() => import('../heat/GasTableInput.svelte')}
			props={{ gas: fireGas, onread: (fireGas) => form.setTables({ fireGas }) }}
		/>
	{:else if fire === 'profile'}
		<Deferred
			load={() => import('../heat/ProfileInput.svelte')}
			props={{
				profile: fireProfile,
				message: form.faults.find(({ field }) => field === 'fireProfile')?.message,
				onread: (fireProfile) => form.setTables({ fireProfile })
			}}
		/>
	{:else if fire === 'section'}
		{@const fault = form.faults.find(({ field }) => field === 'ownSection')}
		<p><a href={resolve('/fire/section')}>Edit the own section and the bar’s line</a></p>
		{#if fault}<p class="refusal">{fault.message}</p>{/if}
	{/if}
	<FormFields {form} keys={keysIn(form.fields, ['duration', 'heatedMember'])} />
	{#if isWallFire(form.draft)}
		<FormFields {form} keys={['memberDepth']} label="Support thickness" />
	{/if}
</FormGroup>
