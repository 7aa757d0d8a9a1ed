import { randomUUID } from 'node:crypto';
import type { Design } from '../../core/design/design';
import type { Network } from '../../core/network/network';
import { costUnit } from '../../core/network/units';
import { SOLVER_VERSION, type NoDesign, type RunRecord, type RunRequest, type Solution } from '../../core/runs/run';
import { describeMachine } from '../../main/runs/machine';
import { nodeSpawn } from '../../main/runs/node-spawn';
import { RunFailure } from '../../main/runs/run-failure';
import { startRun } from '../../main/runs/start-run';
import { onInterrupt } from './interrupt';
import { inform } from './output';
import { clearProgress, showProgress } from './progress-bar';
import { progressText } from './text-report';

export interface TerminalRun {
  readonly run: RunRecord;
  /** Why the solver died, if it did. The run then holds the best design that it had sent. */
  readonly failure?: RunFailure;
}

/** One run, with a progress bar, that Ctrl-C stops. */
export async function runInTerminal(
  network: Network,
  request: RunRequest,
  start?: Design,
): Promise<TerminalRun | NoDesign> {
  const startedAt = new Date().toISOString();
  const record = (solution: Solution, note = ''): RunRecord => ({
    uid: randomUUID(),
    request,
    solution,
    solverVersion: SOLVER_VERSION,
    machine: describeMachine(),
    concurrency: 1,
    startedAt,
    note,
    start,
  });

  onInterrupt(() => {
    clearProgress();
    inform('Stopping with the best design so far. Press Ctrl-C again to quit without it.');
    handle.stop();
  });
  const handle = startRun(nodeSpawn(), network, request, {
    start,
    onProgress: (progress) => showProgress(progress.fraction, progressText(progress, costUnit(network))),
  });
  try {
    const result = await handle.result;
    return result.design ? { run: record(result) } : result;
  } catch (failure) {
    if (failure instanceof RunFailure && failure.best) return { run: record(failure.best, failure.message), failure };
    throw failure;
  } finally {
    clearProgress();
  }
}
