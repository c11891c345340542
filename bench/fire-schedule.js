import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { fromRoot } from '../scripts/run.js';
import { median, report } from './measure.js';
import { measure } from './schedule.js';

const SCHEDULE = fromRoot('bench/fire-rows.csv');

function asProject(csv) {
	const { data } = Papa.parse(csv.trim(), {
		header: true,
		dynamicTyping: true,
		transformHeader: (column) => column.replace(/_(.)/g, (_, letter) => letter.toUpperCase())
	});
	const items = data.map((row) => ({
		kind: 'bar',
		input: { ...row, drillingAid: row.drillingAid === 'yes' }
	}));
	return JSON.stringify({ format: 'bondline-project', version: 1, items });
}

/** 200 bars of beams in walls, in 30 distinct sections. */
export default function fireSchedule() {
	const folder = mkdtempSync(join(tmpdir(), 'bondline-'));
	try {
		const project = join(folder, 'project.json');
		writeFileSync(project, asProject(readFileSync(SCHEDULE, 'utf8')));
		const runs = {
			'as a schedule': [SCHEDULE],
			'as a project': [project],
			'as a schedule, with a workbook': [SCHEDULE, '--xlsx', join(folder, 'results.xlsx')]
		};
		for (const [name, args] of Object.entries(runs)) {
			const measured = Array.from({ length: 3 }, () => measure(...args));
			report(`200 rows in fire ${name}`, median(measured.map(({ seconds }) => seconds)), 's', {
				under: 5.3
			});
			report('  peak memory', Math.max(...measured.map(({ megabytes }) => megabytes)), 'MB');
		}
	} finally {
		rmSync(folder, { recursive: true });
	}
}
