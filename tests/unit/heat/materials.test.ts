import { describe, expect, it } from 'vitest';
import { layGrid } from '../../../src/lib/ets/heat/grid.ts';
import { contains } from '../../../src/lib/ets/heat/job.ts';
import { planSteps } from '../../../src/lib/ets/heat/plan.ts';
import { readJob } from '../../../src/lib/ets/heat/read-job.ts';
import { layerTemperatureAt, temperatureAt } from '../../../src/lib/ets/heat/section-field.ts';
import { sectionLayer } from '../../../src/lib/ets/heat/section-model.ts';
import { Simulation } from '../../../src/lib/ets/heat/simulation.ts';
import { solveHeat } from '../../../src/lib/ets/heat/solve-job.ts';
import { sectionProblem, solveSection } from '../../../src/lib/ets/heat/solve-section.ts';

const custom = (conductivity, density, specificHeat = 1000) => ({
	kind: 'custom',
	conductivity,
	density,
	specificHeat
});

describe('a job of several materials', () => {
	const wall = (solids) =>
		solveHeat({
			solids,
			material: custom(1.5, 200),
			exposures: [
				{ x: [0, 0], gas: 820, convection: 25, emissivity: 0 },
				{ x: [150, 150], gas: 20, convection: 10, emissivity: 0 }
			],
			minutes: [3000],
			probes: [[0], [20], [70], [120], [150]]
		} as never);
	const [board, wool] = [custom(0.2, 80), custom(0.05, 30)];

	it('reaches the steady state of resistances in series; a later solid wins', () => {
		const resistances = [1 / 25, 0.02 / 0.2, 0.05 / 1.5, 0.05 / 1.5, 0.03 / 0.05, 1 / 10];
		const sum = (count) => resistances.slice(0, count).reduce((a, b) => a + b);
		const { temperatures } = wall([
			{ x: [0, 150] },
			{ x: [0, 20], material: board },
			{ x: [120, 150], material: wool }
		]);
		for (const [at, value] of temperatures[0]!.entries())
			expect(value).toBeCloseTo(820 - (800 * sum(at + 1)) / sum(6), 2);
	});

	it("says when the job's own material plays no part", () => {
		expect(wall([{ x: [0, 150], material: board }]).notes).toEqual([
			expect.stringContaining('material plays no part')
		]);
	});

	it('takes no mirror plane where only the shape is symmetric', () => {
		const [left, right] = solveHeat({
			solids: [
				{ x: [0, 50], material: board },
				{ x: [50, 100], material: custom(0.2, 4000) }
			],
			exposures: [{ gas: 'iso834' }],
			minutes: [10],
			probes: [[25], [75]]
		} as never).temperatures[0]!;
		expect(left).toBeGreaterThan(right! + 100);
	});

	// prettier-ignore
	const job = readJob({
		solids: [
			{ x: [0, 70], y: [0, 30], z: [0, 50], material: custom([[20, 0.2], [900, 0.5]], 800) },
			{ x: [40, 100], y: [10, 90], z: [20, 60], material: custom(2, 2400) },
			{ x: [50, 60], y: [0, 50], z: [30, 40], material: custom(10, 4000) }
		],
		exposures: [{ gas: 'hydrocarbon' }],
		minutes: [10],
		probes: [[0, 0, 0]]
	});
	const lattice = layGrid(job, () => 7);
	function simulate(simd) {
		const plan = planSteps(job, lattice, job.minutes);
		const simulation = new Simulation(job, lattice, plan, simd);
		for (const step of plan.steps) simulation.advance(step);
		return {
			simulation,
			temperatures: simulation.readTemperatures(new Float64Array(lattice.nodes))
		};
	}

	it('gains as enthalpy the heat that enters', () => {
		const { simulation, temperatures } = simulate(true);
		const [xs, ys, zs] = [lattice.x, lattice.y, lattice.z].map(({ lines, stride }) =>
			[...lines].slice(1).map((to, at) => ({
				middle: (to + lines[at]!) / 2,
				size: (to - lines[at]!) / 1000,
				nodes: [at * stride, (at + 1) * stride]
			}))
		);
		let gained = 0;
		for (const x of xs!)
			for (const y of ys!)
				for (const z of zs!) {
					const solid = job.solids.findLastIndex((box) =>
						contains(box, x.middle, y.middle, z.middle)
					);
					const capacity = ([0.8e6, 2.4e6, 4e6][solid] ?? 0) * x.size * y.size * z.size;
					for (const node of x.nodes.flatMap((i) =>
						y.nodes.flatMap((j) => z.nodes.map((k) => i + j + k))
					))
						gained += (capacity / 8) * (temperatures[node]! - 20);
				}
		expect(gained / simulation.heatIn).toBeCloseTo(1, 8);
	});

	it('gives the same bits in WebAssembly and in JavaScript', () => {
		const [simd, script] = [simulate(true), simulate(false)];
		expect([simd.simulation.usesSimd, script.simulation.usesSimd]).toEqual([true, false]);
		expect(simd.temperatures).toEqual(script.temperatures);
	});
});

describe('a protective layer', () => {
	const section = (change) => ({
		fireCase: 'slab',
		height: 200,
		width: 200,
		gas: 'iso834',
		emissivity: 0.7,
		conductivity: 'mixed',
		moisture: 1.5,
		density: 2300,
		until: 120,
		...change
	});
	const board = (thickness) => ({ thickness, conductivity: 0.2, density: 800, specificHeat: 1000 });
	const at = (field, x, y, z, minute = 120) => temperatureAt(field, { x, y, z }, minute);

	it.each(['slab', 'slab-to-wall'])('meets a separate 1D model within 2 K in a %s', (fireCase) => {
		const field = solveSection(section({ fireCase, protection: board(20) }));
		// prettier-ignore
		for (const [y, minute, expected] of [[30, 60, 116.1], [50, 60, 82.3], [30, 120, 207.3], [50, 120, 142.6]])
			expect(Math.abs(at(field, -400, y, 0, minute) - expected!)).toBeLessThan(2);
	});

	it('is told from the concrete', () => {
		const field = solveSection(section({ protection: board(20) }));
		const inLayer = (y) => layerTemperatureAt(field, { x: 0, y, z: 0 }, 120);
		expect([field.boxes, field.layer]).toEqual([[{ y: [0, 200] }], [{ y: [-20, 0] }]]);
		expect([at(field, 0, -10, 0), inLayer(10), inLayer(-21)]).toEqual([NaN, NaN, NaN]);
		expect(inLayer(-10)).toBeGreaterThan(at(field, 0, 0, 0) + 100);
	});

	it('as concrete, is a larger beam', () => {
		const covered = solveSection(section({ fireCase: 'beam', protection: { thickness: 15 } }));
		const larger = solveSection(section({ fireCase: 'beam', width: 230, height: 215 }));
		for (const y of [0, 30, 100])
			expect(Math.abs(at(covered, 0, y, 20) - at(larger, 0, y + 15, 35))).toBeLessThan(1);
	});

	it('closes the corners between heated faces, and leaves the other faces bare', () => {
		const { boxes } = sectionLayer(section({ fireCase: 'beam-to-wall', protection: board(20) }));
		const isCovered = ([x, y, z]) => boxes.some((box) => contains(box, x, y, z));
		// prettier-ignore
		const [covered, bare] = [
			[[-99, -19, -19], [-99, -19, 219], [-19, -19, -19], [-19, 199, -99], [-19, -99, 99]],
			[[-99, 201, 9], [-99, 201, -9], [-9, 201, -99], [-21, -21, 99], [9, -9, 99]]
		];
		expect([covered.filter(isCovered), bare.filter(isCovered)]).toEqual([covered, []]);
	});

	it.each([
		['a board', board],
		['concrete', (thickness) => ({ thickness })]
	])(
		'of %s never harms as it grows',
		(_, layer) => {
			const readings = [0, 3, 10, 30].map((thickness) => {
				const field = solveSection(
					section({ fireCase: 'beam-to-wall', until: 60, cell: 8, protection: layer(thickness) })
				);
				return [-100, 0, 50].flatMap((x) => [30, 170].map((y) => at(field, x, y, 30, 60)));
			});
			for (const [step, thicker] of readings.slice(1).entries())
				for (const [place, value] of thicker.entries())
					expect(value).toBeLessThan(readings[step]![place]!);
		},
		60_000
	);

	it.each([
		[{ thickness: -1 }, /thickness of the protection must be/],
		[{ thickness: 20, conductivity: 0.2 }, /needs its conductivity, density and specific heat/],
		[
			{ thickness: 0.1, conductivity: 50, density: 10, specificHeat: 500 },
			/limit on cells times steps/
		]
	])('is refused as %j', (protection, message) => {
		expect(sectionProblem(section({ fireCase: 'beam-to-wall', protection }))).toMatch(message);
	});
});
