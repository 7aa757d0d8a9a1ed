import { expect, test } from 'vitest';
import { formatExactCost } from '../../src/core/figures';
import { clearRequirements, withRequirementsOf } from '../../src/core/network/edits/requirements';
import { changeSettings } from '../../src/core/network/edits/settings';
import { deleteSites } from '../../src/core/network/edits/sites';
import { hubCostRate, withHubCostsTimes } from '../../src/core/network/edits/tariff';
import { EXAMPLE_TARIFFS, hasExamplePrices } from '../../src/core/network/example-tariffs';
import { createNetwork, withTariff } from '../../src/core/network/network';
import { haveLikeCosts } from '../../src/core/network/units';
import { linesOf, rowsOf, withLines, withValues } from '../../src/renderer/network/tariff/lines';
import { fitExample } from '../../src/renderer/network/tariff/typical';
import { readLengths } from '../../src/renderer/network/travel';

const plain = createNetwork({
  sites: [
    { id: 0, name: 'A' },
    { id: 1, name: 'B', hubCost: 10 },
    { id: 2, name: 'C' },
  ],
  links: [
    { source: 0, target: 1, cost: 100, riskGroups: ['Duct'], mustBuild: true },
    { source: 1, target: 2, cost: 100 },
  ],
  demands: [{ source: 0, target: 2, volume: 3 }],
  settings: { unit: 'km', hubCost: 300 },
});
const [module, quote] = [
  { name: '10G', capacity: 10, cost: 200, rate: 3 },
  { capacity: 10, cost: 700, source: 1, target: 2 },
];
const sized = withTariff(changeSettings(plain, { currency: '€', spare: 'dedicated' }), [module, quote]);

test('an unfinished row is refused by name, a blank one is passed over, and an untouched one stays itself', () => {
  const lines = linesOf([module, quote]);
  expect(rowsOf(sized, withLines(lines, 'circuit', [{ inPlace: 1 }]))[1]).toBe(quote);
  expect(rowsOf(sized, withValues(lines, [lines[0]], 'rate', [undefined]))[0]).toEqual({ ...module, rate: undefined });
  expect(() => rowsOf(sized, withLines(lines, 'quote', [{ capacity: 5 }]))).toThrow(
    'Under Quotes, row 2 needs the two sites that it joins.',
  );
  expect(() => rowsOf(sized, withLines(lines, 'quote', [{ capacity: 5, source: 0, target: 2 }]))).toThrow(
    'A – C, which is no candidate link',
  );
});

test('an example takes the network’s units, and is known as one until its prices change', () => {
  const inMiles = fitExample(EXAMPLE_TARIFFS[0], 'mi', 'Mbit/s');
  expect(inMiles.volumeUnit).toBe('Mbit/s');
  expect(inMiles.rows[0]).toEqual({ name: '10G', capacity: 10_000, cost: 250, rate: 1.4484096 });
  // A price per km must not multiply a cost that is money already.
  const inMoney = fitExample(EXAMPLE_TARIFFS[0], '€', '');
  expect(inMoney.rows.map(({ cost, rate }) => cost ?? rate)).toEqual([1, 3.3, 8.2]);
  const tariffs = [inMiles.rows, inMoney.rows, [module]];
  expect(tariffs.map((rows) => hasExamplePrices(withTariff(plain, rows)))).toEqual([true, true, false]);
});

test('hub costs in km become money with a tariff, and km again without', () => {
  // The module costs 200 + 3 × 100 on a link of 100 km.
  expect([hubCostRate(plain, sized, 100), hubCostRate(sized, plain, 100)]).toEqual([5, 0.2]);
  expect(hubCostRate(sized, withTariff(sized, [module]), 100)).toBeUndefined();
  const converted = withHubCostsTimes(sized, 5);
  expect([converted.settings.hubCost, converted.sites[1].hubCost]).toEqual([1500, 50]);
  expect(haveLikeCosts(plain, sized)).toBe(false);
});

test('an earlier revision gives back its tariff and choices, but for quotes of links that are gone', () => {
  expect(withRequirementsOf(sized, plain)).toEqual(sized);
  expect(withRequirementsOf(plain, sized)).toEqual(plain);
  expect(withRequirementsOf(sized, deleteSites(plain, new Set([2]))).tariff).toEqual([module]);
});

test('clearing the requirements keeps the tariff and the risk groups', () => {
  const { tariff, links, settings } = clearRequirements(sized);
  expect([tariff, settings.hubCost, settings.spare]).toEqual([sized.tariff, undefined, undefined]);
  expect(links[0]).toEqual({ source: 0, target: 1, cost: 100, riskGroups: ['Duct'] });
});

test('a length may be typed as a time', () => {
  expect(readLengths(plain, ['10 ms', '900', '5000 m', ''], { unit: 'km' }).value).toEqual([2000, 900, 5, undefined]);
  const byRoad = changeSettings(plain, { speed: 80 / 3600 });
  expect(readLengths(byRoad, ['8 h', '90 min'], { unit: 'km' }).value).toEqual([640, 120]);
});

test('an exact cost has all its digits', () => {
  expect([11_634.5172, 0.1 + 0.2, 1200].map((cost) => formatExactCost(cost, 'km'))).toEqual([
    '11,634.5172 km',
    '0.3 km',
    '1,200 km',
  ]);
  expect([97_853.875, 1200.5].map((cost) => formatExactCost(cost, '£'))).toEqual(['£97,853.875', '£1,200.50']);
});
