// The least fire protection of checked items, for the command and the report.

import type { ProtectionSearch } from '../ets/connection/fire/least-protection.ts';
import { connectionProtection } from '../ets/connection/remedies.ts';
import { jointProtection } from '../ets/joint/remedies.ts';
import type { Checked } from './check-item.ts';
import type { DesignOf, InputOf, ItemKind } from './kinds.ts';
import { designOf } from './summary.ts';

/** Each search takes several solves, so none is made where more items than this fail in fire. */
export const MOST_SEARCHES = 5;

const SEARCHES: {
	[Kind in ItemKind]: (
		input: InputOf<Kind>,
		design: DesignOf<Kind>
	) => ProtectionSearch | undefined;
} = {
	bar: (input, { connection }) => connection.fireCase && connectionProtection(input),
	joint: (input, { joint }) => joint.values.fireCase && jointProtection(input),
	anchor: () => undefined
};

/** For an item that fails and has a computed fire. Nothing is solved until the search is called. */
export function protectionSearchOf<Kind extends ItemKind>(
	item: Checked<Kind>
): ProtectionSearch | undefined {
	const design = item.result.status === 'fail' && designOf(item);
	return design ? SEARCHES[item.kind](item.input, design) : undefined;
}
