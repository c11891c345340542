import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dispatch } from '../../../src/cli/dispatch.ts';
import * as solver from '../../../src/lib/ets/heat/solve-section.ts';
import { checkSchedule } from '../../../src/lib/project/check-file.ts';
import { check } from '../support/connections.ts';
import { TEE } from './cases.ts';

/** Real solves, but each field claims to be as large as a fine 3D one: the cache keeps only two. */
function watchSolves() {
	const heights: number[] = [];
	const { solveSection } = solver;
	const spy = vi.spyOn(solver, 'solveSection').mockImplementation((section) => {
		heights.push(section.height);
		const field = solveSection(section);
		return { ...field, lattice: { ...field.lattice, nodes: 1e7 } };
	});
	onTestFinished(() => spy.mockRestore());
	return heights;
}

const HEADER = 'diameter,concrete,cover,fire_case,fire_minutes,height,new_cover';

function connections(rows: string[]) {
	const schedule = checkSchedule([HEADER, ...rows].join('\n'));
	if (!schedule.ok) throw new Error(schedule.message);
	return schedule.connections;
}

test('interleaved rows solve each section once, and keep their order', () => {
	const inputs = Array.from({ length: 24 }, (_, at) => ({
		cover: 60 + at,
		fireMinutes: at < 12 ? 30 : 90,
		height: 150 + 10 * (at % 4)
	}));
	const rows = inputs.map((row) => `16,C25/30,${row.cover},slab,${row.fireMinutes},${row.height},`);
	const solved = watchSolves();
	const [cold, ...results] = connections(['16,C25/30,100,,,,', ...rows]);
	expect(solved).toEqual([150, 160, 170, 180]);
	expect(cold).toMatchObject({ id: '1', fire: null });
	expect(results).toEqual(
		inputs.map((input, at) => ({
			...check({ ...input, fireCase: 'slab' }),
			id: `${at + 2}`,
			defaults: results[at]!.defaults
		}))
	);
});

test.each([
	['16,C25/30,60,slab,R90,thick,', 'Row 2: height is "thick"'],
	['16,C25/30,60,wall,R90,,', 'Row 2: fire_case is "wall"'],
	['16,C25/30,60,,R90,200,', 'Row 2: fire_case is empty']
])('%s names its one fault', (row, message) => {
	expect(connections([row])[0]!.notes).toEqual([expect.stringContaining(message)]);
});

async function command(rows: string[], ...options: string[]) {
	const folder = mkdtempSync(join(tmpdir(), 'bondline-'));
	onTestFinished(() => rmSync(folder, { recursive: true }));
	const file = join(folder, 'fire.csv');
	writeFileSync(file, [HEADER, ...rows].join('\n'));
	let out = '';
	const write = vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
		out += text;
		(done as unknown as () => void)();
		return true;
	});
	const code = await dispatch(['check', file, ...options]);
	write.mockRestore();
	return { code, out };
}

test('bondline check takes 90, R90 and 1.5 h alike', async () => {
	const rows = ['90', 'R90', '1.5 h'].map((time) => `16,C25/30,100,slab-to-wall,${time},200,45`);
	const { code, out } = await command(rows, '--json');
	const { fire } = check({ ...TEE, newCover: 45 });
	expect(JSON.parse(out).connections).toMatchObject([{ fire }, { fire }, { fire }]);
	expect(code).toBe(0);
});

test('bondline check fails a slab that is too hot, and names the cover that would hold', async () => {
	const { code, out } = await command(['16,C25/30,45,slab,R90,300,']);
	expect(code).toBe(1);
	expect(out).toMatch(/No bond is left.*\n +Remedy: Give the bar \d+ mm of cover/);
});
