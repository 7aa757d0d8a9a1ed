import type { Design } from '../../design/design';
import { createDesign } from '../../design/pricing';
import { tidy } from '../../network/decimals';
import type { Network } from '../../network/network';
import type { AlgorithmId } from '../../runs/algorithms';
import type { Family } from '../family';
import type { Search, Steps } from '../search';
import type { TrafficContext } from './context';
import { layoutOf, planOf, type Plan } from './plan';
import { buildTrafficProblem } from './problem';

/** Only the algorithms that meet requirements are posed such a network. Each is loaded only when it is run. */
const SEARCHES: Partial<Record<AlgorithmId, () => Promise<Search<TrafficContext>>>> = {
  auto: async () => (await import('.')).auto,
  exact: async () => (await import('../traffic-exact')).exact,
};

/** The searches that choose each demand's routes and each link's path. They count in costs. */
export function trafficFamily(network: Network): Family {
  const problem = buildTrafficProblem(network);
  const planned = (design?: Design): Plan | undefined => design && planOf(network, problem, design);
  const builder = (plan: () => Plan) => (): Design => createDesign(network, layoutOf(network, problem, plan()));
  return {
    measure: { costOf: tidy, priceOf: ({ cost }) => cost, roundingSlack: 0, tolerance: 1e-9, paysForMore: false },
    async begin(algorithm, context, state, { start, takeShared }) {
      const search = problem.demands.length === 0 ? buildFixedLinks : await SEARCHES[algorithm]?.();
      if (!search) throw new Error(`${algorithm} cannot choose routes`);
      return search({
        ...context,
        network,
        problem,
        start: planned(start),
        shared: () => planned(takeShared()),
        found: (cost, plan) => state.offer(cost, builder(plan)),
        nearest: (plan) => state.setNearest(builder(plan)),
      });
    },
  };
}

function* buildFixedLinks({ problem, found }: TrafficContext): Steps {
  found(0, () => ({ links: problem.fixedLinks.map((link) => ({ ...link, spans: [] })), routes: [] }));
  yield 'iteration';
}
