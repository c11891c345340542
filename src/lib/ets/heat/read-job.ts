// Checks a heat job from outside, and fills in its defaults.
import * as z from 'zod/mini';
import { AXES } from '../geometry/box.ts';
import { COLDEST_GAS, defaultConvection, gasProblem, HOTTEST_GAS, LONGEST_FIRE } from './curves.ts';
import {
	axesOf,
	contains,
	HeatInputError,
	materialsOf,
	type Body,
	type Exposure,
	type Material
} from './job.ts';
import type { FireGas, Place } from './section.ts';

const THINNEST = 0.001;
const MOST_MATERIALS = 20;
const MOST_RESULTS = 5_000_000;

function number(least: number, most: number, unit = '') {
	const error = `must be a number from ${least} to ${most}${unit && ` ${unit}`}`;
	return z.number({ error }).check(z.gte(least, { error }), z.lte(most, { error }));
}

function list<Item extends z.ZodMiniType>(item: Item, what: string, least: number, most: number) {
	const error = `must be a list of ${least} to ${most} ${what}`;
	return z
		.array(item, { error })
		.check(z.minLength(least, { error }), z.maxLength(most, { error }));
}

const object = <Shape extends z.core.$ZodLooseShape>(shape: Shape) =>
	z.strictObject(shape, {
		error: (issue) =>
			issue.code === 'unrecognized_keys'
				? `has the unknown key ${JSON.stringify(issue.keys[0])}; its keys are ${Object.keys(shape).join(', ')}`
				: `must be an object, with the keys ${Object.keys(shape).join(', ')}`
	});

const coordinate = number(-1e6, 1e6, 'mm');
const temperature = number(COLDEST_GAS, HOTTEST_GAS, '°C');
const range = z.optional(
	z
		.tuple([coordinate, coordinate], { error: 'must be [from, to]' })
		.check(z.refine(([from, to]) => from <= to, { error: 'must run from low to high' }))
);
const box = { x: range, y: range, z: range };

function property(least: number, most: number, unit: string) {
	const value = number(least, most, unit);
	const row = z.tuple([number(-273, 5000, '°C'), value], { error: 'must be [°C, value]' });
	const table = list(row, 'rows', 1, 1000).check(
		z.refine((rows) => rows.every(([t], at) => at === 0 || t > rows[at - 1]![0]), {
			error: 'is out of order: its temperatures must rise'
		})
	);
	const error = `must be a number from ${least} to ${most} ${unit}, or a table of [°C, value]`;
	return z.union([value, table], { error });
}

const material = z.discriminatedUnion(
	'kind',
	[
		object({
			kind: z.optional(z.literal('concrete')),
			conductivity: z._default(
				z.enum(['lower', 'upper', 'mixed'], { error: 'must be lower, upper or mixed' }),
				'mixed'
			),
			moisture: z._default(number(0, 3, '%'), 1.5),
			density: z._default(number(1000, 4000, 'kg/m³'), 2300)
		}),
		object({
			kind: z.literal('custom'),
			conductivity: property(0.001, 10_000, 'W/mK'),
			specificHeat: property(0.001, 1e6, 'J/kgK'),
			density: property(0.001, 30_000, 'kg/m³')
		})
	],
	{ error: 'must name the kind "concrete" or "custom"' }
);

const parametric = object({
	kind: z.literal('parametric'),
	openingFactor: z.number(),
	fireLoad: z.number(),
	thermalInertia: z.number(),
	growth: z.enum(['slow', 'medium', 'fast'])
});

const exposure = object({
	...box,
	gas: z.union([z.string(), temperature, z.array(z.tuple([z.number(), z.number()])), parametric], {
		error: `must be a curve's name, a temperature from ${COLDEST_GAS} to ${HOTTEST_GAS} °C, [[minute, °C], ...] or {"kind": "parametric", openingFactor, fireLoad, thermalInertia, growth: slow, medium or fast}`
	}),
	convection: z.optional(number(0, 1e7, 'W/m²K')),
	emissivity: z._default(number(0, 1), 0.7)
});

const schema = object({
	solids: list(object({ ...box, material: z.optional(material) }), 'boxes', 1, 200),
	material: z.prefault(material, {}),
	exposures: list(exposure, 'exposures', 0, 200),
	initial: z._default(temperature, 20),
	cell: z._default(number(THINNEST, 10_000, 'mm'), 5),
	minutes: list(number(0, LONGEST_FIRE, 'minutes'), 'times', 1, 20_000),
	probes: list(list(coordinate, 'coordinates', 1, 3), 'points', 1, 100_000)
});

export type HeatJobInput = z.input<typeof schema>;

export interface HeatJob extends Body {
	cell: number;
	minutes: number[];
	probes: Place[];
}

function refuse(message: string): never {
	throw new HeatInputError(message);
}

function parse(input: unknown) {
	const parsed = schema.safeParse(input);
	if (parsed.success) return parsed.data;
	const { issues } = parsed.error;
	// A misspelt key also leaves one missing; the misspelling is the cause.
	const { path, message } = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!;
	const name = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
	return refuse(`${name.join('').slice(1) || 'The job'} ${message}.`);
}

function withKind(given: z.output<typeof material>): Material {
	if (given.kind === 'custom') return given;
	const { conductivity, moisture, density } = given;
	return { kind: 'concrete', conductivity, moisture, density };
}

export function readJob(input: unknown): HeatJob {
	const job = parse(input);
	const axes = axesOf(job.solids);
	if (axes.length === 0) refuse('solids[0] needs a range on x, y or z.');
	for (const [at, solid] of job.solids.entries()) {
		if (axesOf([solid]).join() !== axes.join())
			refuse(`solids[${at}] must have the same axes as the first: ${axes.join(', ')}.`);
		const flat = axes.find((axis) => solid[axis]![1] - solid[axis]![0] < THINNEST);
		if (flat) refuse(`solids[${at}] has no thickness along ${flat}.`);
	}

	const exposures = job.exposures.map((given, at): Exposure => {
		const stray = AXES.find((axis) => given[axis] && !axes.includes(axis));
		if (stray) refuse(`exposures[${at}] has a range on ${stray}, an axis that the solids lack.`);
		const gas = (typeof given.gas === 'number' ? [[0, given.gas]] : given.gas) as FireGas;
		const problem = gasProblem(gas);
		if (problem) refuse(`exposures[${at}].gas: ${problem}`);
		return { ...given, gas, convection: given.convection ?? defaultConvection(gas) };
	});

	const probes = job.probes.map((point, at) => {
		if (point.length !== axes.length) refuse(`probes[${at}] must be [${axes.join(', ')}].`);
		const place = { x: 0, y: 0, z: 0 };
		for (const [index, axis] of axes.entries()) place[axis] = point[index]!;
		if (!job.solids.some((solid) => contains(solid, place.x, place.y, place.z)))
			refuse(`probes[${at}], at (${point.join(', ')}), is outside the solids.`);
		return place;
	});
	if (probes.length * job.minutes.length > MOST_RESULTS)
		refuse(`Probes times minutes exceed the limit of ${MOST_RESULTS} temperatures.`);

	const solids = job.solids.map(({ material, ...box }) =>
		material ? { ...box, material: withKind(material) } : box
	);
	const body = { solids, material: withKind(job.material) };
	if (materialsOf(body).materials.length > MOST_MATERIALS)
		refuse(`The solids may have at most ${MOST_MATERIALS} different materials.`);
	return { ...job, ...body, exposures, probes };
}
