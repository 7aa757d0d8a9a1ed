import fc from 'fast-check';
import { expect, test } from 'vitest';
import { carryOver, completeDesign } from '../../src/core/design/complete';
import { todayOf } from '../../src/core/design/decision/baseline';
import { decisionOf } from '../../src/core/design/decision/decision';
import { materialsOf } from '../../src/core/design/decision/materials';
import { makeToday, plannedYears } from '../../src/core/design/decision/next-years';
import { ACTIONS, changesIn, countOf, type LinkOrder } from '../../src/core/design/decision/orders';
import { describeHeadroom, describeShortfalls, formatPayback } from '../../src/core/design/decision/phrases';
import { headroomOf } from '../../src/core/design/decision/standing';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { describeModules } from '../../src/core/design/phrases';
import { createDesign } from '../../src/core/design/pricing';
import { changeHandover } from '../../src/core/network/edits/handover';
import { setExcluded } from '../../src/core/network/edits/links';
import { changeSettings } from '../../src/core/network/edits/settings';
import { deleteSites } from '../../src/core/network/edits/sites';
import { problemFingerprint } from '../../src/core/network/fingerprint';
import { withTariff, type Network } from '../../src/core/network/network';
import { networkSchema } from '../../src/core/network/schema';
import { carriedTo } from '../../src/core/study/draft';
import { networkOf, pairs } from './by-hand';
import { smallWan as network, smallWanDesign as design } from './small-wan';

const line = ({ action, ends, kept, ordered, cancelled, priceBefore, price, oneOff }: LinkOrder) =>
  [action, ends.join(''), ...[kept, ordered, cancelled].map(describeModules), priceBefore, price, oneOff].join('|');
const linesOf = (...given: Parameters<typeof decisionOf>) =>
  ACTIONS.flatMap((action) => decisionOf(...given).orders[action]).map(line);

test('a design is set against the circuits in place, at what they really cost', () => {
  expect(linesOf({ network, design })).toEqual([
    'order|AE||100M||0|100|50',
    'order|BD||100M||0|100|50',
    'resize|AB||1G|Circuit 1|120|150|260',
    'cancel|AD|||Circuit 3|400|0|300',
    'keep|AC|Circuit 2|||90|90|0',
  ]);
  const decision = decisionOf({ network, design });
  expect(decision).toMatchObject({ baseline: { cost: 610 }, cost: 440, saving: 170, oneOff: 660, payback: 660 / 170 });
  expect(formatPayback(network, decision)).toBe('3.9 months');
  expect((['kept', 'ordered', 'cancelled'] as const).map((part) => countOf(decision.orders, part))).toEqual([1, 3, 2]);
});

test('today’s network is judged as it is, even on a link that is ruled out for the future', () => {
  for (const each of [network, setExcluded(network, pairs('AD'), true)]) {
    const today = todayOf(each) ?? expect.unreachable();
    expect(today.cost).toBe(610);
    expect(describeShortfalls(today)).toEqual([
      '1 demand has no route.',
      '1 link is too small for the traffic.',
      'A failure of the link A – B cuts off 1 of the 3 demands (33%).',
    ]);
  }
});

test('a design that costs more never pays back', () => {
  const dear = completeDesign(network, { links: pairs('AB AC AD AE BC BD') }).design;
  const decision = decisionOf({ network, design: dear });
  expect([decision.saving, formatPayback(network, decision)]).toEqual([-30, 'Never']);
});

test('a scenario as the baseline keeps its own sizes and prices, and meets the present traffic', () => {
  const grown = changeSettings(network, { trafficFactor: 3 });
  const placed = { network: grown, design: carryOver(grown, design) };
  const scenario = { name: 'This year', network, design };
  expect(changesIn(decisionOf(placed, scenario).orders).map(line)).toEqual([
    'resize|AC|Circuit 2|100M||90|190|50',
    'resize|BD||1G|100M|100|150|200',
  ]);
  const { baseline, saving } = decisionOf(placed, scenario);
  expect([baseline?.cost, saving]).toEqual([440, -150]);
  expect(describeShortfalls(baseline ?? expect.unreachable())[0]).toBe('2 links are too small for the traffic.');
});

test('a scenario in km is priced by the tariff before it is set against money', () => {
  const unsized = withTariff(network, []);
  const scenario = { name: 'By distance', network: unsized, design: carryOver(unsized, design) };
  expect(decisionOf({ network, design }, scenario)).toMatchObject({ saving: 0, oneOff: 0 });
});

test('without a tariff, existing links are kept and the others ordered, and a new path is a replacement', () => {
  const plain = networkOf('AB2 BC3 AC9', 'AB AC', { linkRule: 'routed' });
  const built = completeDesign(plain, { links: pairs('AB AC') }).design;
  const around = completeDesign(plain, { links: [...pairs('AB'), { source: 0, target: 2, path: [0, 2] }] }).design;
  expect(linesOf({ network: plain, design: around }, { name: 'Old', network: plain, design: built })).toEqual([
    'resize|AC||Link|Link|5|9|0',
    'keep|AB|Link|||2|2|0',
  ]);
  const next = makeToday(plain, completeDesign(plain, { links: pairs('AB') }).design);
  const placed = { network: next, design: carryOver(next, built) };
  expect(linesOf(placed)).toEqual(['order|AC||Link||0|5|0', 'keep|AB|Existing link|||0|0|0']);
  expect(decisionOf(placed).saving).toBeUndefined();
});

test('once a design is built, today’s network has its paths and routes, and not those of the rule', () => {
  const spans = networkOf('AB1 BC1 AD2 DC2', 'AC AB', { linkRule: 'routed' });
  const layout = {
    links: [{ source: 2, target: 0, path: [2, 3, 0] }, ...pairs('AB BC')],
    routes: [
      { source: 0, target: 2, via: 1, backups: [null] },
      { source: 0, target: 1, via: null },
    ],
  };
  const demands = spans.demands.map((demand) => ({ ...demand, volume: 4 }));
  const sized = withTariff({ ...spans, demands }, [{ capacity: 10, rate: 1, oneOff: 36 }]);
  const next = networkSchema.parse(makeToday(sized, createDesign(sized, layout)));
  const today = todayOf(changeHandover(next, { note: 'Next year' })) ?? expect.unreachable();
  expect([today.cost, today.design.routes]).toEqual([6, layout.routes]);
  expect(today.holdings.map(({ through }) => through)).toEqual([['D'], [], []]);
  expect(todayOf(deleteSites(next, [3]))?.holdings.map(({ through }) => through)).toEqual([['B'], [], []]);
  expect(todayOf(deleteSites(next, [1]))?.design.routes).toEqual([{ source: 0, target: 2, via: null }]);

  // Without a size, it becomes an existing link, which has no path of its own. It stays in the design.
  const unsized = createDesign(spans, layout);
  const carried = carriedTo(makeToday(spans, unsized), unsized);
  expect(carried.links).toEqual(pairs('CA AB BC').map((link) => ({ ...link, cost: 0, existing: true })));
});

test('the bill of materials counts modules by type and ports by site', () => {
  const { modules, sites } = materialsOf(network, decisionOf({ network, design }).orders);
  expect(modules).toEqual([
    { name: '1G', capacity: 1000, kept: 0, ordered: 1, price: 150, oneOff: 200 },
    { name: '100 Mbit/s, in place', capacity: 100, kept: 1, ordered: 0, price: 90, oneOff: 0 },
    { name: '100M', capacity: 100, kept: 0, ordered: 2, price: 200, oneOff: 100 },
  ]);
  expect(sites[0]).toMatchObject({ site: 0, links: 3, ports: 3, ordered: 2 });
  expect(describeModules(sites[0].bySize)).toBe('1,000 Mbit/s + 2 × 100 Mbit/s');
});

test('growth gives each year’s upgrades, and headroom the link that fills first', () => {
  const growing = changeSettings(network, { growth: 50, years: 3 });
  const years = plannedYears({ network: growing, design });
  expect(years.map(({ recurringCost, upgrades }) => [recurringCost, upgrades.map(line)])).toEqual([
    [440, []],
    [490, ['resize|BD||1G|100M|100|150|200']],
    [590, ['resize|AC|Circuit 2|100M||90|190|50']],
  ]);
  const room = (on: Network) => describeHeadroom(on, headroomOf({ network: on, design }) ?? expect.unreachable());
  expect(room(network)).toBe('Traffic can grow by 100%. Then the link B – D is full.');
  expect(room(changeSettings(network, { maxTransit: 60 }))).toBe('Traffic can grow by 20%. Then the hub B is full.');
  expect(room(changeSettings(network, { maxUtilisation: 40 }))).toContain('the link B – D is overloaded');
});

test('the orders add up to the design’s cost, and once it is today’s network nothing is left to order', () => {
  const all = pairs('AB AC AD BC BD AE');
  const money = fc.integer({ min: 1, max: 400 });
  const circuit = fc.record({
    link: fc.constantFrom(...all),
    cost: money,
    exitFee: money,
    inPlace: fc.constantFrom(1, 2),
  });
  const cases = [
    fc.subarray(all, { minLength: 1 }),
    fc.array(circuit, { minLength: 1 }),
    fc.constantFrom(1, 4),
  ] as const;
  const property = fc.property(...cases, (links, circuits, trafficFactor) => {
    const on = withTariff(changeSettings(network, { trafficFactor, hubCost: 7 }), [
      ...(network.tariff ?? []).slice(0, 2),
      ...circuits.map(({ link, ...row }) => ({ ...link, ...row, capacity: 100 })),
    ]);
    const placed = { network: on, design: completeDesign(on, { links }).design };
    const { orders, cost, oneOff } = decisionOf(placed);
    const sum = (part: 'price' | 'priceBefore') =>
      ACTIONS.flatMap((action) => orders[action]).reduce((total, order) => total + order[part], 0);
    const evaluation = evaluateDesign(on, placed.design);
    expect([oneOff, sum('price')]).toEqual([evaluation.oneOffCost, cost - evaluation.hubCost]);
    expect(sum('priceBefore')).toBe(circuits.reduce((total, row) => total + row.cost * row.inPlace, 0));

    const next = makeToday(on, placed.design);
    expect(todayOf(next)?.design.links.reduce((total, link) => total + link.cost, 0)).toBe(sum('price'));
    const after = decisionOf({ network: next, design: carryOver(next, placed.design) });
    expect([changesIn(after.orders), after.cost, after.saving]).toEqual([[], cost, 0]);
  });
  fc.assert(property, { seed: 21, numRuns: 50 });
});

test('the planner’s paragraph is stored with the network, and leaves its designs current', () => {
  const noted = changeHandover(network, { note: ' Approve this. ', alternatives: ['a'] });
  expect(networkSchema.parse(noted).settings.handover).toEqual({ note: 'Approve this.', alternatives: ['a'] });
  expect(problemFingerprint(noted)).toBe(problemFingerprint(network));
  expect(changeHandover(noted, { note: 'Approve this.' })).toBe(noted);
  expect(changeHandover(noted, { note: '', alternatives: [] }).settings).toStrictEqual(network.settings);
  expect(() => changeHandover(network, { note: 'x'.repeat(1001) })).toThrow('up to 1,000 characters');
});
