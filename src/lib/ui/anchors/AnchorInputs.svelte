<script lang="ts">
	import { ANCHOR_FIELDS } from '../../ets/anchors/fields.ts';
	import { keysIn } from '../../ets/input/groups.ts';
	import FieldRow from '../form/FieldRow.svelte';
	import FormGroup from '../form/FormGroup.svelte';
	import { getAnchorBench } from './anchor-bench.svelte.ts';

	const form = getAnchorBench();
	type Printed = keyof typeof form.printed;

	/** The sheets print only these, so they are chosen from a list, not typed. */
	function asChoice(key: Printed) {
		const { label, help } = ANCHOR_FIELDS[key];
		const name = (value: string | number) =>
			({ size: `${form.sheet?.sizePrefix}${value}`, embedment: `${value} mm`, grade: `${value}` })[
				key
			];
		const choices = Object.fromEntries(form.printed[key].map((value) => [value, name(value)]));
		return {
			kind: 'choice',
			label,
			help,
			choices,
			default: String(form.printed[key][0] ?? '')
		} as const;
	}
</script>

<FormGroup {form} title="Anchor" groups={['mortar']} rareTitle="Number, installation">
	{#each keysIn(form.fields, ['anchor']).filter((key) => !form.hidden.includes(key)) as key (key)}
		<FieldRow
			{key}
			field={key in form.printed ? asChoice(key as Printed) : form.fields[key]!}
			text={form.draft.texts[key]}
			message={form.faults.find(({ field }) => field === key)?.message}
			onedit={(text) => form.choose({ [key]: text })}
		/>
	{/each}
</FormGroup>
<FormGroup {form} title="Concrete" groups={['concrete']} />
<FormGroup {form} title="Layout" groups={['layout']} />
<FormGroup {form} title="Loads on each anchor" groups={['loads']} />
