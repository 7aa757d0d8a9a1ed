import { isBetter } from '../local-search/snapshot';
import { WORK_BETWEEN_PAUSES, type Task } from '../local-search/working-design';
import { limitsPorts } from '../problem';
import { isGuessed, loadKernel, spreadPorts, type FittingKernel } from './fitting-kernel';
import { focusOn, searchByWeights } from './local-search';
import type { Pool } from './pool';
import { TUNING } from './tuning';
import type { Workspace } from './workspace';

/** The work of a round of a guess, for each link that a pair of sites or a site answers for. */
const GUESS_WORK = { perPair: 0.6, perSite: 9 };

/**
 * Looks for a design where ports are so tight that the local searches, which never exceed them, find none. It works on
 * fractions of links, in two ways: quick guesses (`assembly/odds.ts`), and a slow settling of opinions that begins from
 * them (`assembly/opinions.ts`). It hands the pool whatever comes near to a design.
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
  #guesses = 0;
  #guessAt = 0;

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

  /** A guess, or some rounds of the opinions. Until there is a design, the opinions begin again from each good guess. */
  *takeTurn(): Task {
    const { design } = this.#workspace;
    const { workShares, nearMiss } = TUNING.portFitting;
    const began = design.work;
    const kernel = (this.#kernel ??= loadKernel(this.#workspace));
    const guesses = isGuessed(design.problem) && this.#designsFound === 0 && design.work >= this.#guessAt;
    const faults = yield* guesses ? this.#guess(kernel) : this.#fit(kernel);
    this.#fewestFaults = Math.min(this.#fewestFaults, faults);
    if (faults <= this.#fewestFaults + nearMiss) {
      if (guesses) kernel.beginFit();
      yield* this.#offerBest(kernel);
    }
    this.#dueAt += (design.work - began) / (this.#isAhead ? workShares.ahead : workShares.behind);
  }

  /** Among attempts that lack routes, the price is of no account. */
  get #isAhead(): boolean {
    const { best } = this.#pool;
    return best.shortfall > 0 ? this.#best.shortfall <= best.shortfall : !isBetter(best, this.#best);
  }

  *#guess(kernel: FittingKernel): Task<number> {
    const { design } = this.#workspace;
    const { siteCount } = design.problem;
    const { rounds, firstFirmness, lastFirmness, kinds, workAfter } = TUNING.portFitting.guesses;
    const { thrift, wasteOdds } = kinds[this.#guesses++ % kinds.length];
    const pairs = wasteOdds < 1 ? siteCount ** 2 / 2 : design.demandOfQuota.length;
    const work = Math.ceil((GUESS_WORK.perPair * pairs + GUESS_WORK.perSite * siteCount) * siteCount);
    const firmness = (done: number): number => firstFirmness + (lastFirmness - firstFirmness) * done;
    // Guesses soon become rare, since what they miss takes the opinions a long run without a new beginning.
    const laps = Math.ceil(this.#guesses / kinds.length);
    this.#guessAt = design.work + rounds * work * (1 + workAfter * this.#guesses * laps ** 3);
    spreadPorts(kernel, this.#workspace, TUNING.portFitting.guesses.noise);
    kernel.beginGuess(thrift);
    return yield* this.#run(kernel, rounds, work, (done) => kernel.guess(firmness(done), wasteOdds));
  }

  #fit(kernel: FittingKernel): Task<number> {
    const { roundsPerTurn, thriftPerDesign } = TUNING.portFitting;
    const thrift = thriftPerDesign * (1 + this.#designsFound);
    return this.#run(kernel, roundsPerTurn, this.#workPerRound, () => kernel.fit(thrift));
  }

  /** Returns the fewest faults of these rounds. A round is told what share of them is done. */
  *#run(kernel: FittingKernel, rounds: number, work: number, round: (done: number) => number): Task<number> {
    const roundsBetweenPauses = Math.ceil(WORK_BETWEEN_PAUSES / work);
    let faults = Infinity;
    kernel.forgetBest();
    for (let count = 1; count <= rounds; count++) {
      faults = round(count / rounds);
      this.#workspace.design.kernel.spend(work);
      if (count % roundsBetweenPauses === 0) yield 'pause';
    }
    return faults;
  }

  /** Builds it with every site as a hub, for the repair to choose from, and lets the weighted search finish it. */
  *#offerBest(kernel: FittingKernel): Task {
    const { design } = this.#workspace;
    const { siteCount } = design.problem;
    design.clear();
    for (let a = 0; a < siteCount; a++) for (let b = 0; b <= a; b++) if (kernel.isInBest(a, b)) design.offer(a, b);
    design.kernel.spend(siteCount ** 2);
    yield* design.repair();
    focusOn(design, design.problem.transit.keys());
    yield* searchByWeights(design, TUNING.portFitting.movesPerSite);
    const result = design.snapshot();
    if (isBetter(result, this.#best)) this.#best = result;
    if (result.shortfall === 0) this.#designsFound++;
    if (result.shortfall === 0 || isBetter(result, this.#pool.best)) this.#pool.admit(result);
  }
}
