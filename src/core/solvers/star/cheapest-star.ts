import { isBetter, type Snapshot } from '../local-search/snapshot';
import type { Task, WorkingDesign } from '../local-search/working-design';

/** Completing a star is slow on a large network, so no further hub is begun after this much work. */
const MOST_WORK = 60e6;

export interface Hub {
  readonly site: number;
  /** How many sites with demands it has no candidate link to. */
  readonly outOfReach: number;
  /** The price of its links to all the others. */
  readonly price: number;
}

/** The sites that allow transit: those that reach the most sites first, and then the cheapest. */
export function rankHubs(design: WorkingDesign): Hub[] {
  const { siteCount, price, transit } = design.problem;
  const ends = [...transit.keys()].filter((site) => design.demandsAt(site) > 0);
  const hubAt = (site: number): Hub => {
    const hub = { site, outOfReach: 0, price: 0 };
    for (const end of ends) {
      const spoke = price[site * siteCount + end];
      if (spoke === Infinity) hub.outOfReach++;
      else hub.price += spoke;
    }
    return hub;
  };
  const hubs = [...transit.keys()].filter((site) => transit[site] === 1).map(hubAt);
  return hubs.sort((one, other) => one.outOfReach - other.outOfReach || one.price - other.price);
}

/** Routes through the hub every demand that lacks a route and whose two ends it can reach. */
export function buildSpokes(design: WorkingDesign, hub: number): void {
  const { siteCount, price, origin, destination, countsHubs } = design.problem;
  const row = hub * siteCount;
  const hasSpoke = new Uint8Array(siteCount);
  for (const quota of design.unmetQuotas()) {
    const demand = design.demandOfQuota[quota];
    const from = origin[demand];
    const to = destination[demand];
    // With all pairs as demands, nearly every route is there already.
    if (hasSpoke[from] && hasSpoke[to] && (!countsHubs || design.kernel.isBuilt(hub, hub))) continue;
    if (price[row + from] + price[row + to] === Infinity) continue;
    design.offerRoute(demand, hub);
    hasSpoke[from] = hasSpoke[to] = 1;
  }
}

/** Builds the cheapest design around one of these hubs, completed greedily. With no hub, all of it is greedy. */
export function* buildCheapestStar(design: WorkingDesign, hubs: readonly Hub[]): Task {
  const lastWork = design.work + MOST_WORK;
  let best: Snapshot | undefined;
  for (const { site, outOfReach, price } of hubs) {
    const needsEverySpoke = outOfReach === 0 && design.freeLinks.length === 0;
    if (best && needsEverySpoke && price >= best.price) continue;
    design.clear();
    buildSpokes(design, site);
    yield* design.repair();
    if (!best || isBetter(design, best)) best = design.snapshot();
    if (design.work > lastWork) break;
    yield 'pause';
  }
  if (best) design.restore(best);
  else yield* design.repair();
}
