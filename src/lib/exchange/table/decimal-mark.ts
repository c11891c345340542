// Whether the mark in 1.250 or 1,250 is decimal, settled from all the numbers of a table.
import { THOUSANDS_OR_DECIMALS, type DecimalMark } from '../../ets/input/quantity.ts';
import type { TableRow } from '../grid/read-grid.ts';
import { withFourthDecimal } from '../grid/sheet.ts';
import type { OpenedGrid } from './open-grid.ts';

const MARKED_NUMBER = /^[^\d.,]*(\d*[.,][\d.,]*\d(?:e(?=[+-]?\d))?|\d+\.$)/i;
const PROOFS = {
	'.': /^((\d*|\d{1,3}(,\d{3})+)\.\d*e?|\d{1,3}(,\d{3}){2,})$/i,
	',': /^((\d*|\d{1,3}(\.\d{3})+),\d+e?|\d{1,3}(\.\d{3}){2,})$/i
};

/**
 * The one mark that other cells prove, as 64,25 does. With no proof, a point is decimal in text
 * whose delimiter is among `pointWith`. A workbook's true numbers are never doubted.
 */
export function settleDecimalMark(
	{ delimiter, sheet }: OpenedGrid,
	rows: readonly TableRow[],
	kinds: readonly ('number' | 'text' | undefined)[],
	pointWith = ',\t'
): { decimalMark: DecimalMark; markIsAssumed?: true } {
	const trueNumbers = sheet?.threeDecimals.filter(({ column }) => kinds[column] !== 'text') ?? [];
	const isTrue = new Set(trueNumbers.map(({ row, column }) => `${row.line} ${column}`));
	const [proven, doubted] = [new Set<DecimalMark>(), new Set<string>()];
	for (const { line, cells } of rows)
		cells.forEach((cell, at) => {
			if (kinds[at] === 'text' || !(cell.includes('.') || cell.includes(','))) return;
			const digits = MARKED_NUMBER.exec(cell.replace(/[\s'’]/g, ''))?.[1];
			if (!digits || isTrue.has(`${line} ${at}`)) return;
			if (THOUSANDS_OR_DECIMALS.test(digits)) doubted.add(digits.at(-4)!);
			else if (kinds[at] && PROOFS[','].test(digits)) proven.add(',');
			// In a workbook, a point may be that of a true number.
			else if (kinds[at] && !sheet && PROOFS['.'].test(digits)) proven.add('.');
		});
	const pointIsLikely = sheet ? !doubted.has('.') : pointWith.includes(delimiter ?? ',');
	const likely = pointIsLikely && !doubted.has(',') ? '.' : 'unknown';
	const mark = proven.size > 1 ? 'unknown' : ([...proven][0] ?? likely);
	// Newtons are doubted under any mark.
	for (const { row, column } of trueNumbers)
		if (mark !== '.' || /n$/i.test(row.cells[column]!))
			row.cells[column] = withFourthDecimal(row.cells[column]!);
	const isAssumed = mark === '.' && proven.size === 0 && doubted.size > 0;
	return { decimalMark: mark, ...(isAssumed && { markIsAssumed: true }) };
}
