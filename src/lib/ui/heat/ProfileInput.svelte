<script lang="ts">
	import type { TemperatureProfile } from '../../ets/connection/input/fire-tables.ts';
	import type { SeriesOptions } from '../../exchange/table/series.ts';
	import TableInput from '../form/TableInput.svelte';

	type Props = {
		profile: TemperatureProfile | undefined;
		message?: string;
		onread: (profile?: TemperatureProfile) => void;
	};

	let { profile, message, onread }: Props = $props();

	const summary = $derived.by(() => {
		if (!profile) return undefined;
		const { positions, minutes } = profile;
		const times = minutes ? `, at ${minutes.length} times up to ${minutes.at(-1)} min` : '';
		return `${positions.length} positions from ${positions[0]} to ${positions.at(-1)} mm${times}.`;
	});

	async function take(source: string | Uint8Array, options: SeriesOptions) {
		const { openProfile } = await import('../../exchange/layouts/temperature-tables.ts');
		const reading = await openProfile(source, options);
		onread(reading.ok ? reading.profile : undefined);
		return reading;
	}
</script>

<TableInput
	label="Temperatures along the bar"
	name="fire_profile"
	placeholder={['x (mm), 60 min, 90 min', '0, 310, 420', '100, 70, 105', '600, 20, 20'].join('\n')}
	{summary}
	{message}
	measures={['position', 'time', 'temperature']}
	{take}
/>
