// What both halves of port fitting share: the quotas, the ports, and the extent to which each link is built.
import { addressOf, array, roundUp, unallocated } from '../../assembly/memory';

/** The bits of an infinite `f32`. */
export const BARRED = 0x7f800000;

@unmanaged
export class Quota {
  origin: i32;
  destination: i32;
  needed: i32;
  /** What its opinions count for. It follows how far the quota is from the consensus. */
  weight: f32;
  distance: f32;
}

export let siteCount = 0;
/** The length of a row, which has a place for each site. */
export let row = 0;
export let ports = unallocated<i32>();

/** The demands' quotas come first. The rest, up to `pairCount`, are idle pairs: those that have no demand. */
export let quotaCount = 0;
export let pairCount = 0;
let quotas = unallocated<i32>();
/** By quota, a row with the number of each middle site, plus `BARRED` where that gives no route. */
export let viaKeys = unallocated<i32>();

// A row for each site.
/** A link is built above one half. The diagonal has 1, since it is the second leg of a direct route. */
export let consensus = unallocated<f32>();
/** The consensus with the fewest faults. */
export let best = unallocated<f32>();
/** In typical prices. It is negative where the consensus is settled. */
export let prices = unallocated<f32>();

let fewestFaults = i32.MAX_VALUE;

export function allocateLinks(sites: i32, pairs: i32): void {
  siteCount = sites;
  row = roundUp(sites, 4);
  ports = array<i32>(sites);
  quotas = array<i32>((pairs * offsetof<Quota>()) >> 2);
  viaKeys = array<i32>(pairs * row);
  consensus = array<f32>(sites * row);
  best = array<f32>(sites * row);
  prices = array<f32>(sites * row);
}

/** A first extent for a link. With a negative price it is final. */
export function setLink(a: i32, b: i32, extent: f32, price: f32): void {
  best[a * row + b] = best[b * row + a] = consensus[a * row + b] = consensus[b * row + a] = extent;
  prices[a * row + b] = prices[b * row + a] = price;
}

export function setPorts(site: i32, count: i32): void {
  ports[site] = count;
}

/** It has no route until `allowVia` gives it some. */
export function addQuota(origin: i32, destination: i32, needed: i32): void {
  const quota = quotaAt(pairCount);
  quota.origin = origin;
  quota.destination = destination;
  quota.needed = needed;
  for (let via = 0; via < row; via++) viaKeys[pairCount * row + via] = BARRED | via;
  pairCount++;
}

export function allowVia(via: i32): void {
  viaKeys[(pairCount - 1) * row + via] = via;
}

/** What is added from here on is idle pairs. */
export function endDemands(): void {
  quotaCount = pairCount;
}

export function forgetBest(): void {
  fewestFaults = i32.MAX_VALUE;
}

/** Keeps the consensus if it has the fewest faults since `forgetBest`, and returns the fewest. */
export function keepIfBest(): i32 {
  const faults = countFaults();
  if (faults < fewestFaults) memory.copy(addressOf(best), addressOf(consensus), 4 * siteCount * row);
  fewestFaults = min(fewestFaults, faults);
  return fewestFaults;
}

export function isInBest(a: i32, b: i32): bool {
  return best[a * row + b] > 0.5;
}

/** How many routes the built links lack, plus the ports that they exceed. It gives up at `fewestFaults`. */
function countFaults(): i32 {
  const halves = f32x4.splat(0.5);
  let faults = 0;
  for (let index = 0; index < quotaCount && faults < fewestFaults; index++) {
    const fromRow = addressIn(consensus, quotaAt(index).origin * row);
    const toRow = addressIn(consensus, quotaAt(index).destination * row);
    const viaRow = addressIn(viaKeys, index * row);
    let routes = 0;
    for (let at = 0, end = 4 * row; at < end; at += 16) {
      const weaker = f32x4.pmin(v128.load(fromRow + at), v128.load(toRow + at));
      routes += popcnt(i32x4.bitmask(v128.and(f32x4.gt(weaker, halves), areAllowed(viaRow + at))));
    }
    faults += max(0, quotaAt(index).needed - routes);
  }
  for (let site = 0; site < siteCount && faults < fewestFaults; site++) {
    let links = -1;
    for (let link = site * row, end = link + siteCount; link < end; link++) links += i32(consensus[link] > 0.5);
    faults += max(0, links - ports[site]);
  }
  return faults;
}

/** @inline */
export function isLimited(site: i32): bool {
  return ports[site] < siteCount - 1;
}

/**
 * A mask of the four middle sites at this address in `viaKeys`.
 * @inline
 */
export function areAllowed(address: usize): v128 {
  return i32x4.lt_s(v128.load(address), i32x4.splat(BARRED));
}

/** @inline */
export function quotaAt(index: i32): Quota {
  return changetype<Quota>(addressOf(quotas) + index * offsetof<Quota>());
}

/** @inline */
export function addressIn<T>(table: StaticArray<T>, place: i32): usize {
  return addressOf(table) + 4 * place;
}

/** @inline */
export function sumOfLanes(values: v128): f32 {
  const pairs = f32x4.add(values, v128.shuffle<u32>(values, values, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}
