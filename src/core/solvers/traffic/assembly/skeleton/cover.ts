// How well the links that stand, and the hubs that are open, serve each demand. It may take any route that they allow.
import { array } from '../../../assembly/memory';
import { spend } from '../../../assembly/work';
import { exists, list, record } from '../list';
import { hubAt, linkOfPair, linksAt, Part } from '../parts';
import { Demand, demandCount, demands, pairOf, siteCount } from '../problem';
import * as tuning from '../tuning';
import { addBit, copyMask, createMask, Mask, maskBytes } from './masks';

export class Cover {
  demand: Demand;
  /** 0 if it has all that it needs, and about 1 if it lacks a little. */
  lack: f64;
  /** What a lack of 1 counts for. */
  weight: f64;
  /** The failures that take all its routes, and those that it must survive. */
  open: Mask;
  relevant: Mask;
  /** Its place in `lacking`. */
  place: i32;
  savedIn: i32;
}

export const covers = list<Cover>();
export const lacking = list<Cover>();
export const isOpenHub = array<bool>(siteCount);
/** By demand: a bit for each part of the routes that it relies on. Parts share bits, so one may seem needed and not be. */
export const reliance = array<u64>(2 * demandCount);

class Sums {
  cost: f64;
  penalty: f64;
}

export const sums = record<Sums>();

export function createCovers(): void {
  for (let index = 0; index < demands.length; index++) {
    const cover = record<Cover>();
    const demand = (cover.demand = demands.at(index));
    cover.open = createMask();
    cover.relevant = createMask();
    addBit(cover.open, demand.from);
    addBit(cover.open, demand.to);
    for (let place = 0; place < demand.excused.length; place++) addBit(cover.open, demand.excused.at(place));
    if (demand.routesNeeded > 1)
      for (let offset: usize = 0; offset < maskBytes; offset += 8)
        store<u64>(cover.relevant + offset, ~load<u64>(cover.open + offset));
    covers.push(cover);
  }
}

/** @inline */
export function mayRelyOn(demand: i32, part: Part): bool {
  const risk = part.risks.at(0);
  return ((reliance[2 * demand + (risk & 1)] >> u64(risk >> 1)) & 1) != 0;
}

export function setLack(cover: Cover, lack: f64): void {
  sums.penalty += cover.weight * (lack - cover.lack);
  if (lack > 0 && cover.lack == 0) {
    cover.place = lacking.length;
    lacking.push(cover);
  } else if (lack == 0 && cover.lack > 0) {
    lacking.at(lacking.length - 1).place = cover.place;
    lacking.removeAt(cover.place);
  }
  cover.lack = lack;
}

let routeCount = 0;
let hasMain = false;
/** Whether a route that may be the main one shares no hub with some other. */
let hasBackup = false;
/** For each route so far: its two hubs, and whether it may be the main one. */
const taken = list<i32>();

/** Goes through the demand's routes, fewest links first, until it has all that it needs. */
export function assess(cover: Cover): void {
  const demand = cover.demand;
  routeCount = 0;
  hasMain = false;
  hasBackup = demand.routesNeeded == 1;
  taken.clear();
  reliance[2 * demand.index] = reliance[2 * demand.index + 1] = 0;
  copyMask(cover.open, cover.relevant);
  spend(15);
  if (isServed(cover)) return setLack(cover, 0);
  let risks: i64 = 0;
  for (let offset: usize = 0; offset < maskBytes; offset += 8) risks += popcnt(load<i64>(cover.open + offset));
  const exposure = routeCount == 0 ? tuning.lackOfAnyRoute : tuning.lackPerRisk * f64(min(max(risks - 1, 0), 6));
  setLack(cover, 1 + exposure + 0.5 * max(0, demand.routesNeeded - routeCount - 1));
}

function isServed(cover: Cover): bool {
  const demand = cover.demand;
  const isFromQuieter = linksAt[demand.from].length <= linksAt[demand.to].length;
  const near = isFromQuieter ? demand.from : demand.to;
  const far = isFromQuieter ? demand.to : demand.from;
  const direct = linkOfPair[pairOf(near, far)];
  if (exists(direct) && takeRoute(cover, direct, direct, direct, hubAt[near], hubAt[near], direct.length)) return true;
  if (demand.maxHops < 2) return false;
  const spokes = linksAt[near];
  spend(4 * spokes.length);
  for (let place = 0; place < spokes.length; place++) {
    const first = spokes.at(place);
    const hub = first.otherEnd(near);
    const last = linkOfPair[pairOf(far, hub)];
    if (!exists(last) || !isOpenHub[hub]) continue;
    if (takeRoute(cover, first, first, last, hubAt[hub], hubAt[hub], first.length + last.length)) return true;
  }
  if (demand.maxHops < 3) return false;
  for (let place = 0; place < spokes.length; place++)
    if (isServedOnwardFrom(cover, spokes.at(place), near, far)) return true;
  return false;
}

function isServedOnwardFrom(cover: Cover, first: Part, near: i32, far: i32): bool {
  const hub = first.otherEnd(near);
  if (hub == far || !isOpenHub[hub]) return false;
  const spokes = linksAt[far];
  spend(3 * spokes.length);
  for (let place = 0; place < spokes.length; place++) {
    const last = spokes.at(place);
    const other = last.otherEnd(far);
    const middle = linkOfPair[pairOf(hub, other)];
    if (!exists(middle) || other == near || !isOpenHub[other]) continue;
    if (takeRoute(cover, first, middle, last, hubAt[hub], hubAt[other], first.length + middle.length + last.length))
      return true;
  }
  return false;
}

/** A shorter route names a part more than once. Returns whether the demand now has all that it needs. */
function takeRoute(cover: Cover, first: Part, middle: Part, last: Part, hub: Part, otherHub: Part, length: f64): bool {
  const demand = cover.demand;
  if (length > demand.longestRoute) return false;
  spend(8 + i32(maskBytes >> 2));
  let left = i64x2.splat(0);
  let closed = left;
  for (let offset: usize = 0; offset < maskBytes; offset += 16) {
    const links = v128.or(
      v128.or(v128.load(first.mask + offset), v128.load(middle.mask + offset)),
      v128.load(last.mask + offset),
    );
    const risks = v128.or(links, v128.or(v128.load(hub.mask + offset), v128.load(otherHub.mask + offset)));
    const open = v128.load(cover.open + offset);
    closed = v128.or(closed, v128.andnot(open, risks));
    left = v128.or(left, v128.and(open, risks));
    v128.store(cover.open + offset, v128.and(open, risks));
  }
  const mayBeMain = length <= demand.longestMain;
  if (routeCount++ >= demand.routesNeeded && hasMain && hasBackup && !v128.any_true(closed)) return false;
  hasMain = hasMain || mayBeMain;
  if (!hasBackup) hasBackup = pairsWithEarlier(hub.a, otherHub.a, mayBeMain);
  rely(demand, first);
  rely(demand, middle);
  rely(demand, last);
  rely(demand, hub);
  rely(demand, otherHub);
  return hasMain && hasBackup && routeCount >= demand.routesNeeded && !v128.any_true(left);
}

function pairsWithEarlier(hub: i32, otherHub: i32, mayBeMain: bool): bool {
  for (let place = 0; place < taken.length; place += 3) {
    const one = taken.at(place);
    const other = taken.at(place + 1);
    const isApart = one != hub && one != otherHub && other != hub && other != otherHub;
    if (isApart && (mayBeMain || taken.at(place + 2) != 0)) return true;
  }
  taken.push(hub);
  taken.push(otherHub);
  taken.push(i32(mayBeMain));
  return false;
}

/** @inline */
function rely(demand: Demand, part: Part): void {
  const risk = part.risks.at(0);
  reliance[2 * demand.index + (risk & 1)] |= u64(1) << u64(risk >> 1);
}
