import { HubSets } from './hub-sets';
import { byStanding, type Snapshot } from './snapshot';
import { TUNING } from './tuning';
import type { Task, WorkingDesign } from './working-design';

interface Round {
  finishers: number;
  promoted: number;
  /** The best that have not gone on to the next round, best first. */
  waiting: Snapshot[];
}

const MOST_WAITING = 8;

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
    const earned = this.#rounds.findLastIndex(
      ({ finishers, promoted, waiting }) => waiting.length > 0 && promoted + 1 <= finishers * TUNING.race.promotedShare,
    );
    const [leader] = this.#rounds[earned]?.waiting.splice(0, 1) ?? [];
    if (leader) this.#rounds[earned].promoted++;
    yield* leader ? this.#design.load(leader.numbers) : this.#design.buildAround(this.#nextHubs());
    yield* this.#run(earned + 1);
  }

  #nextHubs(): number[] {
    const { best } = this.#design;
    if (!best || this.#design.random() < TUNING.race.freshChance) return this.#hubSets.fresh();
    const leaders = [best, ...this.#rounds.flatMap(({ waiting }) => waiting.slice(0, 1))];
    return this.#hubSets.variedFrom(
      this.#design.random() < 0.5 ? best : leaders[Math.floor(this.#design.random() * leaders.length)],
    );
  }

  *#run(level: number): Task {
    const { firstWork, growth } = TUNING.race;
    const { hot, cold } = TUNING.annealing;
    const work = firstWork * this.#design.size * growth ** level;
    const result = yield* this.#design.anneal({ work, from: hot, to: cold });
    const round = (this.#rounds[level] ??= { finishers: 0, promoted: 0, waiting: [] });
    round.finishers++;
    round.waiting = [...round.waiting, result].sort(byStanding).slice(0, MOST_WAITING);
  }
}
