import { isBetter } from '../local-search/snapshot';
import { WORK_BETWEEN_PAUSES, type Task } from '../local-search/working-design';
import { isAllowedRoute, limitsPorts, mayBeMain, type Problem } from '../problem';
import { instantiate } from '../wasm';
import base64 from './assembly/port-fitting.ts?wasm';
import { focusOn, searchByWeights } from './local-search';
import type { Pool } from './pool';
import { TUNING } from './tuning';
import type { Workspace } from './workspace';

/** What `assembly/port-fitting.ts` exports. */
interface FittingKernel {
  allocateFitting(sites: number, mostQuotas: number): void;
  setLink(a: number, b: number, opinion: number, price: number): void;
  setPorts(site: number, count: number): void;
  addQuota(origin: number, destination: number, needed: number): void;
  allowVia(via: number): void;
  fit(rounds: number, thrift: number, toBeat: number): number;
  isInBest(a: number, b: number): number;
}

/** The price of a link that is fixed, or no candidate. */
const SETTLED = -1;

/**
 * Looks for a design where ports are so tight that the local searches, which never exceed them, find none. It works on
 * fractions of links, and hands the pool whatever comes near to a design.
 */
export class PortFitting {
  readonly #workspace: Workspace;
  readonly #pool: Pool;
  readonly #workPerRound: number;
  #kernel?: FittingKernel;
  #dueAt: number;
  #fewestFaults = Infinity;
  #best = { price: Infinity, shortfall: Infinity };
  #designsFound = 0;

  constructor(workspace: Workspace, pool: Pool) {
    const { problem, demandOfQuota, work } = workspace.design;
    const { siteCount, maxHubs } = problem;
    const tableSize = (demandOfQuota.length + 3 * siteCount) * siteCount;
    this.#workspace = workspace;
    this.#pool = pool;
    this.#workPerRound = Math.ceil(tableSize / 2);
    const applies = limitsPorts(problem) && maxHubs === siteCount && tableSize <= TUNING.portFitting.largestTable;
    this.#dueAt = applies ? work + TUNING.portFitting.roundsWaited * this.#workPerRound : Infinity;
  }

  /** It has its share of the work, but retires for good if the other searches find a design before it does. */
  isDue(): boolean {
    if (this.#pool.best.shortfall === 0 && this.#designsFound === 0) this.#dueAt = Infinity;
    return this.#workspace.design.work >= this.#dueAt;
  }

  *takeTurn(): Task {
    const { design } = this.#workspace;
    const { workShares, nearMiss, movesPerSite } = TUNING.portFitting;
    const began = design.work;
    const kernel = (this.#kernel ??= loadKernel(this.#workspace));
    const faults = yield* this.#fit(kernel);
    this.#fewestFaults = Math.min(this.#fewestFaults, faults);
    if (faults <= this.#fewestFaults + nearMiss) {
      this.#buildBest(kernel);
      yield* design.repair();
      focusOn(design, design.problem.transit.keys());
      yield* searchByWeights(design, movesPerSite);
      const result = design.snapshot();
      if (isBetter(result, this.#best)) this.#best = result;
      if (result.shortfall === 0) this.#designsFound++;
      if (result.shortfall === 0 || isBetter(result, this.#pool.best)) this.#pool.admit(result);
    }
    this.#dueAt += (design.work - began) / (this.#isAhead ? workShares.ahead : workShares.behind);
  }

  /** Among attempts that lack routes, the price is of no account. */
  get #isAhead(): boolean {
    const { best } = this.#pool;
    return best.shortfall > 0 ? this.#best.shortfall <= best.shortfall : !isBetter(best, this.#best);
  }

  /** Returns the fewest faults of this turn's rounds. */
  *#fit(kernel: FittingKernel): Task<number> {
    const { roundsPerTurn, thriftPerDesign } = TUNING.portFitting;
    const rounds = Math.min(roundsPerTurn, Math.ceil(WORK_BETWEEN_PAUSES / this.#workPerRound));
    let faults = 2 ** 30;
    for (let done = 0; done < roundsPerTurn; done += rounds) {
      faults = kernel.fit(rounds, thriftPerDesign * (1 + this.#designsFound), faults);
      this.#workspace.design.kernel.spend(rounds * this.#workPerRound);
      yield 'pause';
    }
    return faults;
  }

  /** With every site as a hub, for the repair to choose from. */
  #buildBest(kernel: FittingKernel): void {
    const { design } = this.#workspace;
    const { siteCount } = design.problem;
    design.clear();
    for (let a = 0; a < siteCount; a++) for (let b = 0; b <= a; b++) if (kernel.isInBest(a, b)) design.offer(a, b);
    design.kernel.spend(siteCount ** 2);
  }
}

function loadKernel({ design, random }: Workspace): FittingKernel {
  const { problem } = design;
  const { siteCount, price, ports } = problem;
  const kernel = instantiate(base64, { 'port-fitting': TUNING.portFitting.moves }) as FittingKernel;
  kernel.allocateFitting(siteCount, design.demandOfQuota.length);
  const paid = price.filter((each) => each > 0 && each < Infinity).sort();
  const medianPrice = paid.at(paid.length >> 1) ?? 1;
  const fixed = new Set([...problem.fixedLinks, ...design.freeLinks]);
  for (let a = 0; a < siteCount; a++) {
    kernel.setPorts(a, ports[a]);
    kernel.setLink(a, a, 1, SETTLED);
    for (let b = 0; b < a; b++) {
      const key = design.keyOf(a, b);
      const opinion = (random.fraction() * 2 * Math.min(ports[a], ports[b])) / siteCount;
      if (fixed.has(key) || price[key] === Infinity) kernel.setLink(a, b, Number(fixed.has(key)), SETTLED);
      else kernel.setLink(a, b, opinion, Math.min(TUNING.portFitting.dearestPrice, price[key] / medianPrice));
    }
  }
  addQuotas(kernel, problem, design.demandOfQuota);
  return kernel;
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
