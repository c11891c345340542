import type { AnchorDesign } from '../ets/anchors/design.ts';
import { anchorName } from '../ets/anchors/select.ts';

/** The fixings of one item, all alike. */
export interface FixingWork {
	id: string;
	/** The product, size, grade and embedment. */
	label: string;
	holes: number;
	/** mm: the member's thickness that the verdict relies on. */
	thickness: number;
	/** Without its steps. */
	design: AnchorDesign;
}

export function fixingWork(id: string, design: AnchorDesign): FixingWork {
	const { fixing, selection, conditions } = design;
	return {
		id,
		label: `${selection.sheet.name} ${anchorName(selection)}`,
		holes: fixing.count * fixing.anchors * fixing.rows,
		thickness: fixing.thickness ?? conditions.find(({ input }) => input === 'thickness')!.limit!,
		design: { ...design, sheets: [] }
	};
}
