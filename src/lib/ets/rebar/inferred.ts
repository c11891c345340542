// Empty inputs whose default the other inputs contradict.
import { hasSides, isAlongFace } from '../geometry/fire-cases.ts';
import type { AppliedDefault } from '../input/field.ts';
import type { ConnectionValues } from './connection.ts';

/** mm. In a deeper pour only the top is in poor bond. */
export const DEEP_POUR = 600;

/** Of a horizontal bar whose axis lies `above` the bottom of a pour; EN 1992-1-1, Figure 8.2. */
export function bondInPour(pour: number, above: number): 'good' | 'poor' {
	return (pour > DEEP_POUR ? pour - above >= 300 : above <= 250) ? 'good' : 'poor';
}

/** Replaces such a default, in `values` and in the list of `defaults`. */
export function inferInputs(values: ConnectionValues, defaults: AppliedDefault[]): void {
	const { fireCase, height, cover, diameter, member } = values;
	if (!isAlongFace(fireCase)) return;
	const infer = <Key extends 'bond' | 'member'>(
		key: Key,
		value: ConnectionValues[Key],
		reason: string
	) => {
		const at = defaults.findIndex(({ field }) => field === key);
		if (at < 0) return;
		values[key] = value;
		defaults[at] = { ...defaults[at]!, value: `${value} (${reason})` };
	};

	// The bars of a member that is stated to be a column stand upright.
	if (member !== 'column' && bondInPour(height!, cover + diameter / 2) === 'poor')
		infer('bond', 'poor', 'a top bar');
	const { heatedBottom, heatedTop, heatedLeft, heatedRight } = values;
	if (hasSides(fireCase) && heatedBottom && heatedTop && heatedLeft && heatedRight)
		infer('member', 'column', 'heated on four faces');
}
