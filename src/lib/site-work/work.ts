// What a checked item means for site. The one place where site documents tell kinds apart.
import type { FigureModel } from '../charts/figure-model.ts';
import type { Condition } from '../ets/calc/verdict.ts';
import type { BarPlace } from '../ets/geometry/bars.ts';
import type { Geometry } from '../ets/geometry/members.ts';
import type { Connection } from '../ets/rebar/connection.ts';
import type { Installation } from '../ets/rebar/installation.ts';
import type { Checked, CheckedItem, ItemStatus } from '../project/check-item.ts';
import type { DesignOf, ItemKind } from '../project/kinds.ts';
import { designOf, summarise } from '../project/summary.ts';
import { barWork } from './bar-work.ts';
import { fixingWork, type FixingWork } from './fixing-work.ts';
import { jointWork } from './joint-work.ts';

/** Holes that are alike: a single bar's, or one layer of a joint. Lengths in mm. */
export interface HoleSet {
	/** `Top φ12 at 150`. */
	label: string;
	holes: number;
	connection: Connection;
	installation: Installation;
	depth: number;
	/** The least clear cover to a face of the existing concrete. */
	cover: number;
	/** The length of bar outside the hole. */
	projection: number;
}

/** The geometry as it is set out: every bar that is drawn, with its holes. */
export interface Arrangement extends Geometry<BarPlace & { set: HoleSet }, BarPlace> {
	/** mm of a slab or wall that are drawn. */
	strip?: number;
	/** mm from the joint to the ends of the existing bars. */
	endCover: number;
	remarks: string[];
}

export interface SiteWork {
	id: string;
	sets: HoleSet[];
	/** What the installer must know about this item alone. */
	warnings: string[];
	/** The builders outlive the outcome, so they hold none of its steps. */
	figures(): ((width: number) => FigureModel)[];
	arrangement(): Arrangement;
}

export interface LeftOut {
	id: string;
	status: ItemStatus;
	why: string;
}

type Work = SiteWork | FixingWork;

const WORK: { [Kind in ItemKind]: (id: string, design: DesignOf<Kind>) => Work } = {
	bar: barWork,
	joint: jointWork,
	anchor: fixingWork
};

function workOf<Kind extends ItemKind>(item: Checked<Kind>): Work | undefined {
	const design = designOf(item);
	return design?.status === 'pass' ? WORK[item.kind](item.result.id, design) : undefined;
}

/** Hands each passing item to its visitor, and returns the others. One that needs review does not pass. */
export function forEachPassing(
	items: Iterable<CheckedItem>,
	visit: (work: SiteWork, conditions: Condition[]) => void,
	visitFixing: (work: FixingWork, conditions: Condition[]) => void
): LeftOut[] {
	const leftOut: LeftOut[] = [];
	for (const item of items) {
		const work = workOf(item);
		if (work && 'sets' in work) visit(work, item.result.conditions);
		else if (work) visitFixing(work, item.result.conditions);
		else {
			const { id, status, reasons } = summarise(item);
			leftOut.push({ id, status, why: reasons.join(' ') });
		}
	}
	return leftOut;
}
