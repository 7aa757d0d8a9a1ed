import { expect, test } from 'vitest';
import { evaluateDesign } from '../../src/core/design/evaluation';
import { allPairs } from '../../src/core/network/demand-rules';
import { basicObstacle } from '../../src/core/network/diagnosis';
import { createNetwork, type Network } from '../../src/core/network/network';
import { choosesRoutes } from '../../src/core/network/traffic';
import { createRequest } from '../../src/core/runs/request';
import { highsSolver, runHighs } from '../../src/core/solvers/exact/highs';
import { solve } from '../../src/core/solvers/solve';
import { fullestModel } from '../../src/core/solvers/traffic-exact';
import { buildTrafficProblem } from '../../src/core/solvers/traffic/problem';
import { cheapestByBruteForce, tinyTrafficNetwork } from './traffic-brute-force';

const SEEDS = Number(process.env.TWOPATH_SEEDS ?? 60);

/** Auto's design hides a model that wrongly rules designs out, so the model is also solved without one. */
async function optimumOfModel(network: Network): Promise<number> {
  const [highs, problem] = [await highsSolver(), buildTrafficProblem(network)];
  const { model, strengthen } = fullestModel({ network, problem });
  strengthen(highs, () => false);
  const context = { seed: 1, stop: {}, seconds: () => 0, counted() {}, flush() {} };
  return runHighs(highs, model.data(), context, { solved() {}, bounded() {} }).bound + problem.fixedCost;
}

test('under every mix of rules, Exact proves what brute force finds, and Auto reaches it above a true bound', async () => {
  const seen = { designs: 0, impossible: 0, routed: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const network = tinyTrafficNetwork(seed);
    const optimum = choosesRoutes(network) && !basicObstacle(network) ? cheapestByBruteForce(network, 2500) : undefined;
    if (optimum === undefined) continue;
    const exact = await solve(network, createRequest('exact'));
    const auto = await solve(
      network,
      createRequest('auto', { stop: { iterations: optimum < Infinity ? 30 : 1, target: optimum * (1 + 1e-9) } }),
    );
    seen[optimum < Infinity ? 'designs' : 'impossible']++;
    seen.routed += Number(network.settings.linkRule === 'routed');
    if (optimum === Infinity) {
      expect.soft([exact, auto.design], `seed ${seed}`).toMatchObject([{ design: null, proved: true }, null]);
      continue;
    }
    const cost = expect.closeTo(optimum, 6);
    expect
      .soft([exact.design?.cost, exact.optimal, await optimumOfModel(network)], `seed ${seed}`)
      .toEqual([cost, true, cost]);
    expect.soft(auto.design?.cost, `Auto, seed ${seed}`).toEqual(cost);
    expect
      .soft(
        [exact, auto].map(({ design }) => design && evaluateDesign(network, design).isValid),
        `seed ${seed}`,
      )
      .toEqual([true, true]);
    expect.soft(auto.lowerBound ?? 0, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-6);
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(4);
});

test('where the paths are too many to list, Exact gives a bound and claims no optimum', async () => {
  const ids = Array.from({ length: 16 }, (_, id) => id);
  const grid = createNetwork({
    sites: ids.map((id) => ({ id, name: `S${id}` })),
    links: allPairs(ids)
      .filter(({ source, target }) => target - source === 4 || (target - source === 1 && target % 4 > 0))
      .map((span) => ({ ...span, cost: span.source === 0 && span.target === 4 ? 50 : 1 })),
    demands: [{ source: 0, target: 15 }],
    settings: { linkRule: 'routed', minRoutes: 2, diversity: 'span' },
  });
  // Both routes would leave the corner over its cheap span, at 12 in all. One must take the dear span instead.
  expect(await solve(grid, createRequest('exact'))).toMatchObject({
    design: { cost: 61 },
    optimal: false,
    lowerBound: expect.closeTo(12, 4),
  });
});
