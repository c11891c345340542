// The ready-made sections, as plain data. Two equal sections share one solve.
import type { Points } from '../calc/numeric.ts';
import type { FireShape } from '../geometry/in-fire.ts';

export type CurveName =
	'iso834' | 'external' | 'hydrocarbon' | 'hcm' | 'rws' | 'rabt-road' | 'rabt-rail' | 'astm-e119';

/** EN 1991-1-2, Annex A. */
export interface ParametricFire {
	kind: 'parametric';
	/** O, in m^0.5. */
	openingFactor: number;
	/** q_t,d, in MJ/m² of the enclosure. */
	fireLoad: number;
	/** b, in J/(m² s^0.5 K). */
	thermalInertia: number;
	growth: 'slow' | 'medium' | 'fast';
}

/** A table is [minute, °C], and holds its last value. */
export type FireGas = CurveName | ParametricFire | Points;

/** A layer on every heated face, outside the concrete. With no properties, it is that concrete. */
export interface Protection {
	/** mm. */
	thickness: number;
	/** W/mK. */
	conductivity?: number;
	/** kg/m³. */
	density?: number;
	/** J/kgK. */
	specificHeat?: number;
}

/** In mm, on the axes of `geometry/box.ts`. */
export interface FireSection extends FireShape {
	gas: FireGas;
	/** W/m²K; the curve's own unless given. */
	convection?: number;
	emissivity: number;
	conductivity: 'lower' | 'upper' | 'mixed';
	/** % by weight. */
	moisture: number;
	/** kg/m³. */
	density: number;
	protection?: Protection;
	/** The cell size at the heated faces; the case's own unless given. */
	cell?: number;
	/** Minutes. A fire that cools ignores it, and runs until the concrete has peaked. */
	until: number;
}

export interface Place {
	x: number;
	y: number;
	z: number;
}
