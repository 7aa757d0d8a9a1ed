import type { Page } from '@playwright/test';
import { createNetwork } from '../src/core/network/network.ts';
import { thesisInstance } from '../src/core/network/thesis-instance.ts';
import { expect, test } from './support/index.ts';
import { openNetwork } from './support/scenes.ts';

/** The star around Hub costs 6. With two ports a site it takes the dear link, for 13, and with one there is no design. */
const TOY = createNetwork({
  sites: ['Hub', 'A', '<i>B</i>', 'C'].map((name, id) => ({ id, name })),
  links: [
    { source: 0, target: 1, cost: 1 },
    { source: 0, target: 2, cost: 2 },
    { source: 0, target: 3, cost: 3 },
    { source: 1, target: 2, cost: 9 },
  ],
  demands: [
    { source: 1, target: 2 },
    { source: 3, target: 1 },
  ],
});

const button = (page: Page, name: string) => page.getByRole('main').getByRole('button', { name, exact: true });
const showTab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();
const rows = (page: Page, table: string) => page.getByRole('table', { name: table }).locator('tbody tr');

async function giveName(page: Page, name: string): Promise<void> {
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function actOn(page: Page, scenario: string, action: string): Promise<void> {
  await button(page, `Actions for ${scenario}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

test('a value is chosen from the chart and adopted, and designs are kept side by side', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Toy', TOY);
  const ports = async () => (await app.call('networks.open', { networkId })).network.settings.maxPorts;
  await showTab(page, 'What if');
  await page.getByRole('combobox', { name: 'Requirement' }).selectOption('Ports');
  await page.getByLabel('Values to try').fill('none, 2, 1');
  await button(page, 'Chart the cost').click();
  await expect(rows(page, 'Values')).toHaveText([
    /1\s+Impossible/,
    /2\s+13\s+\+117%\s+3\s+1/,
    /No limit in use\s+6\s+3\s+1/,
  ]);
  const chosen = page.getByRole('region', { name: 'The chosen value' });
  await button(page, 'Keep…').click();
  await giveName(page, '<b>Cheapest</b>');

  await button(page, '1').click();
  await expect(chosen).toContainText('No design can meet these requirements.');
  await page.getByRole('img', { name: 'Cost against ports' }).click();
  await expect(chosen.getByRole('heading')).toHaveText('Ports: 2');
  await app.expectAccessible();
  await button(page, 'Adopt this value').click();
  await expect(page.getByRole('region', { name: 'Design' })).toContainText('13');
  expect(await ports()).toBe(2);

  page = await app.restart();
  await showTab(page, 'What if');
  await showTab(page, 'Compare designs');
  await button(page, 'Keep the current design…').click();
  await giveName(page, 'Lean');
  await expect(rows(page, 'Scenarios')).toHaveText([
    /<b>Cheapest<\/b>.*No requirements\s+6 the yardstick/,
    /Lean.*Ports: 2\s+13 \+117%/,
  ]);
  await expect(page.getByRole('figure')).toHaveCount(2);
  await app.expectAccessible();

  await actOn(page, 'Lean', 'Rename');
  await giveName(page, 'Two ports');
  const [table] = await app.catchExport(() => button(page, 'Export table').click());
  expect(table.text).toContain('Two ports,Ports: 2,13,13,0,');
  await actOn(page, 'Two ports', 'Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(rows(page, 'Scenarios')).toHaveCount(1);
  await actOn(page, '<b>Cheapest</b>', 'Adopt');
  await expect(page.getByRole('region', { name: 'Design' })).toContainText('<b>Cheapest</b>');
  expect(await ports()).toBeUndefined();
});

test('a chart refuses a bad value, and can be stopped', async ({ app, page }) => {
  await openNetwork(app, 'Sixty sites', thesisInstance(60, 1));
  await showTab(page, 'What if');
  await page.getByLabel('Values to try').fill('0.8');
  await button(page, 'Chart the cost').click();
  await expect(page.getByText('Detour limit must be a number of 1 or more, not 0.8.')).toBeVisible();

  await page.getByLabel('Values to try').fill(Array.from({ length: 50 }, (_, step) => 2 + step / 4).join(' '));
  await page.getByLabel('Seconds for each').fill('600');
  await button(page, 'Chart the cost').click();
  await button(page, 'Stop').click();
  await expect(button(page, 'Chart the cost')).toBeVisible();
  await expect(rows(page, 'Values')).toHaveCount(50);
  await expect(page.getByRole('table', { name: 'Values' })).not.toContainText(/Waiting|Solving/);
});
