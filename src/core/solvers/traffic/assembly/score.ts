// What the search minimises: the cost, smoothed, plus penalties for the limits that the design breaks.
import { array } from '../../assembly/memory';
import { List, list, record } from './list';
import { Part } from './parts';
import { maxHubs, ports, siteCount } from './problem';

export class Totals {
  cost: f64;
  /** The worth of the unused capacity on each link's last step, and of all loads at their best unit prices. */
  slack: f64;
  bulk: f64;
  /** Load above limits, as it is and weighted by each part's strain. */
  overload: f64;
  strainedOverload: f64;
  excessPorts: i32;
  shortfall: i32;
}

/** What each of the totals counts for, beside the cost. */
export class Weights {
  slack: f64;
  bulk: f64;
  overload: f64;
  port: f64;
  /** For a hub too many or a demand's shortfall: more than anything that could be saved by it. */
  breach: f64;
}

export const totals = record<Totals>();
export const weights = record<Weights>();
/** The links in use at each site, and the hubs in use. */
export const degree = array<i32>(siteCount);
export const hubs: List<Part> = list<Part>();

/** @inline */
export function excessHubs(): i32 {
  return max(0, hubs.length - maxHubs);
}

export function score(): f64 {
  const smoothed = totals.cost - weights.slack * totals.slack + weights.bulk * totals.bulk;
  const softLimits = weights.overload * totals.strainedOverload + weights.port * totals.excessPorts;
  return smoothed + softLimits + weights.breach * (totals.shortfall + excessHubs());
}

/** Counts a part in as it gets its first user, or out (-1) as it loses its last. */
export function countInUse(part: Part, change: i32): void {
  if (!part.isHub()) {
    changeDegree(part.a, change);
    changeDegree(part.b, change);
  } else if (change > 0) hubs.push(part);
  else hubs.remove(part);
}

/** @inline */
function changeDegree(site: i32, change: i32): void {
  totals.excessPorts += max(0, degree[site] + change - ports[site]) - max(0, degree[site] - ports[site]);
  degree[site] += change;
}

/** Brings the totals up to date with the part's peak load. */
export function reprice(part: Part): void {
  const step = part.step;
  const peak = part.peak;
  if (peak > step.top || peak <= step.bottom) part.stairs.find(peak, step);
  const isUsed = part.users > 0;
  const price = isUsed ? part.setUp + step.price : 0;
  const slack = isUsed && step.slope > 0 ? step.slope * max(0, step.top - peak) : 0;
  const bulk = part.stairs.unitPrice * peak;
  const overload = max(0, peak - part.limit);
  totals.cost += price - part.price;
  totals.slack += slack - part.slack;
  totals.bulk += bulk - part.bulk;
  totals.overload += overload - part.overload;
  totals.strainedOverload += part.strain * (overload - part.overload);
  part.price = price;
  part.slack = slack;
  part.bulk = bulk;
  part.overload = overload;
}
