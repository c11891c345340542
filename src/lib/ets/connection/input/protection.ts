// A protective layer on every heated face: by its own properties, or as a thickness of concrete.
import { formatList, formatQuantity } from '../../calc/format.ts';
import type { Protection } from '../../heat/section.ts';
import type { Fields, Problem, WithDefaults } from '../../input/field.ts';

/** mm. */
export const THICKEST_LAYER = 200;

const layer = { kind: 'number', when: ['fireCase'] } as const;
const thickness = { ...layer, unit: 'mm', min: 0, max: THICKEST_LAYER, whenEmpty: 'none' } as const;
const property = { ...layer, askedWhen: 'protectiveLayer' } as const;

export const PROTECTION_FIELDS = {
	protectionThickness: {
		...thickness,
		label: 'Protection',
		symbol: 'd_p',
		help: 'The thickness of a board or coating on every heated face. Take its properties from its own assessment.'
	},
	protectionConductivity: {
		...property,
		unit: 'W/mK',
		min: 0.01,
		max: 3,
		label: 'Layer conductivity',
		help: 'Of the protection, as assessed for fire. The value at room temperature is usually too low.'
	},
	protectionDensity: {
		...property,
		unit: 'kg/m³',
		min: 20,
		max: 3000,
		label: 'Layer density',
		help: 'Of the protection.'
	},
	protectionSpecificHeat: {
		...property,
		unit: 'J/kgK',
		min: 100,
		max: 5000,
		label: 'Layer specific heat',
		help: 'Of the protection.'
	},
	protectionEquivalent: {
		...thickness,
		label: 'Protection as concrete',
		symbol: 'd_eq',
		help: 'In place of a thickness and properties: the equivalent thickness of concrete that its assessment gives for this fire and duration.',
		folded: true
	}
} as const satisfies Fields;

export type ProtectionValues = WithDefaults<typeof PROTECTION_FIELDS>;

const BY_PROPERTIES = [
	['protectionThickness', 'thickness'],
	['protectionConductivity', 'conductivity'],
	['protectionDensity', 'density'],
	['protectionSpecificHeat', 'specific heat']
] as const;

export function protectionContradictions(values: ProtectionValues): Problem[] {
	const given = BY_PROPERTIES.filter(([key]) => values[key] !== undefined).map(([, name]) => name);
	if (given.length === 0) return [];
	const cause = `the protection’s ${formatList(given, 'and')} ${given.length > 1 ? 'are' : 'is'} given`;
	if (values.protectionEquivalent !== undefined) {
		const reason = `is ${values.protectionEquivalent} mm, but ${cause} too; keep one of the two forms`;
		return [{ field: 'protectionEquivalent', reason }];
	}
	return BY_PROPERTIES.filter(([key]) => values[key] === undefined).map(([field]) => ({
		field,
		reason: `is empty, but ${cause}; a layer needs its thickness, conductivity, density and specific heat`
	}));
}

/** For inputs with no contradiction. A thickness of 0 is no layer. */
export function protectionOf(values: ProtectionValues): Protection | undefined {
	if (values.protectionEquivalent) return { thickness: values.protectionEquivalent };
	if (!values.protectionThickness) return undefined;
	return {
		thickness: values.protectionThickness,
		conductivity: values.protectionConductivity,
		density: values.protectionDensity,
		specificHeat: values.protectionSpecificHeat
	};
}

export const LAYER_ASSUMED =
	'The layer is assumed to stay in place for the whole fire, and its figures must come from its own assessment.';

/** `20 mm of a layer with 0.2 W/mK, 800 kg/m³ and 1000 J/kgK`. */
export function describeLayer(protection: Protection, noun = 'a layer'): string {
	const { conductivity, density, specificHeat } = protection;
	const thick = formatQuantity(protection.thickness, 'mm');
	return conductivity === undefined
		? `${noun} equivalent to ${thick} of concrete`
		: `${thick} of ${noun} with ${conductivity} W/mK, ${density} kg/m³ and ${specificHeat} J/kgK`;
}

/** What every result, report and site sheet says of a protected connection. */
export function protectionNotes(values: ProtectionValues & { fireCase?: string }): string[] {
	const protection = values.fireCase && protectionOf(values);
	if (!protection) return [];
	return [`Every heated face must be protected by ${describeLayer(protection)}. ${LAYER_ASSUMED}`];
}
