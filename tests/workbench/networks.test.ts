import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChange } from '../../src/core/network/change';
import { addDemands } from '../../src/core/network/edits/demands';
import { addLink, setLinkCost } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { addSite, deleteSites, renameSite } from '../../src/core/network/edits/sites';
import type { Network } from '../../src/core/network/network';
import { thesisInstance } from '../../src/core/network/thesis-instance';
import { EVERY_RUN, restart, startWorkbench, TOY } from './support';

test('a network is there after a restart, under a name of its own', async () => {
  const first = startWorkbench();
  const { networkId } = await first.create();
  await first.create();
  await first.call('networks.createThesisInstance', { sites: 30, seed: 1 });

  const app = await restart(first);
  expect(await app.call('networks.list', {})).toMatchObject([
    { name: 'a30-1', sites: 30, demands: 300 },
    { name: 'Toy 2' },
    { name: 'Toy', sites: 4, demands: 2, deleted: false },
  ]);
  expect(await app.open(networkId)).toMatchObject({
    network: TOY,
    head: { revisionNumber: 1, undo: null, redo: null },
  });
});

test('undo and redo survive a restart, and a new edit ends redo but keeps the revision', async () => {
  const first = startWorkbench();
  const { networkId } = await first.create();
  await first.edit(networkId, (network) => renameSite(network, 1, 'Aa'), 'Rename');
  const { revisionId: deleted } = await first.edit(networkId, (network) => deleteSites(network, [0]), 'Delete');
  await first.call('networks.undo', { networkId, base: deleted });

  const app = await restart(first);
  const { head, network } = await app.open(networkId);
  expect(head).toMatchObject({ revisionNumber: 2, undo: 'Rename', redo: 'Delete' });
  expect(network.links).toEqual(TOY.links);
  const added = await app.edit(networkId, addSite, 'Add');
  expect(added).toMatchObject({ revisionNumber: 4, undo: 'Add', redo: null });
  expect((await app.call('networks.undo', { networkId, base: added.revisionId })).head.redo).toBe('Add');
  expect((await app.call('revisions.get', { revisionId: deleted })).sites).toHaveLength(3);
});

function edited(network: Network, kind: number, a: number, b: number) {
  const { sites, links } = network;
  const pair = { source: sites[a % sites.length].id, target: sites[b % sites.length].id };
  if (kind === 0 && sites.length > 2) return deleteSites(network, [pair.source]);
  if (kind === 1 && links.length > 0) return setLinkCost(network, [links[a % links.length]], b / 8);
  if (kind === 2 && pair.source !== pair.target) return addDemands(addLink(network, pair, 1), [pair]);
  return kind === 3 ? changeSettings(network, { rate: a }) : addSite(network);
}

test('any sequence of edits, undos, redos and restarts matches two plain stacks', async () => {
  const step = fc.tuple(fc.nat(9), fc.nat(999), fc.nat(999));
  const property = fc.asyncProperty(fc.array(step, { minLength: 60, maxLength: 100 }), async (steps) => {
    let app = startWorkbench();
    const past = [thesisInstance(21, 1)];
    let future: Network[] = [];
    const { networkId } = await app.create(past[0]);
    for (const [kind, a, b] of steps) {
      const { head, network } = await app.open(networkId);
      expect(network).toEqual(past.at(-1));
      expect([head.undo !== null, head.redo !== null]).toEqual([past.length > 1, future.length > 0]);
      if (kind < 5) {
        await app.edit(networkId, (before) => edited(before, kind, a, b));
        past.push(edited(network, kind, a, b));
        future = [];
      } else if (kind === 9) app = await restart(app);
      else {
        const [direction, from, to] = kind < 7 ? (['undo', past, future] as const) : (['redo', future, past] as const);
        if (head[direction] === null) continue;
        const { change } = await app.call(`networks.${direction}`, { networkId, base: head.revisionId });
        to.push(...from.splice(-1));
        expect(applyChange(network, change)).toEqual(past.at(-1));
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 5 });
});

test('a step from a revision that is no longer the head is a conflict', async () => {
  const app = startWorkbench();
  const { networkId, revisionId: base } = await app.create();
  await expect(app.call('networks.undo', { networkId, base })).rejects.toThrow('nothing to undo');
  const head = await app.edit(networkId, addSite);
  const conflict = { kind: 'conflict' };
  await expect(app.call('networks.edit', { networkId, base, label: 'x', change: {} })).rejects.toMatchObject(conflict);
  await expect(app.call('networks.undo', { networkId, base })).rejects.toMatchObject(conflict);
  expect((await app.open(networkId)).head).toEqual(head);
});

test('an edit or a network that breaks an invariant changes nothing', async () => {
  const app = startWorkbench();
  const { networkId } = await app.create();
  const dangling = (network: Network) => ({ ...network, sites: network.sites.slice(1) });
  await expect(app.edit(networkId, dangling)).rejects.toMatchObject({ kind: 'input' });
  await expect(app.create(dangling(TOY))).rejects.toThrow('not in the network');
  expect(await app.call('networks.list', {})).toHaveLength(1);
  expect((await app.open(networkId)).network).toEqual(TOY);
});

test('undo restores what was there, even if the edit misreported it', async () => {
  const app = startWorkbench();
  const { networkId, revisionId: base } = await app.create();
  const change = { links: { removed: [[3, { source: 1, target: 2, cost: 77 }] as const], inserted: [] } };
  const head = await app.call('networks.edit', { networkId, base, label: 'Delete', change });
  await app.call('networks.undo', { networkId, base: head.revisionId });
  expect((await app.open(networkId)).network).toEqual(TOY);
});

test('a deleted network comes back with its runs, until it is removed for good', async () => {
  const app = startWorkbench();
  const { networkId, revisionId } = await app.create();
  await app.solve(revisionId);
  await app.edit(networkId, addSite);
  const copy = await app.call('networks.duplicate', { networkId });
  await app.call('networks.rename', { networkId, name: "'); DROP TABLE runs; --" });
  await expect(app.call('networks.purge', { networkId })).rejects.toThrow('Only a deleted network');

  await app.call('networks.setDeleted', { networkId, deleted: true });
  expect((await app.call('runs.list', EVERY_RUN)).total).toBe(0);
  await app.call('networks.setDeleted', { networkId, deleted: false });
  expect((await app.call('runs.list', EVERY_RUN)).runs).toMatchObject([{ networkName: "'); DROP TABLE runs; --" }]);

  await app.call('networks.setDeleted', { networkId, deleted: true });
  await app.call('networks.purge', { networkId });
  await expect(app.call('revisions.get', { revisionId })).rejects.toThrow('no longer exists');
  expect(await app.call('networks.list', {})).toMatchObject([{ id: copy.id, name: 'Toy copy', sites: 5 }]);
});

test.each([
  ['toString', {}, 'no call named'],
  ['networks.open', { networkId: '1' }, 'networkId'],
  ['networks.open', null, 'The request was refused'],
  ['runs.list', { ...EVERY_RUN, sort: 'id; DROP TABLE runs' }, 'sort'],
  ['networks.create', { name: ' ', network: TOY }, 'name'],
])('%s refuses %j', async (method, params, words) => {
  expect(await startWorkbench().workbench.call(method, params)).toEqual({
    ok: false,
    fault: { kind: 'input', message: expect.stringContaining(words) },
  });
});

test('files opened from outside are handed over once', async () => {
  const app = startWorkbench();
  const files = [{ name: 'a.csv', base64: 'YQ==' }];
  app.workbench.openFiles(files);
  expect(app.events).toEqual([{ type: 'launch-files' }]);
  expect(await app.call('app.takeLaunchFiles', {})).toEqual(files);
  expect(await app.call('app.takeLaunchFiles', {})).toEqual([]);
});
