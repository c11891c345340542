// The installer's page for an anchor group.
import { anchorPlan } from '../../charts/anchors/plan.ts';
import { gapCondition } from '../../ets/anchors/installation.ts';
import { formatQuantity } from '../../ets/calc/format.ts';
import type { Condition } from '../../ets/calc/verdict.ts';
import { conditionsBlock } from '../calculation/sections.ts';
import type { Block } from '../model/document.ts';
import type { AnchorHoles } from '../../site/anchor-holes.ts';
import { degrees, minutes, timesTable } from './times.ts';

const mm = (length: number) => formatQuantity(length, 'mm');
const NOT_PRINTED = 'Not in the datasheet';

function facts({ holes, thickness, design }: AnchorHoles): Block {
	const { anchorGroup, selection, installation } = design;
	const { drill, holeDepth, clearance, torque } = installation;
	const { mortarPerHole, workingTime, curingTime } = installation;
	const temperature = `${degrees(anchorGroup.installationTemperature)} °C`;
	const rows: [string, string][] = [
		['Fixings', String(anchorGroup.count)],
		['Holes', String(holes)],
		['Drill', `Ø${drill} mm`],
		['Hole depth', mm(holeDepth)],
		['Embedment', mm(selection.depth)],
		['Least thickness of concrete', mm(thickness)],
		['Clearance hole in the fixture', clearance === null ? NOT_PRINTED : `Ø${clearance} mm`],
		['Torque', torque === null ? NOT_PRINTED : `${torque} Nm`]
	];
	if (mortarPerHole !== null)
		rows.push([
			`Resin per hole, ${anchorGroup.mortarVersion}`,
			formatQuantity(mortarPerHole, 'ml')
		]);
	if (workingTime !== null) rows.push([`Working time at ${temperature}`, minutes(workingTime)]);
	if (curingTime !== null) rows.push([`Curing time at ${temperature}`, minutes(curingTime)]);
	return { kind: 'facts', facts: rows };
}

/** The least thickness is always printed here, so its flag is too. */
function warnings({ design: { anchorGroup, selection } }: AnchorHoles): string[] {
	const assumed = (selection.embedment.flags ?? []).filter(
		({ only, sizes }) => only === 'thickness' && sizes.includes(anchorGroup.size)
	);
	return [
		'Locate the existing bars before drilling. Keep the spacings, and drill no nearer to an edge than drawn.',
		...selection.sheet.conditions,
		...gapCondition(anchorGroup, selection),
		...assumed.map(({ note }) => note)
	];
}

export function anchorPage(work: AnchorHoles, conditions: Condition[]): Block[] {
	const { id, label, design } = work;
	const { drill, holeDepth, torque } = design.installation;
	const { document, installation } = design.selection.sheet;
	const times = installation.setting?.[design.anchorGroup.mortarVersion];
	const steps = [
		`Drill Ø${drill} mm, ${mm(holeDepth)} deep.`,
		...installation.steps,
		...(torque === null ? [] : [`Tighten to ${torque} Nm, and no further.`])
	];
	return [
		{ kind: 'heading', level: 1, text: { verbatim: `${id}: ${label}` }, newPage: true },
		{ kind: 'figures', builders: [(width) => anchorPlan(design, width, 230)] },
		facts(work),
		...conditionsBlock(conditions),
		{ kind: 'paragraph', tone: 'warn', text: warnings(work).join(' ') },
		{ kind: 'heading', level: 2, text: `Drill, clean and set (${document})` },
		{ kind: 'list', marker: 'tickbox', items: steps },
		...(times ? [timesTable(times, { 'Curing time': 1 })] : []),
		{ kind: 'signatures', roles: ['Installer', 'Supervisor'] }
	];
}
