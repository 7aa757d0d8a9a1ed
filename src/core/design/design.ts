import { sumDecimals } from '../network/decimals';
import type { Network, Pair, SiteId } from '../network/network';
import { byPair, keyOf } from '../network/pairs';
import { stepsOf, type LaidLink } from '../network/paths';
import { required } from '../network/requirements';
import { findSite, siteName } from '../network/sites';
import type { Charge } from '../network/tariff';

/**
 * A route is a list of sites, written as files and the JSON have it: `null` for the direct link, its one hub, or its
 * two in order from the demand's source. Read it with `hubsVia`, `sitesVia` or `legsVia`, and write it with `viaOf`.
 */
export type Via = null | SiteId | readonly [SiteId, SiteId];

/** A demand's main route, and its backups in the order that it takes them. */
export interface Route extends Pair {
  readonly via: Via;
  /** Absent where the demand has none. */
  readonly backups?: readonly Via[];
}

/** What a design decides. Its sizes and prices follow from it: see `createDesign`. */
export interface Layout {
  readonly links: readonly LaidLink[];
  /** One per demand, in the network's order. Skipped demands have none. */
  readonly routes: readonly Route[];
}

/** Modules of one kind on a link. The charge is for one of them. */
export interface LinkModule extends Charge {
  readonly name: string;
  readonly capacity: number;
  readonly count: number;
  /** They are in place today, and need no order. */
  readonly kept: boolean;
}

export interface DesignLink extends LaidLink {
  /** What the design pays for the link per period, with one-off charges spread over the horizon. */
  readonly cost: number;
  readonly existing?: boolean;
  /** Absent where the link has no size. */
  readonly modules?: readonly LinkModule[];
}

/** Plain JSON. `evaluateDesign` says what it really costs and what it breaks. */
export interface Design extends Layout {
  /** Its links, hubs, traffic cost and exit fees. */
  readonly cost: number;
  readonly links: readonly DesignLink[];
}

const NO_HUBS: readonly SiteId[] = [];

export function hubsVia(via: Via): readonly SiteId[] {
  return via === null ? NO_HUBS : typeof via === 'number' ? [via] : via;
}

export function viaOf(hubs: readonly SiteId[]): Via {
  if (hubs.length > 2) throw new RangeError('A route has at most two hubs');
  return hubs.length === 2 ? [hubs[0], hubs[1]] : (hubs[0] ?? null);
}

export function isSameVia(one: Via, other: Via): boolean {
  return one === other || (Array.isArray(one) && Array.isArray(other) && one[0] === other[0] && one[1] === other[1]);
}

/** Every site of a route, from the demand's source to its target. */
export function sitesVia({ source, target }: Pair, via: Via): SiteId[] {
  return [source, ...hubsVia(via), target];
}

export function legsVia(demand: Pair, via: Via): Pair[] {
  const { source, target } = demand;
  // The first two cases run for every demand of a large design, many times over.
  if (via === null) return [{ source, target }];
  if (typeof via !== 'number') return stepsOf(sitesVia(demand, via));
  return [
    { source, target: via },
    { source: via, target },
  ];
}

/** "direct", "through Kassel", "through Kassel and Leipzig". */
export function describeVia(network: Network, via: Via): string {
  return via === null ? 'direct' : `through ${hubNames(network, via).join(' and ')}`;
}

export function hubNames(network: Network, via: Via): string[] {
  return hubsVia(via).map((hub) => siteName(network, hub));
}

/** The links of the main route. */
export function legsOf(route: Route): Pair[] {
  return legsVia(route, route.via);
}

/** The main route, then the backups. */
export function viasOf({ via, backups }: Route): Via[] {
  return backups ? [via, ...backups] : [via];
}

/** The demand on these routes, of which the first is the main one. */
export function routeOf({ source, target }: Pair, vias: readonly Via[]): Route {
  const via = vias[0];
  return vias.length > 1 ? { source, target, via, backups: vias.slice(1) } : { source, target, via };
}

/** Each demand's route, by its place in the network's list. Routes in that same order are matched without a look-up. */
export function routesByDemand(
  { demands }: Network,
  { routes }: Pick<Layout, 'routes'>,
): readonly (Route | undefined)[] {
  if (routes.length === demands.length && routes.every((route, index) => keyOf(route) === keyOf(demands[index])))
    return routes;
  const found = byPair(routes);
  return demands.map((demand) => found.get(keyOf(demand)));
}

/** The sites that are a middle of a main or a backup route, in the network's order. */
export function hubsOf(network: Network, routes: readonly Route[]): SiteId[] {
  const hubs = new Set<SiteId>();
  const add = (via: Via): unknown => (typeof via === 'number' ? hubs.add(via) : via?.forEach(add));
  for (const { via, backups } of routes) {
    add(via);
    backups?.forEach(add);
  }
  return network.sites.flatMap(({ id }) => (hubs.has(id) ? id : []));
}

export function hubCostOf(network: Network, hub: SiteId): number {
  return required(network, 'hubCost', findSite(network, hub));
}

/** `undefined` where the link has no size. */
export function capacityOf({ modules }: Pick<DesignLink, 'modules'>): number | undefined {
  return modules && sumDecimals(modules.map(({ capacity, count }) => capacity * count));
}
