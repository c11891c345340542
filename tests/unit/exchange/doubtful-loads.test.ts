// What a table leaves in doubt is refused, or checked both ways.
import { describe, expect, test } from 'vitest';
import { readPastedLoads } from '../../../src/lib/exchange/layouts/load-table.ts';
import { readPlateTable } from '../../../src/lib/exchange/layouts/plate-loads.ts';
import {
	openSchedule,
	readSchedule,
	scheduleEntries
} from '../../../src/lib/exchange/layouts/schedule.ts';
import { readLoads } from '../../../src/lib/exchange/forces/read-loads.ts';
import { jointReader, storedJoint } from '../../../src/lib/project/joint-rows.ts';
import { workbook } from './raw-workbook.ts';

const tabs = (text) => text.replaceAll('|', '\t');
const read = (text, options?) => readLoads(tabs(text), options);
const pasted = (text) =>
	readPastedLoads(tabs(text), { columns: ['name', 'n', 'm', 'v'], perMetre: false });
const situations = ({ loads }) => loads.map(({ situation }) => situation).join(' ');
const RFEM = 'Member|Node|Location|Forces [kN]|||Moments [kNm]||\nNo.|No.|x [m]|N|Vy|Vz|MT|My|Mz';
const rfem = (...names) =>
	[RFEM, ...names.map((name, at) => `|${name}|||||||\n1|1|0|10|0|50|0|${at + 1}|0`)].join('\n');

describe('80.000 in a small unit', () => {
	test.each([
		'N [N]|M [kNm]\n80.000|1',
		'N [daN],M [daNm]\n80.000,1',
		'N|M [kNcm]\n1|80.000',
		'N|M\n80.000 daN|1',
		'Units: N, mm\nN|M\n1|80.000',
		'N|M\nkgf|Nm\n-80.000|1'
	])('is refused in %j', (text) => {
		expect(read(text).message).toContain('could be 80000 or 80');
	});

	test.each([
		['N [N]|M [Nm]\n80.000|1.5', 0.08],
		['N [kN]|M [kNm]\n80.000|1', 80],
		['N [MN]|M [MNm]\n1.250|1', 1250]
	])('but %j is read', (text, n) => expect(read(text).loads[0].n).toBe(n));

	test('is no doubt in a true number of a workbook', () => {
		expect(
			readLoads(
				workbook({
					A: [
						['N [daN]', 'M [daNm]'],
						[80.125, 1]
					]
				})
			).loads[0].n
		).toBe(0.80125);
	});
});

describe('a name', () => {
	const USES = {
		persistent: [
			'ULS (STR/GEO) - Permanent and transient - Eq. 6.10',
			'ULS Eq 6.10b',
			'ULS 6.10b K_FI',
			'1.35G+1.5Q+1.35E',
			'ELU 1.35G+1.5Exp',
			'1.2D+1.6W N-E',
			'ULT Dead+Service',
			'Dead+Service',
			'Total factored',
			'Factored char. loads',
			'Strength I service vehicle',
			'Total design load',
			'DL+LL+SERV x1.5',
			'UGT char',
			'COMB_1.4D+1.6Serv',
			'Service yard'
		],
		seismic: [
			'1.2(DL+LL+ELX)',
			'G+0.3Q-E',
			'1.2D+1.0Ev+1.0Eh+L',
			'SEI/1',
			'SIS 3',
			'SLC 4',
			'D+0.3L+RSPX',
			'1.2D+EQL',
			'Deprem X',
			'Aardbeving',
			'G+EXP',
			'Eq. 6.12'
		],
		fire: [
			'Brandlastfall',
			'Brandkombination',
			'Brann',
			'Incêndio',
			'Fuoco',
			'Pożar',
			'Fire R90',
			'Fire 60 min'
		],
		'seismic persistent': [
			'ULSEQ1',
			'1.5(DL+EQX)',
			'G+0.3Q+E1',
			'1.2D+L+SX',
			'Extreme Event I',
			'ULS wind 90 E',
			'Seismic joint cover'
		],
		'fire persistent': [
			'ULS 1.35G+1.5Q fire tank full',
			'ULS fire escape stair',
			'Fire tank',
			'ULSfire',
			'ULS-FI',
			'R90',
			'Brandwand',
			'1.4D+1.6L fire'
		],
		'seismic fire persistent': ['Fire + EQX'],
		'': ['SLS char', 'Total', 'Service', 'Unfactored service loads', 'Quasi-permanent']
	};
	test.each(Object.entries(USES).flatMap(([use, names]) => names.map((name) => [name, use])))(
		'%j is checked as %j',
		(name, use) => {
			expect(situations(read(`Case;N;M\n${name};10;50\nULS;1;1`))).toBe(`${use} persistent`.trim());
		}
	);

	test('that is checked both ways keeps its forces, and can be assigned', () => {
		const text = 'Case|M\nULS-FI|50';
		for (const reading of [read(text), pasted(text)])
			expect(reading.loads).toMatchObject([
				{ name: 'ULS-FI (fire)', m: 50 },
				{ name: 'ULS-FI (persistent)', m: 50 }
			]);
		expect(situations(read(text, { situations: { 'ULS-FI': 'fire' } }))).toBe('fire');
		expect(pasted('ULS-FI|1|50').message).toContain('Copy the header too');
	});

	test('with no sign either way is said to have none', () => {
		expect(read('Case|M\nC1|1\nULS|2\nKombi 7|3\nGZT außergewöhnlich|4').warnings).toEqual([
			expect.stringMatching(/accidental.*außergewöhnlich/),
			'Taken as persistent, with no name that tells the situation: "C1" and "Kombi 7".'
		]);
	});

	test('of a linear case keeps it if it is ultimate', () => {
		const rows = ['DEAD', 'ULS1', 'Factored'].map((name) => `1|0|${name}|LinStatic|1|2|3`);
		const { loads } = read(['Frame|Station|OutputCase|CaseType|P|V2|M3', ...rows].join('\n'));
		expect(loads.map(({ name }) => name)).toEqual(['ULS1', 'Factored']);
	});

	test('decides beside a limit state of ULS', () => {
		const text = tabs(
			'Combination|Limit state|N\nC1|ULS|1\nFire R60|ULS|2\nSeismic X|STR|3\nTotal|ULS|4'
		);
		for (const reading of [read(text), pasted(text), readPlateTable(text, [])])
			expect(situations(reading)).toBe('persistent fire persistent seismic persistent persistent');
	});

	test('is helped by a column of situations in the table of a program', () => {
		expect(
			situations(read('Frame|Station|OutputCase|Situation|P|V2|M3\n1|0|C1|seismic|1|2|3'))
		).toBe('seismic');
	});

	test('in a row of RFEM is not that of the loading above', () => {
		expect(read(rfem('CO1 - ULS', 'CO2 - SLS char', 'ULS wind')).loads).toMatchObject([
			{ m: 1 },
			{ name: 'ULS wind', m: 3 }
		]);
		expect(situations(read(rfem('CO3 - Seismic', 'Member No. 2')))).toBe('seismic seismic');
		expect(situations(read(rfem('CO3 - Seismic', 'Upper floor')))).toBe(
			'seismic seismic persistent'
		);
	});
});

test.each([
	['Case,N [MN],V [MN],M\nULS,0.1,0.05,0.08', /"M" has no unit, but "N \[MN\]" is in MN/],
	['Case,N [kip],V,M\nULS,10,20,80', /"V" has no unit/],
	['Case,N,V,M\n,[MN],,[MNm]\nULS,0.1,0.05,0.08', /"V" has no unit/],
	['Case,N,M [Nm]\nULS,-900,80', /"N" has no unit/],
	['Case,N,M\nC1,1,2\nSeismic,,\nC2,1,2', /Line 3: "Seismic" seems to give the situation/],
	['Case,N,M\nC1,1,2\n# Fire\nLevel 2,,\nC2,1,2', /Line 3: "# Fire" seems/],
	['Frame|Station|OutputCase|P|V2|M3\nFire|||||\n1|0|C1|1|2|3', /Line 2: "Fire" seems/]
])('%j is refused', (text, message) => expect(read(text).message).toMatch(message));

// 1 tonf = 9.80665 kN, 1 kip = 4.448222 kN and 1 kip-ft = 1.355818 kNm (NIST SP 811, B.8).
test.each([
	['Case,N [MN],V,M [MNm]\nULS,0.1,0,0.08', 100, 80],
	['Seismic\nCase,N,M\nEQX,1,2', 1, 2],
	['Case,N (compression +),M\nULS,10,80', -10, 80],
	[',Forces [kip],,Moments [kip-ft]\nCase,N,V,M\nULS,10,20,10', 44.48222, 13.55818],
	['Bar/Node/Case|FX (T)|FZ (T)|MY (Tm)\n1/ 1/ 4 (C)|10|50|-1', -98.0665, -9.80665],
	['Beam|L/C|Dist m|Fx Mton|Fy Mton|Mz MTon-m\n1|5|0|10|50|1', -98.0665, -9.80665]
])('%j is read', (text, n, m) => {
	expect(read(text)).toMatchObject({
		loads: [{ n: expect.closeTo(n, 4), m: expect.closeTo(m, 4) }]
	});
});

test('an envelope is refused for a plate', () => {
	expect(readPlateTable('Case,N,Mx\nENV Max,5,1\nENV Min,0,-4', []).message).toContain(
		'"ENV" seem to be an envelope'
	);
});

describe('in a schedule of joints', () => {
	const OWN = 'compression,column,350,350,C30/37';
	const open = (...rows) =>
		readSchedule(
			['id,combination,limit state,n,m,use,shape,width,height,concrete', ...rows].join('\n')
		);
	const joints = (schedule) => scheduleEntries(schedule).map(jointReader(schedule.mapping));
	const forces = (loads) => loads.map(({ n, m }) => [n, m]);
	const PAIRED = [
		[60, -20],
		[0, -60],
		[60, -60],
		[0, -20]
	];

	test.each([
		['ENV Max', 'ENV Min'],
		['Max ULS', 'Min ULS'],
		['max', 'min'],
		['ULS/max', 'ULS/min']
	])('%s is paired with %s, as in pasted cells', (max, min) => {
		const schedule = open(`J,${max},,60,-20,${OWN}`, `J,${min},,0,-60,,,,,`);
		expect(forces(joints(schedule)[0].input.loads)).toEqual(PAIRED);
		expect(forces(storedJoint(schedule.rows, schedule.mapping).loads)).toEqual(PAIRED);
		expect(schedule.warnings.join()).toContain('Every pairing');
		expect(forces(pasted(`Case|N|M\n${max}|60|-20\n${min}|0|-60`).loads)).toEqual(PAIRED);
	});

	test('pairings that are given are not added again', () => {
		const { loads } = pasted('Case|N|M\nENV Max|60|-20\nENV Min|0|-60');
		const rows = loads.map(({ name, n, m }) => `J,"${name}",persistent,${n},${m},${OWN}`);
		expect(forces(joints(open(...rows))[0].input.loads)).toEqual(PAIRED);
	});

	test.each(['Seismic X', 'Fire R90'])('ULS does not make %s persistent', (name) => {
		const [good, bad] = joints(open(`A,C1,ULS,1,2,${OWN}`, `B,${name},ULS,1,2,${OWN}`));
		expect(good).toMatchObject({
			input: { loads: [{ situation: 'persistent' }] },
			row: { problems: [] }
		});
		expect(bad.row.problems).toMatchObject([{ reason: expect.stringContaining('says only ULS') }]);
	});

	test('a row below a merged id belongs to its joint', () => {
		expect(joints(open(`J,U1,,1,2,${OWN}`, `,U2,,3,4,${OWN}`))).toMatchObject([
			{ input: { id: 'J', loads: [{ n: 1 }, { n: 3 }] } }
		]);
		expect(joints(open(`,U1,,1,2,${OWN}`, `,U2,,3,4,${OWN}`))).toHaveLength(2);
	});

	test('names with no sign either way are listed', () => {
		expect(open(`J,C1,,1,2,${OWN}`, `J,C2,persistent,1,2,${OWN}`).warnings).toEqual([
			'Taken as persistent, with no name that tells the situation: "C1".'
		]);
	});
});

test.each([
	['R90', '', true],
	['seismic', '', true],
	['diamond cored', 'hammer', true],
	['top bar', '', true],
	['diamond cored', 'diamond', false],
	['see drawing 12', '', false]
])('the remark %j beside the drilling %j is pointed out: %s', (remark, drilling, isSaid) => {
	const { warnings } = readSchedule(
		`diameter,concrete,cover,drilling,Remark\n16,C25/30,100,${drilling},${remark}`
	);
	expect(warnings).toEqual(
		isSaid ? [expect.stringContaining(`read like inputs: "${remark}"`)] : []
	);
});

describe('a rule for signs above a program’s own table', () => {
	const robot = 'Bar/Node/Case|FX (kN)|FZ (kN)|MY (kNm)\n1/ 1/ ULS/1|-150|55|-60';
	const staad = (place) => `Beam|L/C|${place}|Fx kN|Fy kN|Mz kNm\n1|101 ULS|0|-150|55|60`;

	test.each([
		`Compression is positive\n${robot}`,
		`Note: tension is negative\n${robot}`,
		robot.replace('FX (kN)', 'FX (compression +)'),
		`Compression is positive, hogging positive\n${staad('Dist m')}`
	])('is not applied twice in %j', (text) => {
		expect(read(text).loads).toMatchObject([{ n: 150, m: -60 }]);
	});

	test.each([
		`Tension positive\n${robot}`,
		`Sagging positive\n${staad('Dist m')}`,
		`Compression positive\n${staad('Node')}`
	])('is refused where it is not the program’s: %j', (text) => {
		expect(read(text).message).toContain('is not the one that');
	});
});

describe('rows that could be lost', () => {
	const sap = (...rows) => ['Frame|Station|OutputCase|P|V2|M3', ...rows].join('\n');

	test('a combination that the picked station lacks is refused', () => {
		const extremes = sap('B1|0|ULS1|0|40|-40', 'B1|0.25|ULS2|0|55|-150');
		expect(read(extremes, { station: 'start' }).message).toContain('no forces of "ULS2" at 0 m');
		expect(read(extremes).loads).toHaveLength(2);
		expect(read(extremes, { station: 0, situations: { ULS2: 'skip' } }).loads).toHaveLength(1);
	});

	test('a second header in another order is refused', () => {
		const blocks = 'Name|N [kN]|M [kNm]\nULS1|0|-40\n\nName|M [kNm]|N [kN]\nULS2|-150|-20';
		expect(read(blocks).message).toMatch(/Line 4.*differs from that of line 1/);
	});

	test.each(['+ -', 'max min'])('ULS with %s is an envelope', (sides) => {
		const [most, least] = sides.split(' ');
		const { loads } = read(`Name|N|M\nULS${most}|60|-40\nULS${least}|-50|-70`);
		expect(loads).toContainEqual(expect.objectContaining({ n: 60, m: -70 }));
	});

	test('but a direction is not, and a shared name gets a warning', () => {
		expect(read('Name|N|M\nWind X+|60|-40\nWind X-|-50|-70').loads).toHaveLength(2);
		expect(read(sap('B1|0|ULS|60|9|-40', 'B1|0|ULS|-50|9|-70')).warnings.join()).toContain(
			'share a name'
		);
	});

	test.each([
		['Total ENV', 'persistent'],
		['Σ1', 'persistent'],
		['Σεισμός', 'seismic'],
		['Non-seismic', 'seismic persistent'],
		['ENV Static+Seismic', 'seismic persistent'],
		['Wind no fire', 'fire persistent']
	])('%s is %s', (name, expected) => {
		expect(situations(read(sap(`B1|0|${name}|0|40|-40`)))).toBe(expected);
	});
});

describe('the sheets of a workbook', () => {
	const forces = (name) => [
		['Frame', 'Station', 'OutputCase', 'P', 'V2', 'M3'],
		['B1', 0, name, 0, 40, -40]
	];

	test('give their rows a situation by their name, and are named if they are not read', () => {
		const book = workbook({ ULS: forces('COMB1'), Seismic: forces('COMB7'), Rest: [[1, 2]] });
		expect(situations(readLoads(book))).toBe('persistent seismic');
		expect(readLoads(book).warnings.join()).toContain('Not read: "Rest".');
	});

	test('of results need no choice between the bars and the joints', async () => {
		const bars = [
			['id', 'diameter', 'concrete', 'cover'],
			['B1', 12, 'C25/30', 60]
		];
		const opened = (other) => openSchedule(workbook({ [other]: bars, Schedule: bars }));
		expect((await opened('Joint schedule')).warnings[0]).toContain('Sheet "Schedule" is read');
		expect((await opened('Other')).message).toContain('each hold a table');
	});
});

describe('an end of a member', () => {
	const robot = (...nodes) =>
		[
			'Bar/Node/Case|FX (kN)|FZ (kN)|MY (kNm)',
			...nodes.map((node, at) => `1/ ${node}/ 4 (C)|5|20|${-10 * at}`)
		].join('\n');
	const frames = (length) => [
		['Frame', 'Station', 'OutputCase', 'P', 'V2', 'M3'],
		...[0, length].map((station) => ['1', station, 'ULS1', 0, 40, -40])
	];

	test('is named where it is only the first listed, and refused in a table with no order', () => {
		expect(read(robot(2, 1), { station: 'start' }).warnings.join()).toContain('"1 at node 2"');
		expect(read(robot(2, 1, 2), { station: 'start' }).message).toContain('cannot be told');
	});

	test('is not taken from the longer of two models', () => {
		const book = workbook({ A: frames(3), B: frames(4) });
		expect(readLoads(book, { station: 'end' }).message).toContain('another length');
		expect(readLoads(book, { station: 'end', sheet: 'A' }).members[0].places).toEqual(['3 m']);
	});
});

test('SCIA’s global extremes are no global forces', () => {
	const table = 'Name|dx [m]|Case|N [kN]|Vz [kN]|My [kNm]\nB1|0|ULS/1|0|55|-60';
	expect(read(`Extreme 1D: Global\n${table}`).loads).toMatchObject([{ m: -60 }]);
	expect(read(`Coordinate system: Global\n${table}`).message).toContain('global forces');
});

describe('a schedule', () => {
	const plate = 'anchor,size,concrete,plate_n\nviper-stud,12,C25/30,-150';
	const joint = (last, ...rows) =>
		[`id,use,shape,height,concrete,combination,n,${last}`, ...rows].join('\n');
	const FIRST = 'J1,lap,strip,200,C25/30,ULS1,-300';

	test.each(['Uplift is negative', 'Sign convention: +ve down'])('refuses %s', (title) => {
		expect(readSchedule(`${title}\n${plate}`).message).toContain('the rule for signs');
	});

	test('refuses a remark that reverses a sign, and points out one that gives units', () => {
		const noted = (text) => readSchedule(joint('Notes', `${FIRST},${text}`));
		expect(noted('compression positive').message).toContain('reverses a sign');
		expect(noted('forces in tonnes').warnings.join()).toContain('speak of units or signs');
		expect(noted('east wing').warnings.join()).not.toContain('speak of units');
	});

	test('points out a title that reads like an input', () => {
		const { warnings } = readSchedule('Seismic: yes\ndiameter,concrete,cover\n12,C25/30,60');
		expect(warnings.join()).toContain('read like inputs: "Seismic: yes"');
	});

	test('does not let an empty situation below a seismic row become persistent', () => {
		const problemsUnder = (situation) => {
			const table = readSchedule(joint('situation', `${FIRST},${situation}`, ',,,,,ULS2,-20,'));
			return jointReader(table.mapping)(table.rows).row.problems;
		};
		expect(problemsUnder('seismic')).toMatchObject([{ field: 'rows.1.situation' }]);
		expect(problemsUnder('persistent')).toEqual([]);
	});
});

describe('a program’s table', () => {
	const HEADER = 'Frame|Station|OutputCase|CaseType|P|V2|V3|T|M2|M3';
	const row = (name, member = 'B1') => `${member}|0|${name}|Combination|0|5|0|0|0|15`;
	const table = (...rows) => [HEADER, ...rows].join('\n');

	test.each(['Fire R60', 'Seismic', 'CO2 - Seismic', 'CO2|Seismic||||||||'])(
		'is refused for a line %j above rows that do not name that situation',
		(line) => {
			const { message } = read(table(row('ULS1'), line, row('ULS2')));
			expect(message).toMatch(/^Line 3: .* seems to give the situation/);
		}
	);

	test('is refused for a row with no member or no storey, which its member would lack', () => {
		const { message } = read(table(row('ULS1'), row('ULS2', '')), { members: ['B1'] });
		expect(message).toContain('Line 3: its member is empty');
		const storeys = [`Story|${HEADER}`, `L1|${row('ULS1')}`, `|${row('ULS2')}`].join('\n');
		expect(read(storeys, { members: ['L1 B1'] }).message).toContain('Line 3: its storey is empty');
		expect(read(table(row('ULS1', ''), row('ULS2', ''))).loads).toHaveLength(2);
	});

	test('loses no earthquake to a later pattern, and says where two patterns differ', () => {
		const assign = (situations) => read(table(row('ULS1'), row('ULS-EQX')), { situations });
		const [quake, rest] = [{ '*EQ*': 'seismic' }, { 'ULS*': 'persistent' }];
		expect(assign({ ...quake, ...rest }).message).toContain('"ULS-EQX" is seismic by its name');
		const meant = assign({ ...rest, ...quake });
		expect(situations(meant)).toBe('persistent seismic');
		expect(meant.warnings.join()).toContain('different situations to "ULS-EQX"');
		const named = assign({ ...quake, ...rest, 'ULS-EQX': 'persistent' });
		expect(situations(named)).toBe('persistent persistent');
	});
});
