// A ready-made section as a body, a grid and a list of frames.
import { FIRE_CASES } from '../geometry/fire-cases.ts';
import { membersInFire } from '../geometry/in-fire.ts';
import { cools, defaultConvection, gasCorners } from './curves.ts';
import type { CellSize } from './grid.ts';
import type { Body, Material } from './job.ts';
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

/** Fine along the new member's faces and the joint, and coarse where no bar lies. */
export function sectionCellSize(section: FireSection, cell: number): CellSize {
	const { newMember, existing } = membersInFire(section);
	const [height, width, thickness] = [newMember.y![1], newMember.z?.[1] ?? 0, existing.x![1]];
	const { doubling, top } = FIRE_CASES[section.fireCase].grid;
	const nearBars = (distance: number) => 1 + distance / doubling + (distance / 200) ** 2;
	const awayFromBars = (distance: number) => 1 + distance / 18;
	const factor: CellSize = (axis, at) => {
		if (axis === 'x') {
			if (at < 0) return awayFromBars(-at);
			return Math.min(nearBars(at), 4 * nearBars(Math.abs(thickness - at)));
		}
		if (at < 0) return awayFromBars(-at);
		if (axis === 'z') return nearBars(Math.max(0, Math.min(at, width - at)));
		if (at > height) return top * awayFromBars(at - height);
		return Math.min(nearBars(at), top * nearBars(height - at));
	};
	return (axis, at) => cell * factor(axis, at);
}

/** Up to which minute frames are how many minutes apart. */
const FRAME_SPACING = [
	[20, 0.5],
	[60, 1],
	[120, 2],
	[240, 3]
] as const;
const THINNING = 1.05;
const THINNING_AFTER_FIRE = 1.1;
/** The longest that concrete is followed after its fire has burnt out: a week. */
const LONGEST_COOLING = 10_080;

/** The minute from which the gas is steady. */
export const burntOut = ({ gas }: Pick<FireSection, 'gas'>) => gasCorners(gas).at(-1)?.[0] ?? 0;

export function frameMinutes(section: Pick<FireSection, 'gas' | 'until'>): number[] {
	const out = burntOut(section);
	const end = cools(section.gas) ? out + LONGEST_COOLING : section.until;
	const minutes = [0];
	for (let now = 0; now < end; minutes.push(Math.min(now, end))) {
		const spacing = FRAME_SPACING.find(([upTo]) => now < upTo)?.[1];
		const thinning = cools(section.gas) && now > 1.5 * out ? THINNING_AFTER_FIRE : THINNING;
		now = spacing ? now + spacing : Math.floor(now * thinning);
	}
	return minutes;
}
