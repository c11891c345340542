import { solveNow } from '../../connection/fire/solve-now.ts';
import type { JointInput } from '../input/fields.ts';
import { searchJoint, type SearchOptions, type SearchResult } from './search.ts';

/** Every layout and way of drilling with which a joint passes, best first. */
export function findDesigns(input: JointInput, options?: SearchOptions): SearchResult {
	return searchJoint(input, solveNow, options);
}
