/** The one place where routes are chosen for links that come without them. Routes that a design has are kept. */
import { candidatesOf } from '../network/candidates';
import type { Demand, Network, Pair } from '../network/network';
import { byPair, keyOf } from '../network/pairs';
import { ownCostOf, type LaidLink } from '../network/paths';
import { chosen, countsHubs } from '../network/requirements';
import { findSite } from '../network/sites';
import { choosesRoutes, volumesBind } from '../network/traffic';
import { builtLinks, priceBusiestFirst } from './built-links';
import { hubsOf, hubsVia, legsVia, routeOf, routesByDemand, viaOf, viasOf } from './design';
import type { Design, Layout, Route, Via } from './design';
import { chooseHubs } from './hub-choice';
import { createDesign } from './pricing';
import { Router } from './router';

export interface PartialLayout extends Partial<Layout> {
  readonly links: readonly LaidLink[];
}

export interface Appraisal {
  /** The candidates among the links, and the existing ones, sized and priced, with their routes. */
  readonly design: Design;
  readonly notCandidates: readonly LaidLink[];
  /** False where hubs, routes or paths were chosen here, and a better choice of them may exist. */
  readonly isBestChoice: boolean;
}

/**
 * What these links amount to on a network. A demand keeps its given routes while they are whole, and otherwise takes
 * those of the documented rule. So does one for which a link in `added` makes a difference. No link is dropped.
 */
export function completeDesign(network: Network, given: PartialLayout, added: readonly Pair[] = []): Appraisal {
  const { links, notCandidates } = amongCandidates(network, given.links);
  const isBare = !given.routes?.length;
  const choice = isBare && countsHubs(network) ? chooseHubs(network, new Router(network, links)) : undefined;
  const routers = [new Router(network, links, choice?.hubs)];
  // A hub that is paid for already comes before a new one.
  if (!isBare && countsHubs(network)) routers.unshift(new Router(network, links, hubsOf(network, given.routes ?? [])));
  const [router, built, isAdded] = [routers[0], builtLinks(network, { links }), byPair(added)];

  const byRule = (demand: Demand, kept?: readonly Via[]): Route | undefined =>
    routers.length === 1
      ? router.route(demand, kept)
      : routers
          .map((each) => each.route(demand, kept))
          .reduce((best, route) => (router.shortfall(demand, route) < router.shortfall(demand, best) ? route : best));

  const revise = (demand: Demand, route: Route): Route | undefined => {
    const vias = viasOf(route);
    const whole = vias.filter((via) => legsVia(route, via).every(({ source, target }) => built.has(source, target)));
    if (whole.length < vias.length) return byRule(demand, whole[0] === route.via ? whole : []);
    const fresh = added.length > 0 ? byRule(demand) : undefined;
    const usesAdded = fresh && viasOf(fresh).some((via) => legsVia(fresh, via).some((leg) => isAdded.has(keyOf(leg))));
    if (!usesAdded) return route;
    // Where a design chooses its routes, a shorter one may well be dearer, so a demand moves only for a reason.
    const hasReason = isAdded.has(keyOf(demand)) || router.shortfall(demand, fresh) < router.shortfall(demand, route);
    return hasReason || !choosesRoutes(network) ? fresh : route;
  };

  const known = routesByDemand(network, { routes: given.routes ?? [] });
  const routes = network.demands.flatMap((demand, index) => {
    const route = known[index];
    return (route ? revise(demand, facing(demand, route)) : byRule(demand)) ?? [];
  });
  const mayDoBetter = isBare && (volumesBind(network) || chosen(network, 'diversity') !== 'link');
  return {
    design: createDesign(network, { links, routes }),
    notCandidates,
    isBestChoice: (choice?.isBest ?? true) && !mayDoBetter,
  };
}

/** The same design on another revision of its network: its links, paths and routes, sized and priced afresh. */
export function carryOver(network: Network, layout: Layout): Design {
  return completeDesign(network, layout).design;
}

function amongCandidates(
  network: Network,
  given: readonly LaidLink[],
): { links: LaidLink[]; notCandidates: LaidLink[] } {
  const all = byPair(given);
  for (const link of candidatesOf(network).existing) if (!all.has(keyOf(link))) all.set(keyOf(link), link);
  priceBusiestFirst(network, given);
  const [links, notCandidates]: LaidLink[][] = [[], []];
  for (const { source, target, path } of all.values()) {
    const link = path && network.settings.linkRule === 'routed' ? { source, target, path } : { source, target };
    const isCandidate =
      findSite(network, source) && findSite(network, target) && ownCostOf(network, link) !== undefined;
    (isCandidate ? links : notCandidates).push(link);
  }
  return { links, notCandidates };
}

/** The same routes, written from the demand's source. */
function facing(demand: Pair, route: Route): Route {
  if (route.source === demand.source) return route;
  return routeOf(
    demand,
    viasOf(route).map((via) => viaOf(hubsVia(via).toReversed())),
  );
}
