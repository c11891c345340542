// Steps enthalpy through time by second-order Runge-Kutta-Legendre super-steps (RKL2; Meyer,
// Balsara and Aslam, 2014): s explicit stages cover about s²/4 ordinary explicit steps.
import { gasTemperature } from './curves.ts';
import { materialsOf, type Body } from './job.ts';
import { simdKernels } from './kernels-simd.ts';
import { scriptKernels, type Kernels, type StageArrays } from './kernels.ts';
import type { Lattice } from './lattice.ts';
import { enthalpyTable, integralsOf, lookUp, type EnthalpyTable } from './material.ts';
import { buildMesh, type Mesh } from './mesh.ts';
import { STEFAN_BOLTZMANN, type Plan, type Step } from './plan.ts';
import { SEAM_TABLE, Seams } from './seams.ts';

const legendreWeight = (j: number) => (j < 2 ? 1 / 3 : (j * j + j - 2) / (2 * j * (j + 1)));

const isNumbers = (value: unknown) => value instanceof Float64Array || value instanceof Int32Array;

export class Simulation {
	private readonly body: Body;
	readonly mesh: Mesh;
	/** One for each zone of the mesh. */
	private readonly tables: EnthalpyTable[];
	private readonly seams: Seams | undefined;
	private readonly gases: ((minute: number) => number)[];
	private readonly arrays: StageArrays;
	private readonly kernels: Kernels;
	private readonly weights: Float64Array;
	private heatBefore = 0;
	/** Joules through the surfaces of the part that is solved, per metre of each absent axis. */
	heatIn = 0;

	constructor(body: Body, lattice: Lattice, { coldest, hottest }: Plan, simd = true) {
		const mesh = buildMesh(body, lattice);
		const integrals = integralsOf(materialsOf(body).materials, body.initial, coldest, hottest);
		const tables = [...integrals.map(enthalpyTable), SEAM_TABLE];
		const { core, rim, surfaces, zones } = mesh;
		const fixed = [core, rim, zones, ...surfaces, ...tables]
			.flatMap(Object.values)
			.filter(isNumbers);
		const bytes = fixed.reduce((sum, array) => sum + array.byteLength, 7 * 8 * mesh.slots);
		this.kernels = (simd && simdKernels(bytes, fixed.length)) || scriptKernels;
		const { adopt } = this.kernels;
		const adopted = <Holder extends object>(holder: Holder) =>
			Object.fromEntries(
				Object.entries(holder).map(([key, value]) => [key, isNumbers(value) ? adopt(value) : value])
			) as Holder;

		this.body = body;
		this.gases = body.exposures.map(({ gas }) => gasTemperature(gas));
		this.tables = tables.map(adopted);
		this.mesh = {
			...mesh,
			zones: zones.map(adopt),
			core: adopted(core),
			rim: adopted(rim),
			surfaces: surfaces.map(adopted)
		};
		this.weights = adopt(new Float64Array(5));
		const initial = new Float64Array(mesh.slots + 1);
		for (const [zone, runs] of mesh.zones.entries())
			for (let run = 0; run < runs.length; run += 2)
				initial.fill(tables[zone]!.start, runs[run], runs[run + 1]);
		const [start, latest, older] = [adopt(initial), adopt(initial), adopt(initial)];
		const zeros = initial.fill(0);
		this.arrays = {
			start,
			latest,
			older,
			startGain: adopt(zeros),
			gain: adopt(zeros),
			potential: adopt(zeros)
		};
		if (mesh.seams.slots.length > 0) this.seams = new Seams(mesh.seams, integrals, adopt(zeros));
		this.seams?.settle(this.arrays.latest, this.arrays.potential);
	}

	get usesSimd(): boolean {
		return this.kernels !== scriptKernels;
	}

	/** What a zone's table of temperatures is read with. */
	private stateOf(zone: number): Float64Array {
		return this.seams && zone === this.tables.length - 1
			? this.seams.temperatures
			: this.arrays.latest;
	}

	/** Works out every node's gain, and returns the watts that enter. */
	private findGain(minute: number): number {
		const { mesh, tables, gases, kernels, weights: fire } = this;
		const { potential, gain } = this.arrays;
		kernels.conduct(mesh.core, potential, gain);
		kernels.conductAtRim(mesh.rim, potential, gain);
		this.seams?.collect(gain);
		let power = 0;
		for (const surface of mesh.surfaces) {
			const exposure = this.body.exposures[surface.exposure]!;
			if (exposure.convection === 0 && exposure.emissivity === 0) continue;
			fire[0] = exposure.convection;
			fire[1] = exposure.emissivity * STEFAN_BOLTZMANN;
			fire[2] = gases[surface.exposure]!(minute);
			const { temperature } = tables[surface.zone]!;
			power += kernels.expose(surface, fire, temperature, this.stateOf(surface.zone), gain);
		}
		return power;
	}

	/** One stage, which becomes the latest. The weights of the gains are in seconds. */
	private combine(ofLatest: number, ofOlder: number, ofGain: number, ofStartGain: number): void {
		const { arrays, weights, tables } = this;
		weights[0] = ofLatest;
		weights[1] = ofOlder;
		for (let zone = 0; zone < tables.length; zone++) {
			const { unit, potential } = tables[zone]!;
			weights[2] = ofGain / unit;
			weights[3] = ofStartGain / unit;
			this.kernels.combine(this.mesh.zones[zone]!, arrays, potential, weights);
		}
		[arrays.latest, arrays.older] = [arrays.older, arrays.latest];
		this.seams?.settle(arrays.latest, arrays.potential);
	}

	advance({ from, to, stages }: Step): void {
		const { arrays } = this;
		const seconds = 60 * (to - from);
		const slice = 4 / (stages * stages + stages - 2);
		// The share of the step that has passed, and the heat let in, follow the same recurrence.
		let [passed, olderPassed, heat, olderHeat, startPower] = [0, 0, 0, 0, 0];
		arrays.start.set(arrays.latest);
		for (let j = 1; j <= stages; j++) {
			const power = this.findGain(from + passed * (to - from));
			if (j === 1) {
				arrays.startGain.set(arrays.gain);
				startPower = power;
			}
			const mu = j === 1 ? 1 / 3 : ((2 - 1 / j) * legendreWeight(j)) / legendreWeight(j - 1);
			const nu = j === 1 ? 0 : ((1 / j - 1) * legendreWeight(j)) / legendreWeight(j - 2);
			const ofGain = mu * slice;
			const ofStartGain = j === 1 ? 0 : (legendreWeight(j - 1) - 1) * ofGain;
			this.combine(mu, nu, ofGain * seconds, ofStartGain * seconds);
			[passed, olderPassed] = [mu * passed + nu * olderPassed + ofGain + ofStartGain, passed];
			const entering = seconds * (ofGain * power + ofStartGain * startPower);
			[heat, olderHeat] = [mu * heat + nu * olderHeat + entering, heat];
		}
		this.heatBefore = this.heatIn;
		this.heatIn += heat;
	}

	/** Goes back to the start of the last step. */
	undo(): void {
		const { arrays } = this;
		arrays.latest.set(arrays.start);
		arrays.older.set(arrays.start);
		arrays.gain.fill(0);
		// With no weights, a stage only brings the potential in line.
		this.combine(0, 0, 0, 0);
		this.heatIn = this.heatBefore;
	}

	/** Writes the temperature of every node in the solid, and leaves the rest. */
	readTemperatures(into: Float64Array): Float64Array {
		for (const [zone, runs] of this.mesh.zones.entries()) {
			const state = this.stateOf(zone);
			const { temperature } = this.tables[zone]!;
			for (let run = 0; run < runs.length; run += 2)
				for (let node = runs[run]!, to = runs[run + 1]!; node < to; node++)
					into[node] = lookUp(temperature, state[node]!);
		}
		return into;
	}
}
