import { expect, it } from 'vitest';
import example from '../../../examples/beam-heat.json';
import { layGrid } from '../../../src/lib/ets/heat/grid.ts';
import { planSteps, roughStages } from '../../../src/lib/ets/heat/plan.ts';
import { readJob } from '../../../src/lib/ets/heat/read-job.ts';
import { solveHeat } from '../../../src/lib/ets/heat/solve-job.ts';
import { timeEstimate } from '../../../src/lib/ets/heat/work-limit.ts';

it('reports progress that rises to 1', () => {
	const shares: number[] = [];
	solveHeat(example as never, (share) => shares.push(share));
	expect(shares.length).toBeGreaterThan(10);
	expect(shares).toEqual(shares.toSorted((a, b) => a - b));
	expect(shares.at(-1)).toBe(1);
});

it.each([10, 1, 0.05, 0.01])('foresees the steps of a plan within 30 percent, at %d mm', (cell) => {
	const job = readJob({
		solids: [{ x: [0, 20] }],
		exposures: [{ gas: 'iso834' }],
		minutes: [30, 240],
		probes: [[0]]
	});
	const lattice = layGrid(job, () => cell);
	const ratio =
		roughStages(job, lattice, job.minutes) / planSteps(job, lattice, job.minutes).stages;
	expect(Math.abs(ratio - 1)).toBeLessThan(0.3);
});

it.each([
	[9e3, '60 seconds'],
	[9e4, '10 minutes'],
	[5.4e6, '10 hours']
])('words the time of a million cells and %d steps', (stages, time) => {
	expect(timeEstimate(1e6, stages)).toBe(`It would take about ${time}.`);
});
