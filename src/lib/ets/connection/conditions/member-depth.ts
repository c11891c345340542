// How much existing concrete a bar needs along its hole, where none is given.
import { roundUp } from '../../calc/check.ts';
import { interpolate, leastHolding } from '../../calc/numeric.ts';
import { scratch } from '../../calc/sheet.ts';
import { entersSupport } from '../../geometry/fire-cases.ts';
import { VERY_THICK_WALL } from '../../geometry/in-fire.ts';
import { AMBIENT } from '../../heat/section-model.ts';
import type { CheckedBar } from '../checks/check-bar.ts';
import { minimumMemberDepth } from '../checks/detailing.ts';
import { heatedMembers } from '../input/bar-geometry.ts';
import type { BarTemperatures } from '../fire/history.ts';
import { holds } from '../fire/resistance.ts';

/** K. Another thickness has another grid, which moves the temperatures a little. */
const GRID_ALLOWANCE = 0.5;

/**
 * An upper bound for a thinner wall, from the very thick one that was solved: no heat leaves the
 * far face, so the heat that would have passed it is mirrored back. `steady` is the temperature far
 * from the joint, which heated edges raise and no thickness changes.
 */
export function inThinnerWall(
	thick: BarTemperatures,
	thickness: number,
	steady = AMBIENT
): BarTemperatures {
	if (thickness >= VERY_THICK_WALL) return thick;
	const rise = (x: number) =>
		x > VERY_THICK_WALL ? 0 : Math.max(0, interpolate(thick.along, x) - steady);
	const mirroredTo = (x: number) => {
		let mirrored = GRID_ALLOWANCE;
		for (let image = 2 * thickness; image - x < VERY_THICK_WALL; image += 2 * thickness)
			mirrored += rise(Math.max(thickness, image - x)) + rise(image + x);
		return mirrored;
	};
	return {
		...thick,
		along: thick.along.map(([x, temperature]) => [x, temperature + mirroredTo(x)]),
		conducting: thick.conducting?.warmedBy((x) => mirroredTo(Math.max(0, x)))
	};
}

function holdsInThinner({ connection, fire, checkedDepth }: CheckedBar, thickness: number) {
	const { temperatures } = fire!;
	const endless = heatedMembers(connection).existing.x![1] === Infinity;
	const steady = endless ? temperatures.along.at(-1)![1] : AMBIENT;
	return holds(fire!, inThinnerWall(temperatures, thickness, steady), checkedDepth);
}

/**
 * In whole mm: enough against break-through, and in a wall case enough to keep the bar cool.
 * `holdsIn` judges the bar in a wall of a given thickness.
 */
export function leastMemberDepth(
	checked: CheckedBar,
	holdsIn = (thickness: number) => holdsInThinner(checked, thickness)
): number {
	const { connection, checkedDepth, installation, fire } = checked;
	const behindHole = roundUp(minimumMemberDepth(scratch, checkedDepth, installation.drill), 1);
	if (!fire || !entersSupport(connection.fireCase) || connection.memberDepth !== undefined)
		return behindHole;
	return leastHolding(holdsIn, behindHole, VERY_THICK_WALL) ?? behindHole;
}
