// The temperature at chosen places of a solved body, against time.
import { formatNumber } from '../../ets/calc/format.ts';
import { AXES, type Axis } from '../../ets/geometry/box.ts';
import { gridLines, type SectionField } from '../../ets/heat/section-field.ts';
import type { AnySection } from '../../ets/heat/job-section.ts';
import type { Place } from '../../ets/heat/section.ts';
import { text, type Style } from '../scene/scene.ts';
import { overTime, type TimeFigure } from './over-time.ts';
import type { Series } from './series.ts';
import { probeAt } from './slice.ts';

export interface Probed {
	minutes: readonly number[];
	/** Those along which the temperature varies. */
	axes: readonly Axis[];
	/** °C, or NaN outside the body. */
	at(place: Place, minute: number): number;
}

const TONES = ['fire', 'static', 'pass', 'ink', 'warn'] as const;
const DASHES = [undefined, [7, 3], [2, 3], [9, 3, 2, 3]];

const styleOf = (index: number): Style => ({
	stroke: TONES[index % TONES.length],
	dash: DASHES[index % DASHES.length],
	weight: 1.8,
	part: 'probe'
});

export const probeName = (index: number) => `P${index + 1}`;

export const probedField = (field: SectionField<AnySection>): Probed => ({
	minutes: field.minutes,
	axes: AXES.filter((axis) => gridLines(field, axis).length > 0),
	at: (place, minute) => probeAt(field, place, minute)
});

export const isInside = (body: Probed, place: Place) => !Number.isNaN(body.at(place, 0));

/** A probe outside the body has no line. */
export function probesOverTime(body: Probed, probes: readonly Place[], width: number): TimeFigure {
	const series = probes.flatMap((place, index): Series[] => {
		if (!isInside(body, place)) return [];
		const where = body.axes.map((axis) => `${axis} = ${formatNumber(place[axis], 1)}`).join(', ');
		const points = body.minutes.map((minute) => [minute, body.at(place, minute)] as const);
		return [{ label: `${probeName(index)} at ${where} mm`, points, style: styleOf(index) }];
	});
	const chart = { title: 'Probes against time', unit: '°C', decimals: 0, series };
	return overTime(width, 'θ', chart, ({ plot }) =>
		series.length > 0 ? [] : [text([plot.left + 8, plot.top + 16], 'No probe lies in the section.')]
	);
}
