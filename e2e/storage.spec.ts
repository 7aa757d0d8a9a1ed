import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { descendantsOf, isAlive } from '../tests/support/processes.ts';
import { expect, test } from './support/index.ts';
import { openExample } from './support/scenes.ts';

const DATABASE = 'twopath.sqlite';

test('an app killed while it solves leaves no solver, and comes back with the design', async ({ app, page }) => {
  await openExample(page, 'Iberian backbone');
  const idle = descendantsOf(Number(app.pid));
  const { head } = await app.call('networks.open', { networkId: 1 });
  const request = { algorithm: 'grasp-pr', parameters: {}, seed: 1, stop: { seconds: 600 }, jobs: 1 } as const;
  const { id: runId } = await app.call('runs.start', { revisionId: head.revisionId, request });
  await expect.poll(async () => (await app.call('runs.get', { runId })).cost).not.toBeNull();
  const solvers = descendantsOf(Number(app.pid)).filter((pid) => !idle.includes(pid));
  expect(solvers).not.toEqual([]);

  // The main process alone, so that the solver has to end by itself.
  process.kill(Number(app.pid), 'SIGKILL');
  await expect.poll(() => solvers.filter(isAlive)).toEqual([]);
  const design = (await app.restart({ kill: true })).getByRole('region', { name: 'Design' });
  await expect(design).toContainText('interrupted');
  await expect(design).toContainText('110 of 110 demands served');
  // The page may have complained of the host that it lost.
  app.errors.length = 0;
});

test('an edit that cannot be saved is taken back, and the planner is told', async ({ app, page }) => {
  await openExample(page, 'Eight towns');
  const file = join(app.dataFolder, DATABASE);
  renameSync(file, `${file}.moved`);
  await page.getByRole('button', { name: 'Rule and prices…' }).click();
  await page.getByLabel('Show costs in').fill('zł');
  await page.keyboard.press('Enter');
  await expect(page.getByText('has been moved or deleted').first()).toBeVisible();
  await expect(page.getByRole('dialog').getByLabel('Show costs in')).toHaveValue('zł');
  await expect(page.locator('footer').getByText('The last edit was not saved')).toBeVisible();
  expect((await app.call('networks.open', { networkId: 1 })).head.undo).toBeNull();
  await app.screenshot('storage-unsaved');
});

test('a damaged database is left alone, and the window says what to do', async ({ app }) => {
  await app.quit();
  const file = join(app.dataFolder, DATABASE);
  const damaged = readFileSync(file).fill(0xaa, 4096, 8192);
  writeFileSync(file, damaged);
  const page = await app.start();
  await expect(page.getByRole('main')).toContainText(/is damaged.*backup/);
  await app.expectAccessible();
  await app.screenshot('storage-damaged');
  await app.restart();
  expect(readFileSync(file).equals(damaged)).toBe(true);
});
