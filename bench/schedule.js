import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import writeXlsxFile from 'write-excel-file/node';
import { fromRoot } from '../scripts/run.js';
import { median, report } from './measure.js';

const ROWS = 10_000;
const PRINT_PEAK_MEMORY =
	'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** The example's rows over and over, each with its own name and cover. */
export function table(count) {
	const [header, ...examples] = readFileSync(fromRoot('examples/connections.csv'), 'utf8')
		.trim()
		.split(/\r?\n/)
		.map((line) => line.split(','));
	const rows = Array.from({ length: count }, (_, row) =>
		examples[row % examples.length].map((cell, at) => {
			if (header[at] === 'id') return `${cell}-${row}`;
			if (header[at] === 'cover') return Number(cell) + (row % 997) / 100;
			return cell === '' ? null : Number.isNaN(Number(cell)) ? cell : Number(cell);
		})
	);
	return [header, ...rows];
}

const WRITERS = {
	csv: (file, rows) => writeFileSync(file, rows.map((cells) => cells.join()).join('\n')),
	xlsx: (file, rows) => writeXlsxFile(rows).toFile(file)
};

/** The whole process of `bondline check --json`. */
export function measure(file, ...options) {
	const start = performance.now();
	const run = spawnSync(
		process.execPath,
		['--import', PRINT_PEAK_MEMORY, fromRoot('dist/cli.js'), 'check', file, '--json', ...options],
		{ encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] }
	);
	// A crash exits with 1 too, but prints more than the figure.
	if (run.status > 1 || !/^\d+\s*$/.test(run.stderr))
		throw new Error(`bondline failed: ${run.stderr}`);
	return { seconds: (performance.now() - start) / 1000, megabytes: Number(run.stderr) / 1024 };
}

export default async function schedule() {
	const folder = mkdtempSync(join(tmpdir(), 'bondline-'));
	try {
		for (const [type, write] of Object.entries(WRITERS)) {
			const file = join(folder, `schedule.${type}`);
			await write(file, table(ROWS));
			const runs = Array.from({ length: 3 }, () => measure(file));
			const seconds = median(runs.map((run) => run.seconds));
			const megabytes = Math.max(...runs.map((run) => run.megabytes));
			report(`10,000 rows of ${type}, whole process`, seconds, 's', { under: 2 });
			report(`10,000 rows of ${type}, peak memory`, megabytes, 'MB', { under: 300 });

			await write(file, table(10 * ROWS));
			const large = measure(file);
			report(`100,000 rows of ${type}, against 10,000`, large.seconds / seconds, '×', {
				under: 12
			});
			report(`100,000 rows of ${type}, peak memory`, large.megabytes, 'MB');
		}
	} finally {
		rmSync(folder, { recursive: true });
	}
}
