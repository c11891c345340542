import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function rulesBrokenBy(code) {
	const [{ messages }] = await eslint.lintText(code, {
		filePath: 'src/lib/ets/connection/sample.ts'
	});
	return messages.map(({ ruleId }) => ruleId);
}

test.each([
	"import '../../ui/field.ts';",
	"export * from '../../index.ts';",
	"await import('$lib/ui/field.ts');",
	"export type Field = import('../../ui/field.ts').Field;",
	"import 'svelte/store';",
	"import 'node:fs';"
])('the core may not %s', async (code) => {
	expect(await rulesBrokenBy(code)).toContain('bondline/imports-stay-inside');
});

test.each(['document', 'localStorage', 'process'])('the core may not use %s', async (name) => {
	expect(await rulesBrokenBy(`export const host = ${name};`)).toEqual(['no-restricted-globals']);
});

test('the core may import itself, mathjs and zod', async () => {
	const code = "import '../calc/formula.ts'; import 'mathjs/number'; import 'zod';";
	expect(await rulesBrokenBy(code)).toEqual([]);
});
