// The links and hubs of the working design. Both are parts: routes use them, and they have a load, a price and a limit.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { exists, List, list, lists, none, record } from './list';
import { firstLinkRisk, hubTerms, NONE, pairOf, sharesSpare, siteCount, Terms, termsOf } from './problem';
import { createStairs, Stairs, Step } from './stairs';

export class Part {
  /** A link's ends. A hub has its site in `a`, and NONE in `b`. */
  a: i32;
  b: i32;
  /** The routes over it, and one more if every design has it. A part with none is idle, and costs nothing. */
  users: i32;
  isFixed: bool;
  /** Whether its peak load depends on failures, and matters. */
  tracksFailures: bool;
  /** Whether its load or use has changed since it was last priced. */
  isUnsettled: bool;
  isRiseStale: bool;
  /** The move in which no route may take it, and that in which it is on special offer. */
  barredIn: i32;
  favouredIn: i32;
  /** Its own failure first, then all others that take it down. */
  risks: List<i32>;
  /** The step that its peak load is on. */
  step: Step;
  length: f64;

  normalLoad: f64;
  /** The most that any one failure adds to the normal load: the greatest of 0 and `changes`. */
  rise: f64;
  peak: f64;
  limit: f64;
  setUp: f64;
  changes: StaticArray<f64>;
  stairs: Stairs;

  /** Its shares in the totals of `score.ts`. */
  price: f64;
  slack: f64;
  bulk: f64;
  overload: f64;
  /** How much dearer than on other parts an overload is here. */
  strain: f64;

  touchedIn: i32;
  riseBeforeMove: f64;
  /** Its oldest entry in the ring of `routes.ts`, or NONE. */
  firstUse: i32;
  /** Its place in `links`, or NONE. */
  place: i32;
  /** Where it chooses its path: the spans from `a` to `b`. */
  spans: List<i32>;
  /** Its risks as bits, while it is in the skeleton. */
  mask: usize;

  /** @inline */
  isHub(): bool {
    return this.b == NONE;
  }

  /** @inline */
  otherEnd(site: i32): i32 {
    return this.a ^ this.b ^ site;
  }
}

/** The links that stand, idle ones included. A pair has one at most. */
export const links = list<Part>();
export const linksAt = lists<Part>(siteCount);
export const linkOfPair = array<Part>(siteCount * siteCount);
export const hubAt = array<Part>(siteCount);
export let riskCount = firstLinkRisk;

const discarded = list<Part>();

function createPart(risk: i32): Part {
  const part = record<Part>();
  part.step = record<Step>();
  part.risks = list<i32>();
  part.risks.push(risk);
  part.stairs = createStairs();
  part.spans = list<i32>();
  part.firstUse = part.place = NONE;
  return part;
}

function setTerms(part: Part, terms: Terms, basis: f64): void {
  part.setUp = terms.setUpCost + terms.setUpRate * basis;
  part.limit = terms.limit;
  part.strain = 1;
  part.tracksFailures = sharesSpare && (terms.isSized || terms.limit < Infinity);
  part.stairs.reset(terms, basis);
  part.stairs.find(0, part.step);
}

export function createHubs(): void {
  for (let site = 0; site < siteCount; site++) {
    const hub = (hubAt[site] = createPart(site));
    hub.a = site;
    hub.b = NONE;
    setTerms(hub, hubTerms[site], 0);
  }
}

/** An idle link that does not stand yet, with the risks of its terms and no path. */
export function createLink(a: i32, b: i32, basis: f64, length: f64): Part {
  const link = discarded.length > 0 ? discarded.pop() : createPart(riskCount++);
  const terms = termsOf(pairOf(a, b));
  link.a = a;
  link.b = b;
  link.length = length;
  link.barredIn = link.favouredIn = 0;
  link.spans.clear();
  link.risks.length = 1;
  for (let place = 0; place < terms.risks.length; place++) link.risks.push(terms.risks.at(place));
  setTerms(link, terms, basis);
  spend(100);
  return link;
}

/** For an idle, settled link that does not stand. All its loads are then exactly 0, so it can serve again as it is. */
export function discardLink(link: Part): void {
  discarded.push(link);
}

export function putUp(link: Part): void {
  linkOfPair[pairOf(link.a, link.b)] = linkOfPair[pairOf(link.b, link.a)] = link;
  link.place = links.length;
  links.push(link);
  linksAt[link.a].push(link);
  linksAt[link.b].push(link);
}

export function takeDown(link: Part): void {
  linkOfPair[pairOf(link.a, link.b)] = linkOfPair[pairOf(link.b, link.a)] = none<Part>();
  links.at(links.length - 1).place = link.place;
  links.removeAt(link.place);
  link.place = NONE;
  linksAt[link.a].remove(link);
  linksAt[link.b].remove(link);
  spend(30);
}

/** @inline */
export function stands(link: Part): bool {
  return exists(link) && link.place != NONE;
}
