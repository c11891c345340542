import { HeatInputError } from '../../heat/job.ts';
import { solveSection } from '../../heat/solve-section.ts';
import { FieldCache } from './field-cache.ts';
import { SectionRefused, type HeatSource } from './heat-source.ts';

export const solvedFields = new FieldCache();

/** Solves on the calling thread. Connections that share a section share one solve. */
export const solveNow: HeatSource = (section) => {
	const known = solvedFields.get(section);
	if (known) return known;
	try {
		return solvedFields.add(section, solveSection(section));
	} catch (error) {
		throw error instanceof HeatInputError ? new SectionRefused(error.message) : error;
	}
};
