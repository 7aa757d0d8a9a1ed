// Gives a lifted demand its routes: those that it is handed, where they obey the rules, and then the cheapest that it lacks.
import { array } from '../../assembly/memory';
import { spend } from '../../assembly/work';
import { best, findCheapestRoute } from './cheapest-route';
import { banAnOpenRisk, clearExposure, isBanned, noteLastRoute, openRisks } from './exposure';
import { build, buildOnPath } from './journal';
import { exists, list, marks, none } from './list';
import { move, settle } from './loads';
import { hubAt, linkOfPair, Part } from './parts';
import { findPathForLeg, isAllowed, priceNextRouteOf } from './prices';
import { Demand, MOST_RISKS, mostRoutes, NONE, pairBasis, pairOf, termsOf, transit } from './problem';
import { addLoads, appendRoute, clearRoutes, middleOf, MOST_PARTS, routeOf } from './routes';
import { isFavoured, style } from './style';

const parts = array<Part>(MOST_PARTS);
const marked = marks(MOST_RISKS);

export function beginPlacing(): void {
  settle();
  clearExposure();
}

/** @inline */
function lacksRoutes(demand: Demand): bool {
  return demand.routeCount < demand.routesNeeded || (openRisks.length > 0 && demand.routeCount < mostRoutes);
}

/** Appends the route through these middle sites, with any link that it lacks, if it is allowed and of use. */
export function adoptRoute(demand: Demand, first: i32, second: i32): bool {
  if (!lacksRoutes(demand)) return false;
  const size = first == NONE ? 1 : second == NONE ? 3 : 5;
  if (size > 2 * demand.maxHops || !mayPass(demand, first) || !mayPass(demand, second)) return false;
  priceNextRouteOf(demand);
  spend(15 * size);
  let length = 0.0;
  for (let place = 0, site = demand.from; place < size; place += 2) {
    const next = place == size - 1 ? demand.to : place == 0 ? first : second;
    const link = (parts[place] = linkBetween(site, next));
    if (!exists(link) || !isAllowed(link)) return false;
    if (next != demand.to && !isAllowed((parts[place + 1] = hubAt[next]))) return false;
    length += link.length;
    site = next;
  }
  if (length > (demand.routeCount == 0 ? demand.longestMain : demand.longestRoute)) return false;
  if (demand.routeCount >= demand.routesNeeded && !avoidsAnOpenRisk(size)) return false;
  if (style.buildsStars) favourSpokes(size);
  appendRoute(demand, parts, size);
  noteLastRoute(demand);
  return true;
}

/** @inline */
function mayPass(demand: Demand, site: i32): bool {
  return site == NONE || (transit[site] && site != demand.from && site != demand.to);
}

function linkBetween(a: i32, b: i32): Part {
  const pair = pairOf(a, b);
  if (exists(linkOfPair[pair]) || pairBasis[pair] == Infinity) return linkOfPair[pair];
  if (!termsOf(pair).choosesPath) return build(a, b);
  return findPathForLeg(a, b, Infinity) ? buildOnPath(a, b) : none<Part>();
}

function favourSpokes(size: i32): void {
  for (let place = 0; place < size; place += 2) {
    const link = parts[place];
    if (isFavoured.has(link.a) || isFavoured.has(link.b)) link.favouredIn = move;
  }
}

function avoidsAnOpenRisk(size: i32): bool {
  marked.clear();
  for (let place = 0; place < size; place++) marked.addAll(parts[place].risks);
  for (let index = 0; index < openRisks.length; index++) if (!marked.has(openRisks.at(index))) return true;
  return false;
}

/** Adds the routes that the demand still lacks, and puts its loads on them. */
export function finishPlacing(demand: Demand): void {
  let hasAdded = demand.routeCount == 0 && placeWithoutBuilding(demand);
  while (lacksRoutes(demand) && addCheapestRoute(demand, true)) hasAdded = true;
  if (hasAdded && demand.routeCount > demand.routesNeeded && openRisks.length == 0) dropSpareBackups(demand);
  demand.shortfall = shortfallOf(demand);
  addLoads(demand, 1);
  settle();
}

/** @inline */
function shortfallOf(demand: Demand): i32 {
  return 2 * max(0, demand.routesNeeded - demand.routeCount) + i32(openRisks.length > 0);
}

/** A main route through two hubs can block every backup, where another would not. */
function placeWithoutBuilding(demand: Demand): bool {
  const jitter = style.jitter;
  let isPlaced = false;
  for (let attempt = 0; attempt < style.attemptsWithoutBuilding && !isPlaced; attempt++) {
    while (lacksRoutes(demand)) if (!addCheapestRoute(demand, false)) break;
    isPlaced = shortfallOf(demand) == 0;
    if (!isPlaced) startAgain(demand);
    style.jitter = 30 * jitter;
  }
  style.jitter = jitter;
  return isPlaced;
}

function startAgain(demand: Demand): void {
  clearRoutes(demand);
  clearExposure();
}

function addCheapestRoute(demand: Demand, mayBuild: bool): bool {
  // What its routes so far have put to use is then paid for.
  settle();
  if (demand.routeCount >= demand.routesNeeded) banAnOpenRisk();
  priceNextRouteOf(demand);
  const isAdded = findCheapestRoute(demand, mayBuild) && adoptRoute(demand, best.first, best.second);
  isBanned.clear();
  return isAdded;
}

const middles = list<i32>();

/** A late backup often does the work of earlier ones too. Taken in the opposite order, those are then of no use. */
function dropSpareBackups(demand: Demand): void {
  const count = demand.routeCount;
  middles.clear();
  for (let route = routeOf(demand, 0); route < routeOf(demand, count); route++) {
    middles.push(middleOf(route, 0));
    middles.push(middleOf(route, 1));
  }
  adoptAgain(demand, true);
  if (shortfallOf(demand) > 0) adoptAgain(demand, false);
}

function adoptAgain(demand: Demand, lastBackupFirst: bool): void {
  const count = middles.length >> 1;
  startAgain(demand);
  for (let turn = 0; turn < count; turn++) {
    const rank = lastBackupFirst && turn > 0 ? count - turn : turn;
    adoptRoute(demand, middles.at(2 * rank), middles.at(2 * rank + 1));
  }
}
