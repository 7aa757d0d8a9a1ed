import type { Design } from '../design/design';
import type { Network } from '../network/network';
import { checkRoutable, diagnose } from '../network/diagnosis';
import { withoutRequirements } from '../network/requirements';
import { choosesRoutes } from '../network/traffic';
import { ignoresRules } from '../runs/algorithms';
import { noDesign } from '../runs/no-design';
import { Reporter, type RunListener } from './reporter';
import { checkRequest, resolveParameters, resolveStop } from '../runs/request';
import type { Ending, RunRequest, RunResult } from '../runs/run';
import { RunState } from './run-state';
import type { RunContext, Steps } from './search';
import { stopsOf } from './stops';
import { trafficFamily } from './traffic/family';
import { twoLinkFamily } from './two-link-family';

export interface SolveHooks extends RunListener {
  /** An earlier design, perhaps of another revision, for algorithms that can begin from one. */
  readonly start?: Design;
  /** Which of the run's processes this is, from 0. */
  readonly lane?: number;
  /** Awaited between stretches of work, so that the host can read its messages. */
  breathe?(): Promise<void>;
  stopRequested?(): boolean;
  /** A cheaper design that another lane has found since the last call, if any. */
  takeShared?(): Design | undefined;
}

const SECONDS_BETWEEN_BREATHS = 0.04;

/** Runs one algorithm on one network. However it is stopped, it ends with a design, or with the reasons why it has none. */
export async function solve(network: Network, request: RunRequest, hooks: SolveHooks = {}): Promise<RunResult> {
  checkRequest(request);
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const posed = ignoresRules(request.algorithm, network) ? withoutRequirements(network) : network;
  checkRoutable(posed);
  const reasons = diagnose(posed).filter(({ rule }) => rule !== 'no-demands');
  if (reasons.length > 0)
    return noDesign(network, true, reasons, { iterations: 0, seconds: seconds(), ending: 'finished' });

  const family = choosesRoutes(posed) ? trafficFamily(posed) : twoLinkFamily(network, posed);
  const stop = resolveStop(request);
  const state = new RunState(network, family.measure, stop, seconds);
  const reporter = new Reporter(state, hooks);
  const common: RunContext = {
    seed: request.seed,
    parameters: resolveParameters(request),
    stop,
    lane: hooks.lane ?? 0,
    seconds,
    bounded: (price) => state.raiseBound(price),
    advanced: (fraction) => (state.ownFraction = fraction),
    counted: (iterations) => (state.iterations = iterations),
    flush: () => reporter.flush(),
  };
  const starts = { start: hooks.start, takeShared: () => hooks.takeShared?.() };
  const ending = await follow(await family.begin(request.algorithm, common, state, starts), state, reporter, hooks);
  const result = state.result(ending);
  reporter.flush();
  return result;
}

async function follow(steps: Steps, state: RunState, reporter: Reporter, hooks: SolveHooks): Promise<Ending> {
  const stops = stopsOf(state.stop, () => hooks.stopRequested?.() ?? false);
  let nextBreath = 0;
  for (const step of steps) {
    if (step === 'iteration') state.iterations++;
    const now = state.seconds();
    if (state.mayEnd) {
      for (const { ending, isMet } of stops) if (isMet(state, now)) return ending;
    }
    reporter.reportIfDue(now);
    if (now < nextBreath) continue;
    await hooks.breathe?.();
    nextBreath = state.seconds() + SECONDS_BETWEEN_BREATHS;
  }
  return stops.find(({ isMet }) => isMet(state, state.seconds()))?.ending ?? 'finished';
}
