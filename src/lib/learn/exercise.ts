// An exercise is a family of connections. A seed draws one, and the core answers it.
import { formatNumber } from '../ets/calc/format.ts';
import { Sheet } from '../ets/calc/sheet.ts';
import type { FieldUnit } from '../ets/input/field.ts';
import { readQuantity } from '../ets/input/quantity.ts';
import type { ConnectionDesign } from '../ets/connection/design-connection.ts';
import type { ConnectionInput } from '../ets/connection/input/fields.ts';
import { designOf } from './example.ts';
import { picker, type Pick } from './seed.ts';
import { symbolOf } from './steps.ts';

/** Of the answer, either way. It allows for rounding along the way. */
export const TOLERANCE = 0.01;

const MOST_DRAWS = 500;

export interface Slip {
	says: string;
	/** What the slip gives. `redo` answers the same question with some inputs changed. */
	gives(design: ConnectionDesign, redo: (change: Partial<ConnectionInput>) => number): number;
}

export interface Exercise {
	id: string;
	symbol: string;
	unit: FieldUnit;
	decimals: number;
	draw(pick: Pick): ConnectionInput;
	/** Gives every figure that the answer needs, or the table rows to read it from. */
	ask(design: ConnectionDesign): string;
	answer(design: ConnectionDesign): number;
	slips: Slip[];
	/** The sheets that show the working, by id, each up to the step with this symbol, or whole. */
	working: Record<string, string | null>;
}

export interface Question {
	exercise: Exercise;
	input: ConnectionInput;
	design: ConnectionDesign;
	text: string;
	answer: number;
	slips: { says: string; value: number }[];
}

export interface Mark {
	verdict: 'right' | 'slip' | 'wrong' | 'unreadable';
	message: string;
}

const within = (value: number, target: number, share: number) =>
	Math.abs(value - target) <= share * Math.abs(target) + 1e-9;

export function pose(exercise: Exercise, input: ConnectionInput): Question {
	const design = designOf(input);
	const redo = (change: Partial<ConnectionInput>) =>
		exercise.answer(designOf({ ...input, ...change }));
	const slips = exercise.slips.map(({ says, gives }) => ({ says, value: gives(design, redo) }));
	const answer = exercise.answer(design);
	return { exercise, input, design, text: exercise.ask(design), answer, slips };
}

function tellsSlipsApart({ answer, slips }: Question): boolean {
	const values = [answer, ...slips.map((slip) => slip.value)];
	return values.every((value, index) =>
		values.slice(0, index).every((other) => !within(value, other, 3 * TOLERANCE))
	);
}

/** Draws until the connection passes and each slip gives a number of its own. */
export function drawQuestion(exercise: Exercise, seed: string): Question {
	const pick = picker(`${seed}/${exercise.id}`);
	for (let draw = 0; draw < MOST_DRAWS; draw++) {
		const question = pose(exercise, exercise.draw(pick));
		if (question.design.status === 'pass' && tellsSlipsApart(question)) return question;
	}
	throw new Error(`Exercise ${exercise.id} has no usable values for sheet ${seed}`);
}

export function printAnswer({ unit, decimals }: Exercise, value: number): string {
	return `${formatNumber(value, decimals)} ${unit}`.trim();
}

export function mark({ exercise, answer, slips }: Question, typed: string): Mark {
	const text = typed.trim();
	if (!text) return { verdict: 'unreadable', message: 'Enter a number.' };
	// No answer is large enough to need its thousands grouped, so a comma is always decimal.
	const reading = readQuantity(text.replace(',', '.'), exercise.unit, { decimalMark: '.' });
	if (!reading.ok) return { verdict: 'unreadable', message: `“${text}” ${reading.reason}.` };
	if (within(reading.value, answer, TOLERANCE))
		return { verdict: 'right', message: `Right: ${printAnswer(exercise, answer)}.` };
	const slip = slips.find(({ value }) => within(reading.value, value, TOLERANCE));
	if (slip) return { verdict: 'slip', message: `Not yet. ${slip.says}` };
	const side = reading.value > answer ? 'high' : 'low';
	return { verdict: 'wrong', message: `Not yet: that is too ${side}.` };
}

/** The core's own steps, as far as the answer. */
export function workingOf({ exercise, design }: Question): Sheet[] {
	return Object.entries(exercise.working).map(([id, last]) => {
		const whole = design.sheets.find((sheet) => sheet.id === id);
		const end =
			whole?.steps.findLastIndex((step) => last === null || symbolOf(step) === last) ?? -1;
		if (!whole || end < 0) throw new Error(`The calculation has no step ${last} in ${id}`);
		const part = new Sheet(id, whole.title, whole.aliases);
		part.steps.push(...whole.steps.slice(0, end + 1));
		return part;
	});
}
