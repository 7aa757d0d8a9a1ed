import type { Placed } from '../../design/align-sites';
import type { Network, Site, SiteId } from '../../network/network';
import type { Palette } from './palette';
import { FULL_RADIUS, legendOf, type LegendEntry, type SiteLook, type SiteMark } from './picture';
import { measureOf, siteWeights } from './weights';

/** Up to `few` hubs are all major. Of more, a major one passes on this share of what the busiest does. */
const MAJOR = { few: 4, most: 10, leastShare: 0.15 };
/** A site that is no hub stands out if it has this many times the usual site's traffic. */
const LARGE = { overMedian: 3, most: 6, leastShare: 0.25 };
/** What the busiest site's radius has over an ordinary one's, and a major hub's at least. */
const GROWTH = { most: 9, major: 1.5 };
const MOST_NAMED_AT_FAULT = 25;

const NO_WEIGHTS = { transit: new Map<SiteId, number>(), total: new Map<SiteId, number>() };

export function plainSite({ site: fill, siteEdge: edge }: Palette): SiteLook {
  return { shape: 'ellipse', radius: FULL_RADIUS, fill, edge, opacity: 1 };
}

/** The heaviest few, as long as they have this share of the heaviest one's weight. */
function foremost(weights: Iterable<[SiteId, number]>, most: number, leastShare: number): [SiteId, number][] {
  const ranked = [...weights].sort((a, b) => b[1] - a[1]).slice(0, most);
  return ranked.filter(([, weight]) => weight >= leastShare * ranked[0][1]);
}

/** The sites, each sized by all that it switches. Major hubs are filled, and they and the busiest sites named in bold. */
export function siteMarks(
  { sites, settings }: Network,
  shown: Placed | null,
  palette: Palette,
  hubColour: string,
  atFault: ReadonlySet<SiteId> = new Set(),
): { sites: SiteMark[]; legend: LegendEntry[] } {
  const { transit, total } = shown ? siteWeights(shown.network, shown.design) : NO_WEIGHTS;
  const major = new Map(foremost(transit, MAJOR.most, transit.size <= MAJOR.few ? 0 : MAJOR.leastShare));
  const sorted = Float64Array.from(total.values()).sort();
  const [median, busiest] = [sorted[sorted.length >> 1] ?? 0, sorted.at(-1) || 1];
  const large = new Map(
    foremost(total, LARGE.most, LARGE.leastShare).filter(([, weight]) => weight > LARGE.overMedian * median),
  );
  // Where all sites are about as busy, none is drawn at full size.
  const [usual, full] = [Math.sqrt(median), Math.sqrt(Math.max(busiest, 4 * median))];

  const plain = plainSite(palette);
  const hub = { fill: hubColour, edge: palette.paper };
  const minorHub = { fill: palette.minorHub, edge: hubColour };
  const noTransit = { shape: 'rectangle' } as const;
  const unlocated = { fill: palette.warning, edge: palette.warning };
  const faulty = { edge: palette.fault, halo: palette.fault };
  const isUnlocated = ({ location }: Site): boolean => settings.metric !== null && !location;

  const marks = sites.map((site): SiteMark => {
    const [weight, isMajor] = [total.get(site.id) ?? 0, major.has(site.id)];
    const standsOut = isMajor || large.has(site.id);
    const growth = (GROWTH.most * Math.max(0, Math.sqrt(weight) - usual)) / (full - usual);
    const rank = (0.5 * weight) / busiest + (standsOut ? 0.1 : -0.5);
    return {
      ...plain,
      radius: FULL_RADIUS + (standsOut ? Math.max(GROWTH.major, growth) : Math.min(GROWTH.major, growth / 2)),
      ...(isUnlocated(site) && unlocated),
      ...(isMajor ? hub : transit.has(site.id) && minorHub),
      ...(site.noTransit && noTransit),
      ...(atFault.has(site.id) && faulty),
      id: site.id,
      name: site.name,
      rank: rank + (atFault.has(site.id) && atFault.size <= MOST_NAMED_AT_FAULT ? 1 : 0),
    };
  });
  const switched = shown && measureOf(shown) === 'demands' ? 'demands' : 'traffic';
  const hasLargeEnd = [...large.keys()].some((id) => !transit.has(id));
  const legend = legendOf([
    [major.size, { label: `Hub, by ${switched} switched`, site: { ...plain, ...hub, radius: 6 } }],
    [transit.size > major.size, { label: 'Minor hub', site: { ...plain, ...minorHub, radius: 4 } }],
    [hasLargeEnd, { label: 'Busy site', site: { ...plain, radius: 6 } }],
    [sites.some((site) => site.noTransit), { label: 'No transit', site: { ...plain, ...noTransit, radius: 4 } }],
    [sites.some(isUnlocated), { label: 'No coordinates', site: { ...plain, ...unlocated, radius: 4 } }],
    [atFault.size, { label: 'At fault', site: { ...plain, ...faulty, radius: 3 } }],
  ]);
  return { sites: marks, legend };
}
