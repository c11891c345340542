// The thinnest protective layer with which a bar or a joint holds in its computed fire.
import type { Check } from '../../calc/check.ts';
import { formatQuantity } from '../../calc/format.ts';
import { lastHolding, lastWhole } from '../../calc/numeric.ts';
import { triedRemedies, type TriedRemedy } from '../../calc/remedy.ts';
import { cools } from '../../heat/curves.ts';
import type { AnySection } from '../../heat/job-section.ts';
import type { SectionField } from '../../heat/section-field.ts';
import type { Protection } from '../../heat/section.ts';
import { FIRE_CLASSES, gasOf, type Exposure } from '../input/exposure.ts';
import {
	describeLayer,
	LAYER_ASSUMED,
	protectionOf,
	THICKEST_LAYER,
	type ProtectionValues
} from '../input/protection.ts';
import { SectionRefused, type HeatSource } from './heat-source.ts';

/** mm. */
const STEP = 5;
const TYPICAL_BOARD = { conductivity: 0.2, density: 800, specificHeat: 1000 };

export interface LeastProtection extends TriedRemedy<Partial<ProtectionValues>> {
	/** mm, in steps of 5. */
	thickness: number;
	/** What that is a thickness of: the layer given, a typical board, or equivalent concrete. */
	material: 'given' | 'typical' | 'concrete';
	/** The ids of the failing checks that it mends. */
	mends: string[];
}

interface Judgement {
	checks: readonly Check[];
	doubts: readonly string[];
}

/** Judges the whole design with some inputs changed; nothing if that leaves no design. */
type Judge = (change: LeastProtection['change'], heat: HeatSource) => Judgement | undefined;

/** Gives nothing unless protection mends something. After `FieldNotReady`, call it again to go on. */
export type ProtectionSearch = (heat: HeatSource) => LeastProtection | undefined;

const failingIn = ({ checks }: Judgement) => checks.filter(({ ok }) => !ok).map(({ id }) => id);

/** The field at the design time, with only a share of its rise in temperature. Nothing is solved. */
function damped<Field extends SectionField<AnySection>>(
	field: Field,
	minute: number,
	share: number
): Field {
	const at = field.minutes.findIndex((time) => time >= minute);
	const start = field.frames[0]!;
	const end = field.peaks
		.at(at)!
		.map((value, node) => start[node]! + share * (value - start[node]!));
	const frames = [start, end];
	return { ...field, minutes: [0, field.minutes.at(at)!], frames, peaks: frames };
}

function dampedSource(heat: HeatSource, minute: number, share: number): HeatSource {
	const known = new Map<object, object>();
	return (section) => {
		const field = heat(section);
		if (!known.has(field)) known.set(field, damped(field, minute, share));
		return known.get(field) as typeof field;
	};
}

/** mm at which the rise in temperature falls to about `share`. Only the first try rests on it. */
function likelyThickness({ thickness, conductivity }: Protection, minutes: number, share: number) {
	if (conductivity === undefined) return thickness - 4.2 * Math.sqrt(minutes) * Math.log(share);
	const halving = 5 * conductivity * Math.sqrt(minutes);
	return (halving + thickness) / share - halving;
}

/** The least step in (failing, most] that holds, in strides that double from a guess. */
function leastFrom(holds: (step: number) => boolean, failing: number, most: number, guess: number) {
	let step = Math.min(most, Math.max(failing + 1, guess));
	if (holds(step)) {
		for (let stride = 1, tries = 1; step - stride > failing; stride = tries++) {
			if (!holds(step - stride)) return lastWhole(holds, step, step - stride);
			step -= stride;
		}
		return lastWhole(holds, step, failing);
	}
	for (let stride = 1, tries = 1; step < most; stride = tries++) {
		const next = Math.min(most, step + stride);
		if (holds(next)) return lastWhole(holds, next, step);
		step = next;
	}
	return undefined;
}

function layerOf(exposure: Exposure): [LeastProtection['material'], Protection] {
	if (exposure.protectionEquivalent !== undefined)
		return ['concrete', { thickness: exposure.protectionEquivalent }];
	if (exposure.protectionThickness === undefined)
		return ['typical', { thickness: 0, ...TYPICAL_BOARD }];
	const properties = protectionOf({ ...exposure, protectionThickness: STEP });
	return ['given', { ...properties, thickness: exposure.protectionThickness }];
}

function inputsOf(layer: Protection): LeastProtection['change'] {
	if (layer.conductivity === undefined) return { protectionEquivalent: layer.thickness };
	return {
		protectionThickness: layer.thickness,
		protectionConductivity: layer.conductivity,
		protectionDensity: layer.density,
		protectionSpecificHeat: layer.specificHeat
	};
}

function goalOf(exposure: Exposure): string {
	const { fireCurve, fireMinutes } = exposure;
	if (cools(gasOf(exposure))) return 'outlasts the fire';
	return fireCurve === 'iso834' && FIRE_CLASSES.some((minutes) => minutes === fireMinutes)
		? `reaches R${fireMinutes}`
		: `holds for ${formatQuantity(fireMinutes!, 'min')}`;
}

/** Minutes; for the first guess in a fire that cools. */
const USUAL_FIRE = 90;
const FIRE_CHECKS = ['fire-bond', 'fire-steel'];

/** A layer is enough when only those checks fail that would fail with the concrete left cold. */
export function protectionSearch(exposure: Exposure, judge: Judge): ProtectionSearch {
	if (!exposure.fireCase) return () => undefined;
	const [material, present] = layerOf(exposure);
	const minutes = cools(gasOf(exposure)) ? undefined : exposure.fireMinutes;

	function prepare(heat: HeatSource) {
		const withShare = (share: number) => judge({}, dampedSource(heat, minutes ?? Infinity, share));
		const now = judge({}, heat);
		const cold = now && failingIn(now).length > 0 && withShare(0);
		if (!cold) return null;
		const anyway = failingIn(cold);
		const mends = failingIn(now).filter((id) => !anyway.includes(id));
		if (mends.length === 0 || FIRE_CHECKS.some((id) => anyway.includes(id))) return null;
		const isEnough = (tried: Judgement | undefined) =>
			tried !== undefined && failingIn(tried).every((id) => anyway.includes(id));
		const share = lastHolding((part) => isEnough(withShare(part)), 0, 1, 0.02) + 0.01;
		const guess = Math.ceil(likelyThickness(present, minutes ?? USUAL_FIRE, share) / STEP);
		return { now, mends, isEnough, guess };
	}

	let prepared: ReturnType<typeof prepare> | undefined;
	const judged = new Map<number, Judgement | undefined>();
	const layerAt = (step: number) => ({ ...present, thickness: step * STEP });

	function search(heat: HeatSource): LeastProtection | undefined {
		if (prepared === undefined) prepared = prepare(heat);
		if (!prepared) return undefined;
		const { now, mends, isEnough, guess } = prepared;
		const holds = (step: number) => {
			if (!judged.has(step)) judged.set(step, judge(inputsOf(layerAt(step)), heat));
			return isEnough(judged.get(step));
		};
		const step = leastFrom(
			holds,
			Math.floor(present.thickness / STEP),
			THICKEST_LAYER / STEP,
			guess
		);
		if (step === undefined) return undefined;

		const layer = layerAt(step);
		const named = describeLayer(layer, material === 'typical' ? 'a typical board' : undefined);
		const text = `The least protection that ${goalOf(exposure)} is ${named}, on every heated face. ${LAYER_ASSUMED}`;
		const propose = () => [{ text, change: inputsOf(layer) }];
		const [remedy] = triedRemedies(now.checks, mends[0]!, [propose], () => judged.get(step));
		return { ...remedy!, thickness: layer.thickness, material, mends };
	}

	return (heat) => {
		try {
			return search(heat);
		} catch (error) {
			if (error instanceof SectionRefused) return undefined;
			throw error;
		}
	};
}

/** The remedies of each failing check, with the layer after those of the checks that it mends. */
export function withProtection<Remedy>(
	remedies: [id: string, Remedy[]][],
	layer: (LeastProtection & Remedy) | null
): Record<string, Remedy[]> {
	return Object.fromEntries(
		remedies.map(([id, own]) => [id, layer?.mends.includes(id) ? [...own, layer] : own])
	);
}
