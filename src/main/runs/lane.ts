import { InputError } from '../../core/input-error';
import type { Ending, Improvement, NoDesign, Progress } from '../../core/runs/run';
import type { Child } from './child';
import type { PackedDesign } from './packing';
import { crashReason, RunFailure } from './run-failure';
import type { FromSolver, SolutionFigures, SolveOrder, ToSolver } from './solver-messages';

/** In seconds. */
export interface Patience {
  /** For an answer to a stop, or past the time limit. */
  readonly grace: number;
  /** For any word at all. */
  readonly silence: number;
}

interface LaneListener {
  onProgress(improvements: readonly Improvement[]): void;
  onDesign(design: PackedDesign): void;
  /** Called once, when the process has been told to die. */
  onEnd(error?: Error): void;
}

const TICK_SECONDS = 0.1;

/** One solver process, watched until it is done, dead or overdue. */
export class Lane {
  progress: Progress = { iterations: 0, seconds: 0, fraction: null, cost: null, lowerBound: null };
  /** The solver's own account. A lane that had to be killed has none. */
  figures?: SolutionFigures;
  noDesign?: NoDesign;
  ending?: Ending;

  readonly #child: Child;
  readonly #patience: Patience;
  readonly #listener: LaneListener;
  readonly #timeLimit: number;
  readonly #timer = setInterval(() => this.#tick(), 1000 * TICK_SECONDS);
  #startedAt?: number;
  #hasDesign = false;
  #stopping = false;
  // Counted in ticks, so that a sleeping laptop or a busy parent is not held against the solver.
  #silentFor = 0;
  #overdueFor = 0;

  constructor(child: Child, order: SolveOrder, patience: Patience, listener: LaneListener) {
    this.#child = child;
    this.#patience = patience;
    this.#listener = listener;
    this.#timeLimit = order.request.stop.seconds ?? Infinity;
    child.onMessage((message) => this.#receive(message as FromSolver));
    child.onExit((detail) => this.end('stopped', this.#stopping ? undefined : new RunFailure(crashReason(detail))));
    this.send(order);
  }

  get seconds(): number {
    if (this.ending || this.#startedAt === undefined) return this.progress.seconds;
    return (performance.now() - this.#startedAt) / 1000;
  }

  send(message: ToSolver): void {
    if (!this.ending) this.#child.send(message);
  }

  stop(): void {
    this.#stopping = true;
    this.send({ type: 'stop' });
  }

  end(ending: Ending, error?: Error): void {
    if (this.ending) return;
    const { iterations, seconds, lowerBound } = this.figures ?? { ...this.progress, seconds: this.seconds };
    this.progress = { ...this.progress, iterations, seconds, lowerBound };
    this.ending = ending;
    clearInterval(this.#timer);
    this.#child.kill();
    this.#listener.onEnd(error);
  }

  #receive(message: FromSolver): void {
    if (this.ending) return;
    this.#silentFor = 0;
    switch (message.type) {
      case 'started':
        this.#startedAt = performance.now();
        return;
      case 'progress':
        this.progress = message.progress;
        return this.#listener.onProgress(message.improvements);
      case 'design':
        this.#hasDesign = true;
        return this.#listener.onDesign(message.design);
      case 'done':
        this.figures = message.figures;
        if (message.design) this.#listener.onDesign(message.design);
        return this.end(message.figures.ending);
      case 'no-design':
        this.noDesign = message.result;
        return this.end(message.result.ending);
      case 'failed': {
        const error = message.input ? new InputError(message.message) : new RunFailure(crashReason(message.message));
        return this.end('stopped', error);
      }
    }
  }

  #tick(): void {
    const { grace, silence } = this.#patience;
    this.#silentFor += TICK_SECONDS;
    if (this.#stopping || (this.#hasDesign && this.seconds > this.#timeLimit)) this.#overdueFor += TICK_SECONDS;

    if (this.#overdueFor > grace) this.end(this.#stopping ? 'stopped' : 'time');
    else if (this.#silentFor > silence) {
      this.end('stopped', new RunFailure(`The solver hung: it gave no sign of life for ${Math.round(silence)} s.`));
    }
  }
}
