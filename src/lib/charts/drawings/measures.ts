// The dimensions of a connection as the drawings label them. Verdicts come from the checks.
import { atMost } from '../../ets/calc/check.ts';
import { formatValue } from '../../ets/calc/format.ts';
import type { CheckId } from '../../ets/connection/input/check-id.ts';
import { drawnCover } from '../../ets/connection/input/bar-geometry.ts';
import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
import type { DataTable } from '../figure-model.ts';

export interface Measure {
	name: string;
	/** mm. */
	value: number;
	label: string;
	fails: boolean;
}

const millimetres = (value: number) => formatValue(value, 'mm');

function measure(name: string, symbol: string, value: number, fault?: string | false): Measure {
	const label = `${symbol} = ${millimetres(value)}${fault ? `, ${fault}` : ''}`;
	return { name, value, label, fails: Boolean(fault) };
}

function failing({ checks }: ConnectionDesign, ...ids: CheckId[]): boolean {
	return checks.some(({ id, ok }) => !ok && ids.includes(id));
}

/** The seismic rule is about both covers together, so it marks each that could be the cause. */
function coverFault(design: ConnectionDesign, cover: number): string | false {
	const { durabilityCover = 0 } = design.connection;
	const seismic = design.seismic?.cover;
	const sufficient = seismic && !seismic.check.ok ? seismic.edge[1] : 0;
	return !atMost(Math.max(design.minCover, durabilityCover, sufficient), cover) && 'too small';
}

function depthMeasure(design: ConnectionDesign): Measure {
	const { checkedDepth, requiredDepth } = design;
	if (design.depth === null) {
		const label = `No depth works (${millimetres(checkedDepth)} drawn)`;
		return { name: 'Depth drawn; no depth works', value: checkedDepth, label, fails: true };
	}
	const short = failing(design, 'static-bond', 'seismic-bond', 'fire-bond') && 'too short';
	const deep = failing(design, 'max-depth') && 'too deep';
	const fault = requiredDepth === null ? 'no depth works' : short || deep;
	return measure('Depth drilled', 'l_v', checkedDepth, fault);
}

/** The governing length, or the longest cold one where none holds in fire. */
function lengthMeasure({
	lap,
	governing,
	fire,
	seismic,
	static: persistent
}: ConnectionDesign): Measure {
	if (governing === 'fire' && fire && fire.length !== null)
		return measure('Length needed in fire', lap ? 'l_0,fi' : 'l_b,fi', fire.length);
	const symbol = lap ? 'l_0' : 'l_bd';
	return seismic && seismic.length > persistent.length
		? measure('Seismic length needed', `${symbol},seis`, seismic.length)
		: measure('Static length needed', symbol, persistent.length);
}

export function measuresOf(design: ConnectionDesign) {
	const { connection, lap } = design;
	const { sideCover, spacing, memberDepth } = connection;
	const cover = drawnCover(connection);
	const given = (value: number | undefined, build: (value: number) => Measure) =>
		value === undefined ? undefined : build(value);
	return {
		diameter: measure('Bar diameter', 'φ', connection.diameter),
		drill: measure('Drill diameter', 'd_0', design.installation.drill),
		depth: depthMeasure(design),
		length: lengthMeasure(design),
		cover: measure('Cover', 'c', cover, coverFault(design, cover)),
		minCover: measure('Drilling cover needed', 'c_min', design.minCover),
		sideCover: given(sideCover, (mm) =>
			measure('Side cover', 'c_side', mm, coverFault(design, mm))
		),
		spacing: given(spacing, (mm) =>
			measure('Spacing', 's', mm, failing(design, 'spacing') && 'too close')
		),
		memberDepth: given(memberDepth, (mm) => {
			const fault = mm <= design.checkedDepth ? 'hole breaks through' : 'too thin';
			return measure('Member depth', 'h', mm, failing(design, 'member-depth') && fault);
		}),
		endCover: lap && measure('End cover', 'c_1', lap.endCover),
		gap: lap && measure('Lap gap', 'e_gap', connection.lapGap)
	};
}

export function measureTable(measures: readonly (Measure | undefined)[]): DataTable {
	return {
		columns: ['Dimension', 'Value (mm)', 'Fails a check'],
		rows: measures.flatMap((it) => (it ? [[it.name, it.value, it.fails ? 'yes' : 'no']] : []))
	};
}

/** A length in px, cut short where it would take more than `room`. */
export function drawnLength(length: number, scale: number, room: number) {
	return { px: Math.min(length * scale, room), broken: length * scale > room + 1e-6 };
}
