import type Sqlite from 'better-sqlite3';
import { InputError } from '../../core/input-error';
import { openDatabase, openUpgradedCopy, UpgradeError, versionOf } from './open';
import { DamageError, explain } from './errors';

type Values = Record<string, unknown>;
type SqlFunction = (text: string) => string | number;

/** One connection. Statements take named values, and its failures are `StorageError`s. */
export class Database {
  readonly #file: string;
  readonly #migrations: readonly string[];
  /** Until an older database can be upgraded, this is a copy in memory, and each write tries the upgrade again. */
  #sqlite: Sqlite.Database;
  readonly #functions = new Map<string, SqlFunction>();
  readonly #statements = new Map<string, Sqlite.Statement>();
  #damage?: DamageError;

  constructor(file: string, migrations: readonly string[]) {
    this.#file = file;
    this.#migrations = migrations;
    try {
      this.#sqlite = openDatabase(file, migrations);
    } catch (error) {
      if (!(error instanceof UpgradeError)) throw error;
      this.#sqlite = this.guarded(() => openUpgradedCopy(file, migrations));
    }
  }

  get isWriting(): boolean {
    return this.#sqlite.inTransaction;
  }

  all<Row>(sql: string, values: Values = {}): Row[] {
    return this.guarded(() => this.#prepare(sql).all(values) as Row[]);
  }

  get<Row>(sql: string, values: Values = {}): Row | undefined {
    return this.guarded(() => this.#prepare(sql).get(values) as Row | undefined);
  }

  /** The row of something that the user has named, and that another window may have deleted. */
  require<Row>(what: string, sql: string, values: Values): Row {
    const row = this.get<Row>(sql, values);
    if (!row) throw new InputError(`That ${what} no longer exists.`);
    return row;
  }

  /** Returns the id of the row that an INSERT made. */
  run(sql: string, values: Values): number {
    return this.write(() => Number(this.#prepare(sql).run(values).lastInsertRowid));
  }

  /** All or nothing, and on disk when it returns. Within another `write`, it is part of that one. */
  write<Result>(work: () => Result): Result {
    if (this.isWriting) return work();
    if (this.#damage) throw this.#damage;
    if (this.#sqlite.memory) this.#leaveCopy();
    const transaction = this.#sqlite.transaction(() => {
      versionOf(this.#sqlite, this.#migrations.length);
      return work();
    });
    return this.guarded(() => transaction.immediate());
  }

  /** Explains a failure of the disk or the database, and after damage lets nothing more be written. */
  guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const explained = explain(error, this.#file);
      if (explained instanceof DamageError) this.#damage = explained;
      throw explained;
    }
  }

  defineFunction(name: string, implementation: SqlFunction): void {
    this.#functions.set(name, implementation);
    this.#sqlite.function(name, implementation);
  }

  close(): void {
    this.#sqlite.close();
  }

  #leaveCopy(): void {
    const upgraded = openDatabase(this.#file, this.#migrations);
    this.#sqlite.close();
    this.#sqlite = upgraded;
    this.#statements.clear();
    for (const [name, implementation] of this.#functions) upgraded.function(name, implementation);
  }

  #prepare(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.#sqlite.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
