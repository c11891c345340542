// Figures from ETA-17/0513 (DIBt, 8 December 2022).
import type { DrillingRules, Product } from './schema.ts';
import { BLOW_AND_BRUSH, FLUSH_AND_BRUSH, SETTING, VACUUM } from './viper-xtrem-steps.ts';
import { viperXtremTables } from './viper-xtrem-tables.ts';

const DRILL_14 = {
	diameter: 14,
	drill: 18,
	flag: 'Table B4 lists no drill for φ14: 18 mm is assumed, to suit its 20 mm brush.'
};

const FROM_16_TO_25 = [
	{ diameter: 16, drill: 20 },
	{ diameter: 20, drill: 25 },
	{ diameter: 25, drill: 30 }
];
const FROM_16 = [...FROM_16_TO_25, { diameter: 28, drill: 35 }, { diameter: 32, drill: 40 }];

function cover(small: number, large: number, unaidedSlope?: number): DrillingRules['cover'] {
	const bases = [
		{ fromDiameter: 0, base: small },
		{ fromDiameter: 25, base: large }
	];
	return { source: 'Table B1', bases, unaidedSlope, aidedSlope: 0.02, diameters: 2 };
}

const hammer: DrillingRules = {
	workingLives: [50, 100],
	holeConditions: ['dry', 'wet'],
	static: { fbd: 'C3', kb: 'C2', alphaLb: 'C1' },
	seismic: { fbd: 'C11', kb: 'C10b', alphaLb: 'C10' },
	cover: cover(30, 40, 0.06),
	cleaning: BLOW_AND_BRUSH,
	drills: {
		source: 'Table B4',
		rows: [
			{ diameter: 8, drill: 10 },
			{ diameter: 10, drill: 12 },
			{ diameter: 12, drill: 15 },
			DRILL_14,
			...FROM_16
		]
	}
};

export const viperXtrem: Product = {
	id: 'viper-xtrem',
	name: 'VIPER XTREM',
	maker: 'SPIT',
	document: 'ETA-17/0513',
	issued: '2022-12-08',
	scopeSource: 'Annexes B1 and B2',
	conditions: [
		'The concrete is compacted, of normal weight and free of fibres, with at most 0.40 % chloride by cement.',
		'Where the surface has carbonated, cut it back over a circle of φ + 60 mm, as deep as the minimum cover.',
		'In service the mortar stays between −40 and +80 °C, and at or below +50 °C in the long term.',
		'Bars are ribbed, of class B or C, with ribs 0.05 φ to 0.07 φ high.',
		'Bars take axial force only. Shear across the joint and transverse steel are designed to EN 1992-1-1.',
		'Roughen the joint until the aggregate stands out.',
		'Find the existing bars before drilling. A trained installer does the work, under supervision.',
		'Store cartridges between 0 and +35 °C, and use them at +5 °C or warmer.'
	],
	compressionFlag:
		'ETA-17/0513 allows only tension in the bar (Annex B3), but its Figure A5 shows bars in compression. Ask the maker to confirm this use.',
	tables: viperXtremTables,
	drilling: {
		hammer,
		'hollow-bit': {
			workingLives: [50],
			holeConditions: ['dry'],
			static: { fbd: 'C6', kb: 'C5', alphaLb: 'C4' },
			maxDepth: { source: 'Table B4', depth: 600 },
			cover: cover(30, 40, 0.06),
			cleaning: VACUUM,
			selfCleaning: true,
			drills: {
				source: 'Table B4',
				rows: [{ diameter: 12, drill: 16 }, DRILL_14, ...FROM_16_TO_25]
			}
		},
		'compressed-air': { ...hammer, cover: cover(50, 60, 0.08) },
		diamond: {
			workingLives: [50],
			holeConditions: ['dry', 'wet'],
			static: { fbd: 'C9', kb: 'C8', alphaLb: 'C7' },
			cover: cover(30, 40),
			cleaning: FLUSH_AND_BRUSH,
			drills: {
				source: 'Tables B4 and B5',
				rows: [
					{ diameter: 12, drill: 16 },
					DRILL_14,
					...FROM_16.map((row) => ({ ...row, roughened: true }))
				]
			}
		}
	},
	spacing: { source: 'Annex B3', least: 50, diameters: 5 },
	lapGap: { source: 'Annex B3', diameters: 4 },
	seismicCover: { source: 'Table B2', edge: [4, 8], corner: [6, 6] },
	fire: {
		source: 'Annex C5',
		form: 'exponential',
		over: 'bond',
		a: 23.755,
		b: 0.011,
		divisor: 4.3,
		maxTemperature: 281
	},
	dispensers: {
		source: 'Table B3',
		rows: [
			{ id: 'manual', maxDepth: 500, cartridges: [280, 410, 825] },
			{ id: 'pneumatic-410', maxDepth: 600, cartridges: [410] },
			{ id: 'pneumatic-825', maxDepth: 900, cartridges: [825] }
		]
	},
	cleaningTools: {
		source: 'Table B6',
		rows: [
			{ diameter: 8, brush: 11, airExtensions: [6] },
			{ diameter: 10, brush: 13, airExtensions: [9] },
			{ diameter: 12, brush: 16, airExtensions: [9] },
			{ diameter: 14, brush: 20, airExtensions: [13] },
			{ diameter: 16, brush: 22, airExtensions: [13] },
			{ diameter: 20, brush: 26, airExtensions: [13] },
			{ diameter: 25, brush: 32, airExtensions: [13, 20] },
			{ diameter: 28, brush: 37, airExtensions: [13, 20] },
			{ diameter: 32, brush: 42, airExtensions: [13, 20] }
		]
	},
	injection: {
		source: 'Annexes A4 and B9',
		extensionBeyond: 250,
		pistonPlugBeyond: 350,
		fillMark: 0.5,
		nozzles: [
			{ name: 'Turbo or Standard Quadro', cartridges: [280, 410, 825], extension: [13, 1000] },
			{ name: 'High flow', cartridges: [825], extension: [20, 1000] }
		]
	},
	setting: SETTING,
	curing: {
		regular: {
			source: 'Table B7',
			wetFactor: 2,
			rows: [
				{ from: -10, to: -5, working: 90, curing: 1440 },
				{ from: -4, to: 0, working: 50, curing: 240 },
				{ from: 1, to: 5, working: 25, curing: 120 },
				{ from: 6, to: 10, working: 15, curing: 90 },
				{ from: 11, to: 20, working: 7, curing: 60 },
				{ from: 21, to: 30, working: 4, curing: 45 },
				{ from: 31, to: 40, working: 2, curing: 30 }
			]
		},
		tropical: {
			source: 'Table B8',
			wetFactor: 2,
			rows: [
				{ from: 5, to: 5, working: 60, curing: 240 },
				{ from: 6, to: 10, working: 40, curing: 180 },
				{ from: 11, to: 20, working: 15, curing: 120 },
				{ from: 21, to: 30, working: 8, curing: 60 },
				{ from: 31, to: 40, working: 4, curing: 60 }
			]
		}
	}
};
