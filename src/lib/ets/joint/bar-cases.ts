// Each bar of a joint as a single-bar connection: once in tension, and once in compression if it occurs.
import { formula } from '../calc/formula.ts';
import { scratch } from '../calc/sheet.ts';
import { describeBar } from '../rebar/bar.ts';
import { developBar, type DevelopedConnection, type Situation } from '../rebar/check-bar.ts';
import type { Connection } from '../rebar/connection.ts';
import { isWallCase } from '../rebar/fire/exposure.ts';
import { historyOf, type HeatSource } from '../rebar/fire/heat-source.ts';
import type { BarCorner } from '../rebar/fire/history.ts';
import type { CombinationForces } from './bar-forces.ts';
import type { JointBar, Layout } from './layout.ts';
import type { Joint, Load } from './resolve.ts';
import { isDissipative, isLapped, isUpright } from './uses.ts';

type Action = Connection['action'];

export interface BarCase {
	action: Action;
	developed: DevelopedConnection;
	/** What sets the force in each situation: a combination's name, or a rule. */
	causes: Partial<Record<Situation, string>>;
}

/** Bars that are alike in everything but force, designed for the largest force of any of them. */
export interface BarGroup {
	bar: JointBar;
	indices: number[];
	/** The use's own action first. */
	cases: BarCase[];
}

/** EN 1998-1, 5.6.2.1. */
const COLUMN_IN_TENSION = 1.5;
/** Diameters; EN 1998-1, 5.6.1. */
const YIELD_PENETRATION = 5;

export const fixitySteel = formula({
	symbol: 'A_s_top_min',
	title: 'Top steel for partial fixity',
	expression: '0.15 * A_s_span',
	unit: 'mm²',
	clause: 'EN 1992-1-1, 9.2.1.2 and 9.3.1.2'
});

interface Demand {
	force: number;
	cause: string;
}

function largest(
	forces: CombinationForces[],
	indices: number[],
	action: Action,
	situation: Load['situation']
) {
	let most: Demand | undefined;
	for (const combination of forces) {
		if (combination.load.situation !== situation) continue;
		for (const index of indices) {
			const force = combination[action][index]!;
			if (!most || force > most.force) most = { force, cause: combination.load.name };
		}
	}
	return most;
}

const atLeast = (demand: Demand | undefined, force: number, cause: string): Demand =>
	demand && demand.force >= force ? demand : { force, cause };

function demands(
	joint: Joint,
	layout: Layout,
	forces: CombinationForces[],
	indices: number[],
	action: Action
) {
	const { values } = joint;
	const bar = layout.bars[indices[0]!]!;
	const { yieldForce, fyd } = describeBar(scratch, joint.common, bar.diameter);
	const primary = action === primaryAction(joint);
	let persistent = largest(forces, indices, action, 'persistent')!;
	let seismic = largest(forces, indices, action, 'seismic');
	const fire = largest(forces, indices, action, 'fire');
	if (!primary && !persistent.force && !seismic?.force && !fire?.force) return undefined;

	if (values.use === 'simple-support' && values.partialFixity && bar.layer === 'top') {
		const count = layout.bars.reduce(
			(sum, other) => sum + (other.layer === 'top' ? other.share : 0),
			0
		);
		const force = (fixitySteel.evaluate({ A_s_span: values.spanSteel! }) * fyd) / count;
		persistent = atLeast(persistent, Math.min(force, yieldForce), 'partial fixity');
	}
	if (primary && values.developYield)
		persistent = atLeast(persistent, yieldForce, 'yield, as asked');
	if (joint.common.seismic) {
		const hinged = isDissipative(values) && values.criticalRegion && (primary || isUpright(values));
		if (hinged) seismic = atLeast(seismic, yieldForce, 'yield in a critical region');
		else if (primary && (!seismic || values.developYield))
			seismic = atLeast(seismic, yieldForce, 'yield');
		seismic ??= { force: 0, cause: 'no seismic combination' };
	}
	return { static: persistent, seismic, fire };
}

const primaryAction = ({ values }: Joint): Action =>
	values.use === 'compression' ? 'compression' : 'tension';

export function isCriticalColumn({ values }: Joint): boolean {
	return isDissipative(values) && values.criticalRegion && isUpright(values);
}

/** A wall case heats three faces, so every bar of an upright member is read at its hottest corner. */
function heatedCorner({ values }: Joint, bar: JointBar): BarCorner {
	const radius = bar.diameter / 2;
	if (!isUpright(values) || !isWallCase(values.fireCase))
		return { y: bar.y - radius, z: bar.z - radius };
	const cover = values[`${bar.layer}Cover`]!;
	return { y: cover, z: values.shape === 'beam' ? (values.sideCover ?? cover) : cover };
}

function seismicAllowances(joint: Joint, bar: JointBar) {
	const { values, loads } = joint;
	const pulled = loads.some(({ situation, n }) => situation === 'seismic' && n > 0);
	const penetration =
		values.ductility === 'DCH' && values.criticalRegion ? YIELD_PENETRATION * bar.diameter : 0;
	return {
		seismicLengthFactor: isCriticalColumn(joint) && pulled ? COLUMN_IN_TENSION : undefined,
		seismicStart: penetration || undefined
	};
}

/** The bar with its size and place, before any force. */
export function barConnection(joint: Joint, bar: JointBar): Connection {
	const { diameter, cover, sideCover, spacing, bond } = bar;
	const partner = isLapped(joint.values) ? bar.partner : undefined;
	return Object.assign({ ...joint.common }, seismicAllowances(joint, bar), {
		diameter,
		cover,
		sideCover,
		spacing,
		bond,
		lapGap: partner?.gap ?? 0,
		existingDiameter: partner?.diameter,
		barCorner: heatedCorner(joint, bar)
	});
}

export function developGroup(
	joint: Joint,
	layout: Layout,
	forces: CombinationForces[],
	indices: number[],
	heat: HeatSource
): BarGroup {
	const bar = layout.bars[indices[0]!]!;
	const actions: Action[] =
		primaryAction(joint) === 'tension' ? ['tension', 'compression'] : ['compression'];
	const cases = actions.flatMap((action): BarCase[] => {
		const demand = demands(joint, layout, forces, indices, action);
		if (!demand) return [];
		const causes = {
			static: demand.static.cause,
			seismic: demand.seismic?.cause,
			fire: demand.fire?.cause
		};
		const connection = Object.assign(barConnection(joint, bar), {
			action,
			force: demand.static.force,
			seismicForce: demand.seismic?.force,
			fireForce: demand.fire?.force
		});
		if (connection.existingDiameter) {
			const { share } = bar.partner!;
			const handed = (one?: Demand) => share * (one?.force ?? 0);
			const forces = {
				static: handed(demand.static),
				seismic: handed(demand.seismic),
				fire: handed(demand.fire)
			};
			connection.lappedWith = { ...bar.castInPlace!, share, forces };
		}
		return [{ action, causes, developed: developBar(connection, historyOf(connection, heat)) }];
	});
	return { bar, indices, cases };
}

/** The indices of bars that differ in force alone. */
export function alikeBars(joint: Joint, { bars }: Layout): number[][] {
	const groups = new Map<string, number[]>();
	for (const [index, bar] of bars.entries()) {
		const { y, z } = heatedCorner(joint, bar);
		const measures = [
			bar.cover,
			bar.sideCover,
			bar.spacing,
			bar.partner?.gap,
			...(joint.values.fireCase ? [y, z] : [])
		];
		const key = `${bar.layer} ${bar.bond} ${measures.map((length) => length?.toFixed(9))}`;
		groups.set(key, [...(groups.get(key) ?? []), index]);
	}
	return [...groups.values()];
}
