/**
 * A lower bound where traffic has a price. A link's stairs lie on or above a line: a fixed part, and a price per unit.
 * Every demand then pays at least its cheapest route at those unit prices, and the sites at least a tree of fixed parts.
 */
import { forestBound } from '../bound/forest-bound';
import { termsByPair, type TrafficDemand, type TrafficProblem } from './problem';
import { priceAt, type Terms } from './terms';

/** The lines that are tried, by the share of the steepest slope that stays under the stairs. */
const SLOPES = [0, 0.5, 0.75, 0.9, 1];

/** The work grows with the square of the sites, and with their cube for routes of three links. */
const MOST_SITES = { twoLinks: 1000, threeLinks: 400 };

/** Rounding must not lift the bound above a design that meets it. */
const MARGIN = 1 - 1e-10;

/** `undefined` where traffic costs nothing, which leaves this bound too weak to say anything, or the network is too large. */
export function* lowerBound(problem: TrafficProblem): Generator<'pause', number | undefined, undefined> {
  const { siteCount, demands, basis, length, spans } = problem;
  const hasThreeLinks = demands.some(({ maxHops }) => maxHops > 2);
  if (siteCount > (hasThreeLinks ? MOST_SITES.threeLinks : MOST_SITES.twoLinks)) return undefined;
  if (demands.every(({ load, costPerLength }) => load === 0 && costPerLength === 0)) return undefined;

  const terms = termsByPair(problem);
  const unitPrices = basis.map((own, pair) => (own < Infinity ? unitPrice(terms(pair), own) : Infinity));
  const copies = ({ routesNeeded }: TrafficDemand): number => (problem.spare === 'dedicated' ? routesNeeded : 1);
  const forCapacity = yield* cheapestRoutes(problem, unitPrices, (demand) => demand.load * copies(demand));
  // A dearer path may be a shorter one, unless each span is as long as it is dear.
  const knowsLengths =
    length &&
    spans.every(
      (span) =>
        Math.abs(span.basis * spans[0].length - spans[0].basis * span.length) <= 1e-12 * span.basis * spans[0].length,
    );
  const forTraffic = knowsLengths ? yield* cheapestRoutes(problem, length, (demand) => demand.costPerLength) : 0;

  let most = -Infinity;
  for (const slope of SLOPES) {
    const fixedParts = basis.map((own, pair) =>
      own < Infinity ? fixedPart(terms(pair), own, slope * unitPrices[pair]) : Infinity,
    );
    most = Math.max(most, slope * forCapacity + cheapestLinks(problem, fixedParts));
    yield 'pause';
  }
  return Math.max(0, problem.fixedCost * MARGIN + forTraffic * MARGIN + most - Math.abs(most) * (1 - MARGIN));
}

/** The lowest price of a unit of capacity that can be ordered. Circuits in place count only where nothing can. */
function unitPrice({ modules, circuits }: Terms, basis: number): number {
  const prices = (modules.length > 0 ? modules : circuits).map((offer) => priceAt(offer, basis) / offer.capacity);
  return prices.length > 0 ? Math.max(0, Math.min(...prices)) : 0;
}

/** What the link costs at least, beyond `perUnit` for all its capacity. It is below 0 where circuits are cheaper than that. */
function fixedPart({ setUp, modules, circuits }: Terms, basis: number, perUnit: number): number {
  let [least, savings] = [modules.length + circuits.length > 0 ? Infinity : 0, 0];
  for (const offer of modules) least = Math.min(least, Math.max(0, priceAt(offer, basis) - perUnit * offer.capacity));
  for (const offer of circuits) {
    const beyond = priceAt(offer, basis) - perUnit * offer.capacity;
    [least, savings] = [Math.min(least, beyond), savings + offer.count * Math.min(0, beyond)];
  }
  return priceAt(setUp, basis) + (savings < 0 ? savings : least);
}

/** The fixed links, those that pay for themselves, and enough others to give each site its routes. Changes `prices`. */
function cheapestLinks({ siteCount, demands, fixedLinks }: TrafficProblem, prices: Float64Array): number {
  let paid = 0;
  const pay = (a: number, b: number): void => {
    paid += prices[a * siteCount + b];
    prices[a * siteCount + b] = prices[b * siteCount + a] = 0;
  };
  for (const { a, b } of fixedLinks) pay(a, b);
  prices.forEach((price, pair) => price < 0 && pay(Math.floor(pair / siteCount), pair % siteCount));

  const linksNeeded = new Int32Array(siteCount);
  for (const { from, to, routesNeeded } of demands)
    for (const end of [from, to]) linksNeeded[end] = Math.max(linksNeeded[end], routesNeeded);
  const atEachSite = [...linksNeeded].reduce((sum, count, site) => {
    const cheapest =
      count > 1
        ? prices
            .slice(site * siteCount, (site + 1) * siteCount)
            .sort()
            .subarray(0, count)
        : [];
    return sum + [...cheapest].reduce((total, price) => total + price / 2, 0);
  }, 0);
  const [origin, destination] = [
    Int32Array.from(demands, ({ from }) => from),
    Int32Array.from(demands, ({ to }) => to),
  ];
  const forest = forestBound({ siteCount, price: prices, origin, destination });
  for (let step = forest.next(); ; step = forest.next()) if (step.done) return paid + Math.max(step.value, atEachSite);
}

/** The sum over the demands of a weight times the cheapest route at these link prices, within the hop limit. */
function* cheapestRoutes(
  { siteCount, sites, demands }: TrafficProblem,
  prices: Float64Array,
  weightOf: (demand: TrafficDemand) => number,
): Generator<'pause', number, undefined> {
  const direct = (site: number): Float64Array => prices.subarray(site * siteCount, (site + 1) * siteCount);
  const oneLinkMore = (reach: Float64Array, to: number): number =>
    direct(to).reduce(
      (least, price, hub) => (sites[hub].allowsTransit ? Math.min(least, reach[hub] + price) : least),
      reach[to],
    );
  const twoLinks: (Float64Array | undefined)[] = [];
  let sum = 0;
  for (const [place, demand] of demands.entries()) {
    const { from, to, maxHops } = demand;
    if (weightOf(demand) === 0) continue;
    const reach =
      maxHops > 2 ? (twoLinks[from] ??= direct(from).map((_, site) => oneLinkMore(direct(from), site))) : direct(from);
    sum += weightOf(demand) * (maxHops > 1 ? oneLinkMore(reach, to) : reach[to]);
    if (place % 64 === 0) yield 'pause';
  }
  return sum;
}
