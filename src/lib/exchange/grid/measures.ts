// The units of a temperature table, and where a header names one.

export interface Measure {
	/** As messages name it. */
	name: string;
	/** The unit used inside, and assumed where none is named. */
	unit: string;
	examples: string;
	/** Words by which a header names this measure. */
	names: RegExp;
	units: readonly (readonly [RegExp, (value: number) => number])[];
	/** The unit that values with none named look like, if not the assumed one. */
	suspect(least: number, most: number): string | undefined;
}

const times = (factor: number) => (value: number) => value * factor;

export const POSITION: Measure = {
	name: 'position',
	unit: 'mm',
	examples: 'mm, cm or m',
	names: /^(x|pos|position|depth|distance|length)$/i,
	units: [
		[/^(mm|millimet(re|er)s?)$/i, times(1)],
		[/^(cm|centimet(re|er)s?)$/i, times(10)],
		[/^(m|met(re|er)s?)$/i, times(1000)],
		[/^(in|inch|inches)$/i, times(25.4)],
		[/^(ft|feet)$/i, times(304.8)]
	],
	suspect: (least, most) => (most - least <= 10 ? 'metres' : undefined)
};

export const TIME: Measure = {
	name: 'time',
	unit: 'min',
	examples: 'min, h or s',
	names: /^(time|duration)$/i,
	units: [
		[/^(mins?|minutes?)$/i, times(1)],
		[/^(h|hrs?|hours?)$/i, times(60)],
		[/^(s|secs?|seconds?)$/i, times(1 / 60)]
	],
	suspect: (_, most) => (most <= 8 ? 'hours' : most > 480 ? 'seconds' : undefined)
};

export const TEMPERATURE: Measure = {
	name: 'temperature',
	unit: '°C',
	examples: '°C, K or °F',
	names: /^(θ|theta|temp|temperatures?|gas)$/i,
	units: [
		[/^(([°º]|deg)?\s?C|[°º℃]|celsius)$/i, times(1)],
		[/^(([°º]|deg)?\s?K|kelvin)$/i, (kelvin) => kelvin - 273.15],
		[/^(([°º]|deg)?\s?F|℉|fahrenheit)$/i, (fahrenheit) => (fahrenheit - 32) / 1.8]
	],
	// Room temperature in each.
	suspect: (least) => (least >= 273 && least < 304 ? 'kelvin' : least === 68 ? '°F' : undefined)
};

export const MEASURES = [POSITION, TIME, TEMPERATURE];

export function converter(measure: Measure, unit: string) {
	return measure.units.find(([pattern]) => pattern.test(unit))?.[1];
}

/** A unit of the measure, but not the one used inside. */
export const isOtherUnit = (measure: Measure, unit: string) =>
	(converter(measure, unit)?.(1) ?? 1) !== 1;

export const isAnyUnit = (word: string) => MEASURES.some((measure) => converter(measure, word));

export const wordsOf = (text: string) => text.match(/(?:[°º]\s?)?\p{L}+|[℃℉]/gu) ?? [];

/** Units that a text sets apart as such: `[m]`, `(K)`, `x/cm`, `in °F`. */
export function markedUnits(text: string): string[] {
	const marked =
		/(?:[[(/]|\bin\s)\s*((?:[°º]\s?|deg\s)?[\p{L}℃℉]+)(?=\s*(?:[\]),;.]|$)|\sand\b)/giu;
	return Array.from(text.matchAll(marked), (match) => match[1]!);
}

/** The unit that a header gives its column: empty if none, or else why it cannot be told. */
export function headerUnit(header: string, measure: Measure): string | { reason: string } {
	const words = wordsOf(header);
	const marked = markedUnits(header);
	const own = (marked.some((unit) => converter(measure, unit)) ? marked : words).filter(
		(word, at, all) => converter(measure, word) && (!/^in$/i.test(word) || at === all.length - 1)
	);
	const [unit] = own;
	if (new Set(own.map((word) => converter(measure, word))).size > 1)
		return { reason: 'names more than one unit' };
	if (unit === undefined) {
		const foreign = marked.find((word) => word.length <= 3 || isAnyUnit(word));
		if (!foreign) return '';
		return { reason: `has the unit ${foreign}, but a ${measure.name} is in ${measure.examples}` };
	}
	// The f of T_f may as well stand for fire.
	if (/^[kf]$/i.test(unit) && !marked.includes(unit) && words.length > 1)
		return { reason: `may or may not be in ${unit.toUpperCase()}; put its unit in brackets` };
	return unit;
}
