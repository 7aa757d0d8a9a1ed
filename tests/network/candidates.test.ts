import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { candidatesOf } from '../../src/core/network/candidates';
import { DISTANCES } from '../../src/core/network/distance';
import { addLink, deleteLinks, setLinkAttributes, setLinkCost } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { locateSite, moveSites } from '../../src/core/network/edits/sites';
import { problemFingerprint } from '../../src/core/network/fingerprint';
import { createNetwork, type Network } from '../../src/core/network/network';
import { checkRoutable } from '../../src/core/network/diagnosis';
import { demandsToServe, routeRulesOf, unroutableDemands } from '../../src/core/network/routes';
import { planeNetwork } from '../solvers/networks';
import { editedNetworks } from './random-edits';

// A 3-4-5 triangle, and a fourth site that has no coordinates.
const triangle = createNetwork({
  sites: [
    { id: 1, name: 'A', location: { x: 0, y: 0 } },
    { id: 2, name: 'B', location: { x: 3, y: 0 } },
    { id: 3, name: 'C', location: { x: 3, y: 4 } },
    { id: 4, name: 'D' },
  ],
  links: [
    { source: 1, target: 2, cost: null },
    { source: 2, target: 3, cost: 10 },
    { source: 3, target: 4, cost: null },
  ],
  settings: { metric: 'euclidean' },
});
const AC = { source: 1, target: 3 };
const direct = changeSettings(triangle, { linkRule: 'direct' });
const costs = (network: Network) =>
  Object.fromEntries([...candidatesOf(network)].map(({ source, target, cost }) => [`${source}${target}`, cost]));

describe('rules', () => {
  test('a listed link has its cost, else its length, else no price', () => {
    expect(costs(triangle)).toEqual({ 12: 3, 23: 10, 34: null });
    expect(candidatesOf(triangle).totals).toEqual({ count: 3, unpriced: 1, totalCost: 13 });
  });

  test('direct prices every located pair by distance', () => {
    expect(costs(direct)).toEqual({ 12: 3, 13: 5, 23: 4 });
  });

  test('routed prices a pair by its shortest path over the priced links', () => {
    expect(costs(changeSettings(triangle, { linkRule: 'routed' }))).toEqual({ 12: 3, 13: 13, 23: 10 });
  });

  test('a fixed charge and a rate give tidy decimals', () => {
    expect(costs(changeSettings(direct, { fixedCharge: 0.2, rate: 0.1 }))).toEqual({ 12: 0.5, 13: 0.7, 23: 0.6 });
  });

  test('the longest allowed link is allowed, and a longer one is not', () => {
    expect(costs(changeSettings(direct, { maxLength: 5 }))).toHaveProperty('13');
    expect(costs(changeSettings(direct, { maxLength: 4.999 }))).not.toHaveProperty('13');
  });

  test('a quarter of the equator is a quarter of 2π × 6371 km', () => {
    expect(DISTANCES['great-circle']({ x: 0, y: 0 }, { x: 90, y: 0 })).toBe(10007.543);
  });
});

describe('overrides', () => {
  test('a cost holds until it is handed back to the rule', () => {
    const overridden = setLinkCost(direct, [AC], 1);
    expect(costs(overridden)[13]).toBe(1);
    expect(setLinkCost(overridden, [AC], null)).toEqual(direct);
  });

  test('an existing link is free, and a deleted one is unusable', () => {
    expect(candidatesOf(setLinkAttributes(direct, [AC], { existing: true })).prices(0)[2]).toBe(0);
    expect(candidatesOf(deleteLinks(direct, [AC])).prices(0)[2]).toBe(Infinity);
  });

  test('a link added by name may be longer than the limit', () => {
    expect(costs(addLink(changeSettings(direct, { maxLength: 4 }), AC))[13]).toBe(5);
  });
});

test('dragging a site changes no cost, and relocating it does', () => {
  const dragged = moveSites(direct, new Map([[1, { x: 3, y: -1 }]]));
  expect(costs(dragged)).toEqual(costs(direct));
  expect(problemFingerprint(dragged)).toBe(problemFingerprint(direct));
  const relocated = locateSite(direct, 1, { x: 3, y: -1 });
  expect(costs(relocated)[12]).toBe(1);
  expect(problemFingerprint(relocated)).not.toBe(problemFingerprint(direct));
});

test('unroutable demands are refused by name unless they are skipped', () => {
  const network = { ...triangle, demands: [AC, { source: 1, target: 4 }] };
  expect(() => checkRoutable(network)).toThrow('1 demand of 2 has no route of one or two links: A – D.');
  expect(demandsToServe(changeSettings(network, { skipUnroutable: true }))).toEqual([AC]);
});

test('every way of asking about candidates agrees, and so does a plain search for routes', () => {
  fc.assert(
    fc.property(editedNetworks(), (network) => {
      const candidates = candidatesOf(network);
      const price = (a: number, b: number) => {
        const found = candidates.get(a, b);
        return !found || found.excluded ? Infinity : found.existing ? 0 : (found.cost ?? Infinity);
      };
      network.sites.forEach(({ id }, index) =>
        expect([...candidates.prices(index)]).toEqual(network.sites.map((other) => price(id, other.id))),
      );
      const counted = [...candidates].filter((candidate) => !candidate.excluded).length;
      expect([candidates.count, candidates.totals.count]).toEqual([counted, counted]);

      const hubs = network.sites.filter((site) => !site.noTransit);
      const stranded = network.demands.filter(
        ({ source, target }) =>
          price(source, target) === Infinity &&
          hubs.every(({ id }) => price(source, id) + price(id, target) === Infinity),
      );
      expect(unroutableDemands(network)).toEqual(stranded);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test('a row of lengths has each usable link’s own length', () => {
  const agrees = fc.property(editedNetworks(), (network) => {
    const candidates = candidatesOf(network);
    const indexes = [...network.sites.keys()];
    for (const a of indexes) {
      const oneByOne = indexes.map((b) => (candidates.isUsable(a, b) ? (candidates.length(a, b) ?? 0) : Infinity));
      expect([...candidates.lengths(a)]).toEqual(oneByOne);
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 100 });
});

test('the shortest possible route is the shortest of all that are listed', () => {
  const drawn = planeNetwork(23, 150, 1, { metric: 'tsplib-euclidean', maxLength: 600 });
  const network = { ...drawn, sites: drawn.sites.map((site) => ({ ...site, noTransit: site.id % 3 === 0 })) };
  const rules = routeRulesOf(network);
  const listed = network.demands.map((demand) =>
    Math.min(...[...rules.possibleRoutes(demand)].map(({ length }) => length)),
  );
  expect(network.demands.map((demand) => rules.shortestPossible(demand))).toEqual(listed);
});
