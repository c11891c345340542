// A line on the terminal that follows a long run. Pipes and files get nothing.

/** ms before the first line, and between lines. */
const QUIET_FOR = 1000;
const SHOWN_EVERY = 200;
const CLEAR_LINE = '\r\x1b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;

/** Returns the way to report a share from 0 to 1. At 1 the line is cleared. */
export function progressLine(
	task: string,
	terminal: Terminal = process.stderr,
	now = () => performance.now()
): (share: number) => void {
	const started = now();
	let shown: number | undefined;
	return (share) => {
		if (!terminal.isTTY) return;
		const passed = now() - started;
		if (share >= 1) {
			if (shown !== undefined) terminal.write(CLEAR_LINE);
			shown = undefined;
		} else if (share > 0 && passed >= (shown === undefined ? QUIET_FOR : shown + SHOWN_EVERY)) {
			shown = passed;
			const left = Math.ceil((passed * (1 - share)) / share / 1000);
			terminal.write(`${CLEAR_LINE}${task}: ${Math.floor(100 * share)} %, about ${left} s left`);
		}
	};
}
