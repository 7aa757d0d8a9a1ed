// The skeleton's moves: links and hubs come and go, and a new link takes the path that suits the demands that lack something.
import { spend } from '../../../assembly/work';
import { anyOf, below, chance, fewUpTo, fraction } from '../chance';
import { clearExposure, isBanned, open } from '../exposure';
import { findPath } from '../fibre';
import { exists, none } from '../list';
import { hubAt, linkOfPair, links, linksAt, Part } from '../parts';
import {
  lengthsMatter,
  maxHubs,
  NONE,
  pairBasis,
  pairLength,
  pairOf,
  ports,
  siteCount,
  termsOf,
  transit,
} from '../problem';
import { typical } from '../style';
import * as tuning from '../tuning';
import { Cover, isOpenHub, lacking } from './cover';
import { add, isBetween, newLink, openHubCount, priceOfPart, remove } from './edits';
import { maskBytes } from './masks';

/** Whether the move has given up half way, and must be undone. */
export let isAbandoned = false;
let mostLacking = 0;

export function makeMove(): void {
  isAbandoned = false;
  // A part that many demands rely on is slow to replace and seldom worth it.
  mostLacking = lacking.length + i32(tuning.manyReliant / (fraction() + 1e-4));
  if (lacking.length > 0 && chance(tuning.serveChance)) serveAndDrop();
  else if (chance(tuning.closeHubChance)) closeAnyHub();
  else if (links.length > 0) dropAndServe(anyOf(links));
}

function drop(part: Part): bool {
  isAbandoned = !remove(part, mostLacking);
  return !isAbandoned;
}

function dropAndServe(link: Part): void {
  const lackedBefore = lacking.length;
  if (link.isFixed || !drop(link)) return;
  if (lacking.length == lackedBefore && chance(0.5)) return;
  if (link.spans.length > 0 && chance(tuning.repathChance)) return relay(link);
  if (lacking.length > lackedBefore && chance(tuning.replaceChance))
    serve(lacking.at(lackedBefore + below(lacking.length - lackedBefore)), link);
}

function serveAndDrop(): void {
  const link = serve(anyOf(lacking), none<Part>());
  if (!exists(link) || !chance(tuning.dropChance)) return;
  const isAtQuieter = linksAt[link.a].length < linksAt[link.b].length == chance(0.8);
  const other = anyOf(linksAt[isAtQuieter ? link.a : link.b]);
  if (other != link && !other.isFixed) drop(other);
}

function closeAnyHub(): void {
  const site = below(siteCount);
  if (isOpenHub[site] && (maxHubs < siteCount || priceOfPart(hubAt[site]) > 0)) drop(hubAt[site]);
}

/** For a link that has just been removed. */
function relay(link: Part): void {
  weighRisks(link.a, link.b);
  if (chance(tuning.forcedDetourChance)) {
    const risk = link.risks.at(1 + below(link.risks.length - 1));
    open(risk, 0);
    isBanned.add(risk);
  }
  join(link.a, link.b);
}

// The best of the routes that `considerRoute` has seen: the one link that it needs laid, and its middle sites.
let wantedA = NONE;
let wantedB = NONE;
let wantedHub = NONE;
let wantedOtherHub = NONE;
let wantedPrice = Infinity;

/** Gives the demand the cheapest of a few routes that need one link laid or relaid. Returns that link, if any. */
function serve(cover: Cover, removed: Part): Part {
  wantedPrice = Infinity;
  for (let count = fewUpTo(tuning.mostRoutesTried), tries = 3 * count; count > 0 && tries > 0; tries--)
    if (considerRoute(cover, removed)) count--;
  if (wantedPrice == Infinity || !openHub(wantedHub) || !openHub(wantedOtherHub)) return none<Part>();
  const standing = linkOfPair[pairOf(wantedA, wantedB)];
  if (exists(standing)) {
    if (standing.spans.length == 0 || standing.isFixed || !drop(standing)) return none<Part>();
  }
  weighRisks(wantedA, wantedB);
  return join(wantedA, wantedB);
}

function openHub(site: i32): bool {
  if (site == NONE || isOpenHub[site]) return true;
  if (openHubCount >= maxHubs) return false;
  add(hubAt[site]);
  return true;
}

/** It walks over standing links from the demand's ends, and the link that is wanted closes the gap. */
function considerRoute(cover: Cover, removed: Part): bool {
  const demand = cover.demand;
  const near = chance(0.5) ? demand.from : demand.to;
  const far = demand.from ^ demand.to ^ near;
  const steps = chance(0.1) ? 0 : demand.maxHops > 2 ? 1 + below(2) : demand.maxHops - 1;
  let a = near;
  let b = far;
  let hub = NONE;
  let otherHub = NONE;
  let length = 0.0;
  spend(25);
  for (let step = 0; step < steps; step++) {
    const isFromNear = step == 1 && chance(0.3);
    const site = isFromNear ? a : b;
    if (linksAt[site].length == 0) return false;
    const link = anyOf(linksAt[site]);
    const next = link.otherEnd(site);
    if (next == near || next == far || next == hub || !transit[next]) return false;
    length += link.length;
    otherHub = hub;
    hub = next;
    if (isFromNear) a = next;
    else b = next;
  }
  const pair = pairOf(a, b);
  const isRemoved = exists(removed) && (pair == pairOf(removed.a, removed.b) || pair == pairOf(removed.b, removed.a));
  const isUseless = exists(linkOfPair[pair]) && !termsOf(pair).choosesPath && !isClosed(hub) && !isClosed(otherHub);
  if (isRemoved || isUseless || pairBasis[pair] == Infinity) return false;
  if (lengthsMatter && length + pairLength[pair] > (chance(0.7) ? demand.longestMain : demand.longestRoute))
    return false;
  // A link to a busy site serves many demands at once.
  const price = pairBasis[pair] / Math.pow(max(linksAt[a].length, linksAt[b].length) + 1, tuning.busyPreference);
  if (price >= wantedPrice) return true;
  wantedPrice = price;
  wantedA = a;
  wantedB = b;
  wantedHub = hub;
  wantedOtherHub = otherHub;
  return true;
}

/** @inline */
function isClosed(site: i32): bool {
  return site != NONE && !isOpenHub[site];
}

/** Opens each risk with the weight of the demands that a link between these sites would save from it. */
function weighRisks(a: i32, b: i32): void {
  clearExposure();
  if (!termsOf(pairOf(a, b)).choosesPath) return;
  spend(4 * lacking.length);
  for (let place = 0; place < lacking.length; place++) {
    const cover = lacking.at(place);
    const demand = cover.demand;
    const end =
      demand.from == a || demand.from == b ? demand.from : demand.to == a || demand.to == b ? demand.to : NONE;
    if (end == NONE) {
      if (demand.maxHops > 2 && isBetween(a, b, demand)) openRisksOf(cover, none<Part>());
      continue;
    }
    const beyond = a ^ b ^ end;
    const peer = demand.from ^ demand.to ^ end;
    const onward = linkOfPair[pairOf(beyond, peer)];
    if (demand.maxHops > 2 || beyond == peer) openRisksOf(cover, none<Part>());
    else if (exists(onward)) openRisksOf(cover, onward);
  }
}

/** Those that the rest of the route would take anyway are left out. */
function openRisksOf(cover: Cover, onward: Part): void {
  for (let offset: usize = 0; offset < maskBytes; offset += 8) {
    let bits = load<u64>(cover.open + offset) & (exists(onward) ? ~load<u64>(onward.mask + offset) : ~u64(0));
    if (cover.lack > tuning.lackOfAnyRoute && bits == load<u64>(cover.relevant + offset)) continue;
    for (; bits != 0; bits &= bits - 1) {
      open(i32(offset << 3) + i32(ctz(bits)), cover.weight);
      spend(4);
    }
  }
}

function join(a: i32, b: i32): Part {
  if (linksAt[a].length >= ports[a] || linksAt[b].length >= ports[b]) return none<Part>();
  const terms = termsOf(pairOf(a, b));
  const basisPerPrice = terms.leastRate > 0 ? 1 / terms.leastRate : typical.basis / typical.price;
  const aversion = basisPerPrice * tuning.mostPathAversion * fraction();
  if (terms.choosesPath && !findPath(a, b, aversion, (1e-9 * typical.basis) / typical.length, Infinity))
    return none<Part>();
  const link = newLink(a, b);
  add(link);
  return link;
}
