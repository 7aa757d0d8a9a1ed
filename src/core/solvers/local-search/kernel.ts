import { TUNING } from '../auto/tuning';
import type { Problem } from '../problem';
import { instantiate } from '../wasm';
import base64 from './assembly/index.ts?wasm';

type Arrays = 'price' | 'length' | 'transit' | 'ports' | 'firstPlace' | 'partner' | 'unmet' | 'vias' | 'keys';
type Counters = 'unmetCount' | 'shortfall' | 'hubCount' | 'focusCount';

/** What `assembly/index.ts` exports. Arrays are addresses in `memory`, and truth comes back as 0 or 1. */
export interface Kernel extends Record<Arrays | Counters, { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  /** Nothing dearer is offered or tried. A price that stands for "never" then stays out of the search. */
  readonly priceLimit: { value: number };
  allocateNetwork(sites: number, demands: number, withLengths: boolean): void;
  setRequirements(countsHubs: boolean, maxHubs: number): void;
  addQuota(origin: number, destination: number, needed: number, longest: number): void;
  allocateDesign(): void;
  fixFreeLinks(): number;
  fixLink(a: number, b: number): void;
  workDone(): number;
  pricePaid(): number;
  spend(work: number): void;
  seedRandom(seed: number, stream: number): void;
  fraction(): number;

  isBuilt(a: number, b: number): number;
  canBuild(a: number, b: number): number;
  flipAlone(a: number, b: number): void;
  isSpare(key: number): number;
  chosenDegree(site: number): number;
  chosenNeighbour(site: number, place: number): number;
  listChosen(keys: number): number;
  listSpare(keys: number): number;
  listRoutes(quota: number): number;
  setWeight(quota: number, weight: number): void;
  nearestCount(site: number): number;
  nearestSite(site: number, rank: number): number;

  hasExcess(): number;
  ejectExcess(favoured: number): void;
  repairMany(work: number, atRandom: boolean): number;
  setPenalty(pricePerWeight: number): void;
  clearFocus(): void;
  addToFocus(site: number): void;
  typicalPrice(): number;
  anneal(moves: number, temperature: number): void;
  keepAsBest(): void;
  searchByWeights(work: number): void;
  endWeighting(): void;
}

export interface LoadedKernel {
  readonly kernel: Kernel;
  /** By quota, as `assembly/network.ts` defines them. */
  readonly demandOfQuota: readonly number[];
  /** The keys of the links that are always built because they cost nothing. */
  readonly freeLinks: Int32Array;
}

/** Its memory grows no further, so views of it stay valid. */
export function loadKernel(problem: Problem): LoadedKernel {
  const { siteCount, origin, length } = problem;
  const kernel = instantiate(base64, { tuning: TUNING.moves }) as Kernel;
  kernel.allocateNetwork(siteCount, origin.length, length !== null);
  if (problem.hasRequirements) kernel.setRequirements(problem.countsHubs, Math.min(problem.maxHubs, siteCount));
  writeTables(kernel, problem);
  const demandOfQuota = addQuotas(kernel, problem);
  kernel.allocateDesign();
  const freeLinks = new Int32Array(kernel.memory.buffer, kernel.keys.value, kernel.fixFreeLinks()).slice();
  for (const key of problem.fixedLinks) kernel.fixLink(Math.floor(key / siteCount), key % siteCount);
  return { kernel, demandOfQuota, freeLinks };
}

function writeTables(kernel: Kernel, { siteCount, price, length, transit, ports, hubPrice }: Problem): void {
  const { buffer } = kernel.memory;
  const writePairs = (address: number, pairs: Float64Array, diagonal: (site: number) => number): void => {
    const table = new Float64Array(buffer, address, pairs.length);
    table.set(pairs);
    for (let site = 0; site < siteCount; site++) table[site * siteCount + site] = diagonal(site);
  };
  writePairs(kernel.price.value, price, (site) => hubPrice[site]);
  if (length) writePairs(kernel.length.value, length, () => 0);
  new Uint8Array(buffer, kernel.transit.value, siteCount).set(transit);
  new Int32Array(buffer, kernel.ports.value, siteCount).set(ports.map((count) => Math.min(count, siteCount)));
}

function addQuotas(kernel: Kernel, problem: Problem): number[] {
  const { origin, destination, routesNeeded, longestRoute, longestMainRoute } = problem;
  const demandOfQuota: number[] = [];
  const add = (demand: number, needed: number, longest: number): void => {
    kernel.addQuota(origin[demand], destination[demand], needed, longest);
    demandOfQuota.push(demand);
  };
  routesNeeded.forEach((needed, demand) => {
    const [longest, longestMain] = [longestRoute[demand], longestMainRoute[demand]];
    if (needed > 1) add(demand, needed, longest);
    if (needed === 1 || longestMain < longest) add(demand, 1, Math.min(longest, longestMain));
  });
  return demandOfQuota;
}
