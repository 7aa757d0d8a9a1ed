import { isBetter, type Snapshot } from './snapshot';
import { TUNING } from './tuning';
import type { Task, WorkingDesign } from './working-design';

const RESULTS_REMEMBERED = 40;

/** Moves a hub of a good design, and anneals around it for as long as the result is among the best of recent kicks. */
export class Kicks {
  readonly #design: WorkingDesign;
  /** By round: what recent kicks added to the cost. */
  readonly #rises: number[][] = [];
  #current?: Snapshot;
  #record?: Snapshot;

  constructor(design: WorkingDesign) {
    this.#design = design;
  }

  *advance(best: Snapshot): Task {
    const design = this.#design;
    const { workPerRoute, roundGrowth, rounds, temperature, drift } = TUNING.kicks;
    if (best !== this.#record || !this.#current || design.random() < TUNING.kicks.returnChance)
      this.#current = this.#record = best;
    const current = this.#current;
    yield* design.load(current.numbers);
    let moved = design.kick();
    while (design.random() < TUNING.kicks.anotherChance) moved += design.kick();
    for (let round = 0; round < rounds && moved > 0; round++) {
      const work = (workPerRoute * roundGrowth ** round * moved * design.size) / design.problem.demands.length;
      const result = yield* design.anneal({ work, from: temperature, to: TUNING.annealing.cold });
      const allowance = -drift * design.typicalPrice * Math.log(1 - design.random());
      if (isBetter({ ...result, cost: result.cost - allowance }, this.#current)) this.#current = result;
      if (
        result.cost === current.cost ||
        !this.#qualifies(round, result.violation > current.violation ? Infinity : result.cost - current.cost)
      )
        return;
    }
  }

  #qualifies(round: number, rise: number): boolean {
    const rises = (this.#rises[round] ??= []);
    if (rises.push(rise) > RESULTS_REMEMBERED) rises.shift();
    return (
      rise < Infinity && rises.filter((other) => other < rise).length < TUNING.kicks.qualifyingShare * rises.length
    );
  }
}
