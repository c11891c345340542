// Each bar of a joint as a single-bar connection: once in tension, and once in compression if it occurs.
import { cornerOf } from '../../geometry/bars.ts';
import { COLUMN_IN_TENSION } from '../../connection/lengths/allowance.ts';
import { developBar, type DevelopedConnection } from '../../connection/checks/check-bar.ts';
import type { Situation, Connection } from '../../connection/input/connection.ts';
import { historyOf, type HeatSource } from '../../connection/fire/heat-source.ts';
import type { Analysis } from '../section/analysis.ts';
import { actionsOf, demandsOn, type Action, type Demands } from './demands.ts';
import type { JointBar, Layout } from './layout.ts';
import type { Joint } from '../input/joint.ts';
import type { CombinationForces } from '../section/section-forces.ts';
import type { BarSection } from '../section/section.ts';
import { existingForces, placeBeside, type Transfer } from './transfer.ts';
import { isColumnOrWall, isDissipative, isLapped } from '../input/uses.ts';

/** A joint whose section carries its loads. */
export interface LoadedJoint {
	joint: Joint;
	layout: Layout;
	section: BarSection;
	forces: CombinationForces[];
}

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

/** Diameters; EN 1998-1, 5.6.1. */
const YIELD_PENETRATION = 5;

function seismicAllowances({ values, loads }: Joint, bar: JointBar) {
	const pulled = loads.some(({ situation, n }) => situation === 'seismic' && n > 0);
	const penetration =
		values.ductility === 'DCH' && values.criticalRegion ? YIELD_PENETRATION * bar.diameter : 0;
	const lengthened = pulled && isDissipative(values) && isColumnOrWall(values);
	return {
		seismicLengthFactor: lengthened ? COLUMN_IN_TENSION : undefined,
		seismicStart: penetration || undefined
	};
}

/** The bar with its size and place, before any force. */
export function barConnection(joint: Joint, bar: JointBar): Connection {
	const { diameter, cover, sideCover, spacing, bond } = bar;
	return Object.assign({ ...joint.common }, seismicAllowances(joint, bar), {
		diameter,
		cover,
		sideCover,
		spacing,
		bond,
		barCorner: cornerOf(bar)
	});
}

/** The indices of bars that differ in force alone. */
export function alikeBars({ joint, layout }: LoadedJoint, transfer?: Transfer): number[][] {
	const groups = new Map<string, number[]>();
	for (const [index, bar] of layout.bars.entries()) {
		const partners = transfer?.pairing[index];
		const beside = partners && placeBeside(layout, partners);
		const corners = joint.values.fireCase ? [cornerOf(bar), ...(beside?.corners ?? [])] : [];
		const measures = [
			...[bar.cover, bar.sideCover, bar.spacing],
			...[partners?.gap, beside?.share, beside?.cover, beside?.spacing],
			...corners.flatMap(({ y, z }) => [y, z])
		].map((length) => length && Math.round(length * 1e7));
		const key = `${bar.layer} ${bar.bond} ${beside?.bond} ${measures}`;
		groups.set(key, [...(groups.get(key) ?? []), index]);
	}
	return [...groups.values()];
}

const SITUATIONS = ['static', 'seismic', 'fire'] as const;

function largestOf(demands: Demands[]): Demands {
	const most = { ...demands[0]! };
	for (const demand of demands)
		for (const situation of SITUATIONS)
			if (demand[situation] && demand[situation].force > most[situation]!.force)
				most[situation] = demand[situation];
	return most;
}

/** The cases of each group in one action; nothing for a group in which it never occurs. */
function casesIn(
	{ joint, layout, section, forces }: LoadedJoint,
	transfer: Transfer | undefined,
	grouping: number[][],
	action: Action,
	heat: HeatSource
): (BarCase | undefined)[] {
	const demands = layout.bars.map((_, index) => demandsOn(joint, section, forces, index, action));
	const carriedBy = (existing: Analysis | undefined) =>
		SITUATIONS.map((situation) => {
			if (!transfer || !existing || !demands.some((demand) => demand?.[situation]))
				return undefined;
			const newForces = demands.map((demand) => demand?.[situation]?.force ?? 0);
			return existingForces(layout, { ...transfer, existing }, newForces, action, situation);
		});
	const [asStated, ifStrong] = [carriedBy(transfer?.existing), carriedBy(transfer?.ifStrong)];

	return grouping.map((indices) => {
		const own = indices.flatMap((index) => demands[index] ?? []);
		if (own.length === 0) return undefined;
		const demand = largestOf(own);
		const bar = layout.bars[indices[0]!]!;
		const connection = Object.assign(barConnection(joint, bar), {
			action,
			force: demand.static.force,
			seismicForce: demand.seismic?.force,
			fireForce: demand.fire?.force
		});
		if (transfer) {
			const partners = transfer.pairing[indices[0]!]!;
			const beside = indices.flatMap((index) => transfer.pairing[index]!.beside);
			const most = (bySituation: typeof asStated) => {
				const [persistent, seismic, fire] = bySituation.map(
					(forces) => forces && Math.max(...beside.map((index) => forces.get(index)!))
				);
				return { static: persistent!, seismic, fire };
			};
			const carried = most(asStated);
			connection.lappedWith = {
				...placeBeside(layout, partners),
				forces: carried,
				forcesIfStrong: transfer.ifStrong && most(ifStrong)
			};
			connection.existingDiameter = joint.values[`${bar.layer}ExistingDiameter`];
			if (isLapped(joint.values)) connection.lapGap = partners.gap;
			// In fire the existing bars are checked through a multiple of this force, so it is never 0.
			if (carried.fire) connection.fireForce = Math.max(1, connection.fireForce!);
		}
		const causes = {
			static: demand.static.cause,
			seismic: demand.seismic?.cause,
			fire: demand.fire?.cause
		};
		return { action, causes, developed: developBar(connection, historyOf(connection, heat)) };
	});
}

/** `grouping` lists the indices of the bars that are designed together. */
export function developGroups(
	loaded: LoadedJoint,
	transfer: Transfer | undefined,
	grouping: number[][],
	heat: HeatSource
): BarGroup[] {
	const byAction = actionsOf(loaded.joint).map((action) =>
		casesIn(loaded, transfer, grouping, action, heat)
	);
	return grouping.map((indices, group) => ({
		bar: loaded.layout.bars[indices[0]!]!,
		indices,
		cases: byAction.flatMap((cases) => cases[group] ?? [])
	}));
}
