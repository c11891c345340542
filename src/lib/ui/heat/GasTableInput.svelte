<script lang="ts">
	import type { Points } from '../../ets/calc/numeric.ts';
	import TableInput from '../form/TableInput.svelte';

	let { gas, onread }: { gas: Points | undefined; onread: (gas?: Points) => void } = $props();

	async function take(source: string | Uint8Array) {
		const { openGasTable } = await import('../../exchange/layouts/temperature-tables.ts');
		const reading = await openGasTable(source);
		onread(reading.ok ? reading.gas : undefined);
		return reading.ok ? undefined : reading.message;
	}
</script>

<TableInput
	label="Gas temperatures"
	name="fire_gas"
	placeholder={['min, °C', '0, 20', '15, 750', '120, 1000'].join('\n')}
	summary={gas && `${gas.length} points, to ${gas.at(-1)![0]} min.`}
	{take}
/>
