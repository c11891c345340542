import type { AnchorDesign } from '../ets/anchors/design-anchor.ts';
import { anchorName } from '../ets/anchors/select.ts';

/** The anchor groups of one item, all alike. */
export interface AnchorHoles {
	id: string;
	/** The product, size, grade and embedment. */
	label: string;
	holes: number;
	/** mm: the member's thickness that the verdict relies on. */
	thickness: number;
	/** Without its steps. */
	design: AnchorDesign;
}

export function anchorHoles(id: string, design: AnchorDesign): AnchorHoles {
	const { anchorGroup, selection, conditions } = design;
	return {
		id,
		label: `${selection.sheet.name} ${anchorName(selection)}`,
		holes: anchorGroup.count * anchorGroup.anchors * anchorGroup.rows,
		thickness:
			anchorGroup.thickness ?? conditions.find(({ input }) => input === 'thickness')!.limit!,
		design: { ...design, sheets: [] }
	};
}
