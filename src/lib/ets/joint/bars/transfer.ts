// From the new bars into the existing ones: the force that each existing bar must carry.
import { cornerOf } from '../../geometry/bars.ts';
import type { Situation, LappedBars } from '../../connection/input/connection.ts';
import { analyseExisting, type Analysis } from '../section/analysis.ts';
import { largestForce, type Action } from './demands.ts';
import { shareOut } from './force-sharing.ts';
import type { Layout } from './layout.ts';
import type { Pairing, Partners } from './partners.ts';
import type { Joint } from '../input/joint.ts';
import type { BarSection } from '../section/section.ts';

export interface Transfer {
	pairing: Pairing;
	/** Indices of the existing bars that some new bar relies on. They alone make up the section. */
	used: number[];
	existing: Analysis;
	/** Weaker bars yield and shed force, unless they are stronger than their grade. */
	ifStrong: Analysis | undefined;
}

export function transferBy(
	joint: Joint,
	layout: Layout,
	section: BarSection,
	pairing: Pairing
): Transfer {
	const used = [...new Set(pairing.flatMap(({ beside }) => beside))].sort((a, b) => a - b);
	const bars = used.map((index) => {
		const other = layout.existing[index]!;
		const at = pairing.findIndex(({ beside }) => beside.includes(index));
		if (!other.pitch) return { ...other, share: 1 };
		// A slab's row is centred, and counts as many bars as its most crowded ones stand for.
		return { ...other, z: joint.width / 2, share: layout.bars[at]!.share / pairing[at]!.share };
	});
	const { fyk, existingFyk = fyk } = joint.values;
	const inGrade = (grade: number) => analyseExisting(joint, bars, section, grade);
	return {
		pairing,
		used,
		existing: inGrade(existingFyk),
		ifStrong: existingFyk < fyk ? inGrade(fyk) : undefined
	};
}

/** The force in each existing bar: what it receives, or its own in the existing section if more. */
export function existingForces(
	{ bars }: Layout,
	{ pairing, used, existing }: Transfer,
	newForces: number[],
	action: Action,
	situation: Situation
): Map<number, number> {
	const received: number[] = [];
	if (bars[0]!.pitch)
		for (const [bar, { beside, share }] of pairing.entries())
			received[beside[0]!] = share * newForces[bar]!;
	else
		received.push(
			...shareOut(
				pairing.map(({ beside }) => beside),
				newForces
			)
		);
	const ownForce = (at: number) =>
		largestForce(existing.forces ?? [], at, action, situation)?.force ?? 0;
	return new Map(used.map((index, at) => [index, Math.max(received[index]!, ownForce(at))]));
}

/** The place of the existing bars beside a new one: the least cover and worst bond of any. */
export function placeBeside(
	{ existing }: Layout,
	{ beside, share }: Partners
): Omit<LappedBars, 'forces'> {
	const others = beside.map((index) => existing[index]!);
	return {
		cover: Math.min(...others.map(({ cover }) => cover)),
		spacing: Math.min(...others.map(({ spacing }) => spacing)),
		bond: others.some(({ bond }) => bond === 'poor') ? 'poor' : 'good',
		corners: others.map(cornerOf),
		share
	};
}
