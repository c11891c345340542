// How hot the bar is, along its length and over time: given, imported or computed.
import { interpolate, type Points } from '../../calc/numeric.ts';
import type { BarCorner } from '../../geometry/bars.ts';
import { entersSupport, FIRE_CASES } from '../../geometry/fire-cases.ts';
import { cools } from '../../heat/curves.ts';
import type { JobSection } from '../../heat/job-section.ts';
import { propertiesOf } from '../../heat/material.ts';
import { gridLines, temperatureAt, type SectionField } from '../../heat/section-field.ts';
import type { FireGas } from '../../heat/section.ts';
import type { Connection } from '../input/connection.ts';
import { EXPOSURE_FIELDS } from '../input/fire-fields.ts';
import { barCorners, castInCorners, castInDepths } from '../input/bar-geometry.ts';
import type { TemperatureProfile } from '../input/fire-tables.ts';
import { conductingBar, sleeveAt, type ConductingBar } from './conduction.ts';

export interface BarTemperatures {
	/** [mm from the joint, °C], from 0. A single point stands for the whole bar. */
	along: Points;
	/** °C of the bar's hottest point in the new member. */
	inNewMember: number;
	/** °C of a lap's cast-in bar, where its own place is known. */
	castIn?: number;
	/** A second reading, with the steel's own conduction, of a bar that enters a support. */
	conducting?: ConductingBar;
}

export interface BarHistory {
	/** Where the temperatures come from, for the calculation. */
	source: string;
	/** The times that are known; empty for one temperature or profile at no stated time. */
	minutes: readonly number[];
	/** The time that the design is made for: the end of the run, in a fire that cools. */
	designMinute: number;
	/** mm. Beyond this depth the temperature is not known. */
	reach: number;
	field?: SectionField;
	/** The fire, where it is known and no field says it. */
	gas?: FireGas;
	/** Of an own section. */
	jobField?: SectionField<JobSection>;
	/** `peak`, the highest so far, is what bond and steel are judged by. */
	at(minute: number, kind?: 'now' | 'peak'): BarTemperatures;
}

export function givenHistory(temperature: number): BarHistory {
	const temperatures: BarTemperatures = { along: [[0, temperature]], inNewMember: temperature };
	return { source: 'Input', minutes: [], designMinute: 0, reach: Infinity, at: () => temperatures };
}

/** Between two of its times the later one counts, since a straight line would run too cool. */
export function importedHistory(profile: TemperatureProfile, duration?: number): BarHistory {
	const { positions, minutes = [], temperatures } = profile;
	let highest = temperatures[0]!;
	const peaks = temperatures.map(
		(set) => (highest = set.map((at, i) => Math.max(at, highest[i]!)))
	);
	const designMinute = duration ?? minutes.at(-1) ?? 0;
	const columnAt = (minute: number) => minutes.findIndex((time) => time >= minute);
	const used = minutes[columnAt(designMinute)];
	return {
		source: `Imported profile${used === undefined ? '' : `, up to ${used} min`}`,
		minutes,
		designMinute,
		reach: positions.at(-1)!,
		at(minute, kind = 'peak') {
			const set = (kind === 'peak' ? peaks : temperatures).at(columnAt(minute))!;
			const points = positions.map((x, index) => [x, set[index]!] as const);
			const atJoint = interpolate(points, 0);
			return {
				along: [[0, atJoint], ...points.filter(([x]) => x > 0)],
				inNewMember: points.reduce((most, [x, at]) => (x < 0 ? Math.max(most, at) : most), atJoint)
			};
		}
	};
}

/** Along the bar. The grid goes on into a protective layer on the far face. */
function linesInConcrete(field: SectionField): number[] {
	const farFace = field.boxes.at(-1)!.x?.[1] ?? Infinity;
	return gridLines(field, 'x').filter((x) => x <= farFace);
}

/** The highest temperatures so far give an upper bound on the steel's own highest. */
function conductingIn(field: SectionField, { y, z }: BarCorner, diameter: number) {
	const { conductivity, moisture, density, width } = field.section;
	const concrete = propertiesOf({ kind: 'concrete', conductivity, moisture, density });
	const axis = { y: y + diameter / 2, z: width === undefined ? z : z + diameter / 2 };
	const lines = linesInConcrete(field);
	return (minute: number, kind: 'now' | 'peak') =>
		conductingBar({
			diameter,
			sleeve: sleeveAt(minute),
			concreteConductivity: concrete.conductivity,
			onAxis: () => lines.map((x) => [x, temperatureAt(field, { x, ...axis }, minute, kind)])
		});
}

/** The bar is read in plain concrete at its clear cover, on whichever side is hottest. */
export function computedHistory(connection: Connection, field: SectionField): BarHistory {
	const { fireCase, gas, width } = field.section;
	const { diameter, fireCurve, fireMinutes } = connection;
	const { bonded, inNewMember } = barCorners(connection);
	const lines = linesInConcrete(field);
	const depths = [0, ...lines.filter((x) => x > 0)];
	const designMinute = cools(gas) ? field.minutes.at(-1)! : fireMinutes!;
	const castIn = castInCorners(connection);
	const conducting = entersSupport(fireCase) ? conductingIn(field, bonded, diameter) : undefined;

	const { choices: curves } = EXPOSURE_FIELDS.fireCurve;
	const when = cools(gas) ? 'highest reached' : `${designMinute} min`;
	return {
		source: `Computed: ${FIRE_CASES[fireCase].label.toLowerCase()}, ${curves[fireCurve]}, ${when}`,
		minutes: field.minutes,
		designMinute,
		reach: Infinity,
		field,
		at(minute, kind = 'peak') {
			const hottestSide = (x: number, { y, z }: BarCorner, size = diameter) => {
				let hottest = -Infinity;
				for (const up of [0, size])
					for (const across of width === undefined ? [0] : [0, size]) {
						const place = { x, y: y + up, z: z + across };
						hottest = Math.max(hottest, temperatureAt(field, place, minute, kind));
					}
				if (Number.isNaN(hottest)) throw new RangeError('The bar lies outside the heated section.');
				return hottest;
			};
			return {
				along: depths.map((x) => [x, hottestSide(x, bonded)]),
				inNewMember: hottestSide(lines[0] ?? 0, inNewMember),
				conducting: conducting?.(minute, kind),
				castIn:
					castIn.length > 0
						? Math.max(
								...castIn.flatMap((corner) =>
									castInDepths(connection, depths).map((x) =>
										hottestSide(x, corner, connection.existingDiameter)
									)
								)
							)
						: undefined
			};
		}
	};
}

export function hottestBetween(along: Points, from: number, to: number): number {
	let hottest = Math.max(interpolate(along, from), interpolate(along, to));
	for (const { 0: x, 1: temperature } of along)
		if (x > from && x < to) hottest = Math.max(hottest, temperature);
	return hottest;
}
