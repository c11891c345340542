// Inputs that once passed wrongly, or passed without saying on what. Values are worked out in place.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check, saved } from '../cli/run-check.ts';

const path = (name) => `tests/unit/connection/cases/${name}`;
const resultsOf = async (file) => JSON.parse((await check(file, '--json')).out).connections;
const run = (name) => resultsOf(path(name));
const failed = ({ checks }) =>
	Object.fromEntries(checks.filter(({ ok }) => !ok).map(({ id, message }) => [id, message]));
const limits = ({ conditions }) =>
	Object.fromEntries(conditions.map(({ input, limit }) => [input, limit]));

test('the cast-in bar has its own cover, and no credit where that is unknown', async () => {
	const lap = (1.5 * 70_000) / (Math.PI * 16 * ((2.25 * 0.21 * 25 ** (2 / 3)) / 1.5));
	const [unknown] = await run('cast-in-cover.csv');
	expect(unknown.requiredDepth).toBeCloseTo(lap + 30, 6);
	expect(Object.keys(failed(unknown))).toEqual(['static-bond']);

	const [header, row] = readFileSync(path('cast-in-cover.csv'), 'utf8').split(/\r?\n/);
	const [known] = await resultsOf(saved('own.csv', `${header},existing_cover\n${row},25`));
	expect(known.requiredDepth).toBeCloseTo((1 - (0.15 * 9) / 16) * lap + 30, 6);
	expect([Math.round(known.requiredDepth), known.status]).toEqual([740, 'fail']);
});

test('a top bar has poor bond', async () => {
	const results = await run('top-bar-good-bond.csv');
	for (const { requiredDepth, status } of results)
		expect([requiredDepth.toFixed(0), status]).toEqual(['483', 'fail']);
	expect(results[0].defaults.bond).toMatch(/^poor/);
});

test('hot steel in compression keeps only its proof strength', async () => {
	const [bar] = await run('fire-compression.csv');
	expect(failed(bar)).toEqual({ 'fire-steel': '29.4 kN acts, 25.6 kN resisted.' });
});

test('a wall case without the new cover is for review', async () => {
	const [omitted, real] = await run('new-cover.csv');
	expect(omitted.status).toBe('review');
	expect(omitted.notes[0]).toMatch(/cover in the new member is not given/);
	expect(limits(omitted).new_cover).toBeGreaterThan(30);
	expect([real.status, Math.round(real.fire.timeToFailure), real.conditions]).toEqual([
		'fail',
		62,
		[]
	]);
});

test('the least cover is measured to the heated face', async () => {
	expect((await run('least-cover.csv')).map(({ fire }) => fire.leastCover)).toEqual([75, 75]);
});

test('2 K at the end of a gas table barely move the length', async () => {
	const [warmer, cooler] = await run('gas-table-ends.json');
	expect(Math.abs(warmer.fire.length - cooler.fire.length)).toBeLessThan(1);
	// 599 K in 30 min, so the last 281 K take 14.1 min.
	expect(warmer.notes.join()).toContain('to 20 °C at 74.1 min');
});

test('a lap of φ25 with no links fails', async () => {
	const [bar] = await run('lap-no-links.csv');
	expect(failed(bar)['lap-links']).toBe('490.9 mm² of transverse steel needed, 0 mm² given.');
});

test('laps too close to each other fail', async () => {
	expect((await run('adjacent-laps.csv')).map(failed)).toEqual([
		{ 'lap-spacing': '50 mm needed between laps, 8 mm left clear.' },
		{ 'lap-spacing': '40 mm needed between laps, 20 mm left clear.' }
	]);
});

test('a durability cover with no room to spare names the drift and the deviation', async () => {
	const [bar] = await run('durability.csv');
	expect(bar.status).toBe('pass');
	const { text } = bar.conditions.find(({ input }) => input === 'durability_cover');
	expect(text).toMatch(/55 mm.*24 mm of drill drift.*Δc_dev = 10 mm/);
});

test('an empty spacing and side cover give their least values', async () => {
	const results = await run('defaults.csv');
	expect(results.map(({ status }) => status)).toEqual(['pass', 'fail', 'pass', 'fail']);
	const alpha2 = 460 / ((4 * 500) / 1.15 / 2.7);
	const cd = 16 * (1 + (1 - alpha2) / 0.15);
	expect(limits(results[0])).toMatchObject({
		side_cover: Math.ceil(cd),
		spacing: Math.ceil(2 * cd + 16),
		member_depth: 460 + 2 * 20,
		bond: null
	});
	expect(limits(results[2]).side_cover).toBe(8 * 16);
});

test('a pass that needs hot-rolled steel says so', async () => {
	const [empty, coldWorked] = await run('fire-steel.csv');
	expect([empty.status, coldWorked.status]).toEqual(['pass', 'fail']);
	expect(limits(empty)).toHaveProperty('steel', null);
});

/** A case file with further columns, the same in every row. */
function withColumns(name, columns) {
	const [header, ...rows] = readFileSync(path(name), 'utf8').trim().split(/\r?\n/);
	const lines = [
		[header, ...Object.keys(columns)],
		...rows.map((row) => [row, ...Object.values(columns)])
	];
	return lines.map((cells) => cells.join()).join('\n');
}

test('a beam into a 400 × 400 column carries 20 kN, not the 44 kN of a wall', async () => {
	const inWall = withColumns('beam-into-column.csv', { bar_conduction: 'no', support_width: 400 });
	const [wall] = await resultsOf(saved('wall.csv', inWall));
	const [column] = await resultsOf(saved('column.csv', inWall.replace('-to-wall', '-to-column')));
	expect([wall.fire.resistance, column.fire.resistance]).toEqual([
		expect.closeTo(44.4, 0),
		expect.closeTo(20.1, 0)
	]);
	expect(Object.keys(limits(wall))).toEqual(expect.arrayContaining(['fire_case', 'heated_far']));
	expect(Object.keys(failed(column))).toEqual(['fire-bond']);
});

test('a beam’s top corner bar can be entered', async () => {
	const results = await resultsOf(
		saved('top.csv', withColumns('top-bar.csv', { new_side_cover: 40, cell: 10 }))
	);
	expect(results.map(({ status }) => status)).toEqual(['pass', 'pass']);
});
