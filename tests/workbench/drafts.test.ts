import { expect, test } from 'vitest';
import { makeToday } from '../../src/core/design/decision/next-years';
import { legsOf } from '../../src/core/design/design';
import { readProject } from '../../src/core/formats/project-file';
import { diffNetworks } from '../../src/core/network/change';
import { withFreshSiteIds } from '../../src/core/network/edits/fresh-ids';
import { changeSettings } from '../../src/core/network/edits/settings';
import { addSite, deleteSites, renameSite } from '../../src/core/network/edits/sites';
import type { Network } from '../../src/core/network/network';
import { byPair, keyOf } from '../../src/core/network/pairs';
import { createRequest } from '../../src/core/runs/request';
import { Store } from '../../src/main/store';
import { withSqlite } from '../store/served';
import { allPairs, SIX } from '../support/six';
import { screenOf } from './screen';
import { ENDLESS, restart, STAR, startWorkbench, TOY, until } from './support';

const AUTO = createRequest('auto', { stop: { iterations: 20 } });
const [HUB_B, A_B] = [
  { source: 0, target: 2 },
  { source: 1, target: 2 },
];
const withPorts = (maxPorts?: number) => (network: Network) => changeSettings(network, { maxPorts });

async function solved(network = TOY, request = STAR) {
  const app = startWorkbench();
  const { networkId, revisionId } = await app.create(network);
  const run = await app.solve(revisionId, request);
  return { app, networkId, revisionId, run, screen: screenOf(app, networkId) };
}

test('hand edits and edits of the network are undone in the order that they were made, after a restart', async () => {
  const { app, networkId, screen: first } = await solved();
  await first.toggle(A_B, 'Add A – B');
  await app.edit(networkId, withPorts(3), 'Set ports');
  await first.toggle(HUB_B, 'Drop Hub – B');

  const screen = screenOf(await restart(app), networkId);
  expect((await screen.shown()).origin).toEqual({ kind: 'hand', choices: { added: [A_B], dropped: [HUB_B] } });
  const walk = async (direction: 'undo' | 'redo') => {
    const steps = [];
    for (let label; (label = (await screen.head())[direction]);) {
      await screen.step(direction);
      steps.push([label, await screen.cost()]);
    }
    return steps;
  };
  expect(await walk('undo')).toEqual([
    ['Drop Hub – B', 15],
    ['Set ports', 15],
    ['Add A – B', 6],
  ]);
  expect(await walk('redo')).toEqual([
    ['Add A – B', 15],
    ['Set ports', 15],
    ['Drop Hub – B', 13],
  ]);
  await screen.step('undo');
  await screen.toggle(A_B);
  expect((await screen.head()).redo).toBeNull();
});

test('undo takes back a repair, or a solve over a hand edit, and not the requirement before it', async () => {
  const { app, networkId, screen } = await solved();
  const { revisionId } = await app.edit(networkId, withPorts(3), 'Set ports');
  await app.solve(revisionId, AUTO);
  expect((await screen.head()).undo).toBe('Set ports');

  await screen.toggle(HUB_B);
  const { design: start } = await screen.shown();
  const repair = { revisionId, request: AUTO, start, added: [...start.links], dropped: [HUB_B] };
  await app.ended((await app.call('runs.repair', repair)).id);
  expect(await screen.shown()).toMatchObject({
    design: { cost: 13 },
    origin: { kind: 'run', choices: { added: [], dropped: [HUB_B] } },
  });
  expect((await screen.step('undo')).head).toMatchObject({ revisionId, redo: 'Repair' });
  expect(await screen.cost()).toBe(4);

  await app.solve(revisionId, AUTO);
  expect([await screen.cost(), (await screen.step('undo')).head.redo, await screen.cost()]).toEqual([6, 'Solve', 4]);
});

test('a run whose first design comes after another was chosen does not take the screen', async () => {
  const { app, networkId, revisionId, run, screen } = await solved();
  const late = await app.call('runs.start', { revisionId, request: ENDLESS });
  await app.call('drafts.show', { networkId, base: revisionId, label: 'Adopt', design: { of: 'run', id: run.id } });
  await until(async () => (await app.call('runs.get', { runId: late.id })).design);
  await app.call('runs.stop', { runId: late.id });
  await app.ended(late.id);
  expect((await screen.shown()).ref).toEqual({ of: 'run', id: run.id });

  await app.call('runs.delete', { runIds: [run.id] });
  expect((await screen.shown()).ref).toEqual({ of: 'run', id: late.id });
});

test('a scenario is adopted in one step, and keeps its run and its proof while the problem is the same', async () => {
  const { app: first, networkId, run, screen: before } = await solved(withPorts(2)(TOY), createRequest('exact'));
  const { id } = await before.keep('Lean');
  await first.solve((await first.edit(networkId, withPorts())).revisionId);
  const { network } = await first.open(networkId);
  const adoption = { label: 'Adopt', change: diffNetworks(network, withPorts(2)(network)) };
  await first.call('networks.edit', { ...(await before.at()), ...adoption, show: { of: 'scenario', id } });

  const app = await restart(first);
  const screen = screenOf(app, networkId);
  expect((await screen.shown()).origin).toMatchObject({ name: 'Lean', source: 'exact', lowerBound: 13, optimal: true });
  expect((await screen.export('html')).text).toMatch(/proved optimal.*Exact \(solver version/s);
  await app.call('runs.delete', { runIds: [run.id] });
  expect((await screen.export('html')).text).toMatch(/proved optimal.*Exact made this design/s);

  await app.edit(networkId, withPorts(3));
  expect(await screen.keep('Looser')).toMatchObject({ source: 'exact', cost: 13, lowerBound: null, optimal: false });
  await screen.step('undo');
  await screen.step('undo');
  expect([await screen.cost(), (await app.open(networkId)).network.settings.maxPorts]).toEqual([6, undefined]);
  await screen.step('redo');
  expect(await screen.cost()).toBe(13);
});

test('exports and scenarios have the volumes, names and unit that were set after solving', async () => {
  const { app, networkId, revisionId, screen } = await solved();
  const head = await app.edit(networkId, (network) => ({
    ...changeSettings(renameSite(network, 0, 'Core'), { unit: 'zł' }),
    demands: [{ ...network.demands[0], volume: 9400 }, network.demands[1]],
  }));
  expect((await screen.export('links-csv')).text).toMatch(/Core,B,2,.*9400/);
  const { text: report } = await screen.export('html');
  expect([report, report.includes('Out of date.')]).toEqual([expect.stringMatching(/6\szł.*Core.*9,400/s), false]);
  expect(await screen.keep('Now')).toMatchObject({ revisionId: head.revisionId, source: 'star' });

  // Out of date, it is shown on the network that it was made for.
  await app.edit(networkId, withPorts(2));
  expect(await screen.keep('Then')).toMatchObject({ revisionId, cost: 6 });
  expect((await screen.export('html')).text).toContain('Out of date.');
});

test('a chosen design keeps the routes that still do, and finds others over its links where they no longer do', async () => {
  const { app, networkId, screen } = await solved();
  await screen.toggle(A_B);
  expect((await screen.shown()).design.routes).toMatchObject([{ via: null }, { via: 0 }]);
  await app.edit(networkId, (network) => changeSettings(network, { minRoutes: 2 }));
  expect((await screen.shown()).design.routes).toMatchObject([{ via: null, backups: [0] }, { via: 0 }]);
  await app.edit(networkId, (network) => changeSettings(network, { maxDetour: 2 }));
  expect((await screen.shown()).design.routes).toMatchObject([{ via: 0, backups: [null] }, { via: 0 }]);
});

test('a link that is added by hand changes no route but those that take it', async () => {
  const { screen } = await solved(changeSettings(SIX, { maxDetour: 1.3 }), AUTO);
  const { design: before } = await screen.shown();
  const built = byPair(before.links);
  const [link] = allPairs(6).filter((pair) => !built.has(keyOf(pair)));
  await screen.toggle(link);
  const { routes } = (await screen.shown()).design;
  const changed = routes.filter((route, place) => route.via !== before.routes[place].via);
  expect(changed).toContainEqual({ ...link, via: null });
  for (const route of changed) expect(legsOf(route).map(keyOf)).toContain(keyOf(link));
});

test('a module that is renamed after solving has its new name in the export', async () => {
  const { app, networkId, screen } = await solved({ ...TOY, tariff: [{ name: 'Old', capacity: 10, cost: 1 }] });
  await app.edit(networkId, (network) => ({ ...network, tariff: [{ name: 'New', capacity: 10, cost: 1 }] }));
  const { text } = await screen.export('json');
  expect(JSON.parse(text)).toMatchObject({ algorithm: 'star', links: Array(3).fill({ modules: [{ name: 'New' }] }) });
  expect(text).not.toContain('Old');
});

test('a hand edit travels in the project file, which takes a higher version only then', async () => {
  const { app, networkId, screen } = await solved();
  expect(JSON.parse((await screen.export('project')).text).version).toBe(1);
  await screen.toggle(A_B);
  await app.edit(networkId, withPorts(3));
  const file = await screen.export('project');
  expect(JSON.parse(file.text).version).toBe(3);
  const [copy] = await app.importFiles(file);
  expect(await screenOf(app, copy.networkId).shown()).toMatchObject({
    network: { settings: { maxPorts: 3 } },
    design: { cost: 15 },
    origin: { kind: 'hand', choices: { added: [A_B], dropped: [] } },
  });
});

test('the steps since the last edit of the network travel in the project file, to be undone and redone', async () => {
  const { app, networkId, screen } = await solved();
  await screen.toggle(A_B, 'Add A – B');
  await screen.toggle(HUB_B, 'Drop Hub – B');
  await screen.toggle(A_B, 'Taken back');
  await screen.step('undo');
  const file = await screen.export('project');
  const copy = screenOf(app, (await app.importFiles(file))[0].networkId);
  const state = async () => {
    const [{ undo, redo }, { design, origin }] = [await copy.head(), await copy.shown()];
    return [undo, redo, design.cost, origin.kind === 'hand' ? origin.choices : origin.kind];
  };
  expect(await state()).toEqual(['Drop Hub – B', null, 13, { added: [A_B], dropped: [HUB_B] }]);
  await copy.step('undo');
  expect(await state()).toEqual(['Add A – B', 'Drop Hub – B', 15, { added: [A_B], dropped: [] }]);
  await copy.step('undo');
  expect(await state()).toEqual([null, 'Add A – B', 6, 'run']);
  expect(JSON.parse((await copy.export('project')).text).version).toBe(1);
  await copy.step('redo');
  expect(await copy.cost()).toBe(15);

  const damaged = JSON.parse(file.text);
  damaged.draftSteps[0].before.run = 7;
  expect(() => readProject(damaged, file.name)).toThrow('undo step 1: its run is not in the file');
  await app.edit(networkId, withPorts(3));
  expect(JSON.parse((await screen.export('project')).text)).not.toHaveProperty('draftSteps');
});

test('a design that is taken as built stays on screen, and Undo leaves nothing of it behind', async () => {
  const { app, networkId, run, screen } = await solved();
  const { network, design, ref } = await screen.shown();
  const change = diffNetworks(network, makeToday(network, design));
  await app.call('networks.edit', { ...(await screen.at()), label: 'Built', change, show: ref, showAs: 'As built' });
  expect(await screen.shown()).toMatchObject({
    origin: { name: 'As built', optimal: false },
    design: { cost: 0, routes: design.routes },
  });
  await screen.step('undo');
  expect(await screen.shown()).toMatchObject({ ref: { of: 'run', id: run.id }, design: { cost: 6 } });
  expect(await app.call('scenarios.list', { networkId })).toEqual([]);
});

test('the report never says that a demand with no route survives', async () => {
  const { screen } = await solved(changeSettings(SIX, { minRoutes: 2 }), AUTO);
  const atFar = (await screen.shown()).design.links.filter(({ source, target }) => source === 5 || target === 5);
  for (const link of atFar) await screen.toggle(link);
  const { text } = await screen.export('html');
  expect(text).toMatch(/5 demands have no route/);
  expect(text).not.toContain('Every demand');
});

test('a new site never gets the id of a deleted one', async () => {
  const first = startWorkbench();
  const { networkId } = await first.create();
  await first.edit(networkId, (network) => deleteSites(network, [3]));
  const app = await restart(first);
  const { network, nextSiteId } = await app.open(networkId);
  expect(nextSiteId).toBe(4);
  // As an earlier release left it.
  withSqlite(app.dataFolder, (sqlite) => sqlite.exec('UPDATE networks SET next_site_id = NULL'));
  expect((await app.open(networkId)).nextSiteId).toBe(4);

  const imported = { ...addSite(network), demands: [...network.demands, { source: 3, target: 0 }] };
  const fresh = withFreshSiteIds(network, imported, nextSiteId);
  expect([fresh.sites.at(-1)?.id, fresh.demands.at(-1)]).toEqual([4, { source: 4, target: 0 }]);
});

test('a deleted network takes no more work, and a write for a purged one is refused in plain words', async () => {
  const { app, networkId, revisionId, run, screen } = await solved();
  await screen.toggle(A_B);
  await app.call('networks.setDeleted', { networkId, deleted: true });
  const works = [() => app.edit(networkId, addSite), () => screen.toggle(A_B), () => app.solve(revisionId)];
  for (const work of [...works, () => screen.keep('Late')]) await expect(work()).rejects.toThrow('has been deleted');

  await app.call('networks.purge', { networkId });
  const store = new Store(app.dataFolder);
  const late = { ...run, uid: 'late', startedAt: run.createdAt, start: null, choices: undefined };
  expect(() => store.runs.add(late, { status: 'done', concurrency: 1 })).toThrow('has been deleted');
  store.close();
  expect(withSqlite(app.dataFolder, (sqlite) => sqlite.prepare('SELECT * FROM drafts').all())).toEqual([]);
});

test('a network keeps its last 200 steps of the design, and only the designs that they need', async () => {
  const { app, networkId, revisionId, screen } = await solved();
  const { design } = await screen.shown();
  const store = new Store(app.dataFolder);
  const draft = { revisionId, design, origin: { kind: 'file', name: 'today.csv', leftOut: [] } } as const;
  store.write(() => {
    for (let step = 1; step <= 205; step++) store.drafts.show(networkId, draft, { label: `Step ${step}` });
    for (let step = 1; step <= 200; step++) store.networks.step(networkId, revisionId, 'undo');
  });
  store.close();
  expect(await screen.head()).toMatchObject({ undo: null, redo: 'Step 6' });
  expect((await screen.shown()).origin.kind).toBe('file');
  expect(withSqlite(app.dataFolder, (sqlite) => sqlite.prepare('SELECT id FROM drafts').all())).toHaveLength(201);
});
