import { join } from 'node:path';
import { Comparisons } from './comparisons';
import { Database } from './database';
import { DraftSteps } from './draft-steps';
import { Drafts } from './drafts';
import { History } from './history';
import { Leases, type Lease } from './leases';
import { Networks } from './networks';
import { Revisions } from './revisions';
import { Runs } from './runs';
import { Scenarios } from './scenarios';
import { MIGRATIONS } from './schema';

export const DATABASE_FILE = 'twopath.sqlite';

/** Everything that is kept in a data folder. Any number of processes may have the same one open. */
export class Store {
  readonly revisions: Revisions;
  readonly networks: Networks;
  readonly runs: Runs;
  readonly history: History;
  readonly comparisons: Comparisons;
  readonly scenarios: Scenarios;
  readonly drafts: Drafts;
  readonly #database: Database;
  readonly #leases: Leases;

  constructor(folder: string, migrations = MIGRATIONS) {
    this.#database = new Database(join(folder, DATABASE_FILE), migrations);
    this.#leases = new Leases(join(folder, 'leases'));
    this.#database.defineFunction('is_held', (lease) => Number(this.#leases.isHeld(lease)));
    this.revisions = new Revisions(this.#database);
    const steps = new DraftSteps(this.#database);
    this.networks = new Networks(this.#database, this.revisions, steps);
    this.history = new History(this.#database);
    this.comparisons = new Comparisons(this.#database);
    this.scenarios = new Scenarios(this.#database, this.revisions);
    this.drafts = new Drafts(this.#database, steps, this.history, this.scenarios);
    this.runs = new Runs(this.#database, this.drafts);
  }

  write<Result>(work: () => Result): Result {
    return this.#database.write(work);
  }

  /** Takes a lease for work that `record` writes down. If that fails, the lease is given back. */
  withLease<Result>(record: (lease: string) => Result): [Lease, Result] {
    const lease = this.#database.guarded(() => this.#leases.take());
    try {
      return [lease, this.write(() => record(lease.id))];
    } catch (error) {
      lease.release();
      throw error;
    }
  }

  /** Differs from one call to the next when another process has written, or has died in the middle of its work. */
  othersActivity(): string {
    const leases = this.#database.all<{ lease: string }>(
      'SELECT lease FROM runs WHERE lease IS NOT NULL UNION SELECT lease FROM comparisons WHERE lease IS NOT NULL',
    );
    const others = leases.filter(({ lease }) => !this.#leases.isHeldHere(lease) && this.#leases.isHeld(lease));
    return JSON.stringify([this.#database.get('PRAGMA data_version'), others]);
  }

  close(): void {
    this.#database.close();
  }
}
