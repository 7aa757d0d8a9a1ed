// Runs every test that this machine can, and ends by saying which it could not.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { availableHosts, missingHosts } from '../e2e/support/runtimes.ts';
import { messageOf } from '../src/core/input-error.ts';
import { otherNodeOnPath } from '../src/main/launch/other-node.ts';
import { canConnect } from '../src/main/store/sqlite.ts';
import provideSqlite from '../tests/support/global-setup.ts';
import { TROUBLE_FILE } from '../tests/support/trouble-reporter.ts';

const TITLES = { electron: 'The window tests in Electron', browser: 'The window tests in Chromium' };

function run(script: string): string {
  return spawnSync(`npm run --silent ${script}`, { shell: true, stdio: 'inherit' }).status === 0 ? 'passed' : 'FAILED';
}

const otherNode = canConnect() ? undefined : otherNodeOnPath();
if (otherNode) {
  console.log(`Node ${process.versions.node} cannot load the prebuilt SQLite, so the tests run on ${otherNode}.`);
  process.env.PATH = dirname(otherNode) + delimiter + process.env.PATH;
} else {
  await provideSqlite().catch((error: unknown) => {
    console.error(messageOf(error));
    process.exit(1);
  });
}

rmSync(TROUBLE_FILE, { force: true });
const summary = [`The unit and process tests ${run('test:unit')}.`];
const missing = missingHosts();
for (const host of availableHosts()) summary.push(`${TITLES[host]} ${run(`test:e2e -- --project=${host}`)}.`);
for (const host of ['electron', 'browser'] as const) {
  if (missing[host]) summary.push(`${TITLES[host]} were LEFT OUT. ${missing[host]}`);
}
if (process.env.CI && Object.keys(missing).length > 0) summary.push('In CI, tests that are left out count as FAILED.');

const trouble = existsSync(TROUBLE_FILE)
  ? readFileSync(TROUBLE_FILE, 'utf8')
  : 'The unit tests did not reach their end.';
console.log(`\n${[...summary, trouble].join('\n')}`);
process.exitCode = summary.some((line) => line.includes('FAILED')) ? 1 : 0;
