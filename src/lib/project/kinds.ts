// The kinds of item. Each layer has one record over `ItemKind`, so a new kind fails to compile until it is in all.
import type { AnchorDesign, AnchorOutcome } from '../ets/anchors/design-anchor.ts';
import type { AnchorInput } from '../ets/anchors/fields.ts';
import type { AnchorResult } from '../ets/anchors/result.ts';
import type { JointDesign, JointOutcome } from '../ets/joint/design-joint.ts';
import type { JointInput } from '../ets/joint/input/fields.ts';
import type { JointResult } from '../ets/joint/result.ts';
import type { ConnectionDesign, ConnectionOutcome } from '../ets/connection/design-connection.ts';
import type { ConnectionInput } from '../ets/connection/input/fields.ts';
import type { ConnectionResult } from '../ets/connection/result.ts';

interface Kinds {
	bar: {
		input: ConnectionInput;
		design: ConnectionDesign;
		outcome: ConnectionOutcome;
		result: ConnectionResult;
	};
	joint: { input: JointInput; design: JointDesign; outcome: JointOutcome; result: JointResult };
	anchor: {
		input: AnchorInput;
		design: AnchorDesign;
		outcome: AnchorOutcome;
		result: AnchorResult;
	};
}

export type ItemKind = keyof Kinds;
export type InputOf<Kind extends ItemKind> = Kinds[Kind]['input'];
export type DesignOf<Kind extends ItemKind> = Kinds[Kind]['design'];
export type OutcomeOf<Kind extends ItemKind> = Kinds[Kind]['outcome'];
export type ResultOf<Kind extends ItemKind> = Kinds[Kind]['result'];

/** Where the library and `check --json` list the results of each kind, in this order. */
export const RESULT_KEYS = {
	bar: 'connections',
	joint: 'joints',
	anchor: 'anchors'
} as const satisfies Record<ItemKind, string>;

export const ITEM_KINDS = Object.keys(RESULT_KEYS) as ItemKind[];

export type Results<Kind extends ItemKind = ItemKind> = {
	[One in Kind as (typeof RESULT_KEYS)[One]]: ResultOf<One>[];
};
