<!-- The least protection that mends a design, found in the background once typing has paused. -->
<script lang="ts" generics="Input extends { fireCase?: string }">
	import type {
		LeastProtection,
		ProtectionSearch
	} from '../../ets/connection/fire/least-protection.ts';
	import { BackgroundHeat } from '../form/background-heat.svelte.ts';
	import RemedyList from '../results/RemedyList.svelte';

	interface Props {
		/** Nothing is searched or shown unless its design fails and has a computed fire. */
		bench: {
			input: Input;
			current: { status: string } | undefined;
			apply(change: LeastProtection['change']): void;
		};
		/** `connectionProtection` or `jointProtection`. */
		searchFor: (input: Input) => ProtectionSearch;
	}

	let { bench, searchFor }: Props = $props();

	/** ms without a change before the first solve. */
	const PAUSE = 700;

	const failing = $derived(
		bench.current?.status === 'fail' && bench.input.fireCase ? bench.input : undefined
	);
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

<div aria-live="polite" data-testid="least-protection">
	{#if found && 'section' in found}
		<p class="remedy">Finding the least fire protection…</p>
	{:else if found}
		<RemedyList remedies={[found]} onapply={(change) => bench.apply(change)} />
	{/if}
</div>

<style>
	div:has(:global(p)) {
		margin-bottom: 8px;
		font-size: 12px;
	}
</style>
