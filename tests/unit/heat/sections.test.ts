import { describe, expect, it } from 'vitest';
import {
	gridLines,
	temperatureAt,
	type SectionField
} from '../../../src/lib/ets/heat/section-field.ts';
import { sectionBody } from '../../../src/lib/ets/heat/section-model.ts';
import type { FireSection } from '../../../src/lib/ets/heat/section.ts';
import { solveHeat } from '../../../src/lib/ets/heat/solve-job.ts';
import { sectionProblem, solveSection } from '../../../src/lib/ets/heat/solve-section.ts';

const SLOW = 120_000;
const section = (change: Partial<FireSection>): FireSection => ({
	fireCase: 'slab',
	height: 200,
	width: 200,
	gas: 'iso834',
	emissivity: 0.7,
	conductivity: 'mixed',
	moisture: 1.5,
	density: 2300,
	until: 240,
	...change
});
const solved = (change: Partial<FireSection>) => solveSection(section(change));
const at = (field: SectionField, x: number, y: number, z: number, minute = 90) =>
	temperatureAt(field, { x, y, z }, minute);

/** Mean k_b,fi along a corner bar, for the strongest class, which is the most sensitive. */
function meanBond(field: SectionField, cover: number, depth: number, minute: number) {
	let sum = 0;
	for (let x = 0.125; x < depth; x += 0.25) {
		const t = at(field, x, cover, cover, minute);
		sum += t < 281 ? Math.min(1, (23.755 * Math.exp(-0.011 * t)) / 4.3 ** 2) : 0;
	}
	return sum / (4 * depth);
}

describe('the default grid', () => {
	// The error goes with the square of the cell, so the finer grid still holds a share of it.
	it.each([
		['slab', 0.5],
		['beam', 1.25],
		['slab-to-wall', 1.25],
		['beam-to-wall', 3.5]
	] as const)(
		'of a %s is within 2 percent of the converged resistance',
		(fireCase, cell) => {
			const [usual, fine] = [solved({ fireCase }), solved({ fireCase, cell })];
			const errors = [];
			for (const cover of [20, 30, 45, 70, 100, 150])
				for (const depth of [100, 200, 600])
					for (const minute of [30, 60, 90, 120, 180, 240]) {
						const [rough, close] = [usual, fine].map((f) => meanBond(f, cover, depth, minute));
						const converged = rough! + (close! - rough!) / (1 - (cell / usual.cell) ** 2);
						if (converged > 0.05) errors.push(rough! / converged - 1);
					}
			expect(errors.length).toBeGreaterThan(15);
			expect(Math.min(...errors)).toBeGreaterThan(-0.02);
			expect(Math.max(...errors)).toBeLessThan(0.005);
		},
		SLOW
	);
});

describe('a field', () => {
	const beam = solved({ fireCase: 'beam', width: 300, height: 600, conductivity: 'lower' });

	it('reads the converged example beam within 1 K, on both sides of the mirror plane', () => {
		for (const z of [40, 260]) expect(Math.abs(at(beam, 1e4, 40, z) - 622.5)).toBeLessThan(1);
		expect(Math.abs(at(beam, 0, 40, 150, 60) - 303.5)).toBeLessThan(1);
		expect(Math.abs(at(beam, 0, 150, 150, 120) - 118.2)).toBeLessThan(1);
	});

	it('includes its surfaces, and nothing beyond', () => {
		expect(at(beam, 0, 600, 300, 0)).toBe(20);
		expect([at(beam, 0, 600.1, 9), at(beam, 0, 9, -0.1), at(beam, 0, NaN, 9)]).toEqual([
			NaN,
			NaN,
			NaN
		]);
	});

	it('gives its grid lines and frames, and survives a structured clone', () => {
		const lines = gridLines(beam, 'z');
		expect([lines[0], lines.at(-1), gridLines(beam, 'x')]).toEqual([0, 300, []]);
		expect(lines).toEqual([...new Set(lines)].sort((a, b) => a - b));
		expect(beam.minutes).toEqual(expect.arrayContaining([0, 30, 60, 90, 120, 150, 180, 210, 240]));
		expect(at(structuredClone(beam), 0, 33, 44)).toBe(at(beam, 0, 33, 44));
	});

	it('errs by under 0.6 K between frames at a bar', () => {
		const slab = solved({});
		const minutes = slab.minutes
			.slice(1)
			.map((minute, frame) => (minute + slab.minutes[frame]!) / 2);
		const covers = [20, 35, 60, 100];
		const job = { ...sectionBody(slab.section), cell: 1, minutes, probes: covers.map((y) => [y]) };
		const errors = solveHeat(job as never).temperatures.flatMap((row, frame) =>
			row.map((t, probe) => Math.abs(t - at(slab, 0, covers[probe]!, 0, minutes[frame])))
		);
		expect(Math.max(...errors)).toBeLessThan(0.6);
	});

	it('heats the faces that are chosen', () => {
		const heated = { bottom: false, top: true, left: false, right: true };
		const one = solved({ fireCase: 'beam', heated, until: 90 });
		const other = solved({
			fireCase: 'beam',
			heated: { bottom: true, top: false, left: true, right: false },
			until: 90
		});
		expect(at(one, 0, 170, 160)).toBeCloseTo(at(other, 0, 30, 40), 0);
		expect(at(one, 0, 170, 160)).toBeGreaterThan(at(one, 0, 30, 40) + 400);
	});
});

describe('a wall', () => {
	it.each([
		['slab-to-wall', 'slab'],
		['beam-to-wall', 'beam']
	] as const)(
		'in %s has the free %s at its far end, and heats like a slab far below',
		(fireCase, free) => {
			const wall = solved({ fireCase, wallThickness: 200 });
			const [member, slab] = [solved({ fireCase: free }), solved({})];
			expect(Math.abs(at(wall, -600, 40, 40, 240) - at(member, 0, 40, 40, 240))).toBeLessThan(1);
			expect(Math.abs(at(wall, 40, -600, 40, 240) - at(slab, 0, 40, 0, 240))).toBeLessThan(1);
			expect(at(wall, 0, 800, 40, 240)).toBeLessThan(20.5);
			expect([at(wall, -1, -1, 40), at(wall, 201, 40, 40)]).toEqual([NaN, NaN]);
		},
		SLOW
	);
});

describe('a fire that cools', () => {
	it('runs on until deep concrete has peaked, and keeps each peak', () => {
		const shares: number[] = [];
		const slab = solveSection(section({ gas: 'rabt-road', height: 1000, until: 30 }), (share) =>
			shares.push(share)
		);
		const covers = [20, 100, 300, 600];
		const minutes = Array.from({ length: 1200 }, (_, step) => 10 * 1000 ** (step / 1199));
		const job = { ...sectionBody(slab.section), cell: 2, minutes, probes: covers.map((y) => [y]) };
		const { temperatures } = solveHeat(job as never);
		for (const [probe, y] of covers.entries()) {
			const peak = temperatureAt(slab, { x: 0, y, z: 0 }, Infinity, 'peak');
			expect(Math.abs(peak - Math.max(...temperatures.map((row) => row[probe]!)))).toBeLessThan(1);
		}
		expect(at(slab, 0, 20, 0, slab.minutes.at(-1))).toBeLessThan(50);
		expect(shares).toEqual(shares.toSorted((a, b) => a - b));
		expect(shares.at(-1)).toBe(1);
	});

	it('keeps the peak of a fire that only dips', () => {
		const slab = solved({ gas: 'rws' });
		const face = { x: 0, y: 0, z: 0 };
		expect(temperatureAt(slab, face, 120, 'peak')).toBeGreaterThan(at(slab, 0, 0, 0, 120) + 100);
	});
});

it.each([
	[{ height: 0 }, /height must be/],
	[{ fireCase: 'beam', width: undefined }, /width must be/],
	[{ moisture: NaN }, /moisture must be/],
	[{ heated: { bottom: false, top: false, left: true, right: true } }, /one face must be heated/],
	[{ gas: [] }, /no rows/],
	[{ fireCase: 'beam-to-wall', cell: 0.5 }, /the limit is/]
] as const)('refuses a section with %j', (change, message) => {
	expect(sectionProblem(section(change))).toMatch(message);
	expect(() => solved(change)).toThrow(message);
});
