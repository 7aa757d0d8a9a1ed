import { describeShortfall } from '../../../core/study/conditions';
import { entryLabel, unique } from '../../../core/study/labels';
import { plannedRuns, type ComparisonPlan, type PlannedRun } from '../../../core/study/plan';
import { Tally, type SizedChapter } from '../../../core/report/tally';
import { describeTimeLeft, Forecast, type Begun } from '../../../core/study/time-remaining';
import type { Network } from '../../../core/network/network';
import { SOLVER_VERSION, type Machine } from '../../../core/runs/run';
import { queueComparison } from '../../../main/runs/comparison-batch';
import { describeMachine } from '../../../main/runs/machine';
import { nodeSpawn } from '../../../main/runs/node-spawn';
import { RunQueue, type Batch } from '../../../main/runs/run-queue';
import { onInterrupt } from '../../terminal/interrupt';
import { inform } from '../../terminal/output';
import { clearProgress, showProgress } from '../../terminal/progress-bar';

export interface Subject {
  readonly name: string;
  readonly network: Network;
}

export interface ComparisonResult {
  readonly plan: ComparisonPlan;
  readonly machine: Machine;
  readonly chapters: readonly SizedChapter[];
  readonly complete: boolean;
  readonly failedRuns: number;
  readonly warnings: readonly string[];
}

/** Runs the plan on each network in turn, with a progress bar. Ctrl-C drops the runs that have not finished. */
export async function runComparison(subjects: readonly Subject[], plan: ComparisonPlan): Promise<ComparisonResult> {
  const machine = describeMachine();
  const planned = plannedRuns(plan);
  const names = unique(subjects.map(({ name }) => name));
  const queue = new RunQueue(nodeSpawn());
  let batch: Batch | undefined;
  const failures: string[] = [];
  const chapters: SizedChapter[] = [];
  let [finished, interrupted] = [0, false];

  onInterrupt(() => {
    interrupted = true;
    clearProgress();
    inform('Stopping with the runs that have finished. Press Ctrl-C again to quit without them.');
    batch?.halt('kill');
  });

  for (const [index, { network }] of subjects.entries()) {
    const name = names[index];
    const tally = new Tally(name, network, plan);
    const note = progressOf(plan, subjects.length > 1 ? `${name} (${index + 1} of ${subjects.length})` : name);

    batch = queueComparison(queue, plan, {
      async make(run, turn) {
        const outcome = await turn.solve(network, run.request, { onProgress: (progress) => note(run, progress) });
        if (outcome.status === 'failed' && !interrupted)
          failures.push(`${entryLabel(run.request)} failed on ${name}: ${outcome.error}`);
        if (outcome.status !== 'done') return;
        tally.add(run, outcome.result, { machine, concurrency: turn.concurrency, solverVersion: SOLVER_VERSION });
        note(run, { seconds: outcome.result.seconds, fraction: 1 });
        finished++;
      },
    });
    if (interrupted) batch.halt('kill');
    await batch.ended;
    chapters.push(tally.chapter());
  }
  clearProgress();

  const total = planned.length * subjects.length;
  const warnings = finished < total ? [describeShortfall(finished, total), ...new Set(failures)] : [];
  return { plan, machine, chapters, complete: finished === total, failedRuns: failures.length, warnings };
}

/** Returns the function that notes how far a run is, and redraws the bar. */
function progressOf(plan: ComparisonPlan, title: string): (run: PlannedRun, state: Omit<Begun, 'entry'>) => void {
  const total = plannedRuns(plan).length;
  const forecast = new Forecast(plan);
  const states = new Map<PlannedRun, Begun>();
  return (run, { seconds, fraction }) => {
    const begun = [...states.set(run, { entry: run.entry, seconds, fraction }).values()];
    const made = begun.reduce((sum, state) => sum + (state.fraction ?? 0), 0);
    const left = describeTimeLeft(forecast.secondsLeft(begun, performance.now() / 1000));
    showProgress(
      made / total,
      `${title} · ${begun.filter((state) => state.fraction === 1).length} of ${total} runs · ${left}`,
    );
  };
}
