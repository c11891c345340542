import { expect, test } from 'vitest';
import { sectionKey } from '../../../src/lib/ets/connection/fire/heat-source.ts';
import { solveNow } from '../../../src/lib/ets/connection/fire/solve-now.ts';
import { checkItems } from '../../../src/lib/project/check-items.ts';

const BAR = { diameter: 12, concrete: 'C25/30', cover: 60, force: 20 };
const inSlab = (height) => ({
	kind: 'bar',
	input: { ...BAR, fireMinutes: 30, fireCase: 'slab', height }
});

test('the items of one heated section are checked together, and given in their own order', () => {
	const asked = [];
	const heat = (section) => {
		if (asked.at(-1) !== sectionKey(section)) asked.push(sectionKey(section));
		return solveNow(section);
	};
	const checked = [...checkItems([200, 260, 200, 260].map(inSlab), heat)];
	expect(asked).toHaveLength(2);
	expect(checked.map(({ result, input }) => [result.id, input.height])).toEqual([
		['1', 200],
		['2', 260],
		['3', 200],
		['4', 260]
	]);
});

test('items are read only as they are needed, and keep their numbers', () => {
	function* endless() {
		for (;;) yield { kind: 'bar', input: { ...BAR, diameter: -1 } };
	}
	const numbers = [];
	for (const { line } of checkItems(endless(), solveNow)) if (numbers.push(line) === 1002) break;
	expect(numbers).toEqual(Array.from({ length: 1002 }, (_, at) => at + 1));
});
