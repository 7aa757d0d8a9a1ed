import type Sqlite from 'better-sqlite3';
import { mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { APPLICATION_ID } from './schema';
import { DamageError, explain, newerVersionError, StorageError } from './errors';
import { connect } from './sqlite';

const SMALLEST_DATABASE_BYTES = 512;
const LOCK_WAIT_MS = 15_000;

/** An older database could not be upgraded, for want of room or of permission. It is as it was. */
export class UpgradeError extends StorageError {}

/** Opens, creates or upgrades the database. One that is damaged, foreign or too new is refused before any write. */
export function openDatabase(file: string, migrations: readonly string[]): Sqlite.Database {
  let sqlite: Sqlite.Database | undefined;
  let version = 0;
  try {
    mkdirSync(dirname(file), { recursive: true });
    sqlite = connect(file, { timeout: LOCK_WAIT_MS });
    // The rollback journal, unlike a write-ahead log, lets a full disk or a read-only folder still be read.
    sqlite.pragma('synchronous = EXTRA');
    // On macOS a plain fsync leaves the data in the drive's cache, where a power cut loses it.
    sqlite.pragma('fullfsync = ON');
    sqlite.pragma('temp_store = MEMORY');
    version = sqlite.transaction(inspect)(sqlite, migrations.length);
    if (version < migrations.length) migrate(sqlite, migrations);
    sqlite.pragma('foreign_keys = ON');
    return sqlite;
  } catch (error) {
    sqlite?.close();
    const explained = explain(error, file);
    const isReadable = version > 0 && explained instanceof StorageError && !(explained instanceof DamageError);
    throw isReadable ? new UpgradeError(explained.message, { cause: error }) : explained;
  }
}

/** An older database as it would be after its upgrade, in memory and only to be read. */
export function openUpgradedCopy(file: string, migrations: readonly string[]): Sqlite.Database {
  const source = connect(file, { readonly: true });
  try {
    const copy = connect(source.serialize());
    copy.pragma('foreign_keys = OFF');
    for (const script of migrations.slice(versionOf(copy, migrations.length))) copy.exec(script);
    copy.pragma('query_only = ON');
    return copy;
  } finally {
    source.close();
  }
}

export function versionOf(sqlite: Sqlite.Database, known: number): number {
  const version = sqlite.pragma('user_version', { simple: true }) as number;
  if (version > known) throw newerVersionError(sqlite.name, version, known);
  return version;
}

function inspect(sqlite: Sqlite.Database, known: number): number {
  const isBlank = sqlite.prepare('SELECT count(*) FROM sqlite_schema').pluck().get() === 0;
  // SQLite takes a file of one byte for an empty database.
  const { size } = statSync(sqlite.name);
  if (size > 0 && size < SMALLEST_DATABASE_BYTES) throw new DamageError(sqlite.name, 'it is cut short');
  if (!isBlank && sqlite.pragma('application_id', { simple: true }) !== APPLICATION_ID)
    throw new DamageError(sqlite.name, 'it is not a Twopath database');

  const version = versionOf(sqlite, known);
  if (version < 1 && !isBlank) throw new DamageError(sqlite.name, 'it has no version');
  if (sqlite.pragma('quick_check(1)', { simple: true }) !== 'ok')
    throw new DamageError(sqlite.name, 'it fails its integrity check');
  return version;
}

function migrate(sqlite: Sqlite.Database, migrations: readonly string[]): void {
  // With foreign keys on, a script that rebuilds a table would take the rows that refer to it along.
  sqlite.pragma('foreign_keys = OFF');
  let backup: string | undefined;
  const upgrade = sqlite.transaction(() => {
    // Read again under the lock: another copy of the app may have been quicker.
    const version = versionOf(sqlite, migrations.length);
    if (version === migrations.length) return;
    if (version > 0) backup = backUp(sqlite.name, version);
    for (const script of migrations.slice(version)) sqlite.exec(script);
    if (sqlite.prepare('PRAGMA foreign_key_check').get()) throw new Error('The upgrade would lose rows.');
    sqlite.pragma(`application_id = ${APPLICATION_ID}`);
    sqlite.pragma(`user_version = ${migrations.length}`);
  });
  try {
    upgrade.immediate();
  } catch (error) {
    // Nothing has changed, and on a full disk the next attempt needs the room.
    if (backup) rmSync(backup, { force: true });
    throw error;
  }
}

function backUp(file: string, version: number): string {
  const moment = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const backup = file.replace(/\.sqlite$/, `.backup-v${version}-${moment}.sqlite`);
  const draft = `${file}.backup-draft`;
  // A connection of its own, since VACUUM cannot run inside the transaction that keeps other writers out.
  const source = connect(file, { readonly: true });
  try {
    rmSync(draft, { force: true });
    source.prepare('VACUUM INTO ?').run(draft);
    renameSync(draft, backup);
    return backup;
  } finally {
    source.close();
    rmSync(draft, { force: true });
  }
}
