// Empty inputs whose default the other inputs contradict.
import { FACES } from '../../geometry/box.ts';
import { bondInExisting } from '../../geometry/covers.ts';
import { isAlongFace, standsUpright } from '../../geometry/fire-cases.ts';
import type { AppliedDefault } from '../../input/field.ts';
import { heatedMembers } from './bar-geometry.ts';
import type { ConnectionValues } from './fields.ts';

/** Replaces such a default, in `values` and in the list of `defaults`. */
export function inferInputs(values: ConnectionValues, defaults: AppliedDefault[]): void {
	const { fireCase, cover, diameter } = values;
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

	if (standsUpright(fireCase)) infer('member', 'column', 'it stands on a base');
	if (!isAlongFace(fireCase)) return;
	const members = heatedMembers(values);
	if (bondInExisting(members, cover + diameter / 2) === 'poor') infer('bond', 'poor', 'a top bar');
	if (members.heated.newMember.length === FACES.length)
		infer('member', 'column', 'heated on four faces');
}
