<!-- The head of a column of figures: its symbol or name, and its unit. -->
<script lang="ts">
	import type { ResultColumn } from '../../result-tables/column.ts';
	import Text from '../Text.svelte';

	let { column, title }: { column: ResultColumn<never>; title?: string } = $props();
</script>

<th scope="col" {title}>
	<Text text={column.heading} /> <small>{column.unit}</small>
</th>
