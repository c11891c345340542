import { sectionDrawing } from '../charts/drawings/section.ts';
import type { Design } from '../ets/rebar/design.ts';
import { nearestCover } from '../ets/rebar/detailing.ts';
import { oppositeFaceNotes } from '../ets/rebar/notes.ts';
import { withoutSteps } from './without-steps.ts';
import type { Arrangement, HoleSet, SiteWork } from './work.ts';

/** With a spacing, up to this many bars are drawn. */
const BARS_DRAWN = 3;

function arrangement(set: HoleSet): Arrangement {
	const { diameter, cover, sideCover, spacing, memberDepth, count } = set.connection;
	const { type, lapGap, endCover = 0, existingDiameter = diameter } = set.connection;
	const y = cover + diameter / 2;
	const bars = Array.from(
		{ length: spacing === undefined ? 1 : Math.min(Math.max(count, 2), BARS_DRAWN) },
		(_, index) => ({
			y,
			z: (sideCover ?? 0) + diameter / 2 + index * (spacing ?? 0),
			diameter,
			set
		})
	);
	const lapped = type === 'lap' ? bars : [];
	return {
		member: undefined,
		faces: { bottom: 0, left: sideCover === undefined ? undefined : 0, back: memberDepth },
		bars,
		existing: lapped.map(({ z }) => ({
			y: y + lapGap + (diameter + existingDiameter) / 2,
			z,
			diameter: existingDiameter,
			start: endCover
		})),
		upright: false,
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
