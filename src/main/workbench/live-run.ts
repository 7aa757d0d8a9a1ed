import { randomUUID } from 'node:crypto';
import type { RunSummary } from '../../contract/runs';
import type { Design } from '../../core/design/design';
import type { Network } from '../../core/network/network';
import { SOLVER_VERSION, type LinkChoices, type RunRequest, type Solution } from '../../core/runs/run';
import { breachesOf } from '../../core/study/breaches';
import { describeMachine } from '../runs/machine';
import type { Halt, Outcome, Turn } from '../runs/turn';
import { encodeDesign } from '../store/blobs';
import { encodeSolution, type StoredSolution } from '../store/run-data';
import type { NewRun, RunUpdate } from '../store/runs';
import type { Context } from './context';

export interface RunOrder {
  readonly revisionId: number;
  readonly network: Network;
  readonly request: RunRequest;
  readonly start?: Design;
  /** It solves a narrower problem, whose bound says nothing of the network, and is dropped. */
  readonly repair?: { readonly choices: LinkChoices; readonly narrowed: Network };
  readonly comparison?: RunSummary['comparison'];
}

/** Work of this process that has not ended. */
export interface Activity {
  readonly networkId: number;
  /** Never rejects. By then its last state is saved, or the failure to save it reported. */
  readonly ended: Promise<void>;
  halt(halt: Halt): void;
}

/** The row of a run that this process makes now. */
export function newRun({ revisionId, request, start, repair, comparison = null }: Omit<RunOrder, 'network'>): NewRun {
  return {
    uid: randomUUID(),
    revisionId,
    comparison,
    request,
    start: start ? encodeDesign(start) : null,
    choices: repair?.choices,
    note: '',
    solverVersion: SOLVER_VERSION,
    machine: describeMachine(),
    startedAt: new Date().toISOString(),
  };
}

/** A run that finds nothing new still has its time and iterations saved this often. */
const CHECKPOINT_MS = 5000;

/** A run of this process, from its first row in the store to its last state. */
export class LiveRun {
  readonly id: number;
  readonly #context: Context;
  readonly #order: RunOrder;
  readonly #lease: string;
  #savedAt = 0;
  #isSaving = true;

  constructor(context: Context, order: RunOrder, lease: string, status: 'queued' | 'running') {
    this.#context = context;
    this.#order = order;
    this.#lease = lease;
    this.id = context.store.runs.add(newRun(order), { status, lease, concurrency: 1 });
  }

  /** Resolves to the state that it ended in, which the caller saves. It never rejects. */
  async solve(turn: Turn): Promise<RunUpdate> {
    const outcome = await this.#launch(turn);
    const { status, result } = outcome;
    const found = result?.design === null ? { noDesign: result } : { solution: this.#encoded(result) };
    const why = status === 'failed' ? { error: outcome.error } : { ending: result?.ending ?? 'stopped' };
    return { status, ...why, ...found, concurrency: turn.concurrency };
  }

  save(state: RunUpdate): void {
    this.#context.store.runs.update(this.id, state);
    this.announce();
  }

  announce(): void {
    this.#context.emit({ type: 'run', run: this.#context.store.history.summary(this.id) });
  }

  #encoded(solution?: Solution): StoredSolution | undefined {
    if (!solution) return undefined;
    const { network, repair } = this.#order;
    const claimed = repair ? { ...solution, lowerBound: null, optimal: false } : solution;
    return encodeSolution(claimed, breachesOf(network, solution.design));
  }

  #launch(turn: Turn): Promise<Outcome> {
    const { network, request, start, repair } = this.#order;
    const context = this.#context;
    this.#savedAt = performance.now();
    return turn.solve(repair?.narrowed ?? network, request, {
      start,
      ...(repair && { evaluatedOn: [repair.narrowed, network] }),
      onProgress: (reported, improvements) => {
        const progress = repair ? { ...reported, lowerBound: null } : reported;
        if (performance.now() > this.#savedAt + CHECKPOINT_MS) this.#checkpoint(turn);
        context.emit({ type: 'progress', runId: this.id, progress, improvements });
      },
      // Saved before it is shown, so that a killed app keeps the design that was on the screen.
      onDesign: (design) => {
        this.#checkpoint(turn);
        context.emit({ type: 'design', runId: this.id, design });
      },
    });
  }

  #checkpoint(turn: Turn): void {
    // After one failure the run goes on unsaved: there may be room again by its end.
    if (!this.#isSaving) return;
    const state = {
      status: 'running',
      lease: this.#lease,
      concurrency: turn.concurrency,
      solution: this.#encoded(turn.best()),
    } as const;
    this.#isSaving = this.#context.attempt(() => this.#context.store.runs.update(this.id, state));
    this.#savedAt = performance.now();
  }
}
