import { designAnchor, type AnchorOutcome } from '../ets/anchors/design.ts';
import type { AnchorInput } from '../ets/anchors/fields.ts';
import { toAnchorResult, type AnchorResult } from '../ets/anchors/result.ts';
import { designJoint, type JointOutcome } from '../ets/joint/design.ts';
import type { JointInput } from '../ets/joint/fields.ts';
import { toJointResult, type JointResult } from '../ets/joint/result.ts';
import { withMortar, type Mortars } from '../ets/products/own.ts';
import { designConnection, type Outcome } from '../ets/rebar/design.ts';
import type { ConnectionInput } from '../ets/rebar/fields.ts';
import type { HeatSource } from '../ets/rebar/fire/heat-source.ts';
import { toResult, type ConnectionResult } from '../ets/rebar/result.ts';
import type { ColumnMapping } from '../exchange/table/column-mapping.ts';
import type { ProjectItem } from './project.ts';

interface Checked<Kind, Input, ItsOutcome, Result> {
	kind: Kind;
	/** The line of a schedule, or the item's number in a project. */
	line: number;
	/** A schedule's row as it was read. */
	source?: { cells: string[]; mapping: ColumnMapping };
	/** Complete only if the outcome is not `invalid`. */
	input: Input;
	/** Holds every step of the calculation: keep the result, and let this go. */
	outcome: ItsOutcome;
	result: Result;
}

export type CheckedConnection = Checked<'bar', ConnectionInput, Outcome, ConnectionResult>;
export type CheckedJoint = Checked<'joint', JointInput, JointOutcome, JointResult>;
export type CheckedAnchor = Checked<'anchor', AnchorInput, AnchorOutcome, AnchorResult>;
export type CheckedItem = CheckedConnection | CheckedJoint | CheckedAnchor;
export type ItemStatus = CheckedItem['result']['status'];

/** An item with no id goes by its number. */
export function checkItem(
	item: ProjectItem,
	line: number,
	heat: HeatSource,
	mortars?: Mortars
): CheckedItem {
	const id = typeof item.input.id === 'string' && item.input.id ? item.input.id : String(line);
	if (item.kind === 'bar') {
		const input = withMortar(item.input, mortars);
		const outcome = designConnection(input, heat);
		return { kind: 'bar', line, input, outcome, result: toResult(id, outcome) };
	}
	if (item.kind === 'anchor') {
		const outcome = designAnchor(item.input);
		return {
			kind: 'anchor',
			line,
			input: item.input,
			outcome,
			result: toAnchorResult(id, outcome)
		};
	}
	const input = withMortar(item.input, mortars);
	const outcome = designJoint(input, heat);
	return { kind: 'joint', line, input, outcome, result: toJointResult(id, outcome) };
}

export function* checkItems(
	items: readonly ProjectItem[],
	heat: HeatSource,
	mortars?: Mortars
): Generator<CheckedItem> {
	for (const [index, item] of items.entries()) yield checkItem(item, index + 1, heat, mortars);
}

export interface Results {
	connections: ConnectionResult[];
	joints: JointResult[];
	anchors: AnchorResult[];
}

export function resultsByKind(items: Iterable<CheckedItem>): Results {
	const results: Results = { connections: [], joints: [], anchors: [] };
	for (const { kind, result } of items)
		if (kind === 'bar') results.connections.push(result);
		else if (kind === 'joint') results.joints.push(result);
		else results.anchors.push(result);
	return results;
}
