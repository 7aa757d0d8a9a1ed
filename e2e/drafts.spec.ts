import type { Page } from '@playwright/test';
import { changeSettings } from '../src/core/network/edits/settings.ts';
import { problemFingerprint } from '../src/core/network/fingerprint.ts';
import { SIX } from '../tests/support/six.ts';
import { expect, test } from './support/index.ts';
import { openNetwork, showPanel, solveWith, wheel } from './support/scenes.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const showTab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();
const design = (page: Page) => page.getByRole('region', { name: 'Design' });
const cost = (page: Page) => design(page).locator('dd').first();

async function dropLink(page: Page, name: string | RegExp): Promise<void> {
  await showTab(page, 'Loads');
  await page.getByRole('gridcell', { name }).first().click();
  await button(page, 'Drop from the design').click();
  await expect(button(page, 'Add to the design')).toBeVisible();
}

test('a site without links never survives, and “Before” is a cost that was seen', async ({ app, page }) => {
  await openNetwork(app, 'Six', changeSettings(SIX, { minRoutes: 2 }));
  await solveWith(page, 'Auto');
  await dropLink(page, /Far/);
  await dropLink(page, /Far/);
  await showTab(page, 'Overview');
  const weaknesses = page.getByRole('list', { name: 'Weaknesses' });
  await expect(weaknesses).toContainText('5 demands have no route, even with nothing down.');
  await expect(weaknesses).not.toContainText('Every demand survives');
  const seen = await cost(page).innerText();

  await button(page, 'More for this design').click();
  await page.getByRole('menuitem', { name: 'Keep as a scenario' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Keep' }).click();
  await button(page, 'See the scenarios').click();
  await expect(page.getByRole('table', { name: 'Scenarios' })).toContainText('5 demands lost');

  // The hub cost reprices the hand edit, but out of sight.
  await showTab(page, 'Network');
  await showTab(page, 'Requirements');
  await page.getByRole('textbox', { name: 'Hub cost' }).fill('1000');
  await page.keyboard.press('Enter');
  await solveWith(page, 'Auto');
  const before = page.getByRole('region', { name: 'Changes' }).getByRole('row', { name: /^Cost/ }).getByRole('cell');
  await expect(before.nth(1)).toHaveText(seen);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(design(page)).toContainText('Edited by hand');
});

test('a hand edit in the page’s storage is taken over, and Repair can be undone', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Wheel', wheel);
  const [north, east, south, west] = [1, 2, 3, 4].map((target) => ({ source: 0, target }));
  const stored = {
    fingerprint: problemFingerprint(wheel),
    label: 'Edited by hand',
    source: 'hand',
    chosenLinks: [north, east, south],
    choices: { added: [], dropped: [west] },
  };
  const key = `unsaved-design-${networkId}`;
  await page.evaluate(([name, json]) => localStorage.setItem(name, json), [key, JSON.stringify(stored)]);
  await page.reload();
  await expect(cost(page)).toHaveText('60');
  await expect.poll(() => page.evaluate((name) => localStorage.getItem(name), key)).toBeNull();

  await button(page, 'Repair').click();
  await expect(cost(page)).toHaveText('240');
  await expect(button(page, 'Solve')).toBeEnabled();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cost(page)).toHaveText('60');
});

test('a solve that ends later does not replace a point that was adopted meanwhile', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Wheel', wheel);
  await showTab(page, 'What if');
  await page.getByRole('combobox', { name: 'Requirement' }).selectOption('Routes');
  await page.getByLabel('Values to try').fill('2');
  await button(page, 'Chart the cost').click();
  await expect(button(page, 'Adopt this value')).toBeEnabled();

  const { revisionId } = await app.call('networks.head', { networkId });
  const request = { algorithm: 'grasp-pr', parameters: {}, seed: 1, stop: { seconds: 600 }, jobs: 1 } as const;
  await app.call('runs.start', { revisionId, request });
  await expect(page.locator('footer')).toContainText('best 100');
  await button(page, 'Adopt this value').click();
  await expect(cost(page)).toHaveText('370');
  await button(page, 'Stop').click();
  await expect(button(page, 'Solve')).toBeEnabled();
  await expect(cost(page)).toHaveText('370');
  await page.reload();
  await expect(cost(page)).toHaveText('370');
});

test('two windows on one server follow each other, and say so when it dies', async ({ app, page, host }) => {
  test.skip(host === 'electron', 'The desktop app has one window.');
  await openNetwork(app, 'Wheel', wheel);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await expect(other.getByRole('heading', { level: 1 })).toHaveText('Wheel');
  await solveWith(page, 'Auto');
  await expect(cost(other)).toHaveText('100');
  await dropLink(other, 'Centre – West');
  await expect(cost(page)).toHaveText('60');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cost(other)).toHaveText('100');
  await showPanel(other, 'Sites');
  await button(other, 'Add site').click();
  await expect(page.locator('footer')).toContainText('6 sites');

  await app.call('networks.setDeleted', { networkId: 1, deleted: true });
  await expect(other.getByText('“Wheel” was deleted in another window.')).toBeVisible();
  await expect(other.locator('footer')).not.toContainText('saved');
  await other.close();
  await button(page, 'Restore').click();

  const { revisionId } = await app.call('networks.head', { networkId: 1 });
  const request = { algorithm: 'grasp-pr', parameters: {}, seed: 1, stop: { seconds: 600 }, jobs: 1 } as const;
  await app.call('runs.start', { revisionId, request });
  await expect(design(page)).toContainText('best so far');
  await showTab(page, 'History');
  await expect(page.getByRole('grid').or(page.getByRole('table'))).toContainText('Running');
  process.kill(Number(app.pid), 'SIGKILL');
  await expect(page.locator('footer')).toContainText('Twopath is not answering');
  await expect(button(page, 'Stop')).toBeHidden();
  await expect(page.getByRole('grid').or(page.getByRole('table'))).not.toContainText('Running');
  await showTab(page, 'Network');
  await expect(design(page)).not.toContainText(/running|best so far/);
  // The browser complains of the server that it lost, for as long as the page is open.
  await page.goto('about:blank');
  app.errors.length = 0;
});
