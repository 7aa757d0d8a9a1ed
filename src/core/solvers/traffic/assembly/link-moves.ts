// The first halves of the moves that close a link, offer a new one, or give one another path.
import { spend } from '../../assembly/work';
import { anyOf, below, chance, fewUpTo, fraction } from './chance';
import { liftSomeUsers, liftUsers } from './demand-moves';
import { clearExposure, isBanned, open } from './exposure';
import { findPath, isOnPath } from './fibre';
import { anyDemand, anyEnd, anyLink, anyLinkAt } from './focus';
import { build, buildOnPath, lift, lifted, moveToPath } from './journal';
import { exists, list, marks, none } from './list';
import { move } from './loads';
import { linkOfPair, linksAt, Part } from './parts';
import { Demand, demandsAt, MOST_RISKS, NONE, pairBasis, pairOf, siteCount, termsOf } from './problem';
import { demandOfUse, nextUse, partOf, routeOf, sizeOf } from './routes';
import { hubs } from './score';
import { style, typical } from './style';
import * as tuning from './tuning';

/** A link with many users is slow to replace and seldom worth it, so it is taken less often. */
function isWorthClosing(link: Part): bool {
  return exists(link) && !link.isFixed && fraction() * link.users < tuning.manyUsers;
}

function close(link: Part): void {
  liftUsers(link);
  link.barredIn = move;
}

export function ruinLink(): void {
  const link = anyLink();
  if (!isWorthClosing(link)) return;
  close(link);
  style.keepsRoutes = chance(tuning.keepRoutesChance);
  if (!chance(tuning.secondLinkChance)) return;
  const other = anyLinkAt(chance(0.5) ? link.a : link.b);
  if (isWorthClosing(other)) liftUsers(other);
}

/** A link keeps one end, and is offered with another. */
export function ruinForSwap(): void {
  const link = anyLink();
  if (!isWorthClosing(link)) return;
  const isKeptQuieter = chance(0.8);
  const site = linksAt[link.a].length < linksAt[link.b].length == isKeptQuieter ? link.a : link.b;
  const partner = anyPartner(site);
  if (partner == NONE || partner == link.otherEnd(site)) return;
  openCriticalRisks(link);
  if (!exists(offerLink(site, partner))) return;
  close(link);
  style.keepsRoutes = chance(tuning.keepRoutesChance);
  if (chance(0.5)) liftLikelyUsers(site, partner);
}

/** A new link, or more room on one that stands, is offered to the demands that could use it. */
export function ruinForOffer(): void {
  const site = anyEnd(anyDemand());
  const partner = anyPartner(site);
  clearExposure();
  if (partner == NONE || !exists(offerLink(site, partner))) return;
  liftLikelyUsers(site, partner);
  liftLikelyUsers(partner, site);
  for (let count = below(3); count > 0; count--) {
    const link = anyLinkAt(chance(0.5) ? site : partner);
    if (isWorthClosing(link) && link.favouredIn != move) liftSomeUsers(link, tuning.mostLifted);
  }
}

/** The nearest of a few hubs, ends of the site's demands, neighbours' neighbours or sites. It may be NONE. */
function anyPartner(site: i32): i32 {
  const kind = below(4);
  let nearest = NONE;
  let least = Infinity;
  for (let count = fewUpTo(kind == 3 ? siteCount : 4); count > 0; count--) {
    const other =
      kind == 0
        ? anyHub()
        : kind == 1
          ? anyPeer(site)
          : kind == 2
            ? anyNeighbour(anyNeighbour(site))
            : below(siteCount);
    spend(8);
    if (other == NONE || pairBasis[pairOf(site, other)] >= least) continue;
    least = pairBasis[pairOf(site, other)];
    nearest = other;
  }
  return nearest;
}

function anyHub(): i32 {
  return hubs.length > 0 ? anyOf(hubs).a : NONE;
}

function anyPeer(site: i32): i32 {
  if (demandsAt[site].length == 0) return NONE;
  const demand = anyOf(demandsAt[site]);
  return demand.from ^ demand.to ^ site;
}

function anyNeighbour(site: i32): i32 {
  return site == NONE || linksAt[site].length == 0 ? NONE : anyOf(linksAt[site]).otherEnd(site);
}

/** A new link's path keeps clear of the open risks where it can. Returns none where it has no path. */
function offerLink(a: i32, b: i32): Part {
  let link = linkOfPair[pairOf(a, b)];
  if (!exists(link)) {
    if (!termsOf(pairOf(a, b)).choosesPath) link = build(a, b);
    else if (findPath(a, b, anyAversion(), style.lengthWeight, Infinity)) link = buildOnPath(a, b);
    else return none<Part>();
  }
  link.favouredIn = move;
  return link;
}

function anyAversion(): f64 {
  return typical.basis * (chance(0.5) ? 100 : fraction());
}

/** Demands of the site that a link to `partner` would give a route, or could shorten one for. */
function liftLikelyUsers(site: i32, partner: i32): void {
  const own = demandsAt[site];
  const most = lifted.length + fewUpTo(tuning.mostLifted);
  let left = min(own.length, 4 * tuning.mostLifted);
  spend(4 * left);
  for (let place = below(own.length); left > 0 && lifted.length < most; left--) {
    const demand = own.at(place);
    const peer = demand.from ^ demand.to ^ site;
    if (peer == partner || demand.maxHops > 2 || exists(linkOfPair[pairOf(partner, peer)])) lift(demand);
    if (++place == own.length) place = 0;
  }
}

export function ruinPath(): void {
  const link = anyLink();
  if (exists(link) && fraction() * link.users < 4 * tuning.manyUsers) changePath(link);
}

/** The link takes the cheapest path that its users can do with, or one that some of them cannot. */
export function changePath(link: Part): void {
  if (!exists(link) || link.spans.length == 0) return;
  openCriticalRisks(link);
  if (chance(0.5)) {
    const risk = link.risks.at(1 + below(link.risks.length - 1));
    open(risk);
    isBanned.add(risk);
  }
  if (!findPath(link.a, link.b, anyAversion(), style.lengthWeight, Infinity) || isOnPath(link)) return;
  liftUsers(link);
  moveToPath(link).favouredIn = move;
  style.keepsRoutes = chance(0.8);
}

const crossing = list<i32>();
const marked = marks(MOST_RISKS);

/** Opens the failures that would lose some user of the link if they took the link too. */
function openCriticalRisks(link: Part): void {
  clearExposure();
  if (link.spans.length == 0 || link.firstUse == NONE) return;
  const keptShare = chance(0.6) ? 1 : fraction();
  let use = link.firstUse;
  do {
    if (chance(keptShare)) openRisksOfOtherRoutes(demandOfUse(use), link);
    use = nextUse[use];
  } while (use != link.firstUse);
}

function openRisksOfOtherRoutes(demand: Demand, link: Part): void {
  let isFirst = true;
  crossing.clear();
  for (let route = routeOf(demand, 0); route < routeOf(demand, demand.routeCount); route++) {
    if (takes(route, link)) continue;
    marked.clear();
    for (let place = 0; place < sizeOf(route); place++) {
      const risks = partOf(route, place).risks;
      marked.addAll(risks);
      if (isFirst) for (let index = 0; index < risks.length; index++) crossing.push(risks.at(index));
    }
    isFirst = false;
    spend(20 + 5 * crossing.length);
    for (let index = crossing.length - 1; index >= 0; index--)
      if (!marked.has(crossing.at(index))) crossing.removeAt(index);
  }
  marked.clear();
  marked.addAll(demand.excused);
  for (let index = 0; index < crossing.length; index++) if (!marked.has(crossing.at(index))) open(crossing.at(index));
}

function takes(route: i32, link: Part): bool {
  for (let place = 0; place < sizeOf(route); place += 2) if (partOf(route, place) == link) return true;
  return false;
}
