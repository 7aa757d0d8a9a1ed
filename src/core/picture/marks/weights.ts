/** What each link, span and site of a design carries, which decides how much of the picture it gets. */
import type { Placed } from '../../design/align-sites';
import { builtLinks } from '../../design/built-links';
import { capacityOf, hubsVia, legsVia, type Design } from '../../design/design';
import { demandOf, designLoads, type Load } from '../../design/loads';
import { memoize, memoizeBoth } from '../../memoize';
import type { Network, Pair, SiteId } from '../../network/network';
import { keyOf } from '../../network/pairs';
import { spansOf } from '../../network/paths';
import { hasTraffic, loadOf } from '../../network/traffic';

/** What links are drawn by: the first of these that the design has. */
export type Measure = 'capacity' | 'traffic' | 'demands';

/** What a backup counts for at a hub, beside a main route. */
const BACKUP_WEIGHT = 0.5;

export function measureOf({ network, design }: Placed): Measure {
  return design.links.some(({ modules }) => modules) ? 'capacity' : hasTraffic(network) ? 'traffic' : 'demands';
}

function amountOf(network: Network, load?: Load): number {
  return (hasTraffic(network) ? load?.volume : load?.routes.length) ?? 0;
}

/** How many backup routes use each link, by `keyOf` it. */
export const backupCounts = memoize(({ routes }: Design): ReadonlyMap<number, number> => {
  const counts = new Map<number, number>();
  for (const route of routes) {
    for (const via of route.backups ?? [])
      for (const key of legsVia(route, via).map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
});

/** A link or a span, with its weight by the design's measure, and the number of main routes and backups over it. */
export interface Weighed extends Pair {
  readonly weight: number;
  readonly routes: number;
  readonly backups: number;
}

interface WeighedSpan extends Weighed {
  readonly links: number;
}

/** Among sized links, one that has no size counts for the traffic that it carries. */
export function weighedLinks({ network, design }: Placed): Weighed[] {
  const [loads, backups] = [designLoads(network, design).links, backupCounts(design)];
  return design.links.map((link) => {
    const { source, target } = link;
    const key = keyOf(link);
    const load = loads.get(key);
    const weight = capacityOf(link) ?? amountOf(network, load);
    return { source, target, weight, routes: load?.routes.length ?? 0, backups: backups.get(key) ?? 0 };
  });
}

const spansByKey = memoizeBoth((network: Network, design: Design): ReadonlyMap<number, WeighedSpan> => {
  const [spans, built] = [new Map<number, WeighedSpan>(), builtLinks(network, design)];
  for (const link of weighedLinks({ network, design })) {
    for (const span of spansOf(network, built.laid(link))) {
      const { weight = 0, routes = 0, backups = 0, links = 0 } = spans.get(keyOf(span)) ?? {};
      const sums = { weight: weight + link.weight, routes: routes + link.routes, backups: backups + link.backups };
      spans.set(keyOf(span), { ...span, ...sums, links: links + 1 });
    }
  }
  return spans;
});

/** Under the `routed` rule, the spans that a design's links run along, by `keyOf`, each with the sum of those links. */
export function weighedSpans({ network, design }: Placed): ReadonlyMap<number, WeighedSpan> {
  return spansByKey(network, design);
}

/** In traffic or, where there is none, in demands. */
export interface SiteWeights {
  /** What passes through each hub, backups included. */
  readonly transit: ReadonlyMap<SiteId, number>;
  /** All that a site switches: that, and what begins or ends there. */
  readonly total: ReadonlyMap<SiteId, number>;
}

function add(weights: Map<SiteId, number>, site: SiteId, weight: number): void {
  weights.set(site, (weights.get(site) ?? 0) + weight);
}

/** What begins or ends at each site. All the designs of a solve share it. */
const ownWeights = memoize((network: Network): ReadonlyMap<SiteId, number> => {
  const [weights, byTraffic] = [new Map<SiteId, number>(), hasTraffic(network)];
  for (const demand of network.demands) {
    const weight = byTraffic ? loadOf(network, demand) : 1;
    add(weights, demand.source, weight);
    add(weights, demand.target, weight);
  }
  return weights;
});

export const siteWeights = memoizeBoth((network: Network, design: Design): SiteWeights => {
  const byTraffic = hasTraffic(network);
  const transit = new Map([...designLoads(network, design).hubs].map(([hub, load]) => [hub, amountOf(network, load)]));
  for (const route of design.routes) {
    if (!route.backups) continue;
    const weight = BACKUP_WEIGHT * (byTraffic ? loadOf(network, demandOf(network, route)) : 1);
    for (const hub of new Set(route.backups.flatMap(hubsVia))) add(transit, hub, weight);
  }
  const total = new Map(ownWeights(network));
  for (const [hub, weight] of transit) add(total, hub, weight);
  return { transit, total };
});
