import { expect, test } from 'vitest';
import { progressLine } from '../../../src/cli/progress.ts';

function written(isTTY: boolean, reports: [ms: number, share: number][]) {
	const texts: string[] = [];
	let time = 0;
	const write = (text) => texts.push(text.replace('\r\x1b[K', '|')) > 0;
	const report = progressLine('Solving', { isTTY, write }, () => time);
	for (const [ms, share] of reports) {
		time = ms;
		report(share);
	}
	return texts;
}

// prettier-ignore
const LONG: [number, number][] = [[500, 0.1], [2000, 0.25], [2100, 0.3], [8000, 1]];

test('a long run shows its share and the time left, then clears the line', () => {
	expect(written(true, LONG)).toEqual(['|Solving: 25 %, about 6 s left', '|']);
});

test('a short run, and a pipe, get nothing', () => {
	expect(written(true, [LONG[0], [900, 1]])).toEqual([]);
	expect(written(false, LONG)).toEqual([]);
});
