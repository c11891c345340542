// Which inputs need one another, and which have nothing to act on in a given connection.
import { isAlongFace } from '../geometry/fire-cases.ts';
import { valueText, type Problem } from '../input/field.ts';
import { CONNECTION_FIELDS, type ConnectionKey } from './fields.ts';
import { steelCurveOf } from './fire/bond.ts';
import { hasThickLap } from './lap-detailing.ts';
import { fireProblems, hasFire, idleFireInputs } from './fire/relations.ts';
import type { ConnectionValues } from './connection.ts';

export const LAP_INPUTS = [
	'lappedPercent',
	'lapGap',
	'endCover',
	'existingDiameter',
	'existingCover',
	'existingFyk',
	'existingSurface',
	'alpha6'
] as const;
export const CONFINEMENT_INPUTS = [
	'transverseArea',
	'transverseK',
	'member',
	'transversePressure'
] as const;

/** Inputs that are missing, or whose presence suggests a check that would not be made. */
export function relationProblems(
	values: ConnectionValues,
	given: (key: ConnectionKey) => boolean
): Problem[] {
	const problems: Problem[] = [];
	const need = (field: ConnectionKey, reason: string) => {
		if (!given(field)) problems.push({ field, reason: `is empty, but ${reason}` });
	};
	const forbid = (field: ConnectionKey, reason: string) => {
		if (!given(field)) return;
		const value = valueText(CONNECTION_FIELDS[field], values[field]!);
		problems.push({ field, reason: `is ${value}, but ${reason}` });
	};

	if (values.type === 'lap') need('endCover', 'a lap needs the end cover of the cast-in bar');
	if (values.type === 'lap' && (given('existingCover') || given('existingFyk')))
		need('existingDiameter', 'the cover and grade of the cast-in bar cannot be checked without it');
	if (!given('type'))
		for (const key of LAP_INPUTS) forbid(key, 'the type is empty; set it to lap or anchorage');
	if (!values.seismic)
		forbid('seismicForce', 'seismic design is off; turn it on or clear the force');
	if (!hasFire(values) && !given('fireMinutes')) {
		forbid('fireForce', 'no fire is given; add a fire temperature or duration, or clear the force');
		forbid('fireCurve', 'no fire case is given');
	}
	// A lap's links are checked by their area alone.
	if (given('transverseArea') && values.type !== 'lap')
		need('transverseK', 'transverse steel needs K: 0, 0.05 or 0.1');
	if (values.transverseK) need('transverseArea', 'K needs the area of the transverse steel');
	return [...problems, ...fireProblems(values)];
}

/** Of the inputs for links, pressure and the kind of member, those that have nothing to act on. */
export function idleInMember(
	{ type, action, transverseArea }: { type?: string; action?: string; transverseArea?: unknown },
	heated: boolean,
	/** The section shows the bond condition, which is another for a column's bars. */
	placed: boolean
): ConnectionKey[] {
	const lap = type === 'lap';
	if (action !== 'compression')
		return heated || (!lap && transverseArea !== undefined) ? [] : ['member'];
	const idle = CONFINEMENT_INPUTS.filter(
		(key) => !(lap && key === 'transverseArea') && !(placed && key === 'member')
	);
	return [...idle, 'ignoreAlpha2'];
}

/** Inputs that play no part here. Their defaults are not listed, and a given value gets a note. */
export function idleInputs(values: ConnectionValues): ConnectionKey[] {
	const idle: ConnectionKey[] = [];
	if (values.type !== 'lap') idle.push(...LAP_INPUTS);
	idle.push(...idleInMember(values, hasFire(values), isAlongFace(values.fireCase)));
	if (hasFire(values) && steelCurveOf(values) === 'proof') idle.push('steel');
	if (!values.seismic) idle.push('seismicForce');
	if (values.type === 'lap' && values.alpha6 !== undefined && !hasThickLap(values))
		idle.push('lappedPercent');
	if (!hasFire(values)) idle.push('gammaMFi');
	if (!hasFire(values) || values.fireForce !== undefined) idle.push('etaFi');
	return [...idle, ...idleFireInputs(values)];
}
