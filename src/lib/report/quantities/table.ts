export type Value = string | number | null;

interface Column<Row> {
	heading: string;
	cell(row: Row): Value;
	/** Only in a column of numbers. */
	decimals?: number;
	total?: number;
}

export function words<Row>(heading: string, cell: (row: Row) => string): Column<Row> {
	return { heading, cell };
}

export function numbers<Row>(
	heading: string,
	decimals: number,
	cell: (row: Row) => number | null,
	total?: number
): Column<Row> {
	return { heading, decimals, cell, total };
}

export function table<Row>(name: string, rows: Row[], columns: Column<NoInfer<Row>>[]) {
	return {
		name,
		columns: columns.map(({ heading, decimals }) => ({ heading, decimals })),
		rows: rows.map((row) => columns.map(({ cell }) => cell(row))),
		total: ['Total', ...columns.slice(1).map(({ total }) => total ?? null)]
	};
}

export type Table = ReturnType<typeof table>;

export const litres = (millilitres: number) => millilitres / 1000;
