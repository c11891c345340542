// What a cell's format makes of its number: a date, a percentage or a quantity with a unit.
import { isUnit } from '../../ets/input/quantity.ts';
import { DATE_CELL } from '../grid/faulty-cell.ts';
import { isAnyUnit } from '../grid/measures.ts';
import { decode, elements } from './xml.ts';

export type NumberFormat = (value: number) => string;

/** Fifteen digits, as a spreadsheet shows: 0.1 + 0.2 is 0.3. */
export const plain: NumberFormat = (value) =>
	String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
const percent: NumberFormat = (value) => `${plain(value * 100)}%`;
const date: NumberFormat = () => DATE_CELL;

/** ECMA-376 Part 1, 18.8.30, with its East Asian and Thai formats. */
function builtIn(id: number): NumberFormat {
	const within = (from: number, to: number) => id >= from && id <= to;
	if (within(9, 10) || within(67, 68)) return percent;
	return within(14, 22) || within(27, 36) || within(45, 47) || within(50, 58) || within(71, 81)
		? date
		: plain;
}

const LONGEST_CODE = 255;
const LITERAL = /"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]/gi;

const DIGITS = /[0#?]|general/i;
const CURRENCY = /^\[\$([^\]-]*)/;

const literalText = (code: string) =>
	Array.from(
		code.matchAll(LITERAL),
		([all, quoted, escaped]) => quoted ?? escaped ?? CURRENCY.exec(all)?.[1] ?? ''
	)
		.join('')
		.trim();

/** "4 cm" must not be read as 4 mm, nor "8 t" as 8 kN: any word after the digits goes to the reader. */
function shownUnit(code: string): string {
	const whole = literalText(code);
	if (isUnit(whole) || isAnyUnit(whole)) return whole;
	const digitsAt = code.replace(LITERAL, (literal) => ' '.repeat(literal.length)).search(DIGITS);
	const after = digitsAt < 0 ? '' : literalText(code.slice(digitsAt));
	return /\p{L}/u.test(after) ? after : '';
}

function custom(code: string): NumberFormat {
	const symbols = code.replace(LITERAL, '').replace(/general|standard/gi, '');
	if (/[dmyhs]/i.test(symbols)) return date;
	if (symbols.includes('%')) return percent;
	const unit = shownUnit(code.split(';')[0]!);
	return unit ? (value) => `${plain(value)} ${unit}` : plain;
}

/** By the index of the cell's style. */
export function readFormats(styles: string): NumberFormat[] {
	const customs = new Map(
		elements(styles, 'numFmt', 'numFmts').map(({ numFmtId, formatCode = '' }) => [
			numFmtId,
			custom(decode(formatCode).slice(0, LONGEST_CODE))
		])
	);
	return elements(styles, 'xf', 'cellXfs').map(
		({ numFmtId }) => customs.get(numFmtId) ?? builtIn(Number(numFmtId))
	);
}
