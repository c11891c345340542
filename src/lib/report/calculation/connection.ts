// The chapter of a single bar.
import { endView } from '../../charts/drawings/end-view.ts';
import { sectionDrawing } from '../../charts/drawings/section.ts';
import { fireBondChart } from '../../charts/plots/fire-bond.ts';
import { resistanceChart } from '../../charts/plots/resistance.ts';
import { seismicCoverChart } from '../../charts/plots/seismic-cover.ts';
import { formatQuantity } from '../../ets/calc/format.ts';
import { barLengthText, whatGoverns } from '../../ets/connection/governing.ts';
import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
import { CONNECTION_FIELDS, type ConnectionInput } from '../../ets/connection/input/fields.ts';
import { BAR_LENGTH_BASIS } from '../../ets/connection/checks/new-member-length.ts';
import type { Block } from '../model/document.ts';
import { fireSection } from './fire.ts';
import {
	checksSection,
	defaultsSection,
	inPairs,
	inputsSection,
	provisos,
	remarksSections,
	section,
	steps,
	type Builder
} from './sections.ts';

function verdict(design: ConnectionDesign): Block {
	const { status, depth, installation, connection } = design;
	const bar = `φ${connection.diameter} ${connection.type} in ${connection.concrete}`;
	const state = status === 'pass' ? 'deep' : 'checked';
	const hole =
		depth === null
			? 'no depth'
			: `${formatQuantity(depth, 'mm')} ${state}, in a hole of ${installation.drill} mm`;
	const cut = depth === null ? '' : ` ${barLengthText(depth, design.newMemberLength)}`;
	return {
		kind: 'verdict',
		status,
		headline: `${bar}: ${hole}`,
		detail: whatGoverns(design) + cut
	};
}

function figures(design: ConnectionDesign): Block[] {
	const charts: Builder[] = [(width) => resistanceChart(design, width)];
	if (design.fire) charts.push((width) => fireBondChart(design, width));
	if (design.seismic) charts.push((width) => seismicCoverChart(design, width));
	return [
		{ kind: 'figures', builders: [(width) => sectionDrawing(design, width)] },
		...inPairs([(width) => endView(design, width), ...charts])
	];
}

function comparison({ ec2023, static: { length } }: ConnectionDesign): string[] {
	if (ec2023 === undefined) return [];
	return [
		`For comparison only, EN 1992-1-1:2023 gives a static length of ${formatQuantity(ec2023, 'mm')}, against the ${formatQuantity(length, 'mm')} of this calculation.`
	];
}

export function connectionChapter(design: ConnectionDesign, input: ConnectionInput): Block[] {
	return [
		verdict(design),
		...provisos(design),
		...checksSection(design.checks),
		...inputsSection(CONNECTION_FIELDS, input),
		...defaultsSection(CONNECTION_FIELDS, design.defaults),
		...section('Drawings and charts', figures(design)),
		...fireSection('Temperatures in fire', design),
		...section('Calculation', steps(design.sheets)),
		...remarksSections({
			flags: design.flags,
			notes: [...design.notes, BAR_LENGTH_BASIS, ...comparison(design)]
		})
	];
}
