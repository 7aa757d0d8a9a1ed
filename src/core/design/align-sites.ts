import { hasEnds, tariffOf, withTariff, type Network, type Pair, type Site, type SiteId } from '../network/network';
import type { LaidLink } from '../network/paths';
import { hubsVia, routeOf, viaOf, viasOf, type Design, type Route } from './design';

/** A design with the network that it was made on. */
export interface Placed {
  readonly network: Network;
  readonly design: Design;
}

/**
 * Gives a site the same id in all these networks, so that their designs can be compared link by link. A site is known
 * by its name or, where it was renamed, by its id and location. What needs no change is returned as it is.
 */
export function alignSites<Item extends Placed>(items: readonly Item[]): Item[] {
  const byName = new Map<string, SiteId>();
  const known = new Map<SiteId, Site>();
  let unused = items.flatMap(({ network }) => network.sites).reduce((next, { id }) => Math.max(next, id + 1), 0);

  return items.map((item) => {
    const ids = new Map<SiteId, SiteId>();
    const taken = new Set<SiteId>();
    const assign = (site: Site, id: SiteId): void => {
      ids.set(site.id, id);
      taken.add(id);
      known.set(id, site);
      byName.set(site.name, id);
    };
    for (const site of item.network.sites) {
      const id = byName.get(site.name);
      if (id !== undefined && !taken.has(id)) assign(site, id);
    }
    for (const site of item.network.sites.filter(({ id }) => !ids.has(id))) {
      const { location } = known.get(site.id) ?? site;
      const samePlace = location?.x === site.location?.x && location?.y === site.location?.y;
      assign(site, samePlace && !taken.has(site.id) ? site.id : unused++);
    }
    return [...ids].every(([from, to]) => from === to) ? item : renumber(item, ids);
  });
}

function renumber<Item extends Placed>(item: Item, ids: ReadonlyMap<SiteId, SiteId>): Item {
  const { network, design } = item;
  const idOf = (id: SiteId): SiteId => ids.get(id) ?? id;
  const moved = <P extends Pair>(pair: P): P => withIds(pair, idOf);
  const tariff = tariffOf(network).map((row) => (hasEnds(row) ? moved(row) : row));
  return {
    ...item,
    network: {
      ...withTariff(network, tariff),
      sites: network.sites.map((site) => ({ ...site, id: idOf(site.id) })),
      links: network.links.map(moved),
      overrides: network.overrides.map(moved),
      demands: network.demands.map(moved),
    },
    design: {
      ...design,
      links: design.links.map((link) => linkWithIds(link, idOf)),
      routes: design.routes.map((route) => routeWithIds(route, idOf)),
    },
  };
}

type IdMap = (id: SiteId) => SiteId;

function withIds<P extends Pair>(pair: P, idOf: IdMap): P {
  return { ...pair, source: idOf(pair.source), target: idOf(pair.target) };
}

export function linkWithIds<Link extends LaidLink>(link: Link, idOf: IdMap): Link {
  return { ...withIds(link, idOf), ...(link.path && { path: link.path.map(idOf) }) };
}

export function routeWithIds(route: Route, idOf: IdMap): Route {
  return routeOf(
    withIds(route, idOf),
    viasOf(route).map((via) => viaOf(hubsVia(via).map(idOf))),
  );
}

/** Whether these are versions of one network: each has a good part of the first one's names, in the same kind of space. */
export function areRelated([first, ...others]: readonly Network[]): boolean {
  const names = new Set(first?.sites.map(({ name }) => name));
  return others.every(({ sites, settings }) => {
    const shared = sites.filter(({ name }) => names.has(name)).length;
    return settings.metric === first.settings.metric && 2 * shared >= Math.min(sites.length, names.size);
  });
}
