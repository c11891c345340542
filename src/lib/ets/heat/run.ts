// The one way in which a body is solved, whether it comes from a section or from a heat job.
import { CarefulSteps } from './careful-steps.ts';
import { layGrid, type CellSize } from './grid.ts';
import { HeatInputError, type Body } from './job.ts';
import type { Lattice } from './lattice.ts';
import { planSteps, roughStages, type Pace } from './plan.ts';
import { Simulation } from './simulation.ts';
import { timeEstimate } from './work-limit.ts';

/** Nodes in the box around the body, after mirror planes. */
const MOST_CELLS = 2_000_000;

/** Allocates no grid. `excess` says why a grid is too large for the caller, if it is. */
export function planRun(
	body: Body,
	cellSize: CellSize,
	minutes: number[],
	{ excess, pace }: { excess?: (lattice: Lattice) => string | undefined; pace?: Pace } = {}
) {
	const lattice = layGrid(body, cellSize);
	const { nodes } = lattice;
	const reason =
		nodes > MOST_CELLS
			? `The grid needs ${nodes} cells, and the limit is ${MOST_CELLS}.`
			: excess?.(lattice);
	if (reason) {
		const time = timeEstimate(nodes, roughStages(body, lattice, minutes, pace));
		throw new HeatInputError(`${reason} ${time} Choose a larger cell or a smaller section.`);
	}
	return { body, lattice, plan: planSteps(body, lattice, minutes, pace) };
}

/** Called after each step; `true` ends the run. The array that `read` gives is used again. */
type Observer = (minute: number, read: () => Float64Array, shareDone: number) => boolean | void;

/** `careful` halves steps where needed, for a material whose behaviour the plan cannot foresee. */
export function run(
	planned: ReturnType<typeof planRun>,
	{ careful }: { careful: boolean },
	observe: Observer
) {
	const { body, lattice, plan } = planned;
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
