import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { downloaded, enter, open, test } from './page.ts';

test('an own section is edited, checks the bar, and survives a reload', async ({ page }) => {
	await open(page, './fire/');
	await page.getByRole('link', { name: 'own section', exact: true }).click();
	const status = page.getByTestId('section-status');
	const solved = () => expect(status).toHaveAttribute('data-status', 'solved', { timeout: 20_000 });
	const cell = (name) => page.locator(`[name="${name}"]`);
	await solved();
	await page.getByLabel('Time', { exact: true }).fill('0');
	await expect(page.getByRole('heading', { name: 'The section at 0 min' })).toBeVisible();

	await enter(page, { 'job.solids.1.x.1': 'thick' });
	await expect(page.getByRole('region', { name: 'Solids' }).getByRole('alert')).toContainText(
		'solids[1].x[1] must be a number'
	);
	await expect(cell('job.solids.1.x.1')).toHaveValue('thick');
	await page.getByRole('button', { name: 'Undo' }).click();
	await expect(cell('job.solids.1.x.1')).toHaveValue('800');

	await page.getByRole('button', { name: 'Use this line for the bar' }).click();
	await enter(page, { 'to.0': '0.02 m', depth: 300 });
	await expect(page.getByTestId('verdict')).toContainText('line that ends at 20 mm');

	await cell('heat_job').setInputFiles({
		name: 'bad.json',
		mimeType: 'application/json',
		buffer: Buffer.from('{"solid":[]}')
	});
	await expect(page.getByText('bad.json was not opened')).toContainText('unknown key "solid"');
	await cell('heat_job').setInputFiles('examples/beam-heat.json');
	await enter(page, { 'to.0': '', 'to.1': '', inNewMember: '', 'from.0': 150, 'from.1': 150 });
	await solved();
	const job = JSON.parse(readFileSync('examples/beam-heat.json', 'utf8'));
	expect(JSON.parse(await downloaded(page, 'Save the job'))).toEqual(job);

	// The line goes through the last probe, and the bar is checked at the last time.
	const probe = await page.getByTestId('section-probes').locator('td').last().innerText();
	await expect(page.getByTestId('saving')).toContainText('Saved');
	await open(page, './fire/');
	const source = page.getByTestId('fire-temperature-along');
	await source.getByRole('button', { name: /^Show the data/ }).click({ timeout: 20_000 });
	const ofBar = await source.locator('tbody tr').first().locator('td').nth(1).innerText();
	expect(Math.abs(Number(ofBar) - Number(probe))).toBeLessThan(0.6);
});
