import { messageOf } from '../../core/input-error';
import type { Network } from '../../core/network/network';
import type { RunRequest, RunResult, Solution } from '../../core/runs/run';
import type { Spawn } from './child';
import { RunFailure } from './run-failure';
import { startRun, type RunHandle, type RunOptions } from './start-run';

/** `stop` waits for the solver's last word; `kill` does not; `interrupt` is a kill because the app is ending. */
export type Halt = 'stop' | 'kill' | 'interrupt';

export function statusAfter(halt: Halt): 'stopped' | 'interrupted' {
  return halt === 'interrupt' ? 'interrupted' : 'stopped';
}

/** How a run ended. One that was cut short or failed may still have a result: its best design so far. */
export type Outcome =
  | { readonly status: 'done'; readonly result: RunResult }
  | { readonly status: 'stopped' | 'interrupted'; readonly result?: RunResult }
  | { readonly status: 'failed'; readonly result?: Solution; readonly error: string };

/** A job's place on the machine, in which it makes one run. */
export class Turn {
  /** The most jobs that have run at once during this one, itself included. It may rise until the job ends. */
  concurrency = 1;
  readonly #spawn: Spawn;
  #handle?: RunHandle;
  #halt?: Halt;

  constructor(spawn: Spawn) {
    this.#spawn = spawn;
  }

  get isHalted(): boolean {
    return this.#halt !== undefined;
  }

  /** Never rejects. */
  async solve(network: Network, request: RunRequest, options?: RunOptions): Promise<Outcome> {
    try {
      if (!this.#halt) this.#handle = startRun(this.#spawn, network, request, { evaluatedOn: [network], ...options });
      const result = await this.#handle?.result;
      if (result && result.ending !== 'stopped') return { status: 'done', result };
      return { status: statusAfter(this.#halt ?? 'stop'), result };
    } catch (error) {
      const result = error instanceof RunFailure ? error.best : undefined;
      if (this.#halt && !result) return { status: statusAfter(this.#halt) };
      return { status: 'failed', result, error: messageOf(error) };
    }
  }

  /** What the run would leave if it were cut off now. */
  best(): Solution | undefined {
    return this.#handle?.best();
  }

  halt(halt: Halt): void {
    if (this.#halt === undefined || this.#halt === 'stop') this.#halt = halt;
    if (halt === 'stop') this.#handle?.stop();
    else this.#handle?.kill();
  }
}
