// The bars of a joint that have temperatures to show.
import type { JointDesign } from '../../ets/joint/design-joint.ts';
import { isFireScenario, type FireScenario } from './scenario.ts';

export interface BarInFire {
	id: string;
	/** The id, and the action if the bar has two. */
	name: string;
	scenario: FireScenario;
}

export function barsInFire({ bars }: JointDesign): BarInFire[] {
	return bars.flatMap(({ id, designs }) =>
		designs.filter(isFireScenario).map((scenario, _, all) => ({
			id,
			name: all.length > 1 ? `${id} in ${scenario.connection.action}` : id,
			scenario
		}))
	);
}

function use({ scenario: { fire } }: BarInFire): number {
	return fire.force === 0 ? 0 : fire.force / Math.min(fire.resistance, fire.steelResistance);
}

/** The one with that name or id; of several, or if none has it, the most used in fire. */
export function chooseBar(bars: BarInFire[], wanted?: string): BarInFire | undefined {
	const named = bars.filter(({ id, name }) => wanted === name || wanted === id);
	const candidates = named.length > 0 ? named : bars;
	return candidates.reduce((most, bar) => (use(bar) > use(most!) ? bar : most), candidates[0]);
}
