import type { Page } from '@playwright/test';
import { renameSite } from '../src/core/network/edits/sites.ts';
import { expect, test } from './support/index.ts';
import { openNetwork, showPanel, solveWith, wheel as plainWheel } from './support/scenes.ts';

const MARKUP = '<img src=x onerror=alert(1)><b>Hub';

const wheel = renameSite(plainWheel, 0, MARKUP);

const rowsOf = (page: Page, table: string) =>
  page.getByRole('grid', { name: table }).getByRole('rowgroup').getByRole('row');
const cell = (page: Page, name: string) => page.getByRole('gridcell', { name, exact: true });

test('links are sorted, filtered and edited in place, and each edit is saved and undone', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Wheel', wheel);
  const stored = async () => (await app.call('networks.open', { networkId })).network;
  await showPanel(page, 'Links');
  const rows = rowsOf(page, 'Links');
  await page.getByRole('columnheader', { name: 'Cost' }).click();
  await expect(rows.last()).toContainText('10');
  await page.getByRole('searchbox', { name: 'Filter the links' }).fill('west <90');
  await expect(rows).toHaveCount(1);

  await cell(page, '40').dblclick();
  await page.keyboard.type('4O');
  await page.keyboard.press('Enter');
  await expect(page.getByText('“4O” is not a number')).toBeVisible();
  await page.keyboard.type('12,5');
  await page.keyboard.press('Enter');
  await expect(cell(page, '12.5')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Existing' }).check();
  await expect
    .poll(async () => (await stored()).links[3])
    .toEqual({ source: 0, target: 4, cost: 12.5, existing: true });
  await app.expectAccessible();

  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(stored).toEqual(wheel);
});

test('a pasted column of costs fills the rows from the cursor down, as one step', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Wheel', wheel);
  const costs = async () => (await app.call('networks.open', { networkId })).network.links.map(({ cost }) => cost);
  const paste = (text: string) =>
    page.evaluate((cells) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', cells);
      document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);
  await showPanel(page, 'Links');
  await cell(page, '20').click();
  await paste('1,200\r\n2.5\r\n');
  await expect.poll(costs).toEqual([10, 1200, 2.5, 40, 90, 90, 90, 90]);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(costs).toEqual([10, 20, 30, 40, 90, 90, 90, 90]);

  await paste('1\n'.repeat(8));
  await expect(page.getByText('8 values do not fit in the 7 rows from here down.')).toBeVisible();
  await cell(page, '40').click({ modifiers: ['Shift'] });
  await paste('7');
  await expect.poll(costs).toEqual([10, 7, 7, 7, 90, 90, 90, 90]);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a site is renamed, barred from transit and deleted by keyboard alone', async ({ app, page }) => {
  await openNetwork(app, 'Wheel', wheel);
  await page.getByRole('tab', { name: 'Result' }).focus();
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  const grid = page.getByRole('grid', { name: 'Sites' });
  for (let presses = 0; presses < 10 && !(await grid.evaluate((own) => own === document.activeElement)); presses++)
    await page.keyboard.press('Tab');
  for (const key of ['ArrowDown', 'ArrowDown', 'F2']) await page.keyboard.press(key);
  await page.keyboard.type('Nord');
  for (const key of ['Enter', 'ArrowRight', 'Space']) await page.keyboard.press(key);
  await expect(rowsOf(page, 'Sites')).toHaveText([/Hub\s*no/, /Nord\s*no/, /East\s*yes/, /South\s*no/, /West\s*no/]);
  await app.expectAccessible();

  await page.keyboard.press('Delete');
  await expect(page.getByRole('contentinfo')).toContainText('4 sites · 5 candidate links · 1 demand · saved');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('contentinfo')).toContainText('5 sites · 8 candidate links · 3 demands · saved');
});

test('a design shows its hubs, routes and failures, and goes out of date', async ({ app, page }) => {
  await openNetwork(app, 'Wheel', wheel);
  await solveWith(page, 'Auto');
  const design = page.getByRole('region', { name: 'Design' });
  await expect(design.getByRole('definition')).toHaveText(['100', '4', '1']);
  await expect(page.getByText(`If hub ${MARKUP} fails, all 3 demands between other sites are lost.`)).toBeVisible();
  await page.getByRole('tab', { name: 'Hubs' }).click();
  await cell(page, MARKUP).click();
  const inspector = page.getByRole('region', { name: 'Selection' });
  await expect(inspector).toContainText('Carries 3 demands, volume 13. If it fails, 3 have no route left.');
  await app.expectAccessible();
  await inspector.getByRole('button', { name: 'North – South' }).click();
  await expect(inspector).toContainText(`Main route through ${MARKUP} 40`);
  await expect(page.locator('img[src="x"], b')).toHaveCount(0);

  await inspector.getByRole('button', { name: 'Delete the selection' }).click();
  await design.getByRole('button', { name: 'Solve again from it' }).click();
  await expect(design.getByRole('definition')).toHaveText(['70', '3', '1']);
  await expect(design).toContainText('2 of 2 demands served');
});

test('demands are added by name and by rule, and one without a route is fixed in a click', async ({ app, page }) => {
  await openNetwork(app, 'Wheel', { ...wheel, sites: [...wheel.sites, { id: 5, name: 'Island' }] });
  await showPanel(page, 'Demands');
  await page.getByRole('button', { name: 'Add demand…' }).click();
  await page.getByLabel('From', { exact: true }).fill('north');
  await page.getByLabel('To', { exact: true }).fill('Iland');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('There is no site named “Iland”.');
  await app.expectAccessible();
  await page.getByLabel('To', { exact: true }).fill('Island');
  await page.keyboard.press('Enter');
  await expect(cell(page, 'no route')).toBeVisible();
  await page.getByRole('button', { name: 'Add a direct link' }).first().click();
  await expect(cell(page, 'no route')).toHaveCount(0);

  await page.getByRole('button', { name: 'By rule…' }).click();
  await page
    .getByRole('radio', { name: /^All pairs/ })
    .first()
    .check();
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('contentinfo')).toContainText('9 candidate links · 15 demands · saved');
});

test('the last of 124,750 links is reached, with only the rows in view drawn', async ({ app, page }) => {
  await app.call('networks.createThesisInstance', { sites: 500, seed: 1 });
  await page.getByRole('navigation').getByRole('button', { name: 'a500-1' }).click();
  await showPanel(page, 'Links');
  await rowsOf(page, 'Links').first().click();
  await page.keyboard.press('End');
  await expect(page.getByRole('row', { selected: true })).toHaveAttribute('aria-rowindex', '124751');
  await expect(page.getByRole('row', { selected: true })).toBeInViewport();
  await expect(page.getByRole('region', { name: 'Selection' })).toContainText('499 – 500');
  expect(await rowsOf(page, 'Links').count()).toBeLessThan(50);
});
