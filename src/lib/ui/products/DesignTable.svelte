<script lang="ts">
	import { valueText, type FieldValue } from '../../ets/input/field.ts';
	import { readRecord } from '../../ets/input/read-text.ts';
	import { ownMortarFlags } from '../../ets/products/own.ts';
	import type { Product } from '../../ets/products/schema.ts';
	import { CONNECTION_FIELDS } from '../../ets/connection/input/fields.ts';
	import { designTable, type Conditions } from '../../mortars/design-table.ts';
	import { download, fileName, MEDIA_TYPES } from '../download.ts';
	import FieldRow from '../form/FieldRow.svelte';
	import { productOptions } from '../form/product-options.ts';
	import DataTable from '../results/DataTable.svelte';
	import Text from '../Text.svelte';

	let { product }: { product: Product } = $props();

	const texts = $state({
		concrete: 'C25/30',
		type: 'anchorage',
		drilling: 'hammer',
		bond: 'good',
		action: 'tension',
		seismic: 'no',
		ignoreAlpha2: 'yes'
	});
	const keys = Object.keys(texts) as (keyof typeof texts)[];
	const conditions = $derived(readRecord(CONNECTION_FIELDS, texts).values as unknown as Conditions);
	const table = $derived(designTable(product, conditions));
	const basis = $derived(
		`f_yk = 500 MPa; ${conditions.ignoreAlpha2 ? 'α_2 = 1' : 'α_2 = 0.7, which needs 3 φ of cover and 7 φ of spacing'}. ${conditions.type === 'lap' ? 'All bars are lapped; add the end cover to each length. ' : ''}A dash is below the minimum length or beyond the tools’ reach of ${product.dispensers.rows.at(-1)!.maxDepth} mm or less, which a length for yield may exceed. Cover, spacing and fire are not checked.`
	);

	async function save() {
		const { writeCsv } = await import('../../exchange/write/write-csv.ts');
		const given = keys.map(
			(key) =>
				`${CONNECTION_FIELDS[key].label}: ${valueText(CONNECTION_FIELDS[key], conditions[key] as FieldValue)}`
		);
		const notes = [
			`${product.name}, ${product.document}`,
			given.join('; '),
			basis,
			...ownMortarFlags(product)
		];
		download(
			fileName(`${product.name} design table`, 'csv'),
			writeCsv([table.columns, ...table.rows, [], ...notes.map((note) => [note])]),
			MEDIA_TYPES.csv
		);
	}
</script>

<section class="card" data-testid="design-table">
	<h2>Design table</h2>
	<div class="conditions">
		{#each keys as key (key)}
			<FieldRow
				{key}
				field={CONNECTION_FIELDS[key]}
				text={texts[key]}
				options={productOptions(product, key)}
				onedit={(text) => (texts[key] = text)}
			/>
		{/each}
	</div>
	{#if table.rows.length > 0}
		<DataTable {table} label="Design table" />
		<div class="actions below">
			<button class="button" onclick={save}>Download the table</button>
			<p class="muted"><Text text={basis} /></p>
		</div>
	{:else}
		<p class="refusal">{table.refusals[0]}</p>
	{/if}
</section>

<style>
	.conditions {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
		gap: 0 32px;
		margin-bottom: 8px;
	}

	.actions p {
		flex: 1 1 300px;
		font-size: 12px;
	}
</style>
