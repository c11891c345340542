import { checkAnchor } from '../ets/anchors/result.ts';
import type { ConnectionInput } from '../ets/connection/input/fields.ts';
import { checkConnection } from '../ets/connection/result.ts';
import type { ReferenceCase } from './reference.ts';

export const HANDBOOK = 'Hilti, Technisches Handbuch Befestigungstechnik, 2020';

const bar = (more: Partial<ConnectionInput>) =>
	checkConnection({ diameter: 12, concrete: 'C20/25', cover: 100, ...more });
const cored = () =>
	bar({ concrete: 'C25/30', drilling: 'diamond', ignoreAlpha2: true, depth: 260 });

/** Diameter, then l_b,min and l_bd with α2 = 1 and 0.7. */
const AT_YIELD = [
	[8, 113, 378, 265],
	[10, 142, 473, 331]
] as const;

export const LENGTH_CASES: ReferenceCase[] = [
	{
		title: 'Anchorage lengths at yield in C20/25',
		source: `${HANDBOOK}; a mortar of the same bond strength, with α_lb = 1`,
		unit: 'mm',
		tolerance: { absolute: 0.5 },
		run: () =>
			AT_YIELD.flatMap(([diameter, least, uncovered, covered]) => [
				{
					name: `φ${diameter}, l_b,min`,
					reference: least,
					computed: bar({ diameter }).static!.minLength
				},
				{
					name: `φ${diameter}, l_bd with α_2 = 1`,
					reference: uncovered,
					computed: bar({ diameter, ignoreAlpha2: true }).static!.length
				},
				{
					name: `φ${diameter}, l_bd with α_2 = 0.7`,
					reference: covered,
					computed: bar({ diameter }).static!.length
				}
			])
	},
	{
		title: 'The force that a depth carries',
		source: HANDBOOK,
		unit: 'kN',
		tolerance: { absolute: 0.05 },
		run: () => [
			{
				name: 'φ12 in C25/30, 260 mm, α_2 = 1',
				reference: 26.5,
				computed: cored().static!.resistance!
			}
		]
	},
	{
		title: 'Mortar in a hole',
		source: HANDBOOK,
		unit: 'ml',
		tolerance: { absolute: 0.5 },
		run: () => [
			{
				name: 'φ12 in a 16 mm hole, 260 mm',
				reference: 27,
				computed: cored().installation!.mortarPerHole
			}
		]
	},
	{
		title: 'Anchors: the factor for edge distance and spacing in shear',
		source: 'SPIT, VIPER XTREM stud datasheet, page 4',
		unit: '',
		tolerance: { absolute: 0.005 },
		run() {
			// M8 has c_min = 40 mm.
			const edge = (c: number, s?: number) =>
				checkAnchor({
					anchor: 'viper-stud',
					size: 8,
					concrete: 'C20/25',
					edge: 40 * c,
					anchors: s ? 2 : 1,
					spacing: s && 40 * s
				}).shear!.edge!;
			const printed = [
				[2, undefined, 2.83],
				[3.2, undefined, 5.72],
				[1, 1, 0.67],
				[2, 3, 2.12],
				[3, 4.5, 3.9]
			] as const;
			return printed.map(([c, s, reference]) => ({
				name: `c = ${c} c_min${s ? `, two anchors at ${s} c_min` : ''}`,
				reference,
				computed: edge(c, s) / edge(1)
			}));
		}
	}
];
