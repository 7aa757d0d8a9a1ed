/** What each single failure does to a design: the demands that it loses, and those that move. */
import { memoizeBoth } from '../memoize';
import { sumDecimals } from '../network/decimals';
import type { Network, Pair, SiteId } from '../network/network';
import { byPair, keyOf, pairKey } from '../network/pairs';
import { asListed, type LaidLink } from '../network/paths';
import { chosen } from '../network/requirements';
import { isOwnEnd, risksOf, type Risk, type RiskKind } from '../network/risks';
import { hasCapacities, hasTraffic, totalTraffic, trafficOf } from '../network/traffic';
import { builtLinks } from './built-links';
import { hubsOf, legsVia, viasOf, type Layout, type Route, type Via } from './design';
import { demandOf, designLoads } from './loads';
import { routerOf, type Router } from './router';

export interface Failure extends Risk {
  /** The design's links that go down. */
  readonly links: readonly Pair[];
  /** The demands that are left with no route. Those of a failed hub or site itself are not counted. */
  readonly lost: readonly Route[];
  /** Their traffic, in both directions. */
  readonly volumeLost: number;
  /** The demands that survive on another route, each with the first route left. */
  readonly moved: readonly { readonly route: Route; readonly via: Via }[];
}

/** Each kind is worked out when it is first asked for. */
export class DesignFailures {
  readonly #network: Network;
  readonly #layout: Layout;
  readonly #byKind = new Map<RiskKind, ReadonlyMap<number | string, Failure>>();
  readonly #unlisted = new Map<Route, Via[]>();
  readonly #learnt = new Map<RiskKind, () => Failure[]>();
  #router?: Router;
  #all?: readonly Failure[];

  constructor(network: Network, layout: Layout) {
    this.#network = network;
    this.#layout = layout;
  }

  /** Worst first. Whole sites are among them only where the network asks to survive those. */
  get all(): readonly Failure[] {
    const sites = chosen(this.#network, 'diversity') === 'site' ? (['site'] as const) : [];
    return (this.#all ??= this.ofKinds([...sites, 'hub', 'group', 'span', 'link']).sort(worstFirst));
  }

  /** By `keyOf` the link. */
  get links(): ReadonlyMap<number | string, Failure> {
    return this.#ofKind('link');
  }

  /** By `keyOf` the span. There are none but under the `routed` rule. */
  get spans(): ReadonlyMap<number | string, Failure> {
    return this.#ofKind('span');
  }

  get hubs(): ReadonlyMap<SiteId | string, Failure> {
    return this.#ofKind('hub');
  }

  /** The hubs, and the sites that some link's path passes. */
  get sites(): ReadonlyMap<SiteId | string, Failure> {
    return this.#ofKind('site');
  }

  /** By name. */
  get groups(): ReadonlyMap<number | string, Failure> {
    return this.#ofKind('group');
  }

  ofKinds(kinds: readonly RiskKind[]): Failure[] {
    return kinds.flatMap((kind) => [...this.#ofKind(kind).values()]);
  }

  /** The same failure in this design, where it takes any of its links. */
  of(risk: Risk): Failure | undefined {
    return this.#ofKind(risk.kind).get(keyOfRisk(risk));
  }

  /** Takes the failures of one kind from another thread's work. */
  learn(kind: RiskKind, unpack: () => Failure[]): void {
    this.#learnt.set(kind, unpack);
  }

  #ofKind(kind: RiskKind): ReadonlyMap<number | string, Failure> {
    let failures = this.#byKind.get(kind);
    if (failures) return failures;
    const found = this.#learnt.get(kind)?.() ?? this.#linksByRisk(kind).map(([risk, links]) => this.#fail(risk, links));
    failures = new Map(found.map((failure) => [keyOfRisk(failure), failure]));
    this.#byKind.set(kind, failures);
    return failures;
  }

  #linksByRisk(kind: RiskKind): [Risk, LaidLink[]][] {
    const [network, { links, routes }] = [this.#network, this.#layout];
    const byRisk = new Map<Risk, LaidLink[]>();
    for (const link of links)
      for (const risk of risksOf(network).ofLink(link, [kind]))
        if (!byRisk.get(risk)?.push(link)) byRisk.set(risk, [link]);
    if (kind !== 'hub' && kind !== 'site') return [...byRisk];
    // A site that is only an end takes nothing with it but its own demands.
    const hubs = new Map(hubsOf(network, routes).map((hub, place) => [hub, place]));
    const placeOf = ([{ sites }]: [Risk, unknown]): number => hubs.get(sites[0]) ?? hubs.size;
    return [...byRisk]
      .filter(([risk, down]) => hubs.has(risk.sites[0]) || down.some((link) => !isOwnEnd(link, risk)))
      .sort((one, other) => placeOf(one) - placeOf(other));
  }

  #fail(risk: Risk, links: readonly Pair[]): Failure {
    const network = this.#network;
    const down = new Set(links.map(keyOf));
    const lost: Route[] = [];
    const moved: { route: Route; via: Via }[] = [];
    for (const route of this.#routesHit(risk, links)) {
      const isWhole = (via: Via): boolean => !legsVia(route, via).some((leg) => down.has(keyOf(leg)));
      let via = route.backups?.find(isWhole);
      if (via === undefined && !hasCapacities(network)) via = this.#unlistedVias(route).find(isWhole);
      if (via === undefined) lost.push(route);
      else moved.push({ route, via });
    }
    const volumeLost = sumDecimals(lost.map((route) => trafficOf(network, demandOf(network, route))));
    // A link is named as the design's other lists name it.
    const sites = risk.kind === 'link' ? [links[0].source, links[0].target] : risk.sites;
    // Not a spread of the risk, which takes several times as long.
    return Object.assign({ links, lost, volumeLost, moved }, risk, { sites });
  }

  #routesHit(risk: Risk, links: readonly Pair[]): readonly Route[] {
    const loads = designLoads(this.#network, this.#layout);
    if (risk.kind === 'hub') return loads.hubs.get(risk.sites[0])?.routes ?? [];
    const over = links.map((link) => loads.links.get(keyOf(link))?.routes ?? []);
    const hit = over.length === 1 ? over[0] : distinct(over);
    return risk.kind === 'site' ? hit.filter((route) => !isOwnEnd(route, risk)) : hit;
  }

  /** Where no link has a size or a limit, a demand may take any route that the design's links and hubs allow. */
  #unlistedVias(route: Route): readonly Via[] {
    this.#router ??= routerOf(this.#network, this.#layout);
    let vias = this.#unlisted.get(route);
    if (!vias) this.#unlisted.set(route, (vias = this.#router.allowedVias(demandOf(this.#network, route) ?? route)));
    return vias;
  }
}

export const designFailures = memoizeBoth((network: Network, layout: Layout) => new DesignFailures(network, layout));

function distinct(lists: readonly (readonly Route[])[]): Route[] {
  const routes = new Set<Route>();
  for (const list of lists) for (const route of list) routes.add(route);
  return [...routes];
}

function keyOfRisk({ sites: [first, second], name }: Risk): number | string {
  return name ?? (second === undefined ? first : pairKey(first, second));
}

/** By demands lost, then by volume lost, then by demands moved. */
export function worstFirst(one: Failure, other: Failure): number {
  return (
    other.lost.length - one.lost.length || other.volumeLost - one.volumeLost || other.moved.length - one.moved.length
  );
}

/** How many demands a failure could lose at most: those served, less a failed hub's or site's own. */
export function demandsAtStake({ routes }: Layout, failure: Failure): number {
  return failure.sites.length === 1 ? routes.filter((route) => !isOwnEnd(route, failure)).length : routes.length;
}

/** The share that a failure loses of the demands at stake, and of the network's traffic where it has any. */
export function shareLost(network: Network, layout: Layout, failure: Failure): { demands: number; traffic?: number } {
  const demands = failure.lost.length / (demandsAtStake(layout, failure) || 1);
  return hasTraffic(network) ? { demands, traffic: failure.volumeLost / totalTraffic(network) } : { demands };
}

/** The spans that a demand's main route shares with a backup, so that one cut takes both. */
export function sharedSpans(network: Network, layout: Layout, route: Route): Pair[] {
  if (!route.backups || network.settings.linkRule !== 'routed') return [];
  const [main, ...backups] = viasOf(route).map((via) => byPair(builtLinks(network, layout).spans(route, via)));
  return [...main].flatMap(([key, span]) => (backups.some((backup) => backup.has(key)) ? asListed(network, span) : []));
}
