// A move lifts demands, builds and retires links, and routes the demands again. It is then kept or undone.
import { addressOf, array } from '../../assembly/memory';
import { layOnPath, path } from './fibre';
import { list, record } from './list';
import { move, nextMove, settle, touch, touched } from './loads';
import { createLink, discardLink, linkOfPair, Part, putUp, stands, takeDown } from './parts';
import { Demand, demandCount, pairBasis, pairLength, pairOf } from './problem';
import { addLoads, appendRoute, clearRoutes, MOST_PARTS, partOf, routeOf, sizeOf } from './routes';
import { countInUse, Totals, totals } from './score';

export const lifted = list<Demand>();
/** For each lifted demand, from `firstEntry`: its shortfall, its count of routes, and each route's size and parts. */
const entries = list<usize>();
const firstEntry = array<i32>(demandCount);
const built = list<Part>();
const retired = list<Part>();
const totalsBefore = record<Totals>();

export function beginMove(): void {
  nextMove();
  lifted.clear();
  entries.clear();
  built.clear();
  retired.clear();
  memory.copy(addressOf(totalsBefore), addressOf(totals), offsetof<Totals>());
}

/** Takes the demand out of the design, unless this move already has. */
export function lift(demand: Demand): void {
  if (demand.liftedIn == move) return;
  demand.liftedIn = move;
  lifted.push(demand);
  firstEntry[demand.index] = entries.length;
  entries.push(demand.shortfall);
  entries.push(demand.routeCount);
  for (let route = routeOf(demand, 0); route < routeOf(demand, demand.routeCount); route++) {
    entries.push(sizeOf(route));
    for (let place = 0; place < sizeOf(route); place++) entries.push(addressOf(partOf(route, place)));
  }
  unroute(demand);
}

function unroute(demand: Demand): void {
  addLoads(demand, -1);
  clearRoutes(demand);
  demand.shortfall = 0;
}

export function formerRouteCount(demand: Demand): i32 {
  return i32(entries.at(firstEntry[demand.index] + 1));
}

export const formerParts = array<Part>(MOST_PARTS);

/** Puts the parts of a route that a lifted demand had into `formerParts`, and counts them. */
export function recallRoute(demand: Demand, rank: i32): i32 {
  let entry = firstEntry[demand.index] + 2;
  for (; rank > 0; rank--) entry += 1 + i32(entries.at(entry));
  const size = i32(entries.at(entry));
  for (let place = 0; place < size; place++) formerParts[place] = changetype<Part>(entries.at(entry + 1 + place));
  return size;
}

/** For a pair that does not choose its path. */
export function build(a: i32, b: i32): Part {
  return enter(createLink(a, b, pairBasis[pairOf(a, b)], pairLength[pairOf(a, b)]));
}

export function buildOnPath(a: i32, b: i32): Part {
  const link = createLink(a, b, pairBasis[pairOf(a, b)] + path.extraBasis, path.length);
  layOnPath(link);
  return enter(link);
}

function enter(link: Part): Part {
  putUp(link);
  touch(link);
  built.push(link);
  return link;
}

/** Puts a link on `path` in the place of one that stood before this move, and that no route takes. */
export function moveToPath(link: Part): Part {
  takeDown(link);
  retired.push(link);
  const successor = buildOnPath(link.a, link.b);
  setFixed(successor, link.isFixed);
  setFixed(link, false);
  return successor;
}

/** A fixed link is in use even where no route takes it. */
export function setFixed(link: Part, isFixed: bool): void {
  if (link.isFixed == isFixed) return;
  link.isFixed = isFixed;
  touch(link);
  link.users += isFixed ? 1 : -1;
  if (link.users == i32(isFixed)) countInUse(link, isFixed ? 1 : -1);
}

/** Between moves, no idle link stands. */
export function keepMove(): void {
  settle();
  for (let place = 0; place < touched.length; place++) {
    const part = touched.at(place);
    if (part.users > 0 || !stands(part)) continue;
    takeDown(part);
    discardLink(part);
  }
  for (let place = 0; place < retired.length; place++) discardLink(retired.at(place));
}

export function undoMove(): void {
  for (let place = 0; place < lifted.length; place++) unroute(lifted.at(place));
  for (let place = 0; place < retired.length; place++) {
    const link = retired.at(place);
    const successor = linkOfPair[pairOf(link.a, link.b)];
    setFixed(link, successor.isFixed);
    setFixed(successor, false);
  }
  for (let place = 0; place < built.length; place++) takeDown(built.at(place));
  for (let place = 0; place < retired.length; place++) putUp(retired.at(place));
  for (let place = 0; place < lifted.length; place++) restore(lifted.at(place));
  for (let place = 0; place < touched.length; place++) {
    const part = touched.at(place);
    part.rise = part.riseBeforeMove;
    part.isRiseStale = false;
  }
  settle();
  for (let place = 0; place < built.length; place++) discardLink(built.at(place));
  memory.copy(addressOf(totals), addressOf(totalsBefore), offsetof<Totals>());
}

function restore(demand: Demand): void {
  demand.shortfall = i32(entries.at(firstEntry[demand.index]));
  for (let rank = 0; rank < formerRouteCount(demand); rank++)
    appendRoute(demand, formerParts, recallRoute(demand, rank));
  addLoads(demand, 1);
}
