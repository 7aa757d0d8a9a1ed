import { hubsVia, type Design, type Via } from '../../design/design';
import { memoize } from '../../memoize';
import type { Network, Site, SiteId } from '../../network/network';
import type { Palette } from './palette';
import { FULL_RADIUS, legendOf, type LegendEntry, type SiteLook, type SiteMark } from './picture';

/** At most this many hubs are major. Where there are more, a major one has `LEAST_MAJOR_SHARE` of the routes. */
const FEW_HUBS = 14;
const LEAST_MAJOR_SHARE = 0.02;
const MOST_NAMED_AT_FAULT = 25;
/** What a backup counts for in a hub's size, beside a main route. */
const BACKUP_WEIGHT = 0.5;

/** Each hub's share of the routes that have one, backups included. */
const hubShares = memoize(({ routes }: Design): ReadonlyMap<SiteId, number> => {
  const weights = new Map<SiteId, number>();
  let total = 0;
  const add = (via: Via, weight: number): void => {
    for (const hub of hubsVia(via)) weights.set(hub, (weights.get(hub) ?? 0) + weight);
    if (via !== null) total += weight;
  };
  for (const { via, backups = [] } of routes) {
    add(via, 1);
    for (const backup of backups) add(backup, BACKUP_WEIGHT);
  }
  return new Map([...weights].map(([hub, weight]) => [hub, weight / total]));
});

/** The hubs that a picture always names, in bold. */
export const majorHubs = memoize((design: Design): ReadonlySet<SiteId> => {
  const ranked = [...hubShares(design)].sort((a, b) => b[1] - a[1]);
  const least = ranked.length <= FEW_HUBS ? 0 : LEAST_MAJOR_SHARE;
  return new Set(ranked.slice(0, FEW_HUBS).flatMap(([hub, share]) => (share >= least ? hub : [])));
});

/** The sites, with hubs filled and sized by the routes through them. */
export function siteMarks(
  { sites, settings }: Network,
  design: Design | null | undefined,
  palette: Palette,
  hubColour: string,
  atFault: ReadonlySet<SiteId> = new Set(),
): { sites: SiteMark[]; legend: LegendEntry[] } {
  const shares = design ? hubShares(design) : new Map<SiteId, number>();
  const major = design ? majorHubs(design) : new Set<SiteId>();
  const plain: SiteLook = {
    shape: 'ellipse',
    radius: FULL_RADIUS,
    fill: palette.site,
    edge: palette.siteEdge,
    opacity: 1,
  };
  const hub = { fill: hubColour, edge: palette.paper };
  const noTransit = { shape: 'rectangle' } as const;
  const unlocated = { fill: palette.warning, edge: palette.warning };
  const faulty = { edge: palette.fault, halo: palette.fault };
  const isUnlocated = ({ location }: Site): boolean => settings.metric !== null && !location;

  const marks = sites.map((site): SiteMark => {
    const share = shares.get(site.id) ?? 0;
    const isMajor = major.has(site.id);
    // Minor hubs are labelled before other sites, but not in bold.
    const rank = isMajor ? share : share - 0.5;
    return {
      ...plain,
      ...(isUnlocated(site) && unlocated),
      ...(share > 0 && (isMajor ? { ...hub, radius: FULL_RADIUS + 1.5 + 6.5 * Math.sqrt(share) } : hub)),
      ...(site.noTransit && noTransit),
      ...(atFault.has(site.id) && faulty),
      id: site.id,
      name: site.name,
      rank: rank + (atFault.has(site.id) && atFault.size <= MOST_NAMED_AT_FAULT ? 1 : 0),
    };
  });
  const legend = legendOf([
    [shares.size, { label: 'Hub', site: { ...plain, ...hub, radius: 6 } }],
    [sites.some((site) => site.noTransit), { label: 'No transit', site: { ...plain, ...noTransit, radius: 4 } }],
    [sites.some(isUnlocated), { label: 'No coordinates', site: { ...plain, ...unlocated, radius: 4 } }],
    [atFault.size, { label: 'At fault', site: { ...plain, ...faulty, radius: 3 } }],
  ]);
  return { sites: marks, legend };
}
