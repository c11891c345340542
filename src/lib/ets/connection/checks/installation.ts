// The hole, the tools that make and fill it, and the mortar that it takes.
import { atMost } from '../../calc/check.ts';
import { formula } from '../../calc/formula.ts';
import type { Calculator } from '../../calc/sheet.ts';
import { cite, drillingRules, rowFor, settingTimes } from '../../products/look-up.ts';
import type { Dispenser } from '../../products/schema.ts';
import type { Connection } from '../input/connection.ts';
import { CONNECTION_FIELDS } from '../input/fields.ts';
import { methodName } from '../input/scope.ts';

export const mortarVolume = formula({
	symbol: 'V',
	title: 'Mortar per hole',
	expression: '(1 + w / 100) * (pi / 4) * (d_0^2 - phi^2) * (l_v / 1000)',
	unit: 'ml',
	clause: 'Ring between bar and hole, plus waste'
});

export interface DepthLimit {
	depth: number;
	/** What sets it, as it reads in a sentence. */
	tool: string;
	source: string;
}

/** Lengths in mm, mortar in ml, times in minutes. */
export interface Installation {
	drill: number;
	roughened: boolean;
	brush: number;
	airExtensions: number[];
	dispenser: Dispenser;
	maxDepth: number;
	extension: boolean;
	pistonPlug: boolean;
	mortarPerHole: number;
	mortarTotal: number;
	workingTime: number;
	curingTime: number;
}

/** The dispenser given, else the lightest that reaches, else the one that reaches farthest. */
function dispenserFor({ product, dispenser }: Connection, depth: number) {
	const { rows } = product.dispensers;
	const suits = (row: (typeof rows)[number]) =>
		dispenser ? row.id === dispenser : atMost(depth, row.maxDepth);
	return rows.find(suits) ?? rows.at(-1)!;
}

export function dispenserName(dispenser: Dispenser): string {
	return `the ${CONNECTION_FIELDS.dispenser.choices[dispenser].toLowerCase()} dispenser`;
}

export function depthLimit(connection: Connection, depth: number): DepthLimit {
	const { product, drilling } = connection;
	const dispenser = dispenserFor(connection, depth);
	const bit = drillingRules(product, drilling).maxDepth;
	if (bit && bit.depth < dispenser.maxDepth)
		return { depth: bit.depth, tool: methodName(drilling), source: cite(product, bit) };
	return {
		depth: dispenser.maxDepth,
		tool: dispenserName(dispenser.id),
		source: cite(product, product.dispensers)
	};
}

export function planInstallation(
	sheet: Calculator,
	connection: Connection,
	depth: number
): Installation {
	const { product, diameter } = connection;
	const { drills } = drillingRules(product, connection.drilling);
	const { drill, roughened = false, flag } = rowFor(product, drills, diameter);
	const source = cite(product, drills);
	sheet.take({ symbol: 'd_0', title: 'Drill diameter', value: drill, unit: 'mm', source, flag });

	const limit = depthLimit(connection, depth);
	const title = `Deepest hole for ${limit.tool}`;
	sheet.take({ symbol: 'l_v_max', title, value: limit.depth, unit: 'mm', source: limit.source });

	const volume = { w: connection.wastePercent, d_0: drill, phi: diameter, l_v: depth };
	const mortarPerHole = sheet.apply(mortarVolume, volume);
	const { brush, airExtensions } = rowFor(product, product.cleaningTools, diameter);
	const times = settingTimes(
		product,
		connection.mortarVersion,
		connection.installationTemperature,
		connection.holeCondition !== 'dry'
	);
	return {
		drill,
		roughened,
		brush,
		airExtensions: [...airExtensions],
		dispenser: dispenserFor(connection, depth).id,
		maxDepth: limit.depth,
		extension: depth > product.injection.extensionBeyond,
		pistonPlug: depth > product.injection.pistonPlugBeyond,
		mortarPerHole,
		mortarTotal: mortarPerHole * connection.count,
		workingTime: times.working,
		curingTime: times.curing
	};
}
