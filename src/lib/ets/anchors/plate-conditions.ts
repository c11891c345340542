// What must be true of a plate, and of the member under it.
import { formatQuantity } from '../calc/format.ts';
import type { Condition } from '../calc/verdict.ts';
import { cylinderStrength } from '../products/concrete.ts';
import type { Trial } from './by-standard.ts';
import { anchorConditions } from './conditions.ts';
import type { AnchorInput } from './fields.ts';
import type { GroupDesign } from './group-design.ts';
import { withinScope } from './notes.ts';
import { overhangs } from './plate-input.ts';

/** MPa. Weaker grout counts as a lever arm: EN 1992-4, 6.2.2.3. */
const WEAKEST_GROUT = 30;

function ofPlate({ anchorGroup: { size, concrete, shear }, installation }: GroupDesign) {
	const { clearance } = installation;
	const grout = Math.max(WEAKEST_GROUT, cylinderStrength(concrete));
	const holes = clearance ? `at most ${clearance} mm wide` : 'within EN 1992-4, Table 6.1';
	return [
		'the plate is rigid and stays elastic',
		`the plate lies on the concrete, or on at most ${formatQuantity(size / 2, 'mm')} of grout of at least ${grout} MPa`,
		...(shear > 0 ? [`the plate’s holes are round and ${holes}`] : [])
	].map((text): Condition => ({ input: 'plate', limit: null, text }));
}

/** `tension` is the largest on the whole group, in N. */
export function plateConditions(
	input: AnchorInput,
	design: GroupDesign,
	uses: ((trial: Trial) => number)[],
	tension: number
): Condition[] {
	const { anchorGroup, selection } = design;
	const inScope = uses.map((useAt) => withinScope(anchorGroup, selection, useAt));
	const covered = overhangs(anchorGroup);
	return [
		...anchorConditions(input, anchorGroup, selection, inScope, tension, { covered }),
		...ofPlate(design),
		{ input: 'concrete', limit: null, text: 'the member carries the loads to its supports' }
	];
}
