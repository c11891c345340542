// The core's design of a lesson's connection, and its figures as the lessons print them.
import { formatNumber, formatQuantity } from '../ets/calc/format.ts';
import { isDesign } from '../ets/input/refusal.ts';
import { designConnection, type Design, type Outcome } from '../ets/rebar/design.ts';
import type { ConnectionInput } from '../ets/rebar/fields.ts';
import { solveNow } from '../ets/rebar/fire/solve-now.ts';
import { toResult } from '../ets/rebar/result.ts';

export const outcomeOf = (input: ConnectionInput): Outcome => designConnection(input, solveNow);

export const refusalOf = (outcome: Outcome): string => toResult('', outcome).notes.join(' ');

/** Throws on a refusal, so that a lesson whose example leaves the assessment fails the build. */
export function designOf(input: ConnectionInput): Design {
	const outcome = outcomeOf(input);
	if (!isDesign(outcome)) throw new Error(`The course's example is refused: ${refusalOf(outcome)}`);
	return outcome;
}

const unbroken = (text: string) => text.replace(' ', '\u00a0');

export const mm = (value: number) => unbroken(formatQuantity(value, 'mm'));
export const mpa = (value: number) => unbroken(formatQuantity(value, 'MPa'));
export const kN = (newtons: number) => unbroken(formatQuantity(newtons, 'N'));
export const minutes = (value: number) => unbroken(formatQuantity(value, 'min'));
export const celsius = (value: number) => `${formatNumber(value, 0)}\u00a0°C`;
export const factor = (value: number) => formatNumber(value, 3);
