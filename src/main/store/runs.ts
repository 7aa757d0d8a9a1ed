import type { RunStatus, RunSummary } from '../../contract/runs';
import type { Ending, NoDesign, RunRecord } from '../../core/runs/run';
import { encode } from './blobs';
import type { Database } from './database';
import type { Drafts } from './drafts';
import type { StoredSolution } from './run-data';

export interface NewRun extends Pick<
  RunRecord,
  'uid' | 'request' | 'solverVersion' | 'machine' | 'startedAt' | 'note' | 'choices'
> {
  readonly revisionId: number;
  readonly comparison: RunSummary['comparison'];
  readonly start: Uint8Array | null;
}

export interface RunUpdate {
  readonly status: RunStatus;
  /** Given while it is queued or running. */
  readonly lease?: string;
  readonly ending?: Ending;
  readonly error?: string;
  readonly concurrency: number;
  /** Without one, the run keeps the design that it had. */
  readonly solution?: StoredSolution;
  readonly noDesign?: NoDesign;
}

/** Writes runs. */
export class Runs {
  readonly #database: Database;
  readonly #drafts: Drafts;

  constructor(database: Database, drafts: Drafts) {
    this.#database = database;
    this.#drafts = drafts;
  }

  add(run: NewRun, state: RunUpdate): number {
    return this.#database.write(() => {
      const runId = this.#database.run(
        `INSERT INTO runs (uid, revision_id, comparison_id, entry, request, status, solver_version, machine, created_at, note,
           is_repair)
         VALUES (:uid, :revisionId, :comparisonId, :entry, :request, :status, :solverVersion, :machine, :startedAt, :note,
           :isRepair)`,
        {
          ...run,
          comparisonId: run.comparison?.id ?? null,
          entry: run.comparison?.entry ?? null,
          request: JSON.stringify(run.request),
          status: state.status,
          isRepair: Number(run.choices !== undefined),
          machine: JSON.stringify(run.machine),
        },
      );
      this.#database.run('INSERT INTO run_data (run_id, start, choices) VALUES (:runId, :start, :choices)', {
        runId,
        start: run.start,
        choices: run.choices ? encode(run.choices) : null,
      });
      this.update(runId, state);
      return runId;
    });
  }

  update(runId: number, { status, lease, ending, error, concurrency, solution, noDesign }: RunUpdate): void {
    this.#database.write(() => {
      this.#database.run(
        `UPDATE runs SET status = :status, lease = :lease, ending = :ending, error = :error, concurrency = :concurrency
         WHERE id = :runId`,
        { runId, status, lease: lease ?? null, ending: ending ?? null, error: error ?? null, concurrency },
      );
      if (noDesign) {
        const { proved, reasons, iterations, seconds } = noDesign;
        this.#database.run(
          'UPDATE runs SET no_design = :noDesign, iterations = :iterations, seconds = :seconds WHERE id = :runId',
          { runId, noDesign: JSON.stringify({ proved, reasons }), iterations, seconds },
        );
      }
      if (!solution) return;
      this.#drafts.receiveRun(runId);
      const values = { ...solution, runId };
      this.#database.run(
        `UPDATE runs SET cost = :cost, link_count = :linkCount, lower_bound = :lowerBound, optimal = :optimal,
           iterations = :iterations, seconds = :seconds, breaches = :breaches
         WHERE id = :runId`,
        values,
      );
      this.#database.run(
        'UPDATE run_data SET improvements = :improvements, design = :design, trace = :trace WHERE run_id = :runId',
        values,
      );
    });
  }

  annotate(runId: number, note: string): void {
    this.#database.run('UPDATE runs SET note = :note WHERE id = :runId', { runId, note });
  }

  delete(runIds: readonly number[]): void {
    const sql = 'DELETE FROM runs WHERE id IN (SELECT value FROM json_each(:ids))';
    this.#database.run(sql, { ids: JSON.stringify(runIds) });
  }
}
