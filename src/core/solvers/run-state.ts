import type { Design } from '../design/design';
import { evaluateDesign } from '../design/evaluation';
import type { Network } from '../network/network';
import { noDesign } from '../runs/no-design';
import { boundedBy } from '../runs/optimality';
import type { Ending, Progress, RunResult, Stop } from '../runs/run';
import { TraceRecorder } from './trace-recorder';

/** How the prices that a family of searches counts in stand to the costs of its designs. */
export interface Measure {
  costOf(price: number): number;
  priceOf(design: Design): number;
  /** The most by which rounding can have moved a design's price. */
  readonly roundingSlack: number;
  /** Prices that differ by no more than this share are the same. It is 0 where they are whole numbers. */
  readonly tolerance: number;
  /** The search counts links at their listed costs, but its designs also pay for hubs, sizes or traffic. */
  readonly paysForMore: boolean;
}

/**
 * What a run has reached so far: its best design, its bound and its trace. A design is built only when it is asked
 * for. A result, a target and a proof are all judged by the cost of that design, and never by the price offered.
 */
export class RunState {
  iterations = 0;
  /** How far along the search says it is, where it ends by itself. */
  ownFraction: number | null = null;
  /** Of the best design. */
  price = Infinity;
  readonly trace: TraceRecorder;
  readonly stop: Stop;
  readonly seconds: () => number;

  readonly #network: Network;
  readonly #measure: Measure;
  #buildBest?: () => Design;
  #nearest?: { readonly build: () => Design; readonly judgedOn: Network };
  #design?: Design;
  #improvedIn = 0;
  #bound?: number;

  constructor(network: Network, measure: Measure, stop: Stop, seconds: () => number) {
    this.stop = stop;
    this.seconds = seconds;
    this.trace = new TraceRecorder(network);
    this.#network = network;
    this.#measure = measure;
  }

  /** Keeps it if it is the cheapest yet. */
  offer(price: number, build: () => Design): void {
    if (!this.#isBelow(price, this.price)) return;
    this.#buildBest = build;
    this.#design = undefined;
    this.#improvedIn = this.iterations + 1;
    this.#record(price);
  }

  /** The attempt may be built for, and judged on, a network with only some of the demands. */
  setNearest(build: () => Design, judgedOn = this.#network): void {
    this.#nearest = { build, judgedOn };
  }

  raiseBound(price: number): void {
    this.#bound = Math.max(this.#bound ?? 0, price);
  }

  get hasDesign(): boolean {
    return this.#buildBest !== undefined;
  }

  /** Whether there is something to end with: a design, the nearest thing to one, or a proof that there is none. */
  get mayEnd(): boolean {
    return this.hasDesign || this.#nearest !== undefined || this.#bound === Infinity;
  }

  get design(): Design | undefined {
    if (this.#design || !this.#buildBest) return this.#design;
    this.#design = this.#buildBest();
    // Dropping what is spare, or sizing links exactly, can make it cheaper than what was offered.
    const price = this.#measure.priceOf(this.#design);
    if (this.#isBelow(price, this.price)) this.#record(price);
    else if (this.#measure.tolerance > 0) this.price = price;
    return this.#design;
  }

  /** Nothing is left to search for. That proves an optimum only where prices are the costs. */
  get boundMeetsDesign(): boolean {
    return this.#bound !== undefined && !this.#isBelow(this.#bound, this.price);
  }

  costsAtMost(target: number): boolean {
    const { costOf, roundingSlack, tolerance, paysForMore } = this.#measure;
    const isNear = paysForMore || costOf(this.price * (1 - tolerance) - roundingSlack) <= target;
    return isNear && (this.design?.cost ?? Infinity) <= target;
  }

  progress(): Progress {
    const { iterations = Infinity, seconds: limit = Infinity } = this.stop;
    const seconds = this.seconds();
    const foreseen = iterations < Infinity || limit < Infinity || this.ownFraction !== null;
    const fraction = Math.min(1, Math.max(this.iterations / iterations, seconds / limit, this.ownFraction ?? 0));
    return {
      iterations: this.iterations,
      seconds,
      fraction: foreseen ? fraction : null,
      cost: this.hasDesign ? this.#cost() : null,
      lowerBound: this.#lowerBound(),
    };
  }

  result(ending: Ending): RunResult {
    const { design } = this;
    const iterations = Math.max(this.iterations, this.#improvedIn);
    if (!design) {
      const nearest = this.#nearest?.build() ?? { cost: 0, links: [], routes: [] };
      const { violations } = evaluateDesign(this.#nearest?.judgedOn ?? this.#network, nearest);
      const figures = { iterations, seconds: this.seconds(), ending };
      return noDesign(this.#network, this.#bound === Infinity, violations, figures);
    }
    if (this.#bound !== undefined && this.#isBelow(this.price, this.#bound))
      throw new Error(
        `The lower bound of ${this.#measure.costOf(this.#bound)} is above a design that costs ${design.cost}`,
      );
    const isProved = this.#measure.tolerance > 0 && this.boundMeetsDesign;
    const { lowerBound, optimal } = boundedBy(design.cost, isProved ? design.cost : this.#lowerBound());
    const trace = this.trace.finish(design.cost);
    return { design, iterations, seconds: this.seconds(), lowerBound, optimal, ending, trace };
  }

  #isBelow(price: number, other: number): boolean {
    return price < other * (1 - this.#measure.tolerance);
  }

  #record(price: number): void {
    this.price = price;
    this.trace.improved({ iteration: this.#improvedIn, seconds: this.seconds(), cost: this.#cost() });
  }

  /** Of the best design. Traces, progress and targets all use it, so that none is in another measure than the result. */
  #cost(): number {
    return (this.#measure.paysForMore ? this.design?.cost : undefined) ?? this.#measure.costOf(this.price);
  }

  #lowerBound(): number | null {
    if (this.#bound === undefined || this.#bound === Infinity) return null;
    return this.#measure.costOf(this.#bound - this.#measure.roundingSlack);
  }
}
