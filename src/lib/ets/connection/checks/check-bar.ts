// The depth and the checks of one bar that is known to lie inside the assessment.
import { roundUp, type Check } from '../../calc/check.ts';
import { Sheet } from '../../calc/sheet.ts';
import { verdictOf, type Verdict } from '../../calc/verdict.ts';
import { describeBar, type Bar } from '../lengths/bar.ts';
import { castInSteelChecks, coldChecks, fireChecks, maxDepthCheck } from './strength-checks.ts';
import type { CheckId } from '../input/check-id.ts';
import { designCold, type ColdDesign } from '../lengths/cold.ts';
import type { Connection, Situation } from '../input/connection.ts';
import { detailingChecks, minimumCover } from './detailing.ts';
import { designFire, type FireDesign } from '../fire/fire-length.ts';
import type { BarHistory } from '../fire/history.ts';
import { depthLimit, planInstallation, type Installation } from './installation.ts';
import { lapChecks } from './lap-detailing.ts';
import { DEPTH_STEP, describeLap, type Lap } from '../lengths/lap.ts';
import { seismicCover, type SeismicCover } from './seismic-cover.ts';

/** In mm, N, MPa and °C. */
export interface CheckedBar {
	status: Verdict;
	/** What an engineer must settle before a `review` can count as a pass. */
	doubts: string[];
	connection: Connection;
	bar: Bar;
	lap: Lap | undefined;
	static: ColdDesign;
	seismic: (ColdDesign & { cover: SeismicCover }) | undefined;
	fire: FireDesign | undefined;
	/** Unrounded; `null` if no length works. */
	requiredDepth: number | null;
	governing: Situation;
	/** The depth given or proposed; `null` if none is given and no length works. */
	depth: number | null;
	/** Where the checks are made: `depth`, or failing that the depth for the cold situations. */
	checkedDepth: number;
	minCover: number;
	installation: Installation;
	checks: Check<CheckId>[];
	sheets: Sheet[];
}

/** The lengths that each situation needs, before a depth is chosen. */
export interface DevelopedConnection {
	connection: Connection;
	barSheet: Sheet;
	bar: Bar;
	lap: Lap | undefined;
	static: ColdDesign;
	seismic: ColdDesign | undefined;
	fire: FireDesign | undefined;
}

/** On a tie the static situation governs. */
function deeperCold(persistent: ColdDesign, seismic: ColdDesign | undefined): ColdDesign {
	return seismic && seismic.requiredDepth > persistent.requiredDepth ? seismic : persistent;
}

export function developBar(
	connection: Connection,
	history: BarHistory | undefined
): DevelopedConnection {
	const barSheet = new Sheet('bar', connection.type === 'lap' ? 'Bar and lap' : 'Bar');
	const bar = describeBar(barSheet, connection, connection.diameter);
	const lap = describeLap(barSheet, connection);
	const persistent = designCold(connection, bar, lap, 'static');
	const seismic = connection.seismic ? designCold(connection, bar, lap, 'seismic') : undefined;
	const fire =
		history && designFire(persistent, history, deeperCold(persistent, seismic).requiredDepth);
	return { connection, barSheet, bar, lap, static: persistent, seismic, fire };
}

export function requiredDepthOf({ static: persistent, seismic, fire }: DevelopedConnection) {
	const cold = deeperCold(persistent, seismic);
	const fireGoverns = fire && (fire.requiredDepth ?? Infinity) > cold.requiredDepth;
	const governing: Situation = fireGoverns ? 'fire' : cold.situation;
	const requiredDepth = fireGoverns ? fire.requiredDepth : cold.requiredDepth;
	return { governing, requiredDepth, coldDepth: cold.requiredDepth };
}

function chooseDepth(
	sheet: Sheet,
	developed: DevelopedConnection,
	given: number | undefined,
	givenBy: string
) {
	const { governing, requiredDepth, coldDepth } = requiredDepthOf(developed);
	if (requiredDepth === null) sheet.remark('No depth holds in fire.');
	else {
		const source = `The ${governing} situation governs`;
		sheet.take({
			symbol: 'l_v_rqd',
			title: 'Required depth',
			value: requiredDepth,
			unit: 'mm',
			source
		});
	}
	const proposed = roundUp(requiredDepth ?? coldDepth, DEPTH_STEP);
	const checkedDepth = sheet.take({
		symbol: 'l_v',
		title: requiredDepth === null ? 'Depth for the remaining checks' : 'Depth drilled',
		value: given ?? proposed,
		unit: 'mm',
		source: given === undefined ? `Rounded up to ${DEPTH_STEP} mm` : givenBy
	});
	const depth = given ?? (requiredDepth === null ? null : proposed);
	return { governing, requiredDepth, depth, checkedDepth };
}

/** With no depth given, at the required one. */
export function checkAtDepth(
	developed: DevelopedConnection,
	given: number | undefined,
	givenBy = 'Input'
): CheckedBar {
	const { connection, barSheet, bar, lap, static: persistent, seismic, fire } = developed;
	const holeSheet = new Sheet('hole', 'Depth, cover and mortar');
	const chosen = chooseDepth(holeSheet, developed, given, givenBy);
	const depth = chosen.checkedDepth;
	const minCover = minimumCover(holeSheet, connection, depth);
	const cover = seismic && seismicCover(holeSheet, connection);
	const installation = planInstallation(holeSheet, connection, depth);

	const checks = [
		...coldChecks(persistent, depth),
		...(seismic ? coldChecks(seismic, depth) : []),
		...castInSteelChecks(seismic ? [persistent, seismic] : [persistent]),
		...(fire ? fireChecks(fire, depth) : []),
		...(cover ? [cover.check] : []),
		...detailingChecks(holeSheet, connection, { depth, drill: installation.drill, minCover }),
		...lapChecks(holeSheet, connection),
		maxDepthCheck(depthLimit(connection, depth), depth)
	];
	return {
		status: verdictOf(checks, []),
		doubts: [],
		connection,
		bar,
		lap,
		static: persistent,
		seismic: seismic && cover && Object.assign(seismic, { cover }),
		fire,
		minCover,
		installation,
		checks,
		sheets: [
			barSheet,
			...persistent.sheets,
			...(seismic?.sheets ?? []),
			...(fire?.sheets ?? []),
			holeSheet
		],
		governing: chosen.governing,
		requiredDepth: chosen.requiredDepth,
		depth: chosen.depth,
		checkedDepth: depth
	};
}
