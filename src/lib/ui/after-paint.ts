import { flushSync } from 'svelte';

/** ms of work at a time, so that a keystroke never waits for more. */
const SLICE = 6;
/** ms. Longer than the time between two keys of one number. */
const PAUSE = 250;

type Task = () => void;

const waiting = new Set<Task>();
let scheduled = false;
const awaitingPause = new Set<Task>();
/** Out of view, so they run only when nothing else waits. */
const rested = new Set<Task>();
let lastChange = 0;
let pausing = false;

function runSlice(): void {
	const deadline = performance.now() + SLICE;
	do {
		const queue = waiting.size > 0 ? waiting : rested;
		const [task] = queue;
		if (!task) break;
		queue.delete(task);
		flushSync(task);
	} while (performance.now() <= deadline);
	scheduled = waiting.size + rested.size > 0;
	if (scheduled) setTimeout(runSlice);
}

function scheduleSlices(): void {
	if (!scheduled) requestAnimationFrame(() => setTimeout(runSlice, SLICE));
	scheduled = true;
}

/** Runs a slow update once the frame with the verdict is on screen. Returns a way to cancel it. */
export function afterPaint(task: Task): () => void {
	waiting.add(task);
	scheduleSlices();
	return () => waiting.delete(task);
}

function awaitPause(): void {
	const left = lastChange + PAUSE - performance.now();
	pausing = left > 0;
	if (pausing) setTimeout(awaitPause, left);
	else {
		for (const task of awaitingPause) rested.add(task);
		awaitingPause.clear();
		scheduleSlices();
	}
}

/** The same for an update out of view, which also waits until the input has stopped changing. */
export function afterPause(task: Task): () => void {
	awaitingPause.add(task);
	lastChange = performance.now();
	if (!pausing) awaitPause();
	return () => awaitingPause.delete(task) || rested.delete(task);
}
