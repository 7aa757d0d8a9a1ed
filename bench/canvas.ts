import { chromium, type Browser, type Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchInBrowser } from '../e2e/support/browser-session.ts';
import { chromiumBinary, missingHosts } from '../e2e/support/runtimes.ts';
import type { Requirements } from '../src/core/network/attributes.ts';
import type { Network } from '../src/core/network/network.ts';
import type { AlgorithmId } from '../src/core/runs/algorithms.ts';
import type { RunRequest } from '../src/core/runs/run.ts';
import { printTable } from './support/figures.ts';
import { call } from './support/page-calls.ts';
import { longestStall } from './support/stalls.ts';
import { planeNetwork, routedNetwork, sizedNetwork } from './support/window-networks.ts';

// The built workbench in headless Chromium, which draws without a graphics card.

const PAN_STEPS = 60;
const PICK_KEYS = ['Right', 'Down', 'Left', 'Left', 'Up', 'Up', 'Right'].map((way) => `Arrow${way}`);
const HEADER = [
  'Network and design',
  'Links drawn',
  'Open',
  'Open, window’s processor time',
  'Pan, median frame',
  'Pan, longest frame',
  'Zoom',
  'Pick a site',
  'Pick, window’s processor time',
];
const STALL_HEADER = [
  'Network',
  ...['Open', 'Solve', 'Open with its design'].flatMap((step) => [step, `${step}, processor time`]),
  ...HEADER.slice(-2),
];
const ONLY_STALLS = process.argv.includes('--stalls');

const rounded = (figure: number): string => Math.round(figure).toLocaleString('en-US');

/** Resolves to the run's id once it is done. */
async function solve(page: Page, networkId: number, algorithm: AlgorithmId, stop: RunRequest['stop']): Promise<number> {
  const { revisionId } = await call(page, 'networks.head', { networkId });
  const request = { algorithm, parameters: {}, seed: 1, stop, jobs: 1 };
  const runId = (await call(page, 'runs.start', { revisionId, request })).id;
  for (;;) {
    const query = { networkId, sort: 'created', descending: true, offset: 0, limit: 1 } as const;
    const [{ status, error }] = (await call(page, 'runs.list', query)).runs;
    if (error) throw new Error(error);
    if (status === 'done') return runId;
    await setTimeout(200);
  }
}

/** Milliseconds until the canvas is at rest, with this text in its caption. */
async function untilDrawn(page: Page, caption: string, action: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await action();
  await page.waitForFunction(
    (text) =>
      document.querySelector('[data-settled=true]') && document.querySelector('main')?.textContent.includes(text),
    caption,
  );
  return performance.now() - began;
}

/** Milliseconds of work on the page's own thread from now on, which a busy machine stretches far less than the wait. */
async function startProcessorClock(page: Page): Promise<() => Promise<number>> {
  const tools = await page.context().newCDPSession(page);
  await tools.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await tools.send('Performance.getMetrics');
    await tools.detach();
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };
}

/** The gaps between frames during a drag of the background, shortest first. */
async function panFrames(page: Page): Promise<number[]> {
  const { x = 0, y = 0 } = (await page.getByRole('application').boundingBox()) ?? {};
  await page.mouse.move(x + 20, y + 120);
  await page.mouse.down();
  const times = await page.evaluateHandle(() => {
    const seen: number[] = [];
    const tick = (): void => void (seen.push(performance.now()), requestAnimationFrame(tick));
    tick();
    return seen;
  });
  await page.mouse.move(x + 320, y + 240, { steps: PAN_STEPS });
  const frames = await times.jsonValue();
  await page.mouse.up();
  return frames.flatMap((time, index) => (index > 0 ? time - frames[index - 1] : [])).sort((a, b) => a - b);
}

/** Milliseconds from an arrow key, which picks the next site, to the frame after the one that shows it. */
function timePick(page: Page, key: string): Promise<number> {
  return page.getByRole('application').evaluate(async (surface, key) => {
    const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
    const began = performance.now();
    surface.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    do await nextFrame();
    while (!surface.querySelector('[data-settled=true]'));
    await nextFrame();
    return performance.now() - began;
  }, key);
}

/** The median wait, and the mean processor time, over several picks. */
async function picks(page: Page): Promise<number[]> {
  const processorTime = await startProcessorClock(page);
  const waits: number[] = [];
  for (const key of PICK_KEYS) waits.push(await timePick(page, key));
  const work = await processorTime();
  await page.getByText(/^Selected:/).waitFor({ state: 'attached' });
  await untilDrawn(page, '', () => page.keyboard.press('Escape'));
  return [waits.sort((a, b) => a - b)[waits.length >> 1], work / waits.length];
}

async function measure(page: Page, name: string, networkId: number, algorithm: AlgorithmId): Promise<string[]> {
  await call(page, 'networks.rename', { networkId, name });
  const runId = await solve(page, networkId, algorithm, { iterations: 2 });
  const links = (await call(page, 'runs.get', { runId })).design?.links.length ?? 0;
  const processorTime = await startProcessorClock(page);
  const open = await untilDrawn(page, 'by demands carried', () =>
    page.getByRole('navigation').getByRole('button', { name }).click(),
  );
  const openWork = await processorTime();
  const pick = await picks(page);
  const frames = await panFrames(page);
  const zoom = await untilDrawn(page, '', () => page.getByRole('button', { name: 'Zoom in' }).click());
  const figures = [links, open, openWork, frames[frames.length >> 1], frames[frames.length - 1], zoom, ...pick];
  await page.getByRole('button', { name: 'Examples' }).click();
  return [name, ...figures.map(rounded)];
}

/** The network is opened, solved with Auto while it is on screen, and opened again in a fresh page. */
async function measureStalls(browser: Browser, page: Page, name: string, network: Network): Promise<string[]> {
  const { id } = await call(page, 'networks.create', { name, network });
  const open = (): Promise<void> => page.getByRole('navigation').getByRole('button', { name }).click();
  const untilJudged = async (): Promise<void> => {
    await page.locator('[aria-label=Weaknesses]').waitFor();
    await untilDrawn(page, '', () => setTimeout(1000));
  };
  const opening = await longestStall(browser, page, () => untilDrawn(page, 'Ready to solve', open));
  const solving = await longestStall(browser, page, () => solve(page, id, 'auto', { seconds: 15 }).then(untilJudged));
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.reload();
  const reopening = await longestStall(browser, page, () => open().then(untilJudged));
  const pick = await picks(page);
  await page.getByRole('button', { name: 'Examples' }).click();
  return [name, ...[...opening, ...solving, ...reopening, ...pick].map(rounded)];
}

if (missingHosts().browser) {
  console.log(`The canvas was not measured. ${missingHosts().browser}`);
} else {
  const dataFolder = mkdtempSync(join(tmpdir(), 'twopath-bench-'));
  const browser = await chromium.launch({ executablePath: chromiumBinary() });
  const session = await launchInBrowser(browser, { dataFolder, files: [], watch: () => {} });
  try {
    const { page } = session;
    page.setDefaultTimeout(120_000);
    await session.resize(1920, 1080);
    await page.getByRole('button', { name: 'Examples' }).waitFor();
    const plane = async (count: number, requirements?: Requirements): Promise<number> =>
      (await call(page, 'networks.create', { name: 'New', network: planeNetwork(count, requirements) })).id;
    const thesis = async (): Promise<number> =>
      (await call(page, 'networks.createThesisInstance', { sites: 500, seed: 1 })).id;

    if (!ONLY_STALLS)
      printTable('The canvas, in milliseconds, at 1920 × 1080', HEADER, [
        await measure(page, '50 sites, star', await plane(50), 'star'),
        await measure(page, 'a500-1, star', await thesis(), 'star'),
        await measure(page, 'a500-1, GRASP-PR', await thesis(), 'grasp-pr'),
        await measure(page, '1,000 sites, two routes, Auto', await plane(1000, { minRoutes: 2 }), 'auto'),
        await measure(page, '5,000 sites and 50,000 demands, star', await plane(5000), 'star'),
      ]);
    const stalls = (name: string, network: Network): Promise<string[]> => measureStalls(browser, page, name, network);
    printTable('The longest stall of the page, in milliseconds', STALL_HEADER, [
      await stalls('4,900 sites and 9,800 demands, routed', routedNetwork(70, 2)),
      await stalls('500 sites and 5,000 demands, sized, two routes', sizedNetwork(500)),
      await stalls('81 sites and all pairs, routed, two routes', routedNetwork(9, 'all', { minRoutes: 2 })),
    ]);
  } finally {
    await session.close();
    await browser.close();
    rmSync(dataFolder, { recursive: true, force: true });
  }
}
