import { DIRECT, poseConcentrators, type RootedNetwork } from '../concentrators/problem';
import { ConcentratorSearch } from '../concentrators/search';
import type { Snapshot } from '../local-search/snapshot';
import type { Task, WorkingDesign } from '../local-search/working-design';
import { isAllowedRoute, limitsPorts, mayBeMain, type Problem } from '../problem';
import type { SearchContext } from '../search';
import type { Pool } from './pool';

/** A unit of Auto's work takes about as long as this many of the search for concentrators. */
const THEIR_WORK_PER_UNIT = 3;

/** Where all demands end at one site, the search for concentrators has turns. It begins from the pool's best design. */
export class Concentrators {
  readonly #design: WorkingDesign;
  readonly #pool: Pool;
  readonly #context: SearchContext;
  readonly #search?: ConcentratorSearch;
  #adopted?: Snapshot;

  constructor(design: WorkingDesign, pool: Pool, context: SearchContext) {
    const { problem, seed, lane } = context;
    const isPlain =
      problem.origin.length < problem.siteCount &&
      problem.routesNeeded.every((routes) => routes === 1) &&
      !limitsPorts(problem);
    const posed = isPlain ? poseConcentrators(rootedNetworkOf(problem)) : undefined;
    this.#design = design;
    this.#pool = pool;
    this.#context = context;
    this.#search = posed && new ConcentratorSearch(posed, seed, lane);
  }

  isDue(): boolean {
    return this.#search?.isDue(THEIR_WORK_PER_UNIT * this.#design.work) ?? false;
  }

  *takeTurn(): Task {
    const [design, search, { best }] = [this.#design, this.#search, this.#pool];
    if (!search) return;
    if (best !== this.#adopted && best.shortfall === 0) search.adopt(hubsOf(design, (this.#adopted = best)));
    const { work, hubs } = search.advance();
    design.kernel.spend(work / THEIR_WORK_PER_UNIT);
    if (hubs) {
      design.clear();
      hubs.forEach((hub, demand) =>
        design.offerRoute(demand, hub === DIRECT ? design.problem.destination[demand] : hub),
      );
      yield* design.repair();
      this.#pool.admit(design.snapshot());
    }
    if (search.bound > 0) this.#context.bounded(search.bound);
  }
}

function hubsOf(design: WorkingDesign, snapshot: Snapshot): number[] {
  const hubs: number[] = [];
  design.restore(snapshot);
  design.demandOfQuota.forEach((demand, quota) => {
    const [via] = design.routesOf(quota);
    hubs[demand] = via === design.problem.destination[demand] ? DIRECT : via;
  });
  return hubs;
}

function rootedNetworkOf(problem: Problem): RootedNetwork {
  const { siteCount, maxHubs, origin, destination, price, transit, hubPrice } = problem;
  return {
    siteCount,
    maxHubs,
    demands: Array.from(origin, (from, demand) => ({ from, to: destination[demand], load: 1 })),
    linkPrice: (a, b) => price[a * siteCount + b],
    linkLimit: () => Infinity,
    hubPrice: (site) => (transit[site] === 1 ? hubPrice[site] : Infinity),
    hubLimit: () => Infinity,
    routePrice(demand, hub) {
      const via = hub === DIRECT ? destination[demand] : hub;
      return isAllowedRoute(problem, demand, via) && mayBeMain(problem, demand, via) ? 0 : Infinity;
    },
  };
}
