import { hubsOf, type Design } from '../../core/design/design';
import type { RequirementKey } from '../../core/network/attributes';
import { basicObstacle } from '../../core/network/diagnosis';
import type { Network } from '../../core/network/network';
import { boundedBy } from '../../core/runs/optimality';
import type { RunRequest, RunResult, Solution } from '../../core/runs/run';
import { bestDesigns, networkAt, tightestFirst, type SweepPoint, type SweepValue } from '../../core/study/sweep';
import { EMPTY_TRACE } from './merge-lanes';
import type { Batch, RunQueue } from './run-queue';
import { affordableProcesses } from './start-run';
import type { Outcome, Turn } from './turn';

export interface SweepPlan {
  readonly network: Network;
  readonly key: RequirementKey;
  readonly values: readonly SweepValue[];
  /** For each value. Its `jobs` are shared among them. */
  readonly request: RunRequest;
}

interface Slot {
  readonly value: SweepValue;
  readonly network: Network;
  status: SweepPoint['status'];
  concurrency: number;
  result?: RunResult;
  error?: string;
  /** Its own design, or a better one that was found for another value. */
  best?: Design;
}

/** Solves a sweep's values, several at once, for the command line and the window alike. */
export class SweepRun {
  /** What each value is solved with. */
  readonly request: RunRequest;
  /** Never rejects. */
  readonly ended: Promise<void>;
  readonly #batch: Batch;
  readonly #slots: Slot[];
  readonly #tightestFirst: Slot[];

  constructor(queue: RunQueue, { network, key, values, request }: SweepPlan, onChange: () => void) {
    this.#slots = values.map((value) => ({
      value,
      network: networkAt(network, key, value),
      status: 'waiting',
      concurrency: 1,
    }));
    this.#tightestFirst = tightestFirst(key, values).map((place) => this.#slots[place]);
    const atOnce = Math.min(request.jobs, ...this.#slots.map((slot) => affordableProcesses(slot.network)));
    this.request = { ...request, jobs: Math.max(1, Math.floor(atOnce / values.length)) };
    // Loose values are the quick ones, and the yardstick for the rest.
    const jobs = this.#tightestFirst.toReversed().map((slot) => (turn: Turn) => this.#solve(slot, turn, onChange));
    this.#batch = queue.add(jobs, { priority: 'sweep', atOnce });
    this.ended = Promise.allSettled([this.#batch.ended]).then(() => {});
  }

  /** In the order of the plan's values. */
  get points(): SweepPoint[] {
    return this.#slots.map(({ value, status, network, result, error = null }, place) => {
      const solution = this.solution(place);
      const found = solution && {
        cost: solution.design.cost,
        linkCount: solution.design.links.length,
        hubCount: hubsOf(network, solution.design.routes).length,
        lowerBound: solution.lowerBound,
        optimal: solution.optimal,
      };
      const none = !found && result?.design === null ? result : undefined;
      const noDesign = none ? { proved: none.proved, reasons: none.reasons, seconds: none.seconds } : null;
      return { value, status, found: found ?? null, noDesign, error };
    });
  }

  network(place: number): Network {
    return this.#slots[place].network;
  }

  /** How many runs shared the machine with this value's, itself included. */
  concurrency(place: number): number {
    return this.#slots[place].concurrency;
  }

  /** The best design for a value whose run has ended, with the figures of that run. */
  solution(place: number): (Solution & { readonly isCarried: boolean }) | undefined {
    const { result, best: design } = this.#slots[place];
    if (!result || !design) return undefined;
    if (result.design === design) return { ...result, isCarried: false };
    const { iterations, seconds, ending } = result;
    const lowerBound = result.design ? result.lowerBound : null;
    const bounded = boundedBy(design.cost, lowerBound);
    return { design, iterations, seconds, ending, ...bounded, trace: EMPTY_TRACE, isCarried: true };
  }

  /** `stop` lets the solvers hand in what they have found; `kill` does not wait for them. */
  halt(how: 'stop' | 'kill'): void {
    for (const slot of this.#slots) if (slot.status === 'waiting') slot.status = 'skipped';
    this.#batch.halt(how);
  }

  async #solve(slot: Slot, turn: Turn, onChange: () => void): Promise<void> {
    if (turn.isHalted) return;
    slot.status = 'running';
    onChange();
    const outcome = await turn.solve(slot.network, this.request).then((ended) => provedIfRefused(ended, slot.network));
    [slot.result, slot.concurrency] = [outcome.result, turn.concurrency];
    if (outcome.status === 'failed') [slot.status, slot.error] = ['failed', outcome.error];
    else slot.status = outcome.status === 'done' ? 'done' : outcome.result ? 'stopped' : 'skipped';
    const slots = this.#tightestFirst;
    const best = bestDesigns(
      slots.map(({ network }) => network),
      slots.map(({ result }) => result),
    );
    slots.forEach((each, place) => (each.best = best[place]));
    onChange();
  }
}

/** A solver refuses a network in which a demand has no route. For one hop limit among several, that is the answer. */
function provedIfRefused(outcome: Outcome, network: Network): Outcome {
  const obstacle = outcome.status === 'failed' && basicObstacle(network);
  if (!obstacle) return outcome;
  const run = { iterations: 0, seconds: 0, ending: 'finished' } as const;
  return { status: 'done', result: { design: null, proved: true, reasons: [obstacle], ...run } };
}
