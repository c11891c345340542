// Halves a planned step where the temperature swerves, as it does after a shock, or when a node
// leaves a tall peak of specific heat. The plan cannot foresee that for an arbitrary material.
import { stagesFor, type Plan, type Step } from './plan.ts';
import type { Simulation } from './simulation.ts';
import { tooMuchWork } from './work-limit.ts';

/** The most that a node may leave the straight line of its last step, in kelvin. */
const SWERVE = 3;
const MOST_HALVINGS = 10;

export class CarefulSteps {
	private readonly simulation: Simulation;
	private readonly plan: Plan;
	private before: Float64Array;
	private trial: Float64Array;
	private lastLength = Infinity;
	temperatures: Float64Array;
	/** Those of undone steps included. */
	stages = 0;

	constructor(simulation: Simulation, plan: Plan) {
		this.simulation = simulation;
		this.plan = plan;
		const nodes = simulation.mesh.volumes.length;
		this.temperatures = simulation.readTemperatures(new Float64Array(nodes));
		this.before = this.temperatures.slice();
		this.trial = this.temperatures.slice();
	}

	private swerves(length: number): boolean {
		const { before, temperatures: now, trial } = this;
		const ratio = length / this.lastLength;
		for (let node = 0; node < now.length; node++) {
			const expected = now[node]! + ratio * (now[node]! - before[node]!);
			if (!(Math.abs(trial[node]! - expected) <= SWERVE)) return true;
		}
		return false;
	}

	advance(step: Step, halvings = 0): void {
		const { simulation, plan } = this;
		const { from, to } = step;
		this.stages += step.stages;
		if (this.stages > plan.mostStages) {
			const ahead = plan.steps.filter((planned) => planned.to > to);
			throw tooMuchWork(
				this.trial.length,
				ahead.reduce((sum, { stages }) => sum + stages, this.stages)
			);
		}
		simulation.advance(step);
		simulation.readTemperatures(this.trial);
		const middle = (from + to) / 2;
		if (halvings < MOST_HALVINGS && middle > from && middle < to && this.swerves(to - from)) {
			simulation.undo();
			const stages = stagesFor(plan.rate * (middle - from));
			this.advance({ from, to: middle, stages }, halvings + 1);
			this.advance({ from: middle, to, stages }, halvings + 1);
			return;
		}
		[this.before, this.temperatures, this.trial] = [this.temperatures, this.trial, this.before];
		this.lastLength = to - from;
	}
}
