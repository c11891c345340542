// The temperature field of a design: the picture of its section, with its bar and a kept design.
import type { Axis, Box as Solid } from '../../ets/geometry/box.ts';
import { sectionLayer } from '../../ets/heat/section-model.ts';
import type { Place } from '../../ets/heat/section.ts';
import type { LegendEntry } from '../scene/legend.ts';
import { circle, path, rect, type Mark, type Style } from '../scene/scene.ts';
import { scaleTop } from './field-colours.ts';
import { fieldPicture, LAYER, type FieldFigure, type FieldView } from './field-picture.ts';
import {
	bondLimit,
	layerName,
	minuteOf,
	whenText,
	type FireScenario,
	type Moment
} from './scenario.ts';
import { placeOfBar, windowOf } from './section-view.ts';
import { isotherm, PLANES, readerOf, sampleSlice, type Slice } from './slice.ts';

export interface FieldOptions {
	slice: Slice;
	grid?: boolean;
	kept?: FireScenario;
	probes?: readonly Place[];
}

const AXIS_NAMES: Record<Axis, string> = {
	x: 'From the joint, x (mm)',
	y: 'Above the soffit, y (mm)',
	z: 'From the left face, z (mm)'
};
const KEPT: Style = { stroke: '#7bd94a', weight: 2, dash: [5, 3], part: 'kept' };
const BAR: Style = { fill: '#e9edf2', stroke: '#17202a', part: 'bar' };
const BAR_OFF_PLANE: Style = { stroke: '#ffffff', dash: [4, 3], weight: 1.2, part: 'bar' };

function barMark(scenario: FireScenario, view: FieldView, { plane }: Slice, style?: Style): Mark {
	const { diameter } = scenario.connection;
	const { y, z } = placeOfBar(scenario);
	const bar: Solid = {
		x: [-Infinity, scenario.checkedDepth],
		y: [y, y + diameter],
		z: scenario.fire.history.field!.section.width === undefined ? undefined : [z, z + diameter]
	};
	const look = style ?? (view.isCut(bar) ? BAR : BAR_OFF_PLANE);
	const box = view.outline(bar);
	if (PLANES[plane].normal !== 'x') return rect(box, look);
	const centre = [(box.left + box.right) / 2, (box.top + box.bottom) / 2] as const;
	return circle(centre, (view.zoom * diameter) / 2, look);
}

const readerAt = (scenario: FireScenario, moment: Moment) =>
	readerOf(scenario.fire.history.field!, minuteOf(scenario, moment), moment.kind);

/** For a scenario with a computed field. */
export function fieldFigure(
	scenario: FireScenario,
	width: number,
	moment: Moment,
	{ slice, grid, kept, probes }: FieldOptions
): FieldFigure {
	const field = scenario.fire.history.field!;
	const { diameter } = scenario.connection;
	const compared =
		kept?.fire.history.field?.section.fireCase === field.section.fireCase ? kept : undefined;
	const window = windowOf(field, Math.max(scenario.checkedDepth, compared?.checkedDepth ?? 0));
	const when = whenText(scenario, moment);

	function extras(view: FieldView) {
		const marks = [barMark(scenario, view, slice)];
		const entries: LegendEntry[] = [{ label: `φ${diameter} bar`, sample: BAR }];
		const { protection } = field.section;
		if (protection) entries.push({ label: layerName(protection), sample: LAYER });
		if (compared) {
			const other = sampleSlice(readerAt(compared, moment), slice, window);
			marks.push(path(view.drawn(isotherm(other, bondLimit(compared))), KEPT));
			marks.push(barMark(compared, view, slice, { ...KEPT, weight: 1.2 }));
			const label = `Kept: bar and ${bondLimit(compared)} °C${whenText(compared, moment)}`;
			entries.push({ label, sample: KEPT });
		} else if (kept) entries.push({ label: 'The kept design has another kind of section.' });
		if (grid)
			entries.push({ label: `${field.cell} mm cells at the heat, ${field.cells} solved in all` });
		return { marks, entries };
	}

	return fieldPicture(
		{
			title: `The section${when}`,
			when,
			reader: readerAt(scenario, moment),
			slice,
			window,
			top: scaleTop(field),
			limit: bondLimit(scenario),
			heated: sectionLayer(field.section).outside,
			layer: field.layer,
			probes,
			grid,
			axisNames: AXIS_NAMES,
			keepClear: placeOfBar(scenario)[PLANES[slice.plane].up] + diameter / 2,
			extras
		},
		width
	);
}
