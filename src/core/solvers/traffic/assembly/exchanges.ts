// Where links have limits but no sizes, it is quick to tell what it costs to send a demand through another's hub, or to
// exchange the two hubs. So very many such moves are looked at, and only one that promises to be kept is made.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { anyOf, below } from './chance';
import { lift } from './journal';
import { exists } from './list';
import { hubAt, linkOfPair, Part } from './parts';
import { adoptRoute, beginPlacing, finishPlacing } from './placing';
import { Demand, demands, NONE, pairBasis, pairLength, pairOf, termsOf } from './problem';
import { partOf, routeOf, sizeOf } from './routes';
import { weights } from './score';
import * as tuning from './tuning';

/** The standing parts that the move in hand changes. Two routes of three parts go, and two come. */
const parts = array<Part>(12);
const loadChanges = array<f64>(12);
let partCount = 0;

export function exchangeHubs(mostRise: f64): void {
  for (let tries = 0; tries < tuning.exchangesTried; tries++) {
    const one = anyOf(demands);
    const other = anyOf(demands);
    const hub = onlyHubOf(one);
    const otherHub = onlyHubOf(other);
    spend(12);
    if (hub == NONE || otherHub == NONE || hub == otherHub) continue;
    const isMutual = below(4) > 0;
    let rise = priceOfOwnLinks(one, hub, otherHub);
    if (isMutual) rise += priceOfOwnLinks(other, otherHub, hub);
    if (rise == Infinity || (rise > mostRise && !isOverloaded(one) && !isOverloaded(other))) continue;
    partCount = 0;
    noteShift(one, otherHub);
    if (isMutual) noteShift(other, hub);
    if (rise + priceOfOverloads() > mostRise) continue;
    lift(one);
    if (isMutual) lift(other);
    send(one, otherHub);
    if (isMutual) send(other, hub);
    return;
  }
}

/** @inline */
function onlyHubOf(demand: Demand): i32 {
  return demand.routeCount == 1 && sizeOf(routeOf(demand, 0)) == 3 ? partOf(routeOf(demand, 0), 1).a : NONE;
}

/** @inline */
function isOverloaded(demand: Demand): bool {
  const route = routeOf(demand, 0);
  return partOf(route, 0).overload + partOf(route, 1).overload + partOf(route, 2).overload > 0;
}

/** The links that the demand would build, less those that it alone uses now. */
function priceOfOwnLinks(demand: Demand, hub: i32, newHub: i32): f64 {
  spend(10);
  return priceOfSpoke(demand, demand.from, hub, newHub) + priceOfSpoke(demand, demand.to, hub, newHub);
}

/** @inline */
function priceOfSpoke(demand: Demand, end: i32, hub: i32, newHub: i32): f64 {
  const pair = pairOf(end, newHub);
  if (pairBasis[pair] == Infinity) return Infinity;
  const link = linkOfPair[pairOf(end, hub)];
  const terms = termsOf(pair);
  const built = exists(linkOfPair[pair]) ? 0 : terms.setUpCost + terms.setUpRate * pairBasis[pair];
  return built - (link.users == 1 ? link.price : 0) + demand.costPerLength * (pairLength[pair] - link.length);
}

function noteShift(demand: Demand, newHub: i32): void {
  for (let place = 0; place < 3; place++) noteLoad(partOf(routeOf(demand, 0), place), -demand.load);
  noteLoad(linkOfPair[pairOf(demand.from, newHub)], demand.load);
  noteLoad(hubAt[newHub], demand.load);
  noteLoad(linkOfPair[pairOf(demand.to, newHub)], demand.load);
  spend(15);
}

/** @inline */
function noteLoad(part: Part, load: f64): void {
  if (!exists(part) || part.limit == Infinity) return;
  let place = 0;
  while (place < partCount && parts[place] != part) place++;
  loadChanges[place] = place < partCount ? loadChanges[place] + load : load;
  if (place == partCount) parts[partCount++] = part;
}

function priceOfOverloads(): f64 {
  let strained = 0.0;
  for (let place = 0; place < partCount; place++) {
    const part = parts[place];
    strained += part.strain * (max(0, part.peak + loadChanges[place] - part.limit) - part.overload);
  }
  return weights.overload * strained;
}

function send(demand: Demand, hub: i32): void {
  beginPlacing();
  adoptRoute(demand, hub, NONE);
  finishPlacing(demand);
}
