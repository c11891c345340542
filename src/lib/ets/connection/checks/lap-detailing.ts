// The room between laps, and their links (EN 1992-1-1, 8.7.2 and 8.7.4), for a single bar.
import { compare, type Check } from '../../calc/check.ts';
import { formatQuantity } from '../../calc/format.ts';
import { formula } from '../../calc/formula.ts';
import type { Calculator } from '../../calc/sheet.ts';
import type { CheckId } from '../input/check-id.ts';
import type { Connection } from '../input/connection.ts';

/** mm and %; 8.7.4.1(2). */
const LINKS_FROM = { diameter: 20, percent: 25 };
/** mm; 8.7.2(3). */
const WIDE_GAP = 50;

const clearBetweenLaps = formula({
	symbol: 'a_lap',
	title: 'Clear distance between laps, with all bars in one plane',
	expression: 'max(0, s - phi - phi_ex - e_gap)',
	unit: 'mm',
	clause: 'EN 1992-1-1, 8.7.2(3)'
});

export const leastBetweenLaps = formula({
	...clearBetweenLaps,
	symbol: 'a_lap_min',
	title: 'Least clear distance between laps, for the thicker bar',
	expression: 'max(2 * phi_max, 20)'
});

const linkArea = formula({
	symbol: 'SigmaA_st_rqd',
	title: 'Transverse steel that the lap needs, for the thicker bar',
	expression: 'pi * phi_max^2 / 4',
	unit: 'mm²',
	clause: 'EN 1992-1-1, 8.7.4.1(3)'
});

type Sizes = Pick<Connection, 'diameter' | 'existingDiameter'>;

export const thickerBar = ({ diameter, existingDiameter = diameter }: Sizes) =>
	Math.max(diameter, existingDiameter);

export const hasThickLap = (sizes: Sizes) => thickerBar(sizes) >= LINKS_FROM.diameter;

/** mm²; 0 where the links that are there for other reasons suffice. */
export function linksNeeded(sheet: Calculator, connection: Connection): number {
	if (!hasThickLap(connection) || connection.lappedPercent < LINKS_FROM.percent) return 0;
	return sheet.apply(linkArea, { phi_max: thickerBar(connection) });
}

/** In mm. A cast-in bar that is not given is taken to be as thick as the new one. */
export function roomBetweenLaps(sheet: Calculator, connection: Connection, s: number) {
	const { diameter: phi, existingDiameter: phi_ex = phi, lapGap: e_gap } = connection;
	return {
		clear: sheet.apply(clearBetweenLaps, { s, phi, phi_ex, e_gap }),
		needed: sheet.apply(leastBetweenLaps, { phi_max: thickerBar(connection) })
	};
}

/** Centre to centre of the new bars. */
export function spacingForLaps(connection: Connection): number {
	const { diameter, existingDiameter = diameter, lapGap } = connection;
	const clear = leastBetweenLaps.evaluate({ phi_max: thickerBar(connection) });
	return diameter + existingDiameter + lapGap + clear;
}

/** A joint knows where each lap lies, and makes these checks itself. */
export function lapChecks(sheet: Calculator, connection: Connection): Check<CheckId>[] {
	const { type, barCorner, spacing, transverseArea } = connection;
	const checks: Check<CheckId>[] = [];
	if (type !== 'lap' || barCorner) return checks;
	if (spacing !== undefined) {
		const { clear, needed } = roomBetweenLaps(sheet, connection, spacing);
		checks.push(
			compare({
				id: 'lap-spacing',
				title: 'Distance between laps',
				clause: leastBetweenLaps.clause,
				demand: needed,
				capacity: clear,
				unit: 'mm',
				describe: (least, left) => `${least} needed between laps, ${left} left clear.`
			})
		);
	}
	const links = transverseArea === undefined ? 0 : linksNeeded(sheet, connection);
	if (links > 0)
		checks.push(
			compare({
				id: 'lap-links',
				title: 'Links of the lap',
				clause: linkArea.clause,
				demand: links,
				capacity: transverseArea!,
				unit: 'mm²',
				describe: (least, given) => `${least} of transverse steel needed, ${given} given.`
			})
		);
	return checks;
}

/** For a clear gap in mm between the two bars of a lap. */
export function wideGapNotes(gap: number, { product }: Pick<Connection, 'product'>): string[] {
	if (gap <= WIDE_GAP) return [];
	return [
		`The lap gap of ${formatQuantity(gap, 'mm')} is over the ${WIDE_GAP} mm of EN 1992-1-1, 8.7.2(3). The lap is lengthened only by the gap beyond ${product.lapGap.diameters}φ, as the assessment says.`
	];
}
