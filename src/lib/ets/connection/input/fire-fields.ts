import { formatList } from '../../calc/format.ts';
import type { Face } from '../../geometry/box.ts';
import { FIRE_CASE_LABELS, FIRE_CASE_NAMES } from '../../geometry/fire-cases.ts';
import type { Fields } from '../../input/field.ts';
import { inGroup } from '../../input/groups.ts';
import { PROTECTION_FIELDS } from './protection.ts';

const length = { kind: 'number', unit: 'mm', min: 1, max: 5000, when: ['heatedMember'] } as const;
const rare = { when: ['fireCase'], folded: true } as const;
const parametric = {
	kind: 'number',
	when: ['fireCase', 'parametric'],
	requiredWhen: { parametric: 'a parametric fire needs it' }
} as const;
const face = <Side extends Face>(side: Side, label: string, heated: boolean, help: string) =>
	({
		kind: 'flag',
		default: heated,
		label,
		help,
		when: ['fireCase', `${side}Face`],
		folded: true
	}) as const;

/** The fire and the concrete that it heats: what a single bar and a whole joint share. */
export const EXPOSURE_FIELDS = {
	fireCase: {
		kind: 'choice',
		choices: FIRE_CASE_LABELS,
		label: 'Case',
		help: 'In a slab or beam the bar runs along the heated face. In the other cases it runs from the heated member into a wall, column or base.',
		when: ['fireCase'],
		requiredWhen: {
			duration: `a fire duration needs ${formatList(FIRE_CASE_NAMES)}`,
			gasTable: 'a table of gas temperatures needs it'
		},
		group: 'fireCurve'
	},
	fireMinutes: {
		kind: 'number',
		unit: 'min',
		min: 1,
		max: 480,
		prefix: /^(?:REI|R|F)\s*-?\s*(?=\d)/i,
		label: 'Duration',
		symbol: 't',
		help: 'How long the connection must hold: 90 or R90.',
		askedWhen: 'duration',
		requiredWhen: { endlessFire: 'a fire case needs a duration' },
		group: 'duration'
	},
	...inGroup('fireCurve', {
		fireCurve: {
			kind: 'choice',
			choices: {
				iso834: 'ISO 834',
				external: 'External',
				hydrocarbon: 'Hydrocarbon',
				hcm: 'HCM',
				rws: 'RWS',
				'rabt-road': 'RABT road',
				'rabt-rail': 'RABT rail',
				'astm-e119': 'ASTM E119',
				parametric: 'Parametric',
				table: 'Own table'
			},
			default: 'iso834',
			label: 'Fire curve',
			help: 'The gas temperature. A fire that cools is followed until the bar has peaked.',
			when: ['fireCase']
		},
		openingFactor: {
			...parametric,
			unit: '√m',
			min: 0.02,
			max: 0.2,
			label: 'Opening factor',
			symbol: 'O',
			help: 'A_v √h_eq / A_t (EN 1991-1-2, Annex A).'
		},
		fireLoad: {
			...parametric,
			unit: 'MJ/m²',
			min: 50,
			max: 1000,
			label: 'Fire load',
			symbol: 'q_t,d',
			help: 'Per area of the whole enclosure, not of the floor.'
		},
		thermalInertia: {
			...parametric,
			unit: '',
			min: 100,
			max: 2200,
			label: 'Lining',
			symbol: 'b',
			help: '√(ρ c λ) of the enclosure, in J/(m² √s K).'
		},
		fireGrowth: {
			kind: 'choice',
			choices: { slow: 'Slow', medium: 'Medium', fast: 'Fast' },
			default: 'medium',
			label: 'Fire growth',
			help: 'Sets t_lim to 25, 20 or 15 minutes.',
			when: parametric.when
		}
	}),
	...inGroup('fire', {
		...PROTECTION_FIELDS,
		heatedBottom: face(
			'bottom',
			'Soffit heated',
			true,
			'The face that a single bar’s cover is measured to.'
		),
		heatedTop: face('top', 'Top heated', false, 'The face opposite the soffit.'),
		heatedLeft: face(
			'left',
			'Left side heated',
			true,
			'The face that a single bar’s side cover is measured to.'
		),
		heatedRight: face('right', 'Right side heated', true, 'The face opposite the left side.'),
		barConduction: {
			kind: 'flag',
			default: true,
			label: 'Bar conducts heat',
			help: 'The steel carries heat from the new member into the hole. The lower resistance, with or without it, governs. Makers’ tables leave it out.',
			when: ['hotterOutside'],
			folded: true
		},
		heatedFar: {
			kind: 'flag',
			default: false,
			label: 'Far face heated',
			help: 'The face of the existing member opposite the joint, as in a wall with fire on both sides.',
			when: ['fireCase', 'farFace']
		},
		conductivity: {
			kind: 'choice',
			choices: { mixed: 'Mixed', lower: 'Lower limit', upper: 'Upper limit' },
			default: 'mixed',
			label: 'Conductivity',
			help: 'Of the concrete (EN 1992-1-2, 3.3.3). Mixed matches makers’ fire tables; the lower limit overstates their bond.',
			...rare
		},
		moisture: {
			kind: 'number',
			unit: '%',
			min: 0,
			max: 3,
			default: 1.5,
			label: 'Moisture',
			symbol: 'u',
			help: 'Of the concrete, by weight.',
			...rare
		},
		density: {
			kind: 'number',
			unit: 'kg/m³',
			min: 2000,
			max: 2600,
			default: 2300,
			label: 'Density',
			symbol: 'ρ',
			help: 'Of the concrete at 20 °C.',
			...rare
		},
		emissivity: {
			kind: 'number',
			unit: '',
			min: 0,
			max: 1,
			default: 0.7,
			label: 'Emissivity',
			symbol: 'ε',
			help: 'Of the heated faces.',
			...rare
		},
		convection: {
			kind: 'number',
			unit: 'W/m²K',
			min: 1,
			max: 200,
			whenEmpty: 'the curve’s',
			label: 'Convection',
			symbol: 'α_c',
			help: 'At the heated faces.',
			...rare
		},
		cell: {
			kind: 'number',
			unit: 'mm',
			min: 0.5,
			max: 10,
			whenEmpty: 'automatic',
			label: 'Cell size',
			help: 'Of the grid at the heated faces. Halve it to see that the result holds.',
			...rare
		},
		steel: {
			kind: 'choice',
			choices: { 'hot-rolled': 'Hot-rolled', 'cold-worked': 'Cold-worked' },
			default: 'hot-rolled',
			label: 'Steel',
			help: 'Cold-worked bars lose strength sooner above 300 °C.',
			when: ['steelKindMatters', 'heatedBar'],
			folded: true,
			after: 'heatedRight'
		}
	})
} as const satisfies Fields;

export const FIRE_FIELDS = {
	fireTemperature: {
		kind: 'number',
		unit: '°C',
		min: 0,
		max: 1400,
		whenEmpty: 'no fire check',
		label: 'Bar temperature',
		symbol: 'θ',
		help: 'The temperature along the whole bar.',
		when: ['noOtherTemperature'],
		askedWhen: 'givenTemperature',
		group: 'fire'
	},
	fireForce: {
		kind: 'number',
		unit: 'kN',
		min: 0,
		max: 10_000,
		whenEmpty: 'reduced force',
		label: 'Force in fire',
		symbol: 'F_Ed,fi',
		help: 'Per bar, in the fire situation. If empty, η_fi (0.7) times the design force.',
		when: ['heatedBar'],
		group: 'fire'
	},
	...inGroup('heatedMember', {
		width: {
			...length,
			label: 'Width',
			symbol: 'b',
			help: 'Of the new member.',
			when: ['heatedMember', 'sides']
		},
		height: {
			...length,
			label: 'Height',
			symbol: 'h_new',
			help: 'Of the new member; a slab’s thickness.'
		},
		newCover: {
			...length,
			whenEmpty: 'as the cover',
			label: 'New cover',
			symbol: 'c_new',
			help: 'Clear cover from the bar to each heated face of the new member. With a new side cover, to the soffit alone.'
		},
		newSideCover: {
			...length,
			whenEmpty: 'as the new cover',
			label: 'New side cover',
			symbol: 'c_new,side',
			help: 'Clear cover from the bar to the left side of the new member. It places any bar, a top bar too.',
			when: ['heatedMember', 'sides']
		},
		supportWidth: {
			...length,
			label: 'Column width',
			symbol: 'b_sup',
			help: 'Across the beam, which is centred on the column. The column’s other size is the member depth.',
			when: ['heatedMember', 'column']
		}
	}),
	...EXPOSURE_FIELDS
} as const satisfies Fields;
