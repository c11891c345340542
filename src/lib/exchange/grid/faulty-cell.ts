// Cells that hold no usable value. They travel as text, and no column takes them, not even a name.
import { quote } from '../../ets/input/field.ts';

export const DATE_CELL = '#DATE!';
export const UNCALCULATED_CELL = '#UNCALCULATED!';

/** `#REF!`, `#DIV/0!`, `#NAME?`, `#N/A`, and their translations in a CSV file. */
const ERROR = /^#([\p{Lu}¡¿][\p{Lu}/0_]+[!?]|N\/[ABD]|NV)$/u;

export const errorCell = (code: string) => (ERROR.test(code) ? code : '#ERROR!');

/** Follows the column's name. */
export function cellFault(text: string): string | undefined {
	if (!text.startsWith('#') || !ERROR.test(text)) return undefined;
	if (text === DATE_CELL) return 'is formatted as a date or time';
	if (text === UNCALCULATED_CELL)
		return 'is a formula with no stored value (force a full recalculation, and save the workbook)';
	return `is ${quote(text)}, a spreadsheet error`;
}
