import type { Network, SiteId } from '../network';

/**
 * Gives the sites that an edit adds ids from `firstFresh` on, if they have lower ones. With the id of a site that was
 * deleted, a new site would inherit its links in every earlier design.
 */
export function withFreshSiteIds(before: Network, after: Network, firstFresh: SiteId): Network {
  if (before.sites === after.sites) return after;
  const known = new Set(before.sites.map(({ id }) => id));
  const added = after.sites.filter(({ id }) => !known.has(id));
  if (added.every(({ id }) => id >= firstFresh)) return after;

  const ids = new Map(added.map(({ id }, place) => [id, firstFresh + place]));
  const moved = <Row extends { readonly source?: SiteId; readonly target?: SiteId }>(row: Row): Row => {
    const [source, target] = [ids.get(row.source ?? -1), ids.get(row.target ?? -1)];
    return (source ?? target) === undefined
      ? row
      : { ...row, source: source ?? row.source, target: target ?? row.target };
  };
  return {
    ...after,
    sites: after.sites.map((site) => (ids.has(site.id) ? { ...site, id: ids.get(site.id) ?? site.id } : site)),
    links: after.links.map(moved),
    overrides: after.overrides.map(moved),
    demands: after.demands.map(moved),
    ...(after.tariff && { tariff: after.tariff.map(moved) }),
  };
}
