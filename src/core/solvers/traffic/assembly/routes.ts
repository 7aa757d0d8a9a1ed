// Each demand's routes. A route is a run of parts from the demand's origin: link, or link hub link, and so on.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { list, marks } from './list';
import { changeUnderFailure, freesCapacity, touch } from './loads';
import { Part } from './parts';
import {
  backupsTakeCapacity,
  Demand,
  demandCount,
  demands,
  MOST_RISKS,
  mostRoutes,
  NONE,
  sharesSpare,
} from './problem';
import { countInUse, totals } from './score';

export const MOST_PARTS = 5;

const sizes = array<u8>(demandCount * mostRoutes);
/** A use is one place in one route. The uses of a part form a ring, oldest first. */
const partOfUse = array<Part>(demandCount * mostRoutes * MOST_PARTS);
export const nextUse = array<i32>(demandCount * mostRoutes * MOST_PARTS);
const previousUse = array<i32>(demandCount * mostRoutes * MOST_PARTS);

/**
 * The number of the demand's main route (rank 0) or of a backup.
 * @inline
 */
export function routeOf(demand: Demand, rank: i32): i32 {
  return demand.index * mostRoutes + rank;
}

/** @inline */
export function sizeOf(route: i32): i32 {
  return sizes[route];
}

/** @inline */
export function partOf(route: i32, place: i32): Part {
  return partOfUse[route * MOST_PARTS + place];
}

/**
 * The first (0) or second middle site, or NONE.
 * @inline
 */
export function middleOf(route: i32, which: i32): i32 {
  return sizeOf(route) > 2 * which + 1 ? partOf(route, 2 * which + 1).a : NONE;
}

/** @inline */
export function demandOfUse(use: i32): Demand {
  return demands.at(use / (mostRoutes * MOST_PARTS));
}

/** Its parts count as used at once, but carry nothing until `addLoads`. */
export function appendRoute(demand: Demand, parts: StaticArray<Part>, size: i32): void {
  const route = routeOf(demand, demand.routeCount++);
  sizes[route] = u8(size);
  for (let place = 0; place < size; place++) {
    const part = parts[place];
    const use = route * MOST_PARTS + place;
    partOfUse[use] = part;
    touch(part);
    if (part.users++ == 0) countInUse(part, 1);
    if (part.firstUse == NONE) part.firstUse = previousUse[use] = use;
    const last = previousUse[part.firstUse];
    nextUse[last] = previousUse[part.firstUse] = use;
    previousUse[use] = last;
    nextUse[use] = part.firstUse;
  }
  spend(8 * size);
}

/** For a demand whose loads are not on its routes. */
export function clearRoutes(demand: Demand): void {
  while (demand.routeCount > 0) {
    const route = routeOf(demand, --demand.routeCount);
    for (let place = 0; place < sizeOf(route); place++) {
      const use = route * MOST_PARTS + place;
      const part = partOfUse[use];
      touch(part);
      if (--part.users == 0) countInUse(part, -1);
      nextUse[previousUse[use]] = nextUse[use];
      previousUse[nextUse[use]] = previousUse[use];
      if (part.firstUse == use) part.firstUse = nextUse[use] == use ? NONE : nextUse[use];
    }
    spend(8 * sizeOf(route));
  }
}

/** Puts the demand's loads, traffic cost and shortfall into the design, or takes them out (-1). */
export function addLoads(demand: Demand, sign: i32): void {
  totals.shortfall += sign * demand.shortfall;
  if (demand.routeCount == 0) return;
  const load = sign * demand.load;
  const main = routeOf(demand, 0);
  const loadedRoutes = backupsTakeCapacity ? demand.routeCount : 1;
  for (let route = main; route < main + demand.routeCount; route++) {
    for (let place = 0; place < sizeOf(route); place++) {
      const part = partOf(route, place);
      touch(part);
      if (route < main + loadedRoutes) part.normalLoad += load;
      if (route == main) totals.cost += sign * demand.costPerLength * part.length;
    }
    spend(4 * sizeOf(route));
  }
  if (sharesSpare && load != 0) addFailureLoads(demand, load);
}

const marked = marks(MOST_RISKS);
/** The failures under which the demand still has to be given a route. */
const pending = list<i32>();

function addFailureLoads(demand: Demand, load: f64): void {
  const main = routeOf(demand, 0);
  listFailuresOfMain(demand);
  for (let place = 0; place < sizeOf(main); place++) {
    const part = partOf(main, place);
    if (!part.tracksFailures) continue;
    release(part, demand.from, load);
    release(part, demand.to, load);
    for (let index = 0; index < pending.length; index++) release(part, pending.at(index), load);
    spend(3 * pending.length + 6);
  }
  for (let rank = 1; rank < demand.routeCount; rank++) takeOver(main + rank, load);
}

/** @inline */
function release(part: Part, risk: i32, load: f64): void {
  if (freesCapacity(risk)) changeUnderFailure(part, risk, -load);
}

function listFailuresOfMain(demand: Demand): void {
  const main = routeOf(demand, 0);
  pending.clear();
  marked.clear();
  marked.add(demand.from);
  marked.add(demand.to);
  for (let place = 0; place < sizeOf(main); place++) {
    const risks = partOf(main, place).risks;
    for (let index = 0; index < risks.length; index++) {
      const risk = risks.at(index);
      if (!marked.has(risk)) pending.push(risk);
      marked.add(risk);
    }
  }
  spend(10 + 3 * pending.length);
}

/** The backup carries the load under each pending failure that leaves it whole. */
function takeOver(backup: i32, load: f64): void {
  marked.clear();
  for (let place = 0; place < sizeOf(backup); place++) marked.addAll(partOf(backup, place).risks);
  let left = 0;
  for (let index = 0; index < pending.length; index++) if (marked.has(pending.at(index))) pending.swap(left++, index);
  for (let place = 0; place < sizeOf(backup); place++) {
    const part = partOf(backup, place);
    if (!part.tracksFailures) continue;
    for (let index = left; index < pending.length; index++) changeUnderFailure(part, pending.at(index), load);
  }
  spend(10 + 3 * sizeOf(backup) * pending.length);
  pending.length = left;
}
