// A first guess at the links, by belief propagation with reinforcement (Braunstein and Zecchina, 2006).
//
// Each quota and each site multiplies the odds of each link at its ends by a factor: how much likelier it is to be
// satisfied with that link than without. It works that out from the odds less its own factors. Each link's odds are
// also fed back to it, more strongly while the links are less firm than the caller asks. That overshoots, so they
// freeze and thaw many times, which finds better designs than a steady course does.
import { array, unallocated } from '../../assembly/memory';
import { addressIn, areAllowed, consensus, isLimited, keepIfBest, pairCount, ports, prices } from './links';
import { quotaAt, quotaCount, row, siteCount, sumOfLanes, viaKeys } from './links';

// Imported by name from `TUNING.portFitting.odds`.
declare const priorOdds: f32;
declare const unmetOdds: f32;
declare const usualPrice: f32;
declare const leastPrice: f32;
declare const surestChance: f32;
declare const factorStride: f32;
declare const mostOddsFedBack: f32;
declare const leastFeedback: f32;
declare const mostFeedback: f32;

const MOST_ODDS: f32 = 1e12;
const LEAST_FACTOR: f32 = 1e-3;

/** By quota, a row of factors for the links at its origin and one for those at its destination. */
let factors = unallocated<f32>();

// A row for each site.
/** While the quotas answer, each end of a link has its own copy. */
let odds = unallocated<f32>();
let oddsBefore = unallocated<f32>();
let siteFactors = unallocated<f32>();
let fedBack = unallocated<f32>();

// For the quota or site in hand.
/** Of the links at both ends, without its own factors. */
let chances = unallocated<f32>();
let routeOdds = unallocated<f32>();
/** By link and number: the chance that at most so many of the later links are built, and that just so many earlier ones are. */
let atMostLater = unallocated<f64>();
let exactlyEarlier = unallocated<f64>();

/** The power of a link's odds that is fed back. */
let feedback: f32 = 0;

export function allocateOdds(pairs: i32): void {
  factors = array<f32>(2 * pairs * row);
  odds = array<f32>(siteCount * row);
  oddsBefore = array<f32>(siteCount * row);
  siteFactors = array<f32>(siteCount * row);
  fedBack = array<f32>(siteCount * row);
  chances = array<f32>(2 * row);
  routeOdds = array<f32>(row);
  atMostLater = array<f64>((siteCount + 1) * row);
  exactlyEarlier = array<f64>(row);
}

/** Begins from the consensus, which should spread each site's ports over its links, a little unevenly. */
export function beginGuess(thrift: f32): void {
  feedback = 0;
  for (let place = 0; place < 2 * pairCount * row; place++) factors[place] = 1;
  for (let a = 0; a < siteCount; a++) {
    for (let link = a * row; link < a * row + siteCount; link++) {
      const prior = priorOdds * Mathf.pow(usualPrice / max(leastPrice, prices[link]), thrift);
      odds[link] = oddsBefore[link] = consensus[link] * (prices[link] < 0 ? MOST_ODDS : prior);
      siteFactors[link] = sqrt(f32(ports[a]) / f32(siteCount));
      fedBack[link] = 1;
    }
  }
}

/**
 * One round. Returns the fewest faults so far. Firmness is the mean chance of a link that is built, so 1 for a design.
 * `wasteOdds` multiplies a design's odds for each idle pair that has as many routes as a demand would need.
 */
export function guess(firmness: f32, wasteOdds: f32): i32 {
  for (let index = 0; index < quotaCount; index++) answerForPair(index, 1, unmetOdds);
  if (wasteOdds < 1) for (let index = quotaCount; index < pairCount; index++) answerForPair(index, wasteOdds, 1);
  joinEnds();
  for (let site = 0; site < siteCount; site++) if (isLimited(site)) answerForSite(site);
  feedback = max(leastFeedback, min(mostFeedback, feedback + firmness - feedBack()));
  return keepIfBest();
}

/** `met` and `unmet` are the odds of a design that gives the pair its routes, and of one that does not. */
function answerForPair(index: i32, met: f32, unmet: f32): void {
  const quota = quotaAt(index);
  const size = 4 * row;
  const fromOdds = addressIn(odds, quota.origin * row);
  const toOdds = addressIn(odds, quota.destination * row);
  const ownFactors = addressIn(factors, 2 * index * row);
  const viaRow = addressIn(viaKeys, index * row);
  const chanceRow = addressIn(chances, 0);
  const routeRow = addressIn(routeOdds, 0);
  const zeros = f32x4.splat(0);
  const ones = f32x4.splat(1);

  let products = ones;
  let sums = zeros;
  let squares = zeros;
  for (let at = 0; at < size; at += 16) {
    const allowed = areAllowed(viaRow + at);
    const first = v128.and(allowed, chancesWithout(fromOdds + at, ownFactors + at));
    const second = v128.and(allowed, chancesWithout(toOdds + at, ownFactors + size + at));
    const whole = f32x4.mul(first, second);
    const broken = f32x4.sub(ones, whole);
    const ofRoute = f32x4.div(whole, broken);
    v128.store(chanceRow + at, first);
    v128.store(chanceRow + size + at, second);
    v128.store(routeRow + at, ofRoute);
    products = f32x4.mul(products, broken);
    sums = f32x4.add(sums, ofRoute);
    squares = f32x4.add(squares, f32x4.mul(ofRoute, ofRoute));
  }

  // The chance of no route, and the odds of just one and just two against none.
  products = f32x4.mul(products, v128.shuffle<u32>(products, products, 2, 3, 0, 1));
  const ofNone = f32x4.mul(products, v128.shuffle<u32>(products, products, 1, 0, 3, 2));
  const sum = sumOfLanes(sums);
  const ofOne = f32x4.splat(sum);
  const ofTwo = f32x4.splat((sum * sum - sumOfLanes(squares)) / 2);
  const needed = quota.needed;
  const stakes = f32x4.splat(met - unmet);
  for (let at = 0; at < size; at += 16) {
    // The same among the other routes. This one decides where they are just one short.
    const own = v128.load(routeRow + at);
    const none = f32x4.mul(ofNone, f32x4.add(ones, own));
    const one = f32x4.pmax(zeros, f32x4.sub(ofOne, own));
    let oneShort = needed == 1 ? ones : one;
    let tooFew = needed == 1 ? ones : f32x4.add(ones, one);
    if (needed == 3) {
      oneShort = f32x4.pmax(zeros, f32x4.sub(ofTwo, f32x4.mul(own, one)));
      tooFew = f32x4.add(tooFew, oneShort);
    }
    const enough = f32x4.pmax(zeros, f32x4.sub(ones, f32x4.mul(none, tooFew)));
    const without = f32x4.add(f32x4.splat(unmet), f32x4.mul(stakes, enough));
    const gain = f32x4.div(f32x4.mul(stakes, f32x4.mul(none, oneShort)), without);
    moveFactors(fromOdds + at, ownFactors + at, f32x4.mul(gain, v128.load(chanceRow + size + at)));
    moveFactors(toOdds + at, ownFactors + size + at, f32x4.mul(gain, v128.load(chanceRow + at)));
  }
}

/** @inline */
function chancesWithout(oddsAt: usize, factorsAt: usize): v128 {
  const all = v128.load(oddsAt);
  return f32x4.pmin(f32x4.splat(surestChance), f32x4.div(all, f32x4.add(all, v128.load(factorsAt))));
}

/**
 * Moves four factors towards 1 + `gains`, and their links' odds with them.
 * @inline
 */
function moveFactors(oddsAt: usize, factorsAt: usize, gains: v128): void {
  const before = v128.load(factorsAt);
  const aim = f32x4.pmax(f32x4.splat(LEAST_FACTOR), f32x4.add(f32x4.splat(1), gains));
  const after = f32x4.add(before, f32x4.mul(f32x4.splat(factorStride), f32x4.sub(aim, before)));
  v128.store(factorsAt, after);
  v128.store(oddsAt, f32x4.mul(v128.load(oddsAt), f32x4.div(after, before)));
}

/** Gives each link the changes at both its ends. */
function joinEnds(): void {
  for (let a = 0; a < siteCount; a++) {
    for (let b = 0; b <= a; b++) {
      const link = a * row + b;
      const before = oddsBefore[link];
      if (prices[link] < 0) odds[link] = odds[b * row + a] = before;
      else setOdds(a, b, (odds[link] / before) * odds[b * row + a]);
    }
  }
}

/** A link's factor is the chance that the site's other links leave a port for it, given that they fit at all. */
function answerForSite(site: i32): void {
  const first = site * row;
  const most = ports[site];
  for (let count = 0; count <= most; count++) {
    atMostLater[siteCount * row + count] = 1;
    exactlyEarlier[count] = f64(count == 0);
  }
  for (let other = siteCount - 1; other >= 0; other--) {
    const own = odds[first + other];
    const chance: f64 = other == site ? 0 : min(surestChance, own / (own + siteFactors[first + other]));
    chances[other] = f32(chance);
    for (let count = 0, fewer: f64 = 0; count <= most; count++) {
      const later = atMostLater[(other + 1) * row + count];
      atMostLater[other * row + count] = later + chance * (fewer - later);
      fewer = later;
    }
  }
  for (let other = 0; other < siteCount; other++) {
    const last = (other + 1) * row + most;
    let fitting: f64 = 0;
    let leavingRoom: f64 = 0;
    for (let count = 0, fewer: f64 = 0; count <= most; count++) {
      const earlier = exactlyEarlier[count];
      fitting += earlier * atMostLater[last - count];
      if (count < most) leavingRoom += earlier * atMostLater[last - count - 1];
      exactlyEarlier[count] = earlier + chances[other] * (fewer - earlier);
      fewer = earlier;
    }
    if (prices[first + other] < 0) continue;
    // Three quarters of the way, in logarithms.
    const halfway = sqrt(max(f32(1) / MOST_ODDS, f32(leavingRoom / fitting)) / siteFactors[first + other]);
    siteFactors[first + other] *= halfway * sqrt(halfway);
    setOdds(site, other, odds[first + other] * halfway * sqrt(halfway));
  }
}

/** Also turns the odds into the consensus, and returns its firmness. */
function feedBack(): f32 {
  let sum = f32.EPSILON;
  let squares: f32 = 0;
  for (let a = 0; a < siteCount; a++) {
    for (let b = 0; b < a; b++) {
      const link = a * row + b;
      if (prices[link] < 0) continue;
      const before = fedBack[link];
      fedBack[link] = Mathf.pow(max(f32(1) / mostOddsFedBack, min(mostOddsFedBack, odds[link])), feedback);
      setOdds(a, b, (odds[link] * fedBack[link]) / before);
      oddsBefore[link] = odds[link];
      const chance = odds[link] / (odds[link] + 1);
      consensus[link] = consensus[b * row + a] = chance;
      sum += chance;
      squares += chance * chance;
    }
  }
  return squares / sum;
}

/** @inline */
function setOdds(a: i32, b: i32, value: f32): void {
  odds[a * row + b] = odds[b * row + a] = value < MOST_ODDS ? max(f32(1) / MOST_ODDS, value) : MOST_ODDS;
}
