import fc from 'fast-check';
import { expect, test } from 'vitest';
import { demandsAtStake, designFailures, sharedSpans } from '../../src/core/design/failures';
import { completeDesign } from '../../src/core/design/complete';
import { peakLoads } from '../../src/core/design/peak-loads';
import { namedFailure } from '../../src/core/formats/solution-document';
import { candidatesOf } from '../../src/core/network/candidates';
import { changeSettings } from '../../src/core/network/edits/settings';
import { createNetwork, type Network, type Pair } from '../../src/core/network/network';
import { keyOf } from '../../src/core/network/pairs';
import { spansOf } from '../../src/core/network/paths';
import { smallNetworks } from '../support/arbitraries';
import { letters, networkOf, pairs } from './by-hand';

const built = (network: Network, links: string) => completeDesign(network, { links: pairs(links) }).design;
const named = (links: readonly Pair[]) => links.map(({ source, target }) => letters([source, target])).join(' ');

test('a span is named as it is listed, whichever way the first link to ask runs over it', () => {
  for (const links of ['AC', 'CA']) {
    const network = networkOf('BA1 BC1', links, { linkRule: 'routed' });
    const failures = designFailures(network, built(network, links));
    expect([...failures.spans.values()].map(({ sites }) => letters(sites)).sort()).toEqual(['BA', 'BC']);
    expect([...failures.links.values()].map(({ sites }) => letters(sites))).toEqual([links]);
    // The released JSON follows the link.
    const inJson = [...failures.spans.values()].map((failure) => namedFailure(network, failure));
    expect(inJson).toMatchObject([{ sites: [links[0], 'B'] }, { sites: ['B', links[1]] }]);
  }
});

test('cutting one span loses more than any link does, where links run over it together', () => {
  const network = networkOf('AB1 BC1 CD1', 'AB AC AD', { linkRule: 'routed' });
  const { all, links } = designFailures(network, built(network, 'AB AC AD'));
  expect(all.slice(0, 2).map(({ kind, sites, lost }) => [kind, letters(sites), lost.length])).toEqual([
    ['span', 'AB', 3],
    ['span', 'BC', 2],
  ]);
  expect([...links.values()].map(({ lost }) => lost.length)).toEqual([1, 1, 1]);
});

test('a backup that shares a span with its main route is no help when that span is cut', () => {
  const network = networkOf('AB1 BC1 BD1 CD1', 'AC', { linkRule: 'routed', minRoutes: 2 });
  const design = built(network, 'AC AD DC');
  expect(named(sharedSpans(network, design, design.routes[0]))).toBe('AB');
  expect(
    designFailures(network, design)
      .all.filter(({ lost }) => lost.length > 0)
      .map(({ sites }) => letters(sites)),
  ).toEqual(['AB']);
});

test('after a failure the length limit still holds, and the detour limit does not', () => {
  const lostWith = (settings: object) => {
    const network = networkOf('AB1 AC2 CB2', 'AB', settings);
    return designFailures(network, built(network, 'AB AC CB')).all[0].lost.length;
  };
  expect([lostWith({ maxDetour: 1 }), lostWith({ maxRouteLength: 4 }), lostWith({ maxRouteLength: 3.9 })]).toEqual([
    0, 0, 1,
  ]);
});

test('a site that is not paid for as a hub saves no demand', () => {
  const network = networkOf('AB1 AC2 CB2', 'AB', { hubCost: 1 });
  expect(designFailures(network, built(network, 'AB AC CB')).all[0].lost).toHaveLength(1);
});

test("a hub's failure is a share of the demands between other sites", () => {
  const network = networkOf('AB1 AC1 AD1', 'AB AC BC BD');
  const design = built(network, 'AB AC AD');
  const [hub] = designFailures(network, design).hubs.values();
  expect([hub.lost.length, demandsAtStake(design, hub)]).toEqual([2, 2]);
});

test('a link is sized for the traffic that a failure moves onto it', () => {
  const triangle = networkOf('AB1 AC1 BC1', 'AB AC BC', { minRoutes: 2 });
  const network = {
    ...triangle,
    demands: triangle.demands.map((demand, i) => ({ ...demand, volume: [0.1, 0.2, 4][i] })),
  };
  expect([...peakLoads(network, built(network, 'AB AC BC')).values()]).toMatchObject([
    { routes: 2, volume: 4.1 },
    { routes: 2, volume: 4.2 },
    { routes: 2, volume: 4.2 },
  ]);
});

test('of equally cheap paths, a routed link follows the shortest', () => {
  const network = createNetwork({
    ...networkOf('AB1 BD1 AC1 CD1', 'AD'),
    sites: [
      [0, 0],
      [3, 40],
      [3, 4],
      [6, 0],
    ].map(([x, y], id) => ({ id, name: 'ABCD'[id], location: { x, y } })),
    settings: { linkRule: 'routed', metric: 'euclidean' },
  });
  expect([named(spansOf(network, pairs('DA')[0])), candidatesOf(network).length(0, 3)]).toEqual(['DC CA', 10]);
});

test("a routed link's spans are the same from either end, and add up to its price", () => {
  fc.assert(
    fc.property(smallNetworks({ maxSites: 8 }), (listed) => {
      // New lists of links make candidates that remember no earlier search.
      const routed = () =>
        changeSettings(
          { ...listed, links: listed.links.map(({ source, target, cost }) => ({ source, target, cost })) },
          { linkRule: 'routed' },
        );
      const fresh = () => candidatesOf(routed());
      for (const { source, target } of listed.demands) {
        const spans = spansOf(routed(), { source, target }).map(keyOf);
        expect(spansOf(routed(), { source: target, target: source }).map(keyOf)).toEqual(spans.toReversed());
        const price = listed.links.reduce(
          (sum, link) => sum + (spans.includes(keyOf(link)) ? Number(link.cost) : 0),
          0,
        );
        expect(fresh().get(source, target)?.cost).toBeCloseTo(price, 6);
      }
      expect(fresh().count).toBe(fresh().totals.count);
    }),
    { seed: 1, numRuns: 200 },
  );
});
