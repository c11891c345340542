<script lang="ts">
	import type { ResultColumn } from '../../result-tables/column.ts';
	import Text from '../Text.svelte';

	let { column, title }: { column: ResultColumn<never>; title?: string } = $props();
</script>

<th scope="col" class:text={column.holds === 'sentence'} {title}>
	<Text text={column.heading} /> <small>{column.unit}</small>
</th>
