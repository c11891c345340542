// A line such as "Seismic" may give its situation to the rows below it, or may not.
import { quote } from '../../ets/input/field.ts';
import { refuseLine, type Reading } from '../files/reading.ts';
import { isFigure } from '../grid/number-cell.ts';
import type { TableRow } from '../grid/read-grid.ts';
import { textOfRow } from '../table/heading.ts';
import { cellOf, type Reviewed } from '../table/layout.ts';
import { hazardsOf, namesOnlyHazard, natureOf } from './load-names.ts';

const NAME_KEYS = [
	'name',
	'combination',
	'loading',
	'loadCase',
	'nodePath',
	'pointPath',
	'description',
	'limitState'
];

/** Words and no figure, in any number of cells. */
const holdsOnlyText = ({ cells }: TableRow) =>
	!cells.some(isFigure) && /\p{L}{2}/u.test(cells.join());

/** Refuses such a line, unless each row below it has a situation of its own, or is named alike. */
export function reviewSections({
	rows,
	notes,
	columns
}: Reviewed): Reading<{ warnings: string[] }> {
	const titles = notes.filter((row) => namesOnlyHazard(textOfRow(row)));
	let section: { line: number; text: string; hazards: string[] } | undefined;
	for (const row of [...titles, ...rows].sort((a, b) => a.line - b.line)) {
		if (titles.includes(row) || (columns.length > 1 && holdsOnlyText(row))) {
			const text = textOfRow(row);
			if (natureOf(text) !== 'unnamed')
				section = { line: row.line, text, hazards: hazardsOf(text) };
		} else if (section?.hazards.length) {
			const { line, text, hazards } = section;
			const name = NAME_KEYS.map((key) => cellOf(row, columns, key)).join(' ');
			const isStated = /^(pers|seis|fire)/i.test(cellOf(row, columns, 'situation'));
			if (!isStated && !hazardsOf(name).some((one) => hazards.includes(one)))
				return refuseLine(
					line,
					`${quote(text)} seems to give the situation of the rows below it, but line ${row.line} does not say so. Give the situation in each row or its name, or remove this line.`
				);
		}
	}
	return { ok: true, warnings: [] };
}
