import type { Run, RunPage, RunQuery, RunSummary } from '../../contract/runs';
import type { Improvement } from '../../core/runs/run';
import { decode, decodeDesign } from './blobs';
import type { Database } from './database';
import { statusOf } from './leases';
import { choicesOf, traceOf, type StoredRun } from './run-data';

interface SummaryRow extends Omit<
  RunSummary,
  'comparison' | 'request' | 'machine' | 'optimal' | 'noDesign' | 'breaches' | 'isRepair'
> {
  comparisonId: number | null;
  entry: number;
  request: string;
  machine: string;
  optimal: number;
  noDesign: string | null;
  breaches: string;
  isRepair: number;
}

const STATUS = statusOf('r');
const TABLES = 'runs r JOIN revisions v ON v.id = r.revision_id JOIN networks n ON n.id = v.network_id';
const SUMMARIES = `SELECT r.id, n.id AS networkId, n.name AS networkName, v.id AS revisionId,
    v.number AS revisionNumber, v.fingerprint, v.unit, r.comparison_id AS comparisonId, r.entry, r.request,
    ${STATUS} AS status, r.ending, r.error, r.cost, r.link_count AS linkCount, r.lower_bound AS lowerBound, r.optimal,
    r.iterations, r.seconds, r.solver_version AS solverVersion, r.machine, r.concurrency, r.created_at AS createdAt,
    r.note, r.no_design AS noDesign, r.breaches, r.is_repair AS isRepair
  FROM ${TABLES}`;

type Filter = Exclude<keyof RunQuery, 'grouped' | 'sort' | 'descending' | 'offset' | 'limit'>;

const FILTERS: Record<Filter, string> = {
  networkId: 'n.id = :networkId',
  algorithm: "r.request ->> 'algorithm' = :algorithm",
  status: `${STATUS} = :status`,
  validity: "r.cost IS NOT NULL AND (r.breaches = '[]') = (:validity = 'valid')",
  text: `(n.id IN (SELECT id FROM networks WHERE instr(folded(name), :text))
    OR (r.note <> '' AND instr(folded(r.note), :text)))`,
  comparisonId: 'r.comparison_id = :comparisonId',
  standalone: 'r.comparison_id IS NULL',
};

const SORTS: Record<RunQuery['sort'], string> = {
  created: 'r.created_at',
  network: 'n.name COLLATE NOCASE',
  algorithm: "r.request ->> 'algorithm'",
  seed: "r.request ->> 'seed'",
  status: STATUS,
  cost: 'r.cost',
  seconds: 'r.seconds',
  iterations: 'r.iterations',
};

/** SQLite's own `lower` knows only ASCII. */
const folded = (text: string): string => text.normalize().toLowerCase();

/** Reads runs. */
export class History {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
    database.defineFunction('folded', folded);
  }

  summary(runId: number): RunSummary {
    return toSummary(this.#database.require('run', `${SUMMARIES} WHERE r.id = :runId`, { runId }));
  }

  stored(summary: RunSummary): StoredRun {
    const sql =
      'SELECT uid, improvements, design, trace, start, choices FROM runs JOIN run_data ON run_id = id WHERE id = :id';
    return { summary, ...this.#database.require<Omit<StoredRun, 'summary'>>('run', sql, { id: summary.id }) };
  }

  get(runId: number): Run {
    const run = this.stored(this.summary(runId));
    return {
      ...run.summary,
      design: run.design && decodeDesign(run.design),
      trace: traceOf(run),
      choices: choicesOf(run) ?? null,
    };
  }

  /** Empty for a run that has none, or is gone. */
  improvements(runId: number): Improvement[] {
    const sql = 'SELECT improvements FROM run_data WHERE run_id = :runId';
    const blob = this.#database.get<Pick<StoredRun, 'improvements'>>(sql, { runId })?.improvements;
    return blob ? decode(blob) : [];
  }

  list(query: RunQuery): RunPage {
    const filters = Object.entries(FILTERS).flatMap(([name, sql]) => (query[name as Filter] ? sql : []));
    const direction = query.descending ? 'DESC' : 'ASC';
    // However cheap, a design that breaks a requirement never ranks above one that meets them.
    const rank = query.sort === 'cost' ? `r.cost IS NULL, r.breaches <> '[]' ${direction},` : '';
    // Sorting ids alone keeps the last page as quick as the first.
    const found = this.#database.all<{ id: number; comparisonId: number | null }>(
      `SELECT r.id, r.comparison_id AS comparisonId FROM ${TABLES} WHERE ${['NOT n.deleted', ...filters].join(' AND ')}
       ORDER BY ${rank} ${SORTS[query.sort]} ${direction} NULLS LAST, r.id ${direction}`,
      { ...query, text: folded(query.text ?? '').trim() },
    );
    const groupSizes: Record<number, number> = {};
    const rows = found.filter(({ comparisonId }) => {
      if (!query.grouped || comparisonId === null) return true;
      groupSizes[comparisonId] = (groupSizes[comparisonId] ?? 0) + 1;
      return groupSizes[comparisonId] === 1;
    });
    const page = rows.slice(query.offset, query.offset + query.limit).map(({ id }) => id);
    return { total: rows.length, matching: found.length, runs: this.among(page), groupSizes };
  }

  /** Those of the runs that exist, in the order asked for. */
  among(runIds: readonly number[]): RunSummary[] {
    const ids = JSON.stringify(runIds);
    return this.#summaries('JOIN json_each(:ids) asked ON asked.value = r.id ORDER BY asked.key', { ids });
  }

  /** Oldest first. */
  ofComparison(comparisonId: number): RunSummary[] {
    return this.#summaries('WHERE r.comparison_id = :comparisonId ORDER BY r.id', { comparisonId });
  }

  /** Oldest first. */
  ofNetwork(networkId: number): RunSummary[] {
    return this.#summaries('WHERE n.id = :networkId ORDER BY r.id', { networkId });
  }

  has(networkId: number, uid: string): boolean {
    const sql = `SELECT 1 FROM ${TABLES} WHERE r.uid = :uid AND n.id = :networkId`;
    return this.#database.get(sql, { networkId, uid }) !== undefined;
  }

  #summaries(rest: string, values: Record<string, unknown>): RunSummary[] {
    return this.#database.all<SummaryRow>(`${SUMMARIES} ${rest}`, values).map(toSummary);
  }
}

function toSummary({ comparisonId, entry, request, machine, optimal, ...rest }: SummaryRow): RunSummary {
  return {
    ...rest,
    comparison: comparisonId === null ? null : { id: comparisonId, entry },
    request: JSON.parse(request) as RunSummary['request'],
    machine: JSON.parse(machine) as RunSummary['machine'],
    optimal: optimal === 1,
    noDesign: JSON.parse(rest.noDesign ?? 'null') as RunSummary['noDesign'],
    breaches: JSON.parse(rest.breaches) as RunSummary['breaches'],
    isRepair: rest.isRepair === 1,
  };
}
