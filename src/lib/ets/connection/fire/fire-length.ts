// The length that the fire situation needs, at one temperature or along a profile.
import { roundUp } from '../../calc/check.ts';
import { formatValue } from '../../calc/format.ts';
import { formula } from '../../calc/formula.ts';
import { interpolate, lastHolding, type Points } from '../../calc/numeric.ts';
import { scratch, Sheet, type Calculator, type TableStep } from '../../calc/sheet.ts';
import { allowanceFor, extendDepth } from '../lengths/allowance.ts';
import type { ColdDesign } from '../lengths/cold.ts';
import type { Connection } from '../input/connection.ts';
import { depthFor, DEPTH_STEP } from '../lengths/lap.ts';
import { basicLength } from '../lengths/length.ts';
import { bondCurve, type HotBond } from './bond.ts';
import { sleeveAt, type ConductingBar } from './conduction.ts';
import type { BarHistory, BarTemperatures } from './history.ts';
import { bondIntegral, lengthForIntegral, meanBond } from './integral.ts';
import {
	bondReadings,
	bondResistance,
	bondStart,
	countedConduction,
	gatheredBond,
	hottestBond,
	hottestNewSteel,
	hottestSteel,
	steelResistanceAt,
	workingStarts,
	type BondReadings,
	type LoadedBar
} from './resistance.ts';

const SYMBOLS = { sigma_sd: 'sigma_sd_fi', f_bd: 'f_bd_fi', l_b_rqd: 'l_b_fi', l_0: 'l_0_fi' };
const UNIFORM_SYMBOLS = { ...SYMBOLS, f_bd_fi_m: 'f_bd_fi' };
const HOTTEST_SYMBOLS = { ...SYMBOLS, l_b_rqd: 'l_b_hot', l_0: 'l_0_hot' };

const reducedForce = formula({
	symbol: 'F_Ed_fi',
	title: 'Force in fire',
	expression: 'eta_fi * F_Ed',
	unit: 'N',
	clause: 'EN 1992-1-2 (2.4)'
});

const stressInFire = formula({
	symbol: 'sigma_sd',
	title: 'Steel stress in fire',
	expression: 'F_Ed_fi / A_s',
	unit: 'MPa',
	clause: 'EN 1992-1-1, 8.4.3'
});

const lapInFire = formula({
	symbol: 'l_0',
	title: 'Lap length in fire',
	expression: 'alpha_6 * l_b_rqd + Deltal_0',
	unit: 'mm',
	clause: 'EN 1992-1-1 (8.10)'
});

const anchorageIntegral = formula({
	symbol: 'I_rqd',
	title: 'Integral of f_bd,fi that the force needs',
	expression: 'F_Ed_fi / (pi * phi)',
	unit: 'N/mm',
	clause: 'EN 1992-1-1 (8.3), for a varying bond'
});

const lapIntegral = formula({ ...anchorageIntegral, expression: 'alpha_6 * F_Ed_fi / (pi * phi)' });

const integratedLap = formula({ ...lapInFire, expression: 'l_b_rqd + Deltal_0' });

/** `temperature`, `kbFi` and `fbdFi` are those of the hottest bonded point. */
export interface FireDesign extends LoadedBar, HotBond {
	cold: ColdDesign;
	history: BarHistory;
	temperatures: BarTemperatures;
	temperature: number;
	/** `null` if no length works. */
	length: number | null;
	/** The length if the whole bar were as hot as that point: the assessment's literal reading. */
	hottestPointLength: number | null;
	requiredDepth: number | null;
	steelTemperature: number;
	steelResistance: number;
	/** The first holds the design; a second, the hottest-point result beside an integrated one. */
	sheets: [Sheet, ...Sheet[]];
}

function forceInFire(sheet: Calculator, connection: Connection, coldForce: number): number {
	if (connection.fireForce === undefined)
		return sheet.apply(reducedForce, { eta_fi: connection.etaFi, F_Ed: coldForce });
	return sheet.take({
		value: connection.fireForce,
		source: connection.forceSource ?? 'Input',
		...reducedForce
	});
}

function uniformLength(sheet: Calculator, { cold, force }: LoadedBar, fbd: number): number | null {
	if (fbd === 0) return null;
	const { bar, lap } = cold.newBar.bonded;
	const sigma_sd = sheet.apply(stressInFire, { F_Ed_fi: force, A_s: bar.area });
	const l_b_rqd = sheet.apply(basicLength, { phi: bar.diameter, sigma_sd, f_bd: fbd });
	if (!lap) return l_b_rqd;
	return sheet.apply(lapInFire, { alpha_6: lap.alpha6, l_b_rqd, Deltal_0: lap.gapAddition });
}

/** Stations close together near the joint, where the temperature falls fastest. */
const STATIONS = [0, 20, 40, 60, 80, 100, 150, 200, 300, 400, 500, 700, 900];

const PROFILE_COLUMNS = ['x (mm)', 'θ (°C)', 'k_b,fi', 'f_bd,fi (MPa)', '∫ f_bd,fi dx (N/mm)'];

function profileRows(loaded: LoadedBar, along: Points, length: number): TableStep['rows'] {
	const mean = meanBond(loaded.cold.newBar.bonded.connection.product, loaded.curve);
	const start = bondStart(loaded);
	return () =>
		[...STATIONS.filter((station) => station < length), length].map((station) => {
			const temperature = interpolate(along, start + station);
			const { kbFi, fbdFi } = loaded.curve(temperature);
			const sum = bondIntegral(mean, along, start, start + station);
			const position = formatValue(start + station, 'mm');
			return [position, temperature.toFixed(1), kbFi.toFixed(3), fbdFi.toFixed(2), sum.toFixed(1)];
		});
}

/** mm: the first stride of the search for a conducting bar's length, and how far it looks. */
const STRIDE = 5;
const LONGEST_BAR = 10_000;

/**
 * The least length, from that in plain concrete on, at which a conducting bar gathers `needed`.
 * Its temperatures depend on where it ends, so each length has a profile of its own.
 */
function conductedLength(
	sheet: Sheet,
	loaded: LoadedBar,
	steel: ConductingBar,
	{ needed, plain, minute }: { needed: number; plain: number; minute: number }
): number | null {
	const { connection, lap } = loaded.cold.newBar.bonded;
	const allowance = allowanceFor(connection, 'fire');
	const profileOf = (length: number) =>
		steel.along(
			extendDepth(scratch, allowance, depthFor(scratch, lap, length + (lap?.gapAddition ?? 0)))
		);
	const enough = (length: number) => gatheredBond(loaded, profileOf(length), length) >= needed;
	let [short, long] = [plain, plain];
	while (long < LONGEST_BAR && !enough(long))
		[short, long] = [long, long + STRIDE + (long - plain) / 10];
	const length = long < LONGEST_BAR ? lastHolding(enough, long, short, 1e-7) : null;

	sheet.remark(
		`The steel carries heat into the hole. A second reading balances that heat along the bar, through ${formatValue(sleeveAt(minute), 'mm')} mm of concrete around it. The bar must hold in both.`
	);
	sheet.table({
		title: 'Bond along the bar, with the bar conducting',
		columns: PROFILE_COLUMNS,
		rows: profileRows(loaded, profileOf(length ?? plain), length ?? plain)
	});
	return length;
}

function integratedLength(
	sheet: Sheet,
	loaded: LoadedBar,
	history: BarHistory,
	temperatures: BarTemperatures
) {
	const { connection, bar, lap } = loaded.cold.newBar.bonded;
	const { along } = temperatures;
	const needed = sheet.apply(lap ? lapIntegral : anchorageIntegral, {
		F_Ed_fi: loaded.force,
		phi: bar.diameter,
		alpha_6: lap?.alpha6 ?? 1
	});
	const mean = meanBond(connection.product, loaded.curve);
	const start = bondStart(loaded);
	const lengths = workingStarts(loaded).map((from) =>
		lengthForIntegral(mean, along, from, needed, history.reach)
	);
	const plain = lengths.includes(null) ? null : Math.max(...(lengths as number[]));
	sheet.table({
		title: `Bond along the bar. ${history.source}`,
		columns: PROFILE_COLUMNS,
		rows: profileRows(loaded, along, plain ?? Math.max(0, along.at(-1)![0] - start))
	});
	if (plain === null) return null;
	const steel = countedConduction(loaded, temperatures);
	const length = steel
		? conductedLength(sheet, loaded, steel, { needed, plain, minute: history.designMinute })
		: plain;
	if (length === null) return null;
	const l_b_rqd = sheet.take({
		symbol: 'l_b_rqd',
		title: 'Length over which the integral reaches I_rqd',
		value: length,
		unit: 'mm',
		source: steel ? 'The longer of the two tables above' : 'The table above'
	});
	return lap ? sheet.apply(integratedLap, { l_b_rqd, Deltal_0: lap.gapAddition }) : l_b_rqd;
}

/** `coldDepth` is what the cold situations need: the bar is at least that deep. */
export function designFire(cold: ColdDesign, history: BarHistory, coldDepth: number): FireDesign {
	const { connection, lap } = cold.newBar.bonded;
	const temperatures = history.at(history.designMinute);
	const uniform = temperatures.along.length === 1;
	const sheet = new Sheet('fire', 'Fire', uniform ? UNIFORM_SYMBOLS : SYMBOLS);
	const force = forceInFire(sheet, connection, cold.force);
	const loaded = { cold, curve: bondCurve(connection), force };
	sheet.remark('Hot mortar slips before the concrete splits, so α_2, α_3 and α_5 are 1.');

	const integrated = uniform ? null : integratedLength(sheet, loaded, history, temperatures);
	const deepest = Math.max(coldDepth, integrated === null ? 0 : integrated + bondStart(loaded));
	const depth = connection.depth ?? roundUp(deepest, DEPTH_STEP);

	const hotSheet = uniform
		? sheet
		: new Sheet('fire-hottest', 'Fire at the hottest point, for comparison', HOTTEST_SYMBOLS);
	const temperature = hotSheet.take({
		symbol: 'theta',
		title: uniform ? 'Temperature along the bar' : 'Temperature of the hottest bonded point',
		value: hottestBond(loaded, temperatures, depth),
		unit: '°C',
		source: history.source
	});
	const { kbFi, fbdFi } = loaded.curve(temperature, hotSheet);
	const hottestPointLength = uniformLength(hotSheet, loaded, fbdFi);
	const length = uniform ? hottestPointLength : integrated;
	const requiredDepth =
		length === null
			? null
			: extendDepth(sheet, allowanceFor(connection, 'fire'), depthFor(sheet, lap, length));

	const newSteel = hottestNewSteel(temperatures, depth);
	const steelAt = (symbol: string, title: string, value: number) =>
		sheet.take({ symbol, title, value, unit: '°C', source: history.source });
	if (!uniform || newSteel !== temperature)
		steelAt('theta_s', 'Hottest steel, the new member included', newSteel);
	if (temperatures.castIn !== undefined)
		steelAt('theta_s_ex', 'Temperature of the cast-in bar', temperatures.castIn);
	return {
		history,
		temperatures,
		temperature,
		kbFi,
		fbdFi,
		length,
		hottestPointLength,
		requiredDepth,
		steelTemperature: hottestSteel(temperatures, depth),
		steelResistance: steelResistanceAt(cold, temperatures, depth, sheet),
		sheets: uniform ? [sheet] : [sheet, hotSheet],
		...loaded
	};
}

/** The bond at the design's own temperatures. Depth beyond an imported profile adds nothing. */
export function fireResistance(fire: FireDesign, depth: number): number {
	return bondResistance(fire, fire.temperatures, Math.min(depth, fire.history.reach));
}

/** The same in both readings, with its steps. */
export function fireReadings(fire: FireDesign, depth: number, sheet: Calculator): BondReadings {
	return bondReadings(fire, fire.temperatures, Math.min(depth, fire.history.reach), sheet);
}
