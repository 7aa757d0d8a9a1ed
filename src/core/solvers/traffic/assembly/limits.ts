// Loads and ports are soft limits. Their penalties rise while they are broken and fall while they are met.
import { spend } from '../../assembly/work';
import { anyOf, chance, fewUpTo } from './chance';
import { liftChain, liftSomeUsers, liftUsers } from './demand-moves';
import { anyEnd, anyLinkAt, anyUserOf } from './focus';
import { ruinHub } from './hub-moves';
import { lift } from './journal';
import { changePath } from './link-moves';
import { exists, List, list } from './list';
import { move } from './loads';
import { links, Part } from './parts';
import { Demand, demands, ports, siteCount } from './problem';
import { degree, excessHubs, hubs, totals, weights } from './score';
import { style, typical } from './style';
import * as tuning from './tuning';

/** How far the design is from meeting every rule: 0 if it does. */
export function violation(): f64 {
  const overload = totals.overload > 0 ? 0.01 + totals.overload / typical.load : 0;
  return 4.0 * totals.shortfall + excessHubs() + totals.excessPorts + overload;
}

/** What broke a rule at the last review. */
const unserved = list<Demand>();
const overloaded = list<Part>();
const crowded = list<i32>();

export function reviewLimits(): void {
  weights.overload = adapted(weights.overload, totals.overload > 0, typical.price / typical.load);
  weights.port = adapted(weights.port, totals.excessPorts > 0, typical.price);
  unserved.clear();
  overloaded.clear();
  crowded.clear();
  totals.strainedOverload = 0;
  reviewLoads(links);
  reviewLoads(hubs);
  if (totals.shortfall > 0) {
    for (let place = 0; place < demands.length; place++)
      if (demands.at(place).shortfall > 0) unserved.push(demands.at(place));
    spend(2 * demands.length);
  }
  if (totals.excessPorts > 0)
    for (let site = 0; site < siteCount; site++) if (degree[site] > ports[site]) crowded.push(site);
}

function adapted(weight: f64, isBroken: bool, unit: f64): f64 {
  const next = isBroken ? weight * (1 + tuning.penaltyRise) : weight / (1 + tuning.penaltyFall);
  return min(max(next, tuning.leastPenalty * unit), (1e-3 * weights.breach * unit) / typical.price);
}

function reviewLoads(parts: List<Part>): void {
  for (let place = 0; place < parts.length; place++) {
    const part = parts.at(place);
    if (part.overload > 0) overloaded.push(part);
    part.strain =
      part.overload > 0
        ? min(100, part.strain * (1 + tuning.strainRise))
        : max(1, part.strain * (1 - tuning.strainFall));
    totals.strainedOverload += part.strain * part.overload;
  }
  spend(4 * parts.length);
}

/** The first half of a move at something that breaks a rule. */
export function ruinBreach(): void {
  style.looksWide = chance(0.3);
  if (totals.shortfall > 0 && unserved.length > 0) ruinUnserved(anyOf(unserved));
  else if (excessHubs() > 0 && chance(0.5)) ruinHub();
  else if (crowded.length > 0 && (overloaded.length == 0 || chance(0.5))) ruinCrowded(anyOf(crowded));
  else if (overloaded.length > 0) ruinOverloaded(anyOf(overloaded));
}

/** Its cheapest main route may be what leaves it no backup, and so may the path of a link at one of its ends. */
function ruinUnserved(demand: Demand): void {
  if (demand.shortfall == 0) return;
  if (chance(0.4)) changePath(anyLinkAt(anyEnd(demand)));
  else if (chance(0.5)) style.jitter = 10 * typical.price;
  lift(demand);
}

function ruinCrowded(site: i32): void {
  const link = anyLinkAt(site);
  if (degree[site] <= ports[site] || link.isFixed) return;
  liftUsers(link);
  link.barredIn = move;
}

function ruinOverloaded(part: Part): void {
  if (part.overload == 0 || !exists(anyUserOf(part))) return;
  liftChain(anyUserOf(part));
  liftSomeUsers(part, fewUpTo(tuning.mostPerLink) - 1);
}
