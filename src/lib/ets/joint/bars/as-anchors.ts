// A joint's bars and its existing member, as EN 1992-4 sees them. Its x is the section's z.
import type { Side } from '../../fastening/group.ts';
import type { Situation } from '../../fastening/fastener.ts';
import { cylinderStrength } from '../../products/concrete.ts';
import type { Joint, Load } from '../input/joint.ts';
import { isVertical } from '../input/uses.ts';
import type { JointBar, Layout } from './layout.ts';

/** A wall or a column has no soffit, so its sides are named as its section is drawn. */
export function sideName({ values }: Pick<Joint, 'values'>, side: Side): string {
	if (side === 'left' || side === 'right') return `${side} side`;
	if (isVertical(values)) return `${side} side of the section`;
	return side === 'top' ? 'top' : 'soffit';
}

export const asAnchor = (bar: JointBar, tension: number) => ({
	bar,
	x: bar.z,
	y: bar.y,
	pitch: bar.pitch,
	tension,
	shearX: 0,
	shearY: 0
});

export type BarAnchor = ReturnType<typeof asAnchor>;

/** An earthquake cracks the concrete, whatever `cracked` says. */
export function fasteningSituation(
	{ values, width, mayBeWider, mayBeFarther }: Joint,
	{ members: { beyond } }: Layout,
	{ situation }: Pick<Load, 'situation'>,
	{
		cracked,
		sustainedPercent,
		splittingBars
	}: Pick<Joint['values'], 'cracked' | 'sustainedPercent' | 'splittingBars'>
): Situation {
	const strip = values.shape === 'strip';
	const seismic = situation === 'seismic';
	return {
		base: {
			left: strip ? -Infinity : -beyond.left,
			right: strip ? Infinity : width + beyond.right,
			bottom: -beyond.bottom,
			top: values.height + beyond.top,
			thickness: values.memberDepth ?? Infinity,
			fck: cylinderStrength(values.concrete),
			cracked: cracked || seismic,
			denseBars: true,
			mayBeWider,
			mayBeFarther
		},
		length: strip ? width : undefined,
		gammaC: values.gammaC,
		sustained: sustainedPercent / 100,
		seismic,
		filledGap: true,
		splittingBars
	};
}
