// A bare "C30" is read as C30/37. Older and national codes mean a cube strength by it, which is C25/30.
import type { Condition, Verdict } from '../ets/calc/verdict.ts';
import { columnName } from '../ets/input/field.ts';
import type { Refused } from '../ets/input/refusal.ts';
import { classOfCubeGrade, type ConcreteClass } from '../ets/products/concrete.ts';
import { fieldOf, type ColumnMapping } from '../exchange/table/layout.ts';

const CONCRETES: Record<string, string> = {
	concrete: 'the concrete',
	newConcrete: 'the new concrete'
};

export interface CubeGrade {
	key: string;
	written: string;
	readAs: string;
	asCube: ConcreteClass;
}

/** `values` are the row's, as read. */
export function cubeGradesOf(
	cells: string[],
	{ columns }: ColumnMapping,
	values: Record<string, unknown>
): CubeGrade[] {
	return columns.flatMap((column, at) => {
		const key = fieldOf(column) ?? '';
		if (!Object.hasOwn(CONCRETES, key)) return [];
		const [written, readAs] = [cells[at]?.trim() ?? '', String(values[key])];
		const asCube = classOfCubeGrade(written);
		return asCube && readAs.includes('/') ? { key, written, readAs, asCube } : [];
	});
}

const AS_CUBE: Record<Verdict | Refused['status'], string> = {
	pass: '',
	review: ', where it would need review',
	fail: ', where it would fail',
	'not-covered': ', which is not covered',
	invalid: ', where it cannot be checked'
};

/** `status` is that of the same holes in the weaker concrete. The other limits hold only as read, so it is always said. */
export function cubeCondition(
	{ key, written, readAs, asCube }: CubeGrade,
	status: keyof typeof AS_CUBE
): Condition {
	return {
		input: columnName(key),
		limit: null,
		text: `${CONCRETES[key]} is ${readAs} (a cube grade ${written} is ${asCube}${AS_CUBE[status]})`
	};
}

/** For an item that leaves its schedule, and so holds a full class. */
export function remarkOnCubeGrades(values: { remark?: unknown }, grades: CubeGrade[] = []): void {
	const doubts = grades.map(
		({ key, written, readAs, asCube }) =>
			`The schedule gives ${CONCRETES[key]} as ${written}, read as ${readAs}. As a cube grade it is ${asCube}.`
	);
	if (doubts.length > 0) values.remark = [values.remark ?? [], ...doubts].flat().join('; ');
}
