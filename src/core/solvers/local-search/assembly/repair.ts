// Greedy repair: an unmet quota gets the route that does most for the unmet quotas for its price.
import { array, unallocated } from '../../assembly/memory';
import { allowEjections, closeExcessHubs, freePorts, priceOfPorts, priceOfRoomForHub } from './ejection';
import { countGained, weightGained, weightGainedByHub } from './gains';
import { change, clearJournal } from './journal';
import { degree, hubCount, hubs, isLinked, neighbour, relays } from './links';
import {
  countsHubs,
  hasRequirements,
  isShortEnough,
  NONE,
  price,
  Quota,
  quotaAt,
  quotaCount,
  siteCount,
  spend,
  transit,
  work,
} from './network';
import { below, fraction } from './random';
import { isTabu, makeTabu, tick } from './tabu';
import * as tuning from './tuning';
import { unmet, unmetAt, unmetCount } from './unmet';

const UNKNOWN = -2;
const WORK_PER_CANDIDATE = 4;

/** A tabu link is still taken where the demand has no other way. */
const TABU_WORTH = 1e-30;
/** Prices are whole numbers. This stands in for 0, which nothing can be divided by. */
const LEAST_PRICE = 0.5;

/** Each quota's cheapest two-link route at full prices, found when first needed. */
let cheapestVia = unallocated<i32>();

/** Under requirements, no route is built with a link that is dearer than this. */
// eslint-disable-next-line prefer-const -- set from JavaScript
export let priceLimit: f64 = Infinity;

let routeNoise: f64 = 0;
let bestWorth: f64 = 0;
let bestFrom = 0;
let bestVia = 0;

export function allocateRepair(): void {
  cheapestVia = array<i32>(quotaCount);
  for (let index = 0; index < quotaCount; index++) cheapestVia[index] = UNKNOWN;
}

/** Adds routes and ejects nothing. Returns false once all quotas are met or none can be helped, and true to pause. */
export function repairMany(allowance: i32, atRandom: bool): bool {
  let failures = 0;
  allowEjections(0, 1);
  for (const lastWork = work + allowance; failures < min(unmetCount, tuning.mostFailures);) {
    if (work >= lastWork && failures == 0) return true;
    tick();
    failures = repairOne(atRandom ? tuning.repairNoise : 0) ? 0 : failures + 1;
    clearJournal();
  }
  return false;
}

/** Gives one unmet quota, drawn at random, another route. Returns false if there is no room for one. */
export function repairOne(noise: f64): bool {
  const index = unmet[below(unmetCount)];
  if (hasRequirements) return addBestRoute(index, 1, noise);
  routeNoise = noise;
  addBestPlainRoute(index);
  return true;
}

/** The same as `addBestRoute`, but quicker, where there are no requirements and every weight is 1. */
function addBestPlainRoute(index: i32): void {
  const from = quotaAt(index).origin;
  const to = quotaAt(index).destination;
  bestWorth = 0;
  weighLink(from, to);
  weighLinksToNeighbours(from, to);
  weighLinksToNeighbours(to, from);

  const via = cheapestViaOf(index);
  if (via != NONE && isNewRouteBest(from, via, to)) {
    change(from, via);
    change(via, to);
  } else change(bestFrom, bestVia);
}

function weighLinksToNeighbours(site: i32, partner: i32): void {
  for (let place = partner * siteCount, end = place + degree[partner]; place < end; place++) {
    const via = i32(neighbour[place]);
    if (transit[via]) weighLink(site, via);
  }
  spend(WORK_PER_CANDIDATE * (degree[partner] + 1));
}

/** @inline */
function weighLink(site: i32, via: i32): void {
  const linkPrice = price[site * siteCount + via];
  // Also false where the link is no candidate: the product is then infinite, or not a number.
  const mayWin = f64(unmetAt[site] + unmetAt[via]) * (1 + routeNoise) > bestWorth * linkPrice;
  if (!mayWin) return;
  let worth = (f64(countGained(site, via)) * (1 + routeNoise * fraction())) / linkPrice;
  if (worth > bestWorth && isTabu(site, via)) worth *= TABU_WORTH;
  if (worth <= bestWorth) return;
  bestWorth = worth;
  bestFrom = site;
  bestVia = via;
}

function isNewRouteBest(from: i32, via: i32, to: i32): bool {
  if (isLinked(from, via) || isLinked(to, via)) return false;
  const routePrice = price[from * siteCount + via] + price[to * siteCount + via];
  const worth = f64(1 + countGained(from, via) + countGained(to, via)) / routePrice;
  return worth > bestWorth && (isTabu(from, via) || isTabu(to, via) ? worth * TABU_WORTH : worth) > bestWorth;
}

/** What a free port would cost at each end of the quota in hand. */
let originPortPrice: f64 = 0;
let destinationPortPrice: f64 = 0;

/** What it builds stays tabu for this many ticks. Returns false if there is no room for any route. */
export function addBestRoute(index: i32, tenure: i32, noise: f64): bool {
  routeNoise = noise;
  const quota = quotaAt(index);
  const from = quota.origin;
  const to = quota.destination;
  bestWorth = 0;
  originPortPrice = priceOfPorts(from, 1);
  destinationPortPrice = priceOfPorts(to, 1);
  weighRoute(quota, to);
  for (let place = 0; place < degree[to]; place++) weighRoute(quota, neighbour[to * siteCount + place]);
  for (let place = 0; place < degree[from]; place++) {
    const via = i32(neighbour[from * siteCount + place]);
    if (via != to && !isLinked(to, via)) weighRoute(quota, via);
  }
  if (originPortPrice + destinationPortPrice < Infinity) weighNewRoutes(index);
  if (bestWorth == 0) return false;

  const via = bestVia;
  if (!isLinked(from, via)) build(from, via, tenure);
  if (via != to && !isLinked(to, via)) build(to, via, tenure);
  if (via != to && !relays[via]) {
    build(via, via, tenure);
    closeExcessHubs(via);
  }
  freePorts(from, via, NONE);
  freePorts(via, from, via == to ? NONE : to);
  if (via != to) freePorts(to, via, NONE);
  return true;
}

/** @inline */
function build(a: i32, b: i32, tenure: i32): void {
  change(a, b);
  makeTabu(a, b, tenure);
}

/** Routes of two new links: the cheapest, and some through open hubs. All are tried only where nothing else will do. */
function weighNewRoutes(index: i32): void {
  const quota = quotaAt(index);
  const cheapest = cheapestViaOf(index);
  if (cheapest == NONE) return;
  weighIfNew(quota, cheapest);
  if (countsHubs) {
    for (let left = min(hubCount, tuning.hubsTried), place = below(hubCount); left > 0; left--, place++) {
      weighIfNew(quota, hubs[place < hubCount ? place : place - hubCount]);
    }
  }
  if (bestWorth == 0) for (let via = 0; via < siteCount; via++) weighIfNew(quota, via);
}

/** @inline */
function weighIfNew(quota: Quota, via: i32): void {
  if (!isLinked(quota.origin, via) && !isLinked(quota.destination, via)) weighRoute(quota, via);
}

function weighRoute(quota: Quota, via: i32): void {
  spend(WORK_PER_CANDIDATE);
  const from = quota.origin;
  const to = quota.destination;
  const isDirect = via == to;
  if (via == from || !(isDirect || transit[via]) || !isShortEnough(quota, via)) return;
  const needsFirst = !isLinked(from, via);
  const needsSecond = !isDirect && !isLinked(to, via);
  const needsHub = !isDirect && !relays[via];
  if (!(needsFirst || needsSecond || needsHub)) return;

  let cost = LEAST_PRICE;
  if (needsFirst) cost += price[from * siteCount + via] + originPortPrice;
  if (needsSecond) cost += price[to * siteCount + via] + destinationPortPrice;
  if (needsHub) cost += price[via * siteCount + via];
  if (cost == Infinity) return;
  if (cost > priceLimit && hasDearLink(from, via, to)) return;

  const viaRelays = needsHub || relays[via] != 0;
  let weight = needsFirst && needsSecond ? quota.weight : 0;
  if (needsFirst) weight += weightGained(from, via, viaRelays);
  if (needsSecond) weight += weightGained(to, via, viaRelays);
  if (!needsFirst && !needsSecond) weight += weightGainedByHub(via);
  let gain = f64(max(weight, quota.weight)) * (1 + routeNoise * fraction());
  if (gain <= bestWorth * cost) return;

  if ((needsFirst && isTabu(from, via)) || (needsSecond && isTabu(to, via)) || (needsHub && isTabu(via, via))) {
    gain *= TABU_WORTH;
    if (gain <= bestWorth * cost) return;
  }
  cost += isDirect ? destinationPortPrice : priceOfPorts(via, i32(needsFirst) + i32(needsSecond));
  if (needsHub) cost += priceOfRoomForHub();
  if (gain / cost <= bestWorth) return;
  bestWorth = gain / cost;
  bestVia = via;
}

function hasDearLink(from: i32, via: i32, to: i32): bool {
  return price[from * siteCount + via] > priceLimit || (via != to && price[to * siteCount + via] > priceLimit);
}

/** @inline */
function cheapestViaOf(index: i32): i32 {
  if (cheapestVia[index] == UNKNOWN) cheapestVia[index] = findCheapestVia(quotaAt(index));
  return cheapestVia[index];
}

function findCheapestVia(quota: Quota): i32 {
  const from = quota.origin;
  const to = quota.destination;
  let cheapest = NONE;
  let lowest = Infinity;
  for (let via = 0; via < siteCount; via++) {
    let routePrice = price[from * siteCount + via] + price[to * siteCount + via];
    if (routePrice >= lowest || !transit[via] || via == from || via == to || !isShortEnough(quota, via)) continue;
    routePrice += price[via * siteCount + via];
    if (routePrice >= lowest) continue;
    lowest = routePrice;
    cheapest = via;
  }
  spend(siteCount >> 2);
  return cheapest;
}
