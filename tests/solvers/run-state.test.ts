import { expect, test } from 'vitest';
import { allPairs } from '../../src/core/network/demand-rules';
import { setLinkCost } from '../../src/core/network/edits/links';
import type { Network } from '../../src/core/network/network';
import { thesisInstance } from '../../src/core/network/thesis-instance';
import { createRequest } from '../../src/core/runs/request';
import { buildProblem } from '../../src/core/solvers/problem';
import { RunState } from '../../src/core/solvers/run-state';
import { solve } from '../../src/core/solvers/solve';
import { measureOf, reportsTo } from '../../src/core/solvers/two-link-family';
import { networkOf } from '../design/by-hand';

/** A to C costs 5 through B, and 9 direct. */
const triangle = networkOf('AB2 BC3 AC9', 'AC');
function runOf(network: Network, problem = buildProblem(network)) {
  const state = new RunState(network, measureOf(network, problem), {}, () => 0);
  return { state, search: reportsTo(state, network, problem) };
}
const selection = (...links: number[]) => ({ links: Int32Array.from(links), hubs: new Int32Array(0) });

test('a search that understates its price gets no proof and meets no target', () => {
  const { state, search } = runOf(triangle);
  search.foundRoutes([2], 5);
  state.raiseBound(5);
  expect([state.boundMeetsDesign, state.costsAtMost(5)]).toEqual([false, false]);
  expect(state.result('finished')).toMatchObject({ design: { cost: 9 }, lowerBound: 5, optimal: false });
});

test.each([
  ['a hub cost', networkOf('AB2 BC3 AC9', 'AC', { hubCost: 10 }), [9, 15]],
  [
    'a tariff',
    { ...triangle, demands: [{ source: 0, target: 2, volume: 1 }], tariff: [{ capacity: 10, cost: 100, rate: 1 }] },
    [109, 205],
  ],
])('under %s, a search by links alone is traced and stopped by the full cost', (_, network, costs) => {
  const { state, search } = runOf(network, buildProblem(triangle));
  search.foundRoutes([2]);
  search.foundRoutes([1]);
  expect([state.costsAtMost(costs[1] - 1), state.costsAtMost(costs[1])]).toEqual([false, true]);
  expect(state.progress().cost).toBe(costs[1]);
  expect(state.result('finished')).toMatchObject({ trace: { improvements: costs.map((cost) => ({ cost })) } });
});

test('a bound that meets the design proves it, and one above it is a fault', () => {
  const { state, search } = runOf(triangle);
  search.found(selection(1, 5));
  state.raiseBound(5);
  expect(state.result('finished')).toMatchObject({ lowerBound: 5, optimal: true });
  state.raiseBound(6);
  expect(() => state.result('finished')).toThrow('The lower bound of 6 is above a design that costs 5');
});

test('a run with no design ends with what its nearest attempt breaks, unproved', () => {
  const { state, search } = runOf(networkOf('AB2 BC3 AC9', 'AC', { minRoutes: 2 }));
  expect(state.mayEnd).toBe(false);
  search.nearest(selection(2));
  expect(state.result('time')).toMatchObject({
    design: null,
    proved: false,
    reasons: [{ rule: 'min-routes', sites: [0, 2] }],
  });
});

test.each([
  ['auto', 30],
  ['grasp-pr', 2],
  ['star', 1],
] as const)(
  '%s is no dearer when an unused link goes from a million to a million millions',
  async (algorithm, iterations) => {
    const instance = thesisInstance(100, 1);
    const network = { ...instance, demands: allPairs(instance.sites.map(({ id }) => id)) };
    const costWith = async (never: number) => {
      const request = createRequest(algorithm, { stop: { iterations } });
      return (await solve(setLinkCost(network, [network.links[0]], never), request)).design.cost;
    };
    expect(await costWith(1e12)).toBeLessThanOrEqual(await costWith(1e6));
  },
);

test('many links at "never" leave the decimals of the others exact', () => {
  const instance = thesisInstance(40, 1);
  const links = instance.links.map((link, index) => ({ ...link, cost: index % 3 === 0 ? 1e12 : link.cost + 0.001 }));
  expect(buildProblem({ ...instance, links })).toMatchObject({ scale: 1000, exactPrices: true });
});
