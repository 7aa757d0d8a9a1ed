import type { Spawn } from './child';
import { Turn, type Halt } from './turn';

export type Job = (turn: Turn) => Promise<void>;

/** The most urgent first. A job goes ahead of less urgent ones, and does not wait for those that are running. */
const PRIORITIES = ['single', 'sweep', 'comparison'] as const;

export interface Pace {
  readonly priority: (typeof PRIORITIES)[number];
  /** A job begins only while fewer than this many, of its priority or a more urgent one, are running. */
  readonly atOnce: number;
}

/** Jobs that were queued together, and are halted together. */
export interface Batch {
  /** Settles once every job has ended or been dropped, with the halt that came first, if any did. */
  readonly ended: Promise<Halt | undefined>;
  /** Drops the jobs that wait, and halts the others. */
  readonly halt: (halt: Halt) => void;
}

interface Queued {
  readonly rank: number;
  readonly atOnce: number;
  readonly waiting: Job[];
  readonly running: Set<Turn>;
  readonly begun: Promise<void>[];
  readonly onEmpty: () => void;
}

/** Decides when each run begins: for Solve, sweeps and comparisons, in the window and on the command line. */
export class RunQueue {
  readonly #spawn: Spawn;
  /** By rank, and then by age. */
  #batches: Queued[] = [];

  constructor(spawn: Spawn) {
    this.#spawn = spawn;
  }

  /** The jobs begin in order. One that throws holds up no other, and `ended` rejects with its error at the end. */
  add(jobs: readonly Job[], { priority, atOnce }: Pace): Batch {
    let onEmpty!: () => void;
    const empty = new Promise<void>((resolve) => (onEmpty = resolve));
    const rank = PRIORITIES.indexOf(priority);
    const batch: Queued = { rank, atOnce, waiting: [...jobs], running: new Set(), begun: [], onEmpty };
    this.#batches = [...this.#batches, batch].sort((one, other) => one.rank - other.rank);
    this.#advance();

    let firstHalt: Halt | undefined;
    return {
      ended: empty.then(() => Promise.all(batch.begun)).then(() => firstHalt),
      halt: (halt) => {
        firstHalt ??= halt;
        batch.waiting.length = 0;
        for (const turn of batch.running) turn.halt(halt);
        this.#advance();
      },
    };
  }

  #advance(): void {
    const isEmpty = ({ waiting, running }: Queued): boolean => waiting.length + running.size === 0;
    for (const batch of this.#batches.filter(isEmpty)) batch.onEmpty();
    this.#batches = this.#batches.filter((batch) => !isEmpty(batch));
    for (const batch of this.#batches) {
      while (batch.waiting.length > 0 && this.#running(batch.rank).length < batch.atOnce) this.#beginNext(batch);
      if (batch.waiting.length > 0) return;
    }
  }

  #running(upToRank = Infinity): Turn[] {
    return this.#batches.flatMap(({ rank, running }) => (rank <= upToRank ? [...running] : []));
  }

  #beginNext(batch: Queued): void {
    const [[job], turn] = [batch.waiting.splice(0, 1), new Turn(this.#spawn)];
    batch.running.add(turn);
    const all = this.#running();
    for (const each of all) each.concurrency = Math.max(each.concurrency, all.length);
    // Never within `add`, so that the caller can first note what it has queued.
    const ended = Promise.resolve(turn).then(job);
    const leave = (): void => {
      batch.running.delete(turn);
      this.#advance();
    };
    batch.begun.push(ended);
    ended.then(leave, leave);
  }
}
