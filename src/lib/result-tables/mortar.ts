// What the tables of a mortar's assessment show beyond its printed figures.
import { CAST_IN_BOND, cylinderStrength, type ConcreteClass } from '../ets/products/concrete.ts';
import type { BondTables, Product } from '../ets/products/schema.ts';

export function settingTimes({ rows, wetFactor }: NonNullable<Product['curing']['regular']>) {
	return {
		columns: ['Concrete (°C)', 'Working (min)', 'Curing, dry (min)', 'Curing, wet (min)'],
		rows: rows.map(({ from, to, working, curing }) => [
			from === to ? from : `${from} to ${to}`,
			working,
			curing,
			curing * wetFactor
		])
	};
}

/** From 0, as a cast-in bar, to 1 at half its bond or one and a half times its minimum. */
export function departure(value: number, concrete: ConcreteClass, quantity?: keyof BondTables) {
	const castIn = quantity === 'fbd' ? CAST_IN_BOND[cylinderStrength(concrete)]! : 1;
	return Math.min(1, 2 * Math.abs(value / castIn - 1));
}
