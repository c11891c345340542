<!-- A table that is pasted, dropped or opened. `take` reads it, and returns what is wrong with it. -->
<script lang="ts">
	import { refuseIfTooLarge } from '../../exchange/files/reading.ts';
	import FileButton from './FileButton.svelte';

	interface Props {
		label: string;
		name: string;
		placeholder: string;
		/** What has been read, in a few words. */
		summary?: string;
		message?: string;
		take: (source: string | Uint8Array) => Promise<string | undefined>;
	}

	let { label, name, placeholder, summary, message, take }: Props = $props();

	const id = $props.id();
	let text = $state('');
	let fileName = $state('');
	let refusal: string | undefined = $state();
	const fault = $derived(refusal ?? message);

	async function takeText() {
		fileName = '';
		refusal = await take(text);
	}

	async function takeFile(file: File | undefined) {
		if (!file) return;
		[text, fileName] = ['', `${file.name}: `];
		const tooLarge = refuseIfTooLarge(file.size);
		const unread = await take(tooLarge ? '' : new Uint8Array(await file.arrayBuffer()));
		refusal = tooLarge?.message ?? unread;
	}

	function drop(event: DragEvent) {
		const file = event.dataTransfer?.files[0];
		if (file) event.preventDefault();
		takeFile(file);
	}
</script>

<div class="heading">
	<label for={id}>{label}</label>
	<FileButton name="{name}_file" onfile={takeFile}>Open a file</FileButton>
</div>
<textarea
	{id}
	{name}
	{placeholder}
	class="control"
	rows="4"
	spellcheck="false"
	wrap="off"
	aria-invalid={fault ? true : undefined}
	aria-describedby="{id}-status"
	bind:value={text}
	oninput={takeText}
	ondrop={drop}></textarea>
<p id="{id}-status" class:fault>{fileName}{fault ?? summary}</p>

<style>
	.heading {
		display: flex;
		align-items: center;
		justify-content: space-between;
		margin: 4px 0;
	}

	textarea {
		display: block;
		width: 100%;
		resize: vertical;
	}

	p {
		margin: 2px 0 4px;
		color: var(--muted);
		font-size: 12px;
		overflow-wrap: anywhere;
	}

	.fault {
		color: var(--fail);
	}
</style>
