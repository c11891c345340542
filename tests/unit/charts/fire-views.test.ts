import { describe, expect, test } from 'vitest';
import { resistanceAlongBar, temperatureAlongBar } from '../../../src/lib/charts/fire/along-bar.ts';
import { facesViews } from '../../../src/lib/charts/fire/faces.ts';
import { barsInFire, chooseBar } from '../../../src/lib/charts/fire/joint-bars.ts';
import { DESIGN_MOMENT } from '../../../src/lib/charts/fire/scenario.ts';
import { openingPlane, windowOf } from '../../../src/lib/charts/fire/section-view.ts';
import { sceneToSvg } from '../../../src/lib/charts/scene/svg.ts';
import { designConnection } from '../../../src/lib/ets/connection/design-connection.ts';
import { solveNow } from '../../../src/lib/ets/connection/fire/solve-now.ts';
import { readConnection } from '../../../src/lib/ets/connection/read-connection.ts';
import { FIRE_CASE_NAMES } from '../../../src/lib/ets/geometry/fire-cases.ts';
import { designJoint } from '../../../src/lib/ets/joint/design-joint.ts';
import { startingSection } from '../../../src/lib/ui/fire/starts.ts';
import slabJoint from '../../../examples/joints/slab-extension.json';

const BAR = { diameter: 16, concrete: 'C20/25', cover: 90, force: 45, fireMinutes: 90 };
const BEAM = { width: 300, height: 500 };
const COLUMN = { ...BEAM, fireCase: 'beam-to-column', supportWidth: 400, wallThickness: 400 };

describe('the cut and window that a section opens on', () => {
	const planeOf = (section, barCorner = { y: 40, z: 40 }) =>
		openingPlane({
			connection: { diameter: 16, barCorner },
			fire: { history: { field: { section } } }
		});

	test('a column opens in plan, with its sides, its back and their layer in view', () => {
		expect(planeOf(COLUMN)).toBe('plan');
		const section = { ...COLUMN, protection: { thickness: 20 } };
		expect(windowOf({ section }, 150)).toMatchObject({ x: [-240, 420], z: [-70, 370] });
	});

	test('a wall opens along the bar, and shows its far face if that is heated', () => {
		const wall = { ...BEAM, fireCase: 'beam-to-wall', wallThickness: 500 };
		expect(planeOf(wall)).toBe('along');
		expect(windowOf({ section: wall }, 150).x[1]).toBeLessThan(500);
		expect(windowOf({ section: { ...wall, heatedFar: true } }, 150).x[1]).toBe(500);
	});

	test('of two heated edges, the one nearer to the bar is cut', () => {
		const section = { ...BEAM, fireCase: 'beam-to-wall', beyond: { left: 50, bottom: 0 } };
		expect(planeOf(section)).toBe('along');
		expect(planeOf(section, { y: 440, z: 40 })).toBe('plan');
	});
});

describe('the picture of the faces', () => {
	const labelsOf = (input) =>
		facesViews(readConnection({ ...BAR, ...input }).connection, 316).flatMap(({ scene }) =>
			scene.marks.flatMap((mark) => mark.text ?? [])
		);

	test('names each cover as its input does', () => {
		expect(labelsOf({ ...BEAM, fireCase: 'beam', sideCover: 55 })).toEqual(
			expect.arrayContaining(['Cover 90', 'Side cover 55', 'Width 300', 'Height 500'])
		);
		const column = { fireCase: 'beam-to-column', supportWidth: 400, memberDepth: 450 };
		expect(labelsOf({ ...BEAM, ...column, newCover: 35, newSideCover: 45 })).toEqual(
			expect.arrayContaining([
				'New cover 35',
				'New side cover 45',
				'Cover in the column 95',
				'Thickness 450'
			])
		);
	});

	test.each(FIRE_CASE_NAMES)('draws the start of %s', (name) => {
		const sizes = Object.entries(startingSection(name, BAR))
			.filter(([, text]) => text)
			.map(([key, text]) => [key, Number(text) || text]);
		const { connection } = readConnection({ ...BAR, ...Object.fromEntries(sizes) });
		const svg = facesViews(connection, 316).map(({ scene }) => sceneToSvg(scene));
		expect(svg.join()).toContain('data-part="heated"');
		expect(svg.join()).not.toMatch(/NaN|Infinity|undefined/);
	});
});

test('both readings are drawn, and give the design’s resistances at its depth', () => {
	const wall = { fireCase: 'slab-to-wall', height: 200, newCover: 30, depth: 200 };
	const design = designConnection({ ...BAR, ...wall }, solveNow);
	const { columns, rows } = resistanceAlongBar(design, 400, DESIGN_MOMENT).table;
	expect(columns.slice(1, 3).join()).toMatch(/plain concrete.*bar conducting/);
	const [, plain, conducted] = rows.find(([x]) => x === 200);
	expect(plain).toBeCloseTo(design.fire.plainResistance / 1000, 2);
	expect(conducted).toBeCloseTo(design.fire.conductedResistance / 1000, 2);
	const temperatures = temperatureAlongBar(design, 400, DESIGN_MOMENT).table.rows;
	const [, coolEnd, warmEnd] = temperatures.find(([x]) => x === 200);
	expect(warmEnd).toBeGreaterThan(coolEnd);
	expect(temperatures.at(-1)[2]).toBeNull();
});

test('a joint opens on the bar asked for, or else on the most used in fire', () => {
	const bars = barsInFire(designJoint(slabJoint.items[0].input, solveNow));
	for (const { id } of bars) expect(chooseBar(bars, id).id).toBe(id);
	const bar = (id, force) => ({
		id,
		name: id,
		scenario: { fire: { force, resistance: 10, steelResistance: 20 } }
	});
	expect(chooseBar([bar('B1', 4), bar('B2', 9), bar('T1', 0)], 'gone').id).toBe('B2');
	expect(bars.length).toBeGreaterThan(1);
});
