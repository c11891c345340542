<!-- Some of a form's inputs, leaving out those that play no part. -->
<script lang="ts">
	import type { Form } from './bench.svelte.ts';
	import FieldRow from './FieldRow.svelte';

	let { form, keys, label }: { form: Form; keys: readonly string[]; label?: string } = $props();
</script>

{#each keys.filter((key) => !form.hidden.includes(key)) as key (key)}
	{@const field = form.fields[key]!}
	<!-- Held apart, so that a keystroke redraws its own row alone. -->
	{@const text = form.draft.texts[key]}
	<FieldRow
		{key}
		field={label ? { ...field, label } : field}
		placeholder={form.whenEmpty?.(key)}
		{text}
		options={form.options(key)}
		message={form.faults.find(({ field }) => field === key)?.message}
		onedit={(text) => form.edit({ [key]: text })}
	/>
{/each}
