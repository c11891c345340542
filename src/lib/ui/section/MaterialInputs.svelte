<!-- The job's material, or that of one box. -->
<script lang="ts">
	import Cell from './Cell.svelte';
	import type { Path } from './edit-json.ts';
	import { getSectionEditor } from './section-editor.svelte.ts';

	let { path, name, ofBox }: { path: Path; name: string; ofBox?: boolean } = $props();

	const PROPERTIES = {
		concrete: [
			{ key: 'moisture', label: 'Moisture (%)', placeholder: '1.5' },
			{ key: 'density', label: 'ρ (kg/m³)', placeholder: '2300' }
		],
		custom: [
			{ key: 'conductivity', label: 'λ (W/mK)', placeholder: '' },
			{ key: 'specificHeat', label: 'c (J/kgK)', placeholder: '' },
			{ key: 'density', label: 'ρ (kg/m³)', placeholder: '' }
		]
	};

	const editor = getSectionEditor();
	const kind = $derived.by(() => {
		if (ofBox && editor.at(path) === undefined) return '';
		return editor.at([...path, 'kind']) === 'custom' ? 'custom' : 'concrete';
	});
</script>

<div role="group" aria-label="Material: {name}">
	<label>
		{name}
		<select
			class="control"
			name={path.join('.')}
			value={kind}
			onchange={({ currentTarget: { value } }) =>
				editor.set(path, value ? { kind: value } : undefined)}
		>
			{#if ofBox}<option value="">The job’s</option>{/if}
			<option value="concrete">Concrete</option>
			<option value="custom">Other</option>
		</select>
	</label>
	{#if kind === 'concrete'}
		<label>
			Conductivity
			<select
				class="control"
				value={editor.at([...path, 'conductivity']) ?? 'mixed'}
				onchange={({ currentTarget }) => editor.set([...path, 'conductivity'], currentTarget.value)}
			>
				<option value="mixed">Mixed</option>
				<option value="lower">Lower limit</option>
				<option value="upper">Upper limit</option>
			</select>
		</label>
	{/if}
	{#each kind ? PROPERTIES[kind] : [] as { key, label, placeholder } (key)}
		<label>{label} <Cell path={[...path, key]} {label} {placeholder} /></label>
	{/each}
</div>

<style>
	div {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(112px, 1fr));
		gap: 4px;
	}
</style>
