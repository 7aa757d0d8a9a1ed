// Local search with constraint weighting. Once it has met every quota it holds the price below that of its best design,
// and so moves between designs that leave some unmet.
// Each step gives one of those a route, removes what is then needed least for its price, and
// adds to the weight of the quotas that are still unmet, until the search has to give way to them.
import { array, unallocated } from '../../assembly/memory';
import { allowEjections, penalty, setPenalty } from './ejection';
import { addToFocus, focus, focusCount } from './focus';
import { change, clearJournal, flippedEndCount, flippedEnds, removeSpares } from './journal';
import { chosenDegree, chosenNeighbour, isOpenHub } from './links';
import { keyOf, NONE, price, quotaAt, quotaCount, siteCount, spend, work } from './network';
import { below } from './random';
import { addBestRoute } from './repair';
import { dependants, flipAlone, setWeight, shortfall, totalPrice } from './routes';
import { isTabu, makeTabu, tick } from './tabu';
import * as tuning from './tuning';
import { unmet, unmetCount } from './unmet';

const WORK_PER_STEP = 40;
/** So that no sum of weights overflows. */
const MOST_ADDED_WEIGHT = 2.5e8;
/** Enough for any one route: a port at each end, two in the middle, and a hub. */
const EJECTIONS_PER_STEP = 5;

let bestShortfall = 0;
let bestPrice: i64 = 0;
let addedWeight = 0;

/** The keys flipped since the best design, each listed once. */
let drift = unallocated<i32>();
let driftCount = 0;
/** By key. */
let driftState = unallocated<u8>();
const LISTED: u8 = 2;
const DIFFERS: u8 = 1;

export function allocateWeighting(): void {
  drift = array<i32>((siteCount * (siteCount + 1)) >> 1);
  driftState = array<u8>(siteCount * siteCount);
}

/** Returns to the best design that the search has seen: the one that lacks fewest routes, and then the cheapest. */
export function endWeighting(): void {
  for (let index = 0; index < quotaCount; index++) if (quotaAt(index).weight > 1) setWeight(index, 1);
  addedWeight = 0;
  for (let place = 0; place < driftCount; place++) {
    const key = drift[place];
    if (driftState[key] & DIFFERS) flipAlone(key / siteCount, key % siteCount);
  }
  keepAsBest();
  spend(quotaCount);
}

export function searchByWeights(allowance: i32): void {
  for (const lastWork = work + allowance; work < lastWork;) {
    clearJournal();
    tick();
    spend(WORK_PER_STEP);
    if (unmetCount > 0) {
      allowEjections(EJECTIONS_PER_STEP, tenure(tuning.tenureRemoved));
      addBestRoute(unmet[below(unmetCount)], tenure(tuning.tenureBuilt), tuning.weightedRepairNoise);
      removeSpares();
      noteProgress();
    }
    while (bestShortfall == 0 && totalPrice >= bestPrice && removeLeastNeeded()) {
      removeSpares();
      noteProgress();
    }
    raiseWeights();
  }
}

/** @inline */
function tenure(longest: i32): i32 {
  return 2 + below(longest);
}

function noteProgress(): void {
  for (let place = 0; place < flippedEndCount; place += 2) {
    const key = keyOf(flippedEnds[place], flippedEnds[place + 1]);
    if (driftState[key] == 0) drift[driftCount++] = key;
    driftState[key] = (driftState[key] ^ DIFFERS) | LISTED;
    addToFocus(flippedEnds[place]);
    addToFocus(flippedEnds[place + 1]);
  }
  clearJournal();
  if (shortfall < bestShortfall || (shortfall == bestShortfall && totalPrice < bestPrice)) keepAsBest();
}

/** A search begins with this. */
export function keepAsBest(): void {
  while (driftCount > 0) driftState[drift[--driftCount]] = 0;
  bestShortfall = shortfall;
  bestPrice = totalPrice;
}

let leastNeed: f64 = 0;
let leastNeededKey = NONE;

/** Looks at the links and hubs of some sites in focus. Returns false if none of them may go. */
function removeLeastNeeded(): bool {
  leastNeed = Infinity;
  leastNeededKey = NONE;
  const sampled = min(focusCount, tuning.sitesSampled);
  for (let left = sampled; left > 0; left--) {
    const site = focus[below(focusCount)];
    const count = chosenDegree(site);
    if (isOpenHub(site)) weighRemoval(site, site);
    for (let place = 0; place < count; place++) weighRemoval(site, chosenNeighbour(site, place));
    spend(3 + 2 * count);
  }
  if (leastNeededKey == NONE) return false;
  const a = leastNeededKey / siteCount;
  const b = leastNeededKey % siteCount;
  // What the last removals lost for their price is the going rate of a weight.
  if (leastNeed > 0) setPenalty(1 / ((1 - tuning.penaltyStride) / penalty + tuning.penaltyStride * leastNeed));
  change(a, b);
  makeTabu(a, b, tenure(tuning.tenureRemoved));
  return true;
}

/** @inline */
function weighRemoval(a: i32, b: i32): void {
  const key = keyOf(a, b);
  const loss = f64(dependants[key]);
  if (!(loss < leastNeed * price[key]) || isTabu(a, b)) return;
  leastNeed = loss / price[key];
  leastNeededKey = key;
}

function raiseWeights(): void {
  const count = min(unmetCount, tuning.mostWeightsRaised);
  for (let left = count, place = below(unmetCount); left > 0; left--, place++) {
    const index = unmet[place < unmetCount ? place : place - unmetCount];
    setWeight(index, quotaAt(index).weight + 1);
  }
  addedWeight += count;
  if (f64(addedWeight) > min(MOST_ADDED_WEIGHT, tuning.heaviestMeanWeight * quotaCount)) halveWeights();
}

/** So that what was hard long ago is forgotten. */
function halveWeights(): void {
  for (let index = 0; index < quotaCount; index++) setWeight(index, (quotaAt(index).weight + 1) >> 1);
  addedWeight >>= 1;
  setPenalty(2 * penalty);
}
