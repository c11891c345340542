import { expect, it } from 'vitest';
import example from '../../../examples/beam-heat.json';
import { HeatInputError } from '../../../src/lib/ets/heat/job.ts';
import type { HeatJobInput } from '../../../src/lib/ets/heat/read-job.ts';
import { solveHeat } from '../../../src/lib/ets/heat/solve-job.ts';

const custom = { kind: 'custom', conductivity: 1, specificHeat: 900, density: 2300 };
const room = { kind: 'parametric', openingFactor: 0.04, fireLoad: 200, thermalInertia: 1160 };
const cube = { x: [0, 1000], y: [0, 1000], z: [0, 1000] };

// prettier-ignore
it.each([
	[{ solids: [] }, /^solids must be a list of 1/],
	[{ solids: [{}] }, /solids\[0\] needs a range/],
	[{ solids: [{ x: [0, 0], y: [0, 9] }] }, /no thickness along x/],
	[{ solids: [{ x: [9, 0], y: [0, 9] }] }, /solids\[0\].x must run from low to high/],
	[{ solids: [...example.solids, { x: [0, 9] }] }, /solids\[1\] must have the same axes/],
	[{ probes: [[40, 601]] }, /probes\[0\], at \(40, 601\), is outside/],
	[{ probes: [[40]] }, /probes\[0\] must be \[x, y\]/],
	[{ minutes: [-1] }, /minutes\[0\] must be a number from 0/],
	[{ cell: 0 }, /^cell must be/],
	[{ cells: 5 }, /unknown key "cells"/],
	[{ material: { moisture: 4 } }, /material.moisture must be a number from 0 to 3/],
	[{ material: { kind: 'steel' } }, /"concrete" or "custom"/],
	[{ material: { ...custom, density: -1 } }, /material.density must be/],
	[{ material: { ...custom, conductivity: [[20, 1], [90, 0]] } }, /material.conductivity.* must be/],
	[{ material: { ...custom, specificHeat: [[90, 1], [20, 1]] } }, /specificHeat is out of order/],
	[{ exposures: [{ gas: 'iso834', emissivity: 1.1 }] }, /emissivity must be a number from 0 to 1/],
	[{ exposures: [{ gas: 'constructor' }] }, /Unknown fire curve "constructor"/],
	[{ exposures: [{ gas: -300 }] }, /exposures\[0\].gas must be/],
	[{ exposures: [{ gas: 20, z: [0, 1] }] }, /an axis that the solids lack/],
	[{ exposures: [{ gas: [[0, 20], [9, 500], [5, 600]] }] }, /Row 3 .* out of order/],
	[{ exposures: [{ gas: { ...room, growth: 'fast', fireLoad: 20 } }] }, /fire load from 50 to 1000/],
	[{ cell: 0.001 }, /along one axis than the limit of 20000/],
	[{ solids: [cube], probes: [[0, 0, 0]], cell: 0.5 }, /cells, and the limit is 2000000\. It would take about \d+ (minutes|hours)/],
	[{ cell: 0.25, minutes: [600] }, /limit on cells times steps.* It would take about \d+ (seconds|minutes)/]
])('refuses %j', (change, message) => {
	const solve = () => solveHeat({ ...example, ...change } as unknown as HeatJobInput);
	expect(solve).toThrow(HeatInputError);
	expect(solve).toThrow(message);
});
