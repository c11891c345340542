// An anchor's resistances, and how it is installed.
import { ALL_MODES, MODES } from '../ets/anchors/basic-values.ts';
import type { AnchorDesign } from '../ets/anchors/design-anchor.ts';
import { formatQuantity } from '../ets/calc/format.ts';
import { kilonewtons } from './column.ts';

/** One row for each mode of failure, in kN. */
export function resistanceRows({ printed, crossCheck }: AnchorDesign) {
	return ALL_MODES.map((mode) => ({
		mode,
		title: MODES[mode].title,
		printed: kilonewtons(printed.modes[mode]),
		crossCheck: kilonewtons(crossCheck.modes[mode]),
		isLower: crossCheck.modes[mode] !== printed.modes[mode]
	}));
}

export function anchorInstallationFacts({ installation, selection }: AnchorDesign) {
	const { drill, holeDepth, minThickness, clearance, torque } = installation;
	const { mortarPerHole, workingTime, curingTime } = installation;
	const { embedment, column, cMin } = selection;
	const all = {
		Hole: `${drill} × ${holeDepth} mm`,
		'Thickness for these resistances': `${minThickness} mm`,
		'Least edge; spacing': `${cMin} mm; ${embedment.sMin[column]} mm`,
		'Hole in the fixture': clearance && `${clearance} mm`,
		Torque: torque && `${torque} Nm`,
		'Resin per hole': mortarPerHole && formatQuantity(mortarPerHole, 'ml'),
		'Working time': workingTime && `${workingTime} min`,
		'Curing time': curingTime && `${curingTime} min`
	};
	return Object.entries(all).filter((fact): fact is [string, string] => Boolean(fact[1]));
}
