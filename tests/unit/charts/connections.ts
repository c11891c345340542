import type { FigureModel } from '../../../src/lib/charts/figure-model.ts';
import type { Mark } from '../../../src/lib/charts/scene/scene.ts';
import { isDesign } from '../../../src/lib/ets/input/refusal.ts';
import { designConnection } from '../../../src/lib/ets/connection/design-connection.ts';
import type { ConnectionInput } from '../../../src/lib/ets/connection/input/fields.ts';
import { solveNow } from '../../../src/lib/ets/connection/fire/solve-now.ts';

export function designed(input: Partial<ConnectionInput>) {
	const outcome = designConnection(
		{ diameter: 16, concrete: 'C20/25', cover: 70, ...input },
		solveNow
	);
	if (!isDesign(outcome)) throw new Error(JSON.stringify(outcome));
	return outcome;
}

export function part<Kind extends Mark['kind']>({ scene }: FigureModel, kind: Kind, name: string) {
	return scene.marks.filter(
		(mark): mark is Extract<Mark, { kind: Kind }> =>
			mark.kind === kind && 'part' in mark && mark.part === name
	);
}

export function labels({ scene }: FigureModel) {
	return scene.marks.filter((mark) => mark.kind === 'text');
}
