// The fire inputs that are tables, not single values.
import * as z from 'zod/mini';
import type { Points } from '../../calc/numeric.ts';
import type { Problem } from '../../input/field.ts';
import { FIRE_FIELDS } from './fire-fields.ts';
import { ownSectionFault, type OwnSection } from './own-section.ts';

/** Temperatures along the bar, from another program. */
export interface TemperatureProfile {
	/** mm from the joint into the existing concrete, rising. Negative in the new member. */
	positions: number[];
	/** Rising. Left out for a single profile at no stated time. */
	minutes?: number[];
	/** °C: for each time, one value per position. */
	temperatures: number[][];
}

export interface FireTables {
	/** [minute, °C], for the fire curve `table`. */
	fireGas?: Points;
	fireProfile?: TemperatureProfile;
	ownSection?: OwnSection;
}

export const FIRE_TABLE_LABELS = {
	fireGas: 'Gas table',
	fireProfile: 'The profile',
	ownSection: 'The own section'
} as const;

export const gasTableSchema = z.array(z.tuple([z.number(), z.number()]));
export const profileSchema = z.strictObject({
	positions: z.array(z.number()),
	minutes: z.optional(z.array(z.number())),
	temperatures: z.array(z.array(z.number()))
});

const MOST_PROFILE_VALUES = 200_000;

function firstOutOfOrder(values: number[]): string | undefined {
	const at = values.findIndex((value, index) => index > 0 && value <= values[index - 1]!);
	return at < 0 ? undefined : `${values[at]} follows ${values[at - 1]}`;
}

/** Follows the words "The profile". */
export function profileFault(profile: unknown): string | undefined {
	const parsed = profileSchema.safeParse(profile);
	if (!parsed.success) return 'must be { positions, minutes?, temperatures }, all of numbers';
	const { positions, minutes, temperatures } = parsed.data;
	const { min, max } = FIRE_FIELDS.fireTemperature;

	if (positions.length < 2) return 'needs at least two positions';
	if (positions.length * temperatures.length > MOST_PROFILE_VALUES)
		return `holds more than ${MOST_PROFILE_VALUES} temperatures`;
	const misplaced = firstOutOfOrder(positions);
	if (misplaced) return `must have rising positions, but ${misplaced} mm`;
	if (positions[0]! > 0) return `starts at ${positions[0]} mm, but must reach the joint at 0 mm`;
	const mistimed = minutes && firstOutOfOrder(minutes);
	if (mistimed) return `must have rising times, but ${mistimed} min`;
	if (minutes?.some((minute) => minute < 0)) return 'has a negative time';
	if (temperatures.length === 0 || temperatures.length !== (minutes?.length ?? 1))
		return `has ${temperatures.length} sets of temperatures for ${minutes?.length ?? 'no'} times`;
	if (temperatures.some((set) => set.length !== positions.length))
		return 'needs one temperature for each position at each time';
	const outside = temperatures.flat().find((value) => value < min || value > max);
	return outside === undefined ? undefined : `holds ${outside} °C, outside ${min} to ${max} °C`;
}

export function tableProblems(input: Partial<Record<keyof FireTables, unknown>>): Problem[] {
	const problems: Problem[] = [];
	if (input.fireGas !== undefined && !gasTableSchema.safeParse(input.fireGas).success)
		problems.push({ field: 'fireGas', reason: 'must be a list of [minute, °C] pairs' });
	const fault = input.fireProfile === undefined ? undefined : profileFault(input.fireProfile);
	if (fault) problems.push({ field: 'fireProfile', reason: fault });
	const ownFault = input.ownSection === undefined ? undefined : ownSectionFault(input.ownSection);
	if (ownFault) problems.push({ field: 'ownSection', reason: ownFault });
	return problems;
}
