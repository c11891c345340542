// Solves each section that it is sent. The check itself reports one that cannot be solved.
import { parentPort } from 'node:worker_threads';
import type { AnySection } from '../lib/ets/heat/job-section.ts';
import { sectionProblem, solveSection } from '../lib/ets/heat/solve-section.ts';

parentPort!.on('message', (section: AnySection) =>
	parentPort!.postMessage(sectionProblem(section) ? undefined : solveSection(section))
);
