import { atMost } from './check.ts';

/** Inner loops read a point as `{ 0: x, 1: y }`, since `[x, y]` runs an iterator. */
export type Points = readonly (readonly [x: number, y: number])[];

/** Linear between points in rising x, and level beyond the ends. */
export function interpolate(points: Points, x: number): number {
	let above = 0;
	while (above < points.length && !(points[above]![0] > x)) above++;
	if (above === 0) return points[0]![1];
	const from = points[above - 1]!;
	if (above === points.length) return from[1];
	const to = points[above]!;
	return from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0]);
}

/**
 * Bisects for the limit of a condition that holds at `holding` and not at `failing`.
 * The condition holds at the value returned.
 */
export function lastHolding(
	holds: (x: number) => boolean,
	holding: number,
	failing: number,
	tolerance = 1e-9
): number {
	while (Math.abs(failing - holding) > tolerance) {
		const middle = (holding + failing) / 2;
		if (middle === holding || middle === failing) break;
		if (holds(middle)) holding = middle;
		else failing = middle;
	}
	return holding;
}

/** The last whole number from `holding` towards `failing` at which the condition holds. */
export function lastWhole(
	condition: (whole: number) => boolean,
	holding: number,
	failing: number
): number {
	const round = holding < failing ? Math.floor : Math.ceil;
	// The last halvings round to numbers that were tried already.
	let held = NaN;
	let failed = NaN;
	const holdsAt = (value: number) => {
		const whole = round(value);
		if (whole === held || whole === failed) return whole === held;
		if (condition(whole)) held = whole;
		else failed = whole;
		return whole === held;
	};
	return round(lastHolding(holdsAt, holding, failing, 0.5));
}

/** The least whole number in a range from which on a condition holds, if it holds at all. */
export function leastHolding(
	condition: (whole: number) => boolean,
	least: number,
	most: number
): number | undefined {
	if (condition(least)) return least;
	return most > least && condition(most) ? lastWhole(condition, most, least) : undefined;
}

/**
 * The least whole number from `least` to `most` at which a utilisation is within 1, if any is.
 * The utilisation must not rise with the number. Each try is aimed as if it followed a power law,
 * which takes about half the tries of a bisection.
 */
export function leastWhole(
	useAt: (whole: number) => number,
	least: number,
	most: number
): number | undefined {
	// The last two tries.
	let a = most;
	let aUse = useAt(a);
	if (!atMost(aUse, 1)) return undefined;
	let b = least;
	let bUse = useAt(b);
	if (atMost(bUse, 1)) return least;
	let low = least;
	let high = most;
	while (high - low > 1) {
		const aimed = Math.ceil(b * (a / b) ** (Math.log(bUse) / Math.log(bUse / aUse)));
		const inside = aimed >= low && aimed <= high ? aimed : Math.round(Math.sqrt(low * high));
		const next = Math.min(Math.max(inside, low + 1), high - 1);
		const use = useAt(next);
		if (atMost(use, 1)) high = next;
		else low = next;
		a = b;
		aUse = bUse;
		b = next;
		bUse = use;
	}
	return high;
}

/** As `leastWhole`, for several utilisations at once. Only one that is too high is searched. */
export function leastWholeForAll(
	uses: readonly ((whole: number) => number)[],
	least: number,
	most: number
): number | undefined {
	let [searched] = uses;
	let found: number | undefined = least;
	while (searched) {
		found = leastWhole(searched, found, most);
		if (found === undefined) return undefined;
		const [holding, at] = [searched, found];
		searched = uses.find((use) => use !== holding && !atMost(use(at), 1));
	}
	return found;
}
