// A selected product's group by EN 1992-4, under any forces. Coordinates are those of layout.ts.
import { compare, type Check } from '../calc/check.ts';
import { scratch, Sheet } from '../calc/sheet.ts';
import {
	checkGroup,
	GROUP_MODES,
	type GroupCheck,
	type Loading
} from '../fastening/check-group.ts';
import { FASTENING_MODES, type Fastener, type Situation } from '../fastening/fastener.ts';
import { fastenerOf, GAMMA_C } from './assessed.ts';
import { checkId } from './checks.ts';
import type { AnchorGroup } from './fields.ts';
import { isCracked, type Placing } from './influence.ts';
import { reachOf } from './layout.ts';
import type { Selection } from './select.ts';
import { cylinderStrength } from '../products/concrete.ts';

/** What the search for conditions varies. */
export type Trial = Placing &
	Pick<AnchorGroup, 'denseBars' | 'splittingBars' | 'filledGap' | 'sustainedPercent'> &
	Pick<Situation, 'wholeOnly'> &
	Pick<Situation['base'], 'mayBeWider' | 'mayBeFarther'>;

export function situationOf(anchorGroup: AnchorGroup, trial: Trial = anchorGroup): Situation {
	const { edge = Infinity, edge2 = Infinity, edge3 = Infinity, edge4 = Infinity } = trial;
	const { x, y } = reachOf(trial);
	const seismic = anchorGroup.seismic !== 'no';
	return {
		base: {
			left: -x - edge3,
			right: x + edge2,
			bottom: -y - edge,
			top: y + edge4,
			thickness: trial.thickness ?? Infinity,
			fck: cylinderStrength(anchorGroup.concrete),
			cracked: isCracked(anchorGroup),
			denseBars: trial.denseBars,
			mayBeWider: trial.mayBeWider,
			mayBeFarther: trial.mayBeFarther
		},
		gammaC: GAMMA_C,
		// An earthquake is brief; what is sustained belongs to the static design.
		sustained: seismic ? 0 : trial.sustainedPercent / 100,
		seismic,
		filledGap: trial.filledGap,
		splittingBars: trial.splittingBars,
		wholeOnly: trial.wholeOnly
	};
}

/** The product's values. Their steps are added to `sheets`, if they are wanted. */
export function recordedFastener(
	anchorGroup: AnchorGroup,
	selection: Selection,
	sheets?: Sheet[]
): Fastener {
	if (!sheets) return fastenerOf(scratch, anchorGroup, selection);
	const sheet = new Sheet('standard-values', 'EN 1992-4: values of the product');
	sheets.push(sheet);
	return fastenerOf(sheet, anchorGroup, selection);
}

/** Its steps are added to `sheets`, if they are wanted. */
export function byStandard(
	anchorGroup: AnchorGroup,
	selection: Selection,
	loading: Loading,
	sheets?: Sheet[]
): GroupCheck {
	const fastener = recordedFastener(anchorGroup, selection, sheets);
	return checkGroup(loading, fastener, situationOf(anchorGroup), sheets);
}

/** The utilisation in other surroundings, for `anchorConditions`. Only `coneShare` of the cone counts. */
export function standardUse(
	anchorGroup: AnchorGroup,
	selection: Selection,
	loading: Loading,
	coneShare = 1
) {
	const fastener = recordedFastener(anchorGroup, selection);
	return (trial: Trial) => {
		const { utilisation, modes } = checkGroup(loading, fastener, situationOf(anchorGroup, trial));
		return Math.max(utilisation, (modes.cone?.utilisation ?? 0) / coneShare);
	};
}

const clause = 'EN 1992-4';

export function standardChecks({ modes, interaction, part }: GroupCheck): Check[] {
	const checks = GROUP_MODES.flatMap((mode) => {
		const check = modes[mode];
		if (!check) return [];
		return compare({
			id: checkId(mode),
			title: FASTENING_MODES[mode].title,
			clause,
			demand: check.demand,
			capacity: check.resistance,
			unit: 'N',
			describe: (acting, resisted) => `${acting} acts, ${resisted} resisted.`
		});
	});
	if (part !== undefined)
		checks.push(
			compare({
				id: checkId('outerPart'),
				title: 'An outer part alone',
				clause: 'Bondline’s own rule, beside EN 1992-4',
				demand: part,
				capacity: 1,
				unit: '',
				describe: (use, limit) =>
					`An outer row or corner anchor alone gives ${use}, against ${limit}.`
			})
		);
	if (interaction === null) return checks;
	const together = compare({
		id: 'interaction',
		title: 'Interaction',
		clause,
		demand: interaction,
		capacity: 1,
		unit: '',
		describe: (sum, limit) => `Tension and shear together give ${sum}, against ${limit}.`
	});
	return [...checks, together];
}
