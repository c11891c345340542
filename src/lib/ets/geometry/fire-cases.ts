// The fire cases. All that differs between them is in this table; nothing else reads their names.
import { FACES, type Face } from './box.ts';

/** The sizes that a case is built from, in mm. */
export interface FireSizes {
	height: number;
	/** Beams only. */
	width?: number;
	/** Of a support, along the bars; very thick unless given. */
	wallThickness?: number;
	/** Of a column, across the beam. */
	supportWidth?: number;
}

/** An existing member that stands across the end of the new one. */
interface Support {
	name: string;
	/** How far it reaches past each face of the new member, in mm; without end where not named. */
	beyond(sizes: FireSizes): Partial<Record<Face, number>>;
	/** It stands in the fire room, so its back is heated too. */
	surrounded: boolean;
}

interface FireCaseRow {
	label: string;
	hint: string;
	/** The new member has a width, so heat flows along z. */
	sides: boolean;
	/** The new member is a column or wall. */
	upright?: true;
	/** With one, heat flows along x. With none, the existing member continues the new one. */
	support: Support | null;
	/** The new member's heated faces, and those that the user may choose instead. */
	heated: readonly Face[];
	selectable: readonly Face[];
	/** The inputs that a single bar must give, and usual values to start from. */
	needs: readonly string[];
	usual: FireSizes & { newCover?: number; memberDepth?: number };
	/** mm: the cell at a face, and the distance over which it doubles. */
	grid: { cell: number; doubling: number };
}

const WALL: Support = { name: 'wall', beyond: () => ({}), surrounded: false };

const COLUMN: Support = {
	name: 'column',
	beyond({ width, supportWidth }) {
		const step = (supportWidth! - width!) / 2;
		return { left: step, right: step };
	},
	surrounded: true
};

const ROWS = {
	slab: {
		label: 'Slab',
		hint: 'The bar runs along a heated soffit.',
		sides: false,
		support: null,
		heated: ['bottom'],
		selectable: ['bottom', 'top'],
		needs: ['height'],
		usual: { height: 200 },
		grid: { cell: 1, doubling: 200 }
	},
	beam: {
		label: 'Beam or column',
		hint: 'The bar runs along a member heated on three faces.',
		sides: true,
		support: null,
		heated: ['bottom', 'left', 'right'],
		selectable: FACES,
		needs: ['height', 'width', 'sideCover'],
		usual: { width: 300, height: 500 },
		grid: { cell: 2.5, doubling: 100 }
	},
	'slab-to-wall': {
		label: 'Slab to wall',
		hint: 'The bar runs from a heated slab into a wall.',
		sides: false,
		support: WALL,
		heated: ['bottom'],
		selectable: ['top'],
		needs: ['height'],
		usual: { height: 200, newCover: 40 },
		grid: { cell: 2.5, doubling: 80 }
	},
	'beam-to-wall': {
		label: 'Beam to wall',
		hint: 'A corner bar runs from a heated beam into a wall, in 3D.',
		sides: true,
		support: WALL,
		heated: ['bottom', 'left', 'right'],
		selectable: ['top'],
		needs: ['height', 'width'],
		usual: { width: 300, height: 500, newCover: 45 },
		grid: { cell: 5, doubling: 60 }
	},
	'beam-to-column': {
		label: 'Beam to column',
		hint: 'A bar runs from a heated beam into a column that is heated on four sides, in 3D.',
		sides: true,
		support: COLUMN,
		heated: ['bottom', 'left', 'right'],
		selectable: ['top'],
		needs: ['height', 'width', 'supportWidth', 'memberDepth'],
		usual: { width: 300, height: 500, newCover: 45, supportWidth: 500, memberDepth: 500 },
		grid: { cell: 5, doubling: 60 }
	},
	'column-to-base': {
		label: 'Column to base',
		hint: 'A bar runs from a column, heated all round, into its base, in 3D.',
		sides: true,
		upright: true,
		support: { ...WALL, name: 'base' },
		heated: FACES,
		selectable: [],
		needs: ['height', 'width'],
		usual: { width: 300, height: 300, newCover: 45 },
		grid: { cell: 5, doubling: 60 }
	}
} satisfies Record<string, FireCaseRow>;

export type FireCase = keyof typeof ROWS;
export const FIRE_CASES: Record<FireCase, FireCaseRow> = ROWS;
export const FIRE_CASE_NAMES = Object.keys(ROWS) as FireCase[];
export const FIRE_CASE_LABELS = Object.fromEntries(
	FIRE_CASE_NAMES.map((name) => [name, ROWS[name].label])
) as Record<FireCase, string>;

// A form may ask about a case that is still empty or unknown.
const rowOf = (name: FireCase | undefined): FireCaseRow | undefined => name && FIRE_CASES[name];

export const hasSides = (name: FireCase | undefined) => rowOf(name)?.sides ?? false;
/** The bar runs from the heated member into a support. */
export const entersSupport = (name: FireCase | undefined) => Boolean(rowOf(name)?.support);
export const hasThreeAxes = (name: FireCase | undefined) => hasSides(name) && entersSupport(name);
/** The bar runs along the heated faces, and its covers place it in the section. */
export const isAlongFace = (name: FireCase | undefined) => rowOf(name)?.support === null;
/** What the bar is bonded into, for messages. */
export const supportName = (name: FireCase | undefined) => rowOf(name)?.support?.name ?? 'member';
/** The support is a column, with the fire on all its sides. */
export const entersColumn = (name: FireCase | undefined) =>
	rowOf(name)?.support?.surrounded ?? false;
export const standsUpright = (name: FireCase | undefined) => rowOf(name)?.upright ?? false;
/** Whether the support's far face is heated is the user's to say. */
export const hasFarFace = (name: FireCase | undefined) =>
	entersSupport(name) && !entersColumn(name);
export const isSelectable = (name: FireCase | undefined, face: Face) =>
	rowOf(name)?.selectable?.includes(face) ?? false;

/** The cases for a member with or without sides. */
export const fireCasesFor = (sides: boolean) =>
	FIRE_CASE_NAMES.filter((name) => hasSides(name) === sides);

/** The first of those with or without a support. */
export const usualFireCase = (sides: boolean, support: boolean) =>
	fireCasesFor(sides).find((name) => entersSupport(name) === support)!;
