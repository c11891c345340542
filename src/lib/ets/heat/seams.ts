// Nodes where materials meet. Each has one enthalpy and one temperature, and a potential in each of
// its materials, so that the heat that leaves one node is the heat that enters the next.
import type { EnthalpyTable, Integrals } from './material.ts';
import type { SeamParts } from './mesh.ts';

/** A seam counts enthalpy in J/m³, and its temperature is worked out here, not looked up. */
export const SEAM_TABLE: EnthalpyTable = {
	unit: 1,
	start: 0,
	temperature: Float64Array.of(0, 1),
	potential: Float64Array.of(0, 0)
};

export class Seams {
	private readonly parts: SeamParts;
	private readonly samples: Float64Array;
	/** One material after another. */
	private readonly enthalpies: Float64Array;
	private readonly potentials: Float64Array;
	/** For each seam, the sample below its last temperature. */
	private readonly cursors: Int32Array;
	/** For each seam, its enthalpy at that sample and at the next. */
	private readonly brackets: Float64Array;
	/** By node; only the seams are filled in. */
	readonly temperatures: Float64Array;

	/** The integrals share their temperatures. */
	constructor(parts: SeamParts, integrals: Integrals[], temperatures: Float64Array) {
		this.parts = parts;
		this.samples = Float64Array.from(integrals[0]!.samples);
		this.enthalpies = Float64Array.from(integrals.flatMap((each) => each.enthalpies));
		this.potentials = Float64Array.from(integrals.flatMap((each) => each.potentials));
		this.cursors = new Int32Array(parts.firsts.length - 1);
		this.brackets = new Float64Array(2 * this.cursors.length).map((_, at) =>
			this.enthalpyAt(at >> 1, at & 1)
		);
		this.temperatures = temperatures;
	}

	private enthalpyAt(seam: number, sample: number): number {
		const { firsts, materials, shares } = this.parts;
		const { length } = this.samples;
		let sum = 0;
		for (let part = firsts[seam]!; part < firsts[seam + 1]!; part++)
			sum += shares[part]! * this.enthalpies[materials[part]! * length + sample]!;
		return sum;
	}

	/** Brings temperatures and potentials in line with the enthalpy. */
	settle(enthalpy: Float64Array, potential: Float64Array): void {
		const { firsts, slots, materials } = this.parts;
		const { samples, potentials, cursors, brackets, temperatures } = this;
		for (let seam = 0; seam < cursors.length; seam++) {
			const node = slots[firsts[seam]!]!;
			const held = enthalpy[node]!;
			let at = cursors[seam]!;
			let below = brackets[2 * seam]!;
			let above = brackets[2 * seam + 1]!;
			while (held < below && at > 0) {
				above = below;
				below = this.enthalpyAt(seam, --at);
			}
			while (held > above && at < samples.length - 2) {
				below = above;
				above = this.enthalpyAt(seam, ++at + 1);
			}
			cursors[seam] = at;
			brackets[2 * seam] = below;
			brackets[2 * seam + 1] = above;
			const share = above > below ? (held - below) / (above - below) : 0;
			temperatures[node] = samples[at]! + share * (samples[at + 1]! - samples[at]!);
			for (let part = firsts[seam]!; part < firsts[seam + 1]!; part++) {
				const row = materials[part]! * samples.length + at;
				potential[slots[part]!] =
					potentials[row]! + share * (potentials[row + 1]! - potentials[row]!);
			}
		}
	}

	/** Adds to each seam what its further materials conduct. */
	collect(gain: Float64Array): void {
		const { firsts, slots } = this.parts;
		for (let seam = 0; seam < firsts.length - 1; seam++)
			for (let part = firsts[seam]! + 1; part < firsts[seam + 1]!; part++)
				gain[slots[firsts[seam]!]!]! += gain[slots[part]!]!;
	}
}
