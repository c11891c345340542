// The holes of a joint, and whether they miss the existing bars.
import { compare } from '../../calc/check.ts';
import { formatList } from '../../calc/format.ts';
import { drillingDeviation, type Drilling } from '../../connection/checks/detailing.ts';
import type { JointCheck } from '../section/joint-check.ts';
import type { LayerName } from '../input/fields.ts';
import type { JointBar, Layout } from '../bars/layout.ts';

/** A layer's holes, in mm. */
export interface Holes {
	layer: LayerName;
	diameter: number;
	drill: number;
	depth: number;
}

const holesOf = (holes: readonly Holes[], bar: JointBar) =>
	holes.find(({ layer }) => layer === bar.layer)!;

export function clashChecks({ bars, existing }: Layout, holes: readonly Holes[]): JointCheck[] {
	if (existing.length === 0) return [];
	const spare = (bar: JointBar) => bar.clearance / holesOf(holes, bar).drill;
	const bar = bars.reduce((a, b) => (spare(b) < spare(a) ? b : a));
	return [
		compare({
			id: 'clash',
			title: 'Clear of existing bars',
			clause: 'Geometry',
			demand: holesOf(holes, bar).drill / 2,
			capacity: Math.max(0, bar.clearance),
			unit: 'mm',
			describe: (radius, clear) =>
				`The hole of ${bar.id} has a radius of ${radius}; existing steel is ${clear} from its centre.`
		})
	];
}

/** Bars whose hole, strayed as far as the cover rule assumes, would reach an existing bar. */
export function barsAtRisk(
	drilling: Drilling,
	{ bars }: Layout,
	holes: readonly Holes[]
): JointBar[] {
	return bars.filter((bar) => {
		const { drill, depth } = holesOf(holes, bar);
		return drill / 2 + drillingDeviation(drilling) * depth > bar.clearance;
	});
}

export function strayWarning(drilling: Drilling, atRisk: readonly JointBar[]): string[] {
	if (atRisk.length === 0) return [];
	const ids = formatList(
		atRisk.map(({ id }) => id),
		'and'
	);
	const percent = Math.round(drillingDeviation(drilling) * 100);
	return [
		`A hole that strays by ${percent} % of its depth could hit an existing bar at ${ids}. Scan for the bars and set the holes out between them.`
	];
}
