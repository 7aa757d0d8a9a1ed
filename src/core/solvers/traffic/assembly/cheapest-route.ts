// Finds the cheapest next route for a demand: first over the links that stand, then with new ones.
import { array } from '../../assembly/memory';
import { spend, work } from '../../assembly/work';
import { below, shuffle } from './chance';
import { exists, List, list, marks, record } from './list';
import { linkOfPair, linksAt } from './parts';
import {
  exactPriceOfLeg,
  leastNewLink,
  legLength,
  needsPathSearch,
  priceOfHub,
  priceOfLeg,
  priceOfLink,
} from './prices';
import { Demand, NONE, pairOf, siteCount, transit } from './problem';
import { hubs } from './score';
import { favouredSites, style } from './style';
import * as tuning from './tuning';

/** A route by its middle sites, either of which may be NONE. */
class Choice {
  first: i32;
  second: i32;
  price: f64;
}

export const best = record<Choice>();
let from = 0;
let to = 0;
let longest = 0.0;
/** Routes of three links can be too many to try for a demand that has none. */
let giveUpAt: i64 = 0;

/** Leaves it in `best`. Call `priceNextRouteOf` first. */
export function findCheapestRoute(demand: Demand, mayBuild: bool): bool {
  from = demand.from;
  to = demand.to;
  longest = demand.routeCount == 0 ? demand.longestMain : demand.longestRoute;
  best.price = Infinity;
  giveUpAt = work + tuning.mostWorkPerRoute;
  tryStandingLinks(demand.maxHops);
  if (!mayBuild) return best.price < Infinity;
  if (favouredSites.length > 0 || demand.maxHops > 2 || best.price > min(leastNewLink[from], leastNewLink[to])) {
    listLikelyMiddles();
    tryNewLinks(demand.maxHops);
  }
  if (best.price == Infinity && middles.length < siteCount - 2) {
    for (let site = 0; site < siteCount; site++) addMiddle(site);
    shuffle(middles);
    tryNewLinks(demand.maxHops);
  }
  return best.price < Infinity;
}

/** @inline */
function offer(first: i32, second: i32, price: f64, length: f64): void {
  if (price >= best.price || length > longest) return;
  best.first = first;
  best.second = second;
  best.price = price;
}

/** The ways from one end of the demand to a hub, with the hub's price. */
class Spokes {
  sites: List<i32>;
  prices: StaticArray<f64>;
  lengths: StaticArray<f64>;

  /** @inline */
  add(site: i32, price: f64, length: f64): void {
    if (price >= best.price) return;
    this.prices[this.sites.length] = price;
    this.lengths[this.sites.length] = length;
    this.sites.push(site);
  }
}

function createSpokes(): Spokes {
  const spokes = record<Spokes>();
  spokes.sites = list<i32>();
  spokes.prices = array<f64>(siteCount);
  spokes.lengths = array<f64>(siteCount);
  return spokes;
}

const near = createSpokes();
const far = createSpokes();

function tryStandingLinks(maxHops: i32): void {
  const direct = linkOfPair[pairOf(from, to)];
  if (exists(direct)) offer(NONE, NONE, priceOfLink(direct), direct.length);
  if (maxHops < 2) return;
  const quieter = linksAt[from].length <= linksAt[to].length ? from : to;
  const around = linksAt[quieter];
  for (let place = 0; place < around.length; place++) {
    const one = around.at(place);
    const middle = one.otherEnd(quieter);
    const other = linkOfPair[pairOf(from ^ to ^ quieter, middle)];
    if (!exists(other) || !transit[middle]) continue;
    let price = priceOfLink(one);
    if (price < best.price) price += priceOfLink(other);
    if (price < best.price) offer(middle, NONE, price + priceOfHub(middle), one.length + other.length);
  }
  spend(20 + 4 * around.length);
  if (maxHops < 3) return;
  listStandingSpokes(near, from);
  listStandingSpokes(far, to);
  joinSpokes(false);
}

function listStandingSpokes(spokes: Spokes, end: i32): void {
  const around = linksAt[end];
  spokes.sites.clear();
  for (let place = 0; place < around.length; place++) {
    const link = around.at(place);
    const site = link.otherEnd(end);
    if (!transit[site] || site == from || site == to || linksAt[site].length < 2) continue;
    const price = priceOfLink(link);
    if (price < best.price) spokes.add(site, price + priceOfHub(site), link.length);
  }
  spend(4 * around.length);
}

function joinSpokes(mayBuild: bool): void {
  for (let one = 0; one < near.sites.length && work < giveUpAt; one++) {
    const first = near.sites.at(one);
    if (near.prices[one] >= best.price) continue;
    for (let other = 0; other < far.sites.length; other++) {
      const second = far.sites.at(other);
      const ends = near.prices[one] + far.prices[other];
      if (ends >= best.price || first == second) continue;
      if (!mayBuild && !exists(linkOfPair[pairOf(first, second)])) continue;
      const price = ends + priceOfLeg(first, second, best.price - ends);
      if (price < best.price) propose(first, second, price, near.lengths[one] + legLength + far.lengths[other]);
    }
    spend(3 * far.sites.length);
  }
}

const middles = list<i32>();
const isMiddle = marks(siteCount);

/** @inline */
function addMiddle(site: i32): void {
  if (isMiddle.has(site)) return;
  isMiddle.add(site);
  if (transit[site]) middles.push(site);
}

function listLikelyMiddles(): void {
  middles.clear();
  isMiddle.clear();
  isMiddle.add(from);
  isMiddle.add(to);
  for (let place = 0; place < favouredSites.length; place++) addMiddle(favouredSites.at(place));
  const hubCount = min(hubs.length, tuning.mostMiddles);
  for (let count = 0, place = below(hubs.length); count < hubCount; count++) {
    addMiddle(hubs.at(place).a);
    if (++place == hubs.length) place = 0;
  }
  if (!style.shunsOtherHubs) {
    addNeighbours(from);
    addNeighbours(to);
  }
  if (style.looksWide)
    for (let count = min(2 * siteCount, 2 * tuning.mostMiddles); count > 0; count--) addMiddle(below(siteCount));
  spend(20 + 5 * middles.length);
}

function addNeighbours(end: i32): void {
  const around = linksAt[end];
  if (around.length > tuning.mostMiddles) return;
  for (let place = 0; place < around.length; place++) addMiddle(around.at(place).otherEnd(end));
}

function tryNewLinks(maxHops: i32): void {
  if (!exists(linkOfPair[pairOf(from, to)])) {
    const price = priceOfLeg(from, to, best.price);
    if (price < best.price) propose(NONE, NONE, price, legLength);
  }
  if (maxHops >= 2) for (let place = 0; place < middles.length; place++) tryNewLinksThrough(middles.at(place));
  if (maxHops >= 3) {
    searchPaths();
    listSpokes(near, from);
    listSpokes(far, to);
    joinSpokes(true);
  }
  searchPaths();
}

function tryNewLinksThrough(middle: i32): void {
  spend(4);
  const isNearBuilt = exists(linkOfPair[pairOf(from, middle)]);
  if (isNearBuilt && exists(linkOfPair[pairOf(to, middle)])) return;
  // The new link comes first, as its price alone rules most routes out.
  const end = isNearBuilt ? to : from;
  let price = priceOfLeg(end, middle, best.price);
  if (price >= best.price) return;
  const length = legLength;
  price += priceOfLeg(from ^ to ^ end, middle, best.price - price);
  if (price < best.price) propose(middle, NONE, price + priceOfHub(middle), length + legLength);
}

function listSpokes(spokes: Spokes, end: i32): void {
  spokes.sites.clear();
  for (let place = 0; place < middles.length; place++) {
    const site = middles.at(place);
    const price = priceOfLeg(end, site, best.price);
    if (price < best.price) spokes.add(site, price + priceOfHub(site), legLength);
  }
}

/** The routes whose price is a lower bound, until the paths of their new links have been searched for. */
const hopefuls = list<Choice>();
let hopefulCount = 0;
const MOST_HOPEFULS = 64;

function propose(first: i32, second: i32, price: f64, length: f64): void {
  if (price >= best.price || length > longest) return;
  const last = second != NONE ? second : first != NONE ? first : from;
  const isBound =
    needsPathSearch(last, to) ||
    (first != NONE && needsPathSearch(from, first)) ||
    (second != NONE && needsPathSearch(first, second));
  if (!isBound) return offer(first, second, price, length);
  if (hopefulCount == hopefuls.length) hopefuls.push(record<Choice>());
  const hopeful = hopefuls.at(hopefulCount++);
  hopeful.first = first;
  hopeful.second = second;
  hopeful.price = price;
  if (hopefulCount == MOST_HOPEFULS) searchPaths();
}

/** Prices the hopefuls in full, cheapest first, until none of the rest can win. */
function searchPaths(): void {
  for (let tries = 0; hopefulCount > 0 && (tries < tuning.mostPathSearches || best.price == Infinity); tries++) {
    let cheapest = 0;
    for (let place = 1; place < hopefulCount; place++)
      if (hopefuls.at(place).price < hopefuls.at(cheapest).price) cheapest = place;
    spend(2 * hopefulCount);
    const hopeful = hopefuls.at(cheapest);
    if (hopeful.price >= best.price) break;
    hopefuls.swap(cheapest, --hopefulCount);
    priceInFull(hopeful);
  }
  hopefulCount = 0;
}

function priceInFull(route: Choice): void {
  const mostExtra = best.price - route.price;
  let price = 0.0;
  let length = 0.0;
  for (
    let site = from, next = route.first;
    price < best.price && site != to;
    next = next == route.first ? route.second : NONE
  ) {
    const stop = next == NONE ? to : next;
    price += exactPriceOfLeg(site, stop, mostExtra);
    length += legLength;
    if (stop != to) price += priceOfHub(stop);
    site = stop;
  }
  offer(route.first, route.second, price, length);
}
