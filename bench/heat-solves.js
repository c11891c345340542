// One measurement a process, so that each has its own memory. heat.js bundles and runs this.
import job from '../examples/beam-heat.json';
import { layGrid } from '../src/lib/ets/heat/grid.ts';
import { planSteps } from '../src/lib/ets/heat/plan.ts';
import { temperatureAt } from '../src/lib/ets/heat/section-field.ts';
import { sectionCellSize } from '../src/lib/ets/heat/section-grid.ts';
import { frameMinutes, paceOf, sectionBody } from '../src/lib/ets/heat/section-model.ts';
import { Simulation } from '../src/lib/ets/heat/simulation.ts';
import { solveHeat } from '../src/lib/ets/heat/solve-job.ts';
import { solveSection } from '../src/lib/ets/heat/solve-section.ts';

const beamToWall = {
	fireCase: 'beam-to-wall',
	width: 300,
	height: 600,
	gas: 'iso834',
	emissivity: 0.7,
	conductivity: 'mixed',
	moisture: 1.5,
	density: 2300,
	until: 240
};

/** Mean processor milliseconds. */
function timed(work, runs = 1) {
	const start = process.cpuUsage();
	for (let run = 0; run < runs; run++) work(run);
	const { user, system } = process.cpuUsage(start);
	return (user + system) / 1000 / runs;
}

function stepping(simd) {
	const body = sectionBody(beamToWall);
	const lattice = layGrid(body, sectionCellSize(beamToWall, 5));
	const plan = planSteps(body, lattice, frameMinutes(beamToWall), paceOf(beamToWall));
	const simulation = new Simulation(body, lattice, plan, simd);
	return timed(() => plan.steps.forEach((step) => simulation.advance(step)));
}

const measurements = {
	warm() {
		timed(() => solveHeat(job), 20);
		return timed(() => solveHeat(job), 100);
	},
	r120: () => timed(() => solveSection({ ...beamToWall, until: 120 })),
	r240: () => timed(() => solveSection(beamToWall)),
	cooling: () => timed(() => solveSection({ ...beamToWall, gas: 'rabt-rail' })),
	simd: () => stepping(true),
	script: () => stepping(false),
	readings() {
		const field = solveSection(beamToWall);
		const place = { x: 0, y: 0, z: 40 };
		return timed(() => {
			for (place.y = 0; place.y < 500; place.y += 0.5)
				for (place.x = -500; place.x < 500; place.x++) temperatureAt(field, place, 91);
		});
	}
};

const time = measurements[process.argv[2]]();
console.log(JSON.stringify({ time, megabytes: process.resourceUsage().maxRSS / 1024 }));
