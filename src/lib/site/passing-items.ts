// What a checked item means for site. The one place where site documents tell kinds apart.
import type { Condition } from '../ets/calc/verdict.ts';
import type { Checked, CheckedItem, ItemStatus } from '../project/check-item.ts';
import type { DesignOf, ItemKind } from '../project/kinds.ts';
import { designOf, summarise } from '../project/summary.ts';
import { connectionHoles } from './connection-holes.ts';
import { anchorHoles, type AnchorHoles } from './anchor-holes.ts';
import { jointHoles } from './joint-holes.ts';
import type { SettingOut } from './setting-out.ts';

export interface LeftOut {
	id: string;
	status: ItemStatus;
	why: string;
}

type ItemHoles = SettingOut | AnchorHoles;

const HOLES: { [Kind in ItemKind]: (id: string, design: DesignOf<Kind>) => ItemHoles } = {
	bar: connectionHoles,
	joint: jointHoles,
	anchor: anchorHoles
};

function holesOf<Kind extends ItemKind>(item: Checked<Kind>): ItemHoles | undefined {
	const design = designOf(item);
	return design?.status === 'pass' ? HOLES[item.kind](item.result.id, design) : undefined;
}

/** Hands each passing item to its visitor, and returns the others. One that needs review does not pass. */
export function forEachPassing(
	items: Iterable<CheckedItem>,
	visit: (work: SettingOut, conditions: Condition[]) => void,
	visitAnchors: (work: AnchorHoles, conditions: Condition[]) => void
): LeftOut[] {
	const leftOut: LeftOut[] = [];
	for (const item of items) {
		const work = holesOf(item);
		if (work && 'sets' in work) visit(work, item.result.conditions);
		else if (work) visitAnchors(work, item.result.conditions);
		else {
			const { id, status, reasons } = summarise(item);
			leftOut.push({ id, status, why: reasons.join(' ') });
		}
	}
	return leftOut;
}
