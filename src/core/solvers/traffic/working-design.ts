import { hasLimitsOnly, loadKernel, type Kernel } from './kernel';
import type { TrafficProblem } from './problem';
import { median, scaleOf, type Scale } from './scale';
import { isBetter, type Snapshot } from './snapshot';
import { TUNING } from './tuning';

/** It pauses after every stretch of work, so that its caller can report and be stopped. */
export type Task<Result = void> = Generator<'pause', Result, undefined>;

/** Temperatures are shares of a typical link's price. */
export interface Cooling {
  readonly work: number;
  readonly from: number;
  readonly to: number;
}

/** It begins from stars at these hubs, or else from the design's own links, which may first be kicked. */
export interface Reshaping {
  readonly work: number;
  readonly firstWeight: number;
  readonly stars?: readonly number[];
  readonly isKicked?: boolean;
}

/** Copying and ranking a design takes about this long, which tells on a tiny network. */
const WORK_OUTSIDE_PER_DESIGN = 1e4;

/** The design in the kernel, and what can be done to it. */
export class WorkingDesign {
  readonly problem: TrafficProblem;
  /** The best of all that it has been. */
  best?: Snapshot;
  /** The routes that its demands need. Effort is in proportion to this. */
  readonly size: number;
  /** Whether traffic changes no cost and meets no limit, so that the skeleton alone decides what a design costs. */
  readonly isUnloaded: boolean;
  /** Its tuning, where that depends on the kind of problem. */
  readonly race: Record<Exclude<keyof typeof TUNING.race, 'busyShares'>, number> & {
    readonly busyShares: readonly [number, number];
  };
  readonly kernel: Kernel;
  #scale: Scale;
  /** The median price of a link. A few dear ones, which annealing cannot move anyway, would raise the mean. */
  #temperatureUnit = 0;
  #firstWeight?: number;

  constructor(problem: TrafficProblem, seed: number, lane: number) {
    this.problem = problem;
    this.size = problem.demands.reduce((sum, { routesNeeded }) => sum + routesNeeded, 0);
    this.isUnloaded = problem.demands.every(({ load, costPerLength }) => load === 0 && costPerLength === 0);
    this.race = {
      ...TUNING.race,
      ...(hasLimitsOnly(problem) && TUNING.raceWithLimitsOnly),
      ...(this.isUnloaded && TUNING.raceWithoutLoads),
    };
    this.kernel = loadKernel(problem);
    this.kernel.seedRandom(seed, lane);
    this.#scale = scaleOf(problem);
    this.#setScale(TUNING.penalties.first);
  }

  get work(): number {
    return this.kernel.workDone();
  }

  get typicalPrice(): number {
    return this.#scale.price;
  }

  /** Counts work that is done outside the kernel. */
  spend(work: number): void {
    this.kernel.spend(work);
  }

  random(): number {
    return this.kernel.fraction();
  }

  /** From `least` to `most`, with each order of magnitude as likely as the next. */
  between([least, most]: readonly [number, number]): number {
    return least * (most / least) ** this.random();
  }

  /** Takes the prices of this design, which has been improved, as typical. */
  calibrate({ cost, numbers: [linkCount] }: Snapshot): void {
    const price = (cost + this.problem.fixedCost) / Math.max(1, linkCount);
    if (price > 0) this.#scale = { ...this.#scale, price };
    this.#setScale(TUNING.penalties.usual);
  }

  /** Becomes this encoded plan, with whatever that lacks put in. */
  *load(numbers: Int32Array, firstWeight?: number): Task<Snapshot> {
    this.#begin(numbers, firstWeight);
    return yield* this.#construct();
  }

  /** Routes every demand anew, through these hubs where it can. With none given, any site may become one. */
  *buildAround(hubs: readonly number[]): Task<Snapshot> {
    this.#begin(new Int32Array(0));
    for (const hub of hubs) this.kernel.favour(hub);
    if (hubs.length > 0) this.kernel.shunOtherHubs(!this.best || this.random() < TUNING.hubSets.starsChance);
    return yield* this.#construct();
  }

  /** Moves a hub whatever that costs. Until the next load, annealing then keeps to the demands that this moved. */
  kick(): number {
    return this.kernel.kick();
  }

  /** Returns the best design that it passed. */
  *anneal({ work, from, to }: Cooling): Task<Snapshot> {
    const { kernel } = this;
    const { stretch, leastStretches, greedyShare, slack, bulk } = TUNING.annealing;
    const began = this.work;
    if (this.best?.violation === 0) this.#setScale(this.race.penalty);
    kernel.forgetBest();
    for (let done = 0; done < 1; done = (this.work - began) / work) {
      const left = Math.max(0, 1 - done / (1 - greedyShare));
      kernel.setSmoothing(slack * left, bulk * left);
      kernel.anneal(
        Math.min(stretch, work / leastStretches),
        left > 0 ? this.#temperatureUnit * to * (from / to) ** left : 0,
      );
      if (this.#isRecord()) this.best = this.#snapshot();
      yield 'pause';
    }
    return this.#snapshot();
  }

  /** Searches over links and hubs alone, and routes the demands over the best. */
  *reshape({ work, firstWeight, stars, isKicked }: Reshaping): Task<Snapshot> {
    const { kernel } = this;
    const { lastWeight, rise, fall, firstTemperature, lastTemperature, closingShare } = TUNING.skeleton;
    const { stretch, leastStretches } = TUNING.annealing;
    const { price } = this.#scale;
    const began = this.work;
    this.#firstWeight = firstWeight;
    kernel.beginSkeleton(!stars);
    for (const hub of stars ?? []) kernel.addStar(hub);
    if (isKicked) kernel.kickSkeleton();
    kernel.weighDemands(firstWeight * price);
    for (let done = 0; done < 1; done = (this.work - began) / work) {
      const isClosing = done > 1 - closingShare;
      kernel.annealSkeleton(
        Math.min(stretch, work / leastStretches),
        price * firstTemperature * (lastTemperature / firstTemperature) ** done,
        isClosing ? 2 * rise : rise,
        isClosing ? 0 : fall,
        price * firstWeight * (lastWeight / firstWeight) ** done,
      );
      yield 'pause';
    }
    kernel.endSkeleton();
    kernel.beginConstruction();
    kernel.followSkeleton(this.isUnloaded ? 0 : TUNING.skeleton.discount);
    return yield* this.#construct();
  }

  #begin(numbers: Int32Array, firstWeight?: number): void {
    this.#firstWeight = firstWeight;
    const address = this.kernel.inputAddress(numbers.length) >>> 0;
    new Int32Array(this.kernel.memory.buffer, address, numbers.length).set(numbers);
    this.kernel.beginConstruction();
  }

  *#construct(): Task<Snapshot> {
    while (!this.kernel.construct(TUNING.annealing.stretch)) yield 'pause';
    this.spend(WORK_OUTSIDE_PER_DESIGN);
    this.kernel.forgetBest();
    this.kernel.keepIfBest(true);
    this.#temperatureUnit = this.race.heat * (this.#medianPrice() ?? this.#scale.price);
    const snapshot = this.#snapshot();
    if (isBetter(snapshot, this.best)) this.best = snapshot;
    return snapshot;
  }

  #medianPrice(): number | undefined {
    return median(Array.from({ length: this.kernel.linkCount() }, (_, place) => this.kernel.priceOfLinkAt(place)));
  }

  #isRecord(): boolean {
    return isBetter({ cost: this.kernel.bestCost.value, violation: this.kernel.bestViolation.value }, this.best);
  }

  #snapshot(): Snapshot {
    const { kernel } = this;
    const numbers = new Int32Array(kernel.memory.buffer, kernel.bestAddress() >>> 0, kernel.bestLength()).slice();
    return {
      numbers,
      cost: kernel.bestCost.value,
      violation: kernel.bestViolation.value,
      firstWeight: this.#firstWeight,
    };
  }

  #setScale(penalty: number): void {
    const { price, basis, length, load, dearest } = this.#scale;
    this.kernel.setTypical(price, basis, length, load);
    this.kernel.setPenalties((penalty * price) / load, penalty * price, Math.max(dearest, 1e6 * price));
  }
}
