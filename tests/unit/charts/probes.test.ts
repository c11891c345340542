import { expect, test } from 'vitest';
import { fieldPicture } from '../../../src/lib/charts/fire/field-picture.ts';
import { probesOverTime } from '../../../src/lib/charts/fire/probes.ts';

// θ = 20 + t (100 − y) / 10 in a body that ends at y = 100.
const at = ({ y }, minute) => (y > 100 ? NaN : 20 + (minute * (100 - y)) / 10);
const place = (y) => ({ x: 0, y, z: 0 });

test('each probe in the body is a column against time, and keeps its number', () => {
	const body = { minutes: [0, 30, 60], axes: ['y'], at };
	expect(probesOverTime(body, [place(40), place(150), place(90)], 400).table).toEqual({
		columns: ['t (min)', 'P1 at y = 40 mm (°C)', 'P3 at y = 90 mm (°C)'],
		rows: [
			[0, 20, 20],
			[30, 200, 50],
			[60, 380, 80]
		]
	});
});

test('a field is drawn without a bar, and a click gives a place only in the body', () => {
	const reader = { lines: (axis) => (axis === 'y' ? [0, 50, 100] : []), at: (p) => at(p, 60) };
	const window = { x: [0, 400], y: [0, 200], z: [0, 0] };
	const slice = { plane: 'along', position: 0 };
	const { plot, placeAt, read } = fieldPicture(
		{ title: 'Body', when: '', reader, slice, window, top: 800 },
		500
	);
	const pointer = (up) => [
		(plot.left + plot.right) / 2,
		plot.bottom + up * (plot.top - plot.bottom)
	];
	expect(placeAt(pointer(0.25))).toEqual({ x: 200, y: 50, z: 0 });
	expect(read(pointer(0.25)).text).toBe('x = 200 mm, y = 50 mm: 320 °C');
	expect(placeAt(pointer(0.75))).toBeUndefined();
});
