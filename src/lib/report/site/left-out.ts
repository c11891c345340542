import type { Block } from '../model/document.ts';
import type { LeftOut } from '../../site/passing-items.ts';

/** Goes first in a document, so that nobody takes it for the whole job. */
export function leftOutBlocks(leftOut: LeftOut[], consequence: string): Block[] {
	if (leftOut.length === 0) return [];
	return [
		{ kind: 'heading', level: 1, text: 'Left out' },
		{ kind: 'paragraph', tone: 'warn', text: `These do not pass, so they ${consequence}.` },
		{
			kind: 'table',
			columns: [{ heading: 'Name' }, { heading: 'Verdict' }, { heading: 'Why', wide: true }],
			// A reason can quote what the user typed.
			rows: leftOut.map(({ id, status, why }) => [{ verbatim: id }, { status }, { verbatim: why }])
		}
	];
}
