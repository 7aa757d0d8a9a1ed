import type { IterationSample, Stop } from '../runs/run';
import type { Problem, Selection, Vias } from './problem';

/** What every search is given, and how it reports. Prices are in its family's measure. */
export interface RunContext {
  readonly seed: number;
  readonly parameters: Readonly<Record<string, number>>;
  /** For planning ahead only: `solve` does the stopping. */
  readonly stop: Stop;
  /** Which of the run's processes this is, from 0. */
  readonly lane: number;
  seconds(): number;
  /** A proved lower bound. One that meets the best design proves that optimal, and Infinity that there is none. */
  bounded(price: number): void;
  /** How far along a search that ends by itself is, from 0 to 1. */
  advanced(fraction: number): void;
  /** The number of iterations so far, for a search that cannot yield. */
  counted(iterations: number): void;
  /** Sends pending news at once, for a search that cannot yield. */
  flush(): void;
}

/** For a search that chooses links and hubs, from which the routes follow. It counts in the problem's whole-number prices. */
export interface SearchContext extends RunContext {
  readonly problem: Problem;
  /** What is left of an earlier design. It may leave demands unserved, and break requirements. */
  readonly start?: Selection;
  /** Offers a design that meets every requirement. It is copied and priced, and kept if it is the cheapest yet. */
  found(selection: Selection): void;
  /** The same for a search that chooses each demand's route. A price that is no better spares the pricing. */
  foundRoutes(vias: Vias, price?: number): void;
  /** While there is no design: the attempt that breaks the least, and some demands that it fails. The run may end once it has one. */
  nearest(selection: Selection, unmet: readonly number[]): void;
  sampled(sample: Omit<IterationSample, 'iteration'>): void;
  /** Each pattern lists its links as `a * siteCount + b`. */
  mined(patterns: readonly ArrayLike<number>[]): void;
  /** A design that another lane has found since the last call, if any. */
  shared(): Selection | undefined;
}

/**
 * A search yields `iteration` after each one, and `pause` wherever more than some 50 ms could pass without a yield.
 * It may be dropped at any yield once it has offered a design or a nearest one, and returns if it ends by itself.
 */
export type Steps = Generator<'iteration' | 'pause', void, undefined>;

export type Search<Context = SearchContext> = (context: Context) => Steps | Promise<Steps>;
