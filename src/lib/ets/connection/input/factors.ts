// Partial factors and other choices that the codes leave open. The defaults are the recommended values.
import { formatList } from '../../calc/format.ts';
import type { Fields, NumberField, WithDefaults } from '../../input/field.ts';
import { inGroup } from '../../input/groups.ts';

const rareNumber = { kind: 'number', unit: '', folded: true } as const;
const factor = (
	label: string,
	symbol: string,
	recommended: number,
	min: number,
	max: number,
	help: string
) => ({ ...rareNumber, label, symbol, default: recommended, min, max, help }) as const;

export const FACTOR_FIELDS = inGroup('factors', {
	gammaC: factor(
		'Concrete',
		'γ_c',
		1.5,
		1,
		2.5,
		'EN 1992-1-1, 2.4.2.4. It scales the assessed bond by 1.5/γ_c.'
	),
	gammaS: factor('Reinforcement', 'γ_s', 1.15, 1, 1.5, 'EN 1992-1-1, 2.4.2.4.'),
	alphaCt: factor(
		'Long-term tension',
		'α_ct',
		1,
		0.5,
		1,
		'EN 1992-1-1, 3.1.6. It scales the assessed bond.'
	),
	gammaMFi: {
		...factor('Materials in fire', 'γ_M,fi', 1, 1, 2, 'EN 1992-1-2, 2.3.'),
		when: ['fire']
	},
	etaFi: {
		...factor(
			'Load level in fire',
			'η_fi',
			0.7,
			0.1,
			1,
			'EN 1992-1-2, 2.4.2. It applies where no force in fire is given.'
		),
		when: ['fire', 'reducedForce']
	},
	ignoreAlpha2: {
		kind: 'flag',
		default: false,
		label: 'No credit for cover',
		symbol: 'α_2 = 1',
		help: 'Takes α_2 as 1, whatever the cover.',
		when: ['concreteConfines'],
		folded: true
	},
	alpha6: {
		...rareNumber,
		min: 1,
		max: 2.5,
		whenEmpty: 'from the share',
		label: 'Lap factor',
		symbol: 'α_6',
		help: 'Replaces the value that follows from the share lapped.',
		when: ['lap']
	}
});

export type Factors = WithDefaults<typeof FACTOR_FIELDS>;

/** Names every departure from the recommended values. */
export function departureNotes(
	values: Factors,
	further: Readonly<Record<string, NumberField>> = {}
): string[] {
	const departures: string[] = [];
	for (const fields of [FACTOR_FIELDS, further] as Fields[])
		for (const key in fields) {
			const field = fields[key]!;
			const value = values[key as keyof Factors];
			if (value === field.default) continue;
			if (field.kind !== 'number') departures.push(field.symbol!);
			else
				departures.push(
					`${field.symbol} = ${value}${field.default ? ` (not ${field.default})` : ''}`
				);
		}
	if (departures.length === 0) return [];
	return [
		`Departs from the recommended values: ${formatList(departures, 'and')}. No national annex is claimed.`
	];
}
