import { expect, test } from 'vitest';
import { readInto, readNetwork } from '../../src/core/formats/read';
import type { Reading } from '../../src/core/formats/read/reading';
import { candidatesOf } from '../../src/core/network/candidates';
import { addLink, deleteLinks, PriceNeeded, setLinkCost, setSpanCost } from '../../src/core/network/edits/links';
import { changeLinkRule, changePrices, withEstimates } from '../../src/core/network/edits/pricing';
import { addToRiskGroup } from '../../src/core/network/edits/risk-groups';
import { changeSettings } from '../../src/core/network/edits/settings';
import { locateSite, renameSite } from '../../src/core/network/edits/sites';
import { lengthUnit } from '../../src/core/network/lengths';
import { createNetwork, LINK_RULES, type Network } from '../../src/core/network/network';
import { estimateTest, mixesPricesAndDistances } from '../../src/core/network/quoted-prices';
import { networkSchema } from '../../src/core/network/schema';
import { packNetwork, unpackNetwork } from '../../src/main/runs/packing';
import { waysOut } from '../../src/core/network/ways-out';
import { diagnose } from '../../src/core/network/diagnosis';

const pair = (source: number, target: number) => ({ source, target });
const costOf = (network: Network, source: number, target: number) => candidatesOf(network).get(source, target)?.cost;

/** Four sites in a line, 10 apart. The quotes average €2,000 for each unit of distance. */
const quoted = createNetwork({
  sites: ['A', 'B', 'C', 'D'].map((name, id) => ({ id, name, location: { x: 10 * id, y: 0 } })),
  links: [10_000, 20_000, 30_000].map((cost, id) => ({ ...pair(id, id + 1), cost })),
  demands: [pair(0, 3)],
  settings: { metric: 'euclidean', unit: '€' },
});
const inKm = changeSettings(quoted, { unit: 'km', hubCost: 5 });

test.each(['€', ''])('a new link among quotes in “%s” is estimated at their rate, and marked', (unit) => {
  const added = addLink(changeSettings(quoted, { unit }), pair(0, 3));
  expect([costOf(added, 0, 3), costOf(added, 0, 1)]).toEqual([60_000, 10_000]);
  expect([pair(0, 3), pair(0, 1)].map(estimateTest(added))).toEqual([true, false]);
  expect(estimateTest(setLinkCost(added, [pair(0, 3)], 70_000))(pair(0, 3))).toBe(false);
});

test('an estimate stays marked under every rule, as do the links that run over it, until it is quoted', () => {
  const sites = [...quoted.sites, { id: 4, name: 'E', location: { x: 40, y: 0 } }];
  const routed = changeLinkRule(addLink({ ...quoted, sites }, pair(3, 4)), 'routed');
  const marks = (network: Network) => [pair(2, 3), pair(3, 4), pair(0, 4)].map(estimateTest(network));
  const stored = unpackNetwork(packNetwork(networkSchema.parse(routed)));
  expect([costOf(stored, 0, 4), marks(stored)]).toEqual([80_000, [false, true, true]]);
  expect(marks(changeLinkRule(routed, 'direct'))).toEqual([false, true, true]);
  expect(marks(changeLinkRule(routed, 'listed')).slice(0, 2)).toEqual([false, true]);
  expect(marks(setLinkCost(routed, [pair(0, 4)], 75_000))).toEqual([false, true, false]);
  expect(marks(setSpanCost(routed, [pair(3, 4)], 20_000))).toEqual([false, false, false]);
});

test('a cleared quote, or one whose site is located later, is estimated from the others', () => {
  expect(costOf(setLinkCost(quoted, [pair(0, 1)], null), 0, 1)).toBe(25_000);
  const unpriced = setLinkCost(locateSite(quoted, 0, undefined), [pair(0, 1)], null);
  expect(costOf(unpriced, 0, 1)).toBeNull();
  expect(costOf(locateSite(unpriced, 0, { x: 0, y: 0 }), 0, 1)).toBe(25_000);
});

test('a link that nothing can price asks for its cost', () => {
  const sites = quoted.sites.map(({ id, name }) => ({ id, name }));
  const unlocated = changeSettings({ ...quoted, sites }, { metric: null });
  for (const network of [unlocated, locateSite(quoted, 3, undefined), changeLinkRule(quoted, 'routed')])
    expect(() => addLink(network, pair(0, 3))).toThrow(PriceNeeded);
  expect(() => waysOut(unlocated, diagnose(unlocated))[0].apply(unlocated)).toThrow('Give a cost for A – D');
  expect(costOf(addLink(unlocated, pair(0, 3), 42), 0, 3)).toBe(42);
  expect(costOf(addLink({ ...unlocated, links: [] }, pair(0, 3)), 0, 3)).toBe(1);
});

test('quotes keep their prices through any changes of rule', () => {
  const way = waysOut(quoted, diagnose(quoted)).find(({ flag }) => flag === '--links direct');
  expect(costOf(way.apply(quoted), 0, 2)).toBe(40_000);
  for (const start of [quoted, addLink(quoted, pair(0, 3))])
    for (const rules of LINK_RULES.flatMap((a) => LINK_RULES.flatMap((b) => LINK_RULES.map((c) => [a, b, c])))) {
      const network = rules.reduce(changeLinkRule, start);
      expect([costOf(network, 0, 1), costOf(network, 2, 3)], rules.join()).toEqual([10_000, 30_000]);
      expect(costOf(network, 0, 3) ?? 60_000, rules.join()).toBe(60_000);
    }
});

test.each(LINK_RULES)('a price per km converts typed costs and hub costs too, under %s', (rule) => {
  const lengths = { ...inKm, links: inKm.links.map((link) => ({ ...link, cost: 10 })) };
  const typed = setLinkCost(changeLinkRule(lengths, rule), [pair(1, 2)], 12);
  const priced = changePrices(typed, { unit: '€', rate: 100, fixedCharge: 7 });
  expect([costOf(priced, 0, 1), costOf(priced, 1, 2), priced.settings.hubCost]).toEqual([1007, 1207, 500]);
  expect(costOf(changeLinkRule(priced, 'listed'), 0, 1)).toBe(1007);
  expect(lengthUnit(priced)).not.toBe('€');
});

test('a stored network that adds distances to prices is noticed, and can be mended', () => {
  const mixed = { ...quoted, links: [...quoted.links, { ...pair(0, 3), cost: null }] };
  expect([quoted, mixed, withEstimates(mixed)].map(mixesPricesAndDistances)).toEqual([false, true, false]);
});

test('under the routed rule a span is added, priced and deleted as a span', () => {
  const routed = changeLinkRule(quoted, 'routed');
  const added = addLink(routed, pair(0, 2), 15_000);
  expect(costOf(added, 0, 3)).toBe(45_000);
  expect(costOf(setSpanCost(added, [pair(0, 2)], 5000), 0, 3)).toBe(35_000);
  expect(deleteLinks(added, [pair(2, 0)])).toEqual(routed);
  expect(costOf(deleteLinks(routed, [pair(1, 2)]), 0, 3)).toBeUndefined();
  expect(candidatesOf(deleteLinks(routed, [pair(0, 3)])).get(0, 3)?.excluded).toBe(true);
});

test('links join a risk group and stay in their others', () => {
  const ducted = addToRiskGroup(quoted, [pair(0, 1), pair(2, 1)], 'Duct 4');
  const both = addToRiskGroup(addToRiskGroup(ducted, [pair(1, 2), pair(2, 3)], ' Bridge '), [pair(0, 1)], 'duct 4');
  expect(both.links.map(({ riskGroups }) => riskGroups)).toEqual([['Duct 4'], ['Duct 4', 'Bridge'], ['Bridge']]);
  expect(() => addToRiskGroup(changeLinkRule(quoted, 'routed'), [pair(0, 2)], 'Duct')).toThrow('A – C is no span');
});

test('a name is refused where its export could not be read back', () => {
  expect(renameSite(quoted, 0, 'x'.repeat(500)).sites[0].name).toHaveLength(500);
  expect(() => renameSite(quoted, 0, 'x'.repeat(501))).toThrow('at most 500 characters');
});

const file = (text: string) => ({ name: 'file.csv', bytes: new TextEncoder().encode(text) });
const TOWNS = file('name,lat,lon\nA,0,0\nB,0,1\nC,0,2\nD,0,3\nE,0,4\n');
const list = (heading: string, ...costs: number[]) =>
  file(`from,to,${heading}\n${costs.map((cost, at) => `${'ABCD'[at]},${'BCDE'[at]},${cost}\n`).join('')}`);
const networkOf = (reading: Reading): Network => ('error' in reading ? expect.fail(reading.error) : reading.network);
async function imported(...files: ReturnType<typeof file>[]): Promise<Network> {
  let network = networkOf(await readNetwork(files.slice(0, 1)));
  for (const next of files.slice(1)) network = networkOf(await readInto(network, [next]));
  return network;
}

test.each([
  list('price (EUR)', 55_000, 90_000, 120_000, 280_000),
  list('cost', 55_000, 90_000, 120_000, 280_000),
  list('cost', 55_000),
  list('length (km)', 120, 130, 140, 150),
])('the order of importing sites and links does not matter (%#)', async (links) => {
  const together = networkOf(await readNetwork([TOWNS, links]));
  expect(await imported(TOWNS, links)).toEqual(together);
  expect(await imported(links, TOWNS)).toEqual(together);
});

test('a few corrected distances leave all pairs as candidates', async () => {
  const network = await imported(TOWNS, list('km', 120));
  expect([network.settings.linkRule, network.settings.unit, costOf(network, 0, 1)]).toEqual(['direct', 'km', 120]);
});

test('a second file never brings a second unit', async () => {
  const [lengths, quote] = [list('length (km)', 120, 130), list('price (EUR)', 55_600)];
  expect(await readInto(await imported(TOWNS, lengths), [quote])).toMatchObject({
    error: expect.stringContaining("its costs are in €, and the network's are in km"),
  });
  const bare = { ...file('from,to\nB,C\n'), role: 'network' as const };
  for (const network of [await imported(TOWNS, quote, bare), await imported(TOWNS, bare, quote)]) {
    expect([network.settings.unit, network.settings.rate, costOf(network, 0, 1)]).toEqual(['€', 500, 55_600]);
    expect(costOf(network, 1, 2)).toBeCloseTo(55_600, -2);
  }
});

test('a tariff that is added to a network in km warns that its hub costs are now money', async () => {
  const tariff = { name: 'waves.csv', bytes: new TextEncoder().encode('name,capacity,cost,rate\n10G,10,500,1') };
  const warningsOf = async (network: Network) => (await readInto(network, [tariff])).warnings;
  const warning = 'Costs are no longer in km. Hub costs keep their figures, so check them.';
  expect(await warningsOf(inKm)).toContain(warning);
  expect(await warningsOf(changeSettings(inKm, { hubCost: undefined }))).not.toContain(warning);
});
