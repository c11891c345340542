import { describe, expect, test } from 'vitest';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { designConnection } from '../../../src/lib/ets/connection/design-connection.ts';
import { solveNow } from '../../../src/lib/ets/connection/fire/solve-now.ts';
import { remediesFor } from '../../../src/lib/ets/connection/remedies.ts';
import { checkProject, solveHeat } from '../../../src/lib/index.ts';
import { linkFragment, readLink } from '../../../src/lib/project/link.ts';
import { check, saved } from './run-check.ts';

const AIR = { gas: 20, convection: 9, emissivity: 0 };
const BAR = { diameter: 12, concrete: 'C25/30', cover: 60, force: 10, fireForce: 3, depth: 300 };

const slab = (gas = 'iso834', more = {}) => ({
	solids: [{ y: [0, 200] }],
	exposures: [AIR, { y: [0, 0], gas }],
	cell: 1,
	minutes: [120],
	probes: [[60]],
	...more
});
const slabToWall = (more = {}) => ({
	solids: [
		{ x: [-600, 0], y: [0, 200] },
		{ x: [0, 600], y: [-600, 800] }
	],
	exposures: [AIR, { x: [-599.9, 0], y: [-599.9, 0], gas: 'iso834' }],
	cell: 5,
	minutes: [90],
	probes: [[0, 40]],
	...more
});
const inSlab = (job, more = {}) => ({ ...BAR, ownSection: { job, from: [60] }, ...more });
const inWall = (line = {}, more = {}) => ({
	...BAR,
	ownSection: { job: slabToWall(), from: [0, 40], to: [500, 40], inNewMember: 300, ...line },
	...more
});

const projectOf = (...inputs) => ({
	format: 'bondline-project',
	version: 1,
	items: inputs.map((input) => ({ kind: 'bar', input }))
});
const fileOf = (...inputs) => saved('own.json', JSON.stringify(projectOf(...inputs)));
const results = async (...inputs) =>
	JSON.parse((await check(fileOf(...inputs), '--json')).out).connections;

describe('a bar in its own section', () => {
	test('has the resistance of the ready-made slab to wall, within the grid’s 2 %', async () => {
		const readyMade = {
			...BAR,
			fireCase: 'slab-to-wall',
			fireMinutes: 90,
			height: 200,
			memberDepth: 600,
			newCover: 40
		};
		const plain = { barConduction: false };
		const [own, ready, ownPlain, readyPlain] = await results(
			inWall(),
			readyMade,
			inWall({}, plain),
			{ ...readyMade, ...plain }
		);
		expect(own.status).toBe('pass');
		expect(JSON.stringify(own.conditions)).toContain('those of the own section');
		expect(Math.abs(ownPlain.fire.resistance / readyPlain.fire.resistance - 1)).toBeLessThan(0.02);

		// The ready-made section reads a conducting bar on its axis, so the hottest side is safer.
		const [onAxis] = await results(inWall({ from: [0, 46], to: [500, 46] }));
		expect(Math.abs(onAxis.fire.resistance / ready.fire.resistance - 1)).toBeLessThan(0.02);
		expect(own.fire.resistance).toBeLessThan(ready.fire.resistance);
	}, 30_000);

	test('is for review if its line misses the heat in the new member', async () => {
		const [bar] = await results(inWall({ inNewMember: 20 }));
		expect(bar.status).toBe('review');
		expect(JSON.stringify(bar)).toContain('reaches 20 mm into the new member');
	}, 30_000);

	test('follows the job as it is now, at the duration asked for', async () => {
		const jobs = [slab(), slab('hydrocarbon')];
		const bars = await results(...jobs.map((job) => inSlab(job, { fireMinutes: 60 })));
		for (const [at, job] of jobs.entries()) {
			const [[expected]] = solveHeat({ ...job, minutes: [60] }).temperatures;
			expect(Math.abs(bars[at].fire.temperature - expected)).toBeLessThan(0.5);
		}
	});

	test('takes the peak of a fire that cools, long after the job’s last time', async () => {
		const job = slab('rabt-road', { minutes: [30] });
		const minutes = Array.from({ length: 300 }, (_, at) => at + 1);
		const course = solveHeat({ ...job, minutes }).temperatures.flat();
		expect(Math.max(...course)).toBeGreaterThan(course[29] + 50);
		const [bar] = await results(inSlab(job, { fireMinutes: 30 }));
		expect(Math.abs(bar.fire.temperature - Math.max(...course))).toBeLessThan(0.5);
		expect(bar.notes.join()).toContain('whole course');
	});

	test('has a class in the standard fire only', async () => {
		const [standard, other] = await results(inSlab(slab()), inSlab(slab('external')));
		expect(standard.fire.fireClass).toMatch(/^R/);
		expect(other.fire.fireClass).toBeNull();
	});

	test('is offered a depth that mends it', () => {
		const input = inWall({}, { depth: 130, force: 20, fireForce: 18 });
		expect(designConnection(input, solveNow).status).toBe('fail');
		const [remedy] = remediesFor(input, designConnection(input, solveNow), 'fire-bond');
		expect(remedy.change.depth).toBeGreaterThan(130);
		expect(designConnection({ ...input, ...remedy.change }, solveNow).status).toBe('pass');
	}, 30_000);

	const board = { kind: 'custom', conductivity: 0.2, specificHeat: 1000, density: 800 };
	const exposed = (...exposures) => inSlab(slab('iso834', { exposures }));
	// prettier-ignore
	test.each([
		['The job must be an object', inWall({ job: undefined })],
		['solids[0].y must run from low to high', inSlab(slab('iso834', { solids: [{ y: [200, 0] }] }))],
		['From 600 mm along it, the line lies outside the solids', inWall({ to: [700, 40] })],
		['From -300 mm along it, the line lies outside', inWall({ from: [0, 300], to: [500, 300] })],
		['not concrete', inSlab(slab('iso834', { material: board }))],
		['ends at 250 mm, but the bar is 300 mm deep', inWall({ to: [250, 40] })],
		['must be [x, y]', inWall({ to: [500] })],
		['the times of the own section end at 90 min', inWall({}, { fireMinutes: 120 })],
		['keep one of them', inWall({}, { fireTemperature: 20 })],
		['No exposure is a fire', exposed(AIR)],
		['exposures[0] plays no part', exposed({ y: [5, 5], gas: 'iso834' })],
		['ends while falling', exposed({ gas: [[0, 20], [60, 900], [130, 800]] })],
		['ends at 60 min', exposed({ gas: [[0, 20], [60, 900]] })],
		['One fire cools', exposed({ gas: 'iso834' }, { y: [0, 0], gas: 'rabt-road' })],
		['at most 10 mm', inSlab(slab('iso834', { cell: 50 }))]
	])('is invalid: %s', async (cause, input) => {
		const [bar] = await results(input);
		expect(bar.status).toBe('invalid');
		expect(JSON.stringify(bar)).toContain(cause);
	}, 30_000);

	test('is checked alike by the library, and travels in a link', async () => {
		const input = inSlab(slab(), { fireMinutes: 60 });
		const { item } = readLink(linkFragment({ kind: 'bar', input }));
		const [fromFile] = await results(input);
		expect(checkProject(projectOf(item.input)).connections[0].fire).toEqual(fromFile.fire);
	});

	test('is reported, and is invalid in an exported schedule', async () => {
		const file = fileOf(inSlab(slab(), { fireMinutes: 60 }));
		const [sheet, report] = ['own.xlsx', 'own.pdf'].map((name) => join(dirname(file), name));
		expect((await check(file, '--xlsx', sheet, '--pdf', report)).code).toBe(0);
		expect(readFileSync(report, 'latin1')).toMatch(/^%PDF/);
		const again = await check(sheet, '--json');
		expect(JSON.parse(again.out).connections[0].status).toBe('invalid');
		expect(again.out).toContain('own section');
	}, 60_000);
});
