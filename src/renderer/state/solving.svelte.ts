import type { RunSummary } from '../../contract/runs';
import { InputError } from '../../core/input-error';
import { isSmall } from '../../core/design/analysis/analysis';
import type { Design } from '../../core/design/design';
import { basicObstacle, diagnose } from '../../core/network/diagnosis';
import { problemFingerprint } from '../../core/network/fingerprint';
import { hasRequirements } from '../../core/network/requirements';
import { ALGORITHMS } from '../../core/runs/algorithms';
import type { LinkChoices, NoDesign, Progress, RunRequest } from '../../core/runs/run';
import { formatRoundedCost } from '../../core/wording';
import { editor } from './editor.svelte';
import { attempt, notices, notify, report } from './notices.svelte';
import { labelOfRun, shown } from './shown.svelte';
import { call, onEvent } from './workbench';

const isActive = ({ status }: RunSummary): boolean => status === 'queued' || status === 'running';

/** Newest first, without those of comparisons. */
export async function recentRuns(networkId: number): Promise<RunSummary[]> {
  const query = { networkId, standalone: true, sort: 'created', descending: true, offset: 0, limit: 20 } as const;
  return (await call('runs.list', query)).runs;
}

/** The run that is working on the open network's next design, and what the last one came to. */
class Solving {
  active = $state.raw<RunSummary | null>(null);
  progress = $state.raw<Progress | null>(null);
  /** A run has been asked for, and is not there yet. */
  isStarting = $state(false);
  readonly isBusy = $derived(this.isStarting || this.active !== null);
  /** The open network's last run that ended without a design. */
  #fruitless = $state.raw<RunSummary | null>(null);
  /** Why the network as it stands has no design that meets its requirements. */
  readonly noDesign = $derived.by((): Pick<NoDesign, 'proved' | 'seconds' | 'reasons'> | null => {
    const [{ network }, run] = [editor, this.#fruitless];
    // A check on every edit must not hold up the window. On a large network, a run makes it.
    const isChecked = isSmall(network) && hasRequirements(network);
    const reasons = isChecked && !basicObstacle(network) ? diagnose(network) : [];
    if (reasons.length > 0) return { proved: true, seconds: 0, reasons };
    if (!run?.noDesign || run.fingerprint !== problemFingerprint(network)) return null;
    return !shown.outOfDate && shown.evaluation?.isValid ? null : { ...run.noDesign, seconds: run.seconds };
  });
  /** Whether the shown design is only the best so far. It is replaced too often to be worth analysing. */
  readonly isImproving = $derived(this.active !== null && this.active.id === shown.run?.id);
  #repairOtherwise: (() => Promise<void>) | undefined;

  start(request: RunRequest, fromShown: boolean): Promise<void> {
    const { design, run } = shown;
    const from = run ? { startFrom: run.id } : { start: design ?? undefined };
    const start = fromShown && ALGORITHMS[request.algorithm].warmStart ? from : {};
    return this.#begin((revisionId) => call('runs.start', { revisionId, request, ...start }));
  }

  /** A run from the shown design that builds the `added` links and none of the `dropped`. It tries each in turn. */
  repair(request: RunRequest, start: Design, [{ added, dropped }, ...others]: readonly LinkChoices[]): Promise<void> {
    const choices = { added: [...added], dropped: [...dropped] };
    this.#repairOtherwise = others.length > 0 ? () => this.repair(request, start, others) : undefined;
    return this.#begin((revisionId) => call('runs.repair', { revisionId, request, start, ...choices }));
  }

  async #begin(startRun: (revisionId: number) => Promise<RunSummary>): Promise<void> {
    if (this.isBusy) return;
    this.isStarting = true;
    notices.dismissPassing();
    const run = await editor
      .savedRevision()
      .then(startRun)
      .finally(() => (this.isStarting = false));
    if (run.networkId === editor.networkId) await this.#follow(run);
  }

  async stop(): Promise<void> {
    if (this.active) await call('runs.stop', { runId: this.active.id });
  }

  /** Call when a network has been opened. Follows its run, if one is still going. */
  async follow(): Promise<void> {
    this.active = this.#fruitless = null;
    this.#repairOtherwise = undefined;
    await this.#catchUp();
  }

  listen(): void {
    onEvent('progress', ({ runId, progress }) => {
      if (runId === this.active?.id) this.progress = progress;
    });
    onEvent('design', ({ runId, design }) => {
      if (runId === this.active?.id) void editor.receive(this.active, design);
    });
    onEvent('run', ({ run }) => {
      if (run.networkId !== editor.networkId || run.comparison) return;
      if (run.id === this.active?.id) void attempt(() => this.#update(run));
      else if (!isActive(run)) void editor.refresh(true);
      // Another window has started it.
      else if (!this.isBusy) void attempt(() => this.#follow(run));
    });
    onEvent(['history', 'refresh'], () => void attempt(() => this.#catchUp()));
    onEvent('unreachable', () => (this.active = null));
  }

  async #catchUp(): Promise<void> {
    const [{ networkId }, { active }] = [editor, this];
    if (networkId === null) return;
    const runs = await recentRuns(networkId);
    if (networkId !== editor.networkId) return;
    this.#fruitless = runs.find((run) => run.noDesign && !run.isRepair) ?? null;
    if (active) {
      const latest = runs.find(({ id }) => id === active.id);
      if (latest) await this.#update(latest);
      else if (this.active?.id === active.id) this.active = null;
    }
    const running = runs.find(isActive);
    if (running && !this.isBusy) await this.#follow(running);
  }

  // A quick run may end before it is followed, so its state is read once more.
  async #follow(run: RunSummary): Promise<void> {
    this.active = run;
    this.progress = null;
    await editor.refresh();
    const latest = (await recentRuns(run.networkId)).find(({ id }) => id === run.id);
    if (latest) await this.#update(latest);
  }

  async #update(run: RunSummary): Promise<void> {
    // Its last design and figures are on screen by the time that it no longer shows as running.
    if (!isActive(run)) await editor.refresh(true);
    if (run.id !== this.active?.id) return;
    this.active = isActive(run) ? run : null;
    if (!isActive(run)) this.#reportEnd(run);
  }

  #reportEnd(run: RunSummary): void {
    if (run.status === 'done' && run.cost !== null && run.id !== shown.run?.id) {
      const ended = `${ALGORITHMS[run.request.algorithm].label} has ended with a design of ${formatRoundedCost(run.cost, run.unit)}.`;
      notify(ended, { label: 'Show it', run: () => editor.showRun(run.id) });
    }
    if (run.error) report(new InputError(`${labelOfRun(run)} failed: ${run.error}`));
    if (!run.noDesign) return;
    if (!run.isRepair) return void (this.#fruitless = run);
    const isStillWanted = run.status === 'done' && editor.head.awaitedRunId === run.id;
    if (this.#repairOtherwise && isStillWanted) return void attempt(this.#repairOtherwise);
    const verdict = run.noDesign.proved ? 'No design can keep' : 'No design was found that keeps';
    report(new InputError(`${verdict} your choices. ${run.noDesign.reasons[0].message}`));
  }
}

export const solving = new Solving();
