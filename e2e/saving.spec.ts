import type { Page } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test, type App } from './support/index.ts';
import { openNetwork, wheel } from './support/scenes.ts';

test.skip(({ host }) => host !== 'electron', 'A browser has no save dialog of ours.');

const button = (page: Page, name: string) => page.getByRole('main').getByRole('button', { name, exact: true });

/** A test cannot reach the system's dialog. This answers in its place, and gives what the dialog was asked to show. */
async function answerDialog(app: App, filePath: string | null, action: () => Promise<unknown>) {
  await app.electron.evaluate(({ dialog }, filePath) => {
    Reflect.set(globalThis, 'asked', undefined);
    dialog.showSaveDialog = (async (parent: { id: number }, options: object) => {
      Reflect.set(globalThis, 'asked', { ...options, hasParent: parent.id > 0 });
      return { canceled: filePath === null, filePath: filePath ?? '' };
    }) as typeof dialog.showSaveDialog;
  }, filePath);
  await action();
  const asked = () => app.electron.evaluate(() => Reflect.get(globalThis, 'asked'));
  await expect.poll(asked).toBeDefined();
  return asked();
}

test('the desktop app saves what Compare and History export, where the planner says', async ({ app, page }) => {
  const folder = join(dirname(app.dataFolder), 'Plans für 2027');
  mkdirSync(folder);
  const choose = (item: string) => async () => {
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  async function save(name: string, proposed: string, action: () => Promise<unknown>): Promise<Buffer> {
    const { defaultPath } = await answerDialog(app, join(folder, name), action);
    expect(basename(defaultPath)).toBe(proposed);
    await expect(page.getByText(`Saved ${name}.`)).toBeVisible();
    return readFileSync(join(folder, name));
  }

  await openNetwork(app, 'Wheel N/S', wheel);
  await page.getByRole('tab', { name: 'Compare algorithms' }).click();
  await page.getByLabel('Seeds').fill('1');
  await button(page, 'Start comparison').click();
  await expect(page.getByRole('main').getByText('Done', { exact: true })).toBeVisible();
  await expect(page.getByRole('table', { name: 'Cost and time' }).getByRole('cell', { name: '100.0' })).toHaveCount(4);

  await test.step('the dialog', async () => {
    expect(await answerDialog(app, null, choose('Runs (CSV)'))).toMatchObject({
      hasParent: true,
      filters: [{ extensions: ['csv'] }],
      properties: expect.arrayContaining(['showOverwriteConfirmation']),
    });
    await answerDialog(app, join(folder, 'gone', 'runs.csv'), choose('Runs (CSV)'));
    await expect(page.getByText(/Cannot write .*runs\.csv: its folder does not exist/)).toBeVisible();
    await expect(page.getByText(/^Saved .*csv/)).toHaveCount(0);
    expect(readdirSync(folder)).toEqual([]);
  });

  await test.step('from Compare', async () => {
    const runs = await save('runs.csv', 'Wheel N S comparison.csv', choose('Runs (CSV)'));
    expect(runs.toString().match(/,1,100,.*,yes\r$/gm)).toHaveLength(4);
    const { defaultPath } = await answerDialog(app, null, choose('Statistics'));
    expect(dirname(defaultPath)).toBe(folder);
    const figures = await save('figures.json', 'Wheel N S comparison.json', choose('Statistics'));
    expect(JSON.parse(figures.toString())).toMatchObject({
      complete: true,
      networks: [{ algorithms: Array(4).fill({ best: 100 }) }],
    });
    const report = await save('study.html', 'Wheel N S comparison.html', choose('Report'));
    expect(report.toString()).toContain('<h1>Algorithms compared on Wheel N/S</h1>');
  });

  await test.step('from History', async () => {
    await page.getByRole('tab', { name: 'History' }).click();
    await button(page, 'Tick all 4').click();
    const list = await save('list.csv', 'Runs.csv', () => button(page, 'Export list').click());
    expect(list.toString().match(/,done,100,4,/g)).toHaveLength(4);

    await button(page, 'Comparison, 4 runs').click();
    await button(page, 'Star').click();
    const picture = await save('star.png', 'Wheel N S, run 4.png', choose('Picture (PNG)'));
    expect([picture.toString('latin1', 1, 4), picture.readUInt32BE(16)]).toEqual(['PNG', 2400]);
    const pdf = (await save('star.pdf', 'Wheel N S.pdf', choose('Report (PDF)'))).toString('latin1');
    expect(pdf).toMatch(/^%PDF-[^]*\/MediaBox \[0 0 59\d(\.\d+)? 84\d(\.\d+)?\][^]*%%EOF\s*$/);
    // Poppler reads it as a viewer would, where it is installed.
    const { stdout, error } = spawnSync('pdftotext', [join(folder, 'star.pdf'), '-'], { encoding: 'utf8' });
    if (!error) for (const words of ['Wheel N/S', 'Centre', '100']) expect(stdout).toContain(words);
    expect(await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1);
  });
  expect(existsSync(join(folder, 'gone'))).toBe(false);
});
