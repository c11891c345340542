import { formatQuantity, roundDown } from '../../ets/calc/format.ts';
import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
import type { Endurance } from '../../ets/connection/fire/margins.ts';

function lasting({ timeToFailure, until, classed, fireClass, peakMinute }: Endurance): string {
	const reached = classed ? ` (${fireClass ?? 'below R30'})` : '';
	if (timeToFailure !== null)
		return `It holds for ${formatQuantity(timeToFailure, 'min')}${reached}.`;
	return peakMinute === null
		? `It holds for at least ${until} min${reached}.`
		: 'It outlasts the fire.';
}

function bothReadings({ fire, connection }: ConnectionDesign): string | undefined {
	if (!fire || fire.conductedResistance === null) return undefined;
	const kN = (force: number) => `${roundDown(force / 1000, 1)} kN`;
	const counts = connection.barConduction ? 'the lower governs' : 'that is switched off';
	return `The bond carries ${kN(fire.plainResistance)} in plain concrete, and ${kN(fire.conductedResistance)} with the heat that the bar conducts; ${counts}.`;
}

/** What the depth survives, in a few sentences. */
export function fireSummary(design: ConnectionDesign): string[] {
	const { fire, depth } = design;
	if (!fire || depth === null) return [];
	if (fire.criticalTemperature === null)
		return ['At this depth the force in fire is too high even cold.'];
	const { endurance, temperatures, hottestPointLength } = fire;
	const hottest = formatQuantity(fire.temperature, '°C');
	const uniform =
		hottestPointLength === null
			? 'no length would hold'
			: `${formatQuantity(hottestPointLength, 'mm')} would be needed`;
	return [
		`This depth survives a uniform ${formatQuantity(fire.criticalTemperature, '°C')}.`,
		endurance && lasting(endurance),
		bothReadings(design),
		endurance?.peakMinute &&
			`The bar peaks at ${hottest} after ${Math.round(endurance.peakMinute)} min.`,
		temperatures.along.length > 1 &&
			`If all of it were as hot as its hottest point (${hottest}), ${uniform}.`
	].filter((sentence) => typeof sentence === 'string');
}
