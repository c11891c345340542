// Checks of bond, steel and depth. Those of cover and spacing are in detailing.ts.
import { atMost, compare, type Check } from '../../calc/check.ts';
import { formatQuantity } from '../../calc/format.ts';
import { cite } from '../../products/look-up.ts';
import type { CheckId } from '../input/check-id.ts';
import type { ColdDesign } from '../lengths/cold.ts';
import { fireResistance, type FireDesign } from '../fire/fire-length.ts';
import type { DepthLimit } from './installation.ts';
import { fireCurveOf } from '../../products/fire-curve.ts';

type Heading = Pick<Check<CheckId>, 'id' | 'title' | 'clause'>;

function depthCheck({ id, title, clause }: Heading, required: number, depth: number, remark = '') {
	const describe = (needed: string, drilled: string) =>
		`${needed} of depth needed${remark}, ${drilled} drilled.`;
	return compare({ id, title, clause, demand: required, capacity: depth, unit: 'mm', describe });
}

function steelCheck({ id, title, clause }: Heading, force: number, resistance: number) {
	const describe = (acting: string, resisted: string) => `${acting} acts, ${resisted} resisted.`;
	return compare({ id, title, clause, demand: force, capacity: resistance, unit: 'N', describe });
}

/** What sets a cold length, where it is not the force in the new bar. */
export function coldLimit({ newBar, castInGoverns }: ColdDesign): string | undefined {
	if (castInGoverns) return 'the cast-in bar';
	return newBar.minimumGoverns ? 'the minimum length' : undefined;
}

const STEEL_CLAUSE = 'EN 1992-1-1, 3.2.7';

export function coldChecks(cold: ColdDesign, depth: number): Check<CheckId>[] {
	const { lap, bar } = cold.newBar.bonded;
	const clause = lap ? 'EN 1992-1-1, 8.7.3' : 'EN 1992-1-1, 8.4.4';
	const [bond, steel]: [Heading, Heading] =
		cold.situation === 'static'
			? [
					{ id: 'static-bond', title: 'Bond', clause },
					{ id: 'steel', title: 'Steel', clause: STEEL_CLAUSE }
				]
			: [
					{ id: 'seismic-bond', title: 'Seismic bond', clause },
					{ id: 'seismic-steel', title: 'Seismic steel', clause: STEEL_CLAUSE }
				];
	const limit = coldLimit(cold);
	return [
		depthCheck(bond, cold.requiredDepth, depth, limit ? ` (${limit} governs)` : ''),
		steelCheck(steel, cold.force, bar.yieldForce)
	];
}

export function castInSteelChecks(situations: readonly ColdDesign[]): Check<CheckId>[] {
	const bar = situations[0]?.castIn?.bonded.bar;
	if (!bar) return [];
	const force = Math.max(...situations.map((cold) => cold.castIn!.force));
	const heading = { id: 'existing-steel', title: 'Cast-in steel', clause: STEEL_CLAUSE } as const;
	return [steelCheck(heading, force, bar.yieldForce)];
}

/** A longer bar may carry less: near a heated far face its end takes in heat. */
function fireBondCheck(heading: Heading, fire: FireDesign, required: number, depth: number) {
	const byDepth = depthCheck(heading, required, depth);
	if (!byDepth.ok || !fire.temperatures.conducting) return byDepth;
	const resistance = fireResistance(fire, depth);
	if (atMost(fire.force, resistance)) return byDepth;
	const describe = (acting: string, resisted: string) =>
		`${acting} acts, ${resisted} resisted: at this depth the bar’s end takes in heat.`;
	return compare({ demand: fire.force, capacity: resistance, unit: 'N', describe, ...heading });
}

export function fireChecks(fire: FireDesign, depth: number): Check<CheckId>[] {
	const { product } = fire.cold.newBar.bonded.connection;
	const bond: Heading = {
		id: 'fire-bond',
		title: 'Bond in fire',
		clause: cite(product, fireCurveOf(product))
	};
	const steel: Heading = {
		id: 'fire-steel',
		title: 'Steel in fire',
		clause: 'EN 1992-1-2, 4.2.4.3'
	};
	const noBond =
		fire.temperatures.along.length === 1
			? `No bond is left at ${formatQuantity(fire.temperature, '°C')}: the mortar must stay below ${fireCurveOf(product).maxTemperature} °C.`
			: `No depth along this profile gathers bond enough for ${formatQuantity(fire.force, 'N')}.`;
	return [
		fire.requiredDepth === null
			? { ...bond, ok: false, utilisation: null, message: noBond }
			: fireBondCheck(bond, fire, fire.requiredDepth, depth),
		steelCheck(steel, fire.force, fire.steelResistance)
	];
}

export function maxDepthCheck(limit: DepthLimit, depth: number): Check<CheckId> {
	return compare({
		id: 'max-depth',
		title: 'Depth limit',
		clause: limit.source,
		demand: depth,
		capacity: limit.depth,
		unit: 'mm',
		describe: (drilled, reach) => `${drilled} drilled; ${limit.tool} reaches ${reach}.`
	});
}
