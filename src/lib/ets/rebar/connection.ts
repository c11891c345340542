import { formatList } from '../calc/format.ts';
import type { BarCorner } from '../geometry/bars.ts';
import { quote, type AppliedDefault, type Problem } from '../input/field.ts';
import { validator } from '../input/validate.ts';
import { PRODUCTS } from '../products/catalogue.ts';
import { byMortarId, isNamed, ownMortarFault } from '../products/own.ts';
import type { Product } from '../products/schema.ts';
import { CONNECTION_INPUTS } from './applicability.ts';
import { contradictions, LAP_INPUTS } from './contradictions.ts';
import { CONNECTION_FIELDS, type ConnectionKey, type ConnectionValues } from './fields.ts';
import { fireContradictions } from './fire/contradictions.ts';
import { inferInputs } from './inferred.ts';
import { FIRE_TABLE_LABELS, tableProblems, type FireTables } from './fire/tables.ts';

/** The cast-in bars beside a joint's bar: the least cover, worst bond and largest forces of any. */
export interface LappedBars {
	cover: number;
	spacing: number;
	bond: 'good' | 'poor';
	corners: BarCorner[];
	/** New bars for each cast-in bar; below 1 where several serve one. */
	share: number;
	/** N. */
	forces: { static: number; seismic?: number; fire?: number };
	/** N, if they are weaker than the new bars: their forces, were they as strong. */
	forcesIfStrong?: { static: number; seismic?: number };
}

/** A valid input, ready to design. Forces are in N. */
export interface Connection extends Omit<ConnectionValues, 'product'> {
	product: Product;
	/** The lap gap is empty, so a single bar takes the least that the two bars' covers allow. */
	gapFromCovers?: boolean;
	/** Where a joint places the bar in the heated section; a single bar is placed by its covers. */
	barCorner?: BarCorner;
	/** The rest is set by a joint too. */
	lappedWith?: LappedBars;
	/** mm from the joint at which the length starts to count, always and under seismic load. */
	anchorageStart?: number;
	seismicStart?: number;
	seismicLengthFactor?: number;
	/** Why α_2 is 1, where no input says so. */
	alpha2Source?: string;
	/** Where the forces come from, for the calculation. */
	forceSource?: string;
}

export type Resolved =
	| { ok: true; connection: Connection; defaults: AppliedDefault[]; unused: ConnectionKey[] }
	| { ok: false; problems: Problem[] };

const validate = validator(CONNECTION_FIELDS, Object.keys(FIRE_TABLE_LABELS), [
	'gapFromCovers',
	'alpha2Source'
]);

function newtons(kilonewtons: number | undefined): number | undefined {
	return kilonewtons === undefined ? undefined : kilonewtons * 1000;
}

function mortarOf(given: unknown, problems: Problem[]): Product | undefined {
	const fault = typeof given === 'string' ? undefined : ownMortarFault(given);
	const product = typeof given === 'string' ? PRODUCTS.find(isNamed(given)) : (given as Product);
	if (product && !fault) return product;
	const known = formatList([
		...PRODUCTS.map(({ id }) => id),
		'the id of a mortar that you have entered'
	]);
	problems.push({
		field: 'product',
		reason: fault ? `is faulty: ${fault}` : `is ${quote(given)}, but must be ${known}`
	});
	return undefined;
}

export function resolveConnection(
	input: Partial<Record<ConnectionKey | keyof FireTables, unknown>>
): Resolved {
	const validated = validate(byMortarId(input));
	const faultyTables = tableProblems(input);
	if (!validated.ok || faultyTables.length > 0)
		return { ok: false, problems: [...(validated.ok ? [] : validated.problems), ...faultyTables] };
	const { defaults } = validated;
	const values: ConnectionValues = validated.values;
	if (input.fireGas) values.fireGas = input.fireGas as FireTables['fireGas'];
	if (input.fireProfile) values.fireProfile = input.fireProfile as FireTables['fireProfile'];

	const missing = CONNECTION_INPUTS.missing(values, input);
	const isOfLap = ({ field }: Problem) => LAP_INPUTS.includes(field as ConnectionKey);
	const problems = [
		...missing.filter(isOfLap),
		...contradictions(values, input),
		...missing.filter((problem) => !isOfLap(problem)),
		...fireContradictions(values)
	];
	const product = mortarOf(input.product ?? values.product, problems);
	if (!product || problems.length > 0) return { ok: false, problems };

	inferInputs(values, defaults);
	const idle = CONNECTION_INPUTS.idle(values);
	return {
		ok: true,
		connection: Object.assign(values, {
			product,
			gapFromCovers: input.lapGap === undefined,
			force: newtons(values.force),
			seismicForce: newtons(values.seismicForce),
			fireForce: newtons(values.fireForce)
		}),
		defaults: defaults.filter(({ field }) => !idle.has(field as ConnectionKey)),
		unused: [...idle].filter((key) => input[key] !== undefined)
	};
}
