import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { completeDesign } from '../../src/core/design/complete';
import { capacityOf } from '../../src/core/design/design';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { designFailures } from '../../src/core/design/failures';
import { yearsOf } from '../../src/core/design/growth';
import { peakLoads, peakTransits } from '../../src/core/design/peak-loads';
import { createDesign } from '../../src/core/design/pricing';
import { readProject, writeProject } from '../../src/core/formats/project-file';
import { applyChange, diffNetworks, invertChange } from '../../src/core/network/change';
import { setDemandAttributes } from '../../src/core/network/edits/demands';
import { setLinkAttributes } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { deleteSites } from '../../src/core/network/edits/sites';
import { setTariff } from '../../src/core/network/edits/tariff';
import { cheapestMix } from '../../src/core/network/module-mix';
import type { Network } from '../../src/core/network/network';
import { keyOf } from '../../src/core/network/pairs';
import { tariffWarnings } from '../../src/core/network/tariff-warnings';
import { costUnit } from '../../src/core/network/units';
import { packDesign, unpackDesign } from '../../src/main/runs/packing';
import { networkOf, pairs } from './by-hand';
import { designFaults } from './faults';

const [AB] = pairs('AB');
const withVolumes = (network: Network, ...volumes: number[]) => ({
  ...network,
  demands: network.demands.map((demand, index) => ({ ...demand, volume: volumes[index] })),
});
const oneLink = (volume: number, tariff, settings = {}) =>
  setTariff(withVolumes(networkOf('AB100', 'AB', settings), volume), tariff);
const built = (network: Network, links = 'AB') => completeDesign(network, { links: pairs(links) }).design;
const modulesOf = (network: Network) =>
  built(network).links[0].modules?.map(({ count, capacity, kept }) => `${count}×${capacity}${kept ? ' kept' : ''}`);
const WAVES = [
  { capacity: 10, rate: 1 },
  { capacity: 40, rate: 3 },
];

test('the cheapest mix is that of trying every count', () => {
  const stock = fc.record({
    capacity: fc.constantFrom(0.5, 2, 3, 7, 10, 15.5),
    price: fc.integer({ min: 0, max: 20 }),
    most: fc.constantFrom(1, 2, Infinity, Infinity),
    spared: fc.integer({ min: 0, max: 8 }),
  });
  fc.assert(
    fc.property(fc.array(stock, { minLength: 1, maxLength: 3 }), fc.integer({ min: 0, max: 30 }), (drawn, needed) => {
      const stocks = drawn.map((each) => ({ ...each, price: each.price - (each.most < Infinity ? each.spared : 0) }));
      const least = (place: number, capacity: number): number => {
        if (place === stocks.length) return capacity >= needed && capacity > 0 ? 0 : Infinity;
        const { capacity: size, price, most } = stocks[place];
        const counts = Array.from(
          { length: 1 + (most < Infinity ? most : Math.ceil(needed / size) + 1) },
          (_, count) => count,
        );
        return Math.min(...counts.map((count) => count * price + least(place + 1, capacity + count * size)));
      };
      const counts = cheapestMix(stocks, needed);
      const total = (field: 'price' | 'capacity') =>
        stocks.reduce((sum, each, index) => sum + counts[index] * each[field], 0);
      if (least(0, 0) === Infinity) expect(counts).toEqual(stocks.map(({ most }) => most));
      else expect([total('price'), total('capacity') >= needed && total('capacity') > 0]).toEqual([least(0, 0), true]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

describe('a link', () => {
  test.each([
    [0, ['1×10'], 100],
    [10, ['1×10'], 100],
    [10.001, ['2×10'], 200],
    [21, ['1×40'], 300],
    [50, ['1×10', '1×40'], 400],
  ])('with a load of %s has the modules %s', (volume, modules, cost) => {
    expect([modulesOf(oneLink(volume, WAVES)), built(oneLink(volume, WAVES)).cost]).toEqual([modules, cost]);
  });

  test('is sized within the utilisation limit, and for the traffic factor', () => {
    expect(modulesOf(oneLink(8, WAVES, { maxUtilisation: 80 }))).toEqual(['1×10']);
    expect(modulesOf(oneLink(8.1, WAVES, { maxUtilisation: 80 }))).toEqual(['2×10']);
    expect(modulesOf(oneLink(8, WAVES, { trafficFactor: 5 }))).toEqual(['1×40']);
  });

  test('is sized for the larger direction, and pays the traffic cost on both', () => {
    const network = setDemandAttributes(oneLink(16, WAVES, { trafficCost: 0.5 }), [AB], { largerVolume: 9 });
    expect([modulesOf(network), built(network).cost]).toEqual([['1×10'], 100 + 0.5 * 16 * 100]);
    expect(modulesOf(changeSettings(network, { bothWays: 'sum' }))).toEqual(['2×10']);
    expect(modulesOf(setDemandAttributes(network, [AB], { volume: 15 }))).toEqual(['2×10']);
  });

  test('with quotes takes nothing from the general rows, not their set-up charge either', () => {
    const general = [...WAVES, { capacity: 0, cost: 50, oneOff: 360 }];
    expect(built(oneLink(5, general)).cost).toBe(160);
    expect(built(oneLink(5, [...general, { ...AB, capacity: 100, cost: 700, oneOff: 72 }])).cost).toBe(702);
  });

  test('keeps a circuit while its exit fee outweighs the saving', () => {
    const network = (exitFee: number) =>
      oneLink(5, [...WAVES, { ...AB, name: 'Old', capacity: 10, cost: 130, inPlace: 1, exitFee }], { horizon: 10 });
    expect([modulesOf(network(301)), built(network(301)).cost]).toEqual([['1×10 kept'], 130]);
    expect(evaluateDesign(network(200), built(network(200)))).toMatchObject({
      cost: 120,
      recurringCost: 100,
      oneOffCost: 200,
      cancelled: [{ name: 'Old', count: 1, exitFee: 200 }],
    });
  });

  test('pays its own cost where nothing is on sale to it, and an existing one is free', () => {
    const network = setTariff(withVolumes(networkOf('AB100 BC7', 'AC'), 99), [{ ...AB, capacity: 100, cost: 20 }]);
    expect(built(network, 'AB BC').links.map((link) => [link.cost, capacityOf(link)])).toEqual([
      [20, 100],
      [7, undefined],
    ]);
    expect(tariffWarnings(network)).toEqual([
      '1 link has no module on sale, and so can carry any load at a fixed price: B – C.',
    ]);
    expect(built(setLinkAttributes(oneLink(99, WAVES), [AB], { existing: true })).cost).toBe(0);
  });

  test('that cannot be bought large enough is named, with its largest demand and what would do', () => {
    const network = oneLink(25, [{ ...AB, capacity: 10, inPlace: 2 }], { volumeUnit: 'Gbps' });
    expect(designFaults(network, built(network))).toEqual([
      'A – B must carry 25 Gbps, but its capacity is 20 Gbps. It needs 25 Gbps. Its largest demand is A – B, with 25 Gbps.',
    ]);
  });
});

test('a link that is left out still pays its exit fees', () => {
  const network = setTariff(withVolumes(networkOf('AB1 BC1 AC1', 'AB'), 1), [
    ...WAVES,
    { ...pairs('AC')[0], capacity: 10, cost: 9, inPlace: 2, exitFee: 18 },
  ]);
  expect(evaluateDesign(network, built(network))).toMatchObject({ cost: 2, linkCost: 1, exitCost: 1, oneOffCost: 36 });
});

describe('two demands whose backups meet on one link', () => {
  const network = setTariff(withVolumes(networkOf('AB1 AC1 AD1 DB1 DC1', 'AB AC', { minRoutes: 2 }), 6, 8), WAVES);
  const layout = {
    links: network.links,
    routes: network.demands.map(({ source, target }) => ({ source, target, via: null, backups: [3] })),
  };
  const onAD = (each: Network) => peakLoads(each, layout).get(keyOf(pairs('AD')[0]));

  test('share its spare capacity, unless that is dedicated', () => {
    expect(onAD(network)).toMatchObject({ volume: 8, failure: { kind: 'link', sites: [0, 2] } });
    expect(onAD(changeSettings(network, { spare: 'dedicated' }))).toEqual({ routes: 2, volume: 14 });
  });

  test('both need it when one duct holds their main routes', () => {
    const inDuct = setLinkAttributes(network, pairs('AB AC'), { riskGroups: ['Duct'] });
    expect(onAD(inDuct)?.volume).toBe(8);
    expect(onAD(changeSettings(inDuct, { diversity: 'span' }))).toMatchObject({
      volume: 14,
      failure: { name: 'Duct' },
    });
  });

  test('meet the load and transit limits at their peak, and not below it', () => {
    const rules = (limit: number) => {
      const limited = changeSettings(network, { maxLoad: limit, maxTransit: limit });
      return evaluateDesign(limited, createDesign(limited, layout)).violations.map(
        ({ rule, wouldDo }) => `${rule} ${wouldDo}`,
      );
    };
    expect([peakTransits(network, layout).get(3)?.volume, rules(8)]).toEqual([8, []]);
    expect(new Set(rules(7.9))).toEqual(new Set(['max-load 8', 'max-transit 8']));
  });

  test('keep to their listed routes after a failure only where links have sizes', () => {
    const unlisted = { ...layout, routes: layout.routes.map(({ source, target }) => ({ source, target, via: null })) };
    const lost = (each: Network) => designFailures(each, unlisted).links.get(keyOf(AB))?.lost.length;
    expect([lost(network), lost(setTariff(network, []))]).toEqual([1, 0]);
  });
});

test('each year of growth is sized afresh, and has no cost where a limit forbids it', () => {
  const network = oneLink(8, WAVES, { growth: 100, years: 3, maxLoad: 50 });
  expect(yearsOf(network, built(network)).map(({ design }) => design?.cost ?? null)).toEqual([200, 300, null]);
});

test('under a tariff a cost is never in km', () => {
  const network = oneLink(1, WAVES, { unit: 'km' });
  expect([setTariff(network, []), network, changeSettings(network, { currency: '€' })].map(costUnit)).toEqual([
    'km',
    '',
    '€',
  ]);
});

test('a tariff and a sized design are undone, saved and sent whole', () => {
  const [plain, network] = [oneLink(25, []), oneLink(25, [...WAVES, { ...AB, capacity: 10, inPlace: 1 }])];
  const sized = { ...plain, tariff: network.tariff };
  expect(applyChange(sized, invertChange(diffNetworks(plain, sized)))).toStrictEqual(plain);
  const file = JSON.parse(
    new TextDecoder().decode(writeProject({ name: 'n', revisions: [network, plain], comparisons: [], runs: [] })),
  );
  expect([file.version, readProject(file, 'n').revisions]).toEqual([3, [network, plain]]);
  expect(unpackDesign(JSON.parse(JSON.stringify(packDesign(built(network)))))).toEqual(built(network));
  expect(deleteSites(network, [0]).tariff).toEqual(WAVES);
});

test('a quote for a pair that is no candidate is refused, with its row', () => {
  expect(() => setTariff(networkOf('AB1 BC1', 'AC'), [...WAVES, { ...pairs('AC')[0], capacity: 1 }])).toThrow(
    'Row 3 of the tariff is for A – C, which is no candidate link.',
  );
});
