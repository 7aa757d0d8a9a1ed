import { memoize } from '../memoize';
import { ATTRIBUTES, hasAnyOf, type LinkAttributes } from './attributes';
import { buildAdjacency, type Adjacency } from './adjacency';
import { DecimalSum } from './decimals';
import { distancesFrom } from './distance';
import { lengthBasis, spanLength } from './lengths';
import type { Network, Override, Pair, Settings, SiteId } from './network';
import { byPair, keyOf, pairKey } from './pairs';
import { ABSENT, RulePrices, UNPRICED } from './rule-prices';
import { siteIndex, siteIndexes } from './sites';

export interface Candidate extends Pair, LinkAttributes {
  /** `null` while the link is unpriced. An existing link keeps its price here, though designs do not pay it. */
  readonly cost: number | null;
  readonly existing: boolean;
  readonly excluded: boolean;
  /** The planner set this cost in place of the rule's. */
  readonly overridden: boolean;
}

export interface CandidateTotals {
  /** Unpriced links count; excluded ones do not. */
  readonly count: number;
  readonly unpriced: number;
  readonly totalCost: number;
}

const PRICING_SETTINGS: (keyof Settings)[] = [
  'linkRule',
  'metric',
  'fixedCharge',
  'rate',
  'maxLength',
  'costsAreLengths',
];

export function isUsable({ cost, existing, excluded }: Candidate): boolean {
  return !excluded && (existing || cost !== null);
}

/** The links that a network's rule and overrides allow, worked out on demand: a complete graph is never stored. */
export class Candidates {
  /** The prices before any override. */
  readonly rule: RulePrices;
  readonly #network: Network;
  readonly #overrides: Adjacency;
  readonly #overrideByPair: Map<number, Override>;
  /** The pairs that have an attribute, from the list or from an override. */
  readonly #marked = new Map<number, Pair & LinkAttributes>();
  readonly #lengthRows: (Float64Array | undefined)[] = [];
  #totals?: CandidateTotals;

  constructor(network: Network) {
    this.#network = network;
    this.rule = new RulePrices(network);
    this.#overrides = buildAdjacency(network, network.overrides);
    this.#overrideByPair = byPair(network.overrides);
    const markedLinks = network.links.filter(hasAnyOf(ATTRIBUTES.links));
    for (const { key: attribute } of ATTRIBUTES.links) {
      for (const row of [...markedLinks, ...network.overrides]) {
        if (row[attribute] === undefined) continue;
        const marks = this.#marked.get(keyOf(row));
        this.#marked.set(keyOf(row), { ...marks, source: row.source, target: row.target, [attribute]: row[attribute] });
      }
    }
    for (const override of network.overrides) if (override.excluded) this.#marked.delete(keyOf(override));
  }

  describes(network: Network): boolean {
    const { sites, links, overrides, settings } = network;
    const own = this.#network;
    return (
      links === own.links &&
      overrides === own.overrides &&
      PRICING_SETTINGS.every((key) => settings[key] === own.settings[key]) &&
      lengthBasis(network) === lengthBasis(own) &&
      sites.length === own.sites.length &&
      sites.every((site, index) => site.id === own.sites[index].id && site.location === own.sites[index].location)
    );
  }

  /** The links that are in every design. */
  get existing(): Pair[] {
    return this.#pairsWhere(({ existing }) => existing);
  }

  /** The links that every design must pay for. One that has no price, or is too long, is listed all the same. */
  get mustBuild(): Pair[] {
    return this.#pairsWhere(({ existing, mustBuild }) => mustBuild && !existing);
  }

  isExisting(link: Pair): boolean {
    return this.#marked.get(keyOf(link))?.existing ?? false;
  }

  /** The candidate between two sites, excluded and unpriced ones included. */
  get(source: SiteId, target: SiteId): Candidate | undefined {
    const indexes = siteIndexes(this.#network);
    const [a, b] = [indexes.get(source), indexes.get(target)];
    if (a === undefined || b === undefined || a === b) return undefined;
    return this.#candidate(a, b, this.rule.cost(a, b));
  }

  /** The candidates from the site at `index` to the sites from `firstOther` on. */
  at(index: number, firstOther = 0): Candidate[] {
    const costs = this.rule.row(index, firstOther);
    const found: Candidate[] = [];
    const special = this.#specialNeighbours(index);
    for (let other = firstOther; other < costs.length; other++) {
      if (costs[other] === ABSENT && !special.has(other)) continue;
      const candidate = this.#candidate(index, other, costs[other]);
      if (candidate) found.push(candidate);
    }
    return found;
  }

  /** Every candidate once, in row order. There may be millions: look at `totals` first. */
  *[Symbol.iterator](): Generator<Candidate> {
    for (let index = 0; index < this.#network.sites.length; index++) yield* this.at(index, index + 1);
  }

  /**
   * What a design pays to join the site at `index` to each site from `firstOther` on: 0 for an existing link, and
   * Infinity where there is no usable one (itself and the sites before `firstOther` included).
   */
  prices(index: number, firstOther = 0): Float64Array {
    const row = this.rule.row(index, firstOther);
    for (const [other, candidate] of this.#specialCandidates(index, firstOther, row)) {
      row[other] = candidate && isUsable(candidate) ? (candidate.existing ? 0 : (candidate.cost ?? 0)) : ABSENT;
    }
    for (let other = firstOther; other < row.length; other++) if (Number.isNaN(row[other])) row[other] = ABSENT;
    return row;
  }

  /** Whether a design may join the sites at these indexes. That is far quicker to tell than a price. */
  isUsable(a: number, b: number): boolean {
    if (a === b) return false;
    const ruleCost = this.rule.offers(a, b) ? 0 : this.rule.cost(a, b);
    if (this.#marked.size + this.#overrideByPair.size === 0) return Number.isFinite(ruleCost);
    const candidate = this.#candidate(a, b, ruleCost);
    return candidate !== undefined && isUsable(candidate);
  }

  /** The length of the link between the sites at these indexes; `undefined` where it has no figure at all. */
  length(a: number, b: number): number | undefined {
    const { linkRule } = this.#network.settings;
    if (linkRule === 'routed' && this.#followsPath(a, b)) return this.rule.paths.length(a, b);
    const link =
      linkRule === 'direct' && !this.#marked.get(this.#keyAt(a, b))?.existing ? undefined : this.rule.listed(a, b);
    return spanLength(this.#network, a, b, link) ?? this.#overrideByPair.get(this.#keyAt(a, b))?.cost;
  }

  /** The lengths of the usable links at a site, by the other end's index, and Infinity for the rest. Remembered. */
  lengths(index: number): Float64Array {
    return (this.#lengthRows[index] ??=
      this.#network.settings.linkRule === 'direct' ? this.#directLengths(index) : this.#listedLengths(index));
  }

  #directLengths(index: number): Float64Array {
    const row = distancesFrom(this.#network, index);
    const { maxLength } = this.#network.settings;
    if (maxLength !== null) row.forEach((length, other) => length > maxLength && (row[other] = ABSENT));
    for (const other of this.#specialNeighbours(index))
      row[other] = this.isUsable(index, other) ? (this.length(index, other) ?? 0) : ABSENT;
    return row;
  }

  /** Under the two rules that go by the listed links. */
  #listedLengths(index: number): Float64Array {
    const row = this.prices(index);
    const isListed = this.#network.settings.linkRule === 'listed';
    const done = new Uint8Array(row.length);
    // Looking a listed link up takes a walk along its site's links, so one walk serves the whole row.
    if (isListed) {
      this.rule.eachLink(index, (other, link) => {
        const length = row[other] < ABSENT ? spanLength(this.#network, index, other, link) : undefined;
        if (length !== undefined) [row[other], done[other]] = [length, 1];
      });
    }
    for (let other = 0; other < row.length; other++) {
      if (row[other] < ABSENT && !done[other])
        row[other] = this.#lengthRows[other]?.[index] ?? this.length(index, other) ?? 0;
    }
    return row;
  }

  /** The sites that the link passes where it takes its cheapest path, from `source` to `target`. */
  cheapestPath({ source, target }: Pair): SiteId[] {
    const { sites, settings } = this.#network;
    const [a, b] = [siteIndex(this.#network, source), siteIndex(this.#network, target)];
    if (settings.linkRule !== 'routed' || !this.#followsPath(a, b)) return [source, target];
    return this.rule.paths.sitesAlong(a, b).map((index) => sites[index].id);
  }

  /** `totals.unpriced`. Only the `listed` rule leaves links unpriced, so no other pair is priced to find out. */
  get unpriced(): number {
    return this.#network.settings.linkRule === 'listed' ? this.totals.unpriced : 0;
  }

  /** `totals.count`, without pricing millions of pairs where the rule makes that needless. */
  get count(): number {
    const { sites, overrides, settings } = this.#network;
    if (settings.linkRule === 'routed' && settings.maxLength === null) return this.#routedCount();
    const everyPair = settings.linkRule === 'direct' && settings.metric && settings.maxLength === null;
    if (!everyPair || sites.some((site) => !site.location && (overrides.length > 0 || this.#marked.size > 0)))
      return this.totals.count;
    const located = sites.filter((site) => site.location).length;
    return (located * located - located) / 2 - overrides.filter((override) => override.excluded).length;
  }

  get totals(): CandidateTotals {
    if (this.#totals) return this.#totals;
    const sum = new DecimalSum();
    let [count, unpriced] = [0, 0];
    for (let index = 0; index < this.#network.sites.length; index++) {
      const row = this.rule.row(index, index + 1);
      for (const [other, candidate] of this.#specialCandidates(index, index + 1, row)) {
        row[other] =
          !candidate || candidate.excluded ? ABSENT : (candidate.cost ?? (candidate.existing ? 0 : UNPRICED));
      }
      for (let other = index + 1; other < row.length; other++) {
        if (row[other] === ABSENT) continue;
        count++;
        if (Number.isNaN(row[other])) unpriced++;
        else sum.add(row[other]);
      }
    }
    return (this.#totals = { count, unpriced, totalCost: sum.total });
  }

  #routedCount(): number {
    let count = this.rule.paths.joinedPairs;
    for (const { source, target } of new Map([...this.#marked, ...this.#overrideByPair]).values()) {
      const [a, b] = [siteIndex(this.#network, source), siteIndex(this.#network, target)];
      count += Number(this.isUsable(a, b)) - Number(this.rule.paths.joins(a, b));
    }
    return count;
  }

  #pairsWhere(holds: (marks: LinkAttributes) => boolean | undefined): Pair[] {
    return [...this.#marked.values()].filter(holds).map(({ source, target }) => ({ source, target }));
  }

  #keyAt(a: number, b: number): number {
    return pairKey(this.#network.sites[a].id, this.#network.sites[b].id);
  }

  /** An existing listed link lies where it lies, whatever the cheapest path between its ends. */
  #followsPath(a: number, b: number): boolean {
    return this.rule.paths.joins(a, b) && !(this.#marked.get(this.#keyAt(a, b))?.existing && this.rule.listed(a, b));
  }

  #candidate(a: number, b: number, ruleCost: number): Candidate | undefined {
    const pair = { source: this.#network.sites[a].id, target: this.#network.sites[b].id };
    const override = this.#overrideByPair.get(keyOf(pair));
    const marks = this.#marked.get(keyOf(pair));
    const existing = marks?.existing ?? false;
    const cost = override?.cost ?? ruleCost;
    if (cost === ABSENT && !existing) return undefined;
    return {
      ...marks,
      source: pair.source,
      target: pair.target,
      cost: Number.isFinite(cost) ? cost : null,
      existing,
      excluded: override?.excluded ?? false,
      overridden: override?.cost !== undefined,
    };
  }

  /** The sites whose link to this one is overridden or existing, so that the rule alone does not describe it. */
  #specialNeighbours(index: number): Set<number> {
    const special = new Set(
      this.#overrides.neighbour.subarray(this.#overrides.first[index], this.#overrides.first[index + 1]),
    );
    if (this.#marked.size > 0) this.rule.eachLink(index, (other, link) => link.existing && special.add(other));
    return special;
  }

  #specialCandidates(index: number, firstOther: number, ruleRow: Float64Array): [number, Candidate | undefined][] {
    const others = [...this.#specialNeighbours(index)].filter((other) => other >= firstOther);
    return others.map((other) => [other, this.#candidate(index, other, ruleRow[other])]);
  }
}

let latest: WeakRef<Candidates> | undefined;

/** Shared between revisions with the same prices, so that moving a site or adding a demand recomputes nothing. */
export const candidatesOf = memoize((network: Network): Candidates => {
  const known = latest?.deref();
  const candidates = known?.describes(network) ? known : new Candidates(network);
  latest = new WeakRef(candidates);
  return candidates;
});
