// "Divide and concur" (Gravel and Elser, 2008) for links that give every quota its routes within the ports.
//
// Each quota and each site keeps its own opinion, as a real number, on whether each link at its ends is built. A round
// averages those into a consensus. Each party then reflects its opinion in the consensus, finds the nearest choice of
// links that would satisfy it, and moves its opinion by the difference. Only at a design do all of them stand still.
import { addressOf, array, unallocated } from '../../assembly/memory';
import { addressIn, BARRED, best, consensus, isLimited, keepIfBest, ports, prices, Quota } from './links';
import { quotaAt, quotaCount, row, siteCount, sumOfLanes, viaKeys } from './links';

// Imported by name from `TUNING.portFitting.opinions`.
declare const stride: f32;
declare const siteWeight: f32;
declare const weightStride: f32;

/** A key holds the bits of an effort, which sort like it, above those of a site. */
const SITE_MASK = 0x1fff;
const LEAST_WEIGHT: f32 = 0.01;

/** By quota, a row for the links at its origin and one for those at its destination. */
let opinions = unallocated<f32>();

// A row for each site.
let siteOpinions = unallocated<f32>();
let opinionSums = unallocated<f32>();

/** By site. */
let weightSums = unallocated<f32>();

// For the party in hand.
let keys = unallocated<i32>();
/** For the links at both ends: the nearest value from 0 to 1, and what raising it to 1 adds to the squared distance. */
let held = unallocated<f32>();
let efforts = unallocated<f32>();

export function allocateOpinions(quotas: i32): void {
  opinions = array<f32>(2 * quotas * row);
  siteOpinions = array<f32>(siteCount * row);
  opinionSums = array<f32>(siteCount * row);
  weightSums = array<f32>(siteCount);
  keys = array<i32>(row);
  held = array<f32>(2 * row);
  efforts = array<f32>(2 * row);
}

/** Every party takes the best consensus as its opinion. */
export function beginFit(): void {
  memory.copy(addressOf(consensus), addressOf(best), 4 * siteCount * row);
  memory.copy(addressOf(siteOpinions), addressOf(best), 4 * siteCount * row);
  for (let index = 0; index < quotaCount; index++) {
    const quota = quotaAt(index);
    quota.weight = 1;
    memory.copy(addressIn(opinions, 2 * index * row), addressIn(best, quota.origin * row), 4 * row);
    memory.copy(addressIn(opinions, (2 * index + 1) * row), addressIn(best, quota.destination * row), 4 * row);
  }
  divide();
}

/** One round. Returns the fewest faults so far. It makes the consensus anew, so a guess may have come in between. */
export function fit(thrift: f32): i32 {
  concur(thrift);
  divide();
  return keepIfBest();
}

/** Lets every party answer the consensus. */
function divide(): void {
  memory.fill(addressOf(opinionSums), 0, 4 * siteCount * row);
  memory.fill(addressOf(weightSums), 0, 4 * siteCount);
  let meanDistance: f32 = f32.EPSILON;
  for (let index = 0; index < quotaCount; index++) {
    answerForQuota(index);
    meanDistance += quotaAt(index).distance / f32(quotaCount);
  }
  for (let index = 0; index < quotaCount; index++) {
    const quota = quotaAt(index);
    quota.weight = max(LEAST_WEIGHT, quota.weight + weightStride * (quota.distance / meanDistance - quota.weight));
  }
  for (let site = 0; site < siteCount; site++) if (isLimited(site)) answerForSite(site);
}

/** Averages the opinions on each link, less `thrift` times its price. */
function concur(thrift: f32): void {
  for (let a = 0; a < siteCount; a++) {
    for (let b = 0; b < a; b++) {
      if (prices[a * row + b] < 0) continue;
      const sum = opinionSums[a * row + b] + opinionSums[b * row + a] - thrift * prices[a * row + b];
      consensus[a * row + b] = consensus[b * row + a] = sum / max(LEAST_WEIGHT, weightSums[a] + weightSums[b]);
    }
  }
}

/** A quota raises the links of its nearest routes to 1, and holds the others between 0 and 1. */
function answerForQuota(index: i32): void {
  const quota = quotaAt(index);
  const from = quota.origin * row;
  const to = quota.destination * row;
  const own = 2 * index * row;
  const squares = f32x4.add(holdRow(own, from, 0, quota.weight), holdRow(own + row, to, row, quota.weight));
  quota.distance = sumOfLanes(squares);
  rankRoutes(index);
  for (let left = quota.needed; left > 0; left--) {
    const via = takeLowestKey();
    raise(quota, own + via, from + via, held[via]);
    raise(quota, own + row + via, to + via, held[row + via]);
  }
  weightSums[quota.origin] += quota.weight;
  weightSums[quota.destination] += quota.weight;
}

/**
 * Answers for the links at one end as if the quota needed none of them. Returns its squared distances from the consensus.
 * @inline
 */
function holdRow(own: i32, firstLink: i32, firstPlace: i32, weight: f32): v128 {
  const agreedRow = addressIn(consensus, firstLink);
  const sumRow = addressIn(opinionSums, firstLink);
  const ownRow = addressIn(opinions, own);
  const heldRow = addressIn(held, firstPlace);
  const effortRow = addressIn(efforts, firstPlace);
  const ones = f32x4.splat(1);
  const strides = f32x4.splat(stride);
  const weights = f32x4.splat(weight);
  let squares = f32x4.splat(0);
  for (let at = 0, end = 4 * row; at < end; at += 16) {
    const agreed = v128.load(agreedRow + at);
    const opinion = v128.load(ownRow + at);
    const reflected = f32x4.sub(f32x4.add(agreed, agreed), opinion);
    const atMostOne = f32x4.pmin(reflected, ones);
    const nearest = f32x4.pmax(atMostOne, f32x4.splat(0));
    const difference = f32x4.sub(nearest, agreed);
    const moved = f32x4.add(opinion, f32x4.mul(strides, difference));
    v128.store(ownRow + at, moved);
    v128.store(sumRow + at, f32x4.add(v128.load(sumRow + at), f32x4.mul(weights, moved)));
    v128.store(heldRow + at, nearest);
    v128.store(effortRow + at, f32x4.sub(squared(f32x4.sub(ones, atMostOne)), squared(f32x4.sub(nearest, atMostOne))));
    squares = f32x4.add(squares, squared(difference));
  }
  return squares;
}

/**
 * Puts the effort of each route in `keys`.
 * @inline
 */
function rankRoutes(index: i32): void {
  const viaRow = addressIn(viaKeys, index * row);
  const effortRow = addressOf(efforts);
  const keyRow = addressOf(keys);
  const siteMasks = i32x4.splat(SITE_MASK);
  for (let at = 0, end = 4 * row; at < end; at += 16) {
    const vias = v128.load(viaRow + at);
    const effort = f32x4.add(v128.load(effortRow + at), v128.load(effortRow + end + at));
    v128.store(keyRow + at, v128.or(v128.andnot(effort, siteMasks), vias));
  }
}

/**
 * Corrects that answer for a link that the quota does need.
 * @inline
 */
function raise(quota: Quota, own: i32, link: i32, was: f32): void {
  opinions[own] += stride * (f32(1) - was);
  opinionSums[link] += quota.weight * stride * (f32(1) - was);
  quota.distance += (f32(1) - was) * (was + 1 - consensus[link] * 2);
}

/** A site takes the links that are wanted most, as far as its ports go. */
function answerForSite(site: i32): void {
  const first = site * row;
  let wanted = 0;
  for (let other = 0; other < row; other++) {
    const reflected = consensus[first + other] * 2 - siteOpinions[first + other];
    const isWanted = other != site && other < siteCount && reflected > 0;
    keys[other] = select((BARRED - 1 - reinterpret<i32>(reflected)) & ~SITE_MASK, BARRED, isWanted) | other;
    wanted += i32(isWanted);
    siteOpinions[first + other] -= stride * consensus[first + other];
  }
  for (let left = min(wanted, ports[site]); left > 0; left--) {
    const other = takeLowestKey();
    siteOpinions[first + other] += stride;
  }
  for (let link = first; link < first + siteCount; link++) opinionSums[link] += siteWeight * siteOpinions[link];
  weightSums[site] += siteWeight;
}

/** @inline */
function takeLowestKey(): i32 {
  const keyRow = addressOf(keys);
  let lowest = v128.load(keyRow);
  for (let at = 16, end = 4 * row; at < end; at += 16) lowest = i32x4.min_s(lowest, v128.load(keyRow + at));
  lowest = i32x4.min_s(lowest, v128.shuffle<u32>(lowest, lowest, 2, 3, 0, 1));
  const site = min(i32x4.extract_lane(lowest, 0), i32x4.extract_lane(lowest, 1)) & SITE_MASK;
  keys[site] = i32.MAX_VALUE;
  return site;
}

/** @inline */
function squared(values: v128): v128 {
  return f32x4.mul(values, values);
}
