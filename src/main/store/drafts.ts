import type { DesignRef, Draft, RunOrigin } from '../../contract/drafts';
import type { Design } from '../../core/design/design';
import { InputError } from '../../core/input-error';
import { byPair, keyOf } from '../../core/network/pairs';
import type { ChosenOrigin } from '../../core/study/draft';
import { decodeDesign, encodeDesign } from './blobs';
import type { Database } from './database';
import type { DraftSteps } from './draft-steps';
import type { History } from './history';
import { choicesOf } from './run-data';
import type { Scenarios } from './scenarios';

/** A run's design stays with its run. Any other is the draft's own copy. */
export type NewDraft =
  | ({ readonly runId: number } & Pick<RunOrigin, 'choices'>)
  | { readonly revisionId: number; readonly design: Design; readonly origin: ChosenOrigin };

/** A step that Undo can take back. */
export interface PastStep {
  readonly label: string;
  readonly before: Draft | null;
}

/** Each step holds a whole design, so those that go into a file have at most this many links and routes in all. */
const MOST_IN_STEPS = 100_000;

type StoredOrigin = ChosenOrigin | Omit<RunOrigin, 'run'>;

/** The design that each network has on screen, and those that undo can bring back. */
export class Drafts {
  readonly #database: Database;
  readonly #steps: DraftSteps;
  readonly #history: History;
  readonly #scenarios: Scenarios;

  constructor(database: Database, steps: DraftSteps, history: History, scenarios: Scenarios) {
    this.#database = database;
    this.#steps = steps;
    this.#history = history;
    this.#scenarios = scenarios;
  }

  current(networkId: number): Draft | null {
    const draftId = this.#steps.draftId(networkId);
    if (draftId !== null) return this.read({ of: 'draft', id: draftId });
    const runId = this.#latestRun(networkId);
    return runId === undefined ? null : this.read({ of: 'run', id: runId });
  }

  /** The latest of the steps that the design has taken on this revision, oldest first. */
  latestSteps(revisionId: number): PastStep[] {
    const steps: PastStep[] = [];
    let size = 0;
    for (const { label, draftId } of this.#steps.sinceLastEdit(revisionId)) {
      const before = draftId === null ? null : this.read({ of: 'draft', id: draftId });
      if (before) size += before.design.links.length + before.design.routes.length;
      if (size > MOST_IN_STEPS) break;
      steps.unshift({ label, before });
    }
    return steps;
  }

  /** Puts the first of these on screen, and takes each step to the next. `null` is no design. */
  retrace(networkId: number, drafts: readonly (NewDraft | null)[], labels: readonly string[]): void {
    const ids = drafts.map((draft) => draft && this.#insert(networkId, draft));
    this.#steps.point(networkId, ids[0]);
    labels.forEach((label, place) => this.#steps.take(networkId, { label, before: ids[place], after: ids[place + 1] }));
  }

  read(ref: DesignRef): Draft {
    if (ref.of === 'run') {
      const run = this.#history.summary(ref.id);
      const { design } = this.#history.stored(run);
      if (!design) throw new InputError('This run has no design.');
      return { ref, revisionId: run.revisionId, design: decodeDesign(design), origin: { kind: 'run', run } };
    }
    if (ref.of === 'scenario') {
      const { revisionId, design, name, source, lowerBound, optimal } = this.#scenarios.get(ref.id);
      return { ref, revisionId, design, origin: { kind: 'scenario', name, source, lowerBound, optimal } };
    }
    const { revisionId, runId, design, ...row } = this.#database.require<{
      revisionId: number;
      runId: number;
      origin: string;
      design: Uint8Array;
    }>('design', 'SELECT revision_id AS revisionId, run_id AS runId, origin, design FROM drafts WHERE id = :id', ref);
    const origin = JSON.parse(row.origin) as StoredOrigin;
    if (origin.kind !== 'run') return { ref, revisionId, design: decodeDesign(design), origin };
    const solved = this.read({ of: 'run', id: runId });
    return { ...solved, origin: { ...solved.origin, ...origin } as RunOrigin };
  }

  /**
   * Puts a design on screen. With a label, undo takes that back, unless one run's design only replaces another's:
   * History has both. `withEdit` joins the step to the edit of the network that was just made.
   */
  show(networkId: number, draft: NewDraft, step?: { label: string; withEdit?: boolean }): void {
    this.#database.write(() => {
      const before = this.#steps.draftId(networkId);
      const isOnlyRuns = 'runId' in draft && !draft.choices && this.#isPlainRun(before);
      if (!step || isOnlyRuns) return this.#steps.point(networkId, this.#insert(networkId, draft));
      // Undo must return to this run's design, also once a later run has become the latest.
      const runId = before === null ? this.#latestRun(networkId) : undefined;
      const from = runId === undefined ? before : this.#insert(networkId, { runId });
      this.#steps.take(networkId, { ...step, before: from, after: this.#insert(networkId, draft) });
    });
  }

  /** The run's first design will go on screen, unless the planner puts another there first. */
  awaitRun(networkId: number, runId: number): void {
    this.#database.run('UPDATE networks SET awaited_run_id = :runId WHERE id = :networkId', { networkId, runId });
  }

  /** Call before the run's design is written, so that it is not yet the latest. */
  receiveRun(runId: number): void {
    const network = this.#database.get<{ id: number }>('SELECT id FROM networks WHERE awaited_run_id = :runId', {
      runId,
    });
    if (!network) return;
    const run = this.#history.summary(runId);
    if (!run.isRepair) return this.show(network.id, { runId }, { label: 'Solve' });
    const origin = this.#originOf(this.#steps.draftId(network.id));
    const byHand = origin && 'choices' in origin ? origin.choices : undefined;
    // A link that must be built has been put back, and no longer counts as dropped.
    const keptOut = byPair(choicesOf(this.#history.stored(run))?.dropped ?? []);
    const choices = byHand && { ...byHand, dropped: byHand.dropped.filter((link) => keptOut.has(keyOf(link))) };
    this.show(network.id, { runId, choices }, { label: 'Repair' });
  }

  #originOf(id: number | null): StoredOrigin | undefined {
    const row = this.#database.get<{ origin: string }>('SELECT origin FROM drafts WHERE id = :id', { id });
    return row && (JSON.parse(row.origin) as StoredOrigin);
  }

  #isPlainRun(draftId: number | null): boolean {
    const origin = this.#originOf(draftId);
    return !origin || (origin.kind === 'run' && !origin.choices);
  }

  #latestRun(networkId: number): number | undefined {
    return this.#database.get<{ id: number }>(
      `SELECT r.id FROM runs r JOIN revisions v ON v.id = r.revision_id
       WHERE v.network_id = :networkId AND r.comparison_id IS NULL AND r.cost IS NOT NULL
       ORDER BY r.created_at DESC, r.id DESC LIMIT 1`,
      { networkId },
    )?.id;
  }

  #insert(networkId: number, draft: NewDraft): number {
    const row =
      'runId' in draft
        ? { runId: draft.runId, revisionId: null, design: null, origin: { kind: 'run', choices: draft.choices } }
        : { ...draft, runId: null, design: encodeDesign(draft.design) };
    return this.#database.run(
      `INSERT INTO drafts (network_id, run_id, revision_id, origin, design)
       VALUES (:networkId, :runId, :revisionId, :origin, :design)`,
      { ...row, networkId, origin: JSON.stringify(row.origin) },
    );
  }
}
