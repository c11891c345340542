import { departureNotes } from '../connection/input/factors.ts';
import { wideGapNotes } from '../connection/checks/lap-detailing.ts';
import { fireNotes } from '../connection/notes.ts';
import type { LoadedJoint } from './bars/bar-cases.ts';
import { JOINT_FIELDS } from './input/fields.ts';
import { needsLinks } from './checks/lap-detailing.ts';
import type { Joint } from './input/joint.ts';
import type { Transfer } from './bars/transfer.ts';
import { isHeatedAllRound, isDissipative, isLapped, needsExistingBars } from './input/uses.ts';

/** What the result leaves unchecked or assumes. */
export function jointNotes(joint: Joint): string[] {
	const { values, loads } = joint;
	const has = (situation: string) => loads.some((load) => load.situation === situation);
	const notes = departureNotes(values, { alphaCc: JOINT_FIELDS.alphaCc });
	notes.push('The members are checked at the joint only, not along their length.');
	if (!needsExistingBars(values))
		notes.push('Existing bars that cross the holes are not modelled: scan for them.');
	if (values.ductility !== 'none' && !has('seismic'))
		notes.push('With no seismic combination the bars are developed for yield.');
	if (isDissipative(values) && isLapped(values) && values.shape === 'strip')
		notes.push('The link rules of EN 1998-1, 5.6.3 are not applied to a slab or wall.');
	if (isLapped(values) && values.lappedPercent < 100)
		notes.push('Every bar is lapped at the joint, so the share lapped is 100 %.');
	if (has('fire'))
		notes.push(
			...fireNotes(values),
			'In fire the joint’s cohesion falls with its temperature; the other shear rules are the cold ones.'
		);
	if (isHeatedAllRound(values))
		notes.push(
			'Every bar takes the temperature of the hottest one. The fire model leaves the face opposite that bar unheated.'
		);
	return notes;
}

/** mm; EN 1992-1-1, Figure 8.9. */
const LINK_SPACING = 150;

export function lapNotes({ joint, layout, forces }: LoadedJoint, transfer?: Transfer): string[] {
	const { values, common } = joint;
	if (!transfer || !isLapped(values)) return [];
	const lapGap = Math.max(...transfer.pairing.map(({ gap }) => gap));
	const notes = wideGapNotes(lapGap, common);
	const stretched = forces.some(({ equilibrium }) => {
		const [centre, down] = equilibrium!.plane;
		return centre > Math.abs(down);
	});
	if (stretched && layout.layers.length > 1)
		notes.push(
			'Both faces are in tension. Each counts as one layer, whose bars may all be lapped at one section (EN 1992-1-1, 8.7.2(4)).'
		);
	if (values.linkSpacing! > LINK_SPACING && layout.layers.some((layer) => needsLinks(joint, layer)))
		notes.push(
			`Figure 8.9 of EN 1992-1-1 shows the links of a lap at most ${LINK_SPACING} mm apart. Only their area is checked.`
		);
	return notes;
}
