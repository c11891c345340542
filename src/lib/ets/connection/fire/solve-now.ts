import { sectionProblem, solveSection } from '../../heat/solve-section.ts';
import { FieldCache } from './field-cache.ts';
import { SectionRefused, type HeatSource } from './heat-source.ts';

export const solvedFields = new FieldCache();

/** Solves on the calling thread. Connections that share a section share one solve. */
export const solveNow: HeatSource = (section) => {
	const known = solvedFields.get(section);
	if (known) return known;
	const problem = sectionProblem(section);
	if (problem) throw new SectionRefused(problem);
	return solvedFields.add(section, solveSection(section));
};
