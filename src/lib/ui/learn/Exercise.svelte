<script lang="ts">
	import {
		mark,
		printAnswer,
		TOLERANCE,
		workingOf,
		type Mark,
		type Question
	} from '../../learn/exercise.ts';
	import StepList from '../calculation/StepList.svelte';
	import Text from '../Text.svelte';
	import { getCourse } from './course.svelte.ts';
	import OpenInWorkbench from './OpenInWorkbench.svelte';

	let { question }: { question: Question } = $props();

	const course = getCourse();
	const exercise = $derived(question.exercise);

	let typed = $state('');
	let marked = $state<Mark>();
	let tried = $state(false);
	let showsWorking = $state(false);

	function check(event: SubmitEvent) {
		event.preventDefault();
		marked = mark(question, typed);
		tried ||= marked.verdict !== 'unreadable';
		if (marked.verdict === 'right') course.solve(exercise.id);
	}
</script>

<div data-testid="exercise-{exercise.id}">
	<p><Text text={question.text} /></p>
	<form class="actions" onsubmit={check}>
		<label>
			<span class="visually-hidden">Your answer for</span>
			<Text text={exercise.symbol} /> =
			<input
				class="control"
				inputmode="decimal"
				autocomplete="off"
				bind:value={typed}
				oninput={() => (marked = undefined)}
			/>
			{exercise.unit}
		</label>
		<button class="button primary">Check</button>
		{#if tried}
			<button
				type="button"
				class="button"
				aria-expanded={showsWorking}
				onclick={() => (showsWorking = !showsWorking)}
			>
				Working
			</button>
		{/if}
		<small class="muted">Marked to ±{TOLERANCE * 100} %</small>
	</form>
	<p role="status" data-verdict={marked?.verdict}>
		{#if marked?.verdict === 'unreadable'}{marked.message}{:else if marked}
			<Text text={marked.message} />
		{/if}
	</p>
	{#if showsWorking}
		<div class="card" data-testid="working">
			{#each workingOf(question) as sheet (sheet.id)}
				<h3>{sheet.title}</h3>
				<StepList {sheet} product={question.design.connection.product} />
			{/each}
			<p>
				<strong><Text text={exercise.symbol} /> = {printAnswer(exercise, question.answer)}</strong>
			</p>
			<OpenInWorkbench input={{ id: `Exercise, sheet ${course.seed}`, ...question.input }} />
		</div>
	{/if}
</div>

<style>
	form {
		gap: 8px;
		margin-block: 10px;
	}

	input {
		width: 7em;
		text-align: right;
	}

	[data-verdict] {
		padding: 6px 10px;
		border-radius: 4px;
		background: var(--warn-soft);
		color: var(--warn);
		overflow-wrap: anywhere;
	}

	[data-verdict='right'] {
		background: var(--pass-soft);
		color: var(--pass);
	}

	.card {
		margin-top: 10px;
	}

	h3,
	.card p {
		margin-block: 8px;
	}
</style>
