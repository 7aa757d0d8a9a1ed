/** Turns what a search chose into a design, at the network's own prices. */
import { candidatesOf } from '../network/candidates';
import type { Demand, Network, Pair, SiteId } from '../network/network';
import { byPair, keyOf, pairKey } from '../network/pairs';
import { countsHubs, isRequired } from '../network/requirements';
import { demandsToServe } from '../network/routes';
import { siteIndex } from '../network/sites';
import { hubCostOf, hubsVia, legsOf, viasOf, type Design, type Route } from './design';
import { demandOf } from './loads';
import { createDesign, priceLink } from './pricing';
import { Router, routerOf } from './router';

/** Builds the links of these routes, and the existing ones. A demand that wants backups gets those that the links happen to give. */
export function designFromRoutes(network: Network, routes: readonly Route[]): Design {
  const pairs = candidatesOf(network).existing;
  for (const route of routes) for (const leg of legsOf(route)) pairs.push(leg);
  const links = inRowOrder(network, pairs);
  if (!isRequired(network, 'minRoutes')) return createDesign(network, { links, routes });

  const router = routerOf(network, { links, routes });
  const backedUp = routes.map((route) => router.route(demandOf(network, route) ?? route, [route.via]) ?? route);
  return createDesign(network, { links, routes: backedUp });
}

/** Builds these links and the fixed ones, less all that is spare. `hubs` counts only where hubs have a cost or a limit. */
export function designFromSelection(network: Network, chosen: readonly Pair[], hubs: readonly SiteId[]): Design {
  const { existing, mustBuild } = candidatesOf(network);
  const fixed = byPair([...existing, ...mustBuild]);
  const links = inRowOrder(network, [...chosen, ...fixed.values()]);
  const openHubs = countsHubs(network) ? hubs : undefined;
  const router = new Router(network, links, openHubs);
  const parts: Part[] = [
    ...links
      .filter((link) => !fixed.has(keyOf(link)))
      .map((link) => ({
        key: keyOf(link),
        cost: priceLink(network, link)?.cost ?? 0,
        set: (isKept: boolean) => router.setLink(link, isKept),
      })),
    ...(openHubs ?? []).map((hub) => ({
      key: hubKey(hub),
      cost: hubCostOf(network, hub),
      set: (isKept: boolean) => router.setHub(hub, isKept),
    })),
  ];
  const demands = demandsToServe(network);
  const routeAll = (): Route[] => demands.map((demand) => router.route(demand)).filter((route) => route !== undefined);
  const routes = routeAll();
  if (!dropSpare(router, demands, routes, parts)) return createDesign(network, { links, routes });
  const needed = links.filter(({ source, target }) => router.hasLink(source, target));
  return createDesign(network, { links: needed, routes: routeAll() });
}

/** A link or a hub that a design could do without. */
interface Part {
  readonly key: number;
  readonly cost: number;
  set(isKept: boolean): void;
}

/** Links have keys from 0 up, so hubs take those below. */
const hubKey = (hub: SiteId): number => -1 - hub;

/** Drops, dearest first, each part without which its demands are still served. Returns whether any was dropped. */
function dropSpare(router: Router, demands: readonly Demand[], routes: readonly Route[], parts: Part[]): boolean {
  // A design that leaves a demand out is only the nearest to a valid one, and is shown as it is.
  if (routes.length < demands.length) return false;
  const users = new Map<number, Demand[]>(parts.map(({ key }) => [key, []]));
  const enter = (demand: Demand, route?: Route): void => {
    if (!route) return;
    for (const via of viasOf(route)) {
      let last = route.source;
      for (const hub of hubsVia(via)) {
        users.get(pairKey(last, hub))?.push(demand);
        users.get(hubKey(hub))?.push(demand);
        last = hub;
      }
      users.get(pairKey(last, route.target))?.push(demand);
    }
  };
  demands.forEach((demand, index) => enter(demand, routes[index]));

  let hasDropped = false;
  for (const { key, set } of parts.sort((one, other) => other.cost - one.cost)) {
    set(false);
    const moved = users.get(key) ?? [];
    if (moved.every((demand) => router.serves(demand))) {
      hasDropped = true;
      for (const demand of moved) enter(demand, router.route(demand));
    } else set(true);
  }
  return hasDropped;
}

/** Each of these links once. */
function inRowOrder(network: Network, pairs: readonly Pair[]): Pair[] {
  const { sites } = network;
  const places = new Set<number>();
  for (const { source, target } of pairs) {
    const a = siteIndex(network, source);
    const b = siteIndex(network, target);
    places.add(Math.min(a, b) * sites.length + Math.max(a, b));
  }
  return [...new Int32Array([...places]).sort()].map((place) => ({
    source: sites[Math.floor(place / sites.length)].id,
    target: sites[place % sites.length].id,
  }));
}
