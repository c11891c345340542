// Groups that pass by the formulas for the whole group, but not in fact.
import { expect, test } from 'vitest';
import { checkAnchor } from '../../../src/lib/ets/anchors/result.ts';
import { splittingBarArea } from '../../../src/lib/ets/fastening/tension.ts';

const M12 = { anchor: 'viper-stud', size: 12, embedment: 110, concrete: 'C25/30', thickness: 250 };
const check = (change) => checkAnchor({ ...M12, ...change });
const texts = ({ conditions }) => conditions.map(({ text }) => text).join('; ');
const limitsOf = ({ conditions }) =>
	Object.fromEntries(conditions.flatMap(({ input, limit }) => (limit ? [[input, limit]] : [])));

test.each([
	{ edge: 100, edge2: 60, shear: 7, angle: 0 },
	{ embedment: 120, edge2: 50, tension: 8.7 }
])('the end of a widely spaced row is used as much as an anchor alone: %o', (place) => {
	const [row, alone] = [check({ ...place, anchors: 6, spacing: 600 }), check(place)];
	expect(alone.crossCheck.utilisation).toBeGreaterThan(1.2);
	expect(row.crossCheck.utilisation).toBeCloseTo(alone.crossCheck.utilisation, 9);
	expect(row.crossCheck.governing).toBe('outer-part');
	expect(row.status).toBe(alone.status);
});

test('a trace of tension in the back row does not help the row at the edge', () => {
	const post = {
		edge: 50,
		anchors: 2,
		spacing: 120,
		rows: 2,
		rowSpacing: 200,
		plateWidth: 180,
		plateLength: 260
	};
	const [less, more] = [6, 8].map((n) => check({ ...post, loads: [{ n, mx: -1.45 }] }));
	expect([less.status, more.status]).toEqual(['fail', 'fail']);
	expect(more.utilisation).toBeGreaterThan(less.utilisation);
});

test('an empty angle is a condition where another direction would not hold', () => {
	const corner = { edge: 600, edge2: 60, shear: 7 };
	expect(check({ ...corner, angle: 90 }).status).toBe('fail');
	expect(texts(check(corner))).toContain('the shear points at the front edge');
	expect(texts(check({ ...corner, shear: 0.1 }))).not.toContain('points at');
});

test('a group of screws has 0.8 of the printed steel resistance in shear', () => {
	const screws = {
		anchor: 'tapcon',
		size: 10,
		embedment: 85,
		concrete: 'C30/37',
		shear: 26,
		angle: 0
	};
	expect(checkAnchor(screws).crossCheck.shear.steel).toBeCloseTo(27.2, 9);
	const pair = checkAnchor({ ...screws, anchors: 2, spacing: 250 });
	expect(pair.crossCheck.shear.steel).toBeCloseTo(0.8 * 27.2, 9);
	expect([pair.status, pair.notes.join(' ')]).toEqual(['review', expect.stringContaining('k_7')]);
});

test('a plate above the sheet’s seismic cone of 19.0 kN needs review', () => {
	const stud = { anchor: 'epcon-stud', size: 16, grade: '8.8', concrete: 'C20/25', seismic: 'C1' };
	const statusAt = (plateN) =>
		checkAnchor({ ...stud, plateWidth: 100, plateLength: 100, plateN }).status;
	expect([statusAt(18.9), statusAt(19.1)]).toEqual(['pass', 'review']);
});

test('a line of three in shear names its filled gap, and keeps clear of edges without it', () => {
	const line = { anchors: 3, spacing: 150, plateWidth: 400, plateLength: 100, plateVy: -12 };
	expect(texts(check({ ...line, edge: 100 }))).toContain('the gap around each anchor is filled');
	const open = { ...line, filledGap: false };
	const result = check(open);
	expect([result.status, check({ ...open, ...limitsOf(result) }).status]).toEqual(['pass', 'pass']);
});

test('an edge that is farther than its limit holds too', () => {
	const post = {
		size: 16,
		grade: '8.8',
		embedment: 320,
		thickness: undefined,
		anchors: 2,
		spacing: 120,
		rows: 2,
		rowSpacing: 120,
		plateWidth: 200,
		plateLength: 200,
		plateN: 30
	};
	const limits = limitsOf(check(post));
	for (const more of [0, 40, 120, 220, 400])
		expect(check({ ...post, ...limits, edge: limits.edge + more }).status).toBe('pass');
});

test('the limits of a wide plate in shear hold however far its loaded edge lies', () => {
	const plate = {
		size: 16,
		embedment: undefined,
		concrete: 'C30/37',
		thickness: undefined,
		anchors: 3,
		spacing: 300,
		rows: 2,
		rowSpacing: 100,
		plateWidth: 680,
		plateLength: 180,
		loads: [{ vy: 29 }, { mx: 2 }]
	};
	// By hand, these would give V_Rd,c = 29.4 kN at 107 mm, but 23.5 kN from c_1 = s_max / 3 on.
	const tight = { edge: 50, edge2: 107, edge3: 107, thickness: 161 };
	expect(check({ ...plate, ...tight, edge4: 214 }).utilisation).toBeCloseTo(29 / 23.5, 2);

	const limits = limitsOf(check(plate));
	for (const more of [0, 15, 45, 110, 200, 500, 1100])
		expect(check({ ...plate, ...limits, edge4: limits.edge4 + more }).status).toBe('pass');
});

test('editing the conditions of one plate leaves those of the next', () => {
	const plate = { plateWidth: 100, plateLength: 100, plateN: 5 };
	for (const condition of check(plate).conditions) condition.text = 'edited';
	expect(texts(check(plate))).toContain('the member carries the loads to its supports');
});

test('screws need twice the bars against splitting', () => {
	// 20 kN at 500/1.15 MPa is 46 mm².
	expect([splittingBarArea(19_990, true), splittingBarArea(19_990, false)]).toEqual([23, 46]);
});

test('two anchors in torsion have 0.8 of the edge resistance of the one that pushes', () => {
	const pair = {
		size: 16,
		grade: '8.8',
		embedment: 125,
		thickness: 300,
		anchors: 2,
		spacing: 150,
		edge: 130,
		plateWidth: 220,
		plateLength: 100,
		plateT: 2.1
	};
	const one =
		1.7 * 16 ** (0.1 * Math.sqrt(125 / 130)) * 125 ** (0.1 * (16 / 130) ** 0.2) * 5 * 130 ** 1.5;
	const resistance = (0.8 * one * (540 / 390)) / (1 + 150 / 390) / 1.5;
	const { utilisation } = check(pair).checks.find(({ id }) => id === 'edge');
	expect(utilisation).toBeCloseTo(14_000 / resistance, 9);
});
