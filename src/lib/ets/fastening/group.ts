// A group of anchors in a concrete member, seen along the holes. In N, mm and MPa.

/** EN 1992-4 is written for no larger group. */
export const MOST_ANCHORS = 9;

/** mm. Bars of two sizes with one cover stand this close to one line. */
export const IN_LINE = 20;

export interface Point {
	x: number;
	y: number;
}

export interface Anchor extends Point {
	/** In an endless row along x, the point stands for anchors at this spacing. */
	pitch?: number;
}

export const SIDES = ['bottom', 'right', 'left', 'top'] as const;
export type Side = (typeof SIDES)[number];

export interface Base {
	/** Coordinates of the edges; infinite where they are far. */
	left: number;
	right: number;
	bottom: number;
	top: number;
	/** Infinite where it is ample. */
	thickness: number;
	fck: number;
	cracked: boolean;
	/** Reinforcement may be closer than 150 mm, so that a shell can spall. */
	denseBars: boolean;
	/** The edges are only lower limits, so the rule for a narrow member must not raise the cone. */
	mayBeWider?: boolean;
	/** These edges are only lower limits, so in shear each must hold farther off too. */
	mayBeFarther?: readonly Side[];
}

export interface Group {
	anchors: readonly Anchor[];
	/** Of the load, from the centroid of the anchors. */
	eccentricity: Point;
	hef: number;
	base: Base;
	/** For endless rows: the length whose resistance is wanted. */
	length?: number;
}

/** How many anchors a point stands for. */
const countOf = ({ pitch }: Anchor, length?: number) => (pitch ? length! / pitch : 1);

/** The anchors that have a force, with its sum and its eccentricity. `force` is per anchor. */
export function tensionGroup<One extends Anchor & { force: number }>(
	all: readonly One[],
	length?: number
): { anchors: One[]; eccentricity: Point; force: number } {
	const anchors = all.filter(({ force }) => force > 0);
	const sum = (value: (anchor: One) => number) =>
		anchors.reduce((total, anchor) => total + countOf(anchor, length) * value(anchor), 0);
	const [count, force] = [sum(() => 1), sum((anchor) => anchor.force)];
	const offset = (axis: keyof Point) =>
		force > 0
			? sum((anchor) => anchor.force * anchor[axis]) / force - sum((anchor) => anchor[axis]) / count
			: 0;
	return { anchors, eccentricity: { x: offset('x'), y: offset('y') }, force };
}

/** From the nearest anchor to the left, right, bottom and top edge. */
export function edgeDistances({ anchors, base }: Pick<Group, 'anchors' | 'base'>): number[] {
	let [left, right, bottom, top] = [Infinity, Infinity, Infinity, Infinity];
	for (const { x, y } of anchors) {
		left = Math.min(left, x - base.left);
		right = Math.min(right, base.right - x);
		bottom = Math.min(bottom, y - base.bottom);
		top = Math.min(top, base.top - y);
	}
	return [left, right, bottom, top];
}

/** But for binary rounding. */
export const isCentric = ({ eccentricity: { x, y } }: Group) => Math.abs(x) + Math.abs(y) < 1e-9;

export function nearestEdge({ anchors, base }: Pick<Group, 'anchors' | 'base'>): number {
	let nearest = Infinity;
	for (const { x, y } of anchors)
		nearest = Math.min(nearest, x - base.left, base.right - x, y - base.bottom, base.top - y);
	return nearest;
}

/** The spacings along each axis, if the anchors fill a grid and are listed row by row, rising. */
export function gridSteps(anchors: readonly Point[]): { x: number[]; y: number[] } | undefined {
	let across = 1;
	while (across < anchors.length && anchors[across]!.y === anchors[0]!.y) across++;
	if (anchors.length % across !== 0) return undefined;
	const steps = { x: [] as number[], y: [] as number[] };
	for (let at = 1; at < anchors.length; at++) {
		const anchor = anchors[at]!;
		const before = anchors[at - 1]!;
		const column = at % across;
		const step = column === 0 ? anchor.y - before.y : anchor.x - before.x;
		if (step <= 0 || anchor.x !== anchors[column]!.x) return undefined;
		if (column === 0) steps.y.push(step);
		else if (anchor.y !== before.y) return undefined;
		else if (at < across) steps.x.push(step);
	}
	return steps;
}

/** The widest step that is needed to pass from anchor to anchor through the whole group. */
export function widestSpacing(anchors: readonly Point[]): number {
	const steps = gridSteps(anchors);
	if (steps) return Math.max(0, ...steps.x, ...steps.y);
	const apart = anchors.map(() => Infinity);
	const open = new Set(anchors.keys());
	let [last, widest] = [0, 0];
	while (open.delete(last) && open.size > 0) {
		const from = anchors[last]!;
		let next = -1;
		for (const index of open) {
			const { x, y } = anchors[index]!;
			apart[index] = Math.min(apart[index]!, Math.hypot(x - from.x, y - from.y));
			if (next < 0 || apart[index]! < apart[next]!) next = index;
		}
		widest = Math.max(widest, apart[next]!);
		last = next;
	}
	return widest;
}
