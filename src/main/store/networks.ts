import type { Head, NetworkSummary, OpenedNetwork, Step } from '../../contract/networks';
import { InputError } from '../../core/input-error';
import { applyChange, diffNetworks, invertChange, type Change } from '../../core/network/change';
import { nextSiteId } from '../../core/network/edits/sites';
import type { Network } from '../../core/network/network';
import { checkEdit } from './check-edit';
import type { Database } from './database';
import type { Direction, DraftSteps } from './draft-steps';
import { ConflictError } from './errors';
import { encodeRevisions, type EncodedRevision, type Revisions } from './revisions';

type SummaryRow = Omit<NetworkSummary, 'deleted'> & { deleted: number };

const SUMMARIES = `SELECT n.id, n.name, v.sites, v.demands, n.updated_at AS updatedAt, n.deleted
  FROM networks n JOIN revisions v ON v.id = n.head_id`;

// Undo only ever leaves the newest child of a revision, so that child is where redo goes.
const POSITION = `SELECT v.id AS revisionId, v.number AS revisionNumber, v.label AS undo, next.label AS redo,
    v.parent_id AS parentId, next.id AS nextId, n.draft_id AS draftId, n.awaited_run_id AS awaitedRunId
  FROM networks n JOIN revisions v ON v.id = n.head_id
  LEFT JOIN revisions next ON next.id = (SELECT max(id) FROM revisions WHERE parent_id = v.id)
  WHERE n.id = :networkId`;

type Position = Head & { parentId: number; nextId: number };

const toSummary = (row: SummaryRow): NetworkSummary => ({ ...row, deleted: row.deleted === 1 });

/** Named networks, each with a head that edits, undo and redo move among its revisions. */
export class Networks {
  readonly #database: Database;
  readonly #revisions: Revisions;
  readonly #steps: DraftSteps;

  constructor(database: Database, revisions: Revisions, steps: DraftSteps) {
    this.#database = database;
    this.#revisions = revisions;
    this.#steps = steps;
  }

  list(): NetworkSummary[] {
    return this.#database.all<SummaryRow>(`${SUMMARIES} ORDER BY n.id DESC`).map(toSummary);
  }

  summary(networkId: number): NetworkSummary {
    return toSummary(this.#database.require('network', `${SUMMARIES} WHERE n.id = :networkId`, { networkId }));
  }

  head(networkId: number): Head {
    const { revisionId, revisionNumber, draftId, awaitedRunId, ...edits } = this.#position(networkId);
    const label = (direction: Direction) => this.#steps.next(revisionId, direction)?.label ?? edits[direction];
    return { revisionId, revisionNumber, undo: label('undo'), redo: label('redo'), draftId, awaitedRunId };
  }

  open(networkId: number): OpenedNetwork {
    const head = this.head(networkId);
    const network = this.#revisions.load(head.revisionId);
    return { summary: this.summary(networkId), head, network, nextSiteId: this.#nextSiteId(networkId, network) };
  }

  /** `later` leads from the first revision to the current one. A name that is taken gets a number. */
  create(name: string, first: Network, later: readonly Change[] = []): { networkId: number; revisionIds: number[] } {
    return this.createEncoded(name, encodeRevisions(first, later));
  }

  createEncoded(name: string, revisions: readonly EncodedRevision[]): { networkId: number; revisionIds: number[] } {
    return this.#database.write(() => {
      const networkId = this.#database.run("INSERT INTO networks (name, updated_at) VALUES (:name, '')", {
        name: unusedName(
          name,
          this.list().filter(({ deleted }) => !deleted),
        ),
      });
      const revisionIds: number[] = [];
      for (const revision of revisions)
        revisionIds.push(this.#revisions.insert(networkId, revision, revisionIds.at(-1) ?? null));
      this.#moveHead(networkId, revisionIds[revisions.length - 1]);
      return { networkId, revisionIds };
    });
  }

  /** `alongside` writes what else belongs to the step. */
  edit(networkId: number, base: number, label: string, change: Change, alongside?: () => void): Head {
    this.#positionAt(networkId, base);
    const before = this.#revisions.load(base);
    const after = applyChange(before, change);
    // Worked out afresh, so that undo restores what was really there, whatever the caller said it removed.
    const derivation = { parentId: base, label, change: diffNetworks(before, after) };
    checkEdit(after, derivation.change);
    const head = this.#database.write(() => {
      this.#positionAt(networkId, base);
      this.#moveHead(networkId, this.#revisions.add(networkId, after, derivation));
      const values = { networkId, next: this.#nextSiteId(networkId, after) };
      this.#database.run('UPDATE networks SET next_site_id = :next WHERE id = :networkId', values);
      this.#steps.forgetUndone(networkId);
      alongside?.();
      return this.head(networkId);
    });
    this.#revisions.remember(head.revisionId, after);
    return head;
  }

  step(networkId: number, base: number, direction: Direction): Step {
    this.#positionAt(networkId, base);
    const before = this.#revisions.load(base);
    const step = this.#database.write(() => {
      const change = this.#go(networkId, this.#positionAt(networkId, base), direction);
      return { change, head: this.head(networkId) };
    });
    this.#revisions.remember(step.head.revisionId, applyChange(before, step.change));
    return step;
  }

  rename(networkId: number, name: string): void {
    this.summary(networkId);
    this.#database.run('UPDATE networks SET name = :name WHERE id = :networkId', { networkId, name });
  }

  setDeleted(networkId: number, deleted: boolean): void {
    this.summary(networkId);
    const values = { networkId, deleted: Number(deleted) };
    this.#database.run('UPDATE networks SET deleted = :deleted WHERE id = :networkId', values);
  }

  purge(networkId: number): void {
    this.#database.run('DELETE FROM networks WHERE id = :networkId AND deleted', { networkId });
  }

  checkNotDeleted(networkId: number): void {
    if (this.summary(networkId).deleted)
      throw new ConflictError('This network has been deleted, so your last step was not applied.');
  }

  checkAt(networkId: number, base: number): void {
    this.#positionAt(networkId, base);
  }

  #position(networkId: number): Position {
    return this.#database.require('network', POSITION, { networkId });
  }

  #positionAt(networkId: number, base: number): Position {
    this.checkNotDeleted(networkId);
    const position = this.#position(networkId);
    if (position.revisionId !== base)
      throw new ConflictError('Another window has changed this network, so your last step was not applied.');
    return position;
  }

  /** Takes one step, of the design or else of the network, and returns what it does to the network. */
  #go(networkId: number, { revisionId, parentId, nextId, ...labels }: Position, direction: Direction): Change {
    const ofDesign = this.#steps.next(revisionId, direction);
    if (ofDesign) {
      this.#steps.go(networkId, ofDesign, direction);
      return {};
    }
    if (labels[direction] === null) throw new InputError(`There is nothing to ${direction}.`);
    const [edited, reached] = direction === 'undo' ? [revisionId, parentId] : [nextId, nextId];
    const withEdit = this.#steps.ofEdit(edited, direction);
    if (withEdit) this.#steps.go(networkId, withEdit, direction);
    this.#moveHead(networkId, reached);
    const change = this.#revisions.change(edited);
    return direction === 'undo' ? invertChange(change) : change;
  }

  #nextSiteId(networkId: number, network: Network): number {
    const sql = 'SELECT next_site_id AS next FROM networks WHERE id = :networkId';
    const { next } = this.#database.require<{ next: number | null }>('network', sql, { networkId });
    return Math.max(nextSiteId(network), next ?? this.#revisions.nextSiteIdAfterEdits(networkId));
  }

  #moveHead(networkId: number, revisionId: number): void {
    const values = { networkId, revisionId, now: new Date().toISOString() };
    this.#database.run('UPDATE networks SET head_id = :revisionId, updated_at = :now WHERE id = :networkId', values);
  }
}

export function unusedName(wanted: string, others: readonly { readonly name: string }[]): string {
  const taken = new Set(others.map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
  return name;
}
