import { memoize } from '../memoize';
import type { Network, Pair, Site, SiteId } from './network';

const indexesOf = memoize((sites: readonly Site[]) => new Map(sites.map((site, index) => [site.id, index])));

export function siteIndexes(network: Network): ReadonlyMap<SiteId, number> {
  return indexesOf(network.sites);
}

/** Until a site is deleted, each id is its site's index, which spares millions of look-ups on a large network. */
function findIndex({ sites }: Network, id: SiteId): number | undefined {
  return sites[id]?.id === id ? id : indexesOf(sites).get(id);
}

export function findSite(network: Network, id: SiteId): Site | undefined {
  return network.sites[findIndex(network, id) ?? -1];
}

export function siteIndex(network: Network, id: SiteId): number {
  const index = findIndex(network, id);
  if (index === undefined) throw new Error(`The network has no site with id ${id}`);
  return index;
}

export function siteName(network: Network, id: SiteId): string {
  return findSite(network, id)?.name ?? `site ${id}`;
}

export function pairName(network: Network, { source, target }: Pair): string {
  return `${siteName(network, source)} – ${siteName(network, target)}`;
}
