import { readdirSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { symbolText } from '../../../src/lib/ets/calc/symbols.ts';

/** Runs the whole core, with each call of `formula` recording its file. */
async function formulas(): Promise<{ clause: string; symbol: string; file: string }[]> {
	const files = readdirSync('src/lib/ets', { recursive: true, encoding: 'utf8' }).filter((name) =>
		name.endsWith('.ts')
	);
	const recording = ({ path }) => {
		const file = relative('.', path).replaceAll('\\', '/');
		const source = readFileSync(path, 'utf8');
		return {
			loader: 'ts',
			contents: source.replace(/(?<!function )\bformula\(/g, `recorded('${file}', formula)(`)
		};
	};
	const { outputFiles } = await build({
		stdin: {
			contents: files.map((name) => `import ${JSON.stringify(`./${name}`)};`).join(''),
			resolveDir: 'src/lib/ets'
		},
		bundle: true,
		write: false,
		plugins: [
			{ name: 'record', setup: (on) => on.onLoad({ filter: /[\\/]ets[\\/].*\.ts$/ }, recording) }
		]
	});
	const defined = [];
	const recorded = (file, formula) => (definition) => {
		defined.push({ ...definition, file });
		return formula(definition);
	};
	new Function('recorded', outputFiles[0].text)(recorded);
	return defined;
}

/** `EN 1992-1-1, 8.7.3` is its document and the rest. A clause that names none is the project's own. */
function split(clause: string): [document: string, place: string] {
	const [, document, place] = /^(EN [\d:-]+|ETAG \d+)[, ]*(.*)$/.exec(clause) ?? [];
	return document ? [document, place] : ['Other sources', clause];
}

test('the index of clauses is that of the formulas', async () => {
	const defined = await formulas();
	const documents = new Map<string, Map<string, Set<string>>>();
	for (const { clause, symbol, file } of defined) {
		const [document, place] = split(clause);
		const places = documents.get(document) ?? new Map();
		const link = `[${symbolText(symbol)}](../${file})`;
		documents.set(document, places.set(place, (places.get(place) ?? new Set()).add(link)));
	}
	const bare = (text: string) => text.replace(/^\(/, '');
	const inOrder = <Value>(map: Map<string, Value>) =>
		[...map].sort(([a], [b]) => bare(a).localeCompare(bare(b), 'en', { numeric: true }));
	const sections = inOrder(documents).map(([document, places]) => {
		const rows = inOrder(places).map(
			([place, links]) => `| ${place} | ${[...links].sort().join(', ')} |`
		);
		return `## ${document}\n\n| Clause | Formulas |\n| --- | --- |\n${rows.join('\n')}\n`;
	});
	const lead =
		'Each symbol links to the file that defines its formula. `npx vitest run tests/unit/tooling/clause-index.test.ts -u` writes this page from the formulas. The app’s Validation page says how well each rule is founded.\n';
	expect(defined.length).toBeGreaterThan(100);
	await expect(['# From a clause to its code\n', lead, ...sections].join('\n')).toMatchFileSnapshot(
		'../../../docs/clauses.md'
	);
});
