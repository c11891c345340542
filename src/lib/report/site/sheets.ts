// A page for the installer, for each set of holes.
import { sum } from 'd3';
import type { FigureModel } from '../../charts/figure-model.ts';
import { formatList, formatQuantity } from '../../ets/calc/format.ts';
import type { Condition } from '../../ets/calc/verdict.ts';
import { drillingRules, rowFor } from '../../ets/products/look-up.ts';
import { mortarName } from '../../ets/products/own.ts';
import type { SiteSteps } from '../../ets/products/schema.ts';
import { isAided } from '../../ets/connection/checks/detailing.ts';
import { CONNECTION_FIELDS } from '../../ets/connection/input/fields.ts';
import { protectionNotes } from '../../ets/connection/input/protection.ts';
import type { CheckedItem } from '../../project/check-item.ts';
import { conditionsBlock } from '../calculation/sections.ts';
import type { Block, Letterhead, ReportDocument } from '../model/document.ts';
import { anchorPage } from './anchor-sheet.ts';
import { leftOutBlocks } from './left-out.ts';
import { degrees, minutes, timesTable } from './times.ts';
import { forEachPassing } from '../../site/passing-items.ts';
import type { HoleSet, SettingOut } from '../../site/setting-out.ts';

const mm = (length: number) => formatQuantity(length, 'mm');

function facts(set: HoleSet): Block {
	const { connection, installation, depth } = set;
	const { product, drilling, mortarVersion, holeCondition } = connection;
	const { drill, roughened, brush, airExtensions, dispenser } = installation;
	const { selfCleaning } = drillingRules(product, drilling);
	const { cartridges } = product.dispensers.rows.find(({ id }) => id === dispenser)!;
	const extensions = product.injection.nozzles
		.filter((nozzle) => nozzle.cartridges.some((size) => cartridges.includes(size)))
		.map(({ extension: [bore] }) => `Ø${bore}`);
	const method = CONNECTION_FIELDS.drilling.choices[drilling];
	const temperature = `${degrees(connection.installationTemperature)} °C`;
	const rows: [string, string][] = [
		['Holes', String(set.holes)],
		[`Drill, ${method.toLowerCase()}`, `Ø${drill} mm${roughened ? ', roughened' : ''}`],
		['Depth', mm(depth)],
		['Bar outside the hole', mm(set.projection)],
		['Cutting length', mm(depth + set.projection)],
		['Drilling aid', isAided(connection) ? 'Required' : 'Not required'],
		['Cover in existing concrete', mm(set.cover)],
		['Brush', selfCleaning ? 'None' : `Ø${brush} mm`],
		['Air extension', selfCleaning ? 'None' : `Ø${formatList(airExtensions)} mm`],
		['Mortar', `${mortarName(product)}, ${mortarVersion}`],
		['Dispenser', CONNECTION_FIELDS.dispenser.choices[dispenser]],
		[
			'Extension',
			installation.extension ? `Required, ${formatList(extensions)} mm` : 'Not required'
		],
		['Piston plug', installation.pistonPlug ? 'Required' : 'Not required'],
		['Fill mark', `${mm(depth * product.injection.fillMark)} from the tip`],
		[`Working time at ${temperature}`, minutes(installation.workingTime)],
		[`Curing time at ${temperature}, ${holeCondition} hole`, minutes(installation.curingTime)]
	];
	return { kind: 'facts', facts: rows };
}

function stepBlocks({ connection, installation }: HoleSet, newPage: boolean): Block[] {
	const { product, drilling } = connection;
	const stages = [drillingRules(product, drilling).cleaning, product.setting];
	const sources = stages.flatMap((stage) => stage?.source ?? []).join('; ');
	const list = (stage: SiteSteps | undefined, name: string): Block => ({
		kind: 'list',
		marker: 'tickbox',
		items: stage?.steps
			.filter(({ only }) => !only || installation[only])
			.map(({ text }) => text) ?? [`${name} as ${product.document} describes.`]
	});
	return [
		{
			kind: 'heading',
			level: 2,
			newPage,
			text: `Clean, inject and set (${product.document}${sources && `, ${sources}`})`
		},
		list(stages[0], 'Clean the hole'),
		list(stages[1], 'Inject the mortar and set the bar')
	];
}

/** px of drawing that the page has room for, and what each line of cleaning or warning takes. */
const FIGURE_ROOM = 435;
const LINE_ROOM = 22;
const CHARACTERS_A_LINE = 120;
/** px. Below this a drawing's dimensions are too small to read. */
const LEAST_FIGURE = 180;
/** The conditions stand in a box, in two columns. */
const CONDITIONS_ROOM = { box: 32, line: 16, characters: 46 };

/** A figure is printed to its column's width, so a wider scene comes out lower. */
function within(height: number, build: (width: number) => FigureModel) {
	return (width: number): FigureModel => {
		const figure = build(width);
		const { scene } = figure;
		return {
			...figure,
			scene: { ...scene, width: scene.width * Math.max(1, scene.height / height) }
		};
	};
}

/** A row for a wet hole only where the method is assessed in one. */
function timesOf({ connection }: HoleSet): Block {
	const { product, mortarVersion, drilling } = connection;
	const { rows, wetFactor } = product.curing[mortarVersion]!;
	const wet = drillingRules(product, drilling).holeConditions.some((hole) => hole !== 'dry');
	return timesTable(rows, { 'Curing, dry': 1, ...(wet && { 'Curing, wet': wetFactor }) });
}

function warningsOf({ connection }: HoleSet): string[] {
	const { product, drilling, diameter } = connection;
	const { drills, holeConditions } = drillingRules(product, drilling);
	const { flag } = rowFor(product, drills, diameter);
	const drained = holeConditions.includes('flooded') ? '' : ', with no standing water';
	const holes = `The hole must be ${formatList(holeConditions)}${drained}.`;
	return [
		`Locate the existing bars before drilling, and roughen the joint. ${holes}`,
		...protectionNotes(connection),
		...(flag ? [flag] : [])
	];
}

function roomFor(conditions: Condition[]): number {
	const { box, line, characters } = CONDITIONS_ROOM;
	const lines = conditions.map(({ text }) => Math.ceil(text.length / characters));
	const half = Math.ceil(lines.length / 2);
	const tallest = Math.max(sum(lines.slice(0, half)), sum(lines.slice(half)));
	return tallest && box + line * tallest;
}

function pagesOf(work: SettingOut, conditions: Condition[]): Block[][] {
	const builders = work.figures();
	return work.sets.map((set) => {
		const { product, drilling } = set.connection;
		const warning = [...warningsOf(set), ...work.warnings].join(' ');
		const cleaning = drillingRules(product, drilling).cleaning?.steps.length ?? 1;
		const lines = cleaning + Math.ceil(warning.length / CHARACTERS_A_LINE);
		const left = FIGURE_ROOM - lines * LINE_ROOM - roomFor(conditions);
		// The steps then go overleaf, and the drawing keeps its size.
		const overleaf = left < LEAST_FIGURE;
		const room = overleaf ? FIGURE_ROOM : left;
		return [
			{ kind: 'heading', level: 1, text: { verbatim: `${work.id}: ${set.label}` }, newPage: true },
			{ kind: 'figures', builders: builders.map((build) => within(room, build)) },
			facts(set),
			...conditionsBlock(conditions),
			{ kind: 'paragraph', tone: 'warn', text: warning },
			...stepBlocks(set, overleaf),
			timesOf(set),
			{ kind: 'signatures', roles: ['Installer', 'Supervisor'] }
		];
	});
}

export function siteSheets(letterhead: Letterhead, items: Iterable<CheckedItem>): ReportDocument {
	const pages: Block[] = [];
	const leftOut = forEachPassing(
		items,
		(work, conditions) => pages.push(...pagesOf(work, conditions).flat()),
		(work, conditions) => pages.push(...anchorPage(work, conditions))
	);
	const blocks = [...leftOutBlocks(leftOut, 'have no sheet and must not be installed'), ...pages];
	const [first] = blocks;
	if (first?.kind === 'heading') first.newPage = false;
	if (!first) blocks.push({ kind: 'paragraph', text: 'There are no connections.' });
	return { title: 'Site sheets', letterhead, blocks };
}
