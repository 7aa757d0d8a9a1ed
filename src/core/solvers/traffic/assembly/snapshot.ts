// A design as a list of numbers, which `../snapshot.ts` describes.
import { addressOf } from '../../assembly/memory';
import { List, list } from './list';
import { violation } from './limits';
import { links } from './parts';
import { demands } from './problem';
import { middleOf, routeOf } from './routes';
import { totals } from './score';
import { spend, work } from './work';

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
  if (now > bestViolation || (now == bestViolation && totals.cost >= bestCost - 1e-11 * abs(totals.cost))) return;
  const charge = WORK_PER_WORK_SAVING * 2 * i64(best.length);
  if (!isUrgent && savingPaidAt > work + SAVES_IN_A_BURST * charge) return;
  savingPaidAt = max(savingPaidAt, work) + charge;
  bestCost = totals.cost;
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
  for (let place = 0; place < demands.length; place++) {
    const demand = demands.at(place);
    numbers.push(demand.routeCount);
    for (let route = routeOf(demand, 0); route < routeOf(demand, demand.routeCount); route++) {
      numbers.push(middleOf(route, 0));
      numbers.push(middleOf(route, 1));
    }
  }
  spend(2 * numbers.length);
}
