// Changes to the skeleton, which are kept or undone together.
import { spend } from '../../../assembly/work';
import { layOnPath, path } from '../fibre';
import { exists, List, list, record } from '../list';
import { createLink, discardLink, linkOfPair, Part, putUp, takeDown } from '../parts';
import { Demand, demands, demandsAt, pairBasis, pairLength, pairOf, termsOf } from '../problem';
import { assess, Cover, covers, isOpenHub, lacking, mayRelyOn, reliance, setLack, sums } from './cover';
import { copyMask, createMask, Mask, setMask } from './masks';

class Saved {
  cover: Cover;
  lack: f64;
  evenReliance: u64;
  oddReliance: u64;
  open: Mask;
}

const saved = list<Saved>();
let savedCount = 0;
let edit = 0;
/** The links and hubs that have come or gone, in order. */
const flipped = list<Part>();
const hasCome = list<bool>();
export let openHubCount = 0;
export let hasThreeLinkRoutes = false;

export function allowThreeLinkRoutes(): void {
  hasThreeLinkRoutes = true;
}

export function beginEdit(): void {
  edit++;
  savedCount = 0;
  flipped.clear();
  hasCome.clear();
}

function reassess(cover: Cover): void {
  if (cover.savedIn != edit) save(cover);
  assess(cover);
}

function save(cover: Cover): void {
  cover.savedIn = edit;
  if (savedCount == saved.length) {
    saved.push(record<Saved>());
    saved.at(savedCount).open = createMask();
  }
  const entry = saved.at(savedCount++);
  entry.cover = cover;
  entry.lack = cover.lack;
  entry.evenReliance = reliance[2 * cover.demand.index];
  entry.oddReliance = reliance[2 * cover.demand.index + 1];
  copyMask(entry.open, cover.open);
  spend(15);
}

/** With one module, where it has a size. @inline */
export function priceOfPart(part: Part): f64 {
  return part.setUp + part.step.price;
}

export function giveMask(part: Part): void {
  if (part.mask == 0) part.mask = createMask();
  setMask(part.mask, part.risks);
}

/** On `path`, where the pair chooses its path. */
export function newLink(a: i32, b: i32): Part {
  const pair = pairOf(a, b);
  const hasPath = termsOf(pair).choosesPath;
  const link = createLink(
    a,
    b,
    pairBasis[pair] + (hasPath ? path.extraBasis : 0),
    hasPath ? path.length : pairLength[pair],
  );
  if (hasPath) layOnPath(link);
  giveMask(link);
  return link;
}

export function setStanding(part: Part, isStanding: bool): void {
  sums.cost += isStanding ? priceOfPart(part) : -priceOfPart(part);
  if (part.isHub()) {
    isOpenHub[part.a] = isStanding;
    openHubCount += isStanding ? 1 : -1;
  } else if (isStanding) putUp(part);
  else takeDown(part);
}

/** Only demands that lack something can gain by it. */
export function add(part: Part): void {
  setStanding(part, true);
  flipped.push(part);
  hasCome.push(true);
  spend(3 * lacking.length);
  for (let place = lacking.length - 1; place >= 0; place--)
    if (mayTake(lacking.at(place).demand, part)) reassess(lacking.at(place));
}

/** @inline */
function mayTake(demand: Demand, part: Part): bool {
  if (part.isHub() || demand.from == part.a || demand.from == part.b || demand.to == part.a || demand.to == part.b)
    return true;
  return demand.maxHops > 2 && isBetween(part.a, part.b, demand);
}

/** Whether a link between the two sites would be the middle one of a route. */
export function isBetween(a: i32, b: i32, demand: Demand): bool {
  return (isJoined(demand.from, a) && isJoined(demand.to, b)) || (isJoined(demand.from, b) && isJoined(demand.to, a));
}

/** @inline */
export function isJoined(a: i32, b: i32): bool {
  return exists(linkOfPair[pairOf(a, b)]);
}

/** Gives up, and returns false, once more than `mostLacking` demands lack something. The edit must then be undone. */
export function remove(part: Part, mostLacking: i32): bool {
  setStanding(part, false);
  flipped.push(part);
  hasCome.push(false);
  if (!part.isHub() && !hasThreeLinkRoutes)
    return reassessUsers(demandsAt[part.a], part, mostLacking) && reassessUsers(demandsAt[part.b], part, mostLacking);
  return reassessUsers(demands, part, mostLacking);
}

function reassessUsers(among: List<Demand>, part: Part, mostLacking: i32): bool {
  spend(2 * among.length);
  for (let place = 0; place < among.length; place++) {
    const demand = among.at(place);
    if (!mayRelyOn(demand.index, part) || !mayTake(demand, part)) continue;
    reassess(covers.at(demand.index));
    if (lacking.length > mostLacking) return false;
  }
  return true;
}

export function keepEdit(): void {
  for (let place = 0; place < flipped.length; place++)
    if (!hasCome.at(place) && !flipped.at(place).isHub()) discardLink(flipped.at(place));
}

export function undoEdit(): void {
  while (flipped.length > 0) {
    const part = flipped.pop();
    const isNew = hasCome.pop();
    setStanding(part, !isNew);
    if (isNew && !part.isHub()) discardLink(part);
  }
  for (let place = 0; place < savedCount; place++) {
    const entry = saved.at(place);
    const cover = entry.cover;
    setLack(cover, entry.lack);
    reliance[2 * cover.demand.index] = entry.evenReliance;
    reliance[2 * cover.demand.index + 1] = entry.oddReliance;
    copyMask(cover.open, entry.open);
  }
}
