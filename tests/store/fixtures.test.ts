import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { setLinkCost } from '../../src/core/network/edits/links';
import { renameSite } from '../../src/core/network/edits/sites';
import { problemFingerprint } from '../../src/core/network/fingerprint';
import { DATABASE_FILE } from '../../src/main/store';
import { MIGRATIONS } from '../../src/main/store/schema';
import { scratchFolder } from '../support/scratch';
import { EVERY_RUN, startWorkbench, TOY } from '../workbench/support';
import { withSqlite } from './served';

// Each released version wrote the same work into these: the toy network, a run with a note, a change of cost, a run
// begun from the first, a comparison less its last run, a rename, an undone new site, and a deleted network.
// From version 2 on, the first run is also kept as a scenario. From 3 on, a link is added by hand, and a drop undone.
const FIXTURES = join(import.meta.dirname, 'fixtures');
const EDITED = renameSite(setLinkCost(TOY, [TOY.links[0]], 1.5), 1, 'Ávila');

async function expectTheWork(app: ReturnType<typeof startWorkbench>, version: number) {
  expect(await app.call('drafts.get', { networkId: 1 })).toMatchObject(
    version < 3
      ? { design: { cost: 6.5 }, origin: { kind: 'run' } }
      : { design: { cost: 15.5 }, origin: { kind: 'hand', choices: { added: [{ source: 1, target: 2 }] } } },
  );
  expect((await app.open(1)).network).toEqual(EDITED);
  const { runs } = await app.call('runs.list', EVERY_RUN);
  expect(runs).toHaveLength(6);
  expect(await app.call('runs.get', { runId: runs[0].id })).toMatchObject({
    note: 'Première étude',
    fingerprint: problemFingerprint(TOY),
    design: { cost: 6, routes: [{ via: 0 }, { via: 0 }] },
    trace: { improvements: [{ cost: 6 }] },
  });
  expect(await app.call('revisions.get', { revisionId: runs[0].revisionId })).toEqual(TOY);
  expect((await app.call('runs.get', { runId: runs[2].id })).trace.samples).toHaveLength(10);
  expect((await app.ended((await app.call('runs.repeat', { runId: runs[1].id })).id)).cost).toBe(6.5);
  expect((await app.call('comparisons.resume', { comparisonId: 1 })).doneRuns).toBe(4);
  expect(await app.compared(1)).toMatchObject({ status: 'done', doneRuns: 5 });
}

test.each(MIGRATIONS.map((_, index) => index + 1))(
  'a database of version %d opens with all its work',
  async (version) => {
    const folder = scratchFolder();
    copyFileSync(join(FIXTURES, `version-${version}.sqlite`), join(folder, DATABASE_FILE));
    const app = startWorkbench(folder);
    expect(await app.call('networks.list', {})).toMatchObject([{ name: 'Deleted', deleted: true }, { name: 'Toy' }]);
    const steps =
      version < 3 ? { undo: 'Rename site', redo: 'Add site' } : { undo: 'Add Ávila – B', redo: 'Drop Hub – B' };
    expect((await app.open(1)).head).toMatchObject(steps);
    const scenarios = await app.call('scenarios.list', { networkId: 1 });
    expect(scenarios).toMatchObject(version < 2 ? [] : [{ name: 'As built', cost: 6 }]);
    await expectTheWork(app, version);
  },
);

test('a database of version 1 is backed up as it was, and then takes scenarios', async () => {
  const folder = scratchFolder();
  copyFileSync(join(FIXTURES, 'version-1.sqlite'), join(folder, DATABASE_FILE));
  const contents = (name?: string) =>
    withSqlite(
      folder,
      (sqlite) =>
        ['runs', 'run_data', 'revisions', 'revision_data'].map((table) =>
          sqlite.prepare(`SELECT * FROM ${table}`).all(),
        ),
      name,
    );
  const before = contents();

  const app = startWorkbench(folder);
  const [backup] = readdirSync(folder).filter((name) => name.includes('backup-v1'));
  expect(contents(backup)).toEqual(before);
  expect(withSqlite(folder, (sqlite) => sqlite.pragma('user_version', { simple: true }), backup)).toBe(1);
  expect(contents()).toMatchObject(before);

  const { runs } = await app.call('runs.list', EVERY_RUN);
  for (const run of runs) expect(run).toMatchObject({ noDesign: null, breaches: [], isRepair: false });
  expect(await app.call('scenarios.keepRun', { name: 'Old', runId: runs[0].id })).toMatchObject({ cost: 6 });
});

test.each(readdirSync(FIXTURES).filter((name) => name.endsWith('.twopath')))(
  '%s opens with all its work',
  async (name) => {
    const app = startWorkbench();
    await app.importFiles({ name, bytes: readFileSync(join(FIXTURES, name)) });
    await expectTheWork(app, Number(/\d+/.exec(name)));
  },
);
