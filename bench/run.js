// npm run bench [-- name ...]
import { cpus } from 'node:os';

const BENCHMARKS = [
	'workbench',
	'heat',
	'fire-page',
	'joints',
	'force-table',
	'anchors',
	'schedule',
	'fire-schedule',
	'schedule-page',
	'report'
];

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !BENCHMARKS.includes(name));
if (unknown.length > 0) {
	console.error(`Unknown benchmark: ${unknown.join(', ')}. Choose from ${BENCHMARKS.join(', ')}.`);
	process.exit(2);
}

// With this set, Node reads all its certificates as each process starts. Bondline uses none.
delete process.env.NODE_EXTRA_CA_CERTS;

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : BENCHMARKS) {
	console.log(`\n${name}`);
	const { default: run } = await import(`./${name}.js`);
	await run();
}
