// The search for the worst values of a joint's empty inputs at which it still holds.
import { lastWhole } from '../calc/numeric.ts';
import { SIDES } from '../fastening/group.ts';
import { heatsBack } from '../geometry/in-fire.ts';
import { FAR } from '../geometry/members.ts';
import type { HeatSource } from '../connection/fire/heat-source.ts';
import { judgeJoint, type Judgement } from './judge.ts';
import type { JointKey } from './input/fields.ts';
import { heatedShapeOf, takesEmptyEdgesAsFlush } from './input/heated-shape.ts';
import { changedJoint, type Joint, type JointChange, type Load } from './input/joint.ts';

/** With more combinations, a change is first tried on the few that have governed. */
const MOST_UNSCREENED = 20;

/** Each input in turn is set to its worst value that holds, and stays there for the next. */
export class WorstCase {
	/** What fails under these fails under all, as they hold one of each situation. */
	private screen: Load[] | undefined;
	private confirmsLater = false;
	private readonly solvedDepth: number | undefined;

	constructor(
		private joint: Joint,
		private readonly doubts: number,
		private readonly heat: HeatSource
	) {
		this.solvedDepth = joint.values.memberDepth;
		// With three edges given, the member is narrow wherever the fourth is.
		const {
			beyondBottom: bottom,
			beyondTop: top,
			beyondLeft: left,
			beyondRight: right
		} = joint.values;
		const mayBeFarther = SIDES.filter((side) => !({ bottom, top, left, right }[side]! < FAR));
		this.joint = { ...joint, mayBeWider: mayBeFarther.length > 1, mayBeFarther };
		if (joint.loads.length > MOST_UNSCREENED)
			this.screen = [...new Map(joint.loads.map((load) => [load.situation, load])).values()];
	}

	get values() {
		return this.joint.values;
	}

	/**
	 * In the section that is solved already; nothing if the change could make that one too cool.
	 * More concrete beyond a face that was taken as flush only cools the bars.
	 */
	private changed(change: JointChange): Joint | undefined {
		const solved = this.joint.common.heatedShape;
		const joint = changedJoint(this.joint, change, solved);
		if (!solved) return joint;
		// No depth is tried below the one that the fire needs.
		const values = { ...joint.values, memberDepth: this.solvedDepth };
		const wanted = heatedShapeOf(values, joint.farFaceStated);
		const covered = takesEmptyEdgesAsFlush(joint.values)
			? heatsBack(solved) || !heatsBack(wanted)
			: JSON.stringify(solved) === JSON.stringify(wanted);
		return covered ? joint : undefined;
	}

	private passes(judged: Judgement | undefined): boolean {
		return Boolean(judged?.checks.every(({ ok }) => ok) && judged.doubts.length <= this.doubts);
	}

	private mayHold(change: JointChange): boolean {
		const joint = this.changed(change);
		return !!joint && this.passes(judgeJoint({ ...joint, loads: this.screen! }, this.heat));
	}

	/** Adds the combinations that a judgement names. */
	private widenScreen({ checks, doubts }: Judgement): void {
		const named = new Set(checks.map(({ combination }) => combination));
		const added = this.joint.loads.filter(
			(load) =>
				(named.has(load.name) || doubts.some((doubt) => doubt.includes(` ${load.name} `))) &&
				!this.screen!.includes(load)
		);
		if (added.length > 0) this.screen = [...this.screen!, ...added];
	}

	holds(change: JointChange): boolean {
		if (this.screen && !this.mayHold(change)) return false;
		const joint = this.changed(change);
		const judged = joint && judgeJoint(joint, this.heat);
		if (this.screen && judged) this.widenScreen(judged);
		return this.passes(judged);
	}

	/** Whether it holds with the change, which is then kept. */
	bears(change: JointChange): boolean {
		const holds = this.confirmsLater ? this.mayHold(change) : this.holds(change);
		if (holds) this.joint = this.changed(change)!;
		return holds;
	}

	/** Runs several `bears` on the screen, and again on all combinations if those do not bear the whole. */
	together<Found>(find: () => Found): Found {
		const before = this.joint;
		this.confirmsLater = this.screen !== undefined;
		const [found, screened] = [find(), this.confirmsLater];
		this.confirmsLater = false;
		if (!screened || this.joint === before || this.holds({})) return found;
		this.joint = before;
		return find();
	}

	/** The least whole value from `good` down that holds; nothing if every one of `bad` does. */
	least(key: JointKey, good: number, bad: number[], likely = NaN): number | undefined {
		const search = (holds: (value: number) => boolean) => {
			const failing = bad.find((value) => value < good && !holds(value));
			if (failing === undefined) return undefined;
			const isLimit = likely > failing && likely <= good && holds(likely) && !holds(likely - 1);
			return isLimit ? likely : lastWhole(holds, Math.ceil(good), failing);
		};
		const holds = (value: number) => this.holds({ [key]: value });
		const keep = (limit: number | undefined) => {
			this.joint = this.changed({ [key]: limit ?? Math.min(good, ...bad) }) ?? this.joint;
			return limit;
		};
		// A limit that the screen finds counts only once all combinations confirm it.
		for (let tried; this.screen !== tried;) {
			tried = this.screen;
			const limit = search((value) => this.mayHold({ [key]: value }));
			const claimed = limit === undefined ? bad.filter((value) => value < good) : [limit];
			if (claimed.every(holds)) return keep(limit);
		}
		return keep(search(holds));
	}
}
