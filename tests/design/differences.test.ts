import { expect, test } from 'vitest';
import { alignSites, areRelated, type Placed } from '../../src/core/design/align-sites';
import { arrange } from '../../src/core/report/exhibits';
import { designChanges } from '../../src/core/design/differences';
import { sumDecimals } from '../../src/core/network/decimals';
import { createNetwork } from '../../src/core/network/network';
import { createDesign } from '../../src/core/design/pricing';
import { networkOf } from './by-hand';
import { group, studyOf } from '../study/studies';

/** Sites are letters, with their place in `sites` as their id, and links are written "AB". */
function placed(sites: string, costs: Record<string, number>, xs: number[] = []) {
  const links = Object.entries(costs).map(([[a, b], cost]) => ({
    source: sites.indexOf(a),
    target: sites.indexOf(b),
    cost,
  }));
  const network = createNetwork({
    sites: [...sites].map((name, id) => ({ id, name, location: { x: xs[id] ?? 0, y: 0 } })),
    links,
  });
  return { network, design: { cost: sumDecimals(Object.values(costs)), links, routes: [] } };
}

const linkChanges = (from: Placed, to: Placed) => designChanges(from, to).links;

test('lists the links that came, went and were repriced, and the change in cost', () => {
  expect(linkChanges(placed('ABCD', { AB: 1, BC: 100.1, CD: 3 }), placed('ABCD', { BA: 1, BC: 100.3, AD: 0 }))).toEqual(
    {
      came: [{ name: 'A – D', before: null, after: 0, difference: 0 }],
      went: [{ name: 'C – D', before: 3, after: null, difference: -3 }],
      repriced: [{ name: 'B – C', before: 100.1, after: 100.3, difference: 0.2 }],
      kept: 2,
      difference: -2.8,
    },
  );
});

test('links, hubs, the traffic cost and exit fees add up to the difference', () => {
  const plain = networkOf('AB2 BC3 AC9', 'AC', { hubCost: 7, trafficCost: 0.5, horizon: 10 });
  const tariff = [
    { capacity: 10, rate: 10 },
    { capacity: 10, cost: 80, source: 0, target: 2, inPlace: 1, exitFee: 60 },
  ];
  const network = { ...plain, tariff, demands: [{ source: 0, target: 2, volume: 4 }] };
  const [ab, bc, ac] = network.links;
  const [direct, throughB] = [
    createDesign(network, { links: [ac], routes: [{ source: 0, target: 2, via: null }] }),
    createDesign(network, { links: [ab, bc], routes: [{ source: 0, target: 2, via: 1 }] }),
  ];
  // Direct: 80 + 0.5 × 4 × 9. Through B: 20 + 30 + 7 + 0.5 × 4 × 5 + 60 / 10.
  expect(designChanges({ network, design: direct }, { network, design: throughB })).toMatchObject({
    links: { difference: -30 },
    hubs: { came: [{ name: 'B', difference: 7 }], difference: 7 },
    others: [
      { name: 'Traffic cost', difference: -8 },
      { name: 'Exit fees', difference: 6 },
    ],
    difference: -25,
  });
});

test('knows a site by its name, whatever its id', () => {
  expect(linkChanges(placed('ABC', { AB: 1, BC: 2 }), placed('CEAB', { AB: 1, BC: 2, CE: 5 }))).toMatchObject({
    came: [{ name: 'C – E' }],
    went: [],
    kept: 2,
  });
});

test('follows a renamed site, but not another that took its id elsewhere', () => {
  const before = placed('AB', { AB: 1 }, [0, 5]);
  expect(linkChanges(before, placed('AZ', { AZ: 1 }, [0, 5]))).toMatchObject({ came: [], went: [], kept: 1 });
  expect(linkChanges(before, placed('AZ', { AZ: 1 }, [0, 6]))).toMatchObject({
    came: [{ name: 'A – Z' }],
    went: [{ name: 'A – B' }],
  });
});

test('leaves designs of one network as they are', () => {
  const one = placed('ABC', { AB: 1 });
  expect(alignSites([one, one])[1]).toBe(one);
});

test('relates networks that share half their sites', () => {
  const related = (other: string) => areRelated([placed('ABCD', {}).network, placed(other, {}).network]);
  expect([related('ABXY'), related('AXYZ')]).toEqual([true, false]);
});

test('sets the searches against each other, and the baseline against them', () => {
  const { series } = studyOf(group('grasp-pr', [1]), group('auto', [2]), group('star', [3]));
  const { shown } = arrange(series.map((one, index) => ({ ...placed('AB', { AB: index + 1 }), series: one, seed: 1 })));
  expect(shown.map(({ others }) => others.map(({ cost }) => cost))).toEqual([[2], [1], [1, 2]]);
});
