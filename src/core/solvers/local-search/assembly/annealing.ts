// Simulated annealing by ruin and recreate, a few links at a time. It moves between designs that meet every quota, at the
// sites in focus, which spreads to wherever a move lowers the price.
import { array, unallocated } from '../../assembly/memory';
import { allowEjections, freePorts, priceOfPorts, priceOfRoomForHub } from './ejection';
import { exchangeEnds, exchangeSites } from './exchanges';
import { addToFocus, focus, focusCount } from './focus';
import { change, clearJournal, flippedEndCount, flippedEnds, removeSpares, rollBack } from './journal';
import { canBuild, chosenDegree, chosenNeighbour, degree, isOpenHub, neighbour } from './links';
import { nearestCount, nearestSite } from './nearest';
import {
  countsHubs,
  demandsAt,
  firstPlace,
  hasRequirements,
  keyOf,
  NONE,
  partner,
  price,
  siteCount,
  spend,
} from './network';
import { below, fraction } from './random';
import { repairOne } from './repair';
import { dependants, noteIfSpare, totalPrice } from './routes';
import { makeTabu, tick } from './tabu';
import * as tuning from './tuning';
import { unmetCount } from './unmet';

const WORK_PER_MOVE = 20;
const QUANTILES = 1024;

/** Quantiles of the exponential distribution: a move may raise the price by one of them times the temperature. */
let allowance = unallocated<f64>();

export function allocateAnnealing(): void {
  allowance = array<f64>(QUANTILES);
  for (let place = 0; place < QUANTILES; place++) allowance[place] = -Math.log((f64(place) + 0.5) / QUANTILES);
}

export function anneal(moves: i32, temperature: f64): void {
  for (let move = 0; move < moves; move++) {
    const before = totalPrice;
    tryMove(focus[below(focusCount)], before + i64(temperature * allowance[below(QUANTILES)]));
    if (totalPrice < before) for (let place = 0; place < flippedEndCount; place++) addToFocus(flippedEnds[place]);
  }
}

/** One move at a site. It is kept if it meets every quota at a price of `ceiling` or below, and otherwise undone. */
function tryMove(site: i32, ceiling: i64): void {
  clearJournal();
  tick();
  allowEjections(tuning.mostEjections, 1);
  spend(WORK_PER_MOVE);
  const room = f64(ceiling - totalPrice);
  if (countsHubs && fraction() < tuning.hubFlipChance) tryHub(site);
  else if (hasRequirements && fraction() < tuning.siteExchangeChance) exchangeSites(site, nearSite(site), room);
  else if (hasRequirements && fraction() < tuning.endExchangeChance) exchangeEnds(site, someTarget(site), room);
  else if (fraction() < tuning.newLinkChance) tryNewLink(site);
  else cutLinks(site);

  while (unmetCount > 0 && totalPrice < ceiling && repairOne(tuning.repairNoise)) removeSpares();
  if (unmetCount == 0) removeSpares();
  if (unmetCount > 0 || totalPrice > ceiling) rollBack();
}

/** Cuts a link, and now and then a few that hang together. */
function cutLinks(start: i32): void {
  let site = start;
  for (let left = tuning.mostCuts; left > 0 && chosenDegree(site) > 0; left--) {
    const other = chosenNeighbour(site, below(chosenDegree(site)));
    cut(site, other);
    if (fraction() >= tuning.furtherCutChance) return;
    if (fraction() < tuning.walkChance) site = other;
  }
}

function cut(a: i32, b: i32): void {
  if (fraction() * f64(dependants[keyOf(a, b)]) >= tuning.manyDependants) return;
  change(a, b);
  makeTabu(a, b, 1);
}

/** Closes the site's hub, or opens it and drops the links that are then spare. */
function tryHub(site: i32): void {
  if (isOpenHub(site)) cut(site, site);
  else if (canBuild(site, site) && degree[site] > 1 && priceOfRoomForHub() == 0) {
    change(site, site);
    removeSpares(keyOf(site, site));
    if (flippedEndCount == 2) cutLinks(site);
    noteIfSpare(keyOf(site, site));
  }
}

/** Builds a link at this site. If that makes no other link spare, one of the site's old links has to give way. */
function tryNewLink(site: i32): void {
  const other = someTarget(site);
  if (other == site || !canBuild(site, other)) return;
  if (hasRequirements && priceOfPorts(site, 1) + priceOfPorts(other, 1) == Infinity) return;
  const oldLinks = chosenDegree(site);
  change(site, other);
  removeSpares(keyOf(site, other));
  if (hasRequirements) {
    freePorts(site, other, NONE);
    freePorts(other, site, NONE);
  }
  const isOnlyChange = flippedEndCount == 2;
  if (isOnlyChange && oldLinks > 0) cut(site, chosenNeighbour(site, below(oldLinks)));
  noteIfSpare(keyOf(site, other));
}

/** @inline */
function someTarget(site: i32): i32 {
  return demandsAt(site) > 0 && fraction() < tuning.partnerChance ? stepTowardsPartner(site) : nearSite(site);
}

/** The other end of one of the site's demands, or a neighbour of that: the cheaper of two draws. */
function stepTowardsPartner(site: i32): i32 {
  const target = partner[firstPlace[site] + below(demandsAt(site))];
  const row = site * siteCount;
  let chosen = site;
  for (let draws = 2; draws > 0; draws--) {
    const place = below(degree[target] + 1);
    const other = place == degree[target] ? target : i32(neighbour[target * siteCount + place]);
    if (other == site || !canBuild(site, other)) continue;
    if (chosen == site || price[row + other] < price[row + chosen]) chosen = other;
  }
  return chosen;
}

/** A site in use has a candidate link, so there is one. The nearer, the likelier. */
function nearSite(site: i32): i32 {
  return nearestSite(site, below(1 + below(nearestCount(site))));
}
