import type { SectionField } from '../../heat/section-field.ts';
import type { FireSection } from '../../heat/section.ts';
import type { Problem } from '../../input/field.ts';
import type { Connection } from '../input/connection.ts';
import { sectionOf } from '../input/exposure.ts';
import { computedHistory, givenHistory, importedHistory, type BarHistory } from './history.ts';

/** Gives the solved field of a section, or throws `SectionRefused` or `FieldNotReady`. */
export type HeatSource = (section: FireSection) => SectionField;

/** The solver will not take the section; the message says why. */
export class SectionRefused extends Error {
	get problem(): Problem {
		return { field: 'fireCase', reason: `cannot be solved: ${this.message.replace(/\.$/, '')}` };
	}
}

/** From a source that solves in the background. Design again once the field is there. */
export class FieldNotReady extends Error {
	constructor(readonly section: FireSection) {
		super('The temperatures of this section are still being computed.');
	}
}

export function sectionKey(section: FireSection): string {
	return JSON.stringify(section);
}

export function historyOf(connection: Connection, heat: HeatSource): BarHistory | undefined {
	const { fireTemperature, fireProfile, fireMinutes, fireCase } = connection;
	if (fireTemperature !== undefined) return givenHistory(fireTemperature);
	if (fireProfile) return importedHistory(fireProfile, fireMinutes);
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
