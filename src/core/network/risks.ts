/** What can fail, and which links and routes each failure takes. Failures, peak loads, diversity and availability ask here. */
import { memoize } from '../memoize';
import type { Network, Pair, SiteId } from './network';
import { keyOf } from './pairs';
import { asListed, pathOf, spansOf, type LaidLink } from './paths';
import { chosen } from './requirements';
import { pairName, siteName } from './sites';

/** A `hub` is a site's switching, which leaves whole the paths that merely pass it. A `site` takes those too. */
export type RiskKind = 'link' | 'hub' | 'span' | 'group' | 'site';

/** One thing that can fail. A network has one object for each, so risks can be compared and kept in sets. */
export interface Risk {
  readonly kind: RiskKind;
  /** The hub or the site, or the two ends of the link or span. A group has none. */
  readonly sites: readonly SiteId[];
  /** Of a group. */
  readonly name?: string;
}

const KINDS_BY_DIVERSITY = {
  link: ['hub', 'link'],
  span: ['hub', 'group', 'span', 'link'],
  // A whole site takes all that its hub does.
  site: ['site', 'group', 'span', 'link'],
} as const;

/** The kinds of failure that protected demands must survive, and that links are sized for. */
export function diversityKinds(network: Network): readonly RiskKind[] {
  return KINDS_BY_DIVERSITY[chosen(network, 'diversity')];
}

export class Risks {
  readonly #network: Network;
  readonly #known: Record<RiskKind, Map<number | string, Risk>> = {
    link: new Map(),
    hub: new Map(),
    span: new Map(),
    group: new Map(),
    site: new Map(),
  };
  /** By `keyOf` the span or link. */
  readonly #groups = new Map<number, readonly string[]>();

  constructor(network: Network) {
    this.#network = network;
    // Under `direct` the listed links play no part.
    for (const rows of [network.settings.linkRule === 'direct' ? [] : network.links, network.overrides])
      for (const row of rows) if (row.riskGroups) this.#groups.set(keyOf(row), row.riskGroups);
  }

  get hasGroups(): boolean {
    return this.#groups.size > 0;
  }

  /** The failures of these kinds that take the link down. Only under `routed` is a span a risk apart from its link. */
  ofLink(link: LaidLink, kinds: readonly RiskKind[]): Risk[] {
    return kinds.flatMap((kind) => {
      if (kind === 'link') return this.#ofPair(kind, link);
      if (kind === 'span') return spansOf(this.#network, link).map((span) => this.#ofPair(kind, span));
      if (kind === 'group') return this.hasGroups ? this.#groupsOver(link) : [];
      const sites = kind === 'hub' ? [link.source, link.target] : pathOf(this.#network, link);
      return sites.map((site) => this.#one(kind, site, [site]));
    });
  }

  /** The failures of these kinds that break a route over these links. The demand's own ends are left out. */
  ofRoute(demand: Pair, links: readonly LaidLink[], kinds: readonly RiskKind[]): Set<Risk> {
    return new Set(links.flatMap((link) => this.ofLink(link, kinds)).filter((risk) => !isOwnEnd(demand, risk)));
  }

  /** The network's own object for a copy of a risk. */
  own({ kind, sites: [source, target], name }: Risk): Risk {
    if (name !== undefined) return this.#one(kind, name, []);
    return target === undefined ? this.#one(kind, source, [source]) : this.#ofPair(kind, { source, target });
  }

  #groupsOver(link: LaidLink): Risk[] {
    const spans = this.#network.settings.linkRule === 'routed' ? spansOf(this.#network, link) : [link];
    const names = new Set(spans.flatMap((span) => this.#groups.get(keyOf(span)) ?? []));
    return [...names].map((name) => this.#one('group', name, []));
  }

  #ofPair(kind: RiskKind, pair: Pair): Risk {
    const known = this.#known[kind].get(keyOf(pair));
    if (known) return known;
    const { source, target } = asListed(this.#network, pair);
    return this.#one(kind, keyOf(pair), [source, target]);
  }

  #one(kind: RiskKind, key: number | string, sites: SiteId[]): Risk {
    let risk = this.#known[kind].get(key);
    if (!risk)
      this.#known[kind].set(key, (risk = typeof key === 'string' ? { kind, sites, name: key } : { kind, sites }));
    return risk;
  }
}

export const risksOf = memoize((network: Network): Risks => new Risks(network));

/** Whether one of the demand's own ends is what fails. Nothing can be done for it then, and it loads nothing. */
export function isOwnEnd({ source, target }: Pair, { sites }: Risk): boolean {
  return sites.length === 1 && (sites[0] === source || sites[0] === target);
}

/** "Kassel", "Braunschweig – Kassel", "Rhine bridge". */
export function riskName(network: Network, { sites: [source, target], name }: Risk): string {
  return name ?? (target === undefined ? siteName(network, source) : pairName(network, { source, target }));
}

/** "the span Braunschweig – Kassel". */
export function describeRisk(network: Network, risk: Risk): string {
  const kind = { link: 'link', hub: 'hub', span: 'span', group: 'risk group', site: 'whole site' }[risk.kind];
  return `the ${kind} ${riskName(network, risk)}`;
}
