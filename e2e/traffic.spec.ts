import type { Page } from '@playwright/test';
import { changeSettings } from '../src/core/network/edits/settings.ts';
import { createNetwork } from '../src/core/network/network.ts';
import { expect, test } from './support/index.ts';
import { openNetwork, showPanel, solveWith, wheel } from './support/scenes.ts';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const cost = (page: Page) => region(page, 'Design').getByRole('definition').first();
const cell = (page: Page, name: string) => page.getByRole('gridcell', { name, exact: true }).first();
const showTab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();
const rowsOf = (page: Page, grid: string) =>
  page.getByRole('grid', { name: grid }).getByRole('rowgroup').getByRole('row');

async function enter(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(values)) {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.getByLabel(label, { exact: true }).blur();
  }
}

async function expectSolved(page: Page, text: string): Promise<void> {
  await expect(cost(page)).toHaveText(text);
  await expect(button(page, 'Solve')).toBeEnabled();
}

const CIRCUITS = [
  'source\ttarget\tname\tcapacity\tcost\tin_place\texit_fee',
  'Centre\tNorth\tOld 1\t10\t400\t1\t360',
  'Centre\tSouth\tOld 2\t5\t90\t1\t',
  'North\tEast\tOld 3\t5\t300\t1\t',
].join('\n');

test('links are sized, and the design becomes orders and then today’s network', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Wheel', changeSettings(wheel, { unit: 'km' }));
  const tariff = async () => (await app.call('networks.open', { networkId })).network.tariff?.map(({ name }) => name);
  await solveWith(page, 'Auto');
  await expect(region(page, 'Design')).toContainText('This cost ignores traffic.');

  await button(page, 'Size the links…').click();
  const dialog = page.getByRole('dialog', { name: 'Size the links' });
  await button(page, 'Optical waves').click();
  await expect(dialog).toContainText('These prices are an example');
  await button(page, 'Delete module 3').click();
  await enter(page, { 'Name of module 1': 'Small', 'Capacity of module 1': '', 'Price of module 1': '100' });
  await enter(page, { 'Name of module 2': 'Big', 'Capacity of module 2': '10000 Mbit/s', 'Price of module 2': '150' });
  await enter(page, { 'Price per km of module 1': '1', 'Price per km of module 2': '1' });
  await button(page, 'Save and solve').click();
  await expect(dialog).toContainText('Under Modules, “Small” needs a capacity.');
  await enter(page, { 'Capacity of module 1': 'five' });
  await button(page, 'Save and solve').click();
  await expect(dialog).toContainText(/“five” is not a number.*“Small” has a fault under “Capacity”/s);
  await enter(page, { 'Capacity of module 1': '5' });
  await expect(dialog.getByRole('table')).toContainText(/typical link of 25 km.*€125.*€175/s);
  await app.expectAccessible();
  await button(page, 'Save and solve').click();

  // The spokes of 10, 20, 30 and 40 km carry 6, 8, 5 and 7.
  await expectSolved(page, '€650');
  await expect(region(page, 'Design')).not.toContainText('than the design before');
  await showTab(page, 'Sizes');
  await cell(page, 'Centre – East').click();
  await expect(region(page, 'Selection').getByRole('definition')).toHaveText([
    'Big',
    '8 Gbit/s of 10 Gbit/s (80%)',
    'normal running',
    '€170 a month',
  ]);
  await button(page, 'Clear the selection').click();
  await button(page, 'More for this design').click();
  await page.getByRole('menuitem', { name: 'Keep as a scenario' }).click();
  await enter(page, { Name: 'All new' });
  await button(page, 'Keep').click();

  await showTab(page, 'Requirements');
  await expect(page.getByLabel('Traffic factor')).toBeHidden();
  await button(page, 'Edit the tariff…').click();
  await app.dropFiles(app.file('circuits.tsv', CIRCUITS));
  await expect(button(page, 'Import')).toBeEnabled();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Import')).toBeHidden();
  await dialog.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, CIRCUITS);
  await button(page, 'Import').click();
  await showTab(page, 'In place (3)');
  await expect(rowsOf(page, 'In place').first()).toHaveText(/Centre\s*North\s*Old 1\s*10\s*400\s*1\s*360/);
  await button(page, 'Save').click();
  await button(page, 'Find the cheapest design').click();

  // Only Old 2 is worth keeping: 160 + 170 + 90 + 190, and 360 / 36 for leaving Old 1.
  await expectSolved(page, '€620');
  await showTab(page, 'Overview');
  await expect(region(page, 'Against today')).toContainText('€790 a month. This design runs for €180 (23%) less');
  await button(page, 'What to keep, cancel and order').click();
  const figures = region(page, 'Saving').getByRole('definition');
  await expect(figures).toHaveText(['€790 a month', '€610 a month', '€180 a month (23%)', '€360 once', '2 months']);
  await expect(rowsOf(page, 'Order')).toHaveText([/Centre – East\s*Big\s*10\s*170/, /Centre – West\s*Big\s*10\s*190/]);
  await showTab(page, 'Cancel (1)');
  await expect(rowsOf(page, 'Cancel')).toHaveText([/North – East\s*Old 3\s*5\s*300/]);
  await app.expectAccessible();

  // Loads of 9, 12, 7.5 and 10.5 take 160 + 290 + 180 + 330.
  await showTab(page, 'Growth');
  await enter(page, { Growth: '50', Years: '1' });
  await expect(page.getByRole('table', { name: 'Years' }).locator('tbody')).toContainText(/\+50%\s*€960\s*3/);
  await expect(page.getByText('There is no room to grow')).toContainText('Centre – South is full');

  await showTab(page, 'For the report');
  await enter(page, { 'Your own paragraph': 'Cancel <b>Old 3</b> first.' });
  await page.getByRole('checkbox', { name: 'All new' }).check();
  await page.getByRole('combobox').selectOption('All new');
  await expect(figures.first()).toHaveText('€650 a month');
  expect((await app.call('networks.open', { networkId })).network.settings.handover).toMatchObject({
    note: 'Cancel <b>Old 3</b> first.',
    alternatives: [expect.any(String)],
  });

  await button(page, 'Make this today’s network').click();
  await expect(figures).toHaveText(['€610 a month', '€610 a month', '€0 a month']);
  await showTab(page, 'Network');
  await expect(region(page, 'Changes')).toContainText(
    /Running cost\s*€610\s*€610\s*One-off cost still to pay\s*€360\s*€0/,
  );
  await button(page, 'Undo').first().click();
  await showTab(page, 'What if');
  await expect.poll(tariff).toEqual(['Small', 'Big', 'Old 1', 'Old 2', 'Old 3']);
  expect(await app.call('scenarios.list', { networkId })).toMatchObject([{ name: 'All new' }]);

  await showTab(page, 'Compare designs');
  await button(page, 'Actions for All new').click();
  await page.getByRole('menuitem', { name: 'Adopt' }).click();
  await expect(cost(page)).toHaveText('€650');
  expect(await tariff()).toEqual(['Small', 'Big']);

  // At half the traffic, every spoke does with a small module.
  await showTab(page, 'What if');
  await showTab(page, 'The price of a requirement');
  await page.getByRole('combobox', { name: 'Requirement' }).selectOption('Traffic factor');
  await page.getByLabel('Values to try').fill('0.5; 1');
  await button(page, 'Chart the cost').click();
  await expect(page.getByRole('table', { name: 'Values' }).locator('tbody tr')).toHaveText([/0.5×\s*€500/, /€650/]);
});

/** A ring of fibre A – B – C – D, with a spur to E. */
const RING = createNetwork({
  sites: [...'ABCDE'].map((name, id) => ({ id, name })),
  links: [
    { source: 0, target: 1, cost: 100, riskGroups: ['Bridge'] },
    { source: 1, target: 2, cost: 100, riskGroups: ['Bridge'] },
    { source: 2, target: 3, cost: 150 },
    { source: 3, target: 0, cost: 150 },
    { source: 3, target: 4, cost: 50 },
  ],
  demands: [
    { source: 0, target: 2 },
    { source: 1, target: 4 },
  ],
  settings: { linkRule: 'routed', unit: 'km' },
});

test('a design of three links is offered them, and cuts are survived or named', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Ring', RING);
  const settings = async () => (await app.call('networks.open', { networkId })).network.settings;
  const chain = app.file('chain.csv', 'from,to\nA,B\nB,C\nA,D\nD,E\n');
  await app.chooseFiles(() => button(page, 'Load a design…').click(), chain);
  await expect(region(page, 'Design')).toContainText('these links would do for 1 more demand.');
  await button(page, 'Allow three links in a route').click();
  await expect(region(page, 'Design')).toContainText('2 of 2 demands served.');
  await expect(region(page, 'Delay and availability')).toContainText(/In normal running\s*1.25 ms\s*1.5 ms/);

  await showTab(page, 'Failures');
  await page.getByLabel('Which failures to show').selectOption('Whole sites');
  await expect(rowsOf(page, 'Failures')).toHaveText([/whole site A\s*1/, /whole site B\s*1/, /whole site D\s*1/]);
  await page.getByLabel('Which failures to show').selectOption('Risk groups');
  await cell(page, 'risk group Bridge').click();
  await expect(page.getByText('which takes 2 links')).toContainText('all 2 demands are lost');
  await button(page, 'Restore').click();

  await showTab(page, 'Overview');
  await button(page, 'Survive any one cut').click();
  await expect.poll(settings).toMatchObject({ minRoutes: 2, diversity: 'span' });
  await expect(region(page, 'Design')).toContainText('requirements, apart from cuts that no design can survive.');
  const weaknesses = page.getByRole('list', { name: 'Weaknesses' });
  await expect(weaknesses).toContainText('Only one span reaches E: D – E.');
  await expect(weaknesses).toContainText('Every way to B depends on the risk group Bridge.');
  await expect(weaknesses).toContainText('except as named below');
  await app.expectAccessible();
  await showPanel(page, 'Demands');
  await rowsOf(page, 'Demands').last().getByRole('gridcell').first().click();
  await expect(region(page, 'Selection')).toContainText(/One cut takes all its routes:.*span D – E/s);
  await button(page, 'Clear the selection').click();

  await showTab(page, 'Requirements');
  await enter(page, { 'Route length limit': '10 ms' });
  await expect(page.getByLabel('Route length limit')).toHaveValue('2000');
  await button(page, 'More settings').click();
  await enter(page, { Speed: '80 km/h' });
  await expect(region(page, 'Requirements')).toContainText('That is 25 h 0 min on the way');
  await enter(page, { 'Time at a hub': '90 min' });
  await expect.poll(settings).toMatchObject({ hubDelay: 5_400_000 });
  await app.expectAccessible();
  await button(page, 'Clear all').click();
  await expect.poll(settings).not.toHaveProperty('diversity');
  expect((await app.call('networks.open', { networkId })).network.links).toEqual(RING.links);

  await page.getByLabel('Survive', { exact: true }).selectOption('A cut or a risk group too');
  await expect.poll(settings).toMatchObject({ minRoutes: 2, diversity: 'span' });
  await enter(page, { Routes: '1' });
  await expect(region(page, 'Requirements')).toContainText('This protects nothing while every demand has one route.');
});
