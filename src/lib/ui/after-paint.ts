import { flushSync } from 'svelte';

/** ms of work at a time, so that a keystroke never waits for more. */
const SLICE = 6;
/** ms. Longer than the time between two keys of one number. */
const PAUSE = 250;

type Task = () => void;

const waiting = new Set<Task>();
let scheduled = false;
const awaitingPause = new Set<Task>();
let lastChange = 0;
let pausing = false;

function runSlice(): void {
	const deadline = performance.now() + SLICE;
	for (const task of waiting) {
		waiting.delete(task);
		flushSync(task);
		if (performance.now() > deadline) break;
	}
	scheduled = waiting.size > 0;
	if (scheduled) setTimeout(runSlice);
}

/** Runs a slow update once the frame with the verdict is on screen. Returns a way to cancel it. */
export function afterPaint(task: Task): () => void {
	waiting.add(task);
	if (!scheduled) requestAnimationFrame(() => setTimeout(runSlice, SLICE));
	scheduled = true;
	return () => waiting.delete(task);
}

function awaitPause(): void {
	const left = lastChange + PAUSE - performance.now();
	pausing = left > 0;
	if (pausing) setTimeout(awaitPause, left);
	else {
		awaitingPause.forEach((task) => afterPaint(task));
		awaitingPause.clear();
	}
}

/** The same for an update out of view, which also waits until the input has stopped changing. */
export function afterPause(task: Task): () => void {
	awaitingPause.add(task);
	lastChange = performance.now();
	if (!pausing) awaitPause();
	return () => awaitingPause.delete(task) || waiting.delete(task);
}
