// The distance between laps, and the links along them (EN 1992-1-1, 8.7.2 and 8.7.4).
import { roundUp } from '../../calc/check.ts';
import { formula } from '../../calc/formula.ts';
import type { Calculator } from '../../calc/sheet.ts';
import { gapsTo, rowPlaces } from '../../geometry/bars.ts';
import { hasThickLap, leastBetweenLaps } from '../../connection/checks/lap-detailing.ts';
import type { LoadedJoint } from '../bars/bar-cases.ts';
import { meets, needs, type JointCheck } from '../section/joint-check.ts';
import type { LayerBar } from '../bars/existing-bars.ts';
import type { LayerName } from '../input/fields.ts';
import type { Holes } from './holes.ts';
import type { Layout } from '../bars/layout.ts';
import type { Joint } from '../input/joint.ts';
import { isLapped } from '../input/uses.ts';

const linksNeeded = formula({
	symbol: 'A_st_rqd',
	title: 'Transverse steel needed in each outer third of the lap',
	expression: '0.5 * pi * phi^2 / 4',
	unit: 'mm²',
	clause: 'EN 1992-1-1, 8.7.4.1'
});

const linksInThird = formula({
	symbol: 'A_st',
	title: 'One leg of each link that lies in an outer third',
	expression: 'floor(l_0 / (3 * s_w)) * pi * phi_w^2 / 4',
	unit: 'mm²',
	clause: linksNeeded.clause
});

/** Diameters of clear distance, within which laps need closed links. */
const CLOSE_LAPS = 10;

/** The thicker of the new and the existing bars. */
export function lappedDiameter({ values }: Joint, layer: LayerName): number {
	return Math.max(values[`${layer}Diameter`]!, values[`${layer}ExistingDiameter`]!);
}

const gapBetween = (a: LayerBar, b: LayerBar) =>
	Math.hypot(a.y - b.y, a.z - b.z) - (a.diameter + b.diameter) / 2;

/** A lap is a new bar and the existing bar nearest to it; the first of two that are as near. */
function laps({ bars, existing }: Layout): (readonly [LayerBar, LayerBar])[] {
	return bars.flatMap((bar) => {
		const own = existing.filter(({ layer }) => layer === bar.layer);
		const gap = (other: LayerBar) => gapsTo(bar, other)[0]!;
		const nearest = own.reduce((a, b) => (gap(b) < gap(a) - 1e-6 ? b : a));
		const { pitch } = nearest;
		if (!pitch) return [[bar, nearest] as const];
		return rowPlaces(bar, nearest).map((along) => {
			const partner = nearest.z + pitch * Math.round(along / pitch + 1e-9);
			return [
				{ ...bar, z: nearest.z + along },
				{ ...nearest, z: partner }
			] as const;
		});
	});
}

const lapDistances = new WeakMap<Layout, Map<LayerName, number>>();

/** The least clear distance from a lap of each layer to a bar of any other lap. */
function lapDistancesOf(layout: Layout): Map<LayerName, number> {
	if (lapDistances.has(layout)) return lapDistances.get(layout)!;
	const least = new Map(layout.layers.map((layer) => [layer, Infinity]));
	const all = laps(layout);
	for (const [bar, partner] of all)
		for (const [next, its] of all) {
			if (next === bar || Math.abs(next.z - bar.z) > 2 * (bar.pitch ?? Infinity)) continue;
			const shared = its.y === partner.y && Math.abs(its.z - partner.z) < 1e-6;
			const gaps = shared
				? [gapBetween(bar, next)]
				: [
						gapBetween(bar, next),
						gapBetween(bar, its),
						gapBetween(partner, next),
						gapBetween(partner, its)
					];
			least.set(bar.layer, Math.min(least.get(bar.layer)!, ...gaps));
		}
	lapDistances.set(layout, least);
	return least;
}

export const needsLinks = (joint: Joint, layer: LayerName) =>
	isLapped(joint.values) && hasThickLap({ diameter: lappedDiameter(joint, layer) });

/** The least depth whose lap holds enough of the links given; 0 where depth makes no difference. */
export function depthForLinks(joint: Joint, layer: LayerName): number {
	const { linkDiameter: phi_w, linkSpacing: s_w, endCover } = joint.values;
	if (!needsLinks(joint, layer) || !phi_w || !s_w) return 0;
	const oneLink = linksInThird.evaluate({ l_0: 3, s_w: 1, phi_w });
	const links = roundUp(linksNeeded.evaluate({ phi: lappedDiameter(joint, layer) }) / oneLink, 1);
	return endCover! + 3 * s_w * links;
}

function linkChecks(sheet: Calculator, loaded: LoadedJoint, { layer, depth }: Holes): JointCheck[] {
	const { joint, layout, forces } = loaded;
	const { linkDiameter: phi_w, linkSpacing: s_w, endCover, linkForm, endLinks } = joint.values;
	const phi = lappedDiameter(joint, layer);
	const l_0 = Math.max(0, depth - endCover!);
	const { clause } = linksNeeded;
	const checks = [
		needs(
			{ id: 'lap-links', title: 'Links in each outer third of the lap', clause },
			sheet.apply(linksNeeded, { phi }),
			phi_w && s_w ? sheet.apply(linksInThird, { l_0, s_w, phi_w }) : 0,
			'mm²'
		)
	];
	if (linkForm && lapDistancesOf(layout).get(layer)! <= CLOSE_LAPS * phi)
		checks.push(
			meets(
				{ id: 'lap-link-form', title: 'Form of the links', clause },
				linkForm === 'closed',
				`Laps within ${CLOSE_LAPS * phi} mm of each other need links or U-bars; ${linkForm === 'closed' ? 'they' : 'straight bars'} are given.`
			)
		);
	const compressed = forces.some(({ compression }) =>
		compression.some((force, index) => force > 0 && layout.bars[index]!.layer === layer)
	);
	if (endLinks && compressed)
		checks.push(
			meets(
				{ id: 'lap-end-links', title: 'Links at the ends', clause: 'EN 1992-1-1, 8.7.4.2' },
				endLinks === 'present',
				`A lap in compression needs a link within ${4 * phi} mm beyond each end; it is ${endLinks}.`
			)
		);
	return checks;
}

export function lapChecks(
	sheet: Calculator,
	loaded: LoadedJoint,
	holes: readonly Holes[]
): JointCheck[] {
	const { joint, layout } = loaded;
	if (!isLapped(joint.values)) return [];
	return holes.flatMap((set) => {
		const clear = lapDistancesOf(layout).get(set.layer)!;
		const checks = needsLinks(joint, set.layer) ? linkChecks(sheet, loaded, set) : [];
		if (clear === Infinity) return checks;
		const apart = needs(
			{ id: 'lap-spacing', title: 'Distance between laps', clause: leastBetweenLaps.clause },
			sheet.apply(leastBetweenLaps, { phi_max: lappedDiameter(joint, set.layer) }),
			Math.max(0, clear),
			'mm'
		);
		return [apart, ...checks];
	});
}
