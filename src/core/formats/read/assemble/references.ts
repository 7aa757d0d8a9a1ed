// Ends that are not the names of sites: marks for "none", places in a list, and traffic zones.

import { withKeys, type Inventory, type PairRecord, type SiteRecord } from '../inventory';
import { quoted } from '../origin';
import { withoutPointZero } from '../text/names';
import { isNoName } from '../values/blanks';
import type { SiteBook } from './site-book';

/** Among these, NA is North America or Namibia. */
const REGION = /^(?!NA)([A-Z]{2}|EMEA|APAC|LATAM)$/;

/** A circuit to the Internet has a dash for its far end. Read as a site, that would be a hub of all such circuits. */
export function withoutOpenEnds(inventory: Inventory, book: SiteBook): Inventory {
  const closed = <Pair extends PairRecord>(pairs: readonly Pair[]): readonly Pair[] => {
    const hasRegions = pairs.slice(0, 1000).some(({ source, target }) => REGION.test(source) || REGION.test(target));
    const isOpen = (end: string): boolean =>
      isNoName(end) && book.matches(end).length === 0 && !(hasRegions && end === 'NA');
    return pairs.filter(({ line, source, target }) => {
      const end = isOpen(source) ? source : isOpen(target) ? target : undefined;
      if (end !== undefined)
        inventory.origin.tally('open', line, () => `the end ${quoted(end)} is no site, so this is skipped.`);
      return end === undefined;
    });
  };
  return { ...inventory, links: closed(inventory.links), demands: closed(inventory.demands) };
}

/** Where no end names a site, ends may be places in the list of sites. The first or the last shows how they count. */
export function aliasPlacesInList({ links, demands, origin }: Inventory, book: SiteBook): void {
  const { sites } = book;
  const pairs: readonly PairRecord[] = links.length > 0 ? links : demands;
  const isPlace = (end: string): boolean => /^\d+$/.test(end) && +end <= sites.length && book.matches(end).length === 0;
  if (
    sites.every(({ name }) => /^\d+$/.test(name)) ||
    !pairs.every(({ source, target }) => [source, target].every(isPlace))
  )
    return;
  const uses = (place: number): boolean => pairs.some(({ source, target }) => +source === place || +target === place);
  if (uses(0) === uses(sites.length)) return;
  const first = uses(0) ? 0 : 1;
  sites.forEach(({ id }, i) => book.alias(String(first + i), id));
  origin.warn(0, `its ends are taken as places in the list of sites, so that ${first} is ${quoted(sites[0].name)}.`);
}

/** Transport models number their zones apart from their nodes, and say in the list of nodes which stands for which. */
export function withZonesAsSites(inventories: readonly Inventory[]): readonly Inventory[] {
  const zones = new Map<string, SiteRecord[]>();
  for (const site of inventories.flatMap(({ sites }) => sites)) {
    const zone = withoutPointZero(site.trafficZone ?? '');
    if (zone !== '') zones.set(zone, [...(zones.get(zone) ?? []).slice(0, 1), site]);
  }
  return inventories.map((inventory) => {
    const { hasZones, demands, origin } = inventory;
    if (!hasZones || !demands.some(({ source }) => zones.has(withoutPointZero(source)))) return inventory;
    const siteOf = (zone: string, line: number): string => {
      const [site, other] = zones.get(withoutPointZero(zone)) ?? [];
      if (!site) throw origin.error(line, `no site stands for the zone ${quoted(zone)}.`);
      if (other)
        origin.warn(0, `the zone ${quoted(zone)} has several sites. Its traffic starts at ${quoted(site.key)}.`);
      return site.key;
    };
    return withKeys({ ...inventory, sites: [] }, siteOf);
  });
}
