/** Which routes a demand may take. The solvers' set-up, the evaluation of a design and the diagnosis all ask here. */
import { memoize } from '../memoize';
import { candidatesOf, type Candidates } from './candidates';
import type { Demand, Network, Site } from './network';
import { required } from './requirements';
import { siteIndex } from './sites';
import { leastLimits, type MeasuredRoute } from './three-links';

/** Lengths meet a limit within one part in a billion. */
const TOLERANCE = 1 + 1e-9;

/** Completes "a route of …". */
export function describeHops(mostLinks: number): string {
  return ['one link', 'one or two links', 'up to three links'][mostLinks - 1];
}

export function allowsTransit(site: Site): boolean {
  return !site.noTransit;
}

/**
 * A possible route is usable candidates, no more than the demand's hop limit, through sites that allow transit. An
 * allowed one is also short enough. Lengths here are those of each link's cheapest path.
 */
export class RouteRules {
  readonly #network: Network;
  readonly #candidates: Candidates;
  /** Sets of sites are bit sets by index. */
  readonly #transit: Int32Array;
  readonly #neighbourSets: (Int32Array | undefined)[] = [];
  readonly #twoLinkRows: (Float64Array | undefined)[] = [];
  /** By index of a demand's source, and then of its target: its shortest route of at most two links, or NaN until asked. */
  readonly #shortestOfTwoRows: (Float64Array | undefined)[] = [];
  readonly #shortest = new Map<Demand, number>();
  /** The network's own values. They are looked up once, since every demand asks for them several times. */
  readonly #forAll: Record<'minRoutes' | 'maxHops' | 'maxRouteLength' | 'maxDetour', number>;

  constructor(network: Network) {
    this.#network = network;
    this.#candidates = candidatesOf(network);
    this.#transit = this.#bitSet((index) => allowsTransit(network.sites[index]));
    this.#forAll = {
      minRoutes: required(network, 'minRoutes'),
      maxHops: required(network, 'maxHops'),
      maxRouteLength: required(network, 'maxRouteLength'),
      maxDetour: required(network, 'maxDetour'),
    };
  }

  routesWanted(demand: Demand): number {
    return demand.minRoutes ?? this.#forAll.minRoutes;
  }

  mostLinks(demand: Demand): number {
    return demand.maxHops ?? this.#forAll.maxHops;
  }

  /** What a design must give it: all that it wants, or all that it can have where the network skips the rest. */
  routesNeeded(demand: Demand): number {
    const wanted = this.routesWanted(demand);
    return this.#network.settings.skipUnroutable ? this.countAllowed(demand, wanted) : wanted;
  }

  longestRoute(demand: Demand): number {
    return (demand.maxRouteLength ?? this.#forAll.maxRouteLength) * TOLERANCE;
  }

  longestByDetour(demand: Demand): number {
    const detour = this.#forAll.maxDetour;
    return detour === Infinity
      ? Infinity
      : detour * routeRulesOf(beforeDropping(this.#network)).shortestPossible(demand) * TOLERANCE;
  }

  longestMainRoute(demand: Demand): number {
    return Math.min(this.longestRoute(demand), this.longestByDetour(demand));
  }

  /** Infinity where it has no possible route. */
  shortestPossible(demand: Demand): number {
    if (this.mostLinks(demand) === 2)
      return this.#shortestOfTwo(siteIndex(this.#network, demand.source), siteIndex(this.#network, demand.target));
    let shortest = this.#shortest.get(demand);
    if (shortest === undefined) this.#shortest.set(demand, (shortest = this.shortestLengths(demand, 1)[0]));
    return shortest;
  }

  /** The least length limit under which it has one route, two different ones and so on, or Infinity where it cannot. */
  shortestLengths(demand: Demand, count: number, mostLinks = this.mostLinks(demand)): number[] {
    const [from, to] = [siteIndex(this.#network, demand.source), siteIndex(this.#network, demand.target)];
    if (mostLinks === 3 && count === 1) return [this.#shortestOfThree(from, to)];
    if (mostLinks === 3)
      return leastLimits(this.possibleRoutes(demand, this.shortestLengths(demand, count, 2)[count - 1], 3), count);
    const [near, far, transit] = [this.#candidates.lengths(from), this.#candidates.lengths(to), this.#transit];
    const lengths = Array.from({ length: count }, (_, place) => (place === 0 ? near[to] : Infinity));
    let longest = lengths[count - 1];
    for (let via = 0; via < near.length && mostLinks > 1; via++) {
      const length = near[via] + far[via];
      if (length >= longest || !(transit[via >> 5] & (1 << via))) continue;
      lengths[count - 1] = length;
      longest = lengths.sort((a, b) => a - b || 0)[count - 1];
    }
    return lengths;
  }

  /** Each possible route that is no longer than `longest`, with its hubs by index. Those with fewer links come first. */
  *possibleRoutes(demand: Demand, longest = Infinity, mostLinks = this.mostLinks(demand)): Generator<MeasuredRoute> {
    const [from, to] = [siteIndex(this.#network, demand.source), siteIndex(this.#network, demand.target)];
    const [near, far] = [this.#candidates.lengths(from), this.#candidates.lengths(to)];
    const fits = (length: number): boolean => length <= longest && length < Infinity;
    if (fits(near[to])) yield { hubs: [], length: near[to] };
    const hubs =
      mostLinks > 1 ? [...near.keys()].filter((site) => this.#mayPass(site) && site !== from && site !== to) : [];
    const [firsts, lasts] = [hubs.filter((site) => fits(near[site])), hubs.filter((site) => fits(far[site]))];
    for (const hub of firsts) if (fits(near[hub] + far[hub])) yield { hubs: [hub], length: near[hub] + far[hub] };
    for (const first of mostLinks > 2 ? firsts : []) {
      const between = this.#candidates.lengths(first);
      for (const last of lasts) {
        const length = near[first] + between[last] + far[last];
        if (fits(length)) yield { hubs: [first, last], length };
      }
    }
  }

  /** How many different routes it can have at once. Counting stops at `enough`. */
  countPossible(demand: Demand, enough: number, mostLinks = this.mostLinks(demand)): number {
    const from = siteIndex(this.#network, demand.source);
    const to = siteIndex(this.#network, demand.target);
    let count = Number(this.#candidates.isUsable(from, to));
    if (count >= enough || mostLinks === 1) return Math.min(count, enough);
    const near = this.neighbours(from);
    const far = this.neighbours(to);
    for (let word = 0; word < near.length && count < enough; word++) {
      for (let vias = near[word] & far[word] & this.#transit[word]; vias !== 0; vias &= vias - 1) count++;
    }
    if (count >= enough || mostLinks === 2) return Math.min(count, enough);
    return this.shortestLengths(demand, enough, 3).filter(Number.isFinite).length;
  }

  /** The same within its length limit. */
  countAllowed(demand: Demand, enough: number): number {
    const longest = this.longestRoute(demand);
    if (longest === Infinity) return this.countPossible(demand, enough);
    const within = (mostLinks: number): number =>
      this.shortestLengths(demand, enough, mostLinks).filter((length) => length <= longest).length;
    // Routes of three links are many, so they are looked at only where the others do not suffice.
    const count = within(Math.min(2, this.mostLinks(demand)));
    return count < enough && this.mostLinks(demand) === 3 ? within(3) : count;
  }

  /** The sites that a usable candidate joins to this one, as a bit set by index. */
  neighbours(index: number): Int32Array {
    if (this.#neighbourSets[index]) return this.#neighbourSets[index];
    const { linkRule, maxLength } = this.#network.settings;
    const prices = linkRule === 'routed' && maxLength === null ? undefined : this.#candidates.prices(index);
    return (this.#neighbourSets[index] = this.#bitSet((other) =>
      prices ? prices[other] < Infinity : this.#candidates.isUsable(index, other),
    ));
  }

  #mayPass(index: number): boolean {
    return (this.#transit[index >> 5] & (1 << index)) !== 0;
  }

  /** With all pairs as demands, this loop is most of a run's set-up. Skipping four hubs at a time halves it. */
  #shortestOfTwo(from: number, to: number): number {
    const known = (this.#shortestOfTwoRows[from] ??= new Float64Array(this.#network.sites.length).fill(NaN));
    if (!Number.isNaN(known[to])) return known[to];
    const near = this.#candidates.lengths(from);
    const far = this.#candidates.lengths(to);
    let shortest = near[to];
    for (let via = 0, count = near.length; via < count; via++) {
      while (
        via + 4 < count &&
        near[via] + far[via] >= shortest &&
        near[via + 1] + far[via + 1] >= shortest &&
        near[via + 2] + far[via + 2] >= shortest &&
        near[via + 3] + far[via + 3] >= shortest
      )
        via += 4;
      const length = near[via] + far[via];
      if (length < shortest && this.#mayPass(via)) shortest = length;
    }
    return (known[to] = shortest);
  }

  /** A walk that passes one of its ends twice is never the shortest, so none need be ruled out. */
  #shortestOfThree(from: number, to: number): number {
    const [near, rest] = [
      this.#candidates.lengths(from),
      (this.#twoLinkRows[to] ??= this.#extended(this.#candidates.lengths(to))),
    ];
    let shortest = near[to];
    for (let hub = 0; hub < near.length; hub++)
      if (this.#mayPass(hub)) shortest = Math.min(shortest, near[hub] + rest[hub]);
    return shortest;
  }

  /** From the lengths of a site's links, the shortest ways from it over at most two. */
  #extended(direct: Float64Array): Float64Array {
    const shortest = direct.slice();
    direct.forEach((length, hub) => {
      if (length === Infinity || !this.#mayPass(hub)) return;
      const onward = this.#candidates.lengths(hub);
      for (let site = 0; site < onward.length; site++)
        if (length + onward[site] < shortest[site]) shortest[site] = length + onward[site];
    });
    return shortest;
  }

  #bitSet(holds: (index: number) => boolean): Int32Array {
    const siteCount = this.#network.sites.length;
    const bits = new Int32Array(Math.ceil(siteCount / 32));
    for (let index = 0; index < siteCount; index++) if (holds(index)) bits[index >> 5] |= 1 << index;
    return bits;
  }
}

const beforeDropping = memoize((network: Network): Network =>
  network.overrides.some(({ dropped }) => dropped)
    ? { ...network, overrides: network.overrides.map((each) => (each.dropped ? { ...each, excluded: false } : each)) }
    : network,
);

export const routeRulesOf = memoize((network: Network): RouteRules => new RouteRules(network));

/** The demands that no candidates can join in two links, or in three where those are allowed, whatever else is required. */
export const unroutableDemands = memoize((network: Network): readonly Demand[] => {
  const rules = routeRulesOf(network);
  return network.demands.filter((demand) => rules.countPossible(demand, 1, Math.max(2, rules.mostLinks(demand))) === 0);
});

/** The demands that a design must give a route. */
export const demandsToServe = memoize((network: Network): readonly Demand[] => {
  const rules = routeRulesOf(network);
  return network.settings.skipUnroutable
    ? network.demands.filter((demand) => rules.countAllowed(demand, 1) > 0)
    : network.demands;
});
