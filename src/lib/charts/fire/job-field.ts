// A solved heat job: its picture, with its boxes and the bar's line, and its probes as a table.
import { max, min } from 'd3';
import { formatNumber, formatQuantity } from '../../ets/calc/format.ts';
import type { BarLine } from '../../ets/connection/input/own-section.ts';
import { AXES, type Axis } from '../../ets/geometry/box.ts';
import type { JobSection } from '../../ets/heat/job-section.ts';
import { axesOf } from '../../ets/heat/job.ts';
import { temperatureAt, type SectionField } from '../../ets/heat/section-field.ts';
import type { Place } from '../../ets/heat/section.ts';
import { circle, path, rect, type Point, type Style } from '../scene/scene.ts';
import { scaleTop } from './field-colours.ts';
import { fieldPicture, type FieldFigure, type FieldView } from './field-picture.ts';
import { probeName } from './probes.ts';
import { PLANES, readerOf, type PlaneName, type Slice, type Span } from './slice.ts';

export interface SolvedJob {
	field: SectionField<JobSection>;
	probes: Place[];
	line?: BarLine;
}

const SOLID: Style = { stroke: '#ffffff', weight: 0.8, dash: [2, 3], opacity: 0.6, part: 'solid' };
const LINE: Style = { stroke: '#7bd94a', weight: 2.5, part: 'bar' };

/** A job on one axis is drawn as a strip. */
export function jobPlanes({ solids }: JobSection): PlaneName[] {
	const axes = axesOf(solids);
	const all = Object.keys(PLANES) as PlaneName[];
	if (axes.length === AXES.length) return all;
	return [all.find((name) => !axes.includes(PLANES[name].normal))!];
}

export function jobWindow({ solids }: JobSection): Record<Axis, Span> {
	const ends = (axis: Axis) => solids.flatMap((solid) => solid[axis] ?? []);
	const largest = max(axesOf(solids), (axis) => max(ends(axis))! - min(ends(axis))!)!;
	const span = (axis: Axis): Span => [min(ends(axis)) ?? 0, max(ends(axis)) ?? largest / 2];
	return { x: span('x'), y: span('y'), z: span('z') };
}

export function jobFigure(
	{ field, probes, line }: SolvedJob,
	width: number,
	minute: number,
	slice: Slice
): FieldFigure {
	const { across, up } = PLANES[slice.plane];
	const extras = (view: FieldView) => {
		const marks = field.boxes.filter(view.isCut).map((box) => rect(view.outline(box), SOLID));
		if (!line) return { marks, entries: [] };
		const places = [line.start, 0, line.end].map(line.placeAt);
		const runs = view.drawn([places.map((place): Point => [place[across], place[up]])]);
		return {
			marks: [...marks, path(runs, LINE), circle(runs[0]![1]!, 5, LINE)],
			entries: [{ label: 'The bar’s line, with a ring at the joint', sample: LINE }]
		};
	};
	const when = ` at ${formatQuantity(minute, 'min')}`;
	return fieldPicture(
		{
			title: `The section${when}`,
			when,
			reader: readerOf(field, minute, 'now'),
			window: jobWindow(field.section),
			top: scaleTop(field),
			slice,
			probes,
			extras
		},
		width
	);
}

export const probeTable = ({ field, probes }: SolvedJob) => ({
	columns: ['Time (min)', ...probes.map((_, at) => `${probeName(at)} (°C)`)],
	rows: field.section.minutes.map((minute) => [
		minute,
		...probes.map((place) => formatNumber(temperatureAt(field, place, minute), 1))
	])
});
