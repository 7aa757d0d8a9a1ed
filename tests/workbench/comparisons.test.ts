import { expect, test } from 'vitest';
import type { RunSummary } from '../../src/contract/runs';
import { changeSettings } from '../../src/core/network/edits/settings';
import { isAlive } from '../support/processes';
import { ENDLESS, EVERY_RUN, PLAN, restart, startWorkbench, TOY, until } from './support';

const places = (runs: readonly RunSummary[]) => runs.map(({ request }) => `${request.algorithm} ${request.seed}`);
const INTERLEAVED = ['grasp-pr 1', 'dm-grasp-pr 1', 'star 1', 'grasp-pr 2', 'dm-grasp-pr 2'];

async function begin(plan = PLAN) {
  const app = startWorkbench();
  const { revisionId } = await app.create();
  const { id: comparisonId } = await app.call('comparisons.start', { revisionId, plan });
  return { app, revisionId, comparisonId };
}

test('a comparison interleaves its entries, and records how many ran at once', async () => {
  const { app, comparisonId } = await begin();
  const { runs, ...summary } = await app.compared(comparisonId);
  expect(summary).toMatchObject({ status: 'done', plannedRuns: 5, doneRuns: 5 });
  expect(places(runs)).toEqual(INTERLEAVED);
  expect(runs.map(({ comparison }) => comparison?.entry)).toEqual([0, 1, 2, 0, 1]);
  expect(Math.max(...runs.map(({ concurrency }) => concurrency))).toBe(2);
  expect(app.events.at(-1)).toEqual({ type: 'comparison', comparison: summary });
  expect(await app.call('comparisons.list', {})).toEqual([summary]);
  expect((await app.call('runs.list', { ...EVERY_RUN, standalone: true })).total).toBe(0);
});

test('a stopped comparison is resumed after a restart, and makes only the missing runs', async () => {
  const { app: first, comparisonId } = await begin({ ...PLAN, jobs: 1 });
  await new Promise((resolve) =>
    first.workbench.subscribe((event) => {
      if (event.type !== 'comparison' || event.comparison.doneRuns !== 2) return;
      resolve(first.call('comparisons.stop', { comparisonId }));
    }),
  );
  const app = await restart(first);
  expect(await app.call('comparisons.get', { comparisonId })).toMatchObject({ status: 'stopped', doneRuns: 2 });
  await Promise.all([1, 2].map(() => app.call('comparisons.resume', { comparisonId })));
  const { status, runs } = await app.compared(comparisonId);
  expect([status, places(runs), app.pids.length]).toEqual(['done', INTERLEAVED, 3]);
});

test.skipIf(process.platform === 'win32')(
  'a crashed solver fails its own run with the reason; the others go on, and resuming repeats it',
  async () => {
    const { app, comparisonId } = await begin();
    process.kill(await until(() => app.pids[0]), 'SIGSEGV');
    const { runs } = await app.compared(comparisonId);
    expect(runs.map(({ status }) => status)).toEqual(['failed', 'done', 'done', 'done', 'done']);
    expect(runs[0].error).toBe('The solver crashed (SIGSEGV).');
    await app.call('comparisons.resume', { comparisonId });
    expect(places((await app.compared(comparisonId)).runs)).toEqual([...INTERLEAVED, 'grasp-pr 1']);
  },
);

test('a single run does not wait for a comparison, and deleting the comparison ends its solvers', async () => {
  const { app, revisionId, comparisonId } = await begin({ ...PLAN, stop: { ...PLAN.stop, ...ENDLESS.stop } });
  const single = await app.solve(revisionId);
  expect(single).toMatchObject({ status: 'done', concurrency: 3 });
  await app.call('comparisons.delete', { comparisonId });
  expect((await app.call('runs.list', EVERY_RUN)).runs).toMatchObject([{ id: single.id }]);
  await until(() => !app.pids.some(isAlive));
  expect(app.events.filter(({ type }) => type === 'storage-fault')).toEqual([]);
});

test('a comparison is queued behind another, and a sweep is not', async () => {
  const { app, revisionId, comparisonId } = await begin({ ...PLAN, stop: { ...PLAN.stop, ...ENDLESS.stop } });
  const { id: second, networkId } = await app.call('comparisons.start', { revisionId, plan: PLAN });
  await app.call('sweeps.start', { revisionId, key: 'maxPorts', values: [2], stop: { iterations: 5 } });
  await until(async () => (await app.call('sweeps.list', { networkId })).every(({ isRunning }) => !isRunning));
  expect(await app.call('comparisons.list', {})).toMatchObject([{ isQueued: true }, { isQueued: false }]);
  const { runs } = await app.call('comparisons.get', { comparisonId });
  await app.call('comparisons.stop', { comparisonId });
  const stopped = await Promise.all(runs.map(({ id }) => app.call('runs.get', { runId: id })));
  expect(stopped.map(({ concurrency }) => concurrency)).toEqual([3, 3]);
  expect(await app.compared(second)).toMatchObject({ status: 'done', isQueued: false });
});

test('a comparison can leave out the requirements, and History finds the designs that break them', async () => {
  const app = startWorkbench();
  const network = changeSettings(TOY, { maxPorts: 1 });
  const { networkId, revisionId } = await app.create(network);
  const plan = { ...PLAN, entries: [{ algorithm: 'star' as const, parameters: {} }] };
  for (const ignoresRequirements of [false, true])
    await app.compared(
      (await app.call('comparisons.start', { revisionId, plan: { ...plan, ignoresRequirements } })).id,
    );
  const found = async (validity: 'valid' | 'invalid') => (await app.call('runs.list', { ...EVERY_RUN, validity })).runs;
  expect(await found('invalid')).toMatchObject([{ comparison: { id: 1 }, breaches: [{ rule: 'max-ports' }] }]);
  expect(await found('valid')).toMatchObject([{ comparison: { id: 2 }, breaches: [] }]);
  expect((await app.open(networkId)).network).toEqual(network);
});

test('a plan with a repeated seed, a repeated entry or a bad parameter is refused whole', async () => {
  const app = startWorkbench();
  const { revisionId } = await app.create();
  const start = (plan: typeof PLAN) => app.call('comparisons.start', { revisionId, plan });
  await expect(start({ ...PLAN, seeds: [1, 2, 1] })).rejects.toThrow('seed 1 is listed twice');
  await expect(start({ ...PLAN, entries: [...PLAN.entries, PLAN.entries[0]] })).rejects.toThrow('is there twice');
  const entries = [...PLAN.entries, { algorithm: 'grasp-pr' as const, parameters: { poolSize: 1 } }];
  await expect(start({ ...PLAN, entries })).rejects.toThrow('Pool size');
  expect(await app.call('comparisons.list', {})).toEqual([]);
});
