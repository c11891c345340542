<script lang="ts">
	import type { Subject } from '../../project/check-file.ts';
	import type { Letterhead } from '../../report/model/document.ts';
	import type { DocumentKind } from '../../report/documents.ts';
	import { download, fileName, MEDIA_TYPES } from '../download.ts';
	import { JobRunner } from './job-runner.svelte.ts';
	import JobStatus from './JobStatus.svelte';

	let { subject, letterhead }: { subject: Subject; letterhead: Letterhead } = $props();

	type Offer = [kind: DocumentKind, name: string, extension: keyof typeof MEDIA_TYPES];

	const groups: [string, Offer[]][] = $derived([
		[
			'To sign',
			[
				['report', 'Calculation report', 'pdf'],
				['summary', 'Summary', 'pdf']
			]
		],
		[
			'For site',
			[
				['site', 'Site sheets', 'pdf'],
				['dxf', 'Details', 'dxf']
			]
		],
		[
			'To order',
			[
				['quantities-pdf', 'Quantities', 'pdf'],
				['quantities-xlsx', 'Quantities', 'xlsx']
			]
		],
		[
			'Schedule',
			[
				['results-xlsx', 'Results', 'xlsx'],
				...('schedule' in subject ? [['results-csv', 'Results', 'csv'] satisfies Offer] : [])
			]
		]
	]);

	const runner = new JobRunner();

	async function make([kind, name, extension]: Offer) {
		const file = fileName(`${letterhead.project} - ${name}`, extension);
		const bytes = await runner.make(subject, { kind, letterhead });
		if (bytes) download(file, bytes, MEDIA_TYPES[extension]);
	}
</script>

<section class="card" data-testid="documents">
	<h2>Documents</h2>
	<dl>
		{#each groups as [purpose, offers] (purpose)}
			<div>
				<dt class="muted">{purpose}</dt>
				<dd class="actions">
					{#each offers as offer (offer[0])}
						<button
							class="button"
							class:primary={offer[0] === 'report'}
							disabled={runner.progress !== undefined}
							onclick={() => make(offer)}
						>
							{offer[1]} <small>{offer[2].toUpperCase()}</small>
						</button>
					{/each}
				</dd>
			</div>
		{/each}
	</dl>
	<JobStatus {runner} doing="Making the document" />
</section>

<style>
	dl {
		display: flex;
		flex-wrap: wrap;
		gap: 8px 28px;
		margin: 0;
	}

	dd {
		margin: 2px 0 0;
	}

	small {
		font-weight: 400;
	}
</style>
