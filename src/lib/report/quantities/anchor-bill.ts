// The anchors to order and their resin. Lengths in mm, volumes in ml.
import { groups, sum } from 'd3';
import type { AnchorHoles } from '../../site/anchor-holes.ts';
import { cartridgesFor } from './cartridges.ts';

/** A screw's `resin` is `null`. */
export function anchorLine({ id, label, holes, design }: AnchorHoles) {
	const { drill, holeDepth: depth, mortarPerHole } = design.installation;
	const { name: product, installation } = design.selection.sheet;
	const kind = {
		product,
		version: design.anchorGroup.mortarVersion,
		sizes: installation.cartridges
	};
	const resin = mortarPerHole === null ? null : { ...kind, volume: holes * mortarPerHole };
	return { id, label, holes, drill, depth, resin };
}

export type AnchorLine = ReturnType<typeof anchorLine>;

export function anchorBill(lines: AnchorLine[]) {
	const resins = lines.flatMap(({ resin }) => resin ?? []);
	return {
		lines,
		anchors: groups(lines, ({ label }) => label)
			.sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
			.map(([label, alike]) => ({
				label,
				drill: alike[0]!.drill,
				count: sum(alike, ({ holes }) => holes),
				metres: sum(alike, ({ holes, depth }) => (holes * depth) / 1000)
			})),
		resin: groups(resins, ({ product, version }) => `${product}|${version}`).map(([, alike]) => {
			const { product, version, sizes } = alike[0]!;
			const volume = sum(alike, (resin) => resin.volume);
			return { product, version, volume, ...cartridgesFor(volume, sizes) };
		})
	};
}

export type AnchorBill = ReturnType<typeof anchorBill>;
