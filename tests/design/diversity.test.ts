import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { completeDesign } from '../../src/core/design/complete';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { designFailures } from '../../src/core/design/failures';
import { createDesign } from '../../src/core/design/pricing';
import { availabilityOf, delayOf, serviceOf } from '../../src/core/design/service';
import { diagnose } from '../../src/core/network/diagnosis';
import { setLinkAttributes } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import type { Network } from '../../src/core/network/network';
import { routeRulesOf } from '../../src/core/network/routes';
import { explainUnavoidable } from '../../src/core/network/unavoidable';
import { waysOut } from '../../src/core/network/ways-out';
import { smallNetworks } from '../support/arbitraries';
import { networkOf, pairs } from './by-hand';
import { designFaults } from './faults';

/** "AEB" is the link A–B by way of E. */
const laid = (text: string) =>
  text.split(' ').map((letters) => {
    const path = [...letters].map((letter) => letter.charCodeAt(0) - 65);
    return { source: path[0], target: path.at(-1), path };
  });
const protectedOn = (network: Network, links: string, backups = [2]) =>
  createDesign(network, { links: laid(links), routes: [{ ...network.demands[0], via: null, backups }] });

describe('on a ring of fibre', () => {
  const ring = networkOf('AB100 BC100 CD300 DA300', 'AB', {
    linkRule: 'routed',
    minRoutes: 2,
    diversity: 'span',
    unit: 'km',
  });

  test('a backup over the main route’s span is no protection against a cut', () => {
    const design = protectedOn(ring, 'AB ABC CB');
    expect(designFaults(ring, design)).toEqual(['A – B loses all its routes with the span A – B.']);
    expect(designFaults(changeSettings(ring, { diversity: 'link' }), design)).toEqual([]);
  });

  test('a link’s cost, length and cuts follow the path that it takes', () => {
    const design = protectedOn(ring, 'AB ADC CB');
    expect([designFaults(ring, design), design.cost]).toEqual([[], 800]);
    expect(evaluateDesign(ring, design).routeLength(design.routes[0], 2)).toBe(700);
    expect(designFailures(ring, design).all.flatMap(({ lost }) => lost)).toEqual([]);
  });

  test('a path over a span that is not there is no candidate', () => {
    const design = {
      ...protectedOn(ring, 'AB ADC CB'),
      links: laid('AB AC CB').map((link) => ({ ...link, cost: 100 })),
    };
    expect(evaluateDesign(ring, design).violations[0]).toMatchObject({ rule: 'not-a-candidate', sites: [0, 2] });
  });

  test('a risk group that parts the map is excused, and named', () => {
    const bridged = setLinkAttributes(ring, pairs('AB DA'), { riskGroups: ['Bridge'] });
    const { isValid, unavoidable } = evaluateDesign(bridged, protectedOn(bridged, 'AB ADC CB'));
    expect([isValid, [...unavoidable].map(([risk, demands]) => explainUnavoidable(bridged, risk, demands))]).toEqual([
      true,
      ['Every way to A depends on the risk group Bridge.'],
    ]);
  });

  test('delay is 5 µs a km, and availability counts a shared span once', () => {
    const [apart, together] = [protectedOn(ring, 'AB ADC CB'), protectedOn(ring, 'AB ABC CB')];
    const up = (km: number) => 4380 / (4380 + (24 * km) / 1000);
    expect(delayOf(changeSettings(ring, { hubDelay: 1 }), apart, apart.routes[0], 2)).toBe(4.5);
    expect(availabilityOf(ring, apart, apart.routes[0])).toBeCloseTo(
      1 - (1 - up(100)) * (1 - up(300) ** 2 * up(100)),
      14,
    );
    expect(availabilityOf(ring, together, together.routes[0])).toBeCloseTo(up(100), 14);
    expect(serviceOf(ring, apart)).toMatchObject({
      normal: { mean: 0.5 },
      afterFailure: { worst: { delay: 3.5 }, mean: 3.5 },
    });
  });
});

test('the only span to a site is excused, and all other cuts must still be survived', () => {
  const spur = networkOf('AB1 BC1 CD1 DB1', 'AC', { linkRule: 'routed', minRoutes: 2, diversity: 'span' });
  const { isValid, unavoidable } = evaluateDesign(spur, protectedOn(spur, 'ABC ABD DC', [3]));
  expect([isValid, [...unavoidable].map(([risk, demands]) => explainUnavoidable(spur, risk, demands))]).toEqual([
    true,
    ['Only one span reaches A: A – B.'],
  ]);
  expect(designFaults(spur, protectedOn(spur, 'ABC AB BC', [1]))).toEqual([
    'A – C loses all its routes with the span B – C.',
  ]);
});

test('a whole site takes the paths that pass it, and its hub does not', () => {
  const network = networkOf('AD1 DB1 AE1 ED1 DC1 CB1 AB9', 'AB', {
    linkRule: 'routed',
    minRoutes: 2,
    diversity: 'span',
  });
  const design = protectedOn(network, 'ADB AEDC CB');
  expect(designFaults(network, design)).toEqual([]);
  expect([
    designFailures(network, design).sites.get(3)?.lost.length,
    designFailures(network, design).hubs.has(3),
  ]).toEqual([1, false]);
  expect(designFaults(changeSettings(network, { diversity: 'site' }), design)).toEqual([
    'A – B loses all its routes with the whole site D.',
  ]);
});

describe('a chain of three links', () => {
  const chain = networkOf('AB1 BC1 CD1', 'DA');

  test('has no route of two, and three are offered', () => {
    expect(waysOut(chain, diagnose(chain)).map(({ flag }) => flag)).toContain('--max-hops 3');
  });

  test('is a route where three are allowed, with its hubs in order from the source', () => {
    const network = changeSettings(chain, { maxHops: 3, hubCost: 10, maxPorts: 2 });
    const { design } = completeDesign(network, { links: network.links });
    expect([diagnose(network), designFaults(network, design), design.cost]).toEqual([[], [], 23]);
    expect(design.routes).toEqual([{ source: 3, target: 0, via: [2, 1] }]);
    expect(evaluateDesign(changeSettings(network, { maxHops: 2 }), design).violations).toMatchObject([
      { rule: 'max-hops', wouldDo: 3 },
    ]);
  });
});

test('with three links, the least limits for one to three different routes are those of trying every set', () => {
  fc.assert(
    fc.property(smallNetworks({ maxSites: 7, maxDemands: 2 }), (small) => {
      const network = changeSettings(small, { maxHops: 3 });
      const length = (a: number, b: number) =>
        small.links.find(({ source, target }) => (source === a && target === b) || (source === b && target === a))
          ?.cost ?? Infinity;
      for (const demand of network.demands) {
        const hubs = small.sites.flatMap(({ id, noTransit }) =>
          noTransit || id === demand.source || id === demand.target ? [] : id,
        );
        const routes = [
          [],
          ...hubs.map((hub) => [hub]),
          ...hubs.flatMap((a) => hubs.flatMap((b) => (a === b ? [] : [[a, b]]))),
        ]
          .map((middle) => ({
            middle,
            length: [demand.source, ...middle].reduce(
              (sum, site, i) => sum + length(site, middle[i] ?? demand.target),
              0,
            ),
          }))
          .filter((route) => route.length < Infinity);
        const least = (count: number, left: typeof routes): number =>
          count === 0
            ? 0
            : Math.min(
                ...left.map((route, i) =>
                  Math.max(
                    route.length,
                    least(
                      count - 1,
                      left.slice(i + 1).filter(({ middle }) => !middle.some((hub) => route.middle.includes(hub))),
                    ),
                  ),
                ),
              );
        const expected = [1, 2, 3].map((count) => least(count, routes));
        const found = [
          routeRulesOf(network).shortestPossible(demand),
          ...routeRulesOf(network).shortestLengths(demand, 3).slice(1),
        ];
        expect(found.map((each) => each.toPrecision(12))).toEqual(expected.map((each) => each.toPrecision(12)));
        expect(routeRulesOf(network).countPossible(demand, 3)).toBe(expected.filter(Number.isFinite).length);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});
