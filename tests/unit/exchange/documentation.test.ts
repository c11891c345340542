import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ANCHOR_FIELDS } from '../../../src/lib/ets/anchors/fields.ts';
import { columnName } from '../../../src/lib/ets/input/field.ts';
import { CONNECTION_FIELDS } from '../../../src/lib/ets/connection/input/fields.ts';
import * as library from '../../../src/lib/index.ts';

const samples = readdirSync('docs')
	.filter((file) => file.endsWith('.md'))
	.flatMap((file) => readFileSync(`docs/${file}`, 'utf8').match(/(?<=```js\n).*?(?=```)/gs) ?? []);

test.each(samples)('library sample %# prints what its comments say', (code) => {
	const printed = [];
	const console = { log: (...values) => printed.push(values.join(' ')) };
	const body = code.replace(/import (\{.*\}) from ('.*');/g, 'const $1 = modules[$2];');
	new Function('modules', 'console', body)(
		{ bondline: library, 'node:fs': { readFileSync } },
		console
	);
	expect(printed).toEqual(code.match(/(?<=^\/\/ ).*/gm));
});

test('the manual lists exactly the columns that are read', () => {
	const section = readFileSync('docs/schedules.md', 'utf8').match(/## Columns.*?\n## /s)[0];
	const listed = section.match(/(?<=^\| `)\w+/gm);
	expect(listed.sort()).toEqual(Object.keys(CONNECTION_FIELDS).map(columnName).sort());
});

test('and exactly those of an anchor schedule', () => {
	const section = readFileSync('docs/anchors.md', 'utf8').match(/## Columns.*?\n## /s)[0];
	const listed = section
		.match(/^\| `[^|]*/gm)
		.join()
		.match(/\w+/g);
	expect(listed.sort()).toEqual(Object.keys(ANCHOR_FIELDS).map(columnName).sort());
});
