// A design as a list of numbers, which `../snapshot.ts` describes.
import { addressOf } from '../../assembly/memory';
import { spend, work } from '../../assembly/work';
import { chooseIdleLinks, idleLinks } from './idle-links';
import { List, list } from './list';
import { violation } from './limits';
import { links } from './parts';
import { Demand, demands, sharesSpare } from './problem';
import { middleOf, partOf, routeOf, sizeOf } from './routes';
import { totals } from './score';

/** The best design since `forgetBest`. */
const best = list<i32>();
export let bestCost = Infinity;
export let bestViolation = Infinity;

/** While better designs come thick and fast, writing each down may take one part in this many of the work. */
const WORK_PER_WORK_SAVING = 8;
const SAVES_IN_A_BURST = 20;
let savingPaidAt: i64 = 0;

export function forgetBest(): void {
  bestCost = bestViolation = Infinity;
}

export function keepIfBest(isUrgent: bool): void {
  const now = violation();
  const cost = totals.cost + chooseIdleLinks();
  if (now > bestViolation || (now == bestViolation && cost >= bestCost - 1e-11 * abs(cost))) return;
  const charge = WORK_PER_WORK_SAVING * 2 * i64(best.length);
  if (!isUrgent && savingPaidAt > work + SAVES_IN_A_BURST * charge) return;
  savingPaidAt = max(savingPaidAt, work) + charge;
  bestCost = cost;
  bestViolation = now;
  write(best);
}

export function bestAddress(): usize {
  return addressOf(best.items);
}

export function bestLength(): i32 {
  return best.length;
}

export function writeLinks(numbers: List<i32>): void {
  numbers.clear();
  numbers.push(links.length);
  for (let place = 0; place < links.length; place++) {
    const link = links.at(place);
    numbers.push(link.a);
    numbers.push(link.b);
    numbers.push(link.spans.length);
    for (let index = 0; index < link.spans.length; index++) numbers.push(link.spans.at(index));
  }
}

function write(numbers: List<i32>): void {
  writeLinks(numbers);
  numbers.items[0] += idleLinks.length;
  for (let place = 0; place < idleLinks.length; place++) {
    numbers.push(idleLinks.at(place).a);
    numbers.push(idleLinks.at(place).b);
    numbers.push(0);
  }
  for (let place = 0; place < demands.length; place++) writeRoutes(numbers, demands.at(place));
  spend(3 * numbers.length);
}

function writeRoutes(numbers: List<i32>, demand: Demand): void {
  const main = bestMainOf(demand);
  numbers.push(demand.routeCount);
  for (let rank = 0; rank < demand.routeCount; rank++) {
    const route = routeOf(demand, rank == 0 ? main : rank == main ? 0 : rank);
    numbers.push(middleOf(route, 0));
    numbers.push(middleOf(route, 1));
  }
}

/** Where their order changes no cost, the shortest of the routes that it needs is the main one. */
function bestMainOf(demand: Demand): i32 {
  let shortest = 0;
  if (sharesSpare || demand.costPerLength > 0) return shortest;
  for (let rank = 1; rank < min(demand.routeCount, demand.routesNeeded); rank++)
    if (lengthOf(routeOf(demand, rank)) < lengthOf(routeOf(demand, shortest))) shortest = rank;
  return shortest;
}

function lengthOf(route: i32): f64 {
  let length = 0.0;
  for (let place = 0; place < sizeOf(route); place += 2) length += partOf(route, place).length;
  return length;
}
