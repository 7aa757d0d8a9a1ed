import { isBetter, type Snapshot } from '../local-search/snapshot';
import type { Task } from '../local-search/working-design';
import type { Population } from './population';
import { TUNING } from './tuning';

/**
 * A population in time converges on one kind of design, and then begins again from scratch. It meets the best design so
 * far only when it has converged in its turn.
 */
export class Restarts {
  readonly #population: Population;
  #count = 0;
  /** The best of the earlier populations. */
  #elder?: Snapshot;
  /** The best of this one, and the work that it took to reach. */
  #record = { price: Infinity, shortfall: Infinity, work: 0 };

  constructor(population: Population) {
    this.#population = population;
  }

  /** Whether the population's best has stood for its patience, and for as long as it took to reach. */
  hasConverged(): boolean {
    const { pool, work, sweepWork } = this.#population;
    if (isBetter(pool.best, this.#record)) this.#record = { ...pool.best, work };
    const patience = TUNING.population.firstPatience * Math.sqrt(1 + this.#count) * sweepWork;
    return work > this.#record.work + Math.max(this.#record.work, patience);
  }

  *renew(): Task {
    const { pool } = this.#population;
    if (this.#elder && isBetter(this.#elder, pool.best)) return pool.admit(this.#elder);
    this.#elder = pool.best;
    this.#count++;
    yield* this.#population.beginAgain();
    this.#record = { ...pool.best, work: 0 };
  }
}
