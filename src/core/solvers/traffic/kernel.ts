/** Loads a problem into an instance of the WebAssembly kernel. */
import { instantiate } from '../wasm';
import base64 from './assembly/index.ts?wasm';
import { hasSizes, type TrafficProblem } from './problem';
import { priceAt, waysToKeep, type Terms } from './terms';
import { TUNING } from './tuning';

/** A record in the kernel's memory. */
type Address = number;

/** What `assembly/index.ts` exports. Truth comes back as 0 or 1. */
export interface Kernel extends Record<
  'pairBasis' | 'pairLength' | 'bestCost' | 'bestViolation',
  { readonly value: number }
> {
  readonly memory: WebAssembly.Memory;
  createTerms(setUpCost: number, setUpRate: number, limit: number, choosesPath: boolean): Address;
  addOffer(terms: Address, isKept: boolean, capacity: number, cost: number, rate: number): void;
  addTermsRisk(terms: Address, risk: number): void;
  setGeneralTerms(terms: Address): void;
  setLinkTerms(a: number, b: number, terms: Address): void;
  setSite(site: number, allowsTransit: boolean, ports: number, terms: Address): void;
  addDemand(from: number, to: number, needed: number, maxHops: number, load: number, costPerLength: number): Address;
  limitLengths(demand: Address, longestRoute: number, longestMain: number): void;
  excuse(demand: Address, risk: number): void;
  addSpan(a: number, b: number, basis: number, length: number): Address;
  addSpanRisk(span: Address, risk: number): void;
  prepare(): void;
  fixLink(a: number, b: number): void;
  addIdleLink(a: number, b: number, price: number): void;

  seedRandom(seed: number, stream: number): void;
  fraction(): number;
  workDone(): number;
  spend(work: number): void;
  setTypical(price: number, basis: number, length: number, load: number): void;
  setPenalties(overload: number, port: number, breach: number): void;
  setSmoothing(slack: number, bulk: number): void;
  linkCount(): number;
  priceOfLinkAt(place: number): number;

  inputAddress(length: number): Address;
  beginConstruction(): void;
  favour(site: number): void;
  shunOtherHubs(buildsStars: boolean): void;
  construct(work: number): number;
  kick(): number;
  clearFocus(): void;
  anneal(work: number, temperature: number): void;
  beginSkeleton(keepsLinks: boolean): void;
  addStar(hub: number): void;
  kickSkeleton(): void;
  weighDemands(weight: number): void;
  annealSkeleton(work: number, temperature: number, rise: number, fall: number, leastWeight: number): void;
  endSkeleton(): void;
  followSkeleton(discount: number): void;
  forgetBest(): void;
  keepIfBest(isUrgent: boolean): void;
  bestAddress(): Address;
  bestLength(): number;
}

/** Where failures can take several links, a demand may list this many routes beyond those that it needs. */
const MOST_FURTHER_ROUTES = 10;
/** The loads under failures, of all links together, are kept to about this many numbers. */
const MOST_FAILURE_LOADS = 2 ** 25;

export function loadKernel(problem: TrafficProblem): Kernel {
  const kernel = instantiate(base64, {
    problem: constantsOf(problem),
    fibre: { longestPath: problem.longestPath },
    loads: { ownColumns: ownColumnsOf(problem) },
    tuning: { ...TUNING.moves, ...(hasLimitsOnly(problem) && TUNING.movesWithLimitsOnly) },
  }) as Kernel;
  writeLinks(kernel, problem);
  writeSites(kernel, problem);
  writeDemands(kernel, problem);
  kernel.prepare();
  writeFixedLinks(kernel, problem);
  return kernel;
}

/** Whether loads meet limits, and no link has a size. */
export function hasLimitsOnly(problem: TrafficProblem): boolean {
  return problem.demands.some(({ load }) => load > 0) && !hasSizes(problem);
}

/** By the names in `assembly/problem.ts`. */
function constantsOf(problem: TrafficProblem): Record<string, number> {
  const { siteCount, demands, riskCount, spare, length } = problem;
  const needed = demands.reduce((most, { routesNeeded }) => Math.max(most, routesNeeded), 1);
  return {
    siteCount,
    demandCount: demands.length,
    maxHubs: Math.min(problem.maxHubs, siteCount),
    mostRoutes: needed + (riskCount > siteCount ? MOST_FURTHER_ROUTES : 0),
    firstLinkRisk: riskCount,
    sitesFail: Number(problem.sitesFail),
    backupsTakeCapacity: Number(spare === 'dedicated'),
    sharesSpare: Number(spare === 'shared'),
    grain: 2 ** (Math.ceil(Math.log2(demands.reduce((sum, { load }) => sum + load, 0) || 1)) - 46),
    lengthsMatter: Number(length !== null),
  };
}

function ownColumnsOf({ siteCount, demands, riskCount }: TrafficProblem): number {
  const mostLinks = Math.min(siteCount ** 2, 4 * siteCount + 4 * demands.length);
  const likelyLinks = Math.min(mostLinks, 4 * siteCount + demands.length);
  return Math.min(riskCount + mostLinks, Math.ceil(MOST_FAILURE_LOADS / likelyLinks));
}

function writeLinks(kernel: Kernel, { siteCount, basis, length, generalTerms, ownTerms, spans }: TrafficProblem): void {
  new Float64Array(kernel.memory.buffer, kernel.pairBasis.value >>> 0).set(basis);
  if (length) new Float64Array(kernel.memory.buffer, kernel.pairLength.value >>> 0).set(length);
  kernel.setGeneralTerms(writeTerms(kernel, generalTerms, 0));
  for (const { a, b, terms } of ownTerms)
    kernel.setLinkTerms(a, b, writeTerms(kernel, terms, basis[a * siteCount + b]));
  for (const span of spans) {
    const address = kernel.addSpan(span.a, span.b, span.basis, span.length);
    for (const risk of span.risks) kernel.addSpanRisk(address, risk);
  }
}

function writeTerms(kernel: Kernel, terms: Terms, basis: number): Address {
  const address = kernel.createTerms(terms.setUp.cost, terms.setUp.rate, terms.limit, terms.choosesPath);
  for (const { capacity, cost, rate } of terms.modules) kernel.addOffer(address, false, capacity, cost, rate);
  for (const { capacity, cost, rate } of waysToKeep(terms, basis)) kernel.addOffer(address, true, capacity, cost, rate);
  for (const risk of terms.risks) kernel.addTermsRisk(address, risk);
  return address;
}

function writeSites(kernel: Kernel, { siteCount, sites }: TrafficProblem): void {
  sites.forEach(({ allowsTransit, ports, hubCost, maxTransit }, site) =>
    kernel.setSite(site, allowsTransit, Math.min(ports, siteCount), kernel.createTerms(hubCost, 0, maxTransit, false)),
  );
}

function writeDemands(kernel: Kernel, { demands }: TrafficProblem): void {
  for (const { from, to, routesNeeded, maxHops, load, costPerLength, longestRoute, longestMain, excused } of demands) {
    const address = kernel.addDemand(from, to, routesNeeded, maxHops, load, costPerLength);
    kernel.limitLengths(address, longestRoute, longestMain);
    for (const risk of excused) kernel.excuse(address, risk);
  }
}

/** A link that costs less than nothing is in every design too, unless it takes a port that could be missed. */
function writeFixedLinks(kernel: Kernel, { siteCount, sites, basis, ownTerms, fixedLinks }: TrafficProblem): void {
  const worthKeeping = ownTerms
    .map(({ a, b, terms }) => {
      const savings = terms.circuits.map((each) => each.count * Math.min(0, priceAt(each, basis[a * siteCount + b])));
      return { a, b, price: savings.reduce((sum, saving) => sum + saving, 0) };
    })
    .filter(({ price }) => price < 0)
    .sort((one, other) => one.price - other.price);
  for (const { a, b } of fixedLinks) kernel.fixLink(a, b);
  for (const { a, b, price } of worthKeeping) {
    if (Math.min(sites[a].ports, sites[b].ports) >= siteCount - 1) kernel.fixLink(a, b);
    else kernel.addIdleLink(a, b, price);
  }
}
