import { drawWeight, goesBySkeleton } from './descents';
import { isBetter, type Snapshot } from './snapshot';
import { TUNING } from './tuning';
import type { Task, WorkingDesign } from './working-design';

const RESULTS_REMEMBERED = 40;

/** The search after a kick. Each round is longer. */
type Aftermath = (round: number) => Task<Snapshot>;

/** Moves a hub of a good design, and searches around it for as long as the result is among the best of recent kicks. */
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
    const { rounds, drift } = TUNING.kicks;
    if (best !== this.#record || !this.#current || design.random() < TUNING.kicks.returnChance)
      this.#current = this.#record = best;
    const current = this.#current;
    yield* design.load(current.numbers, current.firstWeight);
    const search = goesBySkeleton(design) ? kickSkeleton(design, current) : kickRoutes(design);
    for (let round = 0; round < rounds && search; round++) {
      const result = yield* search(round);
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

function kickSkeleton(design: WorkingDesign, parent: Snapshot): Aftermath {
  const { workPerRoute, roundGrowth } = TUNING.kicks.ofSkeleton;
  const firstWeight = drawWeight(design, parent);
  return (round) =>
    design.reshape({ work: workPerRoute * roundGrowth ** round * design.size, firstWeight, isKicked: round === 0 });
}

/** `undefined` where it moved no demand. */
function kickRoutes(design: WorkingDesign): Aftermath | undefined {
  const { workPerRoute, roundGrowth, temperature, anotherChance } = TUNING.kicks;
  let moved = design.kick();
  while (design.random() < anotherChance) moved += design.kick();
  if (moved === 0) return undefined;
  const work = (workPerRoute * moved * design.size) / design.problem.demands.length;
  return (round) => design.anneal({ work: work * roundGrowth ** round, from: temperature, to: TUNING.annealing.cold });
}
