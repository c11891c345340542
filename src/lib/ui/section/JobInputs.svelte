<script lang="ts">
	import { AXES, type Axis } from '../../ets/geometry/box.ts';
	import { CURVE_LABELS } from '../../ets/heat/curves.ts';
	import { download } from '../download.ts';
	import FileButton from '../form/FileButton.svelte';
	import Cell from './Cell.svelte';
	import { listAt, withAxes } from './edit-json.ts';
	import JobCard from './JobCard.svelte';
	import JobTable from './JobTable.svelte';
	import MaterialInputs from './MaterialInputs.svelte';
	import { getSectionEditor } from './section-editor.svelte.ts';

	/** The job is stored with the project, and travels in a link. */
	const MOST_BYTES = 1e6;
	const PARAMETRIC =
		'{"kind":"parametric","openingFactor":0.04,"fireLoad":200,"thermalInertia":1500,"growth":"medium"}';
	const PARTS = Object.entries({
		material: /^(solids\[\d+\]\.)?material/,
		solids: /^solids/,
		exposures: /^exposures/,
		probes: /^probes/
	});

	const editor = getSectionEditor();
	const curves = $props.id();
	let notOpened = $state<string>();

	const faultyPart = $derived(PARTS.find(([, start]) => start.test(editor.jobFault ?? ''))?.[0]);
	const faultIn = (part?: string) => (part === faultyPart ? editor.jobFault : undefined);

	const ranges = (optionalPart: boolean) =>
		editor.axes.flatMap((axis) =>
			['from', 'to'].map((end, at) => ({
				path: [axis, at],
				label: `${axis} ${end}`,
				unit: 'mm' as const,
				placeholder: optionalPart ? 'any' : '',
				optionalPart
			}))
		);

	function toggle(toggled: Axis) {
		const axes = AXES.filter((axis) => editor.axes.includes(axis) !== (axis === toggled));
		editor.set([], withAxes(editor.own, axes));
	}

	async function open(file: File) {
		const reason =
			file.size > MOST_BYTES ? 'A job may be at most 1 MB here.' : editor.open(await file.text());
		notOpened = reason && `${file.name} was not opened. ${reason}`;
	}

	function save() {
		const text = `${JSON.stringify(editor.at(['job']) ?? {}, null, '\t')}\n`;
		download('heat-job.json', text, 'application/json');
	}
</script>

<JobCard
	title="Job"
	hint="The file is the one that “bondline heat” reads. Halve the cell to see that a result holds."
	fault={faultIn()}
>
	<div class="actions">
		<FileButton name="heat_job" accept=".json" onfile={open}>Open a job</FileButton>
		<button class="button" onclick={save}>Save the job</button>
		{#each AXES as axis (axis)}
			{@const checked = editor.axes.includes(axis)}
			<label>
				<input
					type="checkbox"
					{checked}
					disabled={checked && editor.axes.length === 1}
					onchange={() => toggle(axis)}
				/>
				Axis {axis}
			</label>
		{/each}
	</div>
	{#if notOpened}<p class="refusal" role="alert">{notOpened}</p>{/if}
	<div class="fields">
		<label style:grid-column="span 2">
			Times (min) <Cell path={['job', 'minutes']} label="Times (min)" unit="min" many />
		</label>
		<label>
			Cell (mm) <Cell path={['job', 'cell']} label="Cell (mm)" unit="mm" placeholder="5" />
		</label>
		<label>
			Start (°C) <Cell path={['job', 'initial']} label="Start (°C)" unit="°C" placeholder="20" />
		</label>
	</div>
</JobCard>

<JobCard
	title="Solids"
	hint="Boxes, in mm. Where they overlap, the later one counts."
	fault={faultIn('solids')}
>
	<JobTable key="solids" noun="solid" columns={ranges(false)} least={1} first={{ x: [0, 200] }} />
</JobCard>

<JobCard
	title="Materials"
	hint="A property of another material is a number, or a table such as [[20, 0.2], [800, 0.3]] of °C and value."
	fault={faultIn('material')}
>
	<MaterialInputs path={['job', 'material']} name="The job" />
	{#each listAt(editor.own, ['job', 'solids']).keys() as at (at)}
		<MaterialInputs path={['job', 'solids', at, 'material']} name="Solid [{at}]" ofBox />
	{/each}
</JobCard>

<JobCard
	title="Exposures"
	hint="Each acts on the free surfaces inside its ranges, in mm, and the later one counts. No heat crosses other surfaces. The gas is a curve, a temperature, or a table such as [[0, 20], [30, 900]] of minute and °C."
	fault={faultIn('exposures')}
>
	<JobTable
		key="exposures"
		noun="exposure"
		least={0}
		first={{ gas: 'iso834' }}
		columns={[
			...ranges(true),
			{ path: ['gas'], label: 'Gas', unit: '°C', list: curves },
			{ path: ['convection'], label: 'α (W/m²K)', unit: 'W/m²K', placeholder: 'curve' },
			{ path: ['emissivity'], label: 'ε', placeholder: '0.7' }
		]}
	/>
	<datalist id={curves}>
		{#each Object.entries(CURVE_LABELS) as [value, label] (value)}<option {value}>
				{label}
			</option>{/each}
		<option value={PARAMETRIC}>Parametric fire</option>
	</datalist>
</JobCard>

<JobCard title="Probes" hint="In mm. A click on the section adds one." fault={faultIn('probes')}>
	<JobTable
		key="probes"
		noun="probe"
		least={1}
		first={editor.axes.map(() => 0)}
		columns={editor.axes.map((axis, at) => ({ path: [at], label: axis, unit: 'mm' }))}
	/>
</JobCard>
