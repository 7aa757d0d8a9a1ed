import type { ComparisonSummary } from '../../contract/comparisons';
import { plannedRuns, type ComparisonPlan } from '../../core/study/plan';
import type { ProjectComparison } from '../../core/formats/project';
import type { Database } from './database';
import { statusOf } from './leases';

type Status = ComparisonSummary['status'] | 'queued';
type SummaryRow = Omit<ComparisonSummary, 'plan' | 'status' | 'isQueued'> & { plan: string; status: Status };

const TABLES = 'comparisons c JOIN revisions v ON v.id = c.revision_id JOIN networks n ON n.id = v.network_id';
const SUMMARIES = `SELECT c.id, n.id AS networkId, n.name AS networkName, v.id AS revisionId,
    v.number AS revisionNumber, c.plan, ${statusOf('c')} AS status, c.planned_runs AS plannedRuns,
    (SELECT count(*) FROM runs WHERE comparison_id = c.id AND status = 'done') AS doneRuns, c.created_at AS createdAt
  FROM ${TABLES}`;

function toSummary({ plan, status, ...rest }: SummaryRow): ComparisonSummary {
  const isQueued = status === 'queued';
  return { ...rest, plan: JSON.parse(plan) as ComparisonPlan, status: isQueued ? 'running' : status, isQueued };
}

export class Comparisons {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(revisionId: number, { uid, plan, createdAt }: ProjectComparison): number {
    return this.#database.run(
      `INSERT INTO comparisons (uid, revision_id, plan, planned_runs, status, created_at)
       VALUES (:uid, :revisionId, :plan, :planned, 'stopped', :createdAt)`,
      { uid, revisionId, plan: JSON.stringify(plan), planned: plannedRuns(plan).length, createdAt },
    );
  }

  /** `lease` is given until it ends. */
  setStatus(id: number, status: Status, lease?: string): void {
    const values = { id, status, lease: lease ?? null };
    this.#database.run('UPDATE comparisons SET status = :status, lease = :lease WHERE id = :id', values);
  }

  summary(id: number): ComparisonSummary {
    return toSummary(this.#database.require('comparison', `${SUMMARIES} WHERE c.id = :id`, { id }));
  }

  /** As a project file holds it. */
  record(id: number): ProjectComparison {
    const sql = 'SELECT uid FROM comparisons WHERE id = :id';
    const { plan, createdAt } = this.summary(id);
    return { ...this.#database.require<{ uid: string }>('comparison', sql, { id }), plan, createdAt };
  }

  /** Newest first: one network's, or those of all that are not deleted. */
  list(networkId?: number): ComparisonSummary[] {
    const filter = networkId === undefined ? 'NOT n.deleted' : 'n.id = :networkId';
    const sql = `${SUMMARIES} WHERE ${filter} ORDER BY c.created_at DESC, c.id DESC`;
    return this.#database.all<SummaryRow>(sql, { networkId }).map(toSummary);
  }

  delete(id: number): void {
    this.#database.run('DELETE FROM comparisons WHERE id = :id', { id });
  }
}
