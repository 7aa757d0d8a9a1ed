import { memoizeBoth } from '../memoize';
import { candidatesOf } from '../network/candidates';
import { tidy } from '../network/decimals';
import type { Network, Pair, SiteId } from '../network/network';
import { byPair, keyOf, pairKey } from '../network/pairs';
import { lengthOf, spansOf, type LaidLink } from '../network/paths';
import { isOwnEnd, risksOf, type Risk, type RiskKind } from '../network/risks';
import { findSite, siteIndex } from '../network/sites';
import { legsVia, type Layout, type Via } from './design';

/** A design's links by their ends, so that a route's length, spans and risks follow the paths that they take. */
export class BuiltLinks {
  readonly #network: Network;
  readonly #links: ReadonlyMap<number, LaidLink>;
  readonly #lengths = new Map<number, number>();
  readonly #risks: Partial<Record<RiskKind, Map<number, readonly Risk[]>>> = {};

  constructor(network: Network, links: readonly LaidLink[]) {
    this.#network = network;
    this.#links = byPair(links);
    priceBusiestFirst(network, links);
  }

  has(a: SiteId, b: SiteId): boolean {
    return this.#links.has(pairKey(a, b));
  }

  /** The design's own link between these ends. One that it lacks takes its cheapest path. */
  laid(leg: Pair): LaidLink {
    return this.#links.get(keyOf(leg)) ?? leg;
  }

  /** A link with no figure at all counts 0. */
  linkLength({ source, target }: Pair): number {
    return this.#lengthBetween(source, target);
  }

  routeLength(demand: Pair, via: Via): number {
    const { source, target } = demand;
    // This case runs for every possible route of every demand of a large design.
    if (typeof via === 'number') return tidy(this.#lengthBetween(source, via) + this.#lengthBetween(via, target));
    return tidy(legsVia(demand, via).reduce((sum, leg) => sum + this.linkLength(leg), 0));
  }

  /** Under the `routed` rule, the spans beneath a route, link by link. Otherwise none. */
  spans(demand: Pair, via: Via): Pair[] {
    return legsVia(demand, via).flatMap((leg) => spansOf(this.#network, this.laid(leg)));
  }

  /** The failures of these kinds that break the route. */
  risks(demand: Pair, via: Via, kinds: readonly RiskKind[]): Set<Risk> {
    const risks = new Set<Risk>();
    for (const leg of legsVia(demand, via))
      for (const kind of kinds)
        for (const risk of this.#risksOf(leg, kind)) if (!isOwnEnd(demand, risk)) risks.add(risk);
    return risks;
  }

  /** The failures of these kinds that break every one of these routes. */
  sharedRisks(demand: Pair, [first, ...others]: readonly Via[], kinds: readonly RiskKind[]): Risk[] {
    const elsewhere = others.map((via) => this.risks(demand, via, kinds));
    return [...this.risks(demand, first, kinds)].filter((risk) => elsewhere.every((risks) => risks.has(risk)));
  }

  /** Remembered for the design's own links, which thousands of routes share. */
  #risksOf(leg: Pair, kind: RiskKind): readonly Risk[] {
    const [known, key] = [(this.#risks[kind] ??= new Map()), keyOf(leg)];
    const risks = known.get(key) ?? risksOf(this.#network).ofLink(this.laid(leg), [kind]);
    if (this.#links.has(key)) known.set(key, risks);
    return risks;
  }

  #lengthBetween(source: SiteId, target: SiteId): number {
    const key = pairKey(source, target);
    let length = this.#lengths.get(key);
    if (length === undefined)
      this.#lengths.set(key, (length = lengthOf(this.#network, this.laid({ source, target })) ?? 0));
    return length;
  }
}

const ofLinks = memoizeBoth((network: Network, links: readonly LaidLink[]) => new BuiltLinks(network, links));

export function builtLinks(network: Network, { links }: Pick<Layout, 'links'>): BuiltLinks {
  return ofLinks(network, links);
}

/** Under the `routed` rule one search prices all the links of a site, so the busiest ends go first. */
export function priceBusiestFirst(network: Network, links: readonly Pair[]): void {
  if (network.settings.linkRule !== 'routed') return;
  const degree = new Int32Array(network.sites.length);
  const known = links.filter(({ source, target }) => findSite(network, source) && findSite(network, target));
  for (const { source, target } of known) for (const end of [source, target]) degree[siteIndex(network, end)]++;
  for (const { source, target } of known) {
    const isSourceBusier = degree[siteIndex(network, source)] >= degree[siteIndex(network, target)];
    candidatesOf(network).get(isSourceBusier ? source : target, isSourceBusier ? target : source);
  }
}
