import { describe, expect, it } from 'vitest';
import { layGrid } from '../../../src/lib/ets/heat/grid.ts';
import { temperatureAt } from '../../../src/lib/ets/heat/section-field.ts';
import { sectionCellSize } from '../../../src/lib/ets/heat/section-grid.ts';
import { sectionBody } from '../../../src/lib/ets/heat/section-model.ts';
import { solveSection } from '../../../src/lib/ets/heat/solve-section.ts';

const section = (change) => ({
	fireCase: 'beam-to-wall',
	width: 200,
	height: 300,
	gas: 'iso834',
	emissivity: 0.7,
	conductivity: 'mixed',
	moisture: 1.5,
	density: 2300,
	until: 180,
	...change
});
const column = { fireCase: 'beam-to-column', supportWidth: 400, wallThickness: 400 };

describe('the lines of a section', () => {
	const latticeOf = (change) =>
		layGrid(sectionBody(section(change)), sectionCellSize(section(change), 5));
	function largestCellAt({ lines }, face) {
		const at = lines.indexOf(face);
		const cells = [face - lines[at - 1], lines[at + 1] - face].filter((size) => size > 0);
		return at < 0 ? NaN : Math.max(...cells);
	}

	it.each([
		['the side of a column', column, 'z', -100],
		['the back of a column', column, 'x', 400],
		['a heated far face', { wallThickness: 600, heatedFar: true }, 'x', 600],
		['an edge below the beam', { beyond: { bottom: 80 } }, 'y', -80],
		['the outside of a layer', { protection: { thickness: 60 } }, 'y', -60]
	])('are close at %s', (_, change, axis, face) => {
		expect(largestCellAt(latticeOf(change)[axis], face)).toBeLessThan(9);
	});

	it('are far apart at an unheated far face', () => {
		expect(largestCellAt(latticeOf({ wallThickness: 600 }).x, 600)).toBeGreaterThan(25);
	});

	it.each([
		[column, 'z'],
		[
			{
				...column,
				protection: { thickness: 20, conductivity: 0.2, density: 800, specificHeat: 1000 }
			},
			'z'
		],
		[{ fireCase: 'column-to-base', protection: { thickness: 20 } }, 'yz'],
		[{ beyond: { left: 50 } }, '']
	])('of %j end at mirror planes on "%s"', (change, axes) => {
		const lattice = latticeOf(change);
		expect([...'xyz'].filter((axis) => lattice[axis].mirrored).join('')).toBe(axes);
	});
});

/** Mean k_b,fi of the strongest class, which is the most sensitive. It ends at 281 °C. */
function meanBond(field, y, z, depth, minute) {
	const along = Array.from({ length: depth / 2 + 1 }, (_, at) =>
		temperatureAt(field, { x: 2 * at, y, z }, minute)
	);
	const parts = along.slice(1).map((end, at) => {
		const [low, high] = [Math.min(end, along[at]!), Math.max(end, along[at]!)];
		if (low >= 281) return 0;
		const share = high > 281 ? (281 - low) / (high - low) : 1;
		return (
			share * Math.min(1, (23.755 * Math.exp(-0.0055 * (low + Math.min(high, 281)))) / 4.3 ** 2)
		);
	});
	return parts.reduce((sum, part) => sum + part) / parts.length;
}

it.each([
	['a wall', {}],
	['a column', column]
])(
	'keeps a bar anywhere in a beam into %s within 2 percent of the converged resistance',
	(_, change) => {
		const [usual, fine] = [undefined, 3.3].map((cell) =>
			solveSection(section({ ...change, cell }))
		);
		const errors: number[] = [];
		for (const y of [20, 45, 70, 150, 230, 255, 280])
			for (const z of [20, 45, 100])
				for (const depth of [100, 200, 350])
					for (const minute of [30, 60, 90, 120, 180]) {
						const [rough, close] = [usual, fine].map((field) =>
							meanBond(field, y, z, depth, minute)
						);
						// The error goes with the square of the cell, so the finer grid still holds a share of it.
						const converged = rough! + (close! - rough!) / (1 - (fine!.cell / usual!.cell) ** 2);
						if (converged > 0.05) errors.push(rough! / converged - 1);
					}
		errors.sort((a, b) => a - b);
		expect(errors.length).toBeGreaterThan(200);
		expect(errors[0]).toBeGreaterThan(-0.02);
		expect(errors[errors.length >> 1]).toBeLessThan(0);
		expect(errors.at(-1)).toBeLessThan(0.005);
	},
	120_000
);
