import type { Unit } from './formula.ts';

const DECIMALS: Readonly<Record<Unit, number>> = {
	'': 3,
	mm: 1,
	'mm²': 1,
	N: 0,
	'N/mm': 1,
	Nmm: 0,
	MPa: 2,
	'°C': 1,
	min: 1,
	ml: 1,
	'%': 1
};

const SCALES = [1, 10, 100, 1000, 10_000];

/** At most `decimals` places, with no trailing zeros, exponent or minus zero. */
export function formatNumber(value: number, decimals: number): string {
	if (Number.isInteger(value)) return String(value);
	// toFixed is slow, and only a value close to a tie needs its exactness.
	const scale = SCALES[decimals] ?? NaN;
	const scaled = value * scale;
	const whole = Math.round(scaled);
	if (Math.abs(scaled) < 1e9 && Math.abs(scaled - whole) < 0.499) return String(whole / scale);
	const fixed = value.toFixed(Math.min(decimals, 12));
	const rounded = Number(fixed);
	return rounded !== 0 && Math.abs(rounded) < 1e-6 ? fixed.replace(/0+$/, '') : String(rounded);
}

/** For a resistance, which must not read higher than it is. */
export function roundDown(value: number, decimals: number): number {
	return Math.floor(value * 10 ** decimals + 1e-9) / 10 ** decimals;
}

export function formatValue(value: number, unit: Unit, extraDecimals = 0): string {
	return formatNumber(value, DECIMALS[unit] + extraDecimals);
}

/** A value with its unit, as an engineer reads it: forces in kN. */
export function formatQuantity(value: number, unit: Unit, extraDecimals = 0): string {
	if (unit === 'N') return `${formatNumber(value / 1000, 1 + extraDecimals)} kN`;
	const number = formatValue(value, unit, extraDecimals);
	return unit ? `${number} ${unit}` : number;
}

/** Whole per cent, rounded up, so that a failing check never reads 100 %. */
export function formatUtilisation(utilisation: number | null): string {
	return utilisation === null ? '–' : `${Math.max(0, Math.ceil(utilisation * 100 - 1e-8))} %`;
}

export function formatList(items: readonly (string | number)[], conjunction = 'or'): string {
	if (items.length < 2) return items.join('');
	return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** Rising numbers as `1–3, 7`. */
export function formatRanges(numbers: readonly number[]): string {
	const runs: [from: number, to: number][] = [];
	for (const number of numbers) {
		const last = runs.at(-1);
		if (last?.[1] === number - 1) last[1] = number;
		else runs.push([number, number]);
	}
	return runs.map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(', ');
}
