import { enter, refine } from './descents';
import type { HubSets } from './hub-sets';
import { byStanding, isBetter, type Snapshot, type Standing } from './snapshot';
import type { Task, WorkingDesign } from './working-design';

interface Round {
  /** How each design that has run this round stood at its end. */
  readonly results: Standing[];
  /** The best that have not gone on to the next round, best first. */
  waiting: Snapshot[];
}

const MOST_WAITING = 8;
const RESULTS_REMEMBERED = 200;

/** A tie counts against it, so that finding one design again and again earns nothing. */
function hasQualifier({ results, waiting: [leader] }: Round, promotedShare: number): boolean {
  if (!leader) return false;
  return results.filter((other) => !isBetter(leader, other)).length <= results.length * promotedShare;
}

/**
 * Designs are built around sets of hubs and annealed briefly. The best of each round go on to a longer annealing, and
 * rounds are added for as long as the search runs. So most of the work goes to few designs, whenever it is stopped.
 */
export class Race {
  readonly #design: WorkingDesign;
  readonly #hubSets: HubSets;
  readonly #rounds: Round[] = [];

  constructor(design: WorkingDesign, hubSets: HubSets) {
    this.#design = design;
    this.#hubSets = hubSets;
  }

  *advance(): Task {
    const earned = this.#rounds.findLastIndex((round) => hasQualifier(round, this.#design.race.promotedShare));
    const [leader] = this.#rounds[earned]?.waiting.splice(0, 1) ?? [];
    const work = this.#design.race.firstWork * this.#design.size * this.#design.race.growth ** (earned + 1);
    const result = yield* leader ? refine(this.#design, leader, work) : enter(this.#design, this.#nextHubs(), work);
    const round = (this.#rounds[earned + 1] ??= { results: [], waiting: [] });
    if (round.results.push({ cost: result.cost, violation: result.violation }) > RESULTS_REMEMBERED)
      round.results.shift();
    round.waiting = [...round.waiting, result].sort(byStanding).slice(0, MOST_WAITING);
  }

  #nextHubs(): number[] {
    const { best } = this.#design;
    if (!best || this.#design.random() < this.#design.race.freshChance) return this.#hubSets.fresh();
    const leaders = [best, ...this.#rounds.flatMap(({ waiting }) => waiting.slice(0, 1))];
    return this.#hubSets.variedFrom(
      this.#design.random() < 0.5 ? best : leaders[Math.floor(this.#design.random() * leaders.length)],
    );
  }
}
