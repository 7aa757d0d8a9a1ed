import FlatQueue from 'flatqueue';
import type { Adjacency } from './adjacency';
import { decimalPlaces } from './decimals';
import { pairKey } from './pairs';

/** A listed link's figures. An unusable one costs Infinity. */
type SpanFigures = (a: number, b: number, entry: number) => { cost: number; length: number };

/** The cheapest paths from one site. `lastSpan` is the entry of the link by which each other site is reached. */
interface Tree {
  readonly cost: Float64Array;
  readonly lastSpan: Int32Array;
}

/** What a search needs only while it runs. By site: the length and the lot of its best path so far. */
interface Search {
  readonly queue: FlatQueue<number>;
  readonly length: Float64Array;
  readonly lot: Float64Array;
  readonly isWaiting: Uint8Array;
}

/**
 * The cheapest paths over the listed links, and the shortest of equally cheap ones, by Dijkstra's method. Sums are
 * taken in whole units of the last decimal place, so both directions agree exactly and one site's search serves both.
 */
export class CheapestPaths {
  readonly #adjacency: Adjacency;
  readonly #costs: WholeUnits;
  readonly #lengths: WholeUnits;
  /** Each link's two ends, combined by exclusive or: one end gives the other. */
  readonly #ends: Int32Array;
  readonly #component: Int32Array;
  readonly #trees: (Tree | undefined)[] = [];
  readonly #search: Search;
  /** Paths that were found elsewhere, by `pairKey` of their ends' indexes, as `spansBetween` gives them. */
  readonly #learnt = new Map<number, Int32Array>();

  constructor(adjacency: Adjacency, figuresOf: SpanFigures) {
    const { first, neighbour, entry } = adjacency;
    const [siteCount, linkCount] = [first.length - 1, entry.length / 2];
    const [costs, lengths] = [new Float64Array(linkCount), new Float64Array(linkCount)];
    this.#ends = new Int32Array(linkCount);
    for (let site = 0; site < siteCount; site++) {
      for (let slot = first[site]; slot < first[site + 1]; slot++) {
        if (neighbour[slot] < site) continue;
        ({ cost: costs[entry[slot]], length: lengths[entry[slot]] } = figuresOf(site, neighbour[slot], entry[slot]));
        this.#ends[entry[slot]] = site ^ neighbour[slot];
      }
    }
    this.#adjacency = adjacency;
    this.#costs = inWholeUnits(costs, siteCount);
    this.#lengths = inWholeUnits(lengths, siteCount);
    this.#component = components(adjacency, costs);
    this.#search = {
      queue: new FlatQueue(),
      length: new Float64Array(siteCount),
      lot: new Float64Array(siteCount),
      isWaiting: new Uint8Array(siteCount),
    };
  }

  joins(a: number, b: number): boolean {
    return this.#component[a] === this.#component[b];
  }

  get joinedPairs(): number {
    const sizes = new Int32Array(this.#component.length);
    return this.#component.reduce((pairs, component) => pairs + sizes[component]++, 0);
  }

  /** Searches from `a` only if neither site has been searched from, so name the busier one first. */
  cost(a: number, b: number): number {
    const known = this.#trees[b]?.cost[a] ?? this.#trees[a]?.cost[b] ?? this.#learntCost(a, b);
    return (known ?? this.searchFrom(a).cost[b]) / this.#costs.scale;
  }

  costsFrom(site: number): Float64Array {
    return this.searchFrom(site).cost.map((units) => units / this.#costs.scale);
  }

  length(a: number, b: number): number {
    let length = 0;
    this.#walk(a, b, (span) => (length += this.#lengths.values[span]));
    return length / this.#lengths.scale;
  }

  /** From `a` to `b`, both included. */
  sitesAlong(a: number, b: number): number[] {
    const sites: number[] = [];
    const root = this.#walk(a, b, (_, site) => sites.push(site));
    sites.push(root);
    return root === a ? sites.reverse() : sites;
  }

  /** The entries of the path's spans, from its end with the lower index. */
  spansBetween(a: number, b: number): number[] {
    const spans: number[] = [];
    return this.#walk(a, b, (span) => spans.push(span)) === Math.max(a, b) ? spans : spans.reverse();
  }

  /** Spares the search for a path that `spansBetween` gave in another thread. */
  learn(a: number, b: number, spans: Int32Array): void {
    this.#learnt.set(pairKey(a, b), spans);
  }

  searchFrom(root: number): Tree {
    return (this.#trees[root] ??= this.#growTree(root));
  }

  #learntCost(a: number, b: number): number | undefined {
    return this.#learnt.get(pairKey(a, b))?.reduce((cost, span) => cost + this.#costs.values[span], 0);
  }

  #growTree(root: number): Tree {
    const { first, neighbour, entry } = this.#adjacency;
    const [costs, lengths, siteCount] = [this.#costs.values, this.#lengths.values, first.length - 1];
    const [cost, lastSpan] = [new Float64Array(siteCount).fill(Infinity), new Int32Array(siteCount)];
    const { queue, length, lot, isWaiting } = this.#search;
    // The queue orders by cost alone. A site that is reached for free waits here, first come first served, and may come
    // again by a shorter way.
    const tied = [root];
    let nextTied = 0;
    [cost[root], length[root], lot[root], isWaiting[root]] = [0, 0, 0, 1];
    for (;;) {
      const from = nextTied < tied.length ? tied[nextTied++] : queue.pop();
      if (from === undefined) return { cost, lastSpan };
      if (!isWaiting[from]) continue;
      isWaiting[from] = 0;
      for (let slot = first[from]; slot < first[from + 1]; slot++) {
        const site = neighbour[slot];
        const span = entry[slot];
        const newCost = cost[from] + costs[span];
        if (newCost > cost[site] || newCost === Infinity) continue;
        const newLength = length[from] + lengths[span];
        const newLot = lot[from] + lotOf(span);
        if ((newCost - cost[site] || newLength - length[site] || newLot - lot[site]) >= 0) continue;
        cost[site] = newCost;
        length[site] = newLength;
        lot[site] = newLot;
        lastSpan[site] = span;
        isWaiting[site] = 1;
        if (costs[span] === 0) tied.push(site);
        else queue.push(site, newCost);
      }
    }
  }

  /** Visits each span of the path, and the site that it leads to, towards the end that it returns. */
  #walk(a: number, b: number, visit: (span: number, site: number) => unknown): number {
    const learnt = this.#learnt.get(pairKey(a, b));
    if (learnt) return learnt.reduce((site, span) => (visit(span, site), site ^ this.#ends[span]), Math.min(a, b));
    const [root, far] = this.#trees[b] ? [b, a] : [a, b];
    const { lastSpan } = this.searchFrom(root);
    for (let site = far; site !== root; site ^= this.#ends[lastSpan[site]]) visit(lastSpan[site], site);
    return root;
  }
}

/** A fixed, scrambled weight for each link. It breaks the last ties in the same way from either end of a path. */
function lotOf(span: number): number {
  const mixed = Math.imul(span + 1, 0x9e3779b1);
  return 2 ** 32 + (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 4);
}

/** For each site, the lowest site that usable links join it to. */
function components({ first, neighbour, entry }: Adjacency, costs: Float64Array): Int32Array {
  const component = new Int32Array(first.length - 1).fill(-1);
  for (let root = 0; root < component.length; root++) {
    if (component[root] >= 0) continue;
    const reached = [(component[root] = root)];
    for (const site of reached) {
      for (let slot = first[site]; slot < first[site + 1]; slot++) {
        if (component[neighbour[slot]] >= 0 || costs[entry[slot]] === Infinity) continue;
        component[neighbour[slot]] = root;
        reached.push(neighbour[slot]);
      }
    }
  }
  return component;
}

interface WholeUnits {
  readonly values: Float64Array;
  readonly scale: number;
}

function inWholeUnits(values: Float64Array, siteCount: number): WholeUnits {
  let places = 0;
  let total = 0;
  let highest = 0;
  for (const value of values) {
    if (value === Infinity) continue;
    places = decimalPlaces(value, places);
    total += value;
    highest = Math.max(highest, value);
  }
  const dearestPath = Math.min(total, highest * siteCount);
  while (places > 0 && dearestPath * 10 ** places > Number.MAX_SAFE_INTEGER) places--;
  const scale = 10 ** places;
  return { values: values.map((value) => Math.round(value * scale)), scale };
}
