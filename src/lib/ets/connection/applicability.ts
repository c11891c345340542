// The circumstances that the fields of a connection name.
import { entersColumn, hasSides, isAlongFace } from '../geometry/fire-cases.ts';
import { applicability, type Circumstances, type Needs } from '../input/applicability.ts';
import { CONNECTION_FIELDS, type ConnectionValues } from './input/fields.ts';
import { CASE_CIRCUMSTANCES, lacksEnd, takesDuration } from './input/fire-applicability.ts';
import { steelCurveOf } from './fire/bond.ts';
import { sourceContradictions } from './input/fire-contradictions.ts';
import { hasFire } from './input/exposure.ts';
import { hasThickLap } from './checks/lap-detailing.ts';

const isLap = (bar: ConnectionValues) => bar.type === 'lap';
const inTension = (bar: ConnectionValues) => bar.action !== 'compression';
const hasSection = (bar: ConnectionValues) =>
	bar.fireCase !== undefined && !bar.fireProfile && !bar.ownSection;
const isComputed = (bar: ConnectionValues) => hasSection(bar) && bar.fireTemperature === undefined;
// A lap's links are checked by their area alone.
const countsLinks = (bar: ConnectionValues) => !isLap(bar) && bar.transverseArea !== undefined;

const CIRCUMSTANCES: Circumstances<typeof CONNECTION_FIELDS, ConnectionValues> = {
	lap: isLap,
	linksCount: (bar) => inTension(bar) || isLap(bar),
	linksConfine: inTension,
	// A section in fire shows the bond condition, which is another for a column's bars.
	memberMatters: (bar) =>
		inTension(bar) ? hasFire(bar) || countsLinks(bar) : isAlongFace(bar.fireCase),
	concreteConfines: inTension,
	steelKindMatters: (bar) => !hasFire(bar) || steelCurveOf(bar) !== 'proof',
	seismic: (bar) => bar.seismic,
	shareMatters: (bar) => bar.alpha6 === undefined || hasThickLap(bar),
	fire: hasFire,
	reducedForce: (bar) => bar.fireForce === undefined,
	noOtherTemperature: (bar) => !bar.fireCase && !bar.fireProfile && !bar.ownSection,
	givenTemperature: (bar) => bar.fireTemperature !== undefined,
	duration: (bar) =>
		bar.fireCase ? takesDuration(bar) : (bar.ownSection ?? bar.fireProfile?.minutes) !== undefined,
	fireCase: hasSection,
	heatedMember: hasSection,
	sides: (bar) => hasSides(bar.fireCase),
	column: (bar) => entersColumn(bar.fireCase),
	...CASE_CIRCUMSTANCES,
	hotterOutside: (bar) =>
		hasSection(bar) ? CASE_CIRCUMSTANCES.hotterOutside(bar) : bar.ownSection?.to !== undefined,
	heatedBar: hasFire
};

const NEEDS: Needs<typeof CONNECTION_FIELDS, ConnectionValues> = {
	lap: isLap,
	castInBar: (bar) => isLap(bar) && (bar.existingCover ?? bar.existingFyk) !== undefined,
	links: countsLinks,
	linkPosition: (bar) => Boolean(bar.transverseK),
	duration: (bar) => bar.fireMinutes !== undefined && !hasFire(bar),
	gasTable: (bar) => bar.fireGas !== undefined && sourceContradictions(bar).length === 0,
	parametric: (bar) => isComputed(bar) && bar.fireCurve === 'parametric',
	endlessFire: (bar) => isComputed(bar) && lacksEnd(bar)
};

export const CONNECTION_INPUTS = applicability(CONNECTION_FIELDS, CIRCUMSTANCES, NEEDS);
