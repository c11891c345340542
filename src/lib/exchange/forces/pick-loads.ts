// From the rows of a force table to the load combinations of each member that is picked.
import { formatNumber } from '../../ets/calc/format.ts';
import { quote } from '../../ets/input/field.ts';
import { refuse, type Reading } from '../files/reading.ts';
import { inSituations, natureWarnings, someOf, type Situation } from '../layouts/load-names.ts';
import { pairedWarning } from '../layouts/pairings.ts';
import { assignSituations, type Situations, type UsedRow } from './assign-situations.ts';
import { sharedNames, withPairings } from './envelopes.ts';
import { groupRows, type ForceRow, type Forces } from './force-row.ts';
import type { ForceTable } from './force-table.ts';
import { PROGRAMS } from './programs.ts';
import { lackedAt, listsNodesInOrder, sectionsAt, sectionsOf, type Station } from './stations.ts';

export const SIGNED = ['n', 'm', 'm2'] as const;
export type Signed = (typeof SIGNED)[number];

export interface ForceChoice {
	/** All if not given. */
	members?: readonly string[];
	/** `all` if not given. */
	station?: Station;
	situations?: Situations;
	/** The section is turned: M and V change places with M2 and V2. */
	swapAxes?: boolean;
	/** These change their sign, after any swap. */
	flip?: readonly Signed[];
	/** These act with either sign. */
	bothSigns?: readonly Signed[];
	/** In mm, of a member that stands for a slab or wall. The forces are then given per metre. */
	stripWidth?: number;
}

export interface ReadLoad extends Forces {
	name: string;
	situation: Situation;
}

export interface MemberLoads {
	/** Empty if the table names none. */
	member: string;
	/** Such as `0 m` or `node 12`. */
	places: string[];
	loads: ReadLoad[];
	/** The greatest, in kNm. No joint is checked for it. */
	torsion: number;
	/** The names of the rows that are no combination to check. */
	leftOut: string[];
}

export const membersOf = (rows: readonly ForceRow[]) => [
	...new Set(rows.flatMap(({ member, nature }) => (nature === 'total' ? [] : member)))
];

function refuseChoice({ members = [], flip = [], bothSigns = [], stripWidth }: ForceChoice) {
	if (![members, flip, bothSigns].every(Array.isArray))
		return refuse('The options members, flip and bothSigns must be lists.');
	const unknown = [...flip, ...bothSigns].find((key) => !SIGNED.includes(key));
	if (unknown !== undefined)
		return refuse(`Only n, m and m2 have a sign to change, and not ${quote(unknown)}.`);
	if (stripWidth !== undefined && !(stripWidth >= 50 && stripWidth <= 100_000))
		return refuse('The width of the member in the model must be from 50 to 100,000 mm.');
}

/** To a thousandth of a newton, which drops a solver's noise such as 1E-14. */
const rounded = (force: number) => Number(force.toFixed(6)) + 0;

function asLoads(row: UsedRow, name: string, choice: ForceChoice): ReadLoad[] {
	const { swapAxes, flip = [], bothSigns = [], stripWidth = 1000 } = choice;
	const { n, m, v, m2, v2 } = row;
	const forces: Forces = swapAxes ? { n, m: m2, v: v2, m2: m, v2: v } : { n, m, v, m2, v2 };
	for (const key of Object.keys(forces) as (keyof Forces)[])
		forces[key] = rounded(
			(forces[key] * (flip.includes(key as Signed) ? -1000 : 1000)) / stripWidth
		);
	let loads = inSituations({ name }, row.use).map((load) => ({ ...load, ...forces }));
	for (const key of new Set(bothSigns))
		if (forces[key])
			loads = loads.flatMap((load) => [
				load,
				{ ...load, name: `${load.name}, −${key.toUpperCase()}`, [key]: -load[key] }
			]);
	return loads;
}

/** A row that repeats another is dropped. One that shares only its name is numbered. */
function distinct(loads: ReadLoad[]): ReadLoad[] {
	const counts = new Map<string, number>();
	return [...new Map(loads.map((load) => [JSON.stringify(load), load])).values()].map(
		(load, at) => {
			if (!load.name) return { ...load, name: `LC${at + 1}` };
			const count = (counts.get(load.name) ?? 0) + 1;
			counts.set(load.name, count);
			return count > 1 ? { ...load, name: `${load.name} (${count})` } : load;
		}
	);
}

const isUsed = ({ use }: UsedRow) => use !== 'skip';

const isEnd = (station: Station) => station === 'start' || station === 'end';

function envelopeWarnings(rows: UsedRow[]): string[] {
	const names = (bound: boolean) => [
		...new Set(
			rows.flatMap(({ envelope, name }) =>
				envelope && (envelope !== 'extreme') === bound ? name : []
			)
		)
	];
	const [bounds, extremes] = [names(true), names(false)];
	const named = (side: string) =>
		new Set(rows.flatMap((row) => (row.envelope === side ? row.name : [])));
	const [most, least] = [named('max'), named('min')];
	const halves = bounds.filter((name) => most.has(name) !== least.has(name));
	const twice = sharedNames(rows);
	return [
		twice.length > 0 &&
			`Rows at one place share a name, and are checked one by one: ${someOf(twice)}. If they are the two sides of an envelope, add Max and Min to their names.`,
		halves.length > 0 &&
			`Only one of the rows Max and Min is given for ${someOf(halves)}. The other may govern.`,
		bounds.length > 0 && pairedWarning(bounds),
		extremes.length > 0 &&
			`Envelopes, which hold only the rows in which one force is greatest: ${someOf(extremes)}. A combination between these may govern.`
	].filter((warning) => warning !== false);
}

function pickWarnings(table: ForceTable, picked: MemberLoads[], choice: ForceChoice): string[] {
	const { station = 'all', bothSigns = [], swapAxes } = choice;
	const torsion = picked.reduce((most, one) => Math.max(most, one.torsion), 0);
	const guessed = picked.flatMap(({ member, places: [place] }) =>
		isEnd(station) && place !== '0 m' ? `${member} at ${place}`.trim() : []
	);
	const sideways = picked.some(({ loads }) => loads.some(({ m2 }) => m2));
	return [
		station === 'all' &&
			picked.some(({ places }) => places.length > 1) &&
			'The forces at every station of a member are taken. Pick the station of the joint.',
		guessed.length > 0 &&
			`The ${station === 'start' ? 'first' : 'last'} place listed for a member is taken as its ${station}: ${someOf(guessed)}. That holds only if the table is not sorted or filtered.`,
		table.program &&
			!swapAxes &&
			`The top of the section is taken as ${PROGRAMS[table.program].top}. Check this for a column or a rotated member.`,
		table.program &&
			sideways &&
			!bothSigns.includes('m2') &&
			'Left and right are as seen from the start of the member. If the two sides of the joint differ, check the sign of M2, or take both.',
		torsion > 0 && `Torsion of up to ${formatNumber(torsion, 3)} kNm is not checked.`
	].filter((warning) => typeof warning === 'string');
}

export function pickLoads(
	table: ForceTable,
	choice: ForceChoice = {}
): Reading<{ members: MemberLoads[]; warnings: string[] }> {
	const refusal = refuseChoice(choice);
	if (refusal) return refusal;
	const assigned = assignSituations(table.rows, choice.situations ?? {});
	if (!assigned.ok) return assigned;
	const totals = assigned.rows.filter(({ nature }) => nature === 'total');
	const others = assigned.rows.filter(({ nature }) => nature !== 'total');
	const byMember = groupRows(others, ({ member }) => member);
	const { members = [...byMember.keys()], station = 'all' } = choice;
	if (members.length === 0) return refuse('No member is picked.');

	const [picked, taken]: [MemberLoads[], UsedRow[][]] = [[], [totals]];
	for (const member of new Set(members.map(String))) {
		const rows = byMember.get(member);
		if (!rows)
			return refuse(
				`The table has no member ${quote(member)}, only ${someOf([...byMember.keys()])}.`
			);
		const subject = member ? `Member ${quote(member)}` : 'The table';
		const all = sectionsOf(rows);
		const sections = sectionsAt(all, station);
		if (sections.length === 0) {
			const known = all[0]![0]
				? `only at ${someOf(all.map(([place]) => place))}`
				: 'and names no station';
			return refuse(`${subject} has no forces at ${quote(station)}, ${known}.`);
		}
		const gap = station === 'all' ? undefined : lackedAt(sections, rows.filter(isUsed));
		if (gap)
			return refuse(
				`${subject} has no forces of ${someOf(gap.names)} at ${gap.place}, only at other places. Export every combination at that station, or take all stations.`
			);
		const byOrder = isEnd(station) && rows[0]!.station === undefined;
		if (byOrder && !listsNodesInOrder(rows.filter(isUsed)))
			return refuse(
				`${subject} does not list its nodes in one order, so its ${station} cannot be told. Pick one of ${someOf(all.map(([place]) => place))}.`
			);
		const own = sections.flatMap(([, rows]) => rows);
		const loads = sections.flatMap(([place, rows]) =>
			withPairings(rows.filter(isUsed)).flatMap((row) =>
				asLoads(row, sections.length > 1 ? `${row.name} at ${place}`.trim() : row.name, choice)
			)
		);
		if (loads.length === 0)
			return refuse(
				[
					`${subject} has no combination to check.`,
					...natureWarnings(own),
					'Export the design combinations, or assign a situation to these rows.'
				].join(' ')
			);
		const torsion = own
			.filter(isUsed)
			.reduce((most, row) => Math.max(most, Math.abs(row.torsion)), 0);
		const places = sections.map(([place]) => place);
		const leftOut = [...new Set(own.flatMap((row) => (isUsed(row) ? [] : row.name)))];
		picked.push({
			member,
			leftOut,
			places,
			loads: distinct(loads),
			torsion: Number(torsion.toFixed(3))
		});
		taken.push(own);
	}
	const rows = taken.flat();
	const warnings = [
		...assigned.warnings,
		...natureWarnings(rows),
		...envelopeWarnings(rows.filter(isUsed)),
		...pickWarnings(table, picked, choice),
		...table.warnings
	];
	return { ok: true, members: picked, warnings };
}
