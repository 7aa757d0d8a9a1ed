import type { Page } from '@playwright/test';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { diffNetworks } from '../src/core/network/change.ts';
import { createNetwork } from '../src/core/network/network.ts';
import type { AlgorithmId } from '../src/core/runs/algorithms.ts';
import { createRequest } from '../src/core/runs/request.ts';
import { expect, test, type App } from './support/index.ts';
import { ROOT } from './support/runtimes.ts';
import { openNetwork } from './support/scenes.ts';

/** One demand, from A to C: through B for 5, or direct at this cost. */
const triangle = (direct: number) =>
  createNetwork({
    sites: ['A', '<i>B</i>', 'C'].map((name, id) => ({ id, name })),
    links: [
      { source: 0, target: 1, cost: 2 },
      { source: 1, target: 2, cost: 3 },
      { source: 0, target: 2, cost: direct },
    ],
    demands: [{ source: 0, target: 2 }],
  });

const button = (page: Page, name: string) => page.getByRole('main').getByRole('button', { name, exact: true });
const column = (page: Page, place: number) =>
  page.getByRole('table', { name: 'Runs' }).locator(`tbody td:nth-child(${place})`);
const algorithms = (page: Page) => column(page, 2);
const costs = (page: Page) => column(page, 5);

/** Runs 1 and 2 cost 5. Then the direct link gets cheaper, and run 3 costs 4. */
async function makeHistory(app: App): Promise<void> {
  const networkId = await openNetwork(app, 'Triangle', triangle(9));
  async function solve(revisionId: number, algorithm: AlgorithmId): Promise<void> {
    const { id } = await app.call('runs.start', { revisionId, request: createRequest(algorithm, { seed: 7 }) });
    await expect.poll(async () => (await app.call('runs.get', { runId: id })).status).toBe('done');
  }
  const base = (await app.call('networks.open', { networkId })).head.revisionId;
  await solve(base, 'grasp-pr');
  await solve(base, 'star');
  const change = diffNetworks(triangle(9), triangle(4));
  await solve(
    (await app.call('networks.edit', { networkId, base, label: 'Set a cost', change })).revisionId,
    'grasp-pr',
  );
  await app.page.getByRole('tab', { name: 'History' }).click();
}

test('one network’s costs line up on the point', async ({ app, page }) => {
  const networkId = await openNetwork(app, 'Triangle', triangle(9));
  for (const direct of [4.25, 3.5]) {
    const { network, head } = await app.call('networks.open', { networkId });
    const change = diffNetworks(network, triangle(direct));
    const { revisionId } = await app.call('networks.edit', { networkId, base: head.revisionId, label: 'Cost', change });
    await app.call('runs.start', { revisionId, request: createRequest('star') });
  }
  await page.getByRole('tab', { name: 'History' }).click();
  await expect(costs(page)).toHaveText(['3.50', '4.25']);
});

test('a comparison takes one row, which leads to its runs and ticks them all', async ({ app, page }) => {
  await makeHistory(app);
  const plan = {
    entries: [{ algorithm: 'grasp-pr' as const, parameters: {} }],
    seeds: [1, 2, 3],
    stop: { iterations: 5 },
    jobs: 2,
  };
  const { id: comparisonId } = await app.call('comparisons.start', { revisionId: 1, plan });
  await expect.poll(async () => (await app.call('comparisons.get', { comparisonId })).status).toBe('done');
  await expect(algorithms(page)).toHaveText(['Comparison, 3 runs', 'GRASP-PR', 'Star', 'GRASP-PR']);
  await page.getByLabel('Tick the runs of comparison 1').check();
  await expect(page.getByText('3 ticked')).toBeVisible();
  await app.expectAccessible();
  await button(page, 'Comparison, 3 runs').click();
  await expect(column(page, 3)).toHaveText(['3', '2', '1']);
  await button(page, 'All runs').click();
  await button(page, 'See results').click();
  await expect(page.getByRole('table', { name: 'Cost and time' })).toBeVisible();
});

test('runs are sorted, filtered, annotated and deleted', async ({ app, page }) => {
  await makeHistory(app);
  await expect(costs(page)).toHaveText(['4', '5', '5']);
  await button(page, 'Cost').click();
  await button(page, 'Cost').click();
  await expect(costs(page)).toHaveText(['5', '5', '4']);
  await page.getByRole('combobox', { name: 'Algorithm' }).selectOption('Star');
  await expect(algorithms(page)).toHaveText(['Star']);
  await page.getByLabel('Note on run 2').fill('<b>100%</b> hub');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await app.call('runs.get', { runId: 2 })).note).toBe('<b>100%</b> hub');
  await app.expectAccessible();

  page = await app.restart();
  await page.getByRole('tab', { name: 'History' }).click();
  await page.getByRole('searchbox').fill('100%');
  await expect(algorithms(page)).toHaveText(['Star', '<b>100%</b> hub']);
  await expect(page.locator('mark')).toHaveText('100%');
  await page.getByLabel('Tick the runs on this page').check();
  const [list] = await app.catchExport(() => button(page, 'Export list').click());
  expect(list.text).toMatch(/,Triangle,1,Star,7,done,5,2,.*,<b>100%<\/b> hub,\r\n$/);
  await button(page, 'Delete').click();
  await page.getByRole('dialog', { name: 'Delete 1 run?' }).getByRole('button', { name: 'Delete' }).click();
  await button(page, 'Clear the filters').click();
  await expect(algorithms(page)).toHaveText(['GRASP-PR', 'GRASP-PR']);
});

test('a run is reopened, repeated and exported as it was, and compared across revisions', async ({ app, page }) => {
  await makeHistory(app);
  await button(page, 'GRASP-PR').last().click();
  const about = page.getByRole('complementary', { name: 'About this run' });
  await expect(page.getByRole('heading', { name: 'Run 1: GRASP-PR on Triangle' })).toBeVisible();
  await expect(about).toContainText('2 links for 1 demand');
  await app.expectAccessible();

  await page.reload();
  await button(page, 'Repeat').click();
  await expect(page.getByRole('heading', { name: 'Run 4: GRASP-PR' })).toBeVisible();
  const [edges] = await app.catchExport(async () => {
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'Edge list (CSV)', exact: true }).click();
  });
  expect(edges.text).toContain('A,<i>B</i>,2');
  expect(await app.call('runs.get', { runId: 4 })).toMatchObject({ cost: 5, revisionNumber: 1, request: { seed: 7 } });

  await button(page, 'All runs').click();
  for (const id of [1, 3]) await page.getByLabel(`Tick run ${id}`).check();
  await button(page, 'Compare runs').click();
  await expect(page.getByRole('heading', { name: '1 cheaper (−20%)' })).toBeVisible();
  await expect(page.getByRole('table', { name: 'Links that came' }).getByRole('cell')).toHaveText(['A – C', '+4']);
  await expect(page.getByRole('table', { name: 'Links that went' }).getByRole('cell')).toHaveText([
    '<i>B</i> – C',
    '−3',
    'A – <i>B</i>',
    '−2',
  ]);
  await app.expectAccessible();
  await page.getByRole('tab', { name: 'Summary' }).click();
  await expect(page.getByRole('rowheader')).toHaveText(['GRASP-PR (revision 1)', 'GRASP-PR (revision 2)']);
  await expect(page.getByText('These runs solved different problems')).toBeVisible();
});

test('run files from the command line merge into one network, once, and compare as twopath compare does', async ({
  app,
  page,
}) => {
  test.slow();
  const twopath = (line: string, ...rest: string[]) =>
    promisify(execFile)(process.execPath, [join(ROOT, 'out/main/cli.cjs'), ...line.split(' '), ...rest]);
  const files: string[] = [];
  for (const algorithm of ['grasp-pr', 'dm-grasp-pr']) {
    for (const seed of [1, 2, 3]) {
      files.push(app.file(`${algorithm}-${seed}.json`, ''));
      await twopath(
        `solve a30-1 --algorithm ${algorithm} --seed ${seed} --iterations 60 --out`,
        files[files.length - 1],
      );
    }
  }
  const { stdout } = await twopath(
    'compare a30-1 --algorithms grasp-pr,dm-grasp-pr --seeds 3 --iterations 60 --no-baseline --json',
  );
  const [expected] = JSON.parse(stdout).networks;

  await page.getByRole('tab', { name: 'History' }).click();
  await expect(page.getByRole('heading', { name: 'No runs yet' })).toBeVisible();
  for (const batch of [files.slice(0, 4), files.slice(2)]) {
    await app.chooseFiles(() => button(page, 'Import runs').click(), ...batch);
    await page.getByRole('dialog').locator('button[type=submit]').click();
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await expect(algorithms(page)).toHaveCount(6);
  expect(await app.call('networks.list', {})).toHaveLength(1);

  await button(page, 'Tick all 6').click();
  await button(page, 'Compare runs').click();
  const rows = page.getByRole('table', { name: 'Cost and time' }).locator('tbody tr');
  for (const [index, { best, mean }] of expected.algorithms.entries()) {
    await expect(rows.nth(index).getByRole('cell')).toContainText(['3', `${best}`, mean.toFixed(1)]);
  }
  await expect(page.getByRole('region', { name: 'Verdicts' })).toContainText(expected.pairs[0].verdict.split('. ')[0]);
});
