// Raises a branch's bound by subgradient steps: fees rise for clients that nobody took, and fall for those taken twice.
import { addressOf, array } from '../../assembly/memory';
import { spend, work } from '../../assembly/work';
import { bestPrice, cutoff, propose, proposed } from './best';
import {
  choiceClient,
  choiceOffer,
  decided,
  firstChoice,
  OPEN,
  proposeSettled,
  unsettled,
  unsettledCount,
} from './branch';
import { setTolerance } from './knapsack';
import { clientCount, facilityCount, heft, NONE, offerClient, offerCount } from './problem';
import { isContender, relax, taken, takenCount } from './relaxation';
import { isSelected } from './selection';
import * as tuning from './tuning';

/** In best prices, either way: where capacity is tight, a fee may well be below 0. With far larger ones, a bound would be lost in their rounding. */
const MOST_FEE = 100.0;

/** Where an ascent begins, and then those of its best bound. */
export const fees = array<f64>(clientCount);
export let bound = 0.0;

/** How often the steps opened each facility and took each offer. Later steps weigh more. */
const openings = array<f64>(facilityCount);
const takings = array<f64>(offerCount);
let wholeWeight = 0.0;

const trialFees = array<f64>(clientCount);
const lack = array<f64>(clientCount);
const direction = array<f64>(clientCount);
let step = 0;
let lastStep = 0;
let idleSteps = 0;
let stride = 0.0;
let earlyBound = 0.0;
let mayGiveUp = false;

export function beginAscent(steps: i32, firstStride: f64, isRoot: bool): void {
  for (let client = 0; client < clientCount; client++) {
    trialFees[client] = min(fees[client], MOST_FEE * bestPrice);
    direction[client] = 0;
  }
  for (let facility = 0; facility < facilityCount; facility++) {
    openings[facility] = 0;
    isContender[facility] = decided[facility] == OPEN;
  }
  for (let choice = 0; choice < firstChoice[facilityCount]; choice++) takings[choiceOffer[choice]] = 0;
  setTolerance(0);
  bound = -Infinity;
  wholeWeight = step = idleSteps = 0;
  lastStep = steps;
  stride = firstStride;
  mayGiveUp = !isRoot;
}

/** Returns whether the ascent is over. */
export function ascend(stretch: f64): bool {
  for (const end = work + i64(stretch); work < end;) if (++step > lastStep || !takeStep()) return true;
  return false;
}

/** Returns whether another is worth taking. */
function takeStep(): bool {
  const trialBound = relax(trialFees);
  if (trialBound > bound) {
    bound = trialBound;
    idleSteps = 0;
    memory.copy(addressOf(fees), addressOf(trialFees), 8 * clientCount);
  } else if (++idleSteps >= max(tuning.leastPatience, i32(tuning.patienceShare * lastStep))) {
    stride *= tuning.strideDecay;
    idleSteps = 0;
    if (trialBound < bound - tuning.astray * abs(bound)) return goBack();
  }
  if (bound > cutoff) return false;
  if (tally()) {
    propose();
    return false;
  }
  if (step == lastStep >> 2) earlyBound = bound;
  if (step == lastStep >> 1 && mayGiveUp && bound + tuning.hope * (bound - earlyBound) < cutoff) return false;

  const gap = min(cutoff - bound, tuning.furthestAim * cutoff);
  setTolerance(tuning.knapsackTolerance * min(gap, 0.01 * abs(bound)));
  moveFees(bound + gap + tuning.overshoot * cutoff - trialBound);
  return true;
}

/** Long steps can swing ever wider, and shorter ones would not find the way back. */
function goBack(): bool {
  memory.copy(addressOf(trialFees), addressOf(fees), 8 * clientCount);
  memory.fill(addressOf(direction), 0, 8 * clientCount);
  return true;
}

/** Returns whether each client was taken just once, as `proposed` then says. */
function tally(): bool {
  proposeSettled();
  wholeWeight += step;
  for (let place = 0; place < unsettledCount; place++) lack[unsettled[place]] = 1;
  for (let facility = 0; facility < facilityCount; facility++) {
    if (!isSelected[facility]) continue;
    openings[facility] += step;
    for (let place = 0; place < takenCount[facility]; place++) {
      const offer = taken[firstChoice[facility] + place];
      takings[offer] += step;
      lack[offerClient[offer]] -= 1;
      proposed[offerClient[offer]] = offer;
    }
  }
  spend(clientCount + 16 * unsettledCount + 3 * facilityCount);
  for (let place = 0; place < unsettledCount; place++) if (lack[unsettled[place]] != 0) return false;
  return true;
}

/** Polyak's step, deflected as by Camerini, Fratta and Maffioli. A large client's fee moves further. */
function moveFees(rise: f64): void {
  const against = -product(lack, direction);
  const carried = against > 0 ? (tuning.deflection * against) / product(direction, direction) : 0;
  for (let place = 0; place < unsettledCount; place++) {
    const client = unsettled[place];
    direction[client] = lack[client] + carried * direction[client];
  }
  const length = (stride * rise) / product(direction, direction);
  for (let place = 0; place < unsettledCount; place++) {
    const client = unsettled[place];
    trialFees[client] = min(
      max(-MOST_FEE * bestPrice, trialFees[client] + length * direction[client] * heft[client]),
      MOST_FEE * bestPrice,
    );
  }
}

function product(one: StaticArray<f64>, other: StaticArray<f64>): f64 {
  let sum = 0.0;
  for (let place = 0; place < unsettledCount; place++) {
    const client = unsettled[place];
    sum += one[client] * other[client] * heft[client];
  }
  return sum;
}

/** How often the last ascent opened it, from 0 to 1. */
export function extentOf(facility: i32): f64 {
  return openings[facility] / wholeWeight;
}

/** The choice that the last ascent was least sure of, for its size. */
export function doubtfulOffer(): i32 {
  let doubtful = NONE;
  let most = -1.0;
  for (let choice = 0; choice < firstChoice[facilityCount]; choice++) {
    const extent = takings[choiceOffer[choice]] / wholeWeight;
    const doubt = min(extent / tuning.doubtfulExtent, (1.001 - extent) / (1 - tuning.doubtfulExtent));
    if (doubt * heft[choiceClient[choice]] <= most) continue;
    most = doubt * heft[choiceClient[choice]];
    doubtful = choiceOffer[choice];
  }
  return doubtful;
}
