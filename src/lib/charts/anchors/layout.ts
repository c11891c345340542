// An anchor group in plan, in mm from its back left anchor: x to the right, y towards the front edge.
import { range } from 'd3';
import type { AnchorGroup } from '../../ets/anchors/fields.ts';
import type { Box, Point } from '../scene/scene.ts';

export type Side = keyof Box;
export const SIDES = ['bottom', 'right', 'left', 'top'] as const;

export function anchorLayout(anchorGroup: AnchorGroup) {
	const xs = range(anchorGroup.anchors).map((index) => index * (anchorGroup.spacing ?? 0));
	const ys = range(anchorGroup.rows).map((index) => index * (anchorGroup.rowSpacing ?? 0));
	const edges: Record<Side, number | undefined> = {
		bottom: anchorGroup.edge,
		right: anchorGroup.edge2,
		left: anchorGroup.edge3,
		top: anchorGroup.edge4
	};
	return {
		xs,
		ys,
		edges,
		anchors: ys.flatMap((y) => xs.map((x): Point => [x, y])),
		/** The box that lies `margin` outside the outer anchors. */
		around: (margin: (side: Side) => number): Box => ({
			left: -margin('left'),
			top: -margin('top'),
			right: xs.at(-1)! + margin('right'),
			bottom: ys.at(-1)! + margin('bottom')
		})
	};
}

export type AnchorLayout = ReturnType<typeof anchorLayout>;
