import type { Demand, Network, SiteId } from '../network/network';
import { chosen, required } from '../network/requirements';
import { routeRulesOf } from '../network/routes';
import { hubCostOf, hubsVia, viasOf, type Route, type Via } from './design';
import type { Router } from './router';

/** The search gives up its proof after looking at this many options: some tenths of a second. */
const MOST_WORK = 2e7;

/** At least `count` of these sites must be hubs. */
interface Need {
  readonly among: readonly SiteId[];
  readonly count: number;
}

/**
 * The cheapest hubs, within the limit if that can be, that lose no demand anything that the links could give it.
 * That is a set multicover problem, solved here by branch and bound from a greedy choice.
 */
export function chooseHubs(network: Network, router: Router): { hubs: SiteId[]; isBest: boolean } {
  const rules = routeRulesOf(network);
  if (chosen(network, 'diversity') !== 'link' || network.demands.some((demand) => rules.mostLinks(demand) > 2))
    return { hubs: closeWhatIsSpare(network, router), isBest: false };
  const needs = needsOf(network, router);
  const maxHubs = required(network, 'maxHubs');
  const costOf = (hub: SiteId): number => hubCostOf(network, hub);
  const scoreOf = (hubs: Set<SiteId>): number[] => [
    Math.max(0, hubs.size - maxHubs),
    [...hubs].reduce((sum, hub) => sum + costOf(hub), 0),
    hubs.size,
  ];
  let best = dropWhatIsSpare(needs, costOf);
  let bestScore = scoreOf(best);
  const beatsBest = (score: number[]): boolean =>
    (score.map((part, i) => part - bestScore[i]).find((step) => step !== 0) ?? 0) < 0;

  const open = new Set(needs.flatMap(({ among, count }) => (among.length === count ? among : [])));
  const barred = new Set<SiteId>();
  let work = 0;
  const search = (left: readonly Need[]): void => {
    const score = scoreOf(open);
    if (!beatsBest(score) || work > MOST_WORK) return;
    const unmet = left.filter(({ among, count }) => among.filter((site) => open.has(site)).length < count);
    if (unmet.length === 0) return void ([best, bestScore] = [new Set(open), score]);
    for (const { among } of left) work += 2 * among.length + 4;
    const choices = unmet
      .map(({ among }) => among.filter((site) => !open.has(site) && !barred.has(site)))
      .reduce((fewest, each) => (each.length < fewest.length ? each : fewest));
    for (const site of choices) {
      open.add(site);
      search(unmet);
      open.delete(site);
      barred.add(site);
    }
    for (const site of choices) barred.delete(site);
  };
  search(needs);
  return { hubs: [...best], isBest: work <= MOST_WORK };
}

/** Where a route needs two hubs, or one of several to survive a cut, needs are no plain sets. Each hub is tried once. */
function closeWhatIsSpare(network: Network, router: Router): SiteId[] {
  const routes = new Map(network.demands.map((demand): [Demand, Route | undefined] => [demand, router.route(demand)]));
  const usersOf = (hub: SiteId): Demand[] =>
    [...routes].flatMap(([demand, route]) =>
      route && viasOf(route).some((via) => hubsVia(via).includes(hub)) ? demand : [],
    );
  const leastUsedFirst = network.sites
    .map(({ id }) => ({ id, worth: usersOf(id).length / (hubCostOf(network, id) || 1) }))
    .sort((one, other) => one.worth - other.worth);
  const open: SiteId[] = [];
  for (const { id } of leastUsedFirst) {
    router.setHub(id, false);
    const moved = usersOf(id).map((demand) => [demand, router.route(demand)] as const);
    if (
      moved.every(([demand, route]) => router.shortfall(demand, route) <= router.shortfall(demand, routes.get(demand)))
    ) {
      for (const [demand, route] of moved) routes.set(demand, route);
    } else {
      router.setHub(id, true);
      open.push(id);
    }
  }
  return open;
}

function needsOf(network: Network, router: Router): Need[] {
  const needs = new Map<string, Need>();
  const add = (vias: readonly Via[], routes: number): void => {
    const among = vias.flatMap(hubsVia).sort((a, b) => a - b);
    const count = Math.min(routes, vias.length) - (vias.length - among.length);
    if (count > 0) needs.set(`${count} of ${among.join()}`, { among, count });
  };
  for (const demand of network.demands) {
    if (routeRulesOf(network).routesNeeded(demand) === 0) continue;
    const allowed = router.allowedVias(demand);
    add(
      allowed.length > 0 ? allowed : router.possibleVias(demand),
      allowed.length > 0 ? routeRulesOf(network).routesWanted(demand) : 1,
    );
    add(
      allowed.filter((via) => router.mayBeMain(demand, via)),
      1,
    );
  }
  return [...needs.values()];
}

/** Opens every site, then closes those that can be spared, the dearest for their use first. */
function dropWhatIsSpare(needs: readonly Need[], costOf: (hub: SiteId) => number): Set<SiteId> {
  const slack = needs.map(({ among, count }) => among.length - count);
  const needsAt = new Map<SiteId, number[]>();
  needs.forEach(({ among }, need) =>
    among.forEach((site) => needsAt.get(site)?.push(need) ?? needsAt.set(site, [need])),
  );
  const open = new Set(needsAt.keys());
  const dearestFirst = [...needsAt].sort(
    ([a, atA], [b, atB]) => costOf(b) / atB.length - costOf(a) / atA.length || atA.length - atB.length,
  );
  for (const [site, at] of dearestFirst) {
    if (at.some((need) => slack[need] === 0)) continue;
    for (const need of at) slack[need]--;
    open.delete(site);
  }
  return open;
}
