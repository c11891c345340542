import { holdsIf } from '../ets/calc/verdict.ts';
import { exportRow, scheduleTable, type ExportedRow } from '../exchange/schedule-export.ts';
import type { ExportCell } from '../exchange/schedule/export-table.ts';
import type { CheckedItem, CheckedJoint } from '../project/check-item.ts';
import { summarise } from '../project/summary.ts';

const JOINT_HEADER = [
	'Joint',
	'Verdict',
	'Layer',
	'Bar (mm)',
	'Holes',
	'Needs (mm)',
	'Drill (mm)',
	'Governed by',
	'Reasons',
	'Conditions',
	'In new member (mm)',
	'Cutting length (mm)'
];

/** No row can hold a joint, so these are for reading only. */
function jointRows(item: CheckedJoint): ExportCell[][] {
	const { id, status, reasons, conditions } = summarise(item);
	const layers = item.result.layers.length > 0 ? item.result.layers : [undefined];
	const designed = 'layers' in item.outcome ? item.outcome.layers : [];
	return layers.map((layer, at) => {
		const outside = layer?.depth ? designed[at]!.newMemberLength : null;
		return [
			id,
			status,
			layer?.layer,
			layer?.diameter,
			layer?.holes,
			layer?.requiredDepth && Number(layer.requiredDepth.toFixed(1)),
			layer?.depth,
			layer && `${layer.governing}: ${layer.combination}`,
			reasons.join(' '),
			holdsIf(conditions),
			outside,
			outside && layer!.depth! + outside
		].map((cell) => cell ?? null);
	});
}

/** One sheet for each kind of item that there is. */
export function resultSheets(
	items: Iterable<CheckedItem>
): { name: string; rows: ExportCell[][] }[] {
	const exported: Record<'bar' | 'anchor', ExportedRow[]> = { bar: [], anchor: [] };
	const joints: ExportCell[][] = [];
	for (const item of items)
		if (item.kind !== 'joint') exported[item.kind].push(exportRow(item));
		else joints.push(...jointRows(item));
	return [
		{ name: 'Connections', rows: scheduleTable(exported.bar) },
		{ name: 'Anchors', rows: scheduleTable(exported.anchor, 'anchor') },
		{ name: 'Joints', rows: [JOINT_HEADER, ...joints] }
	].filter(({ rows }) => rows.length > 1);
}
