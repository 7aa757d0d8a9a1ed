import { availableParallelism } from 'node:os';
import type { RunSummary } from '../../contract/runs';
import { InputError } from '../../core/input-error';
import type { Network } from '../../core/network/network';
import type { RunRequest, RunResult } from '../../core/runs/run';
import { RunQueue, type Batch, type Job } from '../runs/run-queue';
import { SweepRun, type SweepPlan } from '../runs/sweep-run';
import { statusAfter, type Halt, type Outcome } from '../runs/turn';
import type { RunUpdate } from '../store/runs';
import { StorageError } from '../store/errors';
import type { Context } from './context';
import { LiveComparison } from './live-comparison';
import { LiveRun, type Activity, type RunOrder } from './live-run';

/** Queues this process's runs, sweeps and comparisons together, and knows how to end each. */
export class Scheduler {
  readonly #context: Context;
  readonly #queue: RunQueue;
  readonly #runs = new Map<number, Activity>();
  readonly #comparisons = new Map<number, LiveComparison>();
  readonly #unrecorded = new Set<Activity>();
  /** Results that the disk would not take. Until it does, those runs show as interrupted. */
  readonly #unsaved = new Map<LiveRun, RunUpdate>();

  constructor(context: Context) {
    this.#context = context;
    this.#queue = new RunQueue(context.host.spawn);
  }

  startRun(order: RunOrder): RunSummary {
    const { store } = this.#context;
    const [lease, run] = store.withLease((id) => new LiveRun(this.#context, order, id, 'queued'));
    let state: RunUpdate | undefined;
    const summary = store.history.summary(run.id);
    const batch = this.#queueSingle(async (turn) => {
      this.#context.attempt(() => run.save({ status: 'running', lease: lease.id, concurrency: turn.concurrency }));
      state = await run.solve(turn);
    });
    const ended = batch.ended.then((halt = 'stop') => {
      // A run that was halted while it waited ends without a solver.
      const last = state ?? { status: statusAfter(halt), ending: 'stopped', concurrency: 1 };
      const isSaved = this.#context.attempt(() => run.save(last));
      lease.release();
      this.#runs.delete(run.id);
      if (isSaved) return;
      this.#unsaved.set(run, last);
      this.#context.emit({ type: 'refresh' });
    });
    this.#runs.set(run.id, { networkId: summary.networkId, ended, halt: batch.halt });
    this.#context.emit({ type: 'run', run: summary });
    return summary;
  }

  /** `record` writes or finds the comparison, in the transaction that marks it as running. */
  startComparison(record: () => number): number {
    const comparison = new LiveComparison(this.#context, this.#queue, record);
    this.#comparisons.set(comparison.id, comparison);
    void comparison.ended.then(() => this.#comparisons.delete(comparison.id));
    return comparison.id;
  }

  /** Sweeps are not stored, so one that is halted has nothing to wait for. */
  startSweep(networkId: number, plan: SweepPlan, onChange: () => void): SweepRun {
    const sweep = new SweepRun(this.#queue, plan, onChange);
    this.#watchOver({ networkId, ended: sweep.ended, halt: () => sweep.halt('kill') });
    return sweep;
  }

  /** A quick run that History never hears of. */
  async solveUnrecorded(networkId: number, network: Network, request: RunRequest): Promise<RunResult> {
    let outcome: Outcome | undefined;
    const batch = this.#queueSingle(async (turn) => void (outcome = await turn.solve(network, request)));
    this.#watchOver({ networkId, ended: batch.ended.then(() => {}), halt: () => batch.halt('kill') });
    await batch.ended;
    if (outcome?.status === 'done') return outcome.result;
    throw new InputError(outcome?.status === 'failed' ? outcome.error : 'The run was stopped before it had a design.');
  }

  run(runId: number): Activity | undefined {
    return this.#runs.get(runId) ?? [...this.#comparisons.values()].flatMap((each) => each.run(runId) ?? [])[0];
  }

  comparison(comparisonId: number): Activity | undefined {
    return this.#comparisons.get(comparisonId);
  }

  async haltNetwork(networkId: number): Promise<void> {
    await haltAll(
      this.#activities().filter((activity) => activity.networkId === networkId),
      'kill',
    );
  }

  retrySaving(): void {
    for (const [run, state] of this.#unsaved) {
      try {
        run.save(state);
      } catch (error) {
        if (error instanceof StorageError) return;
      }
      this.#unsaved.delete(run);
    }
  }

  async close(): Promise<void> {
    await haltAll(this.#activities(), 'interrupt');
    this.retrySaving();
  }

  #queueSingle(job: Job): Batch {
    return this.#queue.add([job], { priority: 'single', atOnce: availableParallelism() });
  }

  /** Has work that is not stored halted with its network, and with the app. */
  #watchOver(activity: Activity): void {
    this.#unrecorded.add(activity);
    void activity.ended.then(() => this.#unrecorded.delete(activity));
  }

  #activities(): Activity[] {
    return [...this.#runs.values(), ...this.#comparisons.values(), ...this.#unrecorded];
  }
}

export async function haltAll(activities: readonly (Activity | undefined)[], halt: Halt): Promise<void> {
  for (const activity of activities) activity?.halt(halt);
  await Promise.all(activities.map((activity) => activity?.ended));
}
