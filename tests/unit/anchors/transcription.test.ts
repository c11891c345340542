import { describe, expect, test } from 'vitest';
import { designAnchor } from '../../../src/lib/ets/anchors/design-anchor.ts';
import { DATASHEETS } from '../../../src/lib/ets/products/anchors/catalogue.ts';
import { REFERENCE_TABLES } from '../../../src/lib/ets/products/anchors/reference/index.ts';
import { printedRows } from './printed.ts';

const sheets = Object.values(DATASHEETS);
const STATES = ['nonCracked', 'cracked'];
const cellsOf = (sheet) =>
	sheet.embedments.flatMap((embedment) =>
		sheet.sizes.flatMap((size, column) => {
			const depth = embedment.depth[column];
			return depth ? { embedment, size, column, depth, hef: embedment.hef?.[column] ?? depth } : [];
		})
	);
// Half of the last printed digit.
const ROUNDING = 0.05 + 1e-9;

describe.each(sheets)('$name', (sheet) => {
	const gamma = sheet.id === 'epcon-stud' ? 1.8 : 1.5;

	test('every cone value is k √25 h_ef^1.5 / γ', () => {
		const off = cellsOf(sheet).flatMap(({ embedment, column, hef }) =>
			STATES.flatMap((state) => {
				const computed = ((state === 'cracked' ? 7.2 : 10.08) * 5 * hef ** 1.5) / gamma / 1000;
				const printed = embedment[state].cone[column];
				return Math.abs(printed - computed) > ROUNDING
					? `${printed} for ${computed.toFixed(2)}`
					: [];
			})
		);
		// Three of TAPCON's are rounded up from just below the half.
		expect(off).toEqual(
			sheet.id === 'tapcon' ? ['14.9 for 14.84', '24.1 for 24.04', '29.7 for 29.65'] : []
		);
	});

	test('every row has a cell for each size', () => {
		const lengths = (node) =>
			Array.isArray(node)
				? [node.length]
				: typeof node === 'object'
					? Object.values(node).flatMap(lengths)
					: [];
		const rows = sheet.embedments.flatMap((embedment) => lengths({ ...embedment, flags: {} }));
		expect(new Set(rows)).toEqual(new Set([sheet.sizes.length]));
		for (const table of REFERENCE_TABLES[sheet.id])
			for (const row of table.rows) expect(row, table.title).toHaveLength(table.columns.length);
	});

	test('the loads for information follow from the characteristic ones', () => {
		const tables = REFERENCE_TABLES[sheet.id].filter(({ title }) => title.startsWith('Loads'));
		const pairs = tables.flatMap(({ rows }) => {
			const row = (name) => rows.find(([label]) => label === name).slice(1);
			const shearFactor = (at) => (!sheet.bonded ? 1.25 : sheet.sizes[at] > 16 ? 1.5 : 1.43);
			return ['tension, non-cracked', 'tension, cracked', 'shear'].flatMap((load) =>
				row(`Characteristic ${load}`).flatMap((value, at) => {
					const design = value / (load === 'shear' ? shearFactor(at) : gamma);
					return [
						[row(`Design ${load}`)[at], design],
						[row(`Recommended ${load}`)[at], design / 1.4]
					];
				})
			);
		});
		expect(pairs.length).toBeGreaterThanOrEqual(30);
		// These pages cut digits off, and do not always round them.
		expect(pairs.filter(([printed, computed]) => Math.abs(printed - computed) > 0.11)).toEqual([]);
	});
});

// MPa by size. VIPER studs, non-cracked, are the assessment's; the others are what the first embedment implies.
test.each([
	['viper-stud', 'nonCracked', 1.5, [15, 15, 15, 13, 11, 10, 8.5]],
	['viper-stud', 'cracked', 1.5, [6.5, 6.5, 6.5, 6.5, 6.5, 6.5, 6]],
	['viper-rebar', 'nonCracked', 1.5, [13, 13, 13, 13, 13]],
	['viper-rebar', 'cracked', 1.5, [5, 5, 5.5, 5.5, 6]],
	['epcon-stud', 'nonCracked', 1.8, [16, 16, 16, 15, 14, 13, 13]],
	['epcon-stud', 'cracked', 1.8, [9.5, 9.5, 9, 8.5, 8.5, 8.5, 7]]
])('%s, %s: pull-out is τ π d h_ef / γ with one τ for each size', (id, state, gamma, bond) => {
	for (const { embedment, size, column, hef } of cellsOf(DATASHEETS[id])) {
		const computed = (bond[column] * Math.PI * size * hef) / gamma / 1000;
		const printed = embedment[state].pullOut[column];
		expect(Math.abs(printed - computed), `${size}/${hef}`).toBeLessThan(ROUNDING);
	}
});

test('every printed resistance is reached through the inputs', () => {
	const FAR = 5000;
	let reached = 0;
	for (const { labels, cells } of printedRows('printed-resistances.txt')) {
		const [anchor, mode, state, grade] = labels;
		const [category, group] = state.split(' ');
		for (const [where, printed] of cells) {
			const [size, embedment] = where.split('/').map(Number);
			const anchorGroup = {
				anchor,
				size,
				embedment,
				grade: grade || undefined,
				concrete: 'C20/25',
				cracked: state !== 'non-cracked',
				seismic: /^C\d/.test(category) ? category : 'no',
				...(group && { anchors: 2, spacing: FAR })
			};
			const edge = mode === 'edge' ? designAnchor(anchorGroup).selection.cMin : undefined;
			const { modes } = designAnchor({ ...anchorGroup, edge }).printed;
			expect(modes[mode] / 1000, `${labels} ${where}`).toBeCloseTo(printed, 9);
			reached++;
		}
	}
	expect(reached).toBeGreaterThan(1300);
});
