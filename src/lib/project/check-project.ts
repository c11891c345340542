import { solveNow } from '../ets/rebar/fire/solve-now.ts';
import { refuse, type Reading } from '../exchange/files/reading.ts';
import { checkItems, resultsByKind, type Results } from './check-item.ts';
import type { Project } from './project.ts';
import { readProject } from './read-project.ts';

export interface ProjectResult extends Results {
	warnings: string[];
}

/** With nothing to check, "everything passes" would mislead. */
export function readProjectToCheck(source: unknown): ReturnType<typeof readProject> {
	const reading = readProject(source);
	return reading.ok && reading.project.items.length === 0
		? refuse('The project has no items to check.')
		: reading;
}

/** Checks every item of a project: a file's bytes, its text or the object. */
export function checkProject(source: Uint8Array | string | Project): Reading<ProjectResult> {
	const reading = readProjectToCheck(source);
	if (!reading.ok) return reading;
	return {
		ok: true,
		...resultsByKind(
			checkItems(reading.project.items, solveNow, { own: reading.project.mortars ?? [] })
		),
		warnings: reading.warnings
	};
}
