import type { Page } from '@playwright/test';
import { changeSettings } from '../src/core/network/edits/settings.ts';
import { randomNetwork } from '../src/core/network/random-network.ts';
import { expect, test } from './support/index.ts';
import { openExample, openNetwork, showPanel, solveWith, wheel } from './support/scenes.ts';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const figures = (page: Page) => region(page, 'Design').getByRole('definition');
const cell = (page: Page, name: string) => page.getByRole('gridcell', { name, exact: true }).first();
const showDetail = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();
const rowsOf = (page: Page, table: string) =>
  page.getByRole('grid', { name: table }).getByRole('rowgroup').getByRole('row');

async function setRequirement(page: Page, label: string, text: string): Promise<void> {
  await showDetail(page, 'Requirements');
  const field = region(page, 'Requirements').getByLabel(label, { exact: true });
  await field.fill(text);
  await field.blur();
}

test('the fix beside a weakness protects the design, and says what that costs', async ({ app, page }) => {
  await openNetwork(app, 'Wheel', wheel);
  await solveWith(page, 'Auto');
  const weaknesses = page.getByRole('list', { name: 'Weaknesses' });
  await expect(weaknesses).toContainText('Centre has 4 links');
  await expect(region(page, 'Compared with')).toContainText('A star around one hub costs 100.');
  await button(page, 'Survive any one failure').click();
  await expect(weaknesses).toContainText('Every demand survives');
  await expect(figures(page)).toHaveText(['370', '7', '3']);
  await expect(region(page, 'Design')).toContainText('It costs 270 (270%) more than the design before.');
  await expect(region(page, 'Changes')).toContainText(/Lost in the worst failure\s*3\s*0/);
  await expect(page.getByText('A star around one hub')).toBeHidden();
  await app.expectAccessible();

  await showDetail(page, 'Failures');
  await cell(page, 'hub Centre').click();
  await expect(page.getByText('no demand between other sites is lost')).toContainText('2 demands move');
  await button(page, 'Restore').click();
  // East – South carries only backups: that of North – South, and in one of the two best designs that of East – West.
  await showDetail(page, 'Loads');
  await expect(rowsOf(page, 'Links of the design').filter({ hasText: 'East – South' })).toHaveText(
    /90\s*0\s*(5|12)\s*$/,
  );

  await showPanel(page, 'Demands');
  await cell(page, 'South').click();
  await expect(page.getByRole('list', { name: 'Routes' }).getByRole('listitem')).toHaveText([
    /Main route\s*through Centre\s*40/,
    /Backup 1\s*through East\s*180/,
  ]);

  await showPanel(page, 'Result');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(region(page, 'Design')).toContainText('out of date');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(region(page, 'Design')).toContainText('It meets the requirements');
});

test('requirements are set for the network and for many rows at once, and undone', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Wheel', wheel);
  const stored = async () => (await app.call('networks.open', { networkId })).network;
  await setRequirement(page, 'Detour limit', '0.8');
  await expect(page.getByText('Detour limit must be a number of 1 or more, not 0.8.')).toBeVisible();
  await setRequirement(page, 'Hub cost', '15');
  await expect(region(page, 'Requirements')).toContainText("Lengths are the links' costs");
  await app.expectAccessible();

  await showPanel(page, 'Sites');
  await cell(page, 'North').click();
  await cell(page, 'South').click({ modifiers: ['Shift'] });
  await region(page, 'Selection').getByLabel('Ports').fill('2');
  await page.keyboard.press('Enter');
  const ports = async () => (await stored()).sites.map(({ maxPorts }) => maxPorts ?? null);
  await expect.poll(ports).toEqual([null, 2, 2, 2, null]);
  await expect(page.getByRole('columnheader', { name: 'Ports' })).toBeVisible();
  await button(page, 'Columns for requirements').click();
  await cell(page, '(15)').dblclick();
  await page.keyboard.type('25');
  await page.keyboard.press('Enter');

  await showPanel(page, 'Links');
  await cell(page, '90').click();
  await page.getByRole('checkbox', { name: 'Must build' }).check();
  await expect(cell(page, 'must build')).toBeVisible();
  await solveWith(page, 'Auto');
  await expect(region(page, 'Design')).toContainText('190 for links and 25 for hubs.');

  for (let edits = 4; edits > 0; edits--) await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(stored).toEqual(wheel);
});

test('a proof that there is no design names the cause and offers the change', async ({ app, page }) => {
  await openNetwork(app, 'Wheel', changeSettings(wheel, { minRoutes: 2 }));
  await showPanel(page, 'Sites');
  await cell(page, 'West').click();
  await region(page, 'Selection').getByLabel('Ports').fill('1');
  await page.keyboard.press('Enter');
  const banner = page.getByRole('alert').filter({ hasText: 'Proved impossible' });
  await expect(banner).toContainText('West needs 2 routes but has 1 port.');
  await app.expectAccessible();
  await showPanel(page, 'Result');
  await button(page, 'Set ports to 2 for West').click();
  await expect(figures(page).first()).toHaveText('370');
  await expect(banner).toHaveCount(0);
});

test('a search that finds nothing claims no proof', async ({ app, page }) => {
  // Counting allows 17 sites of 4 ports to be joined, but no such graph exists (Hoffman and Singleton, 1960).
  const network = randomNetwork({ sites: 17, demands: 136, seed: 1, clustered: false });
  await openNetwork(app, 'Moore', changeSettings(network, { maxPorts: 4 }));
  await page.keyboard.press('ControlOrMeta+Shift+Enter');
  await page.getByLabel('Time limit').fill('1');
  await page.keyboard.press('Enter');
  await expect(page.getByText('One may still exist')).toContainText('None found.');
  await expect(button(page, 'Search for 30 s')).toBeVisible();
  await expect(region(page, 'Design')).toHaveCount(0);
});

test('the design of a solver that ignores requirements is marked with what it breaks', async ({ app, page }) => {
  await openNetwork(app, 'Wheel', changeSettings(wheel, { maxPorts: 3 }));
  await solveWith(page, 'GRASP-PR');
  const design = region(page, 'Design');
  await expect(design).toContainText('GRASP-PR ignores requirements, and this design breaks them.');
  await expect(design).toContainText('Centre has 4 links but 3 ports.');
  await expect(design).not.toContainText('It meets');
  await button(page, 'Solve with Auto').click();
  await expect(design).toContainText('It meets the requirements');
  await showDetail(page, 'Recent runs');
  await expect(page.getByRole('list', { name: 'Recent runs' })).toContainText(/GRASP-PR\s*· breaks requirements/);
});

test('a design is edited by hand, survives a restart, is repaired and exported', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Wheel', wheel);
  await solveWith(page, 'Auto');
  await showDetail(page, 'Loads');
  await cell(page, 'Centre – West').click();
  await button(page, 'Drop from the design').click();
  await expect(figures(page)).toHaveText(['60', '3', '1']);
  await expect(region(page, 'Design')).toContainText('The demand East – West has no route.');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(figures(page).first()).toHaveText('100');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(figures(page).first()).toHaveText('60');

  const again = await app.restart();
  await expect(figures(again).first()).toHaveText('60');
  await again.keyboard.press('ControlOrMeta+z');
  await expect(figures(again).first()).toHaveText('100');
  await again.keyboard.press('ControlOrMeta+Shift+z');
  await button(again, 'Repair').click();
  // East must now reach West over two sides of the rim, and the three spokes stay.
  await expect(figures(again).first()).toHaveText('240');
  await expect(button(again, 'Solve')).toBeEnabled();
  expect((await app.call('networks.open', { networkId })).network).toEqual(wheel);

  await showDetail(again, 'Loads');
  await cell(again, 'Centre – East').click();
  await button(again, 'Drop from the design').click();
  const report = await app.exportAs('Report (web page)');
  expect(report.text).toMatch(/>220</);
});

test('a design from a file is judged, also after an edit, and stays to be compared with', async ({ app, page }) => {
  await openNetwork(app, 'Wheel', wheel);
  const today = 'from,to\nNorth,East\nEast,South\nSouth,West\nWest,North\nNorth,South\n';
  await app.chooseFiles(() => button(page, 'Load a design…').click(), app.file('today.csv', today));
  await expect(figures(page).first()).toHaveText('360');
  await expect(region(page, 'Design')).toContainText(
    'This network has no candidate for 1 link, which is left out: North – South.',
  );
  await setRequirement(page, 'Routes', '2');
  await showPanel(page, 'Result');
  await expect(region(page, 'Design')).toContainText('North – East needs 2 routes but has 1.');
  await solveWith(page, 'Auto');
  await expect(region(page, 'Compared with')).toContainText(
    'today.csv costs 360, but has too few routes for 1 demand. This design costs 10 (2.8%) more.',
  );
});

test('under the routed rule, shared spans and a listed cost that is not used are named', async ({ app, page }) => {
  // Every side of the rim is cheaper by way of the centre, so all of a site's links lie on its spoke.
  await openNetwork(app, 'Wheel', changeSettings(wheel, { linkRule: 'routed', minRoutes: 2 }));
  await solveWith(page, 'Auto');
  const weaknesses = page.getByRole('list', { name: 'Weaknesses' });
  await expect(region(page, 'Design')).toContainText('It meets the requirements, but one cut can still break it.');
  await expect(weaknesses).toContainText('It takes main routes together with their backups.');
  await expect(button(page, 'Survive any one cut')).toBeVisible();
  await showPanel(page, 'Demands');
  await cell(page, 'West').click();
  await region(page, 'Selection').getByRole('button', { name: /West/ }).last().click();
  await expect(page.getByText('1 of the 3 demands (33%)')).toBeVisible();

  await showPanel(page, 'Links');
  await page.getByLabel('Which links to show').selectOption('Listed cost not used');
  await expect(rowsOf(page, 'Links')).toHaveCount(4);
  await cell(page, '30').click();
  await button(page, 'Use the listed cost').click();
  await expect(region(page, 'Selection').getByLabel('Cost')).toHaveValue('90');
  await expect(rowsOf(page, 'Links')).toHaveCount(3);
});

test('the protected example has several hubs, and a bound', async ({ page }) => {
  await openExample(page, 'Protected backbone');
  await solveWith(page, 'Auto');
  await expect(region(page, 'Design')).toContainText('It meets the requirements');
  await expect(region(page, 'Design')).toContainText(/No design can cost less|Not proved to be the cheapest/);
  expect(Number(await figures(page).last().innerText())).toBeGreaterThan(3);
});

test('a large design is measured in the background, and then shown whole', async ({ app, page }) => {
  await openNetwork(app, 'Large', randomNetwork({ sites: 400, demands: 2000, seed: 1, clustered: false }));
  await solveWith(page, 'Star');
  await expect(page.getByRole('list', { name: 'Weaknesses' })).toContainText(/If hub .+ fails.+its shortest possible/s);
  // Were the worker refused, the page would say so and do the work itself.
  await expect(page.getByText('could not be analysed')).toBeHidden();
});
