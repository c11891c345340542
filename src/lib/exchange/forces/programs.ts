// How each analysis program heads its table of member forces, and what its signs mean.
// docs/force-tables.md gives the sources. Left and right are as seen from a member's start.
import { FORCE, MOMENT } from '../../ets/input/combinations.ts';
import type { Fields } from '../../ets/input/field.ts';
import { reviewSections } from '../layouts/sections.ts';
import type { Layout } from '../table/layout.ts';

const text = { kind: 'text', label: '', help: '' } as const;
const force = { ...FORCE, label: '', help: '' } as const;
const moment = { ...MOMENT, label: '', help: '' } as const;

/** No key is a symbol, because a key is a header too and V2 means one thing here and another there. */
const FIELDS = {
	member: text,
	memberRib: text,
	storey: text,
	node: text,
	/** Robot's member, node and case in one cell. */
	nodePath: text,
	pointPath: text,
	station: { kind: 'number', unit: 'mm', min: 0, max: 1e9, label: '', help: '' },
	loading: text,
	loadCase: text,
	caseType: text,
	stepType: text,
	description: text,
	limitState: text,
	axial: force,
	mainShear: force,
	sideShear: force,
	torsion: moment,
	mainMoment: moment,
	sideMoment: moment
} as const satisfies Fields;

export type ForceKey = keyof typeof FIELDS;

export interface Program {
	label: string;
	layout: Layout;
	/** One of these columns tells its tables from those of a program with the same symbols. */
	marks: RegExp;
	/** What its N, main moment and side moment multiply by to give N, M and M2. */
	signs: { n: number; m: number; m2: number };
	/** The side of the section that is taken as its top. */
	top: string;
	/** An empty member or combination is that of the row above. */
	fillsDown?: boolean;
}

/** `tonnes` is the program's own word for the metric tonne-force. */
function layoutOf(
	own: Partial<Record<ForceKey, string[]>>,
	unused: string[] = [],
	tonnes?: RegExp
): Layout {
	const aliases = { ...own, limitState: ['situation', 'design situation'] };
	return {
		fields: Object.fromEntries(Object.entries(FIELDS).filter(([key]) => key in aliases)),
		aliases,
		resultColumns: unused,
		// Robot marks an extreme with >> or <<.
		plainUnits: (cell) =>
			(tonnes ? cell.replace(tonnes, 'tonf') : cell).replace(/(?<=\d)\s*(>>|<<)\s*$/, ''),
		review: reviewSections,
		signs: { axial: 'axial', moment: 'mainMoment' },
		noRows: 'there are no forces below the header.'
	};
}

const LOADING = ['case', 'load case', 'combination', 'load combination', 'combo', 'load'];

const CSI = {
	layout: layoutOf(
		{
			member: ['frame', 'beam', 'column', 'brace', 'label'],
			storey: ['story'],
			station: ['loc'],
			loading: [...LOADING, 'output case', 'load case/combo'],
			caseType: [],
			stepType: [],
			axial: ['p'],
			mainShear: ['v2'],
			sideShear: ['v3'],
			torsion: ['t'],
			mainMoment: ['m3'],
			sideMoment: ['m2']
		},
		['unique name', 'step num', 'step number', 'frame elem', 'element', 'elem station', 'location']
	),
	signs: { n: 1, m: 1, m2: 1 },
	top: 'the side to which local axis 2 points'
};

const Z_AS_HEIGHT = {
	axial: ['n'],
	mainShear: ['vz', 'vz/vv'],
	sideShear: ['vy', 'vy/vu'],
	mainMoment: ['my', 'my/mu'],
	sideMoment: ['mz', 'mz/mv']
};

const paths = (...places: string[]) =>
	['bar', 'member'].flatMap((member) =>
		places.flatMap((place) => [`${member}/${place}/case`, `${member}/${place}/case/mode`])
	);

const ALL = {
	etabs: { ...CSI, label: 'ETABS', marks: /^(stor(e)?y|unique ?name)$/i },
	sap2000: { ...CSI, label: 'SAP2000', marks: /^[MV]3/i },
	robot: {
		label: 'Robot',
		layout: layoutOf(
			{
				nodePath: [...paths('node'), 'barre/noeud/cas', 'stab/knoten/fall'],
				pointPath: paths('point'),
				member: ['bar'],
				node: [],
				loading: ['case'],
				description: ['case name'],
				axial: ['fx'],
				mainShear: ['fz'],
				sideShear: ['fy'],
				torsion: ['mx'],
				mainMoment: ['my'],
				sideMoment: ['mz']
			},
			[],
			/(?<=[[(])T(?=\*?m?[\])])/
		),
		marks: /^(bar|barre|member|stab)\s*\/|^bar$/i,
		signs: { n: -1, m: 1, m2: 1 },
		top: 'the side to which local z points'
	},
	staad: {
		label: 'STAAD',
		layout: layoutOf(
			{
				member: ['beam'],
				node: ['jt', 'joint'],
				station: ['dist', 'distance'],
				loading: [...LOADING, 'l/c', 'lc'],
				axial: ['fx', 'axial force'],
				mainShear: ['fy', 'shear-y'],
				sideShear: ['fz', 'shear-z'],
				torsion: ['mx'],
				mainMoment: ['mz', 'mom-z', 'moment-z'],
				sideMoment: ['my', 'mom-y', 'moment-y']
			},
			[],
			/\bmton(?=\b|m\b)/i
		),
		marks: /^(l\/c|shear-y.*)$/i,
		// At the start and along the member. At its end node all three are the other way round.
		signs: { n: -1, m: -1, m2: 1 },
		top: 'the side to which local y points',
		fillsDown: true
	},
	rfem: {
		label: 'RFEM',
		layout: layoutOf({
			...Z_AS_HEIGHT,
			member: ['member no.', 'member no', 'stab nr.'],
			node: ['node no.', 'node no', 'knoten nr.'],
			station: ['location', 'location x', 'x', 'stelle x'],
			loading: [...LOADING, 'lc/co'],
			stepType: [],
			description: ['corresponding load cases', 'corresponding loading'],
			torsion: ['mt']
		}),
		marks: /^(M_?T\b|member no|location)/i,
		signs: { n: 1, m: 1, m2: 1 },
		top: 'the upper side of a member that is not rotated, whichever way local z points',
		fillsDown: true
	},
	scia: {
		label: 'SCIA (SAF)',
		layout: layoutOf(
			{
				...Z_AS_HEIGHT,
				member: ['name'],
				memberRib: [],
				station: ['section at', 'dx'],
				loading: ['case', 'load combination'],
				loadCase: [],
				description: ['combination key'],
				torsion: ['mx']
			},
			['result on', 'result for', 'index']
		),
		marks: /^(result (on|for)|section at|dx)\b/i,
		signs: { n: 1, m: 1, m2: -1 },
		top: 'the side to which local z points'
	}
} satisfies Record<string, Program>;

export type ProgramName = keyof typeof ALL;
/** In the order in which a header is tried. */
export const PROGRAMS: Record<ProgramName, Program> = ALL;
export const PROGRAM_NAMES = Object.keys(ALL) as ProgramName[];
