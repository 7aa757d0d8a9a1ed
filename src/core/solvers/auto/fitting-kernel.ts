import type { WorkingDesign } from '../local-search/working-design';
import { isAllowedRoute, mayBeMain, mostRoutesNeeded, type Problem } from '../problem';
import { instantiate } from '../wasm';
import base64 from './assembly/index.ts?wasm';
import { TUNING } from './tuning';
import type { Workspace } from './workspace';

/** What `assembly/index.ts` exports. */
export interface FittingKernel {
  allocateFitting(sites: number, quotas: number, idlePairs: number, guesses: boolean): void;
  setLink(a: number, b: number, extent: number, price: number): void;
  setPorts(site: number, count: number): void;
  addQuota(origin: number, destination: number, needed: number): void;
  allowVia(via: number): void;
  endDemands(): void;
  beginGuess(thrift: number): void;
  guess(firmness: number, wasteOdds: number): number;
  beginFit(): void;
  fit(thrift: number): number;
  forgetBest(): void;
  isInBest(a: number, b: number): number;
}

/** The price of a link that is fixed, or no candidate. */
const SETTLED = -1;

export function isGuessed({ siteCount }: Problem): boolean {
  const { fewestSites, mostSites } = TUNING.portFitting.guesses;
  return siteCount >= fewestSites && siteCount <= mostSites;
}

export function loadKernel(workspace: Workspace): FittingKernel {
  const { design } = workspace;
  const { problem, demandOfQuota } = design;
  const { odds, opinions } = TUNING.portFitting;
  const kernel = instantiate(base64, { odds, opinions }) as FittingKernel;
  const idlePairs = isGuessed(problem) ? idlePairsOf(design) : [];
  kernel.allocateFitting(problem.siteCount, demandOfQuota.length, idlePairs.length, isGuessed(problem));
  problem.ports.forEach((count, site) => kernel.setPorts(site, count));
  addQuotas(kernel, problem, demandOfQuota);
  kernel.endDemands();
  const needed = mostRoutesNeeded(problem);
  for (const [a, b] of idlePairs) {
    kernel.addQuota(a, b, needed);
    problem.transit.forEach((allows, via) => (via === b || (allows && via !== a)) && kernel.allowVia(via));
  }
  spreadPorts(kernel, workspace, 1);
  kernel.beginFit();
  return kernel;
}

/** The pairs of sites that have no demand. */
function idlePairsOf(design: WorkingDesign): [number, number][] {
  return [...design.problem.transit.keys()].flatMap((a) => {
    const partners = design.partnersOf(a);
    return Array.from({ length: a }, (_, b): [number, number] => [a, b]).filter(([, b]) => !partners.includes(b));
  });
}

/** Builds each link to the extent that spreads the ports of its ends over all their links, give or take a share. */
export function spreadPorts(kernel: FittingKernel, { design, random }: Workspace, mostNoise: number): void {
  const { problem } = design;
  const { siteCount, price, ports } = problem;
  const paid = price.filter((each) => each > 0 && each < Infinity).sort();
  const medianPrice = paid.at(paid.length >> 1) ?? 1;
  const fixed = new Set([...problem.fixedLinks, ...design.freeLinks]);
  for (let a = 0; a < siteCount; a++) {
    kernel.setLink(a, a, 1, SETTLED);
    for (let b = 0; b < a; b++) {
      const key = design.keyOf(a, b);
      const noise = mostNoise * (2 * random.fraction() - 1);
      const extent = ((1 + noise) * Math.sqrt(ports[a] * ports[b])) / siteCount;
      if (fixed.has(key) || price[key] === Infinity) kernel.setLink(a, b, Number(fixed.has(key)), SETTLED);
      else kernel.setLink(a, b, extent, Math.min(TUNING.portFitting.dearestPrice, price[key] / medianPrice));
    }
  }
}

/** A quota for one route is for its demand's main route. */
function addQuotas(kernel: FittingKernel, problem: Problem, demandOfQuota: readonly number[]): void {
  demandOfQuota.forEach((demand, quota) => {
    const needed = demandOfQuota[quota - 1] === demand ? 1 : problem.routesNeeded[demand];
    kernel.addQuota(problem.origin[demand], problem.destination[demand], needed);
    for (let via = 0; via < problem.siteCount; via++) {
      if (isAllowedRoute(problem, demand, via) && (needed > 1 || mayBeMain(problem, demand, via))) kernel.allowVia(via);
    }
  });
}
