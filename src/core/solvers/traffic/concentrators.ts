import { DIRECT, poseConcentrators, type RootedNetwork } from '../concentrators/problem';
import { ConcentratorSearch } from '../concentrators/search';
import { linkKey } from '../problem';
import type { RunContext } from '../search';
import { hasSizes, termsByPair, type TrafficProblem } from './problem';
import { decode, encode, type Snapshot } from './snapshot';
import { priceAt } from './terms';
import type { Task, WorkingDesign } from './working-design';

/** Lends the working design to the search for concentrators, and takes back whatever that finds. */
export class Concentrators {
  readonly #design: WorkingDesign;
  readonly #search: ConcentratorSearch;
  readonly #bounded: (cost: number) => void;
  /** What every design pays. */
  readonly #fixedCost: number;
  #adopted?: Snapshot;

  /** `undefined` where the problem is not of that kind. */
  static of(design: WorkingDesign, { seed, lane, bounded }: RunContext): Concentrators | undefined {
    if (!isPlain(design.problem)) return undefined;
    const network = rootedNetworkOf(design.problem);
    const problem = poseConcentrators(network);
    return (
      problem && new Concentrators(design, new ConcentratorSearch(problem, seed, lane), bounded, network.fixedCost)
    );
  }

  private constructor(
    design: WorkingDesign,
    search: ConcentratorSearch,
    bounded: (cost: number) => void,
    fixedCost: number,
  ) {
    this.#design = design;
    this.#search = search;
    this.#bounded = bounded;
    this.#fixedCost = fixedCost;
  }

  isDue(): boolean {
    return this.#search.isDue(this.#design.work);
  }

  *advance(best: Snapshot): Task {
    const [design, search] = [this.#design, this.#search];
    if (best !== this.#adopted && best.violation === 0)
      search.adopt(decode(best.numbers).routes.map(([[hub = DIRECT]]) => hub));
    this.#adopted = best;
    const { work, hubs } = search.advance();
    design.spend(work);
    if (hubs) yield* design.load(encode({ links: [], routes: hubs.map((hub) => [hub === DIRECT ? [] : [hub]]) }));
    if (search.bound > 0) this.#bounded(search.bound + this.#fixedCost);
  }
}

/** Whether each demand needs one route of at most two links, and nothing but loads and lengths limits those. */
function isPlain(problem: TrafficProblem): boolean {
  const { siteCount, sites, demands, spans } = problem;
  return (
    demands.every(({ routesNeeded, maxHops }) => routesNeeded === 1 && maxHops <= 2) &&
    sites.every(({ ports }) => ports >= siteCount - 1) &&
    spans.length === 0 &&
    !hasSizes(problem)
  );
}

/** Fixed links are free in it, and their prices are in `fixedCost`. */
function rootedNetworkOf(problem: TrafficProblem): RootedNetwork & { readonly fixedCost: number } {
  const { siteCount, sites, demands, maxHubs, fixedLinks, basis, length } = problem;
  const terms = termsByPair(problem);
  const priceOf = (a: number, b: number): number => {
    const pair = a * siteCount + b;
    return basis[pair] < Infinity ? priceAt(terms(pair).setUp, basis[pair]) : Infinity;
  };
  const fixed = new Set(fixedLinks.map(({ a, b }) => linkKey(siteCount, a, b)));
  const lengthOf = (a: number, b: number): number => length?.[a * siteCount + b] ?? 0;
  return {
    siteCount,
    maxHubs,
    demands,
    fixedCost: fixedLinks.reduce((sum, { a, b }) => sum + priceOf(a, b), problem.fixedCost),
    linkPrice: (a, b) => (fixed.has(linkKey(siteCount, a, b)) ? 0 : priceOf(a, b)),
    linkLimit: (a, b) => terms(a * siteCount + b).limit,
    hubPrice: (site) => (sites[site].allowsTransit ? sites[site].hubCost : Infinity),
    hubLimit: (site) => sites[site].maxTransit,
    routePrice(demand, hub) {
      const { from, to, maxHops, longestRoute, longestMain, costPerLength } = demands[demand];
      const own = hub === DIRECT ? lengthOf(from, to) : lengthOf(from, hub) + lengthOf(hub, to);
      const isAllowed = (hub === DIRECT || maxHops > 1) && own <= Math.min(longestRoute, longestMain);
      return isAllowed ? costPerLength * own : Infinity;
    },
  };
}
