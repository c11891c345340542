import { sectionDrawing } from '../charts/drawings/section.ts';
import { setOut } from '../ets/rebar/bar-geometry.ts';
import type { Design } from '../ets/rebar/design.ts';
import { nearestCover } from '../ets/rebar/detailing.ts';
import { oppositeFaceNotes } from '../ets/rebar/notes.ts';
import { withoutSteps } from './without-steps.ts';
import type { Arrangement, HoleSet, SiteWork } from './work.ts';

/** With a spacing, up to this many bars are drawn. */
const BARS_DRAWN = 3;

function arrangement(set: HoleSet): Arrangement {
	const { type, spacing, count, endCover = 0 } = set.connection;
	const drawn = spacing === undefined ? 1 : Math.min(Math.max(count, 2), BARS_DRAWN);
	const geometry = setOut(set.connection, drawn);
	return {
		...geometry,
		bars: geometry.bars.map((bar) => ({ ...bar, set })),
		endCover,
		remarks: type === 'lap' ? ['The cast-in bar is drawn inboard; locate it on site.'] : []
	};
}

const figuresOf = (design: Design) => [(width: number) => sectionDrawing(design, width)];

export function barWork(id: string, design: Design): SiteWork {
	const { connection, installation, checkedDepth } = design;
	const { diameter, type, spacing } = connection;
	const opposite = oppositeFaceNotes(connection);
	const set: HoleSet = {
		label: `φ${diameter} ${type}${spacing === undefined ? '' : ` at ${spacing}`}`,
		holes: connection.count,
		connection,
		installation,
		depth: checkedDepth,
		cover: nearestCover(connection),
		projection: design.newMemberLength
	};
	return {
		id,
		sets: [set],
		// The drawing measures from the soffit and the left side, and the set's cover from the nearest face.
		warnings: opposite.length > 0 ? ['Set the bar out as drawn.', ...opposite] : [],
		figures: () => figuresOf(withoutSteps(design)),
		arrangement: () => arrangement(set)
	};
}
