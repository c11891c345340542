// A fire design in a few sentences and figures.
import { formatQuantity, roundDown } from '../../ets/calc/format.ts';
import { leastCover } from '../../ets/connection/fire/margins.ts';
import { governingAlong } from '../../ets/connection/fire/resistance.ts';
import { hotStretches } from './along-bar.ts';
import { durationsOf } from './design-table.ts';
import { bondLimit, DESIGN_MOMENT, fireCools, whenText, type FireScenario } from './scenario.ts';

export type KeyFigure = readonly [term: string, value: string];

const degrees = (theta: number) => formatQuantity(theta, '°C');
const length = (mm: number | null) => (mm === null ? 'none holds' : `${Math.ceil(mm - 1e-9)} mm`);
const resistance = (newtons: number) => `${roundDown(newtons / 1000, 1)} kN`;

function heatSentence(scenario: FireScenario): string {
	const { fire, checkedDepth } = scenario;
	const limit = bondLimit(scenario);
	const [dead] = hotStretches(
		governingAlong(fire, fire.temperatures, checkedDepth),
		limit,
		checkedDepth
	);
	if (!dead)
		return `the hottest bonded point reaches ${degrees(fire.temperature)}, which leaves ${Math.floor(100 * fire.kbFi)} % of the bond there.`;
	const [from, to] = dead;
	const stretch =
		from > 0 ? `from ${Math.floor(from)} to ${length(to)}` : `over its first ${length(to)}`;
	const where = from === 0 && to === checkedDepth ? 'all along' : stretch;
	return `the bar reaches ${limit} °C or more ${where}, and has no bond there.`;
}

/** Why the depth is what it is. */
export function explainDepth(scenario: FireScenario): string {
	const { fire, governing, requiredDepth } = scenario;
	const when = fireCools(scenario)
		? ' over the whole fire'
		: whenText(scenario, DESIGN_MOMENT) || ' in this profile';
	const force = formatQuantity(fire.force, 'N');
	const verdict =
		governing === 'fire'
			? 'so fire governs'
			: `but the ${governing} design needs ${length(requiredDepth)} and governs`;
	return [
		`${when.charAt(1).toUpperCase()}${when.slice(2)} ${heatSentence(scenario)}`,
		fire.requiredDepth === null
			? `No depth gathers the ${force}.`
			: `Gathering the ${force} takes a depth of ${length(fire.requiredDepth)}, ${verdict}.`,
		fire.steelResistance < fire.force &&
			`The steel, at ${degrees(fire.steelTemperature)}, carries only ${resistance(fire.steelResistance)}: more depth will not help.`
	]
		.filter(Boolean)
		.join(' ');
}

function bothReadings({ plainResistance, conductedResistance }: FireScenario['fire']): KeyFigure[] {
	if (conductedResistance === null) return [];
	return [
		['Bond in plain concrete', resistance(plainResistance)],
		['Bond, bar conducting', resistance(conductedResistance)]
	];
}

export function keyFigures({ fire, checkedDepth }: FireScenario): KeyFigure[] {
	const { endurance } = fire;
	const figures: KeyFigure[] = [
		['Hottest bonded point', degrees(fire.temperature)],
		['Length, integrated', length(fire.length)],
		['Length, hottest point', length(fire.hottestPointLength)],
		[`Bond over ${formatQuantity(checkedDepth, 'mm')}`, resistance(fire.resistance)],
		...bothReadings(fire),
		['Steel', `${degrees(fire.steelTemperature)}, ${resistance(fire.steelResistance)}`]
	];
	if (!endurance) return figures;
	const { timeToFailure, until, classed, fireClass, peakMinute } = endurance;
	const lasting =
		peakMinute === null ? `over ${formatQuantity(until, 'min')}` : 'outlasts the fire';
	const failure = timeToFailure === null ? lasting : formatQuantity(timeToFailure, 'min');
	figures.push(['Time to failure', failure]);
	if (classed) figures.push(['Class reached', fireClass ?? 'below R30']);
	if (peakMinute !== null) figures.push(['Delayed peak', `at ${Math.round(peakMinute)} min`]);
	return figures;
}

/** The least cover to the heated faces with which this depth holds; empty for an imported profile. */
export function leastCovers(scenario: FireScenario): KeyFigure[] {
	// Moving a joint's bar would change its force.
	if (!scenario.fire.history.field || scenario.connection.barCorner) return [];
	return durationsOf(scenario).map(({ minute, name }) => [
		name,
		length(leastCover(scenario.fire, scenario.checkedDepth, minute))
	]);
}
