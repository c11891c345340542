// The circumstances of a fire case, for a connection and a joint alike.
import { hasFarFace, entersSupport, isSelectable } from '../../geometry/fire-cases.ts';
import { continueFall, cools } from '../../heat/curves.ts';
import { isGasUsable } from './fire-contradictions.ts';
import { gasOf, type Exposure } from './exposure.ts';

export const CASE_CIRCUMSTANCES = {
	bottomFace: ({ fireCase }: Exposure) => isSelectable(fireCase, 'bottom'),
	topFace: ({ fireCase }: Exposure) => isSelectable(fireCase, 'top'),
	leftFace: ({ fireCase }: Exposure) => isSelectable(fireCase, 'left'),
	rightFace: ({ fireCase }: Exposure) => isSelectable(fireCase, 'right'),
	support: ({ fireCase }: Exposure) => entersSupport(fireCase),
	hotterOutside: ({ fireCase }: Exposure) => entersSupport(fireCase),
	farFace: ({ fireCase }: Exposure) => hasFarFace(fireCase),
	protectiveLayer: ({ protectionThickness }: Exposure) => protectionThickness !== undefined,
	parametric: ({ fireCurve }: Exposure) => fireCurve === 'parametric'
};

/** A fire that cools is followed to its end, so it takes no duration. */
export function takesDuration({ fireCurve, fireGas }: Exposure): boolean {
	if (fireCurve === 'parametric') return false;
	return fireCurve === 'table' ? !fireGas || !cools(continueFall(fireGas)) : !cools(fireCurve);
}

export const lacksEnd = (exposure: Exposure) => isGasUsable(exposure) && !cools(gasOf(exposure));
