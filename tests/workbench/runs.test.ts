import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import type { RunQuery } from '../../src/contract/runs';
import { setLinkCost } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { problemFingerprint } from '../../src/core/network/fingerprint';
import { createNetwork } from '../../src/core/network/network';
import { createRequest } from '../../src/core/runs/request';
import { isAlive } from '../support/processes';
import { ENDLESS, EVERY_RUN, restart, STAR, startWorkbench, TOY, until } from './support';

test('a run is announced step by step, and reopens as it was after an edit and a restart', async () => {
  const first = startWorkbench();
  const { networkId, revisionId } = await first.create();
  const run = await first.solve(revisionId);
  expect(run).toMatchObject({ status: 'done', cost: 6, linkCount: 3, fingerprint: problemFingerprint(TOY) });
  const statuses = first.events.flatMap((event) => (event.type === 'run' ? event.run.status : []));
  expect(statuses).toEqual(['queued', 'running', 'done']);
  expect(first.events).toContainEqual({ type: 'design', runId: run.id, design: run.design });
  await first.edit(networkId, (network) => setLinkCost(network, [network.links[0]], 4));

  const app = await restart(first);
  expect(await app.call('runs.get', { runId: run.id })).toEqual(run);
  expect(await app.call('runs.improvements', { runIds: [99, run.id] })).toMatchObject([[], [{ cost: 6 }]]);
  const repeat = await app.ended((await app.call('runs.repeat', { runId: run.id })).id);
  expect(repeat).toMatchObject({ id: run.id + 1, revisionId, design: run.design });
});

test('a run that began from a design is repeated from it, even once that run is deleted', async () => {
  const app = startWorkbench();
  // Neighbours in two distant towns: ten links of length 1 serve them, and a single hub is far dearer.
  const sites = Array.from({ length: 20 }, (_, id) => ({
    id,
    name: `S${id}`,
    location: { x: id + (id < 10 ? 0 : 1e3), y: 0 },
  }));
  const demands = sites.flatMap(({ id }) => (id % 2 ? [{ source: id - 1, target: id }] : []));
  const { revisionId } = await app.create(
    createNetwork({ sites, demands, settings: { linkRule: 'direct', metric: 'euclidean' } }),
  );
  const good = await app.solve(revisionId, createRequest('auto'));
  const request = createRequest('auto', { stop: { target: 1e6 } });
  const warm = await app.ended((await app.call('runs.start', { revisionId, request, startFrom: good.id })).id);
  await app.call('runs.delete', { runIds: [good.id] });
  const repeat = await app.ended((await app.call('runs.repeat', { runId: warm.id })).id);
  await app.call('files.exportRun', { runId: repeat.id, format: 'json' });
  expect(JSON.parse(Buffer.from(app.delivered[0].bytes).toString()).run.start).toEqual(good.design);
  expect([good.cost, warm.cost, repeat.cost]).toEqual([10, 10, 10]);
});

test('what no solver would take is refused, and leaves no run', async () => {
  const app = startWorkbench();
  const { revisionId } = await app.create({ ...TOY, links: TOY.links.slice(1) });
  await expect(app.solve(revisionId)).rejects.toThrow('no route of one or two links: C');
  await expect(app.solve(revisionId, { ...STAR, parameters: { size: 1 } })).rejects.toThrow('no parameter');
  expect((await app.call('runs.list', EVERY_RUN)).total).toBe(0);
});

test('other calls are answered while a large routed network is checked for a run', async () => {
  const app = startWorkbench();
  const sites = Array.from({ length: 400 }, (_, id) => TOY.sites[id] ?? { id, name: `S${id}` });
  const { revisionId } = await app.create(changeSettings({ ...TOY, sites }, { linkRule: 'routed', maxLength: 100 }));
  const solving = app.solve(revisionId);
  await setImmediate();
  expect((await app.call('runs.list', EVERY_RUN)).total).toBe(0);
  expect((await solving).cost).toBe(6);
});

test('a stopped run keeps its design, and one stopped in the queue never starts', async () => {
  const app = startWorkbench();
  const { revisionId } = await app.create();
  const start = () => app.call('runs.start', { revisionId, request: ENDLESS });
  const running = await Promise.all(Array.from({ length: availableParallelism() }, start));
  const queued = await start();
  await app.call('runs.stop', { runId: queued.id });
  expect(await app.ended(queued.id)).toMatchObject({ status: 'stopped', design: null, error: null });
  expect(app.pids).toHaveLength(running.length);

  const runId = running[0].id;
  await until(async () => (await app.call('runs.get', { runId })).design);
  await app.call('runs.stop', { runId });
  expect(await app.ended(runId)).toMatchObject({ status: 'stopped', ending: 'stopped', design: { routes: [{}, {}] } });
});

test('quitting ends the solvers and keeps their runs as interrupted', async () => {
  const first = startWorkbench();
  const runId = await first.startEndless((await first.create()).revisionId);
  const app = await restart(first);
  expect(await app.call('runs.get', { runId })).toMatchObject({ status: 'interrupted', design: { routes: [{}, {}] } });
  await until(() => !isAlive(first.pids[0]));
});

test('deleting a run or its network ends its solver', async () => {
  const app = startWorkbench();
  const { networkId, revisionId } = await app.create();
  await app.call('runs.delete', { runIds: [await app.startEndless(revisionId)] });
  const runId = await app.startEndless(revisionId);
  await app.call('networks.setDeleted', { networkId, deleted: true });
  await app.call('networks.setDeleted', { networkId, deleted: false });
  expect((await app.call('runs.list', EVERY_RUN)).runs).toMatchObject([{ id: runId, status: 'stopped' }]);
  await until(() => !app.pids.some(isAlive));
});

test('history filters, sorts and pages', async () => {
  const app = startWorkbench();
  const toy = await app.create(TOY, 'Zürich');
  const dearer = await app.create(setLinkCost(TOY, [TOY.links[0]], 2), 'aarau');
  await app.solve(dearer.revisionId, { ...STAR, seed: 10 });
  await app.solve(toy.revisionId, createRequest('grasp-pr', { seed: 9, stop: { iterations: 50 } }));
  const { id } = await app.call('runs.start', { revisionId: toy.revisionId, request: ENDLESS });
  process.kill(await until(() => app.pids[2]), 'SIGKILL');
  await app.ended(id);
  await app.call('runs.annotate', { runId: 1, note: 'ÉTUDE 100%' });

  const ids = async (query: Partial<RunQuery>) =>
    (await app.call('runs.list', { ...EVERY_RUN, ...query })).runs.map((run) => run.id);
  expect(await ids({ networkId: toy.networkId })).toEqual([2, 3]);
  expect(await ids({ algorithm: 'star' })).toEqual([1]);
  expect(await ids({ status: 'failed' })).toEqual([3]);
  expect([await ids({ text: 'étude' }), await ids({ text: '%' }), await ids({ text: 'ZÜR' })]).toEqual([
    [1],
    [1],
    [2, 3],
  ]);
  expect(await ids({ sort: 'cost' })).toEqual([2, 1, 3]);
  expect(await ids({ sort: 'cost', descending: true })).toEqual([1, 2, 3]);
  expect(await ids({ sort: 'seed' })).toEqual([3, 2, 1]);
  expect(await ids({ sort: 'network' })).toEqual([1, 2, 3]);
  expect(await app.call('runs.list', { ...EVERY_RUN, offset: 1, limit: 1 })).toMatchObject({
    total: 3,
    runs: [{ id: 2 }],
  });
});
