import { expect } from '@playwright/test';
import { downloaded, enter, goTo, open, overflowsSideways, startFrom, test } from './page.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const face = (page, name) => page.getByRole('switch', { name });
const isCurrent = (page) =>
	expect(page.getByTestId('details')).toHaveAttribute('data-stale', 'false', { timeout: 60_000 });

async function start(page, name) {
	await open(page, './fire/');
	await button(page, name).click();
	await isCurrent(page);
}

test('with no computed fire it opens on an example, and leaves the user’s bar alone', async ({
	page
}) => {
	await open(page);
	await enter(page, { diameter: 12, id: 'Mine' });
	const depth = await page.getByTestId('depth').innerText();
	await goTo(page, 'Fire');
	await expect(page.getByTestId('fire-example')).toContainText('“Mine” has no computed fire');
	await enter(page, { fire_minutes: 60 });
	await expect(page.getByTestId('fire-why')).toContainText('At 60 min');

	await goTo(page, 'Workbench');
	await expect(page.getByTestId('depth')).toHaveText(depth);
	await expect(page.getByLabel('The bar shown').locator('option')).toHaveText(['1. Mine']);

	await goTo(page, 'Fire');
	await button(page, 'Add it to the project').click();
	await expect(page.getByTestId('fire-example')).toHaveCount(0);
	const items = page.getByLabel('Item of the project');
	await expect(items.locator('option')).toHaveText(['1. Mine (bar)', '2. Beam to wall, R90 (bar)']);
	await items.selectOption('0');
	await expect(page.getByTestId('fire-example')).toBeVisible();
});

test('a joint opens from its page with a choice of bar, which a reload keeps', async ({ page }) => {
	await open(page, './joint/');
	await button(page, 'Add').click();
	await page.getByRole('link', { name: 'See the temperatures of the bars in fire' }).click();
	await expect(page.getByTestId('fire-bar')).toBeVisible();
	const choice = page.getByLabel('Bar of the joint');
	const names = await choice.locator('option').allTextContents();
	const [first, why] = [await choice.inputValue(), await page.getByTestId('fire-why').innerText()];
	const other = first === names[0] ? names.at(-1) : names[0];
	await button(page, 'Keep for comparison').click();
	const kept = await page.getByTestId('fire-kept').innerText();
	await choice.selectOption(other);
	await expect(page.getByTestId('fire-why')).not.toHaveText(why);

	await page.reload();
	await expect(page.getByTestId('fire-bar')).toHaveText(`Bar ${other}`);
	await expect(page.getByTestId('fire-kept')).toHaveText(kept, { useInnerText: true });
});

test('a joint with no computed fire gets one only when asked', async ({ page }) => {
	await open(page, './joint/');
	await page.getByLabel('Fire check').selectOption('none');
	await open(page, './fire/?item=joint');
	await expect(page.getByTestId('fire-example')).toBeVisible();
	await button(page, 'Compute its temperatures').click();
	await expect(page.getByTestId('fire-bar')).toBeVisible();
});

test('faces are heated by a click or a key, and a click that heats none can be taken back', async ({
	page
}) => {
	await page.setViewportSize({ width: 390, height: 800 });
	await start(page, 'Slab');
	await expect(page.getByTestId('fire-faces')).toContainText('Cover 80');
	await face(page, 'Soffit heated').click();
	await expect(page.locator('[name=heated_bottom]')).not.toBeChecked();
	await expect(page.getByTestId('details')).toHaveAttribute('data-stale', 'true');
	await face(page, 'Top heated').press('Space');
	await expect(face(page, 'Top heated')).toBeChecked();
	await isCurrent(page);

	await enter(page, { fire_case: 'slab-to-wall', member_depth: 400, new_cover: 40 });
	await expect(page.getByTestId('fire-faces')).toContainText('New cover 40');
	await face(page, 'Far face heated').click();
	await expect(page.locator('[name=heated_far]')).toBeChecked();
	expect(await overflowsSideways(page)).toBe(false);
});

test('probes are dropped or typed, and their temperatures download', async ({ page }) => {
	await start(page, 'Slab');
	await page
		.getByTestId('fire-field')
		.locator('.canvas')
		.click({ position: { x: 250, y: 80 } });
	await button(page, 'Add a probe').click();
	await expect(page.getByTestId('fire-field').locator('circle[data-part=probe]')).toHaveCount(2);
	const csv = String(await downloaded(page, 'Download Probes against time as CSV'));
	expect(csv).toMatch(/t \(min\).*P1 at y = \d+ mm.*P2 at y = 80 mm/);
	// The button puts it at the bar's heated side.
	const theta = Number(csv.match(/^90,.*,([\d.]+)\s*$/m)[1]);
	const summary = await page.getByTestId('fire-summary').innerText();
	expect(Number(summary.match(/Hottest bonded point\s+([\d.]+)/)[1])).toBeCloseTo(theta, 0);

	await page.getByLabel('y of P2 (mm)').fill('-5');
	await expect(page.getByTestId('probe').last()).toContainText('Outside the section');
	await button(page, 'Remove P1').click();
	await expect(page.getByTestId('fire-probes')).toContainText('No probe lies in the section');
});

test('a kept design survives a reload until it is removed, and a damaged one says so', async ({
	page
}) => {
	await start(page, 'Slab');
	await button(page, 'Keep for comparison').click();
	await enter(page, { height: 260 });
	await page.reload();
	await expect(page.getByTestId('fire-kept')).toContainText('Slab 200 mm');
	await expect(page.getByTestId('fire-field').locator('[data-part=kept]').first()).toBeAttached();
	await button(page, 'Remove').click();
	await page.reload();
	await isCurrent(page);
	await expect(page.getByTestId('fire-kept')).toHaveCount(0);

	await page.evaluate(() => localStorage.setItem('bondline-kept-fire', '{"link":"#item=x"}'));
	await page.reload();
	await expect(page.getByTestId('fire-kept')).toContainText('can no longer be calculated');
});

test('a beam into a column fails R90, the plan shows why, and one click adds the board', async ({
	page
}) => {
	await open(page, './fire/');
	await startFrom(page, 'Beam to column, R90');
	await isCurrent(page);
	await expect(page.getByTestId('verdict')).toContainText('Fails');
	await expect(page.getByLabel('Slice', { exact: true })).toHaveValue('plan');
	await expect(page.getByTestId('fire-temperature-along')).toContainText(
		/plain concrete.*bar conducting/s
	);
	await expect(page.locator('[data-part=layer]')).toHaveCount(0);

	await page
		.getByRole('button', { name: /^Apply: .*(board|layer|protect)/i })
		.first()
		.click({ timeout: 90_000 });
	await expect(page.getByTestId('fire-field')).toContainText('Protective layer');
	await isCurrent(page);
	await expect(page.locator('[data-part=layer]').first()).toBeVisible();
	await expect(page.getByTestId('fire-failing')).toHaveCount(0);
});
