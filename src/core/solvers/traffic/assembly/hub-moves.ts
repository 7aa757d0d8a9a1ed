// The first halves of the moves that close a hub, open one, or do both.
import { spend } from '../../assembly/work';
import { anyOf, below, chance, fewUpTo } from './chance';
import { liftSomeAt, liftSomeUsers, liftUsers } from './demand-moves';
import { anyDemand, anyUserOf } from './focus';
import { lift, lifted } from './journal';
import { move } from './loads';
import { hubAt, Part } from './parts';
import { adoptRoute, beginPlacing, finishPlacing } from './placing';
import { Demand, demands, demandsAt, maxHubs, NONE, pairBasis, pairOf, siteCount, transit } from './problem';
import { partOf, routeOf, sizeOf } from './routes';
import { hubs } from './score';
import { favour, style } from './style';
import * as tuning from './tuning';

export function ruinHub(): void {
  const kind = below(hubs.length >= maxHubs ? 3 : 5);
  if (hubs.length == 0 || kind == 4) openHub();
  else if (kind == 3 || hubs.length > maxHubs) closeHub(anyOf(hubs));
  else if (kind == 2) exchangeHub(anyOf(hubs));
  else relocateHub(anyHub());
}

/** Half of the time, a busy hub is the likelier. */
function anyHub(): Part {
  const demand = anyDemand();
  if (demand.routeCount == 0 || chance(0.5)) return anyOf(hubs);
  const route = routeOf(demand, below(demand.routeCount));
  return sizeOf(route) > 1 ? partOf(route, 1) : anyOf(hubs);
}

function closeHub(hub: Part): void {
  liftUsers(hub);
  hub.barredIn = move;
  style.keepsRoutes = chance(tuning.keepRoutesChance);
  if (hubs.length == 0 || chance(0.5)) return;
  // Others make room for what it carried.
  for (let count = fewUpTo(4); count > 0 && hubs.length > 0; count--)
    liftSomeUsers(anyOf(hubs), fewUpTo(tuning.mostPerLink));
}

function openHub(): void {
  const demand = anyDemand();
  const site = anyMiddleFor(demand, NONE);
  if (site == NONE) return;
  lift(demand);
  liftAttracted(site);
  launch(site, demand);
}

/** A hub closes, and one opens anywhere. */
function exchangeHub(hub: Part): void {
  closeHub(hub);
  openHub();
}

/** Another site takes over the hub's routes, or is offered to its users. */
function relocateHub(hub: Part): void {
  const user = anyUserOf(hub);
  const site = anyMiddleFor(user, hub.a);
  if (site == NONE) return;
  liftUsers(hub);
  if (chance(tuning.transplantChance)) {
    liftUsers(hubAt[site]);
    liftSomeAt(site, demands.length);
    liftSomeAt(hub.a, demands.length);
    style.keepsRoutes = true;
    style.replaced = hub.a;
    style.replacement = site;
    return;
  }
  hub.barredIn = move;
  if (chance(0.5)) liftAttracted(site);
  launch(site, user);
}

/** The best placed of a few sites: the nearest to the hub that it would replace, or else to the demand. */
function anyMiddleFor(demand: Demand, replaced: i32): i32 {
  const goesByHub = replaced != NONE && chance(0.7);
  const end = quieterEnd(demand);
  let nearest = NONE;
  let least = Infinity;
  for (let count = fewUpTo(min(siteCount >> 1, 64)), tries = 4 * siteCount; count > 0 && tries > 0; tries--) {
    const site = below(siteCount);
    spend(6);
    if (!transit[site] || site == replaced || hubAt[site].barredIn == move) continue;
    if (site != end && pairBasis[pairOf(end, site)] == Infinity) continue;
    count--;
    const isJoined = goesByHub && pairBasis[pairOf(replaced, site)] < Infinity;
    const distance = site == end && !isJoined ? 0 : pairBasis[pairOf(isJoined ? replaced : end, site)];
    if (distance >= least) continue;
    least = distance;
    nearest = site;
  }
  return nearest;
}

function quieterEnd(demand: Demand): i32 {
  const lead = demandsAt[demand.from].length - demandsAt[demand.to].length;
  return lead < 0 || (lead == 0 && chance(0.5)) ? demand.from : demand.to;
}

/** The demands with an end that is nearer to the site than to its present hub. */
function liftAttracted(site: i32): void {
  const most = lifted.length + tuning.mostAttracted;
  let left = demands.length;
  for (let place = below(left); left > 0 && lifted.length < most; left--) {
    const demand = demands.at(place);
    if (++place == demands.length) place = 0;
    if (demand.routeCount == 0) continue;
    const route = routeOf(demand, below(demand.routeCount));
    const isDrawn =
      isAttracted(demand.from, demand.to, partOf(route, 0), site) ||
      isAttracted(demand.to, demand.from, partOf(route, sizeOf(route) - 1), site);
    if (isDrawn) lift(demand);
  }
  spend(15 * (demands.length - left));
}

/** An end with far more demands than its peer has links to spare, and is drawn nowhere. */
function isAttracted(end: i32, peer: i32, link: Part, site: i32): bool {
  if (demandsAt[end].length > 4 * demandsAt[peer].length) return false;
  return end == site || pairBasis[pairOf(end, site)] < pairBasis[pairOf(end, link.otherEnd(end))];
}

/** No one demand would pay for a new hub. So the first is sent through it, and the rest may find its links cheap. */
function launch(site: i32, first: Demand): void {
  favour(site);
  if (chance(0.5)) style.discount = 1;
  beginPlacing();
  adoptRoute(first, site, NONE);
  finishPlacing(first);
}
