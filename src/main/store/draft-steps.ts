import type { Database } from './database';

export type Direction = 'undo' | 'redo';

/** Each holds a whole design, so a network keeps only this many. */
const MOST_STEPS = 200;

export interface DraftStep {
  readonly id: number;
  readonly label: string;
  /** The draft that going this way puts on screen. */
  readonly draftId: number | null;
}

interface NewStep {
  readonly label: string;
  readonly withEdit?: boolean;
  readonly before: number | null;
  readonly after: number | null;
}

/**
 * The design's part of a network's undo stack. A step stands at the revision that it was taken on: after the edit
 * that made that revision, and before the next. One that was taken with that edit goes back and forth with it.
 */
export class DraftSteps {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  draftId(networkId: number): number | null {
    const sql = 'SELECT draft_id AS id FROM networks WHERE id = :networkId';
    return this.#database.require<{ id: number | null }>('network', sql, { networkId }).id;
  }

  /** Whatever goes on screen, a run that has no design yet no longer replaces it. */
  point(networkId: number, draftId: number | null): void {
    const sql = 'UPDATE networks SET draft_id = :draftId, awaited_run_id = NULL WHERE id = :networkId';
    this.#database.run(sql, { networkId, draftId });
  }

  take(networkId: number, { label, withEdit = false, before, after }: NewStep): void {
    this.forgetUndone(networkId);
    this.#database.run(
      `INSERT INTO draft_steps (network_id, revision_id, label, with_edit, before_id, after_id)
       SELECT id, head_id, :label, :withEdit, :before, :after FROM networks WHERE id = :networkId`,
      { networkId, label, withEdit: Number(withEdit), before, after },
    );
    this.point(networkId, after);
    this.#forgetOldest(networkId);
  }

  /** The step that undo or redo would make at this revision, before it moves on to another. */
  next(revisionId: number, direction: Direction): DraftStep | undefined {
    const order = direction === 'undo' ? 'NOT undone ORDER BY id DESC' : 'undone ORDER BY id';
    return this.#find(revisionId, direction, `NOT with_edit AND ${order}`);
  }

  /** Those that undo would take back before it comes to an edit of the network, newest first. */
  sinceLastEdit(revisionId: number): DraftStep[] {
    return this.#database.all(
      `SELECT id, label, before_id AS draftId FROM draft_steps
       WHERE revision_id = :revisionId AND NOT with_edit AND NOT undone ORDER BY id DESC`,
      { revisionId },
    );
  }

  /** The step that was taken with the edit that made this revision. */
  ofEdit(revisionId: number, direction: Direction): DraftStep | undefined {
    return this.#find(revisionId, direction, 'with_edit');
  }

  go(networkId: number, { id, draftId }: DraftStep, direction: Direction): void {
    const undone = Number(direction === 'undo');
    this.#database.run('UPDATE draft_steps SET undone = :undone WHERE id = :id', { id, undone });
    this.point(networkId, draftId);
  }

  /** After a new edit or step, those that were undone cannot be made again. */
  forgetUndone(networkId: number): void {
    const sql = 'DELETE FROM draft_steps WHERE network_id = :networkId AND undone AND NOT with_edit';
    this.#database.run(sql, { networkId });
  }

  #find(revisionId: number, direction: Direction, rest: string): DraftStep | undefined {
    return this.#database.get(
      `SELECT id, label, ${direction === 'undo' ? 'before_id' : 'after_id'} AS draftId FROM draft_steps
       WHERE revision_id = :revisionId AND ${rest} LIMIT 1`,
      { revisionId },
    );
  }

  #forgetOldest(networkId: number): void {
    const oldest = this.#database.get<{ id: number; draftId: number | null }>(
      `SELECT id, before_id AS draftId FROM draft_steps WHERE network_id = :networkId
       ORDER BY id DESC LIMIT 1 OFFSET ${MOST_STEPS - 1}`,
      { networkId },
    );
    if (!oldest) return;
    const values = { ...oldest, networkId };
    this.#database.run('DELETE FROM draft_steps WHERE network_id = :networkId AND id < :id', values);
    this.#database.run(
      `DELETE FROM drafts WHERE network_id = :networkId AND id < :draftId
         AND NOT EXISTS (SELECT 1 FROM draft_steps WHERE before_id = drafts.id OR after_id = drafts.id)`,
      values,
    );
  }
}
