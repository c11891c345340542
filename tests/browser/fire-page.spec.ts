import { expect } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { enter, open, overflowsSideways, startFrom, test } from './page.ts';

const CHARTS = [
	'field',
	'gathered-along',
	'temperature-along',
	'bond-along',
	'heating',
	'endurance'
].map((name) => `fire-${name}`);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const isCurrent = (page) =>
	expect(page.getByTestId('details')).toHaveAttribute('data-stale', 'false', { timeout: 30_000 });

async function start(page, name) {
	await open(page, './fire/');
	await button(page, name).click();
	await isCurrent(page);
}

async function downloaded(page, trigger) {
	const [file] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
	return readFile(await file.path(), 'utf8');
}

/** The red of the field's bottom row, which is the heated soffit of a slab. */
const soffitRed = (page) =>
	page
		.locator('canvas')
		.evaluate((canvas) => canvas.getContext('2d').getImageData(5, canvas.height - 1, 1, 1).data[0]);

test('beam to wall, R90 gets a depth on the workbench, and the fire page says why', async ({
	page
}) => {
	await open(page);
	await startFrom(page, 'Beam to wall, R90');
	await isCurrent(page);
	const depth = await page.getByTestId('depth').innerText();
	expect(depth).toMatch(/^\d+0 mm$/);

	await page.getByRole('link', { name: 'Fire', exact: true }).click();
	await expect(page.getByTestId('fire-why')).toContainText(
		/At 90 min the bar reaches 281 °C or more over its first \d+ mm/
	);
	await expect(page.getByTestId('depth')).toHaveText(depth);
	await expect(page.getByTestId('fire-gathered-along')).toContainText(`= ${depth}`);
	const own = page.getByTestId('fire-table').locator('[aria-current] th');
	await expect(own).toHaveText(depth.replace(' mm', ''));

	await page.getByLabel('Slice', { exact: true }).selectOption('across');
	await expect(page.locator('circle[data-part=bar]')).toBeVisible();
	await expect(page.locator('[data-part=grid]')).toHaveCount(0);
	await page.getByLabel('Show grid').check();
	await expect(page.getByTestId('fire-field')).toContainText(/5 mm cells at the heat, \d+ solved/);
});

test('the slider and Play move the field', async ({ page }) => {
	await start(page, 'Slab');
	expect(await soffitRed(page)).toBeGreaterThan(200);
	await page.getByLabel('Time', { exact: true }).fill('0');
	await expect(page.getByTestId('fire-field')).toContainText('The section at 0 min');
	expect(await soffitRed(page)).toBeLessThan(80);
	await page
		.getByTestId('fire-field')
		.locator('.canvas')
		.hover({ position: { x: 250, y: 80 } });
	await expect(page.getByTestId('fire-field-readout')).toContainText(': 20 °C');
	await button(page, 'Play').click();
	await expect.poll(() => soffitRed(page)).toBeGreaterThan(200);
	await button(page, 'Design time').click();
	await expect(page.getByTestId('fire-time')).toHaveText('90 min');
});

test('figures out of view catch up with the slider without being scrolled to', async ({ page }) => {
	await start(page, 'Slab');
	const [bond, heating] = ['fire-bond-along', 'fire-heating'].map((id) => page.getByTestId(id));
	const cursor = () => heating.locator('.canvas > div').getAttribute('style');
	const before = await cursor();
	await page.getByLabel('Time', { exact: true }).fill('17');
	await expect(bond).toContainText('at 17 min');
	await expect.poll(cursor).not.toBe(before);
	for (const figure of [bond, heating]) await expect(figure).not.toBeInViewport();
});

test('a newer input cancels an older run, and old results show only as stale', async ({ page }) => {
	await start(page, 'Slab');
	await expect.poll(() => page.workers().length).toBe(1);
	const [worker] = page.workers();
	const ended = new Promise((resolve) => worker.once('close', resolve));
	await enter(page, { fire_case: 'beam-to-wall', cell: 3, width: 300 });
	await expect
		.poll(() => page.getByLabel('Computing temperatures').evaluate((bar) => bar.value))
		.toBeGreaterThan(0);
	await expect(page.getByTestId('details')).toHaveAttribute('data-stale', 'true');
	await expect(page.getByTestId('depth')).toHaveCount(0);

	await enter(page, { fire_case: 'slab', height: 260 });
	await ended;
	await isCurrent(page);
	await button(page, 'Keep for comparison').click();
	await expect(page.getByTestId('fire-kept')).toContainText('Slab 260 mm');
});

test('a kept design is drawn in every chart, and in the downloads', async ({ page }) => {
	await start(page, 'Slab to wall');
	await button(page, 'Keep for comparison').click();
	await enter(page, { fire_minutes: 120 });
	await expect(page.getByTestId('fire-kept')).toContainText('R90');
	for (const chart of CHARTS)
		await expect(page.getByTestId(chart).locator('[data-part=kept]').first()).toBeAttached();

	const csv = await downloaded(page, button(page, 'Download Temperature along the bar as CSV'));
	expect(csv).toMatch(/θ at 120 min.*Kept: θ at 90 min/);
	const svg = await downloaded(page, button(page, /Download The section.* as SVG/));
	expect(svg).toContain('data-part="band"');
	expect(await downloaded(page, button(page, 'Download table'))).toContain(
		'"Depth (mm)","R30","R60"'
	);

	await button(page, 'Remove').click();
	await expect(page.locator('[data-part=kept]')).toHaveCount(0);
});

test('an imported profile gets all but the field, on a phone too', async ({ page }) => {
	await page.setViewportSize({ width: 390, height: 800 });
	await start(page, 'Slab');
	await page.getByLabel('Fire check').selectOption('profile');
	await page.locator('textarea').fill('x,60,90\n0,300,400\n100,80,120\n1500,20,20');
	await page.locator('textarea').blur();
	await isCurrent(page);
	await expect(page.getByTestId('fire-field')).toHaveCount(0);
	for (const chart of CHARTS.slice(1)) await expect(page.getByTestId(chart)).toBeVisible();
	await expect(page.getByTestId('fire-table').locator('thead')).toContainText('R90');
	expect(await overflowsSideways(page)).toBe(false);
});

test('a gas table offers its sensors and its units', async ({ page }) => {
	await start(page, 'Slab');
	await page.locator('[name=fire_curve]').selectOption('table');
	const table = page.getByLabel('Gas temperatures');
	await table.fill('X  Door  Ceiling\n0  20  20\n600  500  700\n7200  800  1000');
	await expect(table).toHaveAccessibleDescription(/choose their unit/);

	await page.getByLabel('Unit of time').selectOption('s');
	await expect(table).toHaveAccessibleDescription('3 points, to 120 min.');
	const warnings = page.getByTestId('fire_gas_warnings');
	await expect(warnings).toContainText('"Ceiling" is the hottest');
	const results = page.getByTestId('fire-table');
	await isCurrent(page);
	const hottest = await results.textContent();

	await page.locator('[name=fire_gas_column]').selectOption('Door');
	await expect(warnings).toBeHidden();
	await isCurrent(page);
	await expect.poll(() => results.textContent()).not.toBe(hottest);
});
