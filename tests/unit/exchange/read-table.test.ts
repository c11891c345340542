import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readGrid } from '../../../src/lib/exchange/grid/read-grid.ts';

describe('the delimiter', () => {
	test.each([
		['commas', 'id,cover\na,50', ','],
		['commas with spaces', 'id, cover\na, 50', ','],
		['semicolons', 'id;cover\na;50', ';'],
		['tabs', 'id\tcover\na\t12,5', '\t'],
		['decimal commas', 'minute;heat\n0,5;20,5\n1,5;300,25', ';'],
		['decimal commas and no header', '0,5;20,5\n1,5;300,25', ';'],
		['titles with commas', 'Pier, north\nLevel, low\nRev, 2\nt, min;heat, °C\n0,5;20,5', ';'],
		['titles with semicolons', 'Pier; north; east\nLevel; low\nBy; me\nid,cover\na,50', ','],
		['a title with tabs', 'Pier\tnorth\tside\nid;cover\na;50', ';'],
		['a remark below', 'id;cover\na;50\nChecked, signed, sent', ';'],
		['semicolons in every name', 'id,cover\na;b;c,50\nd;e;f,60', ','],
		['quoted decimal commas', 'id,cover\n"a;1","12,5"', ','],
		['no numbers', 'Pier, north\nid;type\na;lap', ';'],
		['one column', 'cover\n50', ','],
		['a sep= line against the evidence', 'sep=;\n1,2,3', ';'],
		['a quoted sep= line', '"sep=\t"\n1,2,3', '\t']
	])('is found with %s', (_, text, delimiter) => {
		expect(readGrid(text).delimiter).toBe(delimiter);
	});

	test('is refused when sep= names an unknown one', () => {
		expect(readGrid('sep=|\na|1').message).toMatch(/^Line 1: "sep=\|"/);
	});
});

test.each(['\n', '\r\n', '\r'])('rows keep their line numbers with %j line ends', (end) => {
	const lines = ['sep=;', 'Title', '', 'id;cover', ' ; ', '"two', 'lines";50', '"a ""b""";', ''];
	expect(readGrid(Buffer.from(`\uFEFF${lines.join(end)}`, 'utf16le')).rows).toEqual([
		{ line: 2, cells: ['Title'] },
		{ line: 4, cells: ['id', 'cover'] },
		{ line: 6, cells: ['two\nlines', '50'] },
		{ line: 8, cells: ['a "b"', ''] }
	]);
});

test('line ends may be mixed, and an inch mark is no quote', () => {
	expect(readGrid('a,1\r\n5" bar,2\rc,3\n').rows.map(({ cells }) => cells[0])).toEqual([
		'a',
		'5" bar',
		'c'
	]);
});

test.each([
	['id,cover\n\na,"50\nb,60\n', 3],
	['id,cover\n"a,50\n"b",60\n', 2],
	['sep=,\nid,cover\n"a\nb","50', 4]
])('an unclosed quote in %j names line %i', (text, line) => {
	expect(readGrid(text)).toEqual({
		ok: false,
		line,
		message: expect.stringMatching(`^Line ${line}: .*quote`)
	});
});

test.each(['', '\n \n', ',,\n,,', 'sep=;'])('%j is empty', (text) => {
	expect(readGrid(text).message).toBe('The file is empty.');
});

test('takes 100,000 data rows below a title and header, and no more', () => {
	const table = (count) => `Title\nid,cover\n${'a,50\n'.repeat(count)}`;
	expect(readGrid(table(100_000)).rows).toHaveLength(100_002);
	expect(readGrid(table(100_001)).message).toMatch(/more than 100,000 rows/);
	expect(readGrid('a,b\n'.repeat(200_000)).message).toMatch(/more than 100,000 rows/);
});

test('pasted text has the size limit of a file', () => {
	expect(readGrid('a'.repeat(20 * 2 ** 20 + 1)).message).toMatch(/20 MB/);
});

test('any bytes give rows in line order, or a message', () => {
	const pieces = fc.constantFrom(...'a1,;\t"\r\n \uFEFF\0é', 'sep=');
	const nearlyTables = fc
		.tuple(fc.string({ unit: pieces, maxLength: 40 }), fc.constantFrom('utf8', 'utf16le', 'latin1'))
		.map(([text, encoding]) => Buffer.from(text, encoding));
	fc.assert(
		fc.property(fc.oneof(fc.uint8Array({ maxLength: 200 }), nearlyTables), (bytes) => {
			const table = readGrid(bytes);
			if (table.ok) {
				const lines = table.rows.map(({ line }) => line);
				expect(lines[0]).toBeGreaterThan(0);
				expect(lines).toEqual([...new Set(lines)].sort((a, b) => a - b));
			} else {
				expect(table.message).toMatch(/^(The file|Line \d+:) /);
			}
		}),
		{ seed: 1992, numRuns: 3000 }
	);
});
