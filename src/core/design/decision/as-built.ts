/** A tariff says which circuits are in place, but not how they run. Where a design was built, the network notes that. */
import { handoverOf, type AsBuilt } from '../../network/handover';
import type { Network, Pair, SiteId } from '../../network/network';
import { byPair, keyOf } from '../../network/pairs';
import { ownCostOf, type LaidLink } from '../../network/paths';
import { findSite } from '../../network/sites';
import { routeOf, sitesVia, viaOf, viasOf, type Layout, type Route } from '../design';

export function asBuiltOf({ links, routes }: Layout): AsBuilt {
  return {
    paths: links.flatMap(({ path }) => (path ? [path] : [])),
    routes: routes.map((route) => viasOf(route).map((via) => sitesVia(route, via))),
  };
}

const endsOf = (sites: readonly SiteId[]): Pair => ({ source: sites[0], target: sites[sites.length - 1] });

/** Today's links, each on the path that it was built on. */
export function laidAsBuilt<Link extends LaidLink>(network: Network, links: readonly Link[]): Link[] {
  const laid = byPair((handoverOf(network).asBuilt?.paths ?? []).map((path) => ({ ...endsOf(path), path })));
  return links.map((link) => {
    const built = laid.get(keyOf(link));
    const isWhole = built?.path.every((site) => findSite(network, site)) && ownCostOf(network, built) !== undefined;
    return isWhole ? { ...link, ...built } : link;
  });
}

/** Some may no longer be whole, as the network has been edited since. */
export function routesAsBuilt(network: Network): Route[] | undefined {
  return handoverOf(network).asBuilt?.routes.map((ways) =>
    routeOf(
      endsOf(ways[0]),
      ways.map((sites) => viaOf(sites.slice(1, -1))),
    ),
  );
}
