// The parts that every kind of item has.
import { readOwnSection, type OwnSection } from '../../ets/connection/input/own-section.ts';
import type { FigureModel } from '../../charts/figure-model.ts';
import type { Check } from '../../ets/calc/check.ts';
import type { Sheet } from '../../ets/calc/sheet.ts';
import type { Condition, Provisos } from '../../ets/calc/verdict.ts';
import {
	valueText,
	type AppliedDefault,
	type Field,
	type Fields,
	type FieldValue
} from '../../ets/input/field.ts';
import type { Product } from '../../ets/products/schema.ts';
import { FIRE_TABLE_LABELS, type FireTables } from '../../ets/connection/input/fire-tables.ts';
import { CHECK_COLUMNS } from '../../result-tables/verdicts.ts';
import type { Block, Words } from '../model/document.ts';
import { PASS_OR_FAIL, table } from './tables.ts';

export type Builder = (width: number) => FigureModel;
type Fact = readonly [string, Words];

/** Nothing, if there is nothing to head. */
export function section(text: string, blocks: Block[]): Block[] {
	return blocks.length > 0 ? [{ kind: 'heading', level: 2, text }, ...blocks] : [];
}

export const list = (items: Words[]): Block[] =>
	items.length > 0 ? [{ kind: 'list', items }] : [];
export const facts = (all: Fact[]): Block[] =>
	all.length > 0 ? [{ kind: 'facts', facts: all }] : [];

export const conditionsBlock = (conditions: readonly Condition[]): Block[] =>
	conditions.length > 0 ? [{ kind: 'conditions', conditions }] : [];

/** Follows the verdict. */
export function provisos({ doubts, conditions }: Provisos): Block[] {
	return [...conditionsBlock(conditions), ...section('Why it needs review', list(doubts))];
}

export function steps(sheets: readonly Sheet[]): Block[] {
	return sheets.filter(({ steps }) => steps.length > 0).map((sheet) => ({ kind: 'steps', sheet }));
}

export function inPairs(builders: Builder[]): Block[] {
	return builders.flatMap((_, index) =>
		index % 2 === 0 ? [{ kind: 'figures', builders: builders.slice(index, index + 2) }] : []
	);
}

export function checksSection(checks: readonly Check[], title = 'Checks'): Block[] {
	return section(title, table(checks, [...Object.values(CHECK_COLUMNS), PASS_OR_FAIL]));
}

function fieldName({ label, symbol }: Field): string {
	return symbol && !label.includes(symbol) ? `${label}, ${symbol}` : label;
}

function given(field: Field, value: FieldValue | Product): Words {
	if (typeof value === 'object') return { verbatim: `${value.name}, entered by the user` };
	const text = valueText(field, value);
	if (field.kind === 'text') return { verbatim: text };
	return (field.kind === 'choice' && field.choices[text]) || text;
}

/** The whole job, in the keys of its file, so that a second engineer can solve it again. */
function ownSectionFacts(own: OwnSection): Fact[] {
	const { from, to, inNewMember = 0 } = own;
	const inWords = (value: unknown) =>
		JSON.stringify(value).replace(/["{}]/g, '').replace(/[,:]/g, '$& ');
	const job = Object.entries(readOwnSection(own).section).flatMap(([key, value]): Fact[] =>
		key === 'solids' || key === 'exposures'
			? (value as unknown[]).map((each, at) => [`${key}[${at}]`, { verbatim: inWords(each) }])
			: [[key, { verbatim: inWords(value) }]]
	);
	const line = to
		? `From ${inWords(from)} to ${inWords(to)} mm, and ${inNewMember} mm in the new member`
		: `At right angles, through ${inWords(from)} mm`;
	return [['Line in the own section', line], ...job];
}

function fireTableFacts({ fireGas, fireProfile, ownSection }: FireTables): Fact[] {
	const span = (values: readonly number[], what: string, unit: string) =>
		`${values.length} ${what}, from ${values[0]} to ${values.at(-1)} ${unit}`;
	const all: Fact[] = [];
	const gasMinutes = fireGas?.map(([minute]) => minute);
	if (gasMinutes) all.push([FIRE_TABLE_LABELS.fireGas, span(gasMinutes, 'points', 'min')]);
	if (fireProfile) all.push(['Imported profile', span(fireProfile.positions, 'points', 'mm')]);
	if (fireProfile?.minutes) all.push(['Its times', span(fireProfile.minutes, 'times', 'min')]);
	if (ownSection) all.push(...ownSectionFacts(ownSection));
	return all;
}

/** Of an input that has been validated. */
export function inputsSection(fields: Fields, input: object): Block[] {
	const values = input as Record<string, FieldValue | null | undefined>;
	const entered = Object.entries(fields).flatMap(([key, field]): Fact[] => {
		const value = values[key];
		return key === 'id' || value == null ? [] : [[fieldName(field), given(field, value)]];
	});
	return section('Inputs', facts([...entered, ...fireTableFacts(input)]));
}

export function defaultsSection(fields: Fields, defaults: readonly AppliedDefault[]): Block[] {
	const applied = defaults.map(({ field: key, column, value }): Fact => {
		const field = fields[key];
		if (!field) return [column, value];
		return [fieldName(field), field.kind === 'choice' ? given(field, value) : value];
	});
	return section('Defaults applied', facts(applied));
}

export function remarksSections(design: { flags: string[]; notes: string[] }): Block[] {
	return [
		...section('Flagged values', list(design.flags.map((flag) => `⚑ ${flag}`))),
		...section('Notes and departures', list(design.notes))
	];
}
