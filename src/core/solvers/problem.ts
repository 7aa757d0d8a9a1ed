import { candidatesOf } from '../network/candidates';
import { decimalPlaces } from '../network/decimals';
import type { Network, Pair } from '../network/network';
import { PortCounts } from '../network/port-counts';
import { countsHubs, hasRequirements, isRequired, limitsLengths, required } from '../network/requirements';
import { allowsTransit, demandsToServe, routeRulesOf } from '../network/routes';
import { siteIndex } from '../network/sites';

/**
 * A network as solvers see it: site indexes, whole-number prices, and only demands that have a route. It is the fast
 * form of the rules in `network/`, and is built from them. A link's key is `a * siteCount + b`, with a < b.
 */
export interface Problem {
  readonly siteCount: number;
  /** `price[a * siteCount + b]`, symmetric: 0 on the diagonal and for fixed links, Infinity where no link is allowed. */
  readonly price: Float64Array;
  readonly highestPrice: number;
  /** A price is a cost times this. Any sum of a design's prices is exact. */
  readonly scale: number;
  /** False where costs have more digits than exact sums allow, and prices are rounded. */
  readonly exactPrices: boolean;
  /** 1 where a site may be the middle of a route. */
  readonly transit: Uint8Array;
  readonly origin: Int32Array;
  readonly destination: Int32Array;
  /** The keys of the existing and must-build links, rising. They are in every design, and use ports. */
  readonly fixedLinks: Int32Array;
  /** What the must-build links cost. Searches leave it out of their prices and bounds. */
  readonly fixedPrice: number;

  /** Without any, what follows asks for nothing. */
  readonly hasRequirements: boolean;
  readonly routesNeeded: Uint8Array;
  /** By demand, with the tolerance in them. Infinity where there is no limit. */
  readonly longestRoute: Float64Array;
  readonly longestMainRoute: Float64Array;
  /** Laid out like `price`, with 0 on the diagonal. `null` where no limit depends on it. */
  readonly length: Float64Array | null;
  /** By site. `siteCount` stands for no limit, here and in `maxHubs`. */
  readonly ports: Int32Array;
  /** By site: fewer links than this cannot end all its routes. */
  readonly leastLinks: Int32Array;
  readonly hubPrice: Float64Array;
  readonly maxHubs: number;
  /** Whether hubs have a price or a limit, so that only the hubs that a design chooses may be a route's middle. */
  readonly countsHubs: boolean;
}

/** Each demand's middle site; its destination stands for the direct link. */
export type Vias = ArrayLike<number>;

/** A design as a search holds it. Fixed links may be left out, and `hubs` counts only where `countsHubs`. */
export interface Selection {
  readonly links: Int32Array;
  readonly hubs: Int32Array;
}

/** For a network that `diagnose` finds nothing wrong with. */
export function buildProblem(network: Network): Problem {
  const { sites } = network;
  const siteCount = sites.length;
  const [demands, candidates, rules] = [demandsToServe(network), candidatesOf(network), routeRulesOf(network)];
  const { existing, mustBuild } = candidates;
  const keyOf = (link: Pair): number =>
    linkKey(siteCount, siteIndex(network, link.source), siteIndex(network, link.target));
  const perDemand = <List extends Float64Array | Int32Array | Uint8Array>(
    list: List,
    valueOf: (demand: Pair) => number,
  ): List => {
    for (let index = 0; index < demands.length; index++) list[index] = valueOf(demands[index]);
    return list;
  };
  const portCounts =
    isRequired(network, 'maxPorts') || isRequired(network, 'minRoutes') ? new PortCounts(network) : undefined;

  const inCosts: Problem = {
    siteCount,
    price: symmetricTable(siteCount, (site) => candidates.prices(site, site + 1)),
    highestPrice: NaN,
    scale: 1,
    exactPrices: true,
    transit: Uint8Array.from(sites, (site) => Number(allowsTransit(site))),
    origin: perDemand(new Int32Array(demands.length), ({ source }) => siteIndex(network, source)),
    destination: perDemand(new Int32Array(demands.length), ({ target }) => siteIndex(network, target)),
    fixedLinks: Int32Array.from([...existing, ...mustBuild], keyOf).sort(),
    fixedPrice: 0,
    hasRequirements: hasRequirements(network),
    routesNeeded: perDemand(new Uint8Array(demands.length), (demand) => rules.routesNeeded(demand)),
    longestRoute: perDemand(new Float64Array(demands.length), (demand) => rules.longestRoute(demand)),
    longestMainRoute: perDemand(new Float64Array(demands.length), (demand) => rules.longestMainRoute(demand)),
    length: limitsLengths(network) ? symmetricTable(siteCount, (site) => candidates.lengths(site)) : null,
    ports: Int32Array.from(sites, (site) => Math.min(siteCount, required(network, 'maxPorts', site))),
    leastLinks: Int32Array.from(sites, (_, site) => Math.min(siteCount, portCounts?.leastLinks(site) ?? 0)),
    hubPrice: Float64Array.from(sites, (site) => required(network, 'hubCost', site)),
    maxHubs: Math.min(siteCount, required(network, 'maxHubs')),
    countsHubs: countsHubs(network),
  };
  return inWholePrices(inCosts, mustBuild.map(keyOf));
}

export function linkKey(siteCount: number, a: number, b: number): number {
  return a < b ? a * siteCount + b : b * siteCount + a;
}

export function limitsPorts({ ports, siteCount }: Problem): boolean {
  return ports.some((count) => count < siteCount - 1);
}

export function mostRoutesNeeded({ routesNeeded }: Problem): number {
  return [3, 2].find((count) => routesNeeded.includes(count)) ?? 1;
}

/** Whether the demand may take this route: its links are candidates, its middle allows transit, and it is short enough. */
export function isAllowedRoute(problem: Problem, demand: number, via: number): boolean {
  const { siteCount, price, transit, origin, destination } = problem;
  const from = origin[demand];
  const to = destination[demand];
  const mayPass = via === to || (via !== from && transit[via] === 1);
  const hasLinks = mayPass && price[from * siteCount + via] + price[to * siteCount + via] < Infinity;
  return hasLinks && routeLength(problem, demand, via) <= problem.longestRoute[demand];
}

/** Whether an allowed route is also within the detour limit. */
export function mayBeMain(problem: Problem, demand: number, via: number): boolean {
  return routeLength(problem, demand, via) <= problem.longestMainRoute[demand];
}

function routeLength({ siteCount, length, origin, destination }: Problem, demand: number, via: number): number {
  return length ? length[origin[demand] * siteCount + via] + length[destination[demand] * siteCount + via] : 0;
}

/** `rowOf` need give only the entries past the diagonal. They are mirrored in blocks, which the cache can hold. */
function symmetricTable(size: number, rowOf: (index: number) => Float64Array): Float64Array {
  const BLOCK = 64;
  const table = new Float64Array(size * size);
  for (let a = 0; a < size; a++) table.set(rowOf(a).subarray(a + 1), a * size + a + 1);
  for (let first = 0; first < size; first += BLOCK) {
    for (let b = first + 1; b < size; b++) {
      for (let a = first, end = Math.min(first + BLOCK, b); a < end; a++) table[b * size + a] = table[a * size + b];
    }
  }
  return table;
}

/** Scales costs, in place, to whole numbers that are small enough for every sum to be exact, so that ties are ties. */
function inWholePrices(problem: Problem, mustBuild: readonly number[]): Problem {
  const { siteCount, price, hubPrice } = problem;
  const fixedCosts = Float64Array.from(mustBuild, (key) => price[key]);
  for (const key of mustBuild) price[key] = price[(key % siteCount) * siteCount + Math.floor(key / siteCount)] = 0;
  const tables = [price, hubPrice, fixedCosts];

  const routes = problem.routesNeeded.reduce((sum, needed) => sum + needed, 0);
  const mostPrice = Math.floor(
    Number.MAX_SAFE_INTEGER / (2 * routes + 4 + mustBuild.length + (problem.countsHubs ? siteCount : 0)),
  );
  const extents = tables.map(extentOf);
  let places = Math.max(...extents.map((extent) => extent.places));
  let highestUseful = Math.max(...extents.map((extent) => extent.highest));
  // Planners write a huge cost for "never". It is cut down to the highest price, so that it rounds no other away.
  if (highestUseful * 10 ** places > mostPrice)
    highestUseful = Math.min(highestUseful, Math.max(2 * dearestWorthBuying(problem), extents[2].highest));
  while (highestUseful * 10 ** places > mostPrice) places--;

  const scale = 10 ** places;
  const rounded = tables.filter((table) => !scaleTable(table, scale, mostPrice));
  return {
    ...problem,
    highestPrice: Math.min(mostPrice, Math.round(extents[0].highest * scale)),
    scale,
    exactPrices: rounded.length === 0,
    fixedPrice: fixedCosts.reduce((sum, each) => sum + each, 0),
  };
}

function extentOf(costs: Float64Array): { places: number; highest: number } {
  let [places, scale, highest] = [0, 1, 0];
  for (let index = 0; index < costs.length; index++) {
    const cost = costs[index];
    if (cost === Infinity) continue;
    if (cost > highest) highest = cost;
    if (Math.round(cost * scale) / scale !== cost) scale = 10 ** (places = decimalPlaces(cost, places));
  }
  return { places, highest };
}

/** Returns whether no digit was lost. A price that is cut to `mostPrice` only understates, so bounds stay true. */
function scaleTable(costs: Float64Array, scale: number, mostPrice: number): boolean {
  let isExact = true;
  for (let index = 0; index < costs.length; index++) {
    const cost = costs[index];
    if (cost === Infinity) continue;
    const whole = Math.round(cost * scale);
    if (whole <= mostPrice && whole / scale !== cost) isExact = false;
    costs[index] = Math.min(whole, mostPrice);
  }
  return isExact;
}

/**
 * A link serves only the demands of its two ends, so it is not worth more than it takes to serve each of those alone.
 * Ports and a hub limit can force a dearer one, which a search then still sees as dearer than all the rest.
 */
function dearestWorthBuying(problem: Problem): number {
  const { siteCount, price, hubPrice, origin, destination, routesNeeded } = problem;
  const atSite = new Float64Array(siteCount);
  for (let demand = 0; demand < origin.length; demand++) {
    const [from, to] = [origin[demand], destination[demand]];
    const cheapest = new Float64Array(routesNeeded[demand]).fill(Infinity);
    let main = Infinity;
    for (let via = 0; via < siteCount; via++) {
      const cost = price[from * siteCount + via] + price[to * siteCount + via] + (via === to ? 0 : hubPrice[via]);
      if (cost >= Math.max(main, cheapest[cheapest.length - 1]) || !isAllowedRoute(problem, demand, via)) continue;
      if (cost < main && mayBeMain(problem, demand, via)) main = cost;
      if (cost < cheapest[cheapest.length - 1]) cheapest.fill(cost, -1).sort();
    }
    const alone = cheapest
      .subarray(0, -1)
      .reduce((sum, cost) => sum + cost, Math.max(main, cheapest[cheapest.length - 1]));
    atSite[from] += alone;
    atSite[to] += alone;
  }
  return atSite.reduce((most, cost) => Math.max(most, cost), 0);
}
