import type { Page } from '@playwright/test';
import { createNetwork } from '../src/core/network/network.ts';
import { renameSite } from '../src/core/network/edits/sites.ts';
import { expect, test } from './support/index.ts';
import { openNetwork, showPanel, solveWith, wheel as plainWheel } from './support/scenes.ts';

const MARKUP = '<img src=x onerror=alert(1)><b>Hub';

const wheel = renameSite(plainWheel, 0, MARKUP);

const rowsOf = (page: Page, table: string) =>
  page.getByRole('grid', { name: table }).getByRole('rowgroup').getByRole('row');
const cell = (page: Page, name: string) => page.getByRole('gridcell', { name, exact: true });

const pasteInto = (page: Page, text: string) =>
  page.evaluate((cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

const copyFrom = (page: Page) =>
  page.evaluate(() => {
    const clipboardData = new DataTransfer();
    document.activeElement.dispatchEvent(
      new ClipboardEvent('copy', { clipboardData, bubbles: true, cancelable: true }),
    );
    return clipboardData.getData('text/plain');
  });

async function type(page: Page, ...entries: string[]): Promise<void> {
  for (const entry of entries)
    await (/^(Tab|Enter|Delete|Shift\+|Arrow)/.test(entry) ? page.keyboard.press(entry) : page.keyboard.type(entry));
}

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
  const paste = (text: string) => pasteInto(page, text);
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

  await page.keyboard.press('Shift+Delete');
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
  await expect(inspector).toContainText('Carries 3 demands, with a volume of 13. If it fails, 3 have no route left.');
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
  await page.getByRole('dialog', { name: 'What does this link cost?' }).getByLabel('North – Island').fill('75');
  await page.keyboard.press('Enter');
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

test('coordinates are typed, pasted and cleared as in a spreadsheet', async ({ app, page }) => {
  const sites = ['Lisbon', 'Porto', 'Faro'].map((name, id) => ({ id, name }));
  const networkId = await openNetwork(app, 'Coast', createNetwork({ sites, settings: { metric: 'great-circle' } }));
  const places = async () =>
    (await app.call('networks.open', { networkId })).network.sites.map(
      ({ location }) => `${location?.y} ${location?.x}`,
    );
  await showPanel(page, 'Sites');
  await cell(page, 'Lisbon').click();
  await type(page, 'ArrowRight', '38,72', 'Tab');
  await expect(cell(page, 'needed')).toBeVisible();
  await type(page, '-9.14', 'Enter', '41.15', 'Tab', '8.61 W', 'Enter', '37.02,-7.93', 'Enter');
  await expect.poll(places).toEqual(['38.72 -9.14', '41.15 -8.61', '37.02 -7.93']);

  await cell(page, '38.72').click();
  await pasteInto(page, '1,125\n-2,5\n3\n');
  await expect.poll(places).toEqual(['1.125 -9.14', '-2.5 -8.61', '3 -7.93']);
  await pasteInto(page, '10\t11\n20\t21\n');
  await expect.poll(places).toEqual(['10 11', '20 21', '3 -7.93']);
  await type(page, 'Delete');
  await expect.poll(places).toEqual(['undefined undefined', '20 21', '3 -7.93']);
  await type(page, '12', 'Enter', 'ArrowLeft', 'Delete');
  await expect(page.getByText('“Name” cannot be cleared')).toBeVisible();
  await expect.poll(places).toEqual(['12 11', '20 21', '3 -7.93']);

  // Undo after deleting another network brings that one back, and leaves this one alone.
  await openNetwork(app, 'Wheel', wheel);
  await expect(page.getByText('“Name” cannot be cleared')).toHaveCount(0);
  await page.getByRole('button', { name: 'Network actions' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(page.getByText('Deleted “Wheel”')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Wheel');
  expect(await places()).toEqual(['12 11', '20 21', '3 -7.93']);

  await showPanel(page, 'Sites');
  await cell(page, 'North').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Nord');
  await expect(page.getByRole('contentinfo')).toContainText('editing…');
  await page.reload();
  await showPanel(page, 'Sites');
  await expect(cell(page, 'Nord')).toBeVisible();
});

test('quotes that follow their sites stay money through every edit', async ({ app, page }) => {
  const finish = async () => {
    await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  };
  await app.dropFiles(app.file('towns.csv', 'name,lat,lon\nA,0,0\nB,0,1\nC,0,2\nD,0,3\nE,0,4\n'));
  await finish();
  const [{ id: networkId }] = await app.call('networks.list', {});
  const stored = async () => (await app.call('networks.open', { networkId })).network;
  await showPanel(page, 'Links');
  await pasteInto(page, 'from,to,price (EUR)\nA,B,55000\nB,C,90000\nC,D,120000\nD,E,280000\n');
  await expect(page.getByRole('dialog')).toContainText('Costs from 55,000 to €280,000');
  await finish();

  await showPanel(page, 'Demands');
  await pasteInto(page, 'A\tB\t5\n');
  await expect(page.getByRole('dialog')).toContainText('1 new');
  await pasteInto(page, 'A\tE\t7\nB\tC\t9\n');
  await expect(page.getByRole('dialog')).toContainText('3 new');
  await finish();
  expect((await stored()).links.map(({ cost }) => cost)).toEqual([55_000, 90_000, 120_000, 280_000]);

  // 545,000 over 444.8 km.
  await page.getByRole('button', { name: 'Link all pairs by distance' }).click();
  await expect(page.getByText('The others are estimated at €1,230 per km')).toBeVisible();
  await showPanel(page, 'Links');
  await expect(cell(page, '*55,000')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await page.getByRole('button', { name: 'Add a direct link' }).click();
  await expect(cell(page, '~547,079')).toBeVisible();

  // Over a path, the rate would multiply the quotes.
  await page.getByRole('button', { name: 'Rule and prices…' }).first().click();
  await page.getByRole('radio', { name: /routed/ }).check();
  await expect(page.getByLabel('Rate', { exact: true })).toHaveValue('1');
  await page.getByRole('radio', { name: /^All pairs, by distance/ }).check();
  await expect(page.getByRole('dialog')).toContainText('A link of 100 km costs €123,000.');
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Add link…' }).click();
  await type(page, 'b', 'Tab', 'a', 'Tab', '1,250');
  await expect(page.getByRole('dialog')).toContainText('B – A is a link already, with a cost of €55,000.');
  await app.screenshot('tables-add');
  await page.getByRole('button', { name: 'Read as 1.25' }).click();
  await page.getByRole('button', { name: 'Replace its cost' }).click();
  await expect.poll(async () => (await stored()).links[0].cost).toBe(1.25);

  // Copied rows keep their status, whether their links are still there or not.
  await cell(page, '90,000').click();
  await page.getByRole('checkbox', { name: 'Excluded' }).check();
  await cell(page, '120,000').click();
  await page.getByRole('checkbox', { name: 'Existing' }).check();
  await cell(page, '90,000').click({ modifiers: ['Shift'] });
  await expect(page.getByRole('contentinfo')).toContainText('saved');
  const copied = await copyFrom(page);
  await type(page, 'Shift+Delete');
  await expect(rowsOf(page, 'Links')).toHaveCount(3);
  await pasteInto(page, copied);
  await finish();
  await expect(rowsOf(page, 'Links').filter({ hasText: /90,000\s*excluded|120,000\s*existing/ })).toHaveCount(2);
});

test('spans are grouped, added and deleted under the routed rule', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Wheel', { ...wheel, settings: { ...wheel.settings, linkRule: 'routed' } });
  const spans = async () => (await app.call('networks.open', { networkId })).network.links;
  await showPanel(page, 'Links');
  await page.getByLabel('Which links to show').selectOption('Spans');
  await expect(page.getByRole('columnheader', { name: 'Risk groups' })).toHaveCount(0);
  await cell(page, '10').click();
  await type(page, 'Shift+ArrowDown');
  await page.getByRole('button', { name: 'Add to risk group…' }).click();
  await type(page, 'Duct 4', 'Enter');
  await expect(cell(page, 'Duct 4')).toHaveCount(2);
  await cell(page, 'Duct 4').last().click();
  await type(page, 'Duct 4; Bridge', 'Enter');
  await expect.poll(async () => (await spans())[1].riskGroups).toEqual(['Duct 4', 'Bridge']);
  await app.expectAccessible();

  await type(page, 'Shift+Delete');
  await page.getByRole('button', { name: 'Add span…' }).click();
  await type(page, 'North', 'Tab', 'South', 'Tab', '15', 'Enter');
  await expect.poll(async () => (await spans()).map(({ cost }) => cost)).toEqual([10, 20, 40, 90, 90, 90, 90, 15]);
});
