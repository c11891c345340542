import { mortarVolume } from '../connection/checks/installation.ts';
import { CONNECTION_FIELDS } from '../connection/input/fields.ts';
import { timesAt } from '../products/look-up.ts';
import type { AnchorGroup } from './fields.ts';
import { shearEdges } from './influence.ts';
import type { Selection } from './select.ts';

/** In mm, Nm, ml and minutes; `null` for what the sheet does not give. */
export interface AnchorInstallation {
	drill: number;
	holeDepth: number;
	/** The sheet's least; with no thickness given, also the 1.5 c that the edge resistance relies on. */
	minThickness: number;
	clearance: number | null;
	torque: number | null;
	mortarPerHole: number | null;
	workingTime: number | null;
	curingTime: number | null;
}

/** From the sheet's anchor groups per cartridge, by depth; failing that, the ring around the bar with the usual waste. */
function mortarPerHole(anchorGroup: AnchorGroup, { sheet, column, depth }: Selection): number {
	const { anchorGroups, drill } = sheet.installation;
	if (!anchorGroups)
		return mortarVolume.evaluate({
			w: CONNECTION_FIELDS.wastePercent.default,
			d_0: drill[column]!,
			phi: anchorGroup.size,
			l_v: depth
		});
	const perStandardHole = Math.max(
		...Object.entries(anchorGroups).map(([ml, holes]) => Number(ml) / holes[column]!)
	);
	return (perStandardHole * depth) / sheet.embedments[0]!.depth[column]!;
}

export function gapCondition(anchorGroup: AnchorGroup, { sheet, seismic }: Selection): string[] {
	return seismic && anchorGroup.shear > 0 && sheet.seismicShearNeedsNoGap
		? [
				'The seismic shear resistance needs a fixture with no hole clearance: fill the gap around each anchor.'
			]
		: [];
}

export function anchorInstallation(
	anchorGroup: AnchorGroup,
	selection: Selection
): AnchorInstallation {
	const { sheet, embedment, column, depth } = selection;
	const { drill, clearance, torque, setting } = sheet.installation;
	const rows = setting?.[anchorGroup.mortarVersion];
	const times = rows && timesAt(rows, anchorGroup.installationTemperature);
	const edges =
		anchorGroup.thickness === undefined && anchorGroup.shear > 0 ? shearEdges(anchorGroup) : [];
	const reliedOn = edges.map(({ distance }) => 1.5 * distance);
	return {
		drill: drill[column]!,
		holeDepth: embedment.holeDepth?.[column] ?? depth,
		minThickness: Math.max(embedment.hMin[column]!, ...reliedOn),
		clearance: clearance?.[column] ?? null,
		torque: torque?.[column] ?? null,
		mortarPerHole: sheet.bonded ? mortarPerHole(anchorGroup, selection) : null,
		workingTime: times?.working ?? null,
		curingTime: times?.curing ?? null
	};
}
