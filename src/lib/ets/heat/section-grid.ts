// The cell sizes of a ready-made section: fine at its heated surfaces, and coarse where no bar lies.
import { AXES, type Axis, type Box } from '../geometry/box.ts';
import { FIRE_CASES, hasThreeAxes, type FireCase } from '../geometry/fire-cases.ts';
import type { CellSize } from './grid.ts';
import { facingsOf } from './section-layer.ts';
import { sectionShape } from './section-shape.ts';
import type { FireSection } from './section.ts';

/** The cell at a distance in mm, as a multiple of the section's cell. */
type Growth = (distance: number) => number;

const growth =
	(first: number, linear: number, quadratic = Infinity): Growth =>
	(distance) =>
		first + distance / linear + (distance / quadratic) ** 2;

/** From a face: into the concrete behind it, and onward in front of it, where no bar lies. */
type FaceGrading = Record<'behind' | 'inFront', Growth>;
type Grading = Record<'heated' | 'unheated', FaceGrading>;

/** On one or two axes, cells are cheap. */
function generousGrading(fireCase: FireCase, axis: Axis): Grading {
	const behind = growth(1, FIRE_CASES[fireCase].grid.doubling, 200);
	const heated = { behind, inFront: growth(1, 18) };
	const farFace: Growth = (distance) => 4 * behind(distance);
	return { heated, unheated: axis === 'x' ? { behind: farFace, inFront: farFace } : heated };
}

/**
 * On three axes: about the least work that keeps the bond resistance within 2 %. It is most
 * sensitive at the joint, and where a heated side ends at an unheated top.
 */
function leanGrading(fireCase: FireCase, axis: Axis, backIsHeated: boolean): Grading {
	if (axis === 'x') {
		const [inFront, farFace] = [growth(0.66, 30, 45), growth(8, 5)];
		return {
			heated: { behind: backIsHeated ? growth(0.66, 75, 175) : growth(0.66, 55, 100), inFront },
			unheated: { behind: farFace, inFront: farFace }
		};
	}
	// A support that is heated from both sides warms throughout, so that a whole bar is sensitive.
	const [first, top] = backIsHeated ? [1.05, 0.7] : [1.25, 1];
	return {
		heated: {
			behind: growth(first, FIRE_CASES[fireCase].grid.doubling, 160),
			inFront: growth(first, 32, 55)
		},
		unheated: { behind: growth(top, 35, 160), inFront: growth(top, 12, 52) }
	};
}

/** mm. The cells are twice as large at a heated surface that is this far from every bar. */
const REMOTE = 200;
/** W/mK. Such a layer smooths the field, so its cells start as if they lay deeper, by up to so many mm. */
const INSULATING = 0.5;
const MOST_EASED = 15;

export function sectionCellSize(section: FireSection, cell: number): CellSize {
	const { fireCase } = section;
	const { solids, heated } = sectionShape(section);
	const [member, support] = solids as [Box, Box?];
	const facings = facingsOf(solids, heated);
	const backIsHeated = facings.some(({ axis, outward }) => axis === 'x' && outward > 0);
	const isBoard =
		hasThreeAxes(fireCase) && (section.protection?.conductivity ?? Infinity) <= INSULATING;

	/** What each face across an axis asks for at a coordinate. The smallest cell wins. */
	function demandsOn(axis: Axis): ((at: number) => number)[] {
		const barsWithin = (axis === 'x' ? support : member)?.[axis];
		if (!barsWithin) return [];
		const [from, to] = barsWithin;
		const surfaces = facings.filter((facing) => facing.axis === axis);
		const grading = hasThreeAxes(fireCase)
			? leanGrading(fireCase, axis, backIsHeated)
			: generousGrading(fireCase, axis);

		function demand({ behind, inFront }: FaceGrading, face: number, outward: number, layer = 0) {
			const coarser = 1 + (Math.max(0, from - face, face - to) / REMOTE) ** 2;
			const eased = isBoard ? Math.min(layer, MOST_EASED) : 0;
			return (at: number) => {
				const depth = layer - outward * (at - face);
				return coarser * (depth < 0 ? inFront(eased - depth) : behind(eased + depth));
			};
		}

		const unheated = barsWithin.filter((face) => surfaces.every(({ at }) => at !== face));
		return [
			...surfaces.map(({ at, outward }) =>
				demand(grading.heated, at, outward, section.protection?.thickness)
			),
			...unheated.map((face) => demand(grading.unheated, face, face === from ? -1 : 1))
		];
	}

	const demands = new Map(AXES.map((axis) => [axis, demandsOn(axis)]));
	return (axis, at) => cell * Math.min(...demands.get(axis)!.map((demand) => demand(at)));
}
