<script lang="ts">
	import { PRODUCTS } from '../../ets/products/catalogue.ts';
	import { CONNECTION_FIELDS } from '../../ets/connection/input/fields.ts';
	import type { Form } from './bench.svelte.ts';
	import FieldRow from './FieldRow.svelte';

	let { form }: { form: Form } = $props();

	const { label, help, default: builtIn } = CONNECTION_FIELDS.product;
	const choices = $derived(
		Object.fromEntries([
			...PRODUCTS.map(({ id, name }) => [id, name]),
			...form.mortars.own.map(({ id, name }) => [id, `${name} (yours)`])
		])
	);
</script>

<FieldRow
	key="product"
	field={{ kind: 'choice', label, help, choices, default: builtIn }}
	text={form.draft.texts.product}
	message={form.faults.find(({ field }) => field === 'product')?.message}
	onedit={(product) => form.edit({ product })}
/>
