import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { viasOf } from '../../src/core/design/design';
import { evaluateDesign, linksWithoutLength } from '../../src/core/design/evaluation';
import { completeDesign } from '../../src/core/design/complete';
import { designFromRoutes, designFromSelection } from '../../src/core/design/from-search';
import { weaknessesOf } from '../../src/core/design/weaknesses';
import { setLinkAttributes } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { describeLengths, lengthUnit } from '../../src/core/network/lengths';
import { createNetwork, type Network, type Settings } from '../../src/core/network/network';
import { countsHubs } from '../../src/core/network/requirements';
import { letters, networkOf, pairs } from './by-hand';
import { designFaults } from './faults';
import { meetsAll, networksWithRequirements, subsetsOf } from './plain-rules';

/** A to B is 10 direct, 4 through C, and 6 through D. */
const diamond = (settings: Partial<Settings>) => networkOf('AB10 AC2 CB2 AD3 DB3', 'AB', settings);
const built = (network: Network, links = 'AB AC CB AD DB') => completeDesign(network, { links: pairs(links) }).design;

test.each([
  [{ minRoutes: 2 }, '-C'],
  [{ minRoutes: 3 }, '-CD'],
  [{ minRoutes: 2, maxDetour: 2.5 }, '-C'],
  [{ minRoutes: 2, maxDetour: 2.49 }, 'C-'],
  [{ minRoutes: 2, maxRouteLength: 9 }, 'CD'],
])('under %o a demand takes its routes in the order %s', (settings, order) => {
  expect(letters(viasOf(built(diamond(settings)).routes[0]))).toBe(order);
});

test.each<[Partial<Settings>, Partial<Settings>, string, string]>([
  [{ minRoutes: 2 }, { minRoutes: 3 }, 'AB AC CB', 'A – B needs 3 routes but has 2.'],
  [
    { maxDetour: 1.5 },
    { maxDetour: 1.49 },
    'AD DB',
    'The route of A – B is 6 long, 1.5 times its shortest possible. The limit is 1.49 times.',
  ],
  [{ maxRouteLength: 6 }, { maxRouteLength: 5.99 }, 'AD DB', 'A route of A – B is 6 long, but the limit is 5.99.'],
  [{ maxPorts: 2 }, { maxPorts: 1 }, 'AD DB', 'D has 2 links but 1 port.'],
  [{ maxHubs: 1 }, { maxHubs: 0 }, 'AD DB', 'The design has 1 hub, but the limit is 0.'],
])('a design that just meets %o breaks %o', (met, broken, links, message) => {
  expect(designFaults(diamond(met), built(diamond(met), links))).toEqual([]);
  expect(designFaults(diamond(broken), built(diamond(broken), links))).toEqual([message]);
});

test('a hub is paid for once, and one that only a backup uses is paid for too', () => {
  const network = networkOf('AB1 AC1 BC1 CD1 AD1', 'AB AD', { minRoutes: 2, hubCost: 0.1 });
  expect(evaluateDesign(network, built(network, 'AB AC BC CD AD'))).toMatchObject({
    cost: 5.1,
    linkCost: 5,
    hubCost: 0.1,
    hubs: [2],
    isValid: true,
  });
});

test('a must-build link is paid for and kept, though no route needs it', () => {
  const network = setLinkAttributes(diamond({}), pairs('AD'), { mustBuild: true });
  expect(designFromSelection(network, pairs('AC CB'), []).cost).toBe(7);
  expect(designFaults(network, built(network, 'AC CB'))).toEqual(['A – D must be built, and is missing.']);
});

test('a design of routes alone gets the backups that its links happen to give', () => {
  const network = networkOf('AB1 AC1 BC1 CD1', 'AB AC BC CD', { minRoutes: 2 });
  const design = designFromRoutes(
    network,
    network.demands.map((demand) => ({ ...demand, via: null })),
  );
  expect(design.routes.map((route) => letters(viasOf(route)))).toEqual(['-C', '-B', '-A', '-']);
});

test('where the network skips what cannot be served, a missing backup is listed and excused', () => {
  const network = networkOf('AB1 BC1', 'AB', { minRoutes: 2, skipUnroutable: true });
  expect(evaluateDesign(network, built(network, 'AB'))).toMatchObject({
    isValid: true,
    violations: [{ rule: 'min-routes', excused: true }],
  });
});

test('a skipped demand takes no route that is too long for it, nor a hub', () => {
  const network = diamond({ maxRouteLength: 3, hubCost: 1, skipUnroutable: true });
  expect(evaluateDesign(network, built(network, 'AC CB'))).toMatchObject({
    isValid: true,
    hubs: [],
    unserved: network.demands,
  });
});

describe("a link's length", () => {
  const located = createNetwork({
    sites: [
      [0, 0],
      [3, 4],
      [6, 0],
    ].map(([x, y], id) => ({ id, name: 'ABC'[id], location: { x, y } })),
    links: [
      { source: 0, target: 1, cost: 70 },
      { source: 1, target: 2, cost: 80, existing: true },
    ],
    demands: pairs('AC'),
    settings: { metric: 'euclidean' },
  });
  const unlocated = { ...located, sites: located.sites.with(0, { id: 0, name: 'A' }) };
  test.each<[string, Network, string, number]>([
    ['the listed distances', changeSettings(located, { costsAreLengths: true }), 'AB', 150],
    ['straight-line distances', located, 'AB', 10],
    ["the links' costs", unlocated, 'AB', 150],
    ['summed along the path', changeSettings(located, { linkRule: 'routed' }), 'AC', 10],
    ['straight-line distances', changeSettings(located, { linkRule: 'direct' }), 'AC', 6],
  ])('comes from %s', (words, network, links, length) => {
    const design = built(network, links);
    expect(evaluateDesign(network, design).routeLength(design.routes[0])).toBe(length);
    expect(describeLengths(network)).toContain(words);
  });

  test('keeps its unit where links are priced by distance and a site without a location is added', () => {
    const priced = changeSettings(unlocated, { linkRule: 'direct', metric: 'great-circle', unit: '$', rate: 40 });
    expect([lengthUnit(priced), describeLengths(priced)]).toEqual(['km', 'Lengths are great-circle distances.']);
    expect(lengthUnit(changeSettings(priced, { linkRule: 'listed' }))).toBe('$');
  });

  test('is missing for an existing link with no figure at all', () => {
    const network = { ...unlocated, links: [{ source: 0, target: 1, cost: null, existing: true }, located.links[1]] };
    expect(linksWithoutLength(network, network.links)).toEqual([network.links[0]]);
  });
});

test('the weaknesses of a star are its hub and its longest way round', () => {
  const network = networkOf('AB1 AC4 AD5 CD3', 'AB BC CD');
  const { worstFailure, longestDetour, busiestSite } = weaknessesOf(network, built(network, 'AB AC AD'));
  expect([worstFailure?.kind, worstFailure?.sites, worstFailure?.lost.length]).toEqual(['hub', [0], 2]);
  expect(longestDetour).toMatchObject({ length: 9, shortest: 3, factor: 3 });
  expect(busiestSite).toEqual({ site: 0, links: 3 });
});

const someLinks = networksWithRequirements.chain((network) =>
  fc.subarray([...network.links], { minLength: Math.max(0, network.links.length - 3) }).map((links) => ({
    network,
    links: network.links.filter((link) => link.existing || links.includes(link)),
  })),
);

test('a bare edge list is valid exactly when some choice of hubs makes it so, and gets the cheapest', () => {
  let valid = 0;
  fc.assert(
    fc.property(someLinks, ({ network, links }) => {
      const hubCosts = subsetsOf(network.sites)
        .filter((hubs) =>
          meetsAll(
            network,
            links,
            hubs.map(({ id }) => id),
          ),
        )
        .map((hubs) => hubs.reduce((sum, hub) => sum + (hub.hubCost ?? network.settings.hubCost ?? 0), 0));
      const { isValid, hubCost } = evaluateDesign(network, completeDesign(network, { links }).design);
      expect(isValid).toBe(hubCosts.length > 0);
      if (isValid && ++valid) expect(hubCost).toBe(Math.min(...hubCosts));
    }),
    { seed: 1, numRuns: 800 },
  );
  expect(valid).toBeGreaterThan(100);
});

test("a search's design stays valid, and has no link or hub to spare", () => {
  let checked = 0;
  fc.assert(
    fc.property(someLinks, ({ network, links }) => {
      const ids = network.sites.map(({ id }) => id);
      const hubs = subsetsOf(ids).findLast((some) => meetsAll(network, links, some));
      if (!hubs) return;
      checked++;
      const design = designFromSelection(network, links, hubs);
      const kept = network.links.filter((link) =>
        design.links.some(({ source, target }) => source === link.source && target === link.target),
      );
      const evaluation = evaluateDesign(network, design);
      const open = countsHubs(network) ? evaluation.hubs : ids;
      expect([evaluation.violations, meetsAll(network, kept, open)]).toEqual([[], true]);
      for (const link of kept)
        expect(
          meetsAll(
            network,
            kept.filter((other) => other !== link),
            open,
          ),
        ).toBe(false);
      if (countsHubs(network))
        for (const hub of open)
          expect(
            meetsAll(
              network,
              kept,
              open.filter((other) => other !== hub),
            ),
          ).toBe(false);
    }),
    { seed: 2, numRuns: 800 },
  );
  expect(checked).toBeGreaterThan(100);
});
