import {
	bondAlongBar,
	resistanceAlongBar,
	temperatureAlongBar
} from '../../charts/fire/along-bar.ts';
import { fieldFigure } from '../../charts/fire/field.ts';
import { explainDepth, keyFigures } from '../../charts/fire/key-figures.ts';
import { resistanceOverTime, temperatureOverTime } from '../../charts/fire/over-time.ts';
import { DESIGN_MOMENT, isFireScenario } from '../../charts/fire/scenario.ts';
import { openingPlane, sliceAtBar } from '../../charts/fire/section-view.ts';
import type { ConnectionDesign } from '../../ets/connection/design-connection.ts';
import { remedyText } from '../../ets/calc/remedy.ts';
import type { ProtectionSearch } from '../../ets/connection/fire/least-protection.ts';
import { solveNow } from '../../ets/connection/fire/solve-now.ts';
import { protectionNotes } from '../../ets/connection/input/protection.ts';
import type { Block } from '../model/document.ts';
import { facts, inPairs, section, type Builder } from './sections.ts';

const warning = (text: string): Block => ({ kind: 'paragraph', tone: 'warn', text });

export function leastProtectionBlocks(search: ProtectionSearch): Block[] {
	const layer = search(solveNow);
	return layer ? [warning(remedyText(layer))] : [];
}

/** The temperatures of a computed fire or an imported profile; nothing for any other design. */
export function fireSection(title: string, design: ConnectionDesign): Block[] {
	if (!isFireScenario(design)) return [];
	const { field, minutes } = design.fire.history;
	const builders: Builder[] = [];
	if (field) {
		const slice = sliceAtBar(design, openingPlane(design));
		builders.push((width) => fieldFigure(design, width, DESIGN_MOMENT, { slice }));
	}
	for (const chart of [temperatureAlongBar, bondAlongBar, resistanceAlongBar])
		builders.push((width) => chart(design, width, DESIGN_MOMENT));
	if (minutes.length > 0)
		for (const chart of [temperatureOverTime, resistanceOverTime])
			builders.push((width) => chart(design, width));
	return section(title, [
		...facts(keyFigures(design)),
		{ kind: 'paragraph', text: explainDepth(design) },
		...protectionNotes(design.connection).map(warning),
		...inPairs(builders)
	]);
}
