import { formatQuantity } from '../../ets/calc/format.ts';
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

/** What the depth survives, in a sentence or three. */
export function fireSummary({ fire, depth }: ConnectionDesign): string[] {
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
		endurance?.peakMinute &&
			`The bar peaks at ${hottest} after ${Math.round(endurance.peakMinute)} min.`,
		temperatures.along.length > 1 &&
			`If all of it were as hot as its hottest point (${hottest}), ${uniform}.`
	].filter((sentence) => typeof sentence === 'string');
}
