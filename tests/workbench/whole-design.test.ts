import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Placed } from '../../src/core/design/align-sites';
import { completeDesign } from '../../src/core/design/complete';
import { legsVia, routeOf, viasOf, type Design, type Route } from '../../src/core/design/design';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { designFailures } from '../../src/core/design/failures';
import { peakLoads } from '../../src/core/design/peak-loads';
import { createDesign } from '../../src/core/design/pricing';
import { Router } from '../../src/core/design/router';
import type { ExportFormatId } from '../../src/core/formats/export-formats';
import { readDesignLinks } from '../../src/core/formats/read/design-links';
import { namedDesign, namedFailure } from '../../src/core/formats/solution-document';
import { writeExport } from '../../src/core/formats/write';
import { changeSettings } from '../../src/core/network/edits/settings';
import { createNetwork, type Network, type NetworkParts } from '../../src/core/network/network';
import { keyOf } from '../../src/core/network/pairs';
import { createRequest } from '../../src/core/runs/request';
import { NO_CHOICES } from '../../src/core/study/draft';
import { folderWith } from '../cli/twopath';
import { drawing } from '../support/drawing';
import { allPairs } from '../support/six';
import { screenOf } from './screen';
import { restart, startWorkbench } from './support';

const SITES = 7;
const TARIFF = [
  { name: 'Small', capacity: 10, cost: 3, rate: 1 },
  { name: 'Large', capacity: 40, cost: 5, rate: 3, oneOff: 72 },
];

const SHAPES: Record<string, NetworkParts> = {
  plain: {},
  'protected, with hub costs': { settings: { minRoutes: 2, hubCost: 4 } },
  sized: { tariff: TARIFF, settings: { minRoutes: 2 } },
  'three-link': { settings: { maxHops: 3, minRoutes: 2 } },
  'sized, three-link and on chosen paths': {
    tariff: TARIFF,
    settings: { linkRule: 'routed', maxHops: 3, minRoutes: 2, diversity: 'span' },
  },
};
const CASES = Object.keys(SHAPES).map((shape, place) => [shape, place + 1] as const);

/** Costs are small, so that many routes tie, and a guess at them would go wrong. */
function randomNetwork(shape: string, seed: number): Network {
  const draw = drawing(seed);
  const { tariff, settings } = SHAPES[shape];
  return createNetwork({
    sites: Array.from({ length: SITES }, (_, id) => ({
      id,
      name: `Ort ${id}`,
      location: { x: id, y: 40 + draw.below(9) },
    })),
    links: allPairs(SITES).map((pair) => ({ ...pair, cost: 1 + draw.below(3) })),
    demands: allPairs(SITES).flatMap((pair) => (draw.below(3) > 0 ? { ...pair, volume: 1 + draw.below(20) } : [])),
    tariff,
    settings: { metric: 'great-circle', unit: 'km', ...settings },
  });
}

/** Random links, paths and routes: no rule would choose them again. */
function randomDesign(network: Network, seed: number): Design {
  const draw = drawing(seed + 100);
  const links = allPairs(SITES).flatMap(({ source, target }) => {
    const stop = draw.below(SITES);
    const takesDetour = network.settings.linkRule === 'routed' && stop !== source && stop !== target;
    return source > 1 && draw.below(2) ? [] : { source, target, ...(takesDetour && { path: [source, stop, target] }) };
  });
  const router = new Router(network, links);
  const routes = network.demands.map((demand) => {
    const main = draw.oneOf(router.allowedVias(demand));
    return router.route(demand, [main]) ?? routeOf(demand, [main]);
  });
  return createDesign(network, { links, routes });
}

function factsOf({ network, design }: Placed) {
  const facts = {
    cost: evaluateDesign(network, design).cost,
    ...namedDesign(network, design),
    failures: designFailures(network, design).all.map((failure) => namedFailure(network, failure)),
    loads: [...peakLoads(network, design)].map(([link, { routes, volume }]) => [link, routes, volume]),
  };
  return JSON.parse(JSON.stringify(facts)) as Record<string, unknown>;
}

type App = ReturnType<typeof startWorkbench>;

/** Takes the design on screen through every way out and back. */
async function expectWholeEverywhere(first: App, networkId: number): Promise<void> {
  const before = screenOf(first, networkId);
  const original = await before.shown();
  const facts = factsOf(original);
  const expectWhole = (way: string, placed: Placed) => expect(factsOf(placed), way).toEqual(facts);

  const scenario = await before.keep('Kept');
  const [dropped, ...others] = original.design.links;
  await before.toggle(dropped);
  const { design: edited } = await before.shown();
  const avoids = (route: Route) =>
    viasOf(route).every((via) => legsVia(route, via).every((leg) => keyOf(leg) !== keyOf(dropped)));
  expect(
    edited.links.map(({ path }) => path),
    'a hand edit',
  ).toEqual(others.map(({ path }) => path));
  expect(edited.routes, 'a hand edit').toEqual(expect.arrayContaining(original.design.routes.filter(avoids)));
  expect(edited, 'a hand edit is sized afresh').toEqual(createDesign(original.network, edited));
  const app = await restart(first);
  const screen = screenOf(app, networkId);
  await screen.step('undo');
  expectWhole('a restart and an undo', await screen.shown());

  await app.call('drafts.show', {
    ...(await screen.at()),
    label: 'Adopt',
    design: { of: 'scenario', id: scenario.id },
  });
  expectWhole('a scenario', await screen.shown());
  await app.edit(networkId, (network) => changeSettings(network, { maxPorts: 50 }));
  expectWhole('a requirement that it meets', await screen.shown());
  await screen.step('undo');

  const project = await screen.export('project');
  const [copy] = await app.importFiles(project);
  expectWhole('the project file', await screenOf(app, copy.networkId).shown());

  const folder = folderWith({});
  writeFileSync(join(folder.path, 'net.twopath'), project.bytes);
  writeFileSync(join(folder.path, 'design.json'), (await screen.export('json')).bytes);
  const verdict = JSON.parse((await folder.run('verify net.twopath design.json --json')).stdout);
  expect({ ...verdict, loads: facts.loads }, 'verify').toMatchObject(facts);

  const { network, design } = original;
  for (const format of ['json', 'xlsx', 'project'] as const) {
    const [file] =
      format === 'project' ? [project] : (await writeExport(format, { name: 'net', network, design })).files;
    expectWhole(format, { network, design: completeDesign(network, await readDesignLinks(network, file)).design });
  }
  // These hold the links or the routes. Two of them together hold the whole design.
  const readBack = async (format: ExportFormatId) =>
    readDesignLinks(network, (await writeExport(format, { name: 'net', network, design })).files[0]);
  const pairings = [
    ['links-csv', 'routes-csv'],
    ['links-csv-european', 'routes-csv-european'],
    ['graphml', 'routes-csv'],
    ['geojson', 'routes-csv'],
  ] as const;
  for (const [ofLinks, ofRoutes] of pairings) {
    const [{ links }, { routes }] = [await readBack(ofLinks), await readBack(ofRoutes)];
    expectWhole(ofLinks, { network, design: completeDesign(network, { links, routes }).design });
  }
  const alone = completeDesign(network, await readBack('routes-csv')).design;
  expect(factsOf({ network, design: alone }).routes, 'routes-csv alone').toEqual(facts.routes);
}

test.each(CASES)('a %s design made by hand stays whole through every way out and back', async (shape, seed) => {
  const app = startWorkbench();
  const network = randomNetwork(shape, seed);
  const design = randomDesign(network, seed);
  const bare = completeDesign(network, { links: design.links.map(({ source, target }) => ({ source, target })) });
  expect(bare.design.routes).not.toEqual(design.routes);

  const { networkId, revisionId: base } = await app.create(network);
  await app.call('drafts.save', {
    networkId,
    base,
    label: 'By hand',
    design,
    origin: { kind: 'hand', choices: NO_CHOICES },
  });
  expect((await screenOf(app, networkId).shown()).design).toEqual(design);
  await expectWholeEverywhere(app, networkId);
});

test.each(CASES)('a %s design from a sweep stays whole through every way out and back', async (shape, seed) => {
  const app = startWorkbench();
  const { networkId, revisionId } = await app.create(randomNetwork(shape, seed + 10));
  const stop = { iterations: 3 };
  const { id: sweepId } = await app.call('sweeps.start', { revisionId, key: 'maxPorts', values: [null], stop });
  await expect
    .poll(async () => (await app.call('sweeps.list', { networkId }))[0].isRunning, { timeout: 90_000 })
    .toBe(false);
  const point = { sweepId, place: 0 };
  const design = await app.call('sweeps.design', point);
  const kept = await app.call('sweeps.keep', { ...point, name: 'Point' });
  expect((await app.call('scenarios.get', { scenarioId: kept.id })).design).toEqual(design);

  await app.call('sweeps.record', { ...point, revisionId });
  const screen = screenOf(app, networkId);
  expect((await screen.shown()).design).toEqual(design);
  const other = startWorkbench();
  const [copy] = await other.importFiles(await screen.export('json'));
  expect(factsOf(await screenOf(other, copy.networkId).shown()), 'the run file').toEqual(factsOf(await screen.shown()));
  await expectWholeEverywhere(app, networkId);
});

test.each(CASES)('a %s design that is edited by hand is repaired into a valid one', async (shape, seed) => {
  const app = startWorkbench();
  const network = randomNetwork(shape, seed + 20);
  const { networkId, revisionId } = await app.create(network);
  const request = createRequest('auto', { stop: { iterations: 3 } });
  await app.solve(revisionId, request);
  const screen = screenOf(app, networkId);
  const [dropped, ...kept] = (await screen.shown()).design.links;
  await screen.toggle(dropped);
  const { design: start } = await screen.shown();
  await app.ended((await app.call('runs.repair', { revisionId, request, start, added: kept, dropped: [dropped] })).id);

  const { design, origin } = await screen.shown();
  expect(origin).toMatchObject({ run: { isRepair: true, status: 'done' } });
  expect(evaluateDesign(network, design).violations).toEqual([]);
  expect(design.links.map(keyOf)).toEqual(expect.arrayContaining(kept.map(keyOf)));
  expect(design.links.map(keyOf)).not.toContain(keyOf(dropped));
});
