// Fire protection in the command's text, the report and the site sheet.
import { expect, test } from 'vitest';
import { textLines } from '../../../src/cli/check-text.ts';
import { checkJoint, explainJoint } from '../../../src/lib/index.ts';
import { calculationReport } from '../../../src/lib/report/calculation/report.ts';
import { siteSheets } from '../../../src/lib/report/site/sheets.ts';
import { bar, checked, joint, LETTERHEAD } from './site-items.ts';

const HOT = { fireCase: 'slab', height: 200, fireMinutes: 90, drillingAid: true } as const;
const BAR = bar({ ...HOT, id: 'B1', diameter: 12, cover: 45, depth: 400, force: 30 });
const JOINT = {
	...HOT,
	use: 'lap',
	shape: 'strip',
	concrete: 'C25/30',
	bottomDiameter: 12,
	bottomSpacing: 150,
	bottomCover: 40,
	bottomExistingDiameter: 12,
	bottomExistingSpacing: 150,
	existingCover: 25,
	endCover: 25,
	loads: [{ m: 25, v: 20 }]
} as const;
const LEAST = /least protection that reaches R90 is \d+ mm of a typical board[^"]*stay in place/;

const printed = (...items) => [...textLines(checked(...items), 'Row')].join('\n');
const reported = (...items) =>
	JSON.stringify(calculationReport(LETTERHEAD, checked(...items), 'full').blocks);

test('a joint holds with its least protection, and not with 5 mm less', () => {
	const { leastProtection, remedies } = explainJoint(JOINT);
	const { change, thickness } = leastProtection!;
	expect(remedies['fire-bond']).toContain(leastProtection);
	expect(checkJoint({ ...JOINT, ...change }).status).toBe('pass');
	expect(checkJoint({ ...JOINT, ...change, protectionThickness: thickness - 5 }).status).toBe(
		'fail'
	);
});

test('a joint refuses an incomplete layer', () => {
	const { status, notes } = checkJoint({ ...JOINT, protectionThickness: 20 });
	expect(status).toBe('invalid');
	expect(notes.join()).toMatch(/is empty, but the protection’s thickness is given/);
});

test.each([BAR, joint(JOINT)])(
	'the text and the report give the same layer for a $kind',
	(item) => {
		const [sentence] = LEAST.exec(printed(item))!;
		expect(reported(item)).toContain(sentence);
	}
);

test('no layer is searched for when many rows fail', () => {
	const rows = Array(6).fill(BAR);
	expect(printed(...rows)).toContain('Check fewer at a time');
	expect(printed(...rows)).not.toMatch(LEAST);
	expect(reported(...rows)).not.toMatch(LEAST);
});

test.each([BAR, joint(JOINT)])('every document states the layer of a protected $kind', (item) => {
	const layered = { ...item, input: { ...item.input, protectionEquivalent: 80 } };
	const stated = /equivalent to 80 mm of concrete\. The layer is assumed to stay in place/;
	expect(printed(layered)).toMatch(stated);
	expect(reported(layered)).toMatch(stated);
	expect(JSON.stringify(siteSheets(LETTERHEAD, checked(layered)).blocks)).toMatch(stated);
});
