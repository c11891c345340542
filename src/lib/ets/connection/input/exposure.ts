// From the fire inputs to the section that is solved.
import type { Points } from '../../calc/numeric.ts';
import type { Face } from '../../geometry/box.ts';
import { entersColumn, FIRE_CASES, hasFarFace } from '../../geometry/fire-cases.ts';
import type { FireShape } from '../../geometry/in-fire.ts';
import { continueFall, cools } from '../../heat/curves.ts';
import type { FireGas, FireSection } from '../../heat/section.ts';
import type { WithDefaults } from '../../input/field.ts';
import type { EXPOSURE_FIELDS } from './fire-fields.ts';
import { protectionOf } from './protection.ts';

export type Exposure = WithDefaults<typeof EXPOSURE_FIELDS> & {
	fireGas?: Points;
	width?: number;
	height?: number;
	memberDepth?: number;
	supportWidth?: number;
	heatedShape?: FireShape;
};

/** Minutes. */
export const FIRE_CLASSES = [30, 60, 90, 120, 180, 240] as const;

export function hasFire(
	fire: Exposure & { fireTemperature?: number; fireProfile?: object; ownSection?: object }
): boolean {
	return (
		(fire.fireTemperature ?? fire.fireCase ?? fire.fireProfile ?? fire.ownSection) !== undefined
	);
}

export function gasOf(exposure: Exposure): FireGas {
	const { fireCurve } = exposure;
	if (fireCurve === 'table') return continueFall(exposure.fireGas!);
	if (fireCurve !== 'parametric') return fireCurve;
	return {
		kind: 'parametric',
		openingFactor: exposure.openingFactor!,
		fireLoad: exposure.fireLoad!,
		thermalInertia: exposure.thermalInertia!,
		growth: exposure.fireGrowth
	};
}

/** Past the last class, so that every duration shares one solve; a table is never extended. */
function horizon(gas: FireGas, minutes = 0): number {
	const until = Math.max(FIRE_CLASSES.at(-1)!, cools(gas) ? 0 : minutes);
	return Array.isArray(gas) ? Math.min(until, (gas as Points).at(-1)![0]) : until;
}

/** The new member's heated faces: the case's own, and the user's where the case offers a choice. */
export function chosenFaces(exposure: Exposure): Record<Face, boolean> {
	const { heated, selectable } = FIRE_CASES[exposure.fireCase!];
	const choose = (face: Face, chosen: boolean) =>
		selectable.includes(face) ? chosen : heated.includes(face);
	return {
		bottom: choose('bottom', exposure.heatedBottom),
		top: choose('top', exposure.heatedTop),
		left: choose('left', exposure.heatedLeft),
		right: choose('right', exposure.heatedRight)
	};
}

/** For inputs that name a fire case and give what it needs, as is `sectionOf`. */
export function shapeOf(exposure: Exposure): FireShape {
	if (exposure.heatedShape) return { ...exposure.heatedShape };
	const fireCase = exposure.fireCase!;
	const { sides, support } = FIRE_CASES[fireCase];
	return {
		fireCase,
		height: exposure.height!,
		width: sides ? exposure.width : undefined,
		wallThickness: support ? exposure.memberDepth : undefined,
		heated: chosenFaces(exposure),
		...(entersColumn(fireCase) && { supportWidth: exposure.supportWidth }),
		...(hasFarFace(fireCase) && exposure.heatedFar && { heatedFar: true })
	};
}

export function sectionOf(exposure: Exposure): FireSection {
	const gas = gasOf(exposure);
	return Object.assign(shapeOf(exposure), {
		gas,
		convection: exposure.convection,
		emissivity: exposure.emissivity,
		conductivity: exposure.conductivity,
		moisture: exposure.moisture,
		density: exposure.density,
		protection: protectionOf(exposure),
		cell: exposure.cell,
		until: horizon(gas, exposure.fireMinutes)
	});
}
