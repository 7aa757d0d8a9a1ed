import type { Page } from '@playwright/test';
import { expect, test, type App } from './support/index.ts';
import { openNetwork } from './support/scenes.ts';
import { changeSettings } from '../src/core/network/edits/settings.ts';
import { thesisInstance } from '../src/core/network/thesis-instance.ts';

const THESIS = ['GRASP-PR', 'DM-GRASP-PR', 'MDM-GRASP-PR'];
const LONG = { timeout: 120_000 };

const button = (page: Page, name: string) => page.getByRole('main').getByRole('button', { name, exact: true });
const showTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
const status = (page: Page, text: string) => page.getByRole('main').getByText(text, { exact: true });
const figuresOf = (page: Page, table: string, label: string) =>
  page
    .getByRole('table', { name: table })
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: label, exact: true }) })
    .getByRole('cell');

async function setUp(app: App, seeds: string, name = 'Forty sites'): Promise<void> {
  await openNetwork(app, name, thesisInstance(40, 1));
  await showTab(app.page, 'Compare algorithms');
  await app.page.getByLabel('Seeds').fill(seeds);
}

async function storedRuns(app: App) {
  const [{ id }] = await app.call('comparisons.list', {});
  return (await app.call('comparisons.get', { comparisonId: id })).runs;
}

async function exportFrom(app: App, menu: string, item: string): Promise<string> {
  const [{ text }] = await app.catchExport(async () => {
    await button(app.page, menu).click();
    await app.page.getByRole('menuitem', { name: item }).click();
  });
  return text;
}

test('compares the three algorithms, and shows and exports every result', async ({ app, page }) => {
  test.slow();
  await setUp(app, '3', '<b>Forty</b> sites');
  await expect(page.getByText('10 runs, with seeds 1–3.')).toBeVisible();
  await app.expectAccessible();
  await button(page, 'Start comparison').click();
  await expect(status(page, 'Done')).toBeVisible(LONG);

  const runs = await storedRuns(app);
  const costsOf = (entry: number) =>
    runs.filter((run) => run.comparison?.entry === entry).map((run) => run.cost ?? NaN);
  expect(runs.map(({ request }) => request.seed).join('')).toBe('1111222333');

  await test.step('the summary', async () => {
    for (const [entry, label] of THESIS.entries()) {
      const [a, b, c] = costsOf(entry);
      await expect(figuresOf(page, 'Cost and time', label)).toContainText([
        '3',
        `${Math.min(a, b, c)}`,
        ((a + b + c) / 3).toFixed(1),
      ]);
    }
    await expect(page.getByRole('region', { name: 'Verdicts' }).getByRole('listitem')).toHaveCount(6);
    await expect(page.getByText('Star finds cheaper designs than GRASP-PR.')).toBeVisible();
    const spread = page.getByRole('img', { name: 'Spread over seeds' });
    await spread.locator('circle').first().hover({ force: true });
    await expect(spread).toContainText(/GRASP-PR, seed \d.*\d+ in [\d.]+ s/);
    await app.expectAccessible();
  });

  await test.step('side by side', async () => {
    await showTab(page, 'Side by side');
    const figures = page.getByRole('figure');
    await expect(figures).toContainText([0, 1, 2, 3].map((entry) => `${Math.min(...costsOf(entry))} · `));
    await expect(figures.first()).toContainText('In all');
    for (const place of [0, 1, 2]) await expect(figures.nth(place)).toBeInViewport({ ratio: 1 });
    await page.getByLabel('Mined pattern').selectOption({ index: 1 });
    await expect(figures.first()).toContainText(/pattern/i);

    const before = await figures.nth(2).screenshot();
    await figures.first().getByRole('button', { name: 'Zoom in' }).click();
    await expect.poll(async () => before.equals(await figures.nth(2).screenshot())).toBe(false);
    await app.expectAccessible();
  });

  await test.step('the charts', async () => {
    await showTab(page, 'Convergence');
    const svg = await exportFrom(app, 'Export “Best cost against time”', 'SVG');
    const words = await page.evaluate(
      (source) => new DOMParser().parseFromString(source, 'image/svg+xml').querySelector('svg')?.textContent,
      svg,
    );
    for (const word of ['Time (s)', 'Best cost so far', ...THESIS]) expect(words).toContain(word);
    expect(await exportFrom(app, 'Export “Best cost against iterations”', 'CSV')).toMatch(
      new RegExp(`^GRASP-PR,1000,[\\d.]+,${Math.min(...costsOf(0))},${Math.max(...costsOf(0))},yes\r$`, 'm'),
    );

    await showTab(page, 'Time to target');
    for (const [target, reached] of [
      [Math.min(...costsOf(0)) - 1, 0],
      [Math.max(...costsOf(0)), 3],
    ]) {
      await page.getByLabel('Target cost').fill(`${target}`);
      await page.keyboard.press('Enter');
      await expect(figuresOf(page, `Who reaches ${target} first`, 'GRASP-PR').first()).toHaveText(`${reached} of 3`);
    }
    await app.expectAccessible();

    await showTab(page, 'Iterations');
    await page.getByRole('combobox', { name: 'Seed' }).selectOption('2');
    await expect(page.getByRole('figure', { name: /^DM-GRASP-PR, seed 2: cost/ })).toContainText(
      'Mined after iteration 500.',
    );
    await expect(page.getByRole('figure')).toHaveCount(6);
  });

  await test.step('the report', async () => {
    const report = await exportFrom(app, 'Export', 'Report');
    const read = await page.evaluate((source) => {
      const parsed = new DOMParser().parseFromString(source, 'text/html');
      return [
        parsed.title,
        parsed.querySelectorAll('figure > svg').length,
        parsed.querySelectorAll('b, script').length,
      ];
    }, report);
    expect(read).toEqual(['Algorithms compared on <b>Forty</b> sites', 14, 0]);
  });

  await page.reload();
  await expect(page.getByRole('tabpanel', { name: 'Iterations' }).getByRole('figure')).toHaveCount(6);
});

test('with requirements, says which algorithms ignore them and what their designs break', async ({ app, page }) => {
  await openNetwork(app, 'Protected', changeSettings(thesisInstance(21, 1), { minRoutes: 2 }));
  await showTab(page, 'Compare algorithms');
  await expect(page.getByText('Only Auto and Exact follow')).toBeVisible();
  await expect(page.getByRole('checkbox', { name: 'Auto' })).toBeChecked();
  await page.getByLabel('Seeds').fill('1');
  await page.getByLabel('Iterations', { exact: true }).fill('20');
  await button(page, 'Start comparison').click();
  await expect(page.getByText('Only Auto meets the requirements with every design.')).toBeVisible(LONG);
  await expect(status(page, 'Done')).toBeVisible(LONG);
  await expect(page.getByText(/Star ignore the requirements \(Routes: 2\)/)).toBeVisible();
  await showTab(page, 'Side by side');
  await expect(page.getByText(/^Has too few routes for \d+ demands$/)).toHaveCount(4);
  await button(page, 'Enlarge Auto').click();
  await expect(page.getByRole('figure')).toHaveCount(1);
  expect((await exportFrom(app, 'Export', 'Report')).match(/Has too few routes/g)).toHaveLength(4);

  await button(page, 'New comparison').click();
  await page.getByLabel('Compare without the requirements').check();
  await expect(page.getByRole('checkbox', { name: 'Auto' })).not.toBeChecked();
  await button(page, 'Start comparison').click();
  await expect(status(page, 'Done')).toBeVisible(LONG);
  await expect(
    page.getByText(/^4 runs · without the requirements · seed 1 · a run stops after 20 iterations$/),
  ).toBeVisible();
  await expect(figuresOf(page, 'Cost and time', 'Star').nth(1)).toHaveText(/^\d+$/);
});

test('a comparison that is stopped midway is there after a restart, and can be resumed', async ({ app, page }) => {
  test.slow();
  await setUp(app, '1-1000');
  await page.getByLabel('Iterations', { exact: true }).fill('100');
  await button(page, 'Start comparison').click();
  await expect(figuresOf(page, 'Cost and time', 'MDM-GRASP-PR').first()).not.toHaveText('0', LONG);
  await expect(page.getByRole('contentinfo')).toContainText(/\d+ of 3,001 runs · about .* left/, LONG);
  expect(await exportFrom(app, 'Export', 'Report')).toMatch(/\(partial\)<\/h1>[^]*not complete: \d+ of 3,001 runs/);
  await page.getByRole('button', { name: 'Stop comparing' }).click();
  await expect(status(page, 'Stopped')).toBeVisible();
  await expect(page.getByRole('progressbar')).toBeHidden();

  const finished = async () => (await storedRuns(app)).filter((run) => run.status === 'done');
  const before = await finished();
  const plainRuns = `${before.filter((run) => run.comparison?.entry === 0).length}`;
  await expect(figuresOf(page, 'Cost and time', 'GRASP-PR').first()).toHaveText(plainRuns);
  const figures = await figuresOf(page, 'Cost and time', 'GRASP-PR').allTextContents();

  expect(JSON.parse(await exportFrom(app, 'Export', 'Statistics')).complete).toBe(false);

  await showTab(page, 'History');
  await expect(page.getByRole('row', { name: `Comparison, ${before.length} of 3,001 runs` })).toContainText('Stopped');
  await page.getByLabel('Tick the runs of comparison 1').check();
  await expect(page.getByText(`${(await storedRuns(app)).length} ticked`)).toBeVisible();
  await button(page, 'Compare runs').click();
  await expect(figuresOf(page, 'Cost and time', 'GRASP-PR')).toHaveText(figures);
  await expect(page.getByText(`not complete: ${before.length} of its 3,001 runs finished`)).toBeVisible();

  page = await app.restart();
  await showTab(page, 'Compare algorithms');
  await page.getByRole('region', { name: 'Earlier comparisons' }).getByRole('button', { name: 'Stopped' }).click();
  await expect(page.getByText(`${before.length} of 3,001 runs finished`)).toBeVisible();
  await expect(figuresOf(page, 'Cost and time', 'GRASP-PR')).toHaveText(figures);

  await button(page, 'Resume').click();
  await expect.poll(async () => (await finished()).length, LONG).toBeGreaterThan(before.length + 3);
  await button(page, 'Stop').click();
  await expect(status(page, 'Stopped')).toBeVisible();
  const made = (await finished()).map(({ request }) => `${request.algorithm} ${request.seed}`);
  expect(new Set(made).size).toBe(made.length);

  await button(page, 'Delete this comparison').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('None yet on this network')).toBeVisible();
});

test('an algorithm enters twice with other parameters, and a target that stopped the runs is a floor', async ({
  app,
  page,
}) => {
  await setUp(app, '0');
  await expect(page.getByText('The number of seeds must be from 1 to 1000.')).toBeVisible();
  await page.getByLabel('Seeds').fill('4, 7');
  for (const name of THESIS.slice(1)) await page.getByRole('checkbox', { name, exact: true }).uncheck();
  await button(page, 'Add GRASP-PR again, with other parameters').click();
  await expect(button(page, 'Start comparison')).toBeDisabled();
  await page.getByLabel('Pool size').fill('3');
  await page.getByLabel('Stop each run').selectOption('At a target cost');
  await page.getByRole('textbox', { name: 'Target cost' }).fill('290');
  await button(page, 'Start comparison').click();
  await expect(status(page, 'Done')).toBeVisible(LONG);
  expect((await storedRuns(app))[1]).toMatchObject({
    ending: 'target',
    request: { seed: 4, parameters: { poolSize: 3 } },
  });

  await showTab(page, 'Time to target');
  await page.getByLabel('Target cost').fill('280');
  await page.keyboard.press('Enter');
  await expect(page.getByText('The target cannot go below 290')).toBeVisible();
  await expect(figuresOf(page, 'Who reaches 290 first', 'GRASP-PR (pool size 3)').first()).toHaveText('2 of 2');

  await button(page, 'Showing all 3').click();
  await page.getByRole('menuitem', { name: 'Hide GRASP-PR (pool size 3)' }).click();
  await expect(page.getByRole('rowheader')).toHaveText(['GRASP-PR']);
});
