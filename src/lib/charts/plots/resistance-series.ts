// What each design situation carries at any depth. Depths in mm, forces in N.
import { atMost } from '../../ets/calc/check.ts';
import { scratch } from '../../ets/calc/sheet.ts';
import {
	coldResistance,
	type ColdDesign,
	type DevelopedBar
} from '../../ets/connection/lengths/cold.ts';
import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
import type { Situation } from '../../ets/connection/input/connection.ts';
import { fireResistance } from '../../ets/connection/fire/fire-length.ts';
import { minimumLength } from '../../ets/connection/lengths/length.ts';

export interface ResistanceSeries {
	situation: Situation;
	force: number;
	/** Nothing is carried below this depth. */
	leastDepth: number;
	steelLimit: number;
	at(depth: number): number;
}

const barsOf = ({ newBar, castIn }: ColdDesign): DevelopedBar[] =>
	castIn ? [newBar, castIn] : [newBar];

export function resistanceSeries(design: ConnectionDesign): ResistanceSeries[] {
	const { lap, seismic, fire } = design;
	const idle = lap ? lap.endCover + lap.gapAddition : 0;
	const colds = seismic ? [design.static, seismic] : [design.static];
	const series = colds.map((cold): ResistanceSeries => ({
		situation: cold.situation,
		force: cold.force,
		leastDepth:
			idle + Math.max(...barsOf(cold).map(({ bonded }) => minimumLength(scratch, bonded, 0))),
		steelLimit: Math.min(...barsOf(cold).map(({ bonded }) => bonded.bar.yieldForce)),
		at: (depth) => coldResistance(cold, depth)
	}));
	if (!fire) return series;
	// The cold minimum lengths hold in fire too.
	const leastDepth = idle + Math.max(...colds.flatMap(barsOf).map((bar) => bar.minLength));
	const steelLimit = fire.steelResistance;
	const at = (depth: number) =>
		atMost(leastDepth, depth) ? Math.min(fireResistance(fire, depth), steelLimit) : 0;
	return [...series, { situation: 'fire', force: fire.force, leastDepth, steelLimit, at }];
}
