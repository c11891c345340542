import type { SectionField } from '../../ets/heat/section-field.ts';
import type { AnySection } from '../../ets/heat/job-section.ts';
import { sectionProblem, solveSection } from '../../ets/heat/solve-section.ts';

export type SolverMessage =
	{ progress: number } | { field: SectionField<AnySection> } | { refusal: string };

const PROGRESS_STEP = 0.02;
const send = (message: SolverMessage) => postMessage(message);

addEventListener('message', ({ data: section }: MessageEvent<AnySection>) => {
	const refusal = sectionProblem(section);
	if (refusal) return send({ refusal });
	let reported = 0;
	const field = solveSection(section, (progress) => {
		if (progress - reported >= PROGRESS_STEP) send({ progress: (reported = progress) });
	});
	send({ field });
});
