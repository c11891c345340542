import { atMost, type Check } from '../../calc/check.ts';
import { formatValue } from '../../calc/format.ts';
import type { Calculator } from '../../calc/sheet.ts';
import { cite } from '../../products/look-up.ts';
import type { Connection } from '../input/connection.ts';
import { nearestCovers } from '../input/bar-geometry.ts';

/** mm of clear cover to the nearer and the farther of two faces at right angles. */
type CoverPair = readonly [nearer: number, farther: number];

export interface SeismicCover {
	edge: CoverPair;
	corner: CoverPair;
	/** The rule that the bar meets best, or misses least. */
	position: 'edge' | 'corner';
	check: Check<'seismic-cover'>;
}

export function seismicCover(sheet: Calculator, connection: Connection): SeismicCover {
	const { product, diameter } = connection;
	const { cover, sideCover = Infinity } = nearestCovers(connection);
	const rule = product.seismicCover;
	const inMillimetres = ([nearer, farther]: CoverPair): CoverPair => [
		nearer * diameter,
		farther * diameter
	];
	const needed = { edge: inMillimetres(rule.edge), corner: inMillimetres(rule.corner) };
	const given: CoverPair = [Math.min(cover, sideCover), Math.max(cover, sideCover)];
	const ratio = ([nearer, farther]: CoverPair) => Math.max(nearer / given[0], farther / given[1]);

	const position = ratio(needed.edge) <= ratio(needed.corner) ? 'edge' : 'corner';
	const utilisation = ratio(needed[position]);
	const ok = atMost(utilisation, 1);
	const print = (pair: CoverPair) =>
		pair
			.map((mm) => (Number.isFinite(mm) ? `${formatValue(mm, 'mm', 2)} mm` : 'far'))
			.join(' and ');
	const message = `${print(needed.edge)} needed at an edge, or ${print(needed.corner)} in a corner; ${print(given)} given.`;
	const clause = cite(product, rule);
	sheet.remark(
		`Seismic cover (${clause}): ${rule.edge.join('φ and ')}φ at an edge, ${rule.corner.join('φ and ')}φ in a corner. ${message}`
	);
	return {
		edge: needed.edge,
		corner: needed.corner,
		position,
		check: {
			id: 'seismic-cover',
			title: 'Seismic cover',
			ok,
			utilisation: ok ? Math.min(1, utilisation) : utilisation,
			message,
			clause
		}
	};
}

/** The least side cover that meets either rule together with the bar's own cover. */
export function leastSeismicSideCover(
	connection: Connection,
	{ edge, corner }: SeismicCover
): number {
	const { cover } = nearestCovers(connection);
	const beside = ([nearer, farther]: CoverPair) =>
		atMost(farther, cover) ? nearer : atMost(nearer, cover) ? farther : Infinity;
	return Math.min(beside(edge), beside(corner));
}
