import type { JointInput } from '../../../src/lib/ets/joint/input/fields.ts';
import { solveNow } from '../../../src/lib/ets/connection/fire/solve-now.ts';
import { checkItems } from '../../../src/lib/project/check-items.ts';
import type { ProjectItem } from '../../../src/lib/project/project.ts';
import { PLAIN, type Change } from '../support/connections.ts';

export const LETTERHEAD = { project: 'Mill Lane' };

export const bar = (change: Change = {}) =>
	({ kind: 'bar', input: { ...PLAIN, ...change } }) as ProjectItem;
export const joint = (input: JointInput) => ({ kind: 'joint', input }) as ProjectItem;
export const checked = (...items: ProjectItem[]) => checkItems(items, solveNow);

/** One that fails, one outside the assessment, and one that is invalid. */
export const NOT_PASSING = [
	bar({ id: 'Thin', cover: 20 }),
	bar({ id: 'Flooded', holeCondition: 'flooded' }),
	bar({ id: 'Negative', diameter: -1 })
];
