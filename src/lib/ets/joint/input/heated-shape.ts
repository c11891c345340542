// The concrete that a joint's fire heats. Its edges and steps are the joint's own.
import { FACES, FACES_ON, type Face } from '../../geometry/box.ts';
import {
	entersColumn,
	isAlongFace,
	standsUpright,
	usualFireCase
} from '../../geometry/fire-cases.ts';
import { LEAST_STEP, type FireShape } from '../../geometry/in-fire.ts';
import { FAR } from '../../geometry/members.ts';
import { cools, gasCorners } from '../../heat/curves.ts';
import { chosenFaces, gasOf } from '../../connection/input/exposure.ts';
import type { JointValues } from './fields.ts';
import { continuesMember, isColumnOrWall, isHeatedAllRound } from './uses.ts';

const BEYOND = {
	bottom: 'beyondBottom',
	top: 'beyondTop',
	left: 'beyondLeft',
	right: 'beyondRight'
} as const;

/** Heat does not cross this much concrete, in mm, in this many minutes. It spreads as √t. */
const UNCROSSED = { depth: 300, minutes: 120 };
/** Minutes. Concrete goes on warming for about this long after a fire that cools. */
const SOAKING = 240;

/** mm past the new member, from which an edge counts as none. */
function farEnough(values: JointValues): number {
	const gas = gasOf(values);
	const minutes = cools(gas) ? gasCorners(gas).at(-1)![0] + SOAKING : values.fireMinutes!;
	const depth = UNCROSSED.depth * Math.sqrt(Math.max(1, minutes / UNCROSSED.minutes));
	return Math.min(FAR, 50 * Math.ceil(depth / 50));
}

/** Otherwise an edge that is not given is far. Flush is the hottest that it can be. */
export const takesEmptyEdgesAsFlush = (values: JointValues) =>
	continuesMember(values) || isAlongFace(values.fireCase);

/** Rounded down, which is on the hot side, so that similar joints share a section. */
function nearEdges(values: JointValues, faces: readonly Face[]): Partial<Record<Face, number>> {
	const far = farEnough(values);
	const edges = faces.flatMap((face) => {
		const step = values[BEYOND[face]] ?? (takesEmptyEdgesAsFlush(values) ? 0 : far);
		return step < far ? [[face, LEAST_STEP * Math.floor(step / LEAST_STEP)]] : [];
	});
	return Object.fromEntries(edges);
}

/** For a valid joint that names a fire case. `farFaceStated`: `heatedFar` is given, as yes or no. */
export function heatedShapeOf(values: JointValues, farFaceStated: boolean): FireShape {
	const { fireCase, height, memberDepth, heatedFar } = values;
	const sides = values.shape !== 'strip';
	const faces = sides ? FACES : FACES_ON.y;
	const chosen = chosenFaces(values);
	const heated = { ...chosen, left: sides && chosen.left, right: sides && chosen.right };
	const inFire = faces.filter((face) => heated[face]);
	const beyond = nearEdges(values, faces);

	const supported = !continuesMember(values);
	const unknown =
		supported && isAlongFace(fireCase) && inFire.some((face) => values[BEYOND[face]] === undefined);
	const narrow =
		values.supportWidth !== undefined ||
		(!unknown && FACES_ON.z.every((face) => heated[face] && beyond[face] !== undefined));
	const column =
		entersColumn(fireCase) ||
		(sides && narrow && supported && !isHeatedAllRound(values) && !farFaceStated);
	const flush = unknown || inFire.every((face) => beyond[face] === 0);
	const width = sides ? values.width : undefined;
	if (flush && !column && !heatedFar)
		return {
			fireCase: usualFireCase(sides, false),
			height,
			width,
			wallThickness: undefined,
			heated
		};

	const onBase = sides && (isColumnOrWall(values) || standsUpright(fireCase));
	return {
		fireCase: column ? 'beam-to-column' : onBase ? 'column-to-base' : usualFireCase(sides, true),
		height,
		width,
		wallThickness: memberDepth,
		heated,
		beyond,
		...(heatedFar && { heatedFar })
	};
}
