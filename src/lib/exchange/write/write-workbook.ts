// Import it on demand.
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';

type WorkbookCell = string | number | boolean | null;

interface WorkbookSheet {
	name: string;
	/** The first is the header. */
	rows: WorkbookCell[][];
}

const LONGEST_NAME = 31;
const LONGEST_TEXT = 32_767;
/** In characters. */
const WIDTH = { least: 8, most: 60, margin: 2 };
const ROWS_MEASURED = 1000;

/** Within Excel's rules, and unlike every name in `taken`. */
function sheetName(wanted: string, taken: Set<string>): string {
	const allowed = wanted.replace(/[\\/?*[\]:\p{Cc}]/gu, ' ').slice(0, LONGEST_NAME);
	const base = allowed.replace(/^[\s']+|[\s']+$/g, '') || 'Sheet';
	let name = base;
	for (let copy = 2; taken.has(name.toLowerCase()); copy++)
		name = `${base.slice(0, LONGEST_NAME - ` ${copy}`.length)} ${copy}`;
	taken.add(name.toLowerCase());
	return name;
}

function cellOf(value: WorkbookCell, isHeader: boolean): Cell {
	if (value === null || value === '') return null;
	if (typeof value === 'number' && !Number.isFinite(value)) return null;
	const style = isHeader ? ({ fontWeight: 'bold' } as const) : {};
	if (typeof value !== 'string') return { value, ...style };
	// Text that looks like the format's own escape, `_x000D_`, has its underscore escaped.
	const text = value.slice(0, LONGEST_TEXT).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
	return { value: text, type: String, ...style };
}

function columnWidths(rows: WorkbookCell[][]) {
	const widths: number[] = [];
	for (const cells of rows.slice(0, ROWS_MEASURED))
		for (const [at, cell] of cells.entries()) {
			const length = Math.min(
				String(cell ?? '').length,
				typeof cell === 'number' ? 10 : WIDTH.most
			);
			widths[at] = Math.max(widths[at] ?? WIDTH.least, length + WIDTH.margin);
		}
	return widths.map((width) => ({ width }));
}

/** An .xlsx file with a bold, frozen header on each sheet. Text is never a formula. */
export async function writeWorkbook(sheets: WorkbookSheet[]): Promise<Uint8Array<ArrayBuffer>> {
	const taken = new Set<string>();
	const file = await writeXlsxFile(
		sheets.map(({ name, rows }) => ({
			sheet: sheetName(name, taken),
			data: rows.map((cells, at) => cells.map((cell) => cellOf(cell, at === 0))),
			columns: columnWidths(rows),
			stickyRowsCount: 1
		}))
	).toBlob();
	return new Uint8Array(await file.arrayBuffer());
}
