import type { Design } from '../design/design';
import { tidy } from '../network/decimals';
import type { Network } from '../network/network';
import { isRequired } from '../network/requirements';
import { demandsToServe } from '../network/routes';
import { choosesRoutes } from '../network/traffic';
import type { Phase } from '../runs/run';
import type { Family } from './family';
import { buildProblem, type Problem, type Selection } from './problem';
import { designOf, priceOf, priceOfRoutes, selectionOf, type Proposal } from './proposals';
import type { Measure, RunState } from './run-state';
import type { SearchContext, Steps } from './search';
import { SEARCHES } from './searches';

/** Routing more than this, only to say what an attempt breaks, would overrun a time limit. Then a sample stands for them. */
const MOST_DEMANDS_EXPLAINED = 5000;

/** The searches in which routes have at most two links, and follow from the links and hubs. They solve `posed`. */
export function twoLinkFamily(network: Network, posed: Network): Family {
  const problem = buildProblem(posed);
  const selected = (design?: Design): Selection | undefined => design && selectionOf(network, problem, design);
  return {
    measure: measureOf(network, problem),
    async begin(algorithm, context, state, { start, takeShared }) {
      const search = problem.origin.length === 0 ? buildNothing : await SEARCHES[algorithm]();
      const reports = reportsTo(state, network, problem);
      return search({ ...context, ...reports, problem, start: selected(start), shared: () => selected(takeShared()) });
    },
  };
}

export function measureOf(network: Network, problem: Problem): Measure {
  const { exactPrices, routesNeeded, fixedLinks, siteCount, countsHubs, fixedPrice, scale } = problem;
  const others = fixedLinks.length + (countsHubs ? siteCount : 0);
  return {
    costOf: (price) => tidy(Math.max(0, price + fixedPrice) / scale),
    priceOf: (design) => priceOf(problem, selectionOf(network, problem, design)),
    roundingSlack: exactPrices ? 0 : routesNeeded.reduce((sum, routes) => sum + routes, others),
    tolerance: 0,
    paysForMore: choosesRoutes(network) || (isRequired(network, 'hubCost') && !countsHubs),
  };
}

type Reports = Pick<SearchContext, 'found' | 'foundRoutes' | 'nearest' | 'sampled' | 'mined'>;

/** What a search offers is added up here, and copied only if it is kept. */
export function reportsTo(state: RunState, network: Network, problem: Problem): Reports {
  const builder = (proposal: Proposal) => (): Design => designOf(network, problem, proposal);
  const copy = ({ links, hubs }: Selection): Selection => ({ links: links.slice(), hubs: hubs.slice() });
  const inCosts = (phase: Phase): Phase => ({ ...phase, cost: phase.cost / problem.scale });
  return {
    found(selection) {
      const price = priceOf(problem, selection);
      if (price < state.price) state.offer(price, builder(copy(selection)));
    },
    foundRoutes(vias, claimedPrice = 0) {
      const price = claimedPrice < state.price ? priceOfRoutes(problem, vias) : Infinity;
      if (price < state.price) state.offer(price, builder({ vias: new Int32Array(vias) }));
    },
    nearest(selection, unmet) {
      const kept = copy(selection);
      if (problem.origin.length <= MOST_DEMANDS_EXPLAINED) return state.setNearest(builder(kept));
      const part = withDemands(network, unmet);
      state.setNearest(() => designOf(part, problem, kept), part);
    },
    sampled: ({ construction, localSearch, relinking }) =>
      state.trace.sampled(state.iterations + 1, {
        construction: inCosts(construction),
        localSearch: inCosts(localSearch),
        relinking: inCosts(relinking),
      }),
    mined: (patterns) => state.trace.mined(state.iterations, state.seconds(), patterns),
  };
}

function withDemands(network: Network, places: readonly number[]): Network {
  const demands = demandsToServe(network);
  return { ...network, demands: [...new Set(places)].sort((a, b) => a - b).map((place) => demands[place]) };
}

function* buildNothing(context: SearchContext): Steps {
  context.found({ links: new Int32Array(0), hubs: new Int32Array(0) });
  context.bounded(0);
  yield 'iteration';
}
