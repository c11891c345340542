// What a fixing's result rests on: flagged values of its sheet, and assumptions.
import { formatList, formatQuantity } from '../calc/format.ts';
import { ANCHOR_INPUTS } from './applicability.ts';
import { isGroup } from './basic-values.ts';
import { ANCHOR_FIELDS, type AnchorInput, type Fixing } from './fields.ts';
import { gapCondition } from './installation.ts';
import type { Selection } from './select.ts';

export function flagsFor(fixing: Fixing, { embedment, seismic }: Selection): string[] {
	const applies = {
		static: !seismic,
		seismic: Boolean(seismic),
		group: isGroup(fixing),
		'C2 group': fixing.seismic === 'C2' && isGroup(fixing),
		thickness: fixing.thickness !== undefined
	};
	return (embedment.flags ?? [])
		.filter(({ sizes, only }) => sizes.includes(fixing.size) && (!only || applies[only]))
		.map(({ note }) => note);
}

export function notesFor(
	input: AnchorInput,
	fixing: Fixing,
	selection: Selection,
	{ cornered, weakestEdge }: { cornered: boolean; weakestEdge?: string },
	minThickness: number
): string[] {
	const unused = [...ANCHOR_INPUTS.idle(fixing)].filter(
		(key) => input[key] !== undefined && key !== 'cracked'
	);
	return [
		...gapCondition(fixing, selection),
		fixing.tension + fixing.shear === 0 &&
			'No load is given, so only the limits on placing are checked.',
		isGroup(fixing) && 'Every anchor of the group is taken to carry the same load.',
		cornered &&
			'A second edge within 1.5 c is outside the sheet: the breakout width is cut to match, and reduced further.',
		fixing.thickness === undefined &&
			`The resistances are for a member at least ${formatQuantity(minThickness, 'mm')} thick.`,
		fixing.shear > 0 &&
			weakestEdge !== undefined &&
			weakestEdge !== 'front' &&
			`The ${weakestEdge} edge resists least in shear, and gives the edge resistance.`,
		selection.seismic &&
			!fixing.cracked &&
			'Seismic values are for cracked concrete, so it is taken as cracked.',
		unused.length > 0 &&
			`Given but not used: ${formatList(
				unused.map((key) => `“${ANCHOR_FIELDS[key].label}”`),
				'and'
			)}.`,
		'Splitting, the fixture and shear with a lever arm are not checked. The sheets give no data for anchors in fire.'
	].filter((note) => note !== false && note !== undefined);
}
