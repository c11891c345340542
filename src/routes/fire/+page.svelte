<script lang="ts">
	import FirePage from '$lib/ui/fire/FirePage.svelte';
</script>

<FirePage />
