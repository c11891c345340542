// Lengths and forces by diameter, for one class and one set of conditions.
import { roundDown } from '../ets/calc/format.ts';
import type { DataTable } from '../charts/figure-model.ts';
import { roundUp } from '../ets/calc/check.ts';
import { isDesign } from '../ets/input/refusal.ts';
import { diametersOf, tableOf } from '../ets/products/look-up.ts';
import type { Product } from '../ets/products/schema.ts';
import { coldResistance } from '../ets/connection/lengths/cold.ts';
import { designConnection } from '../ets/connection/design-connection.ts';
import type { ConnectionInput } from '../ets/connection/input/fields.ts';
import { noHeat } from '../ets/connection/fire/heat-source.ts';
import { depthLimit } from '../ets/connection/checks/installation.ts';

export type Conditions = Pick<
	ConnectionInput,
	'concrete' | 'type' | 'bond' | 'drilling' | 'action' | 'seismic' | 'ignoreAlpha2'
>;

const DEPTHS = [150, 200, 250, 300, 400, 500, 600, 750, 900];
/** mm. Cover enough for α2 = 0.7 at every size. */
const AMPLE_COVER = 1000;

/** Lengths are rounded up and forces down. A lap's lengths leave out the end cover. */
export function designTable(
	product: Product,
	conditions: Conditions
): DataTable & { refusals: string[] } {
	const rules = product.drilling[conditions.drilling ?? 'hammer'];
	const refusals = new Set<string>(
		rules ? [] : ['The mortar is not assessed for this way of drilling.']
	);
	const endCover = conditions.type === 'lap' ? 0 : undefined;
	const rows = (rules ? diametersOf(tableOf(product, rules.static.fbd)) : []).flatMap(
		(diameter) => {
			const design = designConnection(
				{ ...conditions, product, diameter, cover: AMPLE_COVER, endCover },
				noHeat
			);
			if (design.status === 'not-covered')
				design.limits.forEach(({ message }) => refusals.add(message));
			if (!isDesign(design)) return [];
			const colds = design.seismic ? [design.static, design.seismic] : [design.static];
			const kN = (force: number) => roundDown(force / 1000, 1);
			const carried = (depth: number) =>
				depth > depthLimit(design.connection, depth).depth
					? null
					: kN(Math.min(...colds.map((cold) => coldResistance(cold, depth)))) || null;
			const lengths = [
				Math.max(...colds.map(({ newBar }) => newBar.minLength)),
				design.requiredDepth!
			].map((length) => roundUp(length, 1));
			return [
				[
					diameter,
					design.installation.drill,
					kN(design.bar.yieldForce),
					...lengths,
					...DEPTHS.map(carried)
				]
			];
		}
	);
	return {
		columns: [
			'Bar (mm)',
			'Drill (mm)',
			'Yield force (kN)',
			'Minimum length (mm)',
			'Length for yield (mm)',
			...DEPTHS.map((depth) => `At ${depth} mm (kN)`)
		],
		rows,
		refusals: [...refusals]
	};
}
