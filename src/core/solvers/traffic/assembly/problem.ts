// The problem, as `../problem.ts` defines it. `../kernel.ts` supplies the constants by name and writes the rest.
import { array } from '../../assembly/memory';
import { exists, List, list, lists, record } from './list';

export declare const siteCount: i32;
export declare const demandCount: i32;
export declare const maxHubs: i32;
/** The most routes that any demand may list. */
export declare const mostRoutes: i32;
/** Risks below this are sites, spans and groups. From it on, each is the failure of one link. */
export declare const firstLinkRisk: i32;
export declare const sitesFail: bool;
export declare const backupsTakeCapacity: bool;
/** Whether peak loads depend on what failures do. */
export declare const sharesSpare: bool;
export declare const lengthsMatter: bool;

/** Loads and their limits are rounded down to whole grains. Every sum is then exact, and undoing a move leaves no trace. */
export declare const grain: f64;

export const NONE = -1;
/** Far more than any design that fits in memory. Only what is used takes up any. */
export const MOST_RISKS = 1 << 22;

/** By `pairOf`. Infinity where there is no candidate. */
export const pairBasis = array<f64>(siteCount * siteCount);
export const pairLength = lengthsMatter ? array<f64>(siteCount * siteCount) : pairBasis;
export const transit = array<bool>(siteCount);
export const ports = array<i32>(siteCount);

/** @inline */
export function pairOf(a: i32, b: i32): i32 {
  return a * siteCount + b;
}

/** So much capacity for `cost + rate × basis`. */
export class Offer {
  capacity: f64;
  cost: f64;
  rate: f64;

  /** @inline */
  priceAt(basis: f64): f64 {
    return this.cost + this.rate * basis;
  }
}

/** What a link or a hub costs, and what it may carry. */
export class Terms {
  setUpCost: f64;
  setUpRate: f64;
  limit: f64;
  /** No load costs less than `leastCost + leastRate × basis`, set-up included. */
  leastCost: f64;
  leastRate: f64;
  choosesPath: bool;
  isSized: bool;
  modules: List<Offer>;
  /** The ways of keeping what is in place. At most one is taken. */
  keeps: List<Offer>;
  risks: List<i32>;
}

const pairTerms = array<Terms>(siteCount * siteCount);
export const hubTerms = array<Terms>(siteCount);
const generalTerms = array<Terms>(1);

/** @inline */
export function termsOf(pair: i32): Terms {
  const own = pairTerms[pair];
  return exists(own) ? own : generalTerms[0];
}

export function createTerms(setUpCost: f64, setUpRate: f64, limit: f64, choosesPath: bool): Terms {
  const terms = record<Terms>();
  terms.setUpCost = terms.leastCost = setUpCost;
  terms.setUpRate = terms.leastRate = setUpRate;
  terms.limit = floor(limit / grain) * grain;
  terms.choosesPath = choosesPath;
  terms.modules = list<Offer>();
  terms.keeps = list<Offer>();
  terms.risks = list<i32>();
  return terms;
}

export function addOffer(terms: Terms, isKept: bool, capacity: f64, cost: f64, rate: f64): void {
  const offer = record<Offer>();
  offer.capacity = capacity;
  offer.cost = cost;
  offer.rate = rate;
  (isKept ? terms.keeps : terms.modules).push(offer);
  terms.leastCost = min(terms.isSized ? terms.leastCost : Infinity, terms.setUpCost + cost);
  terms.leastRate = min(terms.isSized ? terms.leastRate : Infinity, terms.setUpRate + rate);
  terms.isSized = true;
}

export function addTermsRisk(terms: Terms, risk: i32): void {
  terms.risks.push(risk);
}

export function setGeneralTerms(terms: Terms): void {
  generalTerms[0] = terms;
}

export function setLinkTerms(a: i32, b: i32, terms: Terms): void {
  pairTerms[pairOf(a, b)] = pairTerms[pairOf(b, a)] = terms;
}

export function setSite(site: i32, allowsTransit: bool, portCount: i32, terms: Terms): void {
  transit[site] = allowsTransit;
  ports[site] = portCount;
  hubTerms[site] = terms;
}

export class Demand {
  index: i32;
  from: i32;
  to: i32;
  routesNeeded: i32;
  maxHops: i32;
  load: f64;
  costPerLength: f64;
  longestRoute: f64;
  longestMain: f64;
  /** The risks that it need not survive, beside its own ends. */
  excused: List<i32>;

  // The rest is its state in the working design.
  routeCount: i32;
  /** The routes that it lacks, and the failures that it should survive and does not. */
  shortfall: i32;
  liftedIn: i32;
}

export const demands = list<Demand>();
export const demandsAt = lists<Demand>(siteCount);
const nothingExcused = list<i32>();

export function addDemand(from: i32, to: i32, routesNeeded: i32, maxHops: i32, load: f64, costPerLength: f64): Demand {
  const demand = record<Demand>();
  demand.index = demands.length;
  demand.from = from;
  demand.to = to;
  demand.routesNeeded = routesNeeded;
  demand.maxHops = maxHops;
  demand.load = floor(load / grain) * grain;
  demand.costPerLength = costPerLength;
  demand.excused = nothingExcused;
  demands.push(demand);
  demandsAt[from].push(demand);
  demandsAt[to].push(demand);
  return demand;
}

export function limitLengths(demand: Demand, longestRoute: f64, longestMain: f64): void {
  demand.longestRoute = longestRoute;
  demand.longestMain = longestMain;
}

export function excuse(demand: Demand, risk: i32): void {
  if (demand.excused == nothingExcused) demand.excused = list<i32>();
  demand.excused.push(risk);
}
