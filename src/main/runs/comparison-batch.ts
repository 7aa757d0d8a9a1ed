import { plannedRuns, type ComparisonPlan, type PlannedRun } from '../../core/study/plan';
import type { Batch, RunQueue } from './run-queue';
import type { Turn } from './turn';

/** Where a comparison's runs go: the database in the window, and memory on the command line. */
export interface Ledger {
  /** Whether this run was finished earlier. */
  has?(run: PlannedRun): boolean;
  /** Solves in the turn, and keeps the outcome. */
  make(run: PlannedRun, turn: Turn): Promise<void>;
}

/** Queues whatever part of the plan the ledger lacks. */
export function queueComparison(queue: RunQueue, plan: ComparisonPlan, ledger: Ledger): Batch {
  const missing = plannedRuns(plan).filter((run) => !ledger.has?.(run));
  return queue.add(
    missing.map((run) => (turn) => ledger.make(run, turn)),
    { priority: 'comparison', atOnce: plan.jobs },
  );
}
