// A solved section, and how to read it. This file must not import the solver.
import type { Axis, Box } from '../geometry/box.ts';
import type { AnySection } from './job-section.ts';
import { contains } from './job.ts';
import { valueAt, type Lattice } from './lattice.ts';
import type { FireSection, Place } from './section.ts';

/** A frame holds (θ − FRAME_ZERO) × FRAME_SCALE as a whole number, which halves its memory. */
export const FRAME_SCALE = 30;
export const FRAME_ZERO = -120;

/** Plain data, which survives a structured clone. */
export interface SectionField<Section extends AnySection = FireSection> {
	section: Section;
	/** The time of each frame, rising from 0. */
	minutes: number[];
	/** The cell size at the heated faces, in mm. */
	cell: number;
	/** Nodes in the concrete that was solved, mirror images left out. */
	cells: number;
	/** The concrete: the new member, then the support if there is one. */
	boxes: Box[];
	/** The protective layer, outside the concrete; its boxes may overlap. Empty if there is none. */
	layer: Box[];
	lattice: Lattice;
	frames: Uint16Array[];
	/** The highest so far; `frames` itself if the gas never falls. */
	peaks: Uint16Array[];
	/** Of a heat job: its exposures that play no part. */
	notes?: string[];
}

type Kind = 'now' | 'peak';

/** °C, or NaN outside the concrete. A time outside the run reads its first or last frame. */
export function temperatureAt(
	field: SectionField<AnySection>,
	place: Place,
	minute: number,
	kind: Kind = 'now'
): number {
	return readWithin(field.boxes, field, place, minute, kind);
}

/** The same in the protective layer, and NaN outside it. */
export function layerTemperatureAt(
	field: SectionField<AnySection>,
	place: Place,
	minute: number,
	kind: Kind = 'now'
): number {
	return readWithin(field.layer, field, place, minute, kind);
}

function readWithin(
	boxes: Box[],
	field: SectionField<AnySection>,
	{ x, y, z }: Place,
	minute: number,
	kind: Kind
): number {
	const { minutes } = field;
	let inside = false;
	for (let at = 0; at < boxes.length && !inside; at++) inside = contains(boxes[at]!, x, y, z);
	if (!inside || Number.isNaN(minute)) return NaN;

	let low = 0;
	let high = minutes.length - 1;
	while (high - low > 1) {
		const middle = (low + high) >> 1;
		if (minutes[middle]! <= minute) low = middle;
		else high = middle;
	}
	const share = Math.min(1, (minute - minutes[low]!) / (minutes[high]! - minutes[low]!));
	const frames = kind === 'peak' ? field.peaks : field.frames;
	const stored = valueAt(field.lattice, x, y, z, frames[low]!, frames[high]!, share);
	return stored / FRAME_SCALE + FRAME_ZERO;
}

/** Rising node coordinates, on both sides of a mirror plane; empty if the case lacks the axis. */
export function gridLines(field: SectionField<AnySection>, axis: Axis): number[] {
	const lines = [...field.lattice[axis].lines];
	if (!field.lattice[axis].mirrored) return lines;
	const plane = lines.at(-1)!;
	const images = lines.slice(0, -1).map((at) => 2 * plane - at);
	return [...lines, ...images.reverse()];
}
