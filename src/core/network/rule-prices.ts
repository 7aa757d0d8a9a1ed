import { buildAdjacency, type Adjacency } from './adjacency';
import { CheapestPaths } from './cheapest-paths';
import { distanceBetween, distancesFrom } from './distance';
import { spanLength } from './lengths';
import type { Link, Network } from './network';

/** The rule offers no link between the two sites. */
export const ABSENT = Infinity;
/** A listed link with neither a cost nor a distance. */
export const UNPRICED = NaN;

/** What a network's link rule asks for each pair of sites, by their indexes, before any override. */
export class RulePrices {
  readonly #network: Network;
  readonly #links: Adjacency;
  #cheapestPaths?: CheapestPaths;

  constructor(network: Network) {
    this.#network = network;
    this.#links = buildAdjacency(network, network.links);
  }

  /** From the site at `index` to each site from `firstOther` on. */
  row(index: number, firstOther: number): Float64Array {
    if (this.#network.settings.linkRule === 'direct') {
      const row = distancesFrom(this.#network, index, firstOther);
      for (let other = firstOther; other < row.length; other++) row[other] = this.priceOf(row[other]);
      return row;
    }
    const row = new Float64Array(this.#network.sites.length).fill(ABSENT);
    if (this.#network.settings.linkRule === 'listed') {
      this.eachLink(index, (other, link) => other >= firstOther && (row[other] = this.#listedCost(index, other, link)));
    } else {
      this.paths.searchFrom(index);
      for (let other = firstOther; other < row.length; other++)
        if (other !== index) row[other] = this.cost(index, other);
    }
    return row;
  }

  cost(a: number, b: number): number {
    switch (this.#network.settings.linkRule) {
      case 'direct':
        return this.priceOf(this.#distance(a, b) ?? ABSENT);
      case 'routed':
        return this.paths.joins(a, b) ? this.priceOf(this.paths.cost(a, b)) : ABSENT;
      case 'listed': {
        const link = this.listed(a, b);
        return link ? this.#listedCost(a, b, link) : ABSENT;
      }
    }
  }

  /** True only where the rule is known to give the pair some price, without working it out. */
  offers(a: number, b: number): boolean {
    const { sites, settings } = this.#network;
    if (settings.maxLength !== null || settings.linkRule === 'listed') return false;
    if (settings.linkRule === 'routed') return this.paths.joins(a, b);
    return settings.metric !== null && sites[a].location !== undefined && sites[b].location !== undefined;
  }

  get paths(): CheapestPaths {
    return (this.#cheapestPaths ??= new CheapestPaths(this.#links, (a, b, entry) =>
      this.span(a, b, this.#network.links[entry]),
    ));
  }

  /** What a listed link adds to a path over it. It costs `ABSENT` where there is none, or it has no figure. */
  span(a: number, b: number, link = this.listed(a, b)): { cost: number; length: number } {
    if (!link) return { cost: ABSENT, length: 0 };
    return { cost: link.cost ?? this.#distance(a, b) ?? ABSENT, length: spanLength(this.#network, a, b, link) ?? 0 };
  }

  listed(a: number, b: number): Link | undefined {
    const { first, neighbour, entry } = this.#links;
    // Where all pairs are listed in order, as in a matrix, it need not be searched for.
    const likely = first[a] + b - Number(b > a);
    if (likely < first[a + 1] && neighbour[likely] === b) return this.#network.links[entry[likely]];
    for (let slot = first[a], end = first[a + 1]; slot < end; slot++)
      if (neighbour[slot] === b) return this.#network.links[entry[slot]];
    return undefined;
  }

  eachLink(index: number, visit: (other: number, link: Link) => unknown): void {
    const { first, neighbour, entry } = this.#links;
    for (let slot = first[index]; slot < first[index + 1]; slot++)
      visit(neighbour[slot], this.#network.links[entry[slot]]);
  }

  #listedCost(a: number, b: number, { cost }: Link): number {
    const { maxLength } = this.#network.settings;
    if (cost !== null && maxLength === null) return cost;
    const length = this.#distance(a, b);
    if (length === undefined) return cost ?? UNPRICED;
    return length > (maxLength ?? Infinity) ? ABSENT : (cost ?? this.priceOf(length));
  }

  #distance(a: number, b: number): number | undefined {
    return distanceBetween(this.#network, a, b);
  }

  /** What a link costs whose distance, or whose path's cost, is `length`. */
  priceOf(length: number): number {
    const { fixedCharge, rate, maxLength } = this.#network.settings;
    if (length === ABSENT || length > (maxLength ?? Infinity)) return ABSENT;
    return fixedCharge === 0 && rate === 1 ? length : Math.round((fixedCharge + rate * length) * 1e6) / 1e6;
  }
}
