import type { OwnSection } from '../../ets/connection/input/own-section.ts';

/** A slab that enters a wall, with the fire below the slab and air on the other faces. No heat crosses its cut ends. */
export const EXAMPLE_SECTION: OwnSection = {
	job: {
		solids: [
			{ x: [-400, 0], y: [0, 200] },
			{ x: [0, 800], y: [-300, 400] }
		],
		exposures: [
			{ x: [-399, 800], y: [-299, 399], gas: 20, convection: 9, emissivity: 0 },
			{ x: [-399, 0], y: [-299, 0], gas: 'iso834' }
		],
		cell: 5,
		minutes: [30, 60, 90, 120],
		probes: [
			[-200, 40],
			[0, 40],
			[100, 40]
		]
	},
	from: [0, 40],
	to: [780, 40],
	inNewMember: 250
};
