import { jointElevation } from '../charts/drawings/joint-elevation.ts';
import { jointSection } from '../charts/drawings/joint-section.ts';
import type { JointDesign, JointLayer } from '../ets/joint/design.ts';
import { barsLabel } from '../ets/joint/labels.ts';
import { isVertical, needsExistingBars } from '../ets/joint/uses.ts';
import { withoutSteps } from './without-steps.ts';
import type { Arrangement, HoleSet, SiteWork } from './work.ts';

function holeSet(
	design: JointDesign,
	{ layer, holes, depth, governingBar, newMemberLength }: JointLayer
): HoleSet {
	const bars = design.bars.filter((bar) => bar.layer === layer);
	const { connection, installation } = governingBar.design;
	return {
		label: barsLabel(design, layer),
		holes,
		connection,
		installation,
		depth,
		cover: Math.min(...bars.map(({ cover }) => cover)),
		projection: newMemberLength
	};
}

/** A slab's bar, repeated over the width that is drawn. */
function repeated<Bar extends { z: number; pitch?: number }>(bar: Bar, width: number): Bar[] {
	const { z, pitch } = bar;
	if (!pitch) return [bar];
	const first = ((z % pitch) + pitch) % pitch;
	const length = Math.floor((width - first) / pitch) + 1;
	return Array.from({ length }, (_, index) => ({ ...bar, z: first + index * pitch }));
}

function arrangement({ joint, layout, layers }: JointDesign, sets: HoleSet[]): Arrangement {
	const { values, width } = joint;
	const { height } = values;
	const sides = values.shape !== 'strip';
	// Where the new member does not continue the existing one, a face that is not given is far.
	const face = (given: number | undefined, beyond: number, at: number) =>
		given !== undefined || beyond === 0 ? at : undefined;
	const { bottom, top, left, right } = layout.beyond;
	const start = joint.common.endCover ?? 0;
	return {
		member: { height, width, sides },
		faces: {
			bottom: face(values.beyondBottom, bottom, -bottom),
			top: face(values.beyondTop, top, height + top),
			left: sides ? face(values.beyondLeft, left, -left) : undefined,
			right: sides ? face(values.beyondRight, right, width + right) : undefined,
			back: values.memberDepth
		},
		bars: layers.flatMap(({ layer }, index) =>
			layout.bars
				.filter((bar) => bar.layer === layer)
				.flatMap((bar) => repeated(bar, width))
				.map(({ y, z, diameter }) => ({ y, z, diameter, set: sets[index]! }))
		),
		existing: layout.existing
			.flatMap((bar) => repeated(bar, width))
			.map(({ y, z, diameter }) => ({ y, z, diameter, start })),
		upright: isVertical(values),
		remarks: [
			...(sides ? [] : [`${width} mm of a joint ${values.length} mm long is drawn.`]),
			...(needsExistingBars(values) ? [] : ['Existing bars are not drawn; scan for them.'])
		]
	};
}

function forDrawing(design: JointDesign): JointDesign {
	const bars = design.bars.map((bar) => ({
		...bar,
		design: withoutSteps(bar.design),
		designs: []
	}));
	const layers = design.layers.map((layer) => ({
		...layer,
		governingBar: bars[design.bars.indexOf(layer.governingBar)]!
	}));
	return { ...design, bars, layers, sheets: [] };
}

const figuresOf = (design: JointDesign) =>
	[jointElevation, jointSection].map((draw) => (width: number) => draw(design, width));

export function jointWork(id: string, design: JointDesign): SiteWork {
	const sets = design.layers.map((layer) => holeSet(design, layer));
	return {
		id,
		sets,
		warnings: design.warnings,
		figures: () => figuresOf(forDrawing(design)),
		arrangement: () => arrangement(design, sets)
	};
}
