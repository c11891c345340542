<!-- A card that follows its value at once while in view, and once the value rests while out of it. -->
<script lang="ts" generics="Value">
	import type { Snippet } from 'svelte';
	import { InView } from '../in-view.svelte.ts';

	let { value, children }: { value: Value; children: Snippet<[Value]> } = $props();

	const inView = new InView();
	let settled: Value | undefined = $state.raw();
	const shown = $derived(inView.current ? value : (settled ?? value));

	$effect(() => {
		const next = value;
		return inView.schedule(() => (settled = next));
	});
</script>

<div class="card contained" {@attach inView.watch}>{@render children(shown)}</div>
