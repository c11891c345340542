// A ready-made section as a body and a list of frames.
import { hasThreeAxes } from '../geometry/fire-cases.ts';
import { cools, defaultConvection, gasCorners } from './curves.ts';
import type { Body, Material } from './job.ts';
import type { Pace } from './plan.ts';
import { facingsOf, layerOn } from './section-layer.ts';
import { sectionShape } from './section-shape.ts';
import type { FireSection } from './section.ts';

export const AMBIENT = 20;
/** W/m²K, radiation included (EN 1991-1-2, 3.1). */
const UNEXPOSED = 9;

/** The boxes of the protective layer, and the surfaces that the fire then reaches. */
export function sectionLayer(section: FireSection) {
	const { solids, heated } = sectionShape(section);
	const thickness = section.protection?.thickness;
	return thickness ? layerOn(facingsOf(solids, heated), thickness) : { boxes: [], outside: heated };
}

function layerMaterial({ protection }: FireSection): Material | undefined {
	const { conductivity, density, specificHeat } = protection ?? {};
	if (!conductivity || !density || !specificHeat) return undefined;
	return { kind: 'custom', conductivity, density, specificHeat };
}

export function sectionBody(section: FireSection): Body {
	const { gas, emissivity, conductivity, moisture, density } = section;
	const fire = { gas, convection: section.convection ?? defaultConvection(gas), emissivity };
	const air = { gas: [[0, AMBIENT]] as const, convection: UNEXPOSED, emissivity: 0 };
	const closed = { ...air, convection: 0 };
	const { solids, cuts } = sectionShape(section);
	const { boxes, outside } = sectionLayer(section);
	const material = layerMaterial(section);
	return {
		solids: [...boxes.map((box) => (material ? { ...box, material } : box)), ...solids],
		material: { kind: 'concrete', conductivity, moisture, density },
		exposures: [
			air,
			// The cut ends of the layer lose no heat.
			...boxes.map((box) => ({ ...box, ...closed })),
			...outside.map((surface) => ({ ...surface, ...fire })),
			...cuts.map((surface) => ({ ...surface, ...closed }))
		],
		initial: AMBIENT
	};
}

/** Up to which minute frames are how many minutes apart. A step ends on each. */
// prettier-ignore
const FRAME_SPACING = {
	close: [[20, 0.5], [60, 1], [120, 2], [240, 3]],
	wide: [[10, 1], [30, 2], [60, 3], [120, 5], [240, 7.5]]
} as const;

/** On three axes the error of the grid is far larger than that of these long steps. */
const BRISK: Pace = { growth: 2, share: 0.25 };

export const paceOf = ({ fireCase }: FireSection) => (hasThreeAxes(fireCase) ? BRISK : undefined);

const THINNING = 1.05;
const THINNING_AFTER_FIRE = 1.1;
/** The longest that concrete is followed after its fire has burnt out: a week. */
const LONGEST_COOLING = 10_080;

/** The minute from which the gas is steady. */
export const burntOut = ({ gas }: Pick<FireSection, 'gas'>) => gasCorners(gas).at(-1)?.[0] ?? 0;

export function frameMinutes(
	section: Pick<FireSection, 'gas' | 'until'> & Partial<FireSection>
): number[] {
	const spacings = FRAME_SPACING[hasThreeAxes(section.fireCase) ? 'wide' : 'close'];
	const out = burntOut(section);
	const end = cools(section.gas) ? out + LONGEST_COOLING : section.until;
	const minutes = [0];
	for (let now = 0; now < end; minutes.push(Math.min(now, end))) {
		const spacing = spacings.find(([upTo]) => now < upTo)?.[1];
		const thinning = cools(section.gas) && now > 1.5 * out ? THINNING_AFTER_FIRE : THINNING;
		now = spacing ? now + spacing : Math.floor(now * thinning);
	}
	return minutes;
}
