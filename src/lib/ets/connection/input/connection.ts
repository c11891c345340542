import type { BarCorner } from '../../geometry/bars.ts';
import type { FireShape } from '../../geometry/in-fire.ts';
import type { Product } from '../../products/schema.ts';
import type { ConnectionValues } from './fields.ts';

export type Situation = 'static' | 'seismic' | 'fire';

/** The cast-in bars beside a joint's bar: the least cover, worst bond and largest forces of any. */
export interface LappedBars {
	cover: number;
	spacing: number;
	bond: 'good' | 'poor';
	corners: BarCorner[];
	/** New bars for each cast-in bar; below 1 where several serve one. */
	share: number;
	/** N. */
	forces: { static: number; seismic?: number; fire?: number };
	/** N, if they are weaker than the new bars: their forces, were they as strong. */
	forcesIfStrong?: { static: number; seismic?: number };
}

/** A valid input, ready to design. Forces are in N. */
export interface Connection extends Omit<ConnectionValues, 'product'> {
	product: Product;
	/** The lap gap is empty, so a single bar takes the least that the two bars' covers allow. */
	gapFromCovers?: boolean;
	/** Where a joint places the bar in the heated section; a single bar is placed by its covers. */
	barCorner?: BarCorner;
	/** The rest is set by a joint too. */
	heatedShape?: FireShape;
	lappedWith?: LappedBars;
	/** mm from the joint at which the length starts to count, always and under seismic load. */
	anchorageStart?: number;
	seismicStart?: number;
	seismicLengthFactor?: number;
	/** Why α_2 is 1, where no input says so. */
	alpha2Source?: string;
	/** Where the forces come from, for the calculation. */
	forceSource?: string;
}
