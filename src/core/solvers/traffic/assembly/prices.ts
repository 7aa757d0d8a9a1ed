// What it would add to the score, as the move's style sees it, if the next route of the demand in hand took a part.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { fraction } from './chance';
import { weighOpen, openRisks } from './exposure';
import { findPath, path } from './fibre';
import { exists, marks, record } from './list';
import { columnOf, move } from './loads';
import { hubAt, linkOfPair, Part } from './parts';
import { backupsTakeCapacity, Demand, lengthsMatter, maxHubs, MOST_RISKS, pairBasis, pairLength } from './problem';
import { pairOf, ports, siteCount, Terms, termsOf } from './problem';
import { partOf, routeOf, sizeOf } from './routes';
import { degree, hubs, weights } from './score';
import { Step } from './stairs';
import { isFavoured, style, typical } from './style';
import * as tuning from './tuning';

let load = 0.0;
let costPerLength = 0.0;
let isBackup = false;
/** By their own risks: the parts that this route may not share with those before it. */
const isTaken = marks(MOST_RISKS);
/** The length of the link that was last priced. */
export let legLength = 0.0;
/** By site: no new link there costs less. */
export const leastNewLink = array<f64>(siteCount);

export function findLeastNewLinks(): void {
  for (let a = 0; a < siteCount; a++) {
    let least = Infinity;
    for (let pair = pairOf(a, 0); pair < pairOf(a, siteCount); pair++) {
      const terms = termsOf(pair);
      if (pairBasis[pair] < Infinity) least = min(least, terms.leastCost + terms.leastRate * pairBasis[pair]);
    }
    leastNewLink[a] = least;
  }
}

export function priceNextRouteOf(demand: Demand): void {
  load = demand.load;
  isBackup = demand.routeCount > 0;
  costPerLength = isBackup ? 0 : demand.costPerLength;
  isTaken.clear();
  if (demand.routeCount >= demand.routesNeeded) return;
  for (let route = routeOf(demand, 0); route < routeOf(demand, demand.routeCount); route++)
    for (let place = 0; place < sizeOf(route); place++) isTaken.add(partOf(route, place).risks.at(0));
}

/** @inline */
export function isAllowed(part: Part): bool {
  return part.barredIn != move && !(isBackup && isTaken.has(part.risks.at(0)));
}

/** @inline */
function withNoise(price: f64): f64 {
  return price + (abs(price) * style.noise + style.jitter) * fraction();
}

/** @inline */
function priceOfSharing(risks: f64): f64 {
  return risks == 0 ? 0 : style.aversion * typical.price * (0.75 + 0.25 * risks);
}

/** @inline */
function priceOfPorts(a: i32, b: i32): f64 {
  return weights.port * (i32(degree[a] >= ports[a]) + i32(degree[b] >= ports[b]));
}

/** @inline */
function discountAt(a: i32, b: i32): f64 {
  return isFavoured.has(a) || isFavoured.has(b) ? style.discount : 1;
}

/** A shared backup needs room only under the failures that would send the demand to it. */
function peakWithRoute(part: Part): f64 {
  if (!isBackup || backupsTakeCapacity || !part.tracksFailures || part.rise == 0) return part.peak + load;
  let greatest = -Infinity;
  for (let index = 0; index < openRisks.length; index++) {
    const change = part.changes[columnOf(openRisks.at(index))];
    if (change > greatest) greatest = change;
  }
  spend(2 * openRisks.length);
  return max(part.peak, part.normalLoad + greatest + load);
}

const higherStep = record<Step>();

function priceOfPart(part: Part): f64 {
  spend(14);
  const risks = isBackup ? weighOpen(part.risks) : 0;
  if (risks == Infinity) return Infinity;
  const peak = peakWithRoute(part);
  let step = part.step;
  if (peak > step.top) part.stairs.find(peak, (step = higherStep));
  const slack = step.slope > 0 ? step.slope * (step.top - peak) : 0;
  let price = style.bulk * part.stairs.unitPrice * (peak - part.peak) - style.slack * (slack - part.slack);
  price += part.setUp + step.price - part.price;
  if (part.favouredIn == move) price *= style.discount;
  if (peak > part.limit) price += weights.overload * part.strain * (peak - part.limit - part.overload);
  return price + priceOfSharing(risks);
}

export function priceOfHub(site: i32): f64 {
  const hub = hubAt[site];
  if (!isAllowed(hub)) return Infinity;
  const price = priceOfPart(hub);
  if (hub.users > 0 || isFavoured.has(site)) return price;
  if (hubs.length >= maxHubs) return weights.breach;
  return withNoise(price) + (style.shunsOtherHubs ? tuning.shunnedHubPrice * typical.price : 0);
}

export function priceOfLink(link: Part): f64 {
  if (!isAllowed(link)) return Infinity;
  legLength = link.length;
  const price = withNoise(priceOfPart(link)) + (costPerLength + style.lengthJitter) * link.length;
  return link.users > 0 ? price : price + priceOfPorts(link.a, link.b);
}

/** Modules of one kind only, which is quick and seldom far out for one demand. */
function priceOfNewLink(terms: Terms, basis: f64): f64 {
  const setUp = terms.setUpCost + terms.setUpRate * basis;
  if (!terms.isSized) return setUp;
  let least = Infinity;
  let leastPerUnit = terms.modules.length > 0 ? Infinity : 0;
  for (let place = 0; place < terms.modules.length; place++) {
    const module = terms.modules.at(place);
    const count = max(1, ceil(load / module.capacity));
    const price = module.priceAt(basis);
    leastPerUnit = min(leastPerUnit, price / module.capacity);
    if (count * price >= least) continue;
    least = count * price;
  }
  for (let place = 0; place < terms.keeps.length; place++) {
    const keep = terms.keeps.at(place);
    if (keep.capacity < min(load, terms.limit) || keep.priceAt(basis) >= least) continue;
    least = keep.priceAt(basis);
  }
  spend(8 * (terms.modules.length + terms.keeps.length));
  return setUp + least + style.bulk * leastPerUnit * load;
}

/** Whether a new link's price is known only once its path has been searched for. @inline */
export function needsPathSearch(a: i32, b: i32): bool {
  const pair = pairOf(a, b);
  return !exists(linkOfPair[pair]) && termsOf(pair).choosesPath && (isBackup || lengthsMatter);
}

/** The price of joining two sites, by the link that stands or a new one at its cheapest path. It may give up at `bound`. */
export function priceOfLeg(a: i32, b: i32, bound: f64): f64 {
  const pair = pairOf(a, b);
  if (exists(linkOfPair[pair])) return priceOfLink(linkOfPair[pair]);
  spend(5);
  const basis = pairBasis[pair];
  if (basis == Infinity) return Infinity;
  const terms = termsOf(pair);
  if ((terms.leastCost + terms.leastRate * basis) * discountAt(a, b) >= bound) return Infinity;
  const risks = isBackup ? weighOpen(terms.risks) : 0;
  return risks == Infinity ? Infinity : priceOfNewLeg(a, b, basis, pairLength[pair], risks);
}

function priceOfNewLeg(a: i32, b: i32, basis: f64, length: f64, risks: f64): f64 {
  spend(14);
  const terms = termsOf(pairOf(a, b));
  const overload = load > terms.limit ? weights.overload * (load - terms.limit) : 0;
  const price = withNoise(priceOfNewLink(terms, basis) * discountAt(a, b));
  legLength = length;
  return price + overload + priceOfPorts(a, b) + priceOfSharing(risks) + costPerLength * length;
}

/** Leaves the best path for a new link in `path`, unless it would add more than `mostExtra` to the link's price. */
export function findPathForLeg(a: i32, b: i32, mostExtra: f64): bool {
  const rate = termsOf(pairOf(a, b)).leastRate * discountAt(a, b);
  const aversion = style.aversion * (rate > 0 ? typical.price / rate : typical.basis);
  const mostExtraBasis = rate > 0 && !lengthsMatter ? mostExtra / rate + 1e-6 * typical.basis : Infinity;
  return findPath(a, b, aversion, style.lengthWeight, mostExtraBasis);
}

/** Like `priceOfLeg`, with the path searched for where that is needed. */
export function exactPriceOfLeg(a: i32, b: i32, mostExtra: f64): f64 {
  if (!needsPathSearch(a, b)) return priceOfLeg(a, b, Infinity);
  if (!findPathForLeg(a, b, mostExtra)) return Infinity;
  return priceOfNewLeg(a, b, pairBasis[pairOf(a, b)] + path.extraBasis, path.length, path.openRisks);
}
