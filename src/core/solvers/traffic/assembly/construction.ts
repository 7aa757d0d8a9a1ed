// Builds the working design anew: from a snapshot, around chosen hubs, or both. It is one long move, made in stretches.
import { addressOf } from '../../assembly/memory';
import { work } from '../../assembly/work';
import { clearExposure } from './exposure';
import { findPath, isOnPath, measurePath, path } from './fibre';
import { clearFocus } from './focus';
import { beginMove, build, buildOnPath, keepMove, lift, lifted, moveToPath, setFixed } from './journal';
import { exists, list } from './list';
import { move } from './loads';
import { linkOfPair, links, Part } from './parts';
import { adoptRoute, beginPlacing, finishPlacing } from './placing';
import { Demand, demands, pairOf, termsOf } from './problem';
import { orderLifted, putBack } from './recreate';
import { totals } from './score';
import { drawStyle, style } from './style';
import * as tuning from './tuning';

export const input = list<i32>();
let cursor = 0;
let nextDemand = 0;
let nextLifted = 0;

export function fixLink(a: i32, b: i32): void {
  if (exists(linkOfPair[pairOf(a, b)])) return;
  beginMove();
  clearExposure();
  const hasPath = termsOf(pairOf(a, b)).choosesPath && findPath(a, b, 0, 1e-9, Infinity);
  setFixed(hasPath ? buildOnPath(a, b) : build(a, b), true);
  keepMove();
}

/** Where to write a snapshot of this length, or none, for `beginConstruction`. */
export function inputAddress(length: i32): usize {
  while (input.capacity < length) input.grow();
  input.length = length;
  return addressOf(input.items);
}

export function beginConstruction(): void {
  clearDesign();
  liftEveryDemand();
  drawStyle();
  clearFocus();
  orderLifted();
  cursor = nextLifted = 0;
  nextDemand = input.length > 0 ? 0 : demands.length;
  if (input.length > 0) for (let count = read(); count > 0; count--) readLink();
}

/** Call it after `beginConstruction`, with `favour` for each hub. */
export function shunOtherHubs(buildsStars: bool): void {
  style.buildsStars = buildsStars;
  style.shunsOtherHubs = true;
  style.discount *= tuning.startDiscount;
}

/** Returns whether it is done. Demands that the snapshot gives no route come last. */
export function construct(stretch: f64): bool {
  const end = work + i64(stretch);
  while (nextDemand < demands.length && work < end) readRoutes(demands.at(nextDemand++));
  while (nextLifted < lifted.length && work < end) {
    const demand = lifted.at(nextLifted++);
    putBack(demand);
  }
  if (nextLifted < lifted.length) return false;
  keepMove();
  return true;
}

export function liftEveryDemand(): void {
  beginMove();
  for (let place = 0; place < demands.length; place++) lift(demands.at(place));
}

/** The totals are added up afresh, so that rounding errors do not gather. */
function clearDesign(): void {
  liftEveryDemand();
  keepMove();
  totals.cost = totals.slack = totals.bulk = totals.strainedOverload = 0;
  for (let place = 0; place < links.length; place++) {
    totals.cost += links.at(place).price;
    totals.slack += links.at(place).slack;
  }
}

/** @inline */
function read(): i32 {
  return input.at(cursor++);
}

function readLink(): void {
  const a = read();
  const b = read();
  path.spans.clear();
  for (let count = read(); count > 0; count--) path.spans.push(read());
  let link: Part = linkOfPair[pairOf(a, b)];
  clearExposure();
  if (!termsOf(pairOf(a, b)).choosesPath) {
    if (!exists(link)) link = build(a, b);
  } else if ((path.spans.length > 0 && measurePath(a, b)) || findPath(a, b, 0, 1e-9, Infinity)) {
    if (!exists(link)) link = buildOnPath(a, b);
    else if (!isOnPath(link)) link = moveToPath(link);
  }
  if (exists(link)) link.favouredIn = move;
}

function readRoutes(demand: Demand): void {
  beginPlacing();
  for (let count = read(); count > 0; count--) {
    const first = read();
    adoptRoute(demand, first, read());
  }
  if (demand.routeCount > 0) finishPlacing(demand);
}
