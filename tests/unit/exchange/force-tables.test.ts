import { describe, expect, test } from 'vitest';
import { natureOf } from '../../../src/lib/exchange/layouts/load-names.ts';
import { readLoads } from '../../../src/lib/index.ts';
import { workbook } from './raw-workbook.ts';

const tabs = (text) => text.replaceAll('|', '\t');
const typed = (cell) => (/^-?[\d.]+$/.test(cell) ? Number(cell) : cell);
const cells = (text) => text.split('\n').map((line) => line.split('|').map(typed));
const forcesOf = ({ loads }) =>
	loads.map(({ n, m, v, m2, v2 }) => [n, m, Math.abs(v), m2, Math.abs(v2)]);

// One beam, 5 m long, in 120 kN of compression. At its start it hogs by 80 kNm, with 6 kNm of
// tension at the left; at its end it sags by 30 kNm, with 4 kNm at the right. Each table is
// written from that by the program's rule of signs in docs/force-tables.md.
const START = [-120, -80, 22, 6, 2];
const END = [-120, 30, 22, -4, 2];

const SAP = `TABLE:  Element Forces - Frames
Frame|Station|OutputCase|CaseType|P|V2|V3|T|M2|M3|FrameElem|ElemStation
Text|m|Text|Text|KN|KN|KN|KN-m|KN-m|KN-m|Text|m
7|0|ULS1|Combination|-120|-22|2|0|6|-80|7-1|0
7|2.5|ULS1|Combination|-120|-22|2|0|1|-25|7-1|2.5
7|5|ULS1|Combination|-120|-22|2|0|-4|30|7-1|5`;
const ETABS = `TABLE:  Element Forces - Beams
Story|Beam|Unique Name|Output Case|Case Type|Step Type|Station|P|V2|V3|T|M2|M3|Element|Elem Station|Location
||||||mm|N|N|N|N-mm|N-mm|N-mm||mm|
L2|B7|31|ULS1|Combination||0|-120000|-22000|2000|0|6000000|-80000000|31|0|
L2|B7|31|ULS1|Combination||5000|-120000|-22000|2000|0|-4000000|30000000|31|5000|`;
const ROBOT = `Bar/Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
 7/ 12/ 1;50,00;0,0;9,00;0,0;-30,00;0,0
 7/ 12/ 4 (C);120,00;2,00;22,00;0,0;-80,00;6,00
 7/ 3/ 1;50,00;0,0;9,00;0,0;15,00;0,0
 7/ 3/ 4 (C);120,00;2,00;22,00;0,0;30,00;-4,00`;
const STAAD = `Beam|L/C|Node|Fx kN|Fy kN|Fz kN|Mx kNm|My kNm|Mz kNm
7|101 ULS|12|120.000|22.000|-2.000|0.000|6.000|80.000
||3|-120.000|-22.000|2.000|0.000|4.000|30.000`;
const STAAD_SECTIONS = `Beam|L/C|Dist m|Fx kN|Fy kN|Fz kN|Mx kN-m|My kN-m|Mz kN-m
7|101 ULS|0.000|120|22|-2|0|6|80
||5.000|120|22|-2|0|-4|-30`;
const STAAD_OUTPUT = `    41. PRINT MEMBER FORCES
   MEMBER END FORCES    STRUCTURE TYPE = SPACE
   -----------------
   ALL UNITS ARE -- KN   METE     (LOCAL )

  MEMBER  LOAD  JT     AXIAL   SHEAR-Y  SHEAR-Z   TORSION     MOM-Y      MOM-Z

      7  101    12    120.00     22.00    -2.00      0.00      6.00      80.00
                 3   -120.00    -22.00     2.00      0.00      4.00      30.00

   ************** END OF LATEST ANALYSIS RESULT **************
    42. PRINT SUPPORT REACTION
     12  101     1.00      2.00     3.00      0.00      4.00      5.00`;
const RFEM = `Member|Node|Location||Forces [kN]|||Moments [kNm]|||
No.|No.|x [m]||N|Vy|Vz|MT|My|Mz|Cross-Section
CO1 - 1.35*LC1||||||||||
7|12|0.000||-120.00|2.00|22.00|0.00|-80.00|6.00|1 - Rectangle 300/500
|3|5.000||-120.00|2.00|22.00|0.00|30.00|-4.00|`;
const SAF = `Result on|Member|Member Rib|Result for|Load case|Load combination|Combination key|Section at [m]|Index|N [kN]|Vy [kN]|Vz [kN]|Mx [kNm]|My [kNm]|Mz [kNm]
On beam|B7||Load case|LC1|||0|1|-50|0|9|0|-30|0
On beam|B7||Load combination||CO1||0|1|-120|2|22|0|-80|-6
On beam|B7||Load combination||CO1||5|2|-120|2|22|0|30|4`;
const SCIA = `Name|dx [m]|Case|N [kN]|Vy [kN]|Vz [kN]|Mx [kNm]|My [kNm]|Mz [kNm]
B7|0,000|ULS/1|-120,00|2,00|22,00|0,00|-80,00|-6,00
B7|5,000-|ULS/1|-120,00|2,00|22,00|0,00|30,00|4,00`;

describe.each([
	['sap2000', SAP],
	['etabs', ETABS],
	['robot', ROBOT],
	['staad', STAAD],
	['staad', STAAD_SECTIONS],
	['staad', STAAD_OUTPUT],
	['rfem', RFEM],
	['scia', SAF],
	['scia', SCIA]
])('%s, table %#', (program, table) => {
	test('is recognised, and gives the forces of the beam at either end', () => {
		const start = readLoads(tabs(table), { station: 'start' });
		expect(start).toMatchObject({ ok: true, program, loads: [{ situation: 'persistent' }] });
		expect(forcesOf(start)).toEqual([START]);
		expect(forcesOf(readLoads(tabs(table), { program, station: 'end' }))).toEqual([END]);
	});

	if (table.includes('|'))
		test('reads the same from a workbook', () => {
			const bytes = workbook({ Notes: [['Job', '12']], Forces: cells(table) });
			expect(forcesOf(readLoads(bytes, { station: 'ends' }))).toEqual([START, END]);
		});
});

test('in SAP2000 V2 goes with M3', () => {
	const table = `TABLE:  Element Forces - Frames
Frame|Station|OutputCase|CaseType|P|V2|V3|T|M2|M3
Text|m|Text|Text|KN|KN|KN|KN-m|KN-m|KN-m
14|0|U7|Combination|-310.25|140.5|4.1|0|3.2|95.75`;
	expect(readLoads(tabs(table)).loads).toEqual([
		{ name: 'U7', situation: 'persistent', n: -310.25, v: 140.5, m: 95.75, v2: 4.1, m2: 3.2 }
	]);
});

const csi = (...rows) =>
	tabs(['Frame|Station|OutputCase|CaseType|StepType|P|V2|V3|T|M2|M3', ...rows].join('\n'));
const row = (name, type = 'Combination', member = 1) =>
	`${member}|0|${name}|${type}||-10|5|0|0|0|20`;

describe('situations', () => {
	const TABLE = csi(
		row('DEAD', 'LinStatic'),
		...['ULS1', 'G+0.3Q+EQX', 'Fire 60', 'SLS-char', 'Total'].map((name) => row(name))
	);
	const situations = ({ loads }) =>
		Object.fromEntries(loads.map((one) => [one.name, one.situation]));

	test('follow from the names, and each decision is reported', () => {
		const read = readLoads(TABLE);
		expect(situations(read)).toEqual({
			ULS1: 'persistent',
			'G+0.3Q+EQX': 'seismic',
			'Fire 60': 'fire'
		});
		for (const name of ['DEAD', 'G+0.3Q+EQX', 'Fire 60', 'SLS-char', 'Total'])
			expect(read.warnings.join()).toContain(`"${name}"`);
	});

	test('are assigned by name or by pattern', () => {
		const read = readLoads(TABLE, {
			situations: { DEAD: 'persistent', '*': 'skip', 'u*1': 'fire' }
		});
		expect(situations(read)).toEqual({ DEAD: 'persistent', ULS1: 'fire' });
	});

	test.each([
		['1.2D+1.0E+L', 'seismic'],
		['ULS-Seis', 'maybeSeismic'],
		['4 (C) (CQC)', 'seismic'],
		['EQU 1', undefined],
		['1.4D (E-W)', undefined],
		['1.35G + fire truck', undefined],
		['ULS with service loads', 'mixed'],
		['SLS 1.2', 'mixed'],
		['ELS QP', 'service'],
		['ACC 2', 'accidental'],
		['1 DEAD LOAD', 'action'],
		['Sum', 'total'],
		['Summer', 'unnamed']
	])('%s is %s', (name, nature) => expect(natureOf(name)).toBe(nature));

	test('of a SAF workbook come from its sheet of combinations', () => {
		const [header, , first] = cells(SAF);
		const read = readLoads(
			workbook({
				StructuralLoadCombination: cells(`Name|Category|National standard
CO1|ULS (Ultimate Limit State)|
CO2|SLS (Serviceability Limit State)|
CO3|According national standard|EN-Seismic`),
				ResultInternalForce1D: [header, ...['CO1', 'CO2', 'CO3'].map((name) => first.with(5, name))]
			})
		);
		expect(situations(read)).toEqual({ CO1: 'persistent', CO3: 'seismic' });
	});

	test('of RFEM come from the names of the sheets, which are all read', () => {
		const sheet = cells(RFEM).toSpliced(2, 1);
		const names = ['LC1 - 4.6 Members', 'CO1 - 4.6 Members', 'CO2 - 4.6 Members'];
		const bytes = workbook(Object.fromEntries(names.map((name) => [name, sheet])));
		expect(situations(readLoads(bytes, { station: 0 }))).toEqual({
			CO1: 'persistent',
			CO2: 'persistent'
		});
	});
});

test('an envelope is named as one, and its greatest tension is paired with its greatest hogging', () => {
	const read = readLoads(
		csi('1|0|ENV|Combination|Max|40|10|0|0|0|15', '1|0|ENV|Combination|Min|-90|-60|0|0|0|-70')
	);
	expect(read.loads.map(({ name, n, m, v }) => [name, n, m, v])).toEqual([
		['ENV Max', 40, 15, 10],
		['ENV Min', -90, -70, -60],
		['ENV (N max, M max)', 40, 15, -60],
		['ENV (N max, M min)', 40, -70, -60],
		['ENV (N min, M max)', -90, 15, -60]
	]);
	expect(read.warnings).toContainEqual(expect.stringMatching(/^Envelopes.*"ENV"/));
});

test.each(['NonStatic', 'Kombination'])('a case of the type %s is kept, with a warning', (type) => {
	const { loads, warnings } = readLoads(csi(row('P1', type)));
	expect(loads).toHaveLength(1);
	expect(warnings[0]).toMatch(/^Taken as persistent.*"P1"/);
});

test('half an envelope is said to be half', () => {
	const { warnings } = readLoads(csi('1|0|ENV|Combination|Max|40|10|0|0|0|15'));
	expect(warnings.join()).toContain('Only one of the rows Max and Min is given for "ENV"');
});

test.each([
	['one end only', STAAD.split('\n').slice(0, 2).join('\n')],
	['a sorted table', `${STAAD}\n|102 ULS|3|-1|0|0|0|0|1\n||12|1|0|0|0|0|1`]
])('STAAD acts both ways where its ends are not known: %s', (_, table) => {
	const read = readLoads(tabs(table), { station: 'node 12' });
	expect(forcesOf(read).slice(0, 2)).toEqual([START, [120, 80, 22, -6, 2]]);
	expect(read.warnings.join()).toContain('both signs');
});

test.each([
	[{ swapAxes: true }, [[-120, 6, 2, -80, 22]]],
	[{ flip: ['n', 'm'] }, [[120, 80, 22, 6, 2]]],
	[{ bothSigns: ['m2'] }, [START, [-120, -80, 22, -6, 2]]],
	[{ stripWidth: 2000 }, [[-60, -40, 11, 3, 1]]],
	[{ station: '2,5 m' }, [[-120, -25, 22, 1, 2]]]
])('the choice %j acts', (choice, forces) => {
	expect(forcesOf(readLoads(tabs(SAP), { station: 0, ...choice }))).toEqual(forces);
});

test('several members and stations are kept apart, and said to be several', () => {
	const read = readLoads(
		csi(row('U', undefined, 1), row('U', undefined, 2), '2|4|U|Combination||0|0|0|3|0|9')
	);
	expect(read.members.map(({ member, places }) => [member, places])).toEqual([
		['1', ['0 m']],
		['2', ['0 m', '4 m']]
	]);
	expect(read.loads.map(({ name }) => name)).toEqual([
		'U, member 1',
		'U at 0 m, member 2',
		'U at 4 m, member 2'
	]);
	for (const words of ['2 members', 'every station', 'Torsion of up to 3', 'No unit is named'])
		expect(read.warnings.join()).toContain(words);
});

test('a table in Bondline’s own symbols is read as it stands', () => {
	expect(readLoads('Forces in MN and m\nCase,N,M,V\nA,-0.45,0.11,0.06').loads).toEqual([
		{ name: 'A', situation: 'persistent', n: -450, m: 110, v: 60, m2: 0, v2: 0 }
	]);
});

test.each([
	['Case|N|V2|V|M2|M\nU7|-310|140|4|3|95', {}, /mix two namings/],
	['Case|N|Vz|My\nU|1|2|3', {}, /Name the program/],
	['Case|Fx|Fy|Fz|Mx|My|Mz\nU|1|2|3|4|5|6', { program: 'staad' }, /depend on the end/],
	['Node/Case|FX|FZ|MY\n1/ 4 (C)|1|2|3', { program: 'robot' }, /reactions/],
	[STAAD_OUTPUT.replace('LOCAL ', 'GLOBAL'), {}, /global axes/],
	[SAP, { program: 'robot' }, /No table of Robot/],
	[SAP, { program: 'lusas' }, /must be etabs/],
	[SAP, { members: ['8'] }, /no member "8"/],
	[SAP, { station: 1 }, /no forces at 1, only at "0 m", "2.5 m" and "5 m"/],
	[SAP, { situations: { ULS2: 'fire' } }, /no combination "ULS2"/],
	[SAP, { flipp: ['m'] }, /no option "flipp"/],
	[SAP, { members: '7' }, /must be lists/],
	[SAP.replace('|-80|', '|80-|'), {}, /Line 4: column "M3" is "80-"/],
	[SAP.replace('|V2|', '|Note|'), {}, /SAP2000 needs P, V2 and M3\. V2 is missing/],
	[SAP.replace('|M3', '|Note'), {}, /M3 is missing/],
	[SAP, { flip: ['v'] }, /not "v"/],
	[SAP.replace('|M2|', '|M22|'), {}, /"M22" is not known/],
	[SAP.replace('|-80|', '||'), {}, /Line 4: column "M3" is empty/],
	[SAP.replace('|-80|', '|#REF!|'), {}, /Line 4: column "M3"/],
	[csi(row('DEAD', 'LinStatic')), {}, /no combination to check.*load case/],
	[csi(row('U')), { station: 'end' }, /no forces at "end"/]
])('refusal %#', (table, options, message) => {
	expect(readLoads(tabs(table), options)).toMatchObject({
		ok: false,
		message: expect.stringMatching(message)
	});
});
