// Expected figures are from Annexes A4 and B5 to B9 of ETA-17/0513.
import { expect, test } from 'vitest';
import { loadFonts } from '../../../src/cli/pdf-fonts.ts';
import type { ProjectItem } from '../../../src/lib/project/project.ts';
import { renderPdf } from '../../../src/lib/report/pdf/render.ts';
import { siteSheets } from '../../../src/lib/report/site/sheets.ts';
import { example, EXAMPLES } from '../joint/joints.ts';
import { LAP } from '../support/connections.ts';
import { bar, checked, joint, LETTERHEAD, NOT_PASSING } from './site-items.ts';

function sheet(item: ProjectItem) {
	const { blocks } = siteSheets(LETTERHEAD, checked(item));
	const [cleaning, setting] = blocks
		.filter((block) => block.kind === 'list')
		.map(({ items }) => items.join('\n'));
	return {
		facts: Object.fromEntries(blocks.find((block) => block.kind === 'facts')!.facts),
		times: blocks.find((block) => block.kind === 'table')!.rows,
		text: JSON.stringify(blocks),
		cleaning,
		setting
	};
}

async function pageCount(...items: ProjectItem[]) {
	const pdf = await renderPdf(siteSheets(LETTERHEAD, checked(...items)), await loadFonts());
	return Buffer.from(pdf)
		.toString('latin1')
		.match(/\/Type \/Page\b/g)!.length;
}

test('gives the tools and times of a hammer-drilled hole', () => {
	const { facts, cleaning } = sheet(bar());
	expect(facts).toMatchObject({
		'Drill, hammer': 'Ø20 mm',
		Depth: '460 mm',
		'Cover in existing concrete': '100 mm',
		Brush: 'Ø22 mm',
		'Air extension': 'Ø13 mm',
		'Piston plug': 'Required',
		'Fill mark': '230 mm from the tip',
		'Working time at 20 °C': '7 min',
		'Curing time at 20 °C, dry hole': '60 min'
	});
	expect(cleaning).toMatch(/^Blow.*6 bar.*10 s.*\nMachine-brush.*\nBlow.*$/);
});

test.each([
	[250, false, false],
	[251, true, false],
	[350, true, false],
	[351, true, true]
])('at %i mm: extension %s, piston plug %s', (depth, extension, plug) => {
	const { facts, setting } = sheet(bar({ depth, force: 10 }));
	expect(String(facts.Extension).startsWith('Required')).toBe(extension);
	expect(facts['Piston plug'] === 'Required').toBe(plug);
	expect(setting!.includes('piston plug')).toBe(plug);
});

test('a wet hole doubles the curing time of its mortar version', () => {
	const { facts, times } = sheet(
		bar({ mortarVersion: 'tropical', holeCondition: 'wet', installationTemperature: 8 })
	);
	expect([facts['Working time at 8 °C'], facts['Curing time at 8 °C, wet hole']]).toEqual([
		'40 min',
		'6 h'
	]);
	expect(times.at(-1)).toEqual(['Curing, wet', '8 h', '6 h', '4 h', '2 h', '2 h']);
});

test('a cored hole is flushed, and roughened from φ16', () => {
	const cored = (diameter: number) => sheet(bar({ drilling: 'diamond', diameter }));
	expect(cored(16).cleaning).toMatch(/^Drain.*roughen.*\nFlush.*\nMachine-brush.*\nFlush.*\nBlow/);
	expect(cored(12).cleaning).toMatch(/^Flush/);
	expect(cored(12).facts['Drilling aid']).toBe('Required');
});

test('a hollow bit needs no brush, and is offered no wet hole', () => {
	const { facts, cleaning, times } = sheet(bar({ drilling: 'hollow-bit' }));
	expect(facts.Brush).toBe('None');
	expect(cleaning).toContain('vacuum');
	expect(times.map(([name]) => name)).toEqual(['Working time', 'Curing, dry']);
});

test('says that the drill for φ14 is assumed', () => {
	expect(sheet(bar({ diameter: 14 })).text).toContain('18 mm is assumed');
});

test('lists what does not pass, and gives it no sheet', async () => {
	const items = [...NOT_PASSING, bar({ id: 'f_bd wall' })];
	const { blocks } = siteSheets(LETTERHEAD, checked(...items));
	const leftOut = blocks.find((block) => block.kind === 'table')!;
	expect(JSON.stringify(leftOut)).toMatch(/Thin.*Drilling cover.*Flooded.*Negative/);
	expect(blocks.filter((block) => block.kind === 'heading' && block.newPage)).toMatchObject([
		{ text: { verbatim: 'f_bd wall: φ16 anchorage' } }
	]);
	expect(await pageCount(...items)).toBe(2);
});

test('with very many conditions the steps go overleaf', () => {
	const [item] = checked(bar());
	const stepsTurnThePage = () =>
		siteSheets(LETTERHEAD, [item!]).blocks.some(
			(block) => block.kind === 'heading' && block.newPage
		);
	expect(stepsTurnThePage()).toBe(false);
	item!.result.conditions = Array(24).fill({ input: 'bond', limit: null, text: 'bond is good' });
	expect(stepsTurnThePage()).toBe(true);
});

test('each bar, and each layer of a joint, fits one page unless its steps are sent overleaf', async () => {
	const items = [
		bar({ ...LAP, drilling: 'diamond', diameter: 14, memberDepth: 2000 }),
		bar({ ...LAP, drilling: 'diamond', memberDepth: 2000 }),
		...EXAMPLES.map((name) => joint(example(name)))
	];
	const layers = items.flatMap(({ input }) =>
		Object.keys(input).filter((key) => /^(d|topD|bottomD|perimeterD)iameter$/.test(key))
	);
	const overleaf = siteSheets(LETTERHEAD, checked(...items)).blocks.filter(
		(block) => block.kind === 'heading' && block.level === 2 && block.newPage
	);
	expect(await pageCount(...items)).toBe(layers.length + overleaf.length);
	expect(await pageCount(bar(), bar(LAP), bar({ drilling: 'hollow-bit' }))).toBe(3);
}, 60_000);
