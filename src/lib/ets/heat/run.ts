// The one way in which a body is solved, whether it comes from a section or from a heat job.
import { CarefulSteps } from './careful-steps.ts';
import type { Body } from './job.ts';
import type { Lattice } from './lattice.ts';
import type { Plan } from './plan.ts';
import { Simulation } from './simulation.ts';

interface Run {
	body: Body;
	lattice: Lattice;
	plan: Plan;
	/** Halves steps where needed, for a material whose behaviour the plan cannot foresee. */
	careful: boolean;
}

/** Called after each step; `true` ends the run. The array that `read` gives is used again. */
type Observer = (minute: number, read: () => Float64Array, shareDone: number) => boolean | void;

export function run({ body, lattice, plan, careful }: Run, observe: Observer) {
	const simulation = new Simulation(body, lattice, plan);
	const halving = careful ? new CarefulSteps(simulation, plan) : undefined;
	const temperatures = halving?.temperatures ?? new Float64Array(lattice.nodes).fill(body.initial);
	const read = () => halving?.temperatures ?? simulation.readTemperatures(temperatures);
	let stages = 0;
	for (const step of plan.steps) {
		(halving ?? simulation).advance(step);
		stages += step.stages;
		if (observe(step.to, read, stages / plan.stages)) break;
	}
	return { mesh: simulation.mesh, heatIn: simulation.heatIn, stages: halving?.stages ?? stages };
}
