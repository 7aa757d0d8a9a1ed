import type { ComparisonSummary } from '../../contract/comparisons';
import type { Network } from '../../core/network/network';
import type { PlannedRun } from '../../core/study/plan';
import { queueComparison } from '../runs/comparison-batch';
import type { Batch, RunQueue } from '../runs/run-queue';
import { statusAfter, type Halt, type Turn } from '../runs/turn';
import type { Lease } from '../store/leases';
import type { Context } from './context';
import { LiveRun, type Activity } from './live-run';

/** Keeps a comparison's runs in the database while the queue makes those that it lacks. */
export class LiveComparison implements Activity {
  readonly id: number;
  readonly networkId: number;
  readonly ended: Promise<void>;
  readonly #context: Context;
  readonly #lease: Lease;
  readonly #batch: Batch;
  readonly #runs = new Map<number, Activity>();
  #hasBegun = false;

  constructor(context: Context, queue: RunQueue, record: () => number) {
    this.#context = context;
    const { store } = context;
    const [lease, { summary, network, runs }] = store.withLease((leaseId) => {
      const id = record();
      store.comparisons.setStatus(id, 'queued', leaseId);
      const summary = store.comparisons.summary(id);
      return { summary, network: store.revisions.load(summary.revisionId), runs: store.history.ofComparison(id) };
    });
    this.#lease = lease;
    this.id = summary.id;
    this.networkId = summary.networkId;
    const finished = runs.filter(({ status }) => status === 'done');
    const done = new Set(finished.map(({ comparison, request }) => `${comparison?.entry} ${request.seed}`));
    this.#batch = queueComparison(queue, summary.plan, {
      has: ({ entry, request }) => done.has(`${entry} ${request.seed}`),
      make: (run, turn) => this.#make(run, summary, network, turn),
    });
    this.ended = this.#batch.ended.then((halt) => this.#finish(halt));
    context.emit({ type: 'comparison', comparison: summary });
  }

  halt(halt: Halt): void {
    this.#batch.halt(halt);
  }

  run(runId: number): Activity | undefined {
    return this.#runs.get(runId);
  }

  async #make({ entry, request }: PlannedRun, summary: ComparisonSummary, network: Network, turn: Turn): Promise<void> {
    if (turn.isHalted) return;
    const order = { revisionId: summary.revisionId, network, request, comparison: { id: this.id, entry } };
    const run = this.#saving(() => {
      if (!this.#hasBegun) this.#begin();
      return new LiveRun(this.#context, order, this.#lease.id, 'running');
    });
    if (!run) return;
    const ended = run.solve(turn).then((state) => {
      this.#runs.delete(run.id);
      this.#saving(() => {
        run.save(state);
        this.#announce();
      });
    });
    this.#runs.set(run.id, { networkId: this.networkId, ended, halt: (halt) => turn.halt(halt) });
    this.#saving(() => run.announce());
    await ended;
  }

  #begin(): void {
    this.#hasBegun = true;
    this.#context.store.comparisons.setStatus(this.id, 'running', this.#lease.id);
    this.#announce();
  }

  /** Runs whose results cannot be kept are not worth making, so a failure to save interrupts the comparison. */
  #saving<Result>(write: () => Result): Result | undefined {
    let result: Result | undefined;
    if (!this.#context.attempt(() => (result = write()))) this.halt('interrupt');
    return result;
  }

  #finish(halt?: Halt): void {
    const isSaved = this.#context.attempt(() => {
      const { comparisons } = this.#context.store;
      const { doneRuns, plannedRuns } = comparisons.summary(this.id);
      comparisons.setStatus(this.id, halt && doneRuns < plannedRuns ? statusAfter(halt) : 'done');
      this.#announce();
    });
    this.#lease.release();
    if (!isSaved || halt === 'interrupt') this.#context.emit({ type: 'refresh' });
  }

  #announce(): void {
    this.#context.emit({ type: 'comparison', comparison: this.#context.store.comparisons.summary(this.id) });
  }
}
