import type { Design } from '../design/design';
import { evaluateDesign } from '../design/evaluation';
import { tidy } from '../network/decimals';
import type { Network } from '../network/network';
import { isRequired } from '../network/requirements';
import { choosesRoutes } from '../network/traffic';
import { noDesign } from '../runs/no-design';
import { boundedBy } from '../runs/optimality';
import type { Ending, Progress, RunResult, Stop } from '../runs/run';
import type { Problem, Selection, Vias } from './problem';
import { designOf, priceOf, selectionOf, selectionOfRoutes, type Proposal } from './proposals';
import { TraceRecorder } from './trace-recorder';

/**
 * What a run has reached so far: its best design, its bound and its trace. It takes no search's word for a price:
 * it adds up what is offered, and a target or a proof is judged by the cost of the design that results.
 */
export class RunState {
  iterations = 0;
  /** How far along the search says it is, where it ends by itself. */
  ownFraction: number | null = null;
  /** Of the best design, without the problem's `fixedPrice`. */
  price = Infinity;
  readonly trace: TraceRecorder;
  readonly stop: Stop;
  readonly seconds: () => number;

  readonly #network: Network;
  readonly #problem: Problem;
  /** The most by which rounding can have moved a design's price. */
  readonly #roundingSlack: number;
  /** The search counts links at their listed costs, but its designs also pay for hubs, sizes or traffic. */
  readonly #paysForMore: boolean;
  #best?: Proposal;
  #design?: Design;
  #nearest?: Selection;
  #improvedIn = 0;
  #bound?: number;

  constructor(network: Network, problem: Problem, stop: Stop, seconds: () => number) {
    this.stop = stop;
    this.seconds = seconds;
    this.trace = new TraceRecorder(network);
    this.#network = network;
    this.#problem = problem;
    this.#paysForMore = choosesRoutes(network) || (isRequired(network, 'hubCost') && !problem.countsHubs);
    const { exactPrices, routesNeeded, fixedLinks, siteCount } = problem;
    const others = fixedLinks.length + (problem.countsHubs ? siteCount : 0);
    this.#roundingSlack = exactPrices ? 0 : routesNeeded.reduce((sum, routes) => sum + routes, others);
  }

  offer(selection: Selection): void {
    const price = priceOf(this.#problem, selection);
    if (price < this.price) this.#keep({ links: selection.links.slice(), hubs: selection.hubs.slice() }, price);
  }

  /** `claimedPrice` only spares the adding up of designs that are no better by their own account. */
  offerRoutes(vias: Vias, claimedPrice = 0): void {
    if (claimedPrice >= this.price) return;
    const price = priceOf(this.#problem, selectionOfRoutes(this.#problem, vias));
    if (price < this.price) this.#keep({ vias: Int32Array.from(vias) }, price);
  }

  setNearest({ links, hubs }: Selection): void {
    this.#nearest = { links: links.slice(), hubs: hubs.slice() };
  }

  raiseBound(price: number): void {
    this.#bound = Math.max(this.#bound ?? 0, price);
  }

  get hasDesign(): boolean {
    return this.#best !== undefined;
  }

  /** Whether there is something to end with: a design, the nearest thing to one, or a proof that there is none. */
  get mayEnd(): boolean {
    return this.hasDesign || this.#nearest !== undefined || this.#bound === Infinity;
  }

  get design(): Design | undefined {
    if (this.#design || !this.#best) return this.#design;
    this.#design = designOf(this.#network, this.#problem, this.#best);
    // Spare links and hubs have been dropped, which can make it cheaper than what was offered.
    const price = priceOf(this.#problem, selectionOf(this.#network, this.#problem, this.#design));
    if (price < this.price) this.#record(price);
    return this.#design;
  }

  /** Nothing is left to search for. That proves an optimum only where prices are the costs. */
  get boundMeetsDesign(): boolean {
    return this.#bound !== undefined && this.#bound >= this.price;
  }

  costsAtMost(target: number): boolean {
    const isNear = this.#paysForMore || this.#costOf(this.price - this.#roundingSlack) <= target;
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
      const nearest = this.#nearest ?? { links: new Int32Array(0), hubs: new Int32Array(0) };
      const { violations } = evaluateDesign(this.#network, designOf(this.#network, this.#problem, nearest));
      return noDesign(this.#network, this.#bound === Infinity, violations, {
        iterations,
        seconds: this.seconds(),
        ending,
      });
    }
    if ((this.#bound ?? 0) > this.price)
      throw new Error(
        `The lower bound of ${this.#costOf(this.#bound ?? 0)} is above a design that costs ${design.cost}`,
      );
    const { lowerBound, optimal } = boundedBy(design.cost, this.#lowerBound());
    const trace = this.trace.finish(design.cost);
    return { design, iterations, seconds: this.seconds(), lowerBound, optimal, ending, trace };
  }

  #keep(proposal: Proposal, price: number): void {
    this.#best = proposal;
    this.#design = undefined;
    this.#improvedIn = this.iterations + 1;
    this.#record(price);
  }

  #record(price: number): void {
    this.price = price;
    this.trace.improved({ iteration: this.#improvedIn, seconds: this.seconds(), cost: this.#cost() });
  }

  /** Of the best design. Traces, progress and targets all use it, so that none is in another measure than the result. */
  #cost(): number {
    return (this.#paysForMore ? this.design?.cost : undefined) ?? this.#costOf(this.price);
  }

  #costOf(price: number): number {
    return tidy(Math.max(0, price + this.#problem.fixedPrice) / this.#problem.scale);
  }

  #lowerBound(): number | null {
    if (this.#bound === undefined || this.#bound === Infinity) return null;
    return this.#costOf(this.#bound - this.#roundingSlack);
  }
}
