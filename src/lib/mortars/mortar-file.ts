import * as z from 'zod/mini';
import { ownMortarFault } from '../ets/products/own.ts';
import { productSchema, type Product } from '../ets/products/schema.ts';
import { parseJson } from '../exchange/files/parse-json.ts';
import { refuse, type Reading } from '../exchange/files/reading.ts';

const FORMAT = 'bondline-mortar';
const VERSION = 1;

export function mortarText(mortar: Product): string {
	return `${JSON.stringify({ format: FORMAT, version: VERSION, mortar }, null, '\t')}\n`;
}

/** Takes a mortar file's bytes or text. */
export function readMortar(source: string | Uint8Array): Reading<{ mortar: Product }> {
	const json = parseJson(source);
	if (!json.ok) return json;
	const { format, version, mortar } = (json.data ?? {}) as Record<string, unknown>;
	if (format !== FORMAT)
		return refuse(`This is not a Bondline mortar: it lacks "format": "${FORMAT}".`);
	if (version !== VERSION)
		return refuse(
			`The mortar has format version ${JSON.stringify(version)}, and this Bondline reads version ${VERSION}.`
		);
	const fault = ownMortarFault(mortar);
	return fault
		? refuse(`The mortar is faulty: ${fault}.`)
		: { ok: true, mortar: mortar as Product };
}

export function mortarJsonSchema(): object {
	const file = z.object({
		format: z.literal(FORMAT),
		version: z.literal(VERSION),
		mortar: productSchema
	});
	return { ...z.toJSONSchema(file, { io: 'input' }), title: 'Bondline mortar' };
}
