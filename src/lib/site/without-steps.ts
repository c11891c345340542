import type { ColdDesign } from '../ets/connection/lengths/cold.ts';
import { Sheet } from '../ets/calc/sheet.ts';
import type { ConnectionDesign } from '../ets/connection/design-connection.ts';

const BLANK = new Sheet('blank', '');

function coldWithoutSteps<Cold extends ColdDesign>(cold: Cold): Cold {
	const { newBar, castIn } = cold;
	return {
		...cold,
		newBar: { ...newBar, sheet: BLANK },
		castIn: castIn && { ...castIn, sheet: BLANK },
		sheets: []
	};
}

/** A design for drawing only: without the calculation's steps, which are most of its memory. */
export function withoutSteps(design: ConnectionDesign): ConnectionDesign {
	const { seismic, fire } = design;
	return {
		...design,
		static: coldWithoutSteps(design.static),
		seismic: seismic && coldWithoutSteps(seismic),
		fire: fire && { ...fire, sheets: [BLANK] },
		sheets: []
	};
}
