import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../../core/input-error';

/** The network is no longer at the revision that the caller saw. */
export class ConflictError extends Error {
  override name = 'ConflictError';
}

/** The database could not be read or written. The message says why and what to do, for the user. */
export class StorageError extends Error {
  override name = 'StorageError';
}

export class DamageError extends StorageError {
  constructor(file: string, detail: string) {
    super(
      `The database ${file} is damaged (${detail}). Twopath will not write to it. Quit, and put a backup in its ` +
        'place; or move it to another folder, start again with an empty one, and import your project files.',
    );
  }
}

export function newerVersionError(file: string, found: number, known: number): StorageError {
  return new StorageError(
    `The database ${file} is from a newer version of Twopath (database version ${found}; this one reads up to ` +
      `${known}). It has not been changed. Update Twopath to use it.`,
  );
}

/** Puts a failure of SQLite or of the file system in the user's words. Any other error comes back as it is. */
export function explain(error: unknown, file: string): unknown {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return new DamageError(file, messageOf(error));
  if (code === 'SQLITE_CONSTRAINT_FOREIGNKEY')
    return new InputError('Nothing was saved: the network or comparison that this belongs to has been deleted.');
  const advice = adviceFor(code, file) ?? (syscall && `Cannot use ${dirname(file)}: ${messageOf(error)}.`);
  return advice ? new StorageError(advice, { cause: error }) : error;
}

function adviceFor(code: string, file: string): string | undefined {
  const folder = dirname(file);
  const mayMeanNoRoom = /^SQLITE_(IOERR|CANTOPEN)/.test(code);
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code))
    return `Nothing was saved: the disk that holds ${folder} is full. Free some space, and try again.`;
  if (code === 'SQLITE_READONLY_DBMOVED')
    return `Nothing was saved: ${file} has been moved or deleted. Put it back, and start Twopath again.`;
  if (/^(SQLITE_READONLY|EACCES|EPERM|EROFS)/.test(code) || (mayMeanNoRoom && !isWritable(folder))) {
    return (
      `Nothing can be saved: the folder ${folder} or its database is read-only. Make it writable, or choose ` +
      'another data folder, and start Twopath again.'
    );
  }
  if (code.startsWith('SQLITE_BUSY'))
    return `Another program is keeping ${file} locked, and nothing was saved. Let it finish or close it, and try again.`;
  if (mayMeanNoRoom)
    return `Nothing was saved: ${file} could not be read or written (${code}). Check that its disk is not full or failing.`;
  return undefined;
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
