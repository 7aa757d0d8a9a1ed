// The 0-1 knapsack problem, after Pisinger: from the greedy filling, items are put in and taken out around the first one
// that did not fit. Only the fillings that no other beats, and that could still become the best, are kept.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { clientCount, facilityCount } from './problem';

const MOST_ITEMS = max(clientCount, facilityCount);
/** Beyond these, the answer is an upper bound. A filling's changes are the bits of one number. */
const MOST_FILLINGS = 500;
const MOST_CHANGES = 64;

/** The items, by falling profit per weight once `pack` has run. */
export const names = array<i32>(MOST_ITEMS);
export const isPacked = array<bool>(MOST_ITEMS);
const profits = array<f64>(MOST_ITEMS);
const weights = array<f64>(MOST_ITEMS);
const rates = array<f64>(MOST_ITEMS);
export let itemCount = 0;
/** The profit per weight of the first item that did not fit, and what a filling with a part of it would give. */
export let marginalRate = 0.0;
export let splitProfit = 0.0;
let wholeProfit = 0.0;
let wholeWeight = 0.0;

/** Two lists of fillings, lightest first. Each is merged into the other in turn. */
const LIST = 2 * MOST_FILLINGS;
const fillingProfit = array<f64>(2 * LIST);
const fillingWeight = array<f64>(2 * LIST);
const fillingChanges = array<u64>(2 * LIST);
const changedItem = array<i32>(MOST_CHANGES);

let tolerance = 0.0;

/** A filling that could gain no more than this on the best is not followed up. */
export function setTolerance(value: f64): void {
  tolerance = value;
}

/** @inline */
export function clearItems(): void {
  itemCount = 0;
  wholeProfit = wholeWeight = 0;
}

/**
 * Its profit must be above 0.
 * @inline
 */
export function addItem(name: i32, profit: f64, weight: f64): void {
  names[itemCount] = name;
  profits[itemCount] = profit;
  weights[itemCount++] = weight;
  wholeProfit += profit;
  wholeWeight += weight;
}

/** Marks the items that give the most profit in this room, or just the greedy filling. None gives more than it returns. */
export function pack(room: f64, isGreedy: bool = false): f64 {
  spend(20 + 4 * itemCount);
  if (wholeWeight <= room) {
    for (let item = 0; item < itemCount; item++) isPacked[item] = true;
    marginalRate = 0;
    return (splitProfit = wholeProfit);
  }
  sortItems();
  let split = 0;
  let profit = 0.0;
  let weight = 0.0;
  for (; split < itemCount && weight + weights[split] <= room; split++) {
    profit += profits[split];
    weight += weights[split];
  }
  for (let item = 0; item < itemCount; item++) isPacked[item] = item < split;
  marginalRate = split < itemCount ? rates[split] : 0;
  splitProfit = profit + (room - weight) * marginalRate;
  return isGreedy ? splitProfit : improve(split, profit, weight, room);
}

/** Shell's sort. */
function sortItems(): void {
  for (let item = 0; item < itemCount; item++) rates[item] = profits[item] / weights[item];
  for (let gap = itemCount < 20 ? 1 : itemCount / 3; gap > 0; gap = gap == 2 ? 1 : gap / 3) {
    for (let next = gap; next < itemCount; next++) {
      const name = names[next];
      const profit = profits[next];
      const weight = weights[next];
      const rate = rates[next];
      let place = next;
      for (; place >= gap && rates[place - gap] < rate; place -= gap) {
        names[place] = names[place - gap];
        profits[place] = profits[place - gap];
        weights[place] = weights[place - gap];
        rates[place] = rates[place - gap];
      }
      names[place] = name;
      profits[place] = profit;
      weights[place] = weight;
      rates[place] = rate;
    }
    spend(15 * itemCount);
  }
}

function improve(split: i32, greedyProfit: f64, greedyWeight: f64, room: f64): f64 {
  let best = greedyProfit;
  let bestChanges: u64 = 0;
  let hope = Infinity;
  let dropped = 0.0;
  let start = 0;
  let count = 1;
  fillingProfit[0] = greedyProfit;
  fillingWeight[0] = greedyWeight;
  fillingChanges[0] = 0;

  let nextOut = split - 1;
  let nextIn = split;
  for (let change = 0; count > 0 && count <= MOST_FILLINGS && change < MOST_CHANGES; change++) {
    const putsIn = nextOut < 0 || (nextIn < itemCount && (change & 1) == 0);
    const item = putsIn ? nextIn++ : nextOut--;
    changedItem[change] = item;
    const moreProfit = putsIn ? profits[item] : -profits[item];
    const moreWeight = putsIn ? weights[item] : -weights[item];
    const rateIn = nextIn < itemCount ? rates[nextIn] : 0;
    const rateOut = nextOut >= 0 ? rates[nextOut] : Infinity;

    const end = start + count;
    const target = LIST - start;
    let kept = target;
    let record = -Infinity;
    hope = best;
    spend(20 + 14 * count);
    for (let plain = start, changed = start; plain < end || changed < end;) {
      const takesPlain = changed == end || (plain < end && fillingWeight[plain] <= fillingWeight[changed] + moreWeight);
      const from = takesPlain ? plain++ : changed++;
      const profit = fillingProfit[from] + (takesPlain ? 0 : moreProfit);
      if (profit <= record) continue;
      record = profit;
      const weight = fillingWeight[from] + (takesPlain ? 0 : moreWeight);
      const changes = fillingChanges[from] | (u64(!takesPlain) << change);
      if (weight <= room && profit > best) {
        best = profit;
        bestChanges = changes;
      }
      const ownHope = profit + (room - weight) * (weight <= room ? rateIn : rateOut);
      if (ownHope <= best + tolerance) {
        dropped = max(dropped, ownHope);
        continue;
      }
      hope = max(hope, ownHope);
      if (kept > target && fillingWeight[kept - 1] == weight) kept--;
      fillingProfit[kept] = profit;
      fillingWeight[kept] = weight;
      fillingChanges[kept++] = changes;
    }
    start = target;
    count = kept - target;
  }
  for (; bestChanges != 0; bestChanges &= bestChanges - 1) {
    const item = changedItem[i32(ctz(bestChanges))];
    isPacked[item] = !isPacked[item];
  }
  return max(max(best, dropped), hope);
}
