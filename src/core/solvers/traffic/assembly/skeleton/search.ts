// The skeleton is a design's links and hubs alone, with no routes and no loads. Its search lets demands go short, each at
// a weight that rises while it does. So a path or a link is chosen for all the demands that want it, and not for the first.
import { spend, work } from '../../../assembly/work';
import { fraction } from '../chance';
import { input, liftEveryDemand } from '../construction';
import { clearExposure } from '../exposure';
import { findPath } from '../fibre';
import { keepMove } from '../journal';
import { list } from '../list';
import { move, settle } from '../loads';
import { discardLink, hubAt, links, takeDown } from '../parts';
import { demands, demandsAt, maxHubs, pairBasis, pairOf, siteCount, termsOf, transit } from '../problem';
import { writeLinks } from '../snapshot';
import { style, typical } from '../style';
import * as tuning from '../tuning';
import { assess, covers, createCovers, isOpenHub, lacking, setLack, sums } from './cover';
import {
  allowThreeLinkRoutes,
  beginEdit,
  giveMask,
  isJoined,
  keepEdit,
  newLink,
  priceOfPart,
  setStanding,
  undoEdit,
} from './edits';
import { isAbandoned, makeMove } from './moves';

/** The best skeleton that lacks nothing has its links in `input`, and its hubs here. */
const bestHubs = list<i32>();
let bestCost = Infinity;
let movesToReview = 0;

/** Takes the routes out of the working design. It keeps its links and hubs, or only those that it must. */
export function beginSkeleton(keepsLinks: bool): void {
  if (covers.length == 0) prepare();
  for (let site = 0; site < siteCount; site++) {
    const isFree = transit[site] && maxHubs >= siteCount && priceOfPart(hubAt[site]) == 0;
    if (isOpenHub[site] != (isFree || (keepsLinks && hubAt[site].users > 0)))
      setStanding(hubAt[site], !isOpenHub[site]);
  }
  liftEveryDemand();
  if (keepsLinks) settle();
  else keepMove();
  for (let place = 0; place < links.length; place++) giveMask(links.at(place));
}

function prepare(): void {
  createCovers();
  for (let site = 0; site < siteCount; site++) giveMask(hubAt[site]);
  for (let place = 0; place < demands.length; place++) if (demands.at(place).maxHops > 2) allowThreeLinkRoutes();
}

/** Opens the hub, and joins it by its cheapest path to every site that has demands. */
export function addStar(hub: i32): void {
  if (!isOpenHub[hub]) setStanding(hubAt[hub], true);
  clearExposure();
  for (let site = 0; site < siteCount; site++) {
    const pair = pairOf(site, hub);
    if (demandsAt[site].length == 0 || pairBasis[pair] == Infinity || isJoined(site, hub)) continue;
    if (!termsOf(pair).choosesPath || findPath(site, hub, 0, 1e-9, Infinity)) setStanding(newLink(site, hub), true);
  }
}

/** Call it once the skeleton has its first links. */
export function weighDemands(weight: f64): void {
  for (let place = 0; place < covers.length; place++) {
    const cover = covers.at(place);
    setLack(cover, 0);
    cover.weight = weight;
  }
  sums.cost = sums.penalty = 0;
  for (let place = 0; place < covers.length; place++) assess(covers.at(place));
  bestCost = Infinity;
  keepIfBest();
}

/** Weights rise by `rise` at each review while their demands lack something, and fall by `fall` otherwise. */
export function annealSkeleton(stretch: f64, temperature: f64, rise: f64, fall: f64, least: f64): void {
  for (const end = work + i64(stretch); work < end;) {
    if (--movesToReview <= 0) reviewWeights(rise, fall, least);
    const limit = sums.cost + sums.penalty - temperature * Math.log(1 - fraction());
    spend(80);
    beginEdit();
    makeMove();
    if (isAbandoned || sums.cost + sums.penalty > limit) {
      undoEdit();
    } else {
      keepEdit();
      keepIfBest();
    }
  }
}

function reviewWeights(rise: f64, fall: f64, least: f64): void {
  movesToReview = i32(tuning.reviewMovesPerLink * links.length) + 5;
  const kept = 1 - (lacking.length == 0 ? tuning.fallWhenServed : fall);
  sums.penalty = 0;
  for (let place = 0; place < covers.length; place++) {
    const cover = covers.at(place);
    cover.weight =
      cover.lack > 0 ? min(1e4 * typical.price, cover.weight * (1 + rise)) : max(least, cover.weight * kept);
    sums.penalty += cover.weight * cover.lack;
  }
  spend(3 * covers.length);
}

function keepIfBest(): void {
  if (lacking.length > 0 || sums.cost >= bestCost - 1e-9 * typical.price) return;
  bestCost = sums.cost;
  keep();
}

function keep(): void {
  writeLinks(input);
  bestHubs.clear();
  for (let site = 0; site < siteCount; site++) if (isOpenHub[site]) bestHubs.push(site);
  spend(input.length + siteCount);
}

/** Clears the skeleton away. Its best links, or else its last, are then the input of `beginConstruction`. */
export function endSkeleton(): void {
  if (bestCost == Infinity) keep();
  for (let place = 0; place < demands.length; place++) input.push(0);
  for (let place = links.length - 1; place >= 0; place--) {
    const link = links.at(place);
    if (link.isFixed) continue;
    takeDown(link);
    discardLink(link);
  }
}

/** Call it after `beginConstruction`. Demands then take the skeleton's links and hubs at this share of their prices. */
export function followSkeleton(discount: f64): void {
  for (let place = 0; place < bestHubs.length; place++) hubAt[bestHubs.at(place)].favouredIn = move;
  style.discount = discount;
  style.aversion = 1e-5;
  style.attemptsWithoutBuilding = discount == 0 ? tuning.attemptsOnSkeleton : 0;
}
