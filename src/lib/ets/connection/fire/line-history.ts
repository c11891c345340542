// The temperatures along a line of the engineer's own section, as a bar's profile.
import { coolingFire, firesOf, lastMinute, type JobSection } from '../../heat/job-section.ts';
import { propertiesOf } from '../../heat/material.ts';
import { gridLines, temperatureAt, type SectionField } from '../../heat/section-field.ts';
import { materialAt, type BarLine } from '../input/own-section.ts';
import { conductingBar, sleeveAt } from './conduction.ts';
import { importedHistory, type BarHistory } from './history.ts';

/** A fire that cools counts for its whole course. */
export function lineHistory(
	field: SectionField<JobSection>,
	line: BarLine,
	diameter: number,
	duration = lastMinute(field.section)
): BarHistory {
	const { section, minutes } = field;
	const cooling = coolingFire(section);
	const positions = line.crossings((axis) => gridLines(field, axis));
	const places = positions.map(line.placeAt);
	const inHole = line.placeAt((positions.find((position) => position > 0) ?? 0) / 2);
	const { conductivity } = propertiesOf(materialAt(section, inHole)!);
	const historyOf = (kind: 'now' | 'peak'): BarHistory => {
		const temperatures = minutes.map((minute) =>
			places.map((place) => temperatureAt(field, place, minute, kind))
		);
		const plain = importedHistory(
			{ positions, minutes, temperatures },
			cooling ? undefined : duration
		);
		if (line.end === 0) return { ...plain, at: (minute) => plain.at(minute, 'now') };
		const conductingAt = (minute: number) => {
			const later = temperatures.at(minutes.findIndex((time) => time >= minute))!;
			return conductingBar({
				diameter,
				sleeve: sleeveAt(minute),
				concreteConductivity: conductivity,
				onAxis: () => positions.map((position, at) => [position, later[at]!])
			});
		};
		return {
			...plain,
			at: (minute) => ({ ...plain.at(minute, 'now'), conducting: conductingAt(minute) })
		};
	};
	// The highest temperature may fall between two frames, so it comes from the solver's own record.
	const peak = historyOf('peak');
	const now = field.peaks === field.frames ? peak : historyOf('now');
	return {
		...peak,
		source: `Own section, ${cooling ? 'highest reached' : `${duration} min`}`,
		jobField: field,
		reach: line.end || Infinity,
		gas: cooling ?? firesOf(section).find((gas) => gas !== 'iso834') ?? 'iso834',
		at: (minute, kind = 'peak') => (kind === 'peak' ? peak : now).at(minute)
	};
}
