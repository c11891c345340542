// Solves each section that it is sent. The check itself reports one that cannot be solved.
import { parentPort } from 'node:worker_threads';
import type { FireSection } from '../lib/ets/heat/section.ts';
import { sectionProblem, solveSection } from '../lib/ets/heat/solve-section.ts';

parentPort!.on('message', (section: FireSection) =>
	parentPort!.postMessage(sectionProblem(section) ? undefined : solveSection(section))
);
