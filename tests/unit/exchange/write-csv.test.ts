import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGrid } from '../../../src/lib/exchange/grid/read-grid.ts';
import { writeCsv } from '../../../src/lib/exchange/write/write-csv.ts';

test('numbers stay bare and text is quoted', () => {
	expect(
		writeCsv([
			['a "b", c', 'θ'],
			[-12.5, 0]
		])
	).toBe('\uFEFF"a ""b"", c","θ"\r\n-12.5,0\r\n');
});

test('missing and non-finite values leave the cell empty', () => {
	expect(writeCsv([[null, undefined, NaN, -Infinity, -0]])).toBe('\uFEFF,,,,0\r\n');
});

test.each(['=1+1', '+A1', '-A1', '@SUM(A1)', ' =1', '\t1', '=1\n+2', '＝1'])(
	'%j stays text',
	(text) => {
		expect(writeCsv([[text]])).toBe(`\uFEFF"'${text}"\r\n`);
	}
);

test('what is written reads back, and no text starts a formula', () => {
	const texts = fc.string({ unit: fc.constantFrom(...'a1,;"\n =-@θ') });
	fc.assert(
		fc.property(texts, fc.integer(), (text, number) => {
			const { rows } = readGrid(
				writeCsv([
					['id', 'force'],
					[text, number]
				])
			);
			const [readText, readNumber] = rows[1].cells;
			expect([text, `'${text}`]).toContain(readText);
			expect(readText).not.toMatch(/^\s*[=@-]/);
			expect(Number(readNumber)).toBe(number);
		}),
		{ seed: 1992, numRuns: 1000 }
	);
});

test('three decimals get a fourth, so that no spreadsheet reads thousands', () => {
	expect(writeCsv([[1.125, -12.345, 0.125, 12.5]])).toBe('\uFEFF1.1250,-12.3450,0.125,12.5\r\n');
});
