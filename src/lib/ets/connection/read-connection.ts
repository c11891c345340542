import { formatList } from '../calc/format.ts';
import { quote, type AppliedDefault, type Problem } from '../input/field.ts';
import { validator } from '../input/validate.ts';
import { PRODUCTS } from '../products/catalogue.ts';
import { byMortarId, isNamed, ownMortarFault } from '../products/own.ts';
import type { Product } from '../products/schema.ts';
import { CONNECTION_INPUTS } from './applicability.ts';
import type { Connection } from './input/connection.ts';
import { contradictions, LAP_INPUTS } from './input/contradictions.ts';
import { CONNECTION_FIELDS, type ConnectionKey, type ConnectionValues } from './input/fields.ts';
import { fireContradictions } from './input/fire-contradictions.ts';
import { inferInputs } from './input/inferred.ts';
import { FIRE_TABLE_LABELS, tableProblems, type FireTables } from './input/fire-tables.ts';

export type ConnectionReading =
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

export function readConnection(
	input: Partial<Record<ConnectionKey | keyof FireTables, unknown>>
): ConnectionReading {
	const validated = validate(byMortarId(input));
	const faultyTables = tableProblems(input);
	if (!validated.ok || faultyTables.length > 0)
		return { ok: false, problems: [...(validated.ok ? [] : validated.problems), ...faultyTables] };
	const { defaults, filled } = validated;
	const values: ConnectionValues = validated.values;
	if (input.fireGas) values.fireGas = input.fireGas as FireTables['fireGas'];
	if (input.fireProfile) values.fireProfile = input.fireProfile as FireTables['fireProfile'];
	if (input.ownSection) values.ownSection = input.ownSection as FireTables['ownSection'];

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
	const connection: Connection = Object.assign(values, { product });
	connection.gapFromCovers = input.lapGap === undefined;
	connection.force = newtons(values.force);
	connection.seismicForce = newtons(values.seismicForce);
	connection.fireForce = newtons(values.fireForce);
	return {
		ok: true,
		connection,
		defaults: defaults.filter(({ field }) => !idle.has(field as ConnectionKey)),
		unused: filled.some((key) => idle.has(key as ConnectionKey))
			? [...idle].filter((key) => filled.includes(key))
			: []
	};
}
