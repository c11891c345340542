<!-- The least protection that mends a design, found in the background once typing has paused. -->
<script lang="ts" generics="Input">
	import type {
		LeastProtection,
		ProtectionSearch
	} from '../../ets/connection/fire/least-protection.ts';
	import { BackgroundHeat } from '../form/background-heat.svelte.ts';
	import RemedyList from '../results/RemedyList.svelte';

	interface Props {
		/** Of a design that fails and has a computed fire; otherwise nothing is searched or shown. */
		input: Input | undefined;
		/** `connectionProtection` or `jointProtection`. */
		searchFor: (input: Input) => ProtectionSearch;
		onapply: (change: LeastProtection['change']) => void;
	}

	let { input, searchFor, onapply }: Props = $props();

	/** ms without a change before the first solve. */
	const PAUSE = 700;

	const failing = $derived(input);
	let search: ProtectionSearch | undefined = $state.raw();
	$effect(() => {
		const wanted = failing;
		if (!wanted) return;
		const timer = setTimeout(() => (search = searchFor(wanted)), PAUSE);
		return () => {
			clearTimeout(timer);
			search = undefined;
		};
	});

	const heat: BackgroundHeat = new BackgroundHeat(() =>
		found && 'section' in found ? found.section : undefined
	);
	const found = $derived(search && heat.attempt(search));
</script>

<div role="status">
	{#if found && 'section' in found}
		<p class="remedy">Finding the least fire protection…</p>
	{:else if found}
		<RemedyList remedies={[found]} {onapply} />
	{/if}
</div>
