// Conditions, reasons for review and bar lengths, in everything that shows a verdict.
import DxfParser from 'dxf-parser';
import { describe, expect, test } from 'vitest';
import { textLines } from '../../../src/cli/check-text.ts';
import { holdsIf } from '../../../src/lib/ets/calc/verdict.ts';
import { detailsDxf } from '../../../src/lib/report/dxf/details.ts';
import { checkSchedule } from '../../../src/lib/project/check-file.ts';
import { writeCsv } from '../../../src/lib/exchange/write/write-csv.ts';
import { summarise } from '../../../src/lib/project/summary.ts';
import { calculationReport } from '../../../src/lib/report/calculation/report.ts';
import { billOfQuantities } from '../../../src/lib/report/quantities/bill.ts';
import { resultSheets } from '../../../src/lib/report/result-sheets.ts';
import { siteSheets } from '../../../src/lib/report/site/sheets.ts';
import { remarkOf } from '../../../src/lib/ui/results/verdict-order.ts';
import { check, saved } from '../cli/run-check.ts';
import { example, SLAB } from '../joint/joints.ts';
import { pagesOf, squeezed } from './pdf-pages.ts';
import { bar, checked, joint, LETTERHEAD } from './site-items.ts';

const anchor = (change) => ({
	kind: 'anchor',
	input: { anchor: 'viper-stud', size: 12, concrete: 'C25/30', ...change }
});
const PASSING = {
	bar: bar(),
	joint: joint(example('landing-on-wall')),
	anchor: anchor({ tension: 10, shear: 5 })
};
const FOR_REVIEW = {
	// Its cover in the new member is not given, and 25 mm would not be enough.
	bar: bar({
		cover: 120,
		force: 60,
		fireCase: 'beam-to-wall',
		width: 300,
		height: 500,
		fireMinutes: 90
	}),
	// A slab without links, with more shear than V_Rd,c.
	joint: joint({ ...SLAB, loads: [{ name: 'Shear', m: -5, v: 110 }] }),
	anchor: anchor({ edge: 70, tension: 13 })
};

function firstRow(item) {
	const [header, row] = resultSheets(checked(item))[0].rows;
	return Object.fromEntries(header.map((name, at) => [name, row[at]]));
}

const printed = (...items) => [...textLines(checked(...items), 'Row')].join('\n');

describe.each(Object.keys(PASSING))('a %s', (kind) => {
	test('that passes has every condition in each document', async () => {
		const item = PASSING[kind];
		const [one] = checked(item);
		const { status, conditions } = one.result;
		expect([status, conditions.length > 0]).toEqual(['pass', true]);

		const { entities } = new DxfParser().parseSync(detailsDxf(checked(item)));
		const row = firstRow(item);
		const places = [
			(await pagesOf(calculationReport(LETTERHEAD, checked(item), 'full')))[0],
			(await pagesOf(calculationReport(LETTERHEAD, checked(item), 'summary')))[0],
			(await pagesOf(siteSheets(LETTERHEAD, checked(item))))[0],
			entities.map(({ text }) => text ?? '').join(''),
			row.result_conditions ?? row.Conditions,
			remarkOf(summarise(one)),
			printed(item)
		];
		// Subscripts and the DXF's Ø apart.
		const plain = (text) => squeezed(text).replaceAll('_', '').replaceAll('φ', 'Ø');
		for (const place of places)
			for (const text of ['Holds if', ...conditions.map(({ text }) => text)])
				expect(plain(place)).toContain(plain(text));
	}, 60_000);

	test('for review gives its reason everywhere, and nothing for site', async () => {
		const item = FOR_REVIEW[kind];
		const [one] = checked(item);
		const [reason] = one.outcome.doubts;
		expect([one.result.status, one.result.notes[0]]).toEqual(['review', reason]);

		const row = firstRow(item);
		expect(row.result_reasons ?? row.Reasons).toContain(reason);
		expect(remarkOf(summarise(one))).toContain(reason);
		expect(printed(item)).toContain(`: review\n  ${reason}`);
		const { blocks } = calculationReport(LETTERHEAD, checked(item), 'full');
		const why = blocks.findIndex(({ text }) => text === 'Why it needs review');
		expect(blocks[why + 1].items).toContain(reason);

		const bill = billOfQuantities(checked(item));
		expect([bill.lines, bill.anchorGroups.lines]).toEqual([[], []]);
		expect(bill.leftOut).toMatchObject([
			{ status: 'review', why: expect.stringContaining(reason) }
		]);
		const site = siteSheets(LETTERHEAD, checked(item)).blocks;
		expect(site.map(({ kind }) => kind)).toEqual(['heading', 'paragraph', 'table']);

		const project = { format: 'bondline-project', version: 1, name: '', items: [item] };
		expect((await check(saved('review.json', JSON.stringify(project)))).code).toBe(1);
	}, 60_000);
});

test('the command says a condition once, and names every row that has it', () => {
	const [thin, thick] = [anchor({}), anchor({ thickness: 300 })];
	const text = printed(...Array(10).fill(thin), thick, thin);
	expect(text).toContain('  All designed rows:\n    - the front edge is at least 45 mm away\n');
	expect(text).toContain('  Rows 1–10, 12:\n    - the member is at least 140 mm thick\n');
	expect(text.split('the front edge')).toHaveLength(2);
});

test.each([
	[
		'bar',
		'connections',
		'status required_depth depth governing utilisation min_cover drill mortar reasons notes'
	],
	['anchor', 'anchors', 'status tension shear utilisation cross_check notes']
])(
	'the export of a %s keeps the columns of 0.1.0 in place, and is read again',
	(kind, list, released) => {
		const [{ rows }] = resultSheets(checked(PASSING[kind]));
		const results = rows[0]
			.join(' ')
			.match(/(?<=result_)\w+/g)
			.join(' ');
		expect(results.startsWith(`${released} conditions`)).toBe(true);
		const [again] = checkSchedule(writeCsv(rows))[list];
		expect(holdsIf(again.conditions)).toBe(firstRow(PASSING[kind]).result_conditions);
	}
);

test('a bar’s lengths are in the report, the site sheet, the export and the quantities', () => {
	// φ16 at yield in C25/30: 1.5 · 16/4 · 434.8 / 2.7 = 966 mm of lap, beside 460 mm of hole.
	const item = PASSING.bar;
	expect(JSON.stringify(calculationReport(LETTERHEAD, checked(item), 'full').blocks)).toContain(
		'Cutting length 1430 mm, with 970 mm in the new member.'
	);
	const { facts } = siteSheets(LETTERHEAD, checked(item)).blocks.find(({ facts }) => facts);
	expect(facts).toContainEqual(['Cutting length', '1430 mm']);
	expect(firstRow(item)).toMatchObject({
		'result_new_member_length [mm]': 970,
		'result_cutting_length [mm]': 1430
	});
	expect(billOfQuantities(checked(item)).lines).toMatchObject([{ projection: 970, length: 1430 }]);
});

test('a layer’s lengths agree between the report, the workbook and the quantities', () => {
	const item = PASSING.joint;
	const [{ depth, projection }] = billOfQuantities(checked(item)).lines;
	expect(firstRow(item)).toMatchObject({
		'In new member (mm)': projection,
		'Cutting length (mm)': depth + projection
	});
	const { blocks } = calculationReport(LETTERHEAD, checked(item), 'full');
	const layers = blocks.find(({ columns }) => columns?.[0].heading === 'Layer');
	expect(layers.rows[0].slice(2, 5)).toEqual([depth, projection, depth + projection].map(String));
});
