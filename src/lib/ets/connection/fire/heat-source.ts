import type { SectionField } from '../../heat/section-field.ts';
import type { AnySection } from '../../heat/job-section.ts';
import type { Problem } from '../../input/field.ts';
import type { Connection } from '../input/connection.ts';
import { sectionOf } from '../input/exposure.ts';
import { readOwnSection, unusable } from '../input/own-section.ts';
import { lineHistory } from './line-history.ts';
import { computedHistory, givenHistory, importedHistory, type BarHistory } from './history.ts';

/** Gives the solved field of a section, or throws `SectionRefused` or `FieldNotReady`. */
export type HeatSource = <Section extends AnySection>(section: Section) => SectionField<Section>;

/** The solver will not take the section; the message says why. */
export class SectionRefused extends Error {
	get problem(): Problem {
		return { field: 'fireCase', reason: `cannot be solved: ${this.message.replace(/\.$/, '')}` };
	}
}

class OwnSectionRefused extends SectionRefused {
	override get problem(): Problem {
		return { field: 'ownSection', reason: unusable(this.message) };
	}
}

/** From a source that solves in the background. Design again once the field is there. */
export class FieldNotReady extends Error {
	constructor(readonly section: AnySection) {
		super('The temperatures of this section are still being computed.');
	}
}

export function sectionKey(section: AnySection): string {
	return JSON.stringify(section);
}

function ownHistory(
	{ ownSection, diameter, fireMinutes }: Connection,
	heat: HeatSource
): BarHistory {
	const { section, line } = readOwnSection(ownSection);
	try {
		const field = heat(section);
		if (field.notes?.[0]) throw new SectionRefused(field.notes[0]);
		return lineHistory(field, line, diameter, fireMinutes);
	} catch (error) {
		throw error instanceof SectionRefused ? new OwnSectionRefused(error.message) : error;
	}
}

export function historyOf(connection: Connection, heat: HeatSource): BarHistory | undefined {
	const { fireTemperature, fireProfile, fireMinutes, fireCase } = connection;
	if (fireTemperature !== undefined) return givenHistory(fireTemperature);
	if (fireProfile) return importedHistory(fireProfile, fireMinutes);
	if (connection.ownSection) return ownHistory(connection, heat);
	return fireCase && computedHistory(connection, heat(sectionOf(connection)));
}

/** The same history, but asking `heat` for the field when it is needed, so that it can be freed. */
export function withoutField(
	history: BarHistory,
	connection: Connection,
	heat: HeatSource
): BarHistory {
	if (!history.field) return history;
	const { source, minutes, designMinute, reach } = history;
	const { section } = history.field;
	return {
		source,
		minutes,
		designMinute,
		reach,
		get field() {
			return heat(section);
		},
		at: (minute, kind) => computedHistory(connection, heat(section)).at(minute, kind)
	};
}

/** For designs with no computed fire. */
export const noHeat: HeatSource = (section) => {
	throw new FieldNotReady(section);
};
