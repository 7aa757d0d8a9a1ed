import { expect, test } from 'vitest';
import { completeDesign } from '../../src/core/design/complete';
import { changeSettings } from '../../src/core/network/edits/settings';
import { setLinkAttributes } from '../../src/core/network/edits/links';
import { keyOf } from '../../src/core/network/pairs';
import { createRequest } from '../../src/core/runs/request';
import { EVERY_RUN, restart, startWorkbench, TOY } from './support';

const AUTO = createRequest('auto', { stop: { iterations: 20 } });
const [HUB_A, HUB_B, HUB_C, A_B] = TOY.links;
const STAR_DESIGN = completeDesign(TOY, { links: [HUB_A, HUB_B, HUB_C] }).design;
const TWO_PORTS = changeSettings(TOY, { maxPorts: 2 });

test('a run that finds no design is done, and keeps its reasons', async () => {
  let app = startWorkbench();
  const { revisionId } = await app.create(changeSettings(TOY, { minRoutes: 2 }));
  const { id: runId } = await app.solve(revisionId, AUTO);
  app = await restart(app);
  expect(await app.call('runs.get', { runId })).toMatchObject({
    status: 'done',
    error: null,
    cost: null,
    noDesign: { proved: true, reasons: [{ rule: 'min-routes', sites: [3, 1], wouldDo: 1 }] },
  });
});

test('a run says what its design breaks, and by cost comes after those that break nothing', async () => {
  const app = startWorkbench();
  const { revisionId } = await app.create(TWO_PORTS);
  expect(await app.solve(revisionId)).toMatchObject({ cost: 6, breaches: [{ rule: 'max-ports', count: 1 }] });
  expect(await app.solve(revisionId, AUTO)).toMatchObject({ cost: 13, breaches: [] });
  const { runs } = await app.call('runs.list', { ...EVERY_RUN, sort: 'cost' });
  expect(runs.map(({ cost }) => cost)).toEqual([13, 6]);
});

test.each([
  { added: [A_B], dropped: [] },
  { added: [], dropped: [HUB_B] },
])('a repair keeps to the choices, claims no bound, and can be repeated', async (choices) => {
  const app = startWorkbench();
  const { networkId, revisionId } = await app.create();
  const { id } = await app.call('runs.repair', { revisionId, request: AUTO, start: STAR_DESIGN, ...choices });
  const again = await app.call('runs.repeat', { runId: id });
  for (const run of [await app.ended(id), await app.ended(again.id)]) {
    expect(run).toMatchObject({ status: 'done', cost: 13, isRepair: true, lowerBound: null, optimal: false });
    expect(run.design?.links.map(keyOf).sort()).toEqual([HUB_A, HUB_C, A_B].map(keyOf).sort());
  }
  expect(app.events.filter((event) => event.type === 'progress' && event.progress.lowerBound !== null)).toEqual([]);
  expect((await app.open(networkId)).network).toEqual(TOY);
});

test.each([
  [{ added: [{ source: 2, target: 3 }], dropped: [] }, /cannot be added: it is not a candidate/],
  [{ added: [], dropped: [HUB_A] }, /cannot be dropped: it is an existing link/],
  [{ added: [], dropped: [HUB_C] }, /1 demand of 2 has no route/],
  [{ added: [{ source: 2, target: 9 }], dropped: [] }, /no longer exists/],
])('a repair that cannot be made is refused, with the reason', async (choices, words) => {
  const app = startWorkbench();
  const { revisionId } = await app.create(setLinkAttributes(TOY, [HUB_A], { existing: true }));
  await expect(app.call('runs.repair', { revisionId, request: AUTO, start: STAR_DESIGN, ...choices })).rejects.toThrow(
    words,
  );
});

test("the star's cost leaves no run behind", async () => {
  const app = startWorkbench();
  const { revisionId } = await app.create(changeSettings(TWO_PORTS, { hubCost: 10 }));
  expect(await app.call('designs.starCost', { revisionId })).toEqual({
    cost: 16,
    breaches: [{ rule: 'max-ports', count: 1 }],
  });
  expect((await app.call('runs.list', EVERY_RUN)).total).toBe(0);
});

test("a file's links come back as pairs of the network's sites", async () => {
  const app = startWorkbench();
  const { revisionId } = await app.create();
  const read = (text: string) =>
    app.call('designs.readLinks', { revisionId, file: { name: 'today.csv', base64: btoa(text) } });
  expect((await read('source,target\nHub,C\nA,B\n')).links.map(keyOf)).toEqual([HUB_C, A_B].map(keyOf));
  await expect(read('source,target\nHub,C\nA,Z\n')).rejects.toThrow(/today\.csv.*3.*Z/);
});

test('a scenario keeps its design and its requirements through edits, a cleared History and a restart', async () => {
  let app = startWorkbench();
  const { networkId, revisionId } = await app.create(TWO_PORTS);
  const run = await app.solve(revisionId, AUTO);
  const first = await app.call('scenarios.keepRun', { name: 'Plan', runId: run.id });
  const second = await app.call('scenarios.keepDesign', {
    name: 'Plan',
    revisionId,
    design: STAR_DESIGN,
    source: 'hand',
  });
  expect(second.name).toBe('Plan 2');
  await expect(app.call('scenarios.rename', { scenarioId: second.id, name: 'Plan' })).rejects.toThrow(/already called/);
  await app.call('scenarios.rename', { scenarioId: first.id, name: 'Two ports' });
  await app.call('scenarios.delete', { scenarioId: second.id });
  await app.edit(networkId, () => TOY);
  await app.call('runs.delete', { runIds: [run.id] });

  app = await restart(app);
  expect(await app.call('scenarios.list', { networkId })).toMatchObject([
    { name: 'Two ports', source: 'auto', cost: 13 },
  ]);
  const kept = await app.call('scenarios.get', { scenarioId: first.id });
  expect(kept.design).toEqual(run.design);
  expect(await app.call('revisions.get', { revisionId: kept.revisionId })).toEqual(TWO_PORTS);
});

test('a design whose figures are false is not kept', async () => {
  const app = startWorkbench();
  const { revisionId } = await app.create();
  const design = { ...STAR_DESIGN, cost: 1 };
  await expect(app.call('scenarios.keepDesign', { name: 'Cheap', revisionId, design, source: 'hand' })).rejects.toThrow(
    'costs 6, not 1',
  );
});

test('a project file carries scenarios and repairs, in a version that an older release refuses', async () => {
  const app = startWorkbench();
  const { networkId, revisionId } = await app.create();
  const exported = async () => {
    await app.call('files.exportNetwork', { networkId, format: 'project' });
    const file = app.delivered[app.delivered.length - 1];
    return { file, version: JSON.parse(new TextDecoder().decode(file.bytes)).version };
  };
  expect((await exported()).version).toBe(1);
  const unfinished = completeDesign(TOY, { links: [HUB_A] }).design;
  await app.call('scenarios.keepDesign', { name: 'Today', revisionId, design: unfinished, source: 'file' });
  expect((await exported()).version).toBe(2);

  const choices = { added: [{ source: 1, target: 2 }], dropped: [] };
  await app.ended((await app.call('runs.repair', { revisionId, request: AUTO, start: STAR_DESIGN, ...choices })).id);
  await app.solve((await app.edit(networkId, () => TWO_PORTS)).revisionId);
  const other = startWorkbench();
  await other.importFiles((await exported()).file);
  const kept = await other.call('scenarios.get', { scenarioId: 1 });
  expect(kept).toMatchObject({ name: 'Today', source: 'file', design: unfinished });
  expect(await other.call('revisions.get', { revisionId: kept.revisionId })).toEqual(TOY);
  expect(await other.call('runs.get', { runId: 1 })).toMatchObject({ isRepair: true, choices });
  expect((await other.call('runs.get', { runId: 2 })).breaches).toEqual([{ rule: 'max-ports', count: 1 }]);
});
