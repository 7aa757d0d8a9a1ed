import { memoize, memoizeBoth } from '../memoize';
import { tidy } from '../network/decimals';
import type { Demand, Network, Pair, SiteId } from '../network/network';
import { byPair, keyOf } from '../network/pairs';
import { loadOf } from '../network/traffic';
import { hubsVia, legsOf, type Layout, type Route } from './design';

export interface Load {
  readonly routes: readonly Route[];
  /** What those routes' demands take up together. */
  readonly volume: number;
}

export interface DesignLoads {
  /** By `keyOf` the link. An existing link that carries nothing is absent. */
  readonly links: ReadonlyMap<number, Load>;
  /** The middles of main routes. A hub that only backups pass through is absent. */
  readonly hubs: ReadonlyMap<SiteId, Load>;
}

const demandsByPair = memoize((demands: readonly Demand[]) => byPair(demands));

export function demandOf({ demands }: Network, route: Pair): Demand | undefined {
  return demandsByPair(demands).get(keyOf(route));
}

/** In normal running, when only main routes carry traffic. */
export const designLoads = memoizeBoth((network: Network, { routes }: Layout): DesignLoads => {
  const links = new Map<number, { routes: Route[]; volume: number }>();
  const hubs: typeof links = new Map();
  const carry = (loads: typeof links, key: number, route: Route, volume: number): void => {
    let load = loads.get(key);
    if (!load) loads.set(key, (load = { routes: [], volume: 0 }));
    load.routes.push(route);
    load.volume += volume;
  };
  for (const route of routes) {
    const volume = loadOf(network, demandOf(network, route));
    for (const leg of legsOf(route)) carry(links, keyOf(leg), route, volume);
    for (const hub of hubsVia(route.via)) carry(hubs, hub, route, volume);
  }
  for (const load of [...links.values(), ...hubs.values()]) load.volume = tidy(load.volume);
  return { links, hubs };
});
