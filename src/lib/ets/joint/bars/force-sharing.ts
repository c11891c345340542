// How new bars spread their forces over the existing bars beside them.

const MOST_SWEEPS = 5000;
/** A share of the largest force. What the sweeps leave is far below it. */
const SETTLED = 1e-12;
const NOISE = 1e-9;

/** The level to which `force` fills the lowest of `loads`. Those above it drop out, turn by turn. */
function level(loads: number[], force: number): number {
	for (let top = Infinity; ;) {
		let [sum, count] = [force, 0];
		for (const load of loads)
			if (load <= top) {
				sum += load;
				count++;
			}
		if (count === 0 || sum / count >= top) return top;
		top = sum / count;
	}
}

/**
 * The load of each existing bar, as even as it can be. `beside` lists the existing bars that each
 * new bar reaches. Each new bar in turn gives its force to the least loaded of them.
 */
export function shareOut(beside: readonly number[][], forces: readonly number[]): number[] {
	const loads = new Array<number>(Math.max(...beside.flat()) + 1).fill(0);
	const given = beside.map((reached) => reached.map(() => 0));
	const settled = SETTLED * Math.max(...forces);
	for (let sweep = 0, moved = Infinity; moved > settled && sweep < MOST_SWEEPS; sweep++) {
		moved = 0;
		beside.forEach((reached, bar) => {
			const parts = given[bar]!;
			const others = reached.map((index, at) => loads[index]! - parts[at]!);
			const top = level(others, forces[bar]!);
			reached.forEach((index, at) => {
				const part = Math.max(0, top - others[at]!);
				moved = Math.max(moved, Math.abs(part - parts[at]!));
				parts[at] = part;
				loads[index] = others[at]! + part;
			});
		});
	}
	// One bar for one must come out equal, or equal bars at yield would fail.
	return loads.map(
		(load) => forces.find((force) => Math.abs(load - force) <= NOISE * force) ?? load
	);
}

/**
 * New bars for each existing bar in two endless rows: the most crowded run of new bars sets it.
 * `places` are the new bars' distances along the joint from an existing bar.
 */
export function shareInRows(places: readonly number[], spacing: number, reach: number): number {
	const first = places.map((place) => Math.ceil((place - reach) / spacing - NOISE));
	const last = places.map((place) => Math.floor((place + reach) / spacing + NOISE));
	let most = spacing / (places[1]! - places[0]!);
	for (let from = 0; from < places.length; from++)
		for (let to = from; to < places.length; to++)
			most = Math.max(most, (to - from + 1) / (last[to]! - first[from]! + 1));
	return most;
}
