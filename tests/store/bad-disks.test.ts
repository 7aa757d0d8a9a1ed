import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, statfsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addSite } from '../../src/core/network/edits/sites';
import { DATABASE_FILE } from '../../src/main/store';
import { compiledFolder } from '../../src/main/store/sqlite';
import { scratchFolder } from '../support/scratch';
import { BUILT, ENDLESS, EVERY_RUN, PLAN, startWorkbench, TOY, until } from '../workbench/support';
import { serve, SERVE } from './served';

const FIRST_RELEASE = join(import.meta.dirname, 'fixtures', 'version-1.sqlite');

const refusal = (words: RegExp) => ({ kind: 'storage', message: expect.stringMatching(words) });

/** Runs a command with a disk of 1 MB, which only it can see, as its data folder. */
const ON_SMALL_DISK = [
  'unshare',
  '-rm',
  'sh',
  '-c',
  'mount -t tmpfs -o size=1m small "$TWOPATH_DATA" && exec "$@"',
  'sh',
];

/** Ubuntu lets a namespace be made and then denies its mount, and a container may hide it from /proc: try it all. */
async function canUseSmallDisk() {
  if (process.platform !== 'linux') return false;
  const [command, ...args] = [...ON_SMALL_DISK, 'sh', '-c', 'echo mounted && read line'];
  const holder = spawn(command, args, { env: { ...process.env, TWOPATH_DATA: BUILT } });
  try {
    await Promise.race([once(holder.stdout, 'data'), once(holder, 'close')]);
    const { blocks, bsize } = statfsSync(`/proc/${holder.pid}/root${BUILT}`);
    return blocks * bsize === 2 ** 20;
  } catch {
    return false;
  } finally {
    holder.kill();
  }
}

const hasSmallDisks = await canUseSmallDisk();
if (!hasSmallDisks)
  process.stderr.write('The full-disk tests are SKIPPED: this system gives them no user namespace.\n');

describe.skipIf(!hasSmallDisks)("a full disk (needs Linux's user namespaces)", () => {
  async function onSmallDisk() {
    const folder = scratchFolder();
    const app = await serve(folder, [...ON_SMALL_DISK, ...SERVE]);
    const disk = `/proc/${app.pid}/root${folder}`;
    const filler = join(disk, 'filler');
    // A write that is under way gives its journal's room back, so then the disk is filled again.
    const fill = () =>
      until(() => {
        expect(() => appendFileSync(filler, Buffer.alloc(2 ** 21))).toThrow('ENOSPC');
        return !existsSync(join(disk, `${DATABASE_FILE}-journal`)) && statfsSync(disk).bavail === 0;
      });
    return { app, ...(await app.create()), fill, free: () => rmSync(filler) };
  }

  test('with no room to upgrade a database, reads it, and upgrades it once there is', async () => {
    const folder = scratchFolder();
    const prepare =
      'cp "$0" "$TWOPATH_DATA/twopath.sqlite" && head -c 900000 /dev/zero > "$TWOPATH_DATA/filler" && exec "$@"';
    const app = await serve(folder, [...ON_SMALL_DISK, 'sh', '-c', prepare, FIRST_RELEASE, ...SERVE]);
    const disk = `/proc/${app.pid}/root${folder}`;
    expect((await app.call('drafts.get', { networkId: 1 }))?.design.cost).toBe(6.5);
    await expect(app.edit(1, addSite)).rejects.toMatchObject(refusal(/is full/));
    expect(readdirSync(disk).sort()).toEqual(['filler', DATABASE_FILE]);
    expect(readFileSync(join(disk, DATABASE_FILE)).equals(readFileSync(FIRST_RELEASE))).toBe(true);
    rmSync(join(disk, 'filler'));
    await app.edit(1, addSite);
    expect((await app.call('runs.list', { ...EVERY_RUN, text: 'étude' })).total).toBe(1);
    expect(readdirSync(disk).filter((name) => name.includes('backup'))).toHaveLength(1);
  });

  test('refuses each write and says why, still reads and exports, and works again once there is room', async () => {
    const { app, networkId, revisionId, fill, free } = await onSmallDisk();
    const before = await app.open(networkId);
    await fill();
    await expect(app.edit(networkId, addSite)).rejects.toMatchObject(refusal(/is full/));
    await expect(app.create()).rejects.toMatchObject(refusal(/is full/));
    await expect(app.solve(revisionId)).rejects.toMatchObject(refusal(/is full/));
    expect(await app.open(networkId)).toEqual(before);
    expect((await app.call('files.exportNetwork', { networkId, format: 'project' })).kind).toBe('download');
    free();
    expect((await app.edit(networkId, addSite)).revisionNumber).toBe(2);
  });

  test('shows a run whose end it could not save as interrupted, and saves it once there is room', async () => {
    const { app, revisionId, fill, free } = await onSmallDisk();
    const runId = await app.startEndless(revisionId);
    const events = (await fetch(`${app.url}api/events`)).body?.pipeThrough(new TextDecoderStream()) ?? [];
    await fill();
    await app.call('runs.stop', { runId });
    let heard = '';
    for await (const text of events) if (/"storage-fault".*is full/.test((heard += text))) break;
    expect(heard).toContain('storage-fault');
    expect(await app.ended(runId)).toMatchObject({ status: 'interrupted', design: { routes: [{}, {}] } });
    free();
    await until(async () => (await app.call('runs.get', { runId })).status === 'stopped');
  });

  test('interrupts a comparison, which can be resumed', async () => {
    const { app, revisionId, fill, free } = await onSmallDisk();
    const { id: comparisonId } = await app.call('comparisons.start', { revisionId, plan: { ...PLAN, jobs: 1 } });
    await fill();
    expect((await app.compared(comparisonId)).status).toBe('interrupted');
    free();
    await app.call('comparisons.resume', { comparisonId });
    expect(await app.compared(comparisonId)).toMatchObject({ status: 'done', doneRuns: 5 });
  });
});

describe.skipIf(process.platform === 'win32')('a read-only folder (needs POSIX permissions)', () => {
  /** Nothing is read-only to root, so root runs a copy of the app, where anyone can read it, as nobody. */
  async function serveReadOnly(folder: string, dataFolder = folder) {
    chmodSync(folder, 0o555);
    onTestFinished(() => chmodSync(folder, 0o755));
    if (process.getuid?.() !== 0) return serve(dataFolder);
    const copy = scratchFolder();
    chmodSync(copy, 0o755);
    for (const part of ['out', 'node_modules/better-sqlite3'])
      cpSync(join(dirname(dirname(BUILT)), part), join(copy, part), { recursive: true });
    if (existsSync(compiledFolder()))
      cpSync(compiledFolder(), join(copy, basename(compiledFolder())), { recursive: true });
    cpSync(process.execPath, join(copy, 'node'));
    // A Node may keep its libraries beside it, as conda's does.
    const LD_LIBRARY_PATH = join(process.execPath, '..', '..', 'lib');
    const env = { ...process.env, TWOPATH_DATA: dataFolder, TWOPATH_CACHE: copy, LD_LIBRARY_PATH };
    const asNobody = { cwd: copy, env, uid: 65534, gid: 65534 };
    return serve(dataFolder, [join(copy, 'node'), 'out/main/cli.cjs', 'serve'], asNobody);
  }

  test.each(['444', '666'])('with a database of mode %s can be read and exported, and refuses writes', async (mode) => {
    const owner = startWorkbench();
    const { networkId, revisionId } = await owner.create();
    const run = await owner.solve(revisionId);
    await owner.workbench.close();
    const file = join(owner.dataFolder, DATABASE_FILE);
    chmodSync(file, mode);
    const before = readFileSync(file);

    const app = await serveReadOnly(owner.dataFolder);
    await expect(app.edit(networkId, addSite)).rejects.toMatchObject(refusal(/read-only/));
    await expect(app.solve(revisionId, ENDLESS)).rejects.toMatchObject(refusal(/read-only/));
    expect((await app.open(networkId)).network).toEqual(TOY);
    expect((await app.call('files.exportRun', { runId: run.id, format: 'links-csv' })).kind).toBe('download');
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  test('with a database of the first release can be read and exported too', async () => {
    const folder = scratchFolder();
    cpSync(FIRST_RELEASE, join(folder, DATABASE_FILE));
    const app = await serveReadOnly(folder);
    expect((await app.call('runs.list', EVERY_RUN)).total).toBe(6);
    expect((await app.call('files.exportNetwork', { networkId: 1, format: 'project' })).kind).toBe('download');
    await expect(app.edit(1, addSite)).rejects.toMatchObject(refusal(/read-only/));
    expect(readFileSync(join(folder, DATABASE_FILE)).equals(readFileSync(FIRST_RELEASE))).toBe(true);
  });

  test.each(['.', 'missing'])('with no database in “%s” is reported at the start', async (inner) => {
    const folder = scratchFolder();
    const app = await serveReadOnly(folder, join(folder, inner));
    expect((await app.call('app.info', {})).storageFault).toContain('read-only');
    await expect(app.create()).rejects.toMatchObject(refusal(/read-only/));
    expect(readdirSync(folder)).toEqual([]);
  });
});
