import Sqlite from 'better-sqlite3';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };

/** The prebuilt addon needs this version of Node-API. An older Node does not refuse the addon: it crashes. */
export const PREBUILT_NODE_API = 10;
export const ADDON_FILE = 'better_sqlite3.node';

let prebuiltLoads: boolean | undefined;

/** Opens a file with the prebuilt addon or, where that does not load, with the one compiled on this machine. */
export function connect(file: string | Buffer, options?: Sqlite.Options): Sqlite.Database {
  if (loadsPrebuilt()) return new Sqlite(file, options);
  const nativeBinding = join(compiledFolder(), ADDON_FILE);
  const Compiled = createRequire(nativeBinding)('./lib') as typeof Sqlite;
  return new Compiled(file, { ...options, nativeBinding });
}

export function canConnect(): boolean {
  return loadsPrebuilt() || existsSync(join(compiledFolder(), ADDON_FILE));
}

/** An addon compiled for one Node serves no other. It can be made again, so it is not kept with the user's data. */
export function compiledFolder(): string {
  const version = manifest.devDependencies['better-sqlite3-12'].split('@')[1];
  const { platform, arch, versions } = process;
  return resolve(cacheFolder(), `better-sqlite3-${version}-abi${versions.modules}-${platform}-${arch}`);
}

function cacheFolder(): string {
  const { TWOPATH_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (TWOPATH_CACHE) return TWOPATH_CACHE;
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Twopath');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'Twopath');
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'twopath');
}

function loadsPrebuilt(): boolean {
  // The desktop app has no other addon to turn to.
  if ('type' in process && process.type === 'browser') return true;
  return (prebuiltLoads ??= Number(process.versions.napi) >= PREBUILT_NODE_API && opensWithPrebuilt());
}

/** It may also be missing for this processor, or need a newer C library. */
function opensWithPrebuilt(): boolean {
  try {
    new Sqlite(':memory:').close();
    return true;
  } catch {
    return false;
  }
}
