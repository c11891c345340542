<script lang="ts">
	import { resolve } from '$app/paths';
	import type { ConnectionInput } from '../../ets/connection/input/fields.ts';
	import { linkFragment } from '../../project/link.ts';

	let { input }: { input: ConnectionInput } = $props();
</script>

<!-- External, because a linked item is read when the page loads. -->
<a class="button" rel="external" href={resolve('/') + linkFragment({ kind: 'bar', input })}>
	Open in the workbench
</a>

<style>
	a {
		display: inline-block;
		font-size: 13px;
	}
</style>
