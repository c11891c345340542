<!-- Chooses what the fire page shows: a bar, a joint or, for an item with no temperatures, an example. -->
<script lang="ts">
	import { browser } from '$app/environment';
	import { goto } from '$app/navigation';
	import { resolve } from '$app/paths';
	import { page } from '$app/state';
	import { getProjectStore } from '../project/project-store.svelte.ts';
	import { getWorkbench } from '../workbench/workbench.svelte.ts';
	import { firePath, readAddress, type FireKind } from '../fire-address.ts';
	import BarFire from './BarFire.svelte';
	import { Comparison, setComparison } from './comparison.svelte.ts';
	import ExampleFire from './ExampleFire.svelte';
	import FireStarts from './FireStarts.svelte';
	import ItemPicker from './ItemPicker.svelte';
	import JointFire from './JointFire.svelte';

	const { open } = getProjectStore();
	const workbench = getWorkbench();
	setComparison(new Comparison());

	const asked = $derived(browser ? readAddress(page.url) : {});
	const joint = $derived(open.project.items[open.indexOf('joint')]);
	const heated = $derived({
		bar: workbench.draft.fire !== 'none' && workbench.draft.fire !== 'temperature',
		// With none in the project, the joint is the example of its page, which has a computed fire.
		joint: !joint || ('fireCase' in joint.input && joint.input.fireCase !== undefined)
	});

	/** An item stays in view while it is edited, even if that takes its fire away. */
	let held: FireKind | undefined = $state();
	let startsJoint = $state(false);
	const kind = $derived(
		asked.kind ?? held ?? (!heated.bar && joint && heated.joint ? 'joint' : 'bar')
	);
	const own = $derived(heated[kind] || held === kind);

	$effect(() => {
		// Until the stored project has opened, it seems to have no joint.
		if (heated[kind] && (joint || kind === 'bar')) held = kind;
	});

	async function show(next: FireKind, bar?: string) {
		await goto(resolve(firePath(next, bar)), {
			replaceState: true,
			keepFocus: true,
			noScroll: true
		});
	}

	async function pick(next: FireKind) {
		await show(next);
		[held, startsJoint] = [undefined, false];
	}
</script>

{#snippet picker()}<ItemPicker {kind} onpick={pick} />{/snippet}

{#if own && kind === 'joint'}
	<JointFire {picker} wanted={asked.bar} start={startsJoint} onbar={(bar) => show('joint', bar)} />
{:else if own}
	<BarFire {picker}>
		{#if !heated.bar}<section class="card"><FireStarts {workbench} /></section>{/if}
	</BarFire>
{:else}
	<ExampleFire {picker} onadd={() => pick('bar')}>
		{#if kind === 'bar'}
			<FireStarts {workbench} />
		{:else}
			<p>
				“{joint?.input.id ?? 'Unnamed'}” has no computed fire.
				<button
					type="button"
					class="button"
					onclick={() => ([held, startsJoint] = ['joint', true])}
				>
					Compute its temperatures
				</button>
			</p>
		{/if}
	</ExampleFire>
{/if}
