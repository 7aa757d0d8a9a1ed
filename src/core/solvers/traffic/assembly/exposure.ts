// What the next backup of the demand in hand must avoid, and what it should.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { anyOf } from './chance';
import { List, list, marks } from './list';
import { Demand, MOST_RISKS } from './problem';
import { partOf, routeOf, sizeOf } from './routes';

/** The failures that would take all its routes so far, and are not excused. */
export const openRisks = list<i32>();
export const isOpen = marks(MOST_RISKS);
export const weightOf = array<f64>(MOST_RISKS);
export const isBanned = marks(MOST_RISKS);
const marked = marks(MOST_RISKS);

export function clearExposure(): void {
  openRisks.clear();
  isOpen.clear();
  isBanned.clear();
}

/** A risk that is opened again weighs more. */
export function open(risk: i32, weight: f64 = 1): void {
  weightOf[risk] = isOpen.has(risk) ? weightOf[risk] + weight : weight;
  if (isOpen.has(risk)) return;
  isOpen.add(risk);
  openRisks.push(risk);
}

/** Call it after each route that a demand is given. */
export function noteLastRoute(demand: Demand): void {
  if (demand.routesNeeded == 1) return;
  const route = routeOf(demand, demand.routeCount - 1);
  if (demand.routeCount == 1) openRisksOf(demand, route);
  else closeRisksAvoidedBy(route);
}

function openRisksOf(demand: Demand, main: i32): void {
  marked.clear();
  marked.add(demand.from);
  marked.add(demand.to);
  marked.addAll(demand.excused);
  for (let place = 0; place < sizeOf(main); place++) {
    const risks = partOf(main, place).risks;
    for (let index = 0; index < risks.length; index++)
      if (!marked.has(risks.at(index)) && !isOpen.has(risks.at(index))) open(risks.at(index));
  }
  spend(10 + 4 * openRisks.length);
}

function closeRisksAvoidedBy(route: i32): void {
  markRisksOf(route);
  spend(10 + 6 * openRisks.length);
  for (let index = openRisks.length - 1; index >= 0; index--) {
    if (marked.has(openRisks.at(index))) continue;
    isOpen.delete(openRisks.at(index));
    openRisks.removeAt(index);
  }
}

function markRisksOf(route: i32): void {
  marked.clear();
  for (let place = 0; place < sizeOf(route); place++) marked.addAll(partOf(route, place).risks);
}

/** So that every further route is of some use, one beyond those needed must avoid one of the open risks. */
export function banAnOpenRisk(): void {
  isBanned.add(anyOf(openRisks));
}

/** The weight of those that are open, or Infinity if one is banned. */
export function weighOpen(risks: List<i32>): f64 {
  let weight = 0.0;
  for (let index = 0; index < risks.length; index++) {
    const risk = risks.at(index);
    if (!isOpen.has(risk)) continue;
    if (isBanned.has(risk)) return Infinity;
    weight += weightOf[risk];
  }
  spend(2 * risks.length);
  return weight;
}
