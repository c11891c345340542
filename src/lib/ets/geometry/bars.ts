// Bars seen end on, and the distances between them, in mm.

/** A bar's centre. */
export interface BarPlace {
	y: number;
	z: number;
	diameter: number;
	/** In a slab the bar repeats at this spacing. */
	pitch?: number;
}

/** The corner of the square around a bar that is nearest the soffit and the left face. */
export type BarCorner = Pick<BarPlace, 'y' | 'z'>;

export function cornerOf({ y, z, diameter }: BarPlace): BarCorner {
	return { y: y - diameter / 2, z: z - diameter / 2 };
}

export const distance = (a: BarPlace, b: BarPlace) => Math.hypot(a.y - b.y, a.z - b.z);

/** Every place in [from, to] that is a whole number of spacings from `through`. */
export function placesInRow(through: number, spacing: number, from: number, to: number): number[] {
	const first = through - Math.floor((through - from) / spacing + 1e-9) * spacing;
	const count = Math.max(0, Math.floor((to - first) / spacing + 1e-9) + 1);
	return Array.from({ length: count }, (_, index) => first + index * spacing);
}

/** The bar itself; or a slab's bar, at every place whose centre is in [from, to]. */
export function repeated<Bar extends BarPlace>(bar: Bar, from: number, to: number): Bar[] {
	return bar.pitch ? placesInRow(bar.z, bar.pitch, from, to).map((z) => ({ ...bar, z })) : [bar];
}

/** To the nearest of `bars`. A thicker neighbour counts as nearer, so the clear gap is never overstated. */
export function spacingOf(bar: BarPlace, bars: BarPlace[]): number | undefined {
	let least = bar.pitch ?? Infinity;
	for (const other of bars)
		if (other !== bar)
			least = Math.min(
				least,
				distance(bar, other) - Math.max(0, other.diameter - bar.diameter) / 2
			);
	return least === Infinity ? undefined : least;
}

/** Two spacings fall into step again within this many bars, or come close to every offset. */
const BARS_IN_A_CYCLE = 60;

/** In a slab: where the new bars of two cycles lie along the joint, from one existing bar. */
export function rowPlaces(bar: BarPlace, other: BarPlace): number[] {
	const outOfStep = (count: number) => (count * bar.pitch!) % other.pitch! > 1e-9;
	let cycle = 1;
	while (cycle < BARS_IN_A_CYCLE && outOfStep(cycle)) cycle++;
	return Array.from({ length: 2 * cycle + 1 }, (_, index) => bar.z + index * bar.pitch! - other.z);
}

/** Along the joint from a new bar to an existing one; in a slab, from each new bar to its nearest. */
export function distancesAlong(bar: BarPlace, other: BarPlace): number[] {
	const { pitch } = other;
	if (!pitch) return [Math.abs(bar.z - other.z)];
	return rowPlaces(bar, other).map((place) => Math.abs(place - pitch * Math.round(place / pitch)));
}

/** The same distances, clear between the two bars. */
export function gapsTo(bar: BarPlace, other: BarPlace): number[] {
	return distancesAlong(bar, other).map(
		(along) => Math.hypot(along, bar.y - other.y) - (bar.diameter + other.diameter) / 2
	);
}

/** From a new bar's centre to the nearest existing steel, anywhere along the joint. */
export function clearanceOf(bar: BarPlace, existing: BarPlace[]): number {
	return Math.min(...existing.flatMap((other) => gapsTo(bar, other))) + bar.diameter / 2;
}
