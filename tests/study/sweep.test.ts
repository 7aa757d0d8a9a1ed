import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { completeDesign } from '../../src/core/design/complete';
import { REQUIREMENT_LIST, type RequirementKey } from '../../src/core/network/attributes';
import type { RunResult } from '../../src/core/runs/run';
import { bestDesigns, checkSweepValues, networkAt, sweepCaveats, tightestFirst } from '../../src/core/study/sweep';
import { proposeValues } from '../../src/core/study/sweep-values';
import { readTypedValues } from '../../src/renderer/what-if/typed-values';
import { createDesign } from '../../src/core/design/pricing';
import { networkOf } from '../design/by-hand';
import { smallNetworks } from '../support/arbitraries';

const keys = fc.constantFrom(...REQUIREMENT_LIST.map(({ key }) => key));

test('however badly each value is solved, every design is valid and a looser value never costs more', () => {
  let carried = 0;
  const masks = fc.array(fc.nat(2 ** 15 - 1), { minLength: 10, maxLength: 10 });
  const holds = fc.property(smallNetworks(), keys, masks, (base, key, choices) => {
    const values = proposeValues(base, key);
    const networks = tightestFirst(key, values).map((place) => networkAt(base, key, values[place]));
    // Any valid set of links stands in for a search.
    const own = networks.map((network, place) => {
      const links = base.links.filter((_, link) => ((choices[place] | choices[9]) >> link) & 1);
      const { design } = completeDesign(network, { links });
      return evaluateDesign(network, design).isValid ? design : undefined;
    });
    const best = bestDesigns(
      networks,
      own.map((design) => design && ({ design } as RunResult)),
    );
    const costs = best.map((design) => design?.cost ?? Infinity);
    best.forEach((design, place) => {
      expect(costs[place]).toBeLessThanOrEqual(Math.min(own[place]?.cost ?? Infinity, costs[place - 1] ?? Infinity));
      if (design) expect(evaluateDesign(networks[place], design).violations).toEqual([]);
      if (design !== own[place]) carried++;
    });
  });
  fc.assert(holds, { seed: 1, numRuns: 400 });
  expect(carried).toBeGreaterThan(100);
});

test('a design that another value takes over keeps its routes, and is sized for that value', () => {
  const plain = networkOf('AB2 BC3 AC4', 'AB BC AC');
  const demands = plain.demands.map((demand) => ({ ...demand, volume: 4 }));
  const base = { ...plain, demands, tariff: [{ capacity: 10, cost: 100 }] };
  const networks = [3, 2.5, 1].map((factor) => networkAt(base, 'trafficFactor', factor));
  const [direct, throughB] = [null, 1].map((via) => ({
    links: via ? base.links.slice(0, 2) : base.links,
    routes: demands.map(({ source, target }, index) => ({ source, target, via: index === 2 ? via : null })),
  }));
  const results = [throughB, direct, direct].map((layout, at) => ({ design: createDesign(networks[at], layout) }));
  // Through B takes 3, 2 and 1 modules on each of two links, and direct takes 2, 1 and 1 on each of three.
  const best = bestDesigns(networks, results as RunResult[]);
  expect(best.map((design) => design?.cost)).toEqual([600, 300, 200]);
  expect(best[2]?.routes).toEqual(throughB.routes);
});

test('a sweep says where its value can change nothing', () => {
  const plain = networkOf('AB2', 'AB');
  const loaded = { ...plain, demands: [{ ...plain.demands[0], volume: 4 }] };
  expect(sweepCaveats(plain, 'maxLoad')).toEqual(['No demand has a volume, so this value changes no cost.']);
  expect(sweepCaveats(loaded, 'horizon')).toEqual(['Without a tariff, this value changes no cost.']);
  expect(sweepCaveats({ ...loaded, tariff: [{ capacity: 10 }] }, 'trafficFactor')).toEqual([]);
});

test('lifting a requirement that is no limit gives the value that asks for nothing', () => {
  expect(checkSweepValues('minRoutes', [2, null, 1])).toEqual([2, 1]);
  expect(checkSweepValues('hubCost', [null, 5])).toEqual([0, 5]);
});

test.each<[RequirementKey, string, (number | null)[]]>([
  ['maxDetour', 'none, 1.5, 1.2,', [1.2, 1.5, null]],
  ['maxDetour', '1,2; 1,5', [1.2, 1.5]],
  ['maxDetour', '2× No limit', [2, null]],
  ['maxPorts', '2,3, 5', [2, 3, 5]],
  ['maxDetour', '1,2, 1,5', [1.2, 1.5]],
  ['hubCost', '100,200,300', [100, 200, 300]],
  ['hubCost', '5,000', [5000]],
  ['maxPorts', '8,2,4', [2, 4, 8]],
  ['maxRouteLength', '900, 1,200', [900, 1200]],
])('values of %s typed as “%s” are %j', (key, typed, values) => {
  expect(readTypedValues(key, typed, 'en')).toEqual({ value: values });
});

test('where a comma could part two values or belong to one, the locale decides and both readings are given', () => {
  const [three, two] = [
    [2, 3, 5],
    [2.3, 5],
  ];
  expect(readTypedValues('maxDetour', '2,3, 5', 'en')).toMatchObject({ value: three, doubt: { value: two } });
  expect(readTypedValues('maxDetour', '2,3, 5', 'de')).toMatchObject({ value: two, doubt: { value: three } });
});

test.each([
  ['', 'at least one'],
  ['0.8, 2', 'not 0.8'],
  ['1.2, lots', '“lots” is not a number'],
])('“%s” is refused as detour limits', (typed, words) => {
  expect(() => readTypedValues('maxDetour', typed)).toThrow(words);
});
